"""The mapping file: what was given and answered, and the best guess at the rest, for a person to correct."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Any

from cfp_xl.io import yaml_text
from cfp_xl.io.yaml_text import Inline
from cfp_xl.ledger.cells import items
from cfp_xl.ledger.mapping import PURCHASES, SHAPES, SKIP, Map, key
from cfp_xl.ledger.notices import Notice
from cfp_xl.ledger.tables import layout
from cfp_xl.ledger.tables.columns import TEXT, looks_like
from cfp_xl.ledger.tables.headings import ROLES, UNKNOWN, Column
from cfp_xl.ledger.tables.table import Table

_SAMPLE = 200
_PREFACE = """\
# 请核对并改正此文件，再用 --map 导入。明年可以再用。
# Check and correct this file, then import with --map. It serves again next year.
# 列也可写成 / A column may also be: {is: amount, unit: kg}, {is: use_of, item: 柴油, unit: L}
# 表中没有的列 / For a column that the sheet lacks: fixed: {owner: P1}
# 某列的值 / A column's values: values: {类别: {调拨: leave out, 退料: subtract, 自用: use}}
""" + "".join(
    textwrap.fill(f"{title}: {', '.join(words)}", 110, initial_indent="# ", subsequent_indent="#     ") + "\n"
    for title, words in (("shape", SHAPES), ("columns", ROLES), ("items", items.KINDS))
)


def _by_content(table: Table, owners: Collection[str]) -> list[Column]:
    columns, taken = [], set(table.roles)
    for column in table.columns:
        cells = (table.sheet.at(row, column.at) for row in table.rows[:_SAMPLE])
        looks = [looks_like(raw, owners) for raw in cells if raw is not None] if column.role == UNKNOWN else []
        role = max(dict.fromkeys(looks), key=looks.count, default=UNKNOWN).replace(TEXT, "owner")
        if table.shape is None and role not in taken and role != UNKNOWN:
            taken.add(role)
            column = replace(column, role=role)
        columns.append(column)
    return columns


def to_bytes(found: Sequence[Table], given: Map, notices: Sequence[Notice], owners: Collection[str]) -> bytes:
    """A unit that a heading states is left to it, so that a changed heading is read anew."""
    document: Any = deepcopy(dict(given.document))
    sheets = {sheet.get("name") or "": sheet for sheet in document.get("sheets") or () if sheet}
    saved = {
        (notice.table.sheet, notice.table.top, notice.at): notice.saved_role
        for notice in notices
        if notice.table and notice.saved_role
    }
    shapes = dict[str, set[str]]()
    for table in found:
        name = table.map.name if table.map.name or table.map.columns else table.sheet.name
        columns, sheet = _by_content(table, owners), sheets.setdefault(name, {"name": name})
        fixed = sheet.get("fixed") or {}
        # Periods across and no item, as a statistics office exports one indicator.
        if table.shape is None and {"month", "year"} & set(table.roles):
            fixed = dict.fromkeys(role for role in ("item", "unit") if role not in table.roles) | fixed
        shapes.setdefault(name, set()).add(
            shape := table.shape or layout.shape_of(columns, fixed) or (PURCHASES if table.rows else SKIP)
        )
        own = sheet["columns"] = sheet.pop("columns", None) or {}
        headings = {key(heading): heading for heading in own}
        for column in (column for column in columns if column.heading and not column.months):
            role = saved.get((table.sheet, table.top, column.at), column.role)
            given_role = own.get(heading := headings.get(key(column.heading), column.heading))
            entry = {"is": role, **({"item": column.item} if role == "use_of" else {})}
            entry = entry | given_role if isinstance(given_role, dict) else entry
            own[heading] = (
                given_role if isinstance(given_role, str) else Inline(entry) if len(entry) > 1 else entry["is"]
            )
        sheets[name] = (
            {"name": name, "shape": None}
            | sheet
            | {"shape": shape if len(shapes[name]) == 1 else None}
            | ({"fixed": Inline(fixed)} if fixed else {})
        )
    unknown = {
        change[0][1]: Inline(kind=None)
        for notice in notices
        if notice.code == "unknown_item" and notice.typed
        for change in notice.typed.changes
    }
    document |= {"sheets": list(sheets.values()), "items": unknown | (document.get("items") or {})}
    return _PREFACE.encode("utf-8") + yaml_text.dump(
        {id: document[id] for id in ("sheets", "items", "defaults") if document.get(id)}
    )
