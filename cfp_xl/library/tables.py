"""Read one factor table and check it, whether it comes from a YAML file, a study or a worksheet."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.yaml_text import Inline
from cfp_xl.locale.text import SEPARATOR, Text, _
from cfp_xl.model import keys
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable

# The fields that describe a table. Only the note may be blank.
ABOUT = {
    "title": Text("表名", "Title"),
    "source": Text("来源", "Source"),
    "table": Text("表号", "Table"),
    "year": Text("年份", "Year"),
    "unit": Text("单位", "Unit"),
    "note": Text("说明", "Note"),
}
_DECIMAL = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_FIGURE = re.compile(rf"({_DECIMAL})(?:/({_DECIMAL}))?")

FactorRow = dict[str, float | str | None]


def words(text: str) -> Text:
    """Split a factor file's text into its two languages. An organisation's own text may have only one."""
    return Text.of(text) if SEPARATOR in text else Text(text, text)


@dataclass(frozen=True)
class FactorData:
    """A table's rows. `about` has its title, source and so on, and `place` is the file or sheet to name in an error."""

    table: FactorTable
    about: Mapping[str, str]
    rows: Sequence[FactorRow]
    place: object = field(default=None, compare=False)

    @cached_property
    def evaluation(self) -> Evaluation:
        return Evaluation({self.table: self._frame})

    @cached_property
    def strict_evaluation(self) -> Evaluation:
        """With its names as a workbook's formulas read them."""
        return Evaluation({self.table: self._frame}, strict=True)

    @cached_property
    def _frame(self) -> pd.DataFrame:
        return pd.DataFrame(list(self.rows), columns=[column.id for column in self.table.inputs], dtype=object)

    def spellings(self, row: FactorRow) -> list[str]:
        return [str(row["name"]), str(row["en"]), *filter(None, str(row["aliases"] or "").split(keys.BAR))]

    def find(self, name: str) -> FactorRow | None:
        return self._by_key.get(self.table.style(name))

    @cached_property
    def _by_key(self) -> dict[str, FactorRow]:
        return {self.table.style(spelling): row for row in self.rows for spelling in self.spellings(row)}

    def document(self) -> dict[str, Any]:
        """The table in the form of a factor file."""
        listed = ({**row, "aliases": self.spellings(row)[2:] or None} for row in self.rows)
        return {
            **self.about,
            "rows": [Inline({key: value for key, value in row.items() if value is not None}) for row in listed],
        }


def parse(table: FactorTable, document: object, place: object) -> FactorData:
    """Read and check a table. `place` is the file or sheet to name in an error."""
    data = parse_partial(table, document, place)
    check_needed(data)
    return data


def parse_partial(table: FactorTable, document: object, place: object) -> FactorData:
    """As `parse`, for a table that may be too old to have every row that the formulas need."""
    if not isinstance(document, Mapping) or not isinstance(rows := document.get("rows"), list) or not rows:
        raise _mistake(place, None, Text.of("缺少 rows 列表 | there is no list of rows"))
    if unknown := sorted(set(document) - {*ABOUT, "rows"}):
        raise _mistake(place, None, Text.of("不认识“{key}” | “{key}” is not known", key=unknown[0]))
    about = {key: value.strip() for key in ABOUT if isinstance(value := document.get(key), str) and value.strip()}
    if missing := [key for key in ABOUT if key not in about and key != "note"]:
        raise _mistake(place, None, Text.of("缺少 {key} | {key} is missing", key=missing[0]))
    data = FactorData(table, about, [_row(table, row, place, number) for number, row in enumerate(rows, 1)], place)
    _check_names(data)
    return data


def _row(table: FactorTable, row: object, place: object, number: int) -> FactorRow:
    if not isinstance(row, Mapping):
        raise _mistake(place, str(number), Text.of("应写成 {name: …, en: …} | write it as {name: …, en: …}"))
    which = f"{number} ({row['name']})" if row.get("name") else str(number)
    if unknown := sorted(set(row) - {column.id for column in table.inputs}):
        raise _mistake(place, which, Text.of("不认识“{key}”列 | the column “{key}” is not known", key=unknown[0]))
    try:
        cells = {column.id: _cell(column, row.get(column.id)) for column in table.inputs}
    except UnusableError as error:
        raise _mistake(place, which, error.text) from None
    ranged = [value for key in ("low", "value", "high") if isinstance(value := cells.get(key), float)]
    if ranged != sorted(ranged):
        raise _mistake(place, which, Text.of("应有 low ≤ value ≤ high | it needs low ≤ value ≤ high"))
    for column, unless in table.needed_unless:
        if cells[column.id] is None and cells[unless[0].id] != unless[1]:
            raise _mistake(place, which, Text.of("缺少 {key} | {key} is missing", key=column.id))
    return cells


def _cell(column: Input, value: object) -> float | str | None:
    if column.id == "aliases" and isinstance(value, list) and all(isinstance(alias, str) for alias in value):
        value = keys.BAR.join(value)
    if value is None or (isinstance(value, str) and value.strip() in ("", DASH)):
        if column.need is Need.REQUIRED:
            raise UnusableError("", "缺少 {key} | {key} is missing", key=column.id)
        return None
    if column.holds == "number":
        if (number := _figure(value)) not in column.domain:
            raise UnusableError(
                "", _("{key} is “{value}”, and must be {domain}"), key=column.id, value=value, domain=column.domain.text
            )
        return number
    if not isinstance(value, str):
        raise UnusableError("", "{key} 应为文字 | {key} must be text", key=column.id)
    if isinstance(column.offers, tuple) and column.offers and value not in column.offers:
        raise UnusableError(
            "",
            _("{key} is “{value}”, and must be one of {allowed}"),
            key=column.id,
            value=value,
            allowed=", ".join(map(str, column.offers)),
        )
    return value.strip()


def _figure(value: object) -> float:
    """A number, or a fraction such as 44/12, to the 15 digits that a workbook keeps."""
    if isinstance(value, str) and (parts := _FIGURE.fullmatch(value.strip())) and float(parts[2] or 1):
        value = float(parts[1]) / float(parts[2] or 1)
    return float(f"{value:.15g}") if isinstance(value, float) else math.nan


def _check_names(data: FactorData) -> None:
    table, row_numbers = data.table, dict[str, int]()
    for number, row in enumerate(data.rows, 1):
        which, spellings = f"{number} ({row['name']})", data.spellings(row)
        listed = table.style.listing(keys.BAR.join((*spellings[:2], *filter(None, [str(row["aliases"] or "")]))))
        if keys.BAR * 2 in listed or keys.BAR in spellings[0] + spellings[1]:
            raise _mistake(data.place, which, _("a name or alias may not be empty, or hold a bar"))
        if len(listed) > keys.LONGEST_KEY:
            cause = _("its names and aliases are over {n} characters together", n=keys.LONGEST_KEY)
            raise _mistake(data.place, which, cause)
        for spelling in spellings:
            # MATCH ignores case, so two rows may not differ by it alone.
            if (first := row_numbers.setdefault(table.style(spelling).lower(), number)) != number:
                cause = Text.of("“{name}”已用于第 {row} 行 | “{name}” is used in row {row}", name=spelling, row=first)
                raise _mistake(data.place, which, cause)


def check_needed(data: FactorData) -> None:
    """Refuse a table that lacks a row or figure which a formula asks for by name."""
    for name, column in sorted(data.table.needed, key=str):
        if (row := data.find(name)) is None:
            raise _mistake(data.place, None, _("the row “{name}”, which a formula needs, is missing", name=name))
        if column is not None and row[column] is None:
            raise _mistake(data.place, name, Text.of("缺少 {key} | {key} is missing", key=column))


def _mistake(place: object, row: str | None, cause: Text) -> UnusableError:
    if row is None:
        return UnusableError("bad_factors", _("Factor table {place}: {cause}."), place=place, cause=cause)
    message = _("Factor table {place}, row {row}: {cause}.")
    return UnusableError("bad_factors", message, place=place, row=row, cause=cause)
