"""One of our workbooks as it is now, found through its defined names wherever the user has moved things."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import NoReturn

from cfp_xl.io import version
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.registry import Registry
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import names
from cfp_xl.workbook.grid import LAST_ROW, Grid
from cfp_xl.workbook.opened import Found, Opened, Span


class Located(Opened):
    def __init__(self, path: Path, registry: Registry) -> None:
        super().__init__(path)
        self.registry = registry
        if names.LAYOUT not in self.names:
            message = _("{path} is not a cfp-xl workbook. Make one with cfp-xl new, and paste the data in.")
            raise UnusableError("foreign_file", message, path=path)
        self.layout, self.method = (
            int(text) if (text := self.fact(name)).isdecimal() else self._broken(name)
            for name in (names.LAYOUT, names.METHOD)
        )
        if self.layout > version.LAYOUT or self.method > version.METHOD:
            message = _("{path} was made by a newer cfp-xl ({made}). Upgrade.")
            raise UnusableError("newer_format", message, path=path, made=self.fact(names.VERSION))
        self.lang: Lang = "en" if self.fact(names.LANGUAGE) == "en" else "zh"
        self.python = self.fact(names.FORMULAS) == names.PYTHON
        self._grids: dict[Table, Grid] = {}

    @cached_property
    def standards(self) -> list[Standard]:
        return [self.registry.find(id) for id in self.fact(names.STANDARDS).split(",")]

    def _broken(self, name: str) -> NoReturn:
        message = _(
            "The name {name} in {path} is broken: its sheet, column or row has been deleted or moved. "
            "Undo that, or paste the data into a new workbook."
        )
        raise UnusableError("broken_name", message, path=self.path, name=name)

    def place(self, name: str) -> Span:
        return self.span(name) or self._broken(name)

    def named(self, name: str) -> Found | None:
        span = self.place(name)
        return self.cells(span.sheet).at(span.first, span.column)

    def fact(self, name: str) -> str:
        found = self.named(name)
        return "" if found is None or isinstance(found.value, bool) else as_text(found.value).strip()

    def inputs(self, table: Table) -> list[Input]:
        """A column that is newer than the file is blank throughout."""
        return [column for column in table.inputs if column.since <= self.layout]

    def grid(self, table: Table) -> Grid:
        """Its `columns` lack any computed column whose name is broken."""
        if table not in self._grids:
            inputs = {column.id: self.place(names.part(table, column.id)) for column in self.inputs(table)}
            first = next(iter(inputs.values()))
            for id, span in inputs.items():
                twice = [other.column for other in inputs.values()].count(span.column) > 1
                if twice or (span.sheet, span.first) != (first.sheet, first.first) or span.last == span.first:
                    self._broken(names.part(table, id))
            ids = (*(column.id for column in table.computed), names.STATUS, names.AT)
            spans = {
                id: found for id in ids if (found := self.span(names.part(table, id))) and found.sheet == first.sheet
            }
            columns = {id: span.column for id, span in (inputs | spans).items()}
            closing = max(span.last for span in inputs.values())
            self._grids[table] = Grid(table, first.sheet, first.first, closing, columns, self._last_row(table, first))
        return self._grids[table]

    def _last_row(self, table: Table, span: Span) -> int:
        """A table's room ends above the title of the next one on its sheet. The file says which that is, since
        another version may have stacked its tables otherwise."""
        if not isinstance(table, Rows):
            return LAST_ROW
        starts = {
            other: self.span(names.part(other, other.inputs[0].id))
            for standard in self.standards
            for other in standard.tables
        }
        below = (
            other for other, start in starts.items() if start and start.sheet == span.sheet and start.first > span.first
        )
        return min((self.place(names.part(other, names.TITLE)).first - 1 for other in below), default=LAST_ROW)
