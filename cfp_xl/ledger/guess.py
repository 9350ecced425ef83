"""The best guess at a ledger's mapping. It is only ever written out, for a person to correct."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from cfp_xl.io import yaml_text
from cfp_xl.io.yaml_text import Inline
from cfp_xl.ledger import items, layout, neighbours, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.mapping import PURCHASES, SHAPES, SKIP, Map
from cfp_xl.ledger.roles import ROLES, UNKNOWN

_SAMPLE = 200
_PREFACE = """\
# 请核对并改正此文件，再用 --map 导入。明年可以再用。
# Check and correct this file, then import with --map. It serves again next year.
# 列也可写成 / A column may also be: {is: amount, unit: kg}, {is: use_of, item: 柴油, unit: L}
# 表中没有的列 / For a column that the sheet lacks: fixed: {owner: P1}
""" + "".join(
    textwrap.fill(f"{title}: {', '.join(words)}", 110, initial_indent="# ", subsequent_indent="#     ") + "\n"
    for title, words in (("shape", SHAPES), ("columns", ROLES), ("items", items.KINDS))
)


def _by_content(block: Block, owners: Collection[str]) -> list[Column]:
    columns, taken = [], set(block.roles)
    for column in block.columns:
        cells = (block.sheet.at(row, column.at) for row in block.rows[:_SAMPLE])
        looks = (
            [neighbours.looks_like(raw, owners) for raw in cells if raw is not None] if column.role == UNKNOWN else []
        )
        role = max(dict.fromkeys(looks), key=looks.count, default=UNKNOWN).replace(neighbours.WORDS, "owner")
        if block.shape is None and role not in taken and role != UNKNOWN:
            taken.add(role)
            column = replace(column, role=role)
        columns.append(replace(column, role=block.uncounted.get(column.at, column.role)))
    return columns


def _entry(column: Column) -> object:
    """A unit that the heading states is left to it, so that a changed heading is read anew."""
    fields = {"is": column.role, "item": column.item if column.role == "use_of" else ""}
    if column.mapped and column.unit:
        fields["unit"] = units.spelled(column.unit)
    if column.mapped and column.when:
        fields["when"] = column.when
    given = {id: value for id, value in fields.items() if value}
    return Inline(given) if len(given) > 1 else column.role


def to_bytes(found: Sequence[Block], given: Map, unknown_items: Collection[str], owners: Collection[str]) -> bytes:
    sheets: dict[str, dict[str, Any]] = {}
    for block in found:
        columns = _by_content(block, owners)
        fixed: dict[str, str | None] = dict(block.fixed)
        # Periods across and no item, as a statistics office exports one indicator.
        if block.shape is None and {"month", "year"} & set(block.roles):
            fixed = dict.fromkeys(role for role in ("item", "unit") if role not in block.roles) | fixed
        shape = block.shape or layout.shape_of(columns, fixed) or (PURCHASES if block.rows else SKIP)
        sheet = sheets.setdefault(block.sheet.name, {"name": block.sheet.name, "shape": shape, "columns": {}})
        if sheet["shape"] != shape:
            sheet["shape"] = None
        sheet["columns"] |= {one.heading: _entry(one) for one in columns if one.heading and not one.months}
        sheet |= {id: value for id, value in (("decimal", block.map.decimal), ("fixed", Inline(fixed))) if value}
    for one in given.sheets:
        if one.shape == SKIP:
            sheets[one.name] = {"name": one.name, "shape": SKIP}
    known = {name: Inline({id: text for id, text in vars(item).items() if text}) for name, item in given.items.items()}
    document = {
        "sheets": list(sheets.values()),
        "items": known | {name: Inline(kind=None) for name in unknown_items},
        "defaults": {table: Inline(cells) for table, cells in given.defaults.items()},
    }
    return _PREFACE.encode("utf-8") + yaml_text.dump({id: value for id, value in document.items() if value})
