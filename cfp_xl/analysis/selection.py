"""Find the tables, columns and rows that a scenario names, in either language or by an alias."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TypeVar

from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Const, Match, Op
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study import typed
from cfp_xl.study.study import Study

Named = TypeVar("Named", Table, Input)


def named(words: str, among: Sequence[Named]) -> list[Named]:
    """Find tables or columns by id, or else by heading."""
    key = keys.NAME(words)
    titles = ((item, item.title if isinstance(item, Table) else item.label) for item in among)
    return [item for item in among if keys.NAME(item.id) == key] or [
        item for item, title in titles if key in (keys.NAME(title.zh), keys.NAME(title.en))
    ]


def _spellings(study: Study, column: Input, words: str) -> str:
    """Every spelling that the column's own look-ups take for the same thing."""
    if option := column.option(words):
        return option.spellings
    key, found = column.key, [keys.NAME(words)]
    for node in (node for computed in column.table.computed for node in computed.expr.walk()):
        match node:
            case Op(ops.WITHIN, (part, Const(str() as listed))) if part is key and found[0] in listed:
                found.append(listed)
            case Match(part, among) if part is key and isinstance(among.table, FactorTable):
                library = study.factors.tables[among.table]
                row = library.find(words)
                found += map(keys.NAME, library.spellings(row) if row else ())
    return "".join(found)


def _rows_containing(study: Study, column: Input, cells: Sequence[Cell], words: str) -> set[int]:
    if column.kind == "number":
        wanted = typed.cell(column, words)
        return {row for row, cell in enumerate(cells) if cell == wanted}
    style = keys.ID if column.holds == "id" else keys.UNIT if column.is_unit else keys.NAME
    spellings = _spellings(study, column, words) if style is keys.NAME else style(words)
    default = column.default if isinstance(column.default, str) else None
    texts = (as_text(cell) or default for cell in cells)
    return {row for row, text in enumerate(texts) if text and style(text) in spellings}


class AmbiguousError(Exception):
    def __init__(self, words: str, columns: Sequence[Input]) -> None:
        self.words, self.columns = words, columns


def terms(where: str) -> list[str]:
    return [term for term in map(str.strip, re.split("[;；]", where)) if term]


def rows(study: Study, table: Table, where: str) -> tuple[list[int], Input | None]:
    """The rows that meet every term of `where`, and the column that its last term looked at.

    A term is `column=value`, or a bare value of any column of text.
    """
    cells = study.rows(table)
    # A bare word found in one of these would be a coincidence.
    remarks = set(table.roles.remarks)
    picked, last = set(range(len(cells))), None
    for term in terms(where):
        heading, *value = re.split("[=＝]", term, maxsplit=1)
        columns = named(heading, table.inputs) if value else []
        words = value[0].strip() if columns else term
        columns = columns or [column for column in table.inputs if column.kind == "text" and column not in remarks]
        hits = {
            column: _rows_containing(study, column, [row.get(column.id) for row in cells], words) for column in columns
        }
        last = max(hits, key=lambda column: len(hits[column]))
        if others := [column for column in hits if not hits[column] <= hits[last]]:
            raise AmbiguousError(words, [last, *others])
        picked &= hits[last]
    return sorted(picked), last
