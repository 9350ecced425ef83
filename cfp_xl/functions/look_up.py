"""A figure or a remark from the installed factor library."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, partial
from typing import Any

from cfp_xl.blocks.factors import PROVINCES
from cfp_xl.functions.arguments import OMITTED, argument_error, is_omitted, text
from cfp_xl.functions.function import Function, Parameter
from cfp_xl.library import folder
from cfp_xl.library.tables import FactorData, FactorRow
from cfp_xl.locale.text import _
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.standard import Standard

NAME = "CFP_FACTOR"
Tables = Mapping[str, set[FactorTable]]


def _by_name(standards: Sequence[Standard]) -> Tables:
    """Each table by its id, by its standard and number, and by its number alone."""
    names: dict[str, set[FactorTable]] = {}
    for standard in standards:
        for table in standard.factor_tables:
            numbered = re.match(r"[a-z]+_([a-z][0-9]+)(?=_)", table.id)
            for name in (table.id, *((numbered[0], numbered[1]) if numbered else ())):
                names.setdefault(name, set()).add(table)
    return names


def _table(tables: Tables, name: str) -> FactorData:
    found = tables.get(re.sub(r"[ .表]", "", name.lower().removesuffix(".yaml")), set())
    if len(found) != 1:
        ids = sorted(table.id for table in found) or get_close_matches(
            name, sorted({table.id for named in tables.values() for table in named}), cutoff=0
        )
        raise argument_error(NAME, "table", _("“{name}” is not one table. Use: {ids}."), name=name, ids=", ".join(ids))
    return folder.installed(next(iter(found)))


def _row(data: FactorData, name: str) -> FactorRow:
    province = folder.installed(PROVINCES).find(name)
    row = data.find(name) or (data.find(str(province["name"])) if province else None)
    if row is None:
        near = get_close_matches(name, [spelling for row in data.rows for spelling in data.spellings(row)], cutoff=0)
        raise argument_error(
            NAME,
            "name",
            _("{table} has no “{name}”. The nearest are: {near}."),
            table=data.table.id,
            name=name,
            near=", ".join(near),
        )
    return row


def _run(tables: Callable[[], Tables], table: Any, name: Any, field: Any = OMITTED) -> float | str:
    data = _table(tables(), text(NAME, "table", table))
    row = _row(data, text(NAME, "name", name))
    fields: FactorRow = {
        **data.about,
        **{key: value for key, value in row.items() if value is not None or key not in data.about},
    }
    key = "value" if is_omitted(field) else text(NAME, "field", field).lower()
    if key not in fields:
        raise argument_error(NAME, "field", _("name one of: {fields}."), fields=", ".join(fields))
    if (value := fields[key]) is None:
        raise argument_error(NAME, "field", _("“{name}” has no {field}, and none is not 0."), name=name, field=key)
    return value


def factor_function(standards: Sequence[Standard]) -> Function:
    parameters = (
        Parameter("table", _("The table's id, such as agrifood_b9")),
        Parameter("name", _("A Chinese name, an English one or an alias")),
        Parameter("field", _("A column, such as low or source. Leave it out for value"), optional=True),
    )
    tables = cache(partial(_by_name, standards))
    return Function(NAME, _("A figure from the installed factor library"), parameters, partial(_run, tables))
