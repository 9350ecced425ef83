"""One of our workbooks as it is now, found through its defined names wherever the user has moved things."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import NoReturn

from cfp_xl.io import version
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.registry import Registry
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import layout, names
from cfp_xl.workbook.grid import LAST_ROW, Grid
from cfp_xl.workbook.layout import Layout
from cfp_xl.workbook.opened import Opened
from cfp_xl.workbook.sheet_xml import Found
from cfp_xl.workbook.spans import ExcelTable, Span, address


class Located(Opened):
    """With `content`, it is a copy in memory, and `path` only names it."""

    def __init__(self, path: Path, registry: Registry, content: bytes | None = None) -> None:
        super().__init__(path, content)
        self.registry = registry
        if names.LAYOUT not in self.names:
            message = _("{path} is not a cfp-xl workbook. Make one with cfp-xl new, and paste the data in.")
            raise UnusableError("foreign_file", message, path=path)
        self.layout_number, self.method = (
            int(text) if (text := self.fact(name)).isdecimal() else self._broken(name)
            for name in (names.LAYOUT, names.METHOD)
        )
        if self.layout_number > version.LAYOUT or self.method > version.METHOD:
            message = _("{path} was made by a newer cfp-xl ({made}). Upgrade.")
            raise UnusableError("newer_format", message, path=path, made=self.fact(names.VERSION))
        self.lang: Lang = "en" if self.fact(names.LANGUAGE) == "en" else "zh"
        self.python = self.fact(names.FORMULAS) == names.PYTHON
        self._grids: dict[str, Grid] = {}

    def reopened(self, content: bytes) -> Located:
        return Located(self.path, self.registry, content)

    @cached_property
    def standards(self) -> list[Standard]:
        return [self.registry.find(id) for id in self.fact(names.STANDARDS).split(",")]

    @cached_property
    def layout(self) -> Layout:
        ids = [standard.id for standard in self.standards]
        path = layout.path_of(self.registry.folder, ids, self.layout_number, self.python, self.lang)
        if path.exists():
            return layout.read(path)
        if self.layout_number != version.LAYOUT:
            self._broken(names.LAYOUT)
        # Not frozen yet, so the writer describes it.
        from cfp_xl.workbook import describe

        return describe.current(tuple(self.standards), self.python, self.lang)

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
        """Those that its layout has. A newer column, or table, is blank throughout."""
        held = self.layout.inputs(names.stem(table))
        added = (column for column in table.inputs if table.single and column.id not in held)
        # An import gives an earlier layout a place for its open questions.
        held = [*held, *(column.id for column in added if self.span(names.part(table, column.id)))]
        return [column for column in table.inputs if column.id in held]

    def tables(self, standard: Standard) -> list[Rows]:
        return [table for table in standard.tables if self.inputs(table)]

    @cached_property
    def factor_tables(self) -> list[FactorTable]:
        tables = dict.fromkeys(table for standard in self.standards for table in standard.factor_tables)
        return [table for table in tables if self.inputs(table)]

    def grid(self, table: Table | str) -> Grid:
        """Of a table, or of the stem of its names. Its `columns` lack any computed column whose name is broken."""
        stem = table if isinstance(table, str) else names.stem(table)
        if stem not in self._grids:
            self._grids[stem] = self._find(stem)
        return self._grids[stem]

    def _find(self, stem: str) -> Grid:
        declared = self.layout.tables[stem]
        inputs = {id: self.span(f"{stem}.{id}") or self._deleted_column(stem, id) for id in declared.inputs}
        first = next(iter(inputs.values()))
        for id, span in inputs.items():
            twice = [other.column for other in inputs.values()].count(span.column) > 1
            if twice or (span.sheet, span.first) != (first.sheet, first.first) or span.last == span.first:
                self._broken(f"{stem}.{id}")
        computed = {id: self.span(f"{stem}.{id}") for id in declared.computed}
        spans = inputs | {id: span for id, span in computed.items() if span and span.sheet == first.sheet}
        end = max(span.last for span in inputs.values())
        excel = self.excel_tables.get((declared.excel or "").lower())
        if excel is not None and (excel.sheet, excel.heading_row) != (first.sheet, first.first):
            excel = None
        rows = excel.rows if excel else range(first.first + 1, end + bool(declared.excel))
        columns = {id: span.column for id, span in spans.items()}
        return Grid(stem, first.sheet, first.first, rows, columns, self._last_row(first), excel)

    def _deleted_column(self, stem: str, id: str) -> NoReturn:
        name, drawn = f"{stem}.{id}", self.layout.names[f"{stem}.{id}"]
        kept = (self.span(f"{stem}.{other}") for other in self.layout.inputs(stem))
        if (span := next(filter(None, kept), None)) is None:
            self._broken(name)
        heading = next(cell.value for cell in self.layout.cells if (cell.anchor, cell.at) == (name, "first"))
        message = _(
            "{path}: the column “{heading}” ({name}) at {cell} has been deleted. Press Ctrl+Z to bring it back. "
            "A column that is not used may be hidden."
        )
        cell, heading = address(span.sheet, span.first, drawn.column), " ".join(str(heading).split())
        raise UnusableError("broken_name", message, path=self.path, cell=cell, heading=heading, name=name)

    def _last_row(self, span: Span) -> int:
        """A table's room ends above the title of the next one on its sheet."""
        titles = (self.span(f"{stem}.{names.TITLE}") for stem in self.layout.tables)
        below = (title.first - 1 for title in titles if title and title.sheet == span.sheet)
        return min((row for row in below if row > span.first), default=LAST_ROW)

    def excel_table_as_laid_out(self, stem: str, headings: Mapping[str, str]) -> ExcelTable:
        """The Table that the layout's formulas mean, whatever the file now calls it and its columns.

        `headings` are the layout's, by the columns' names.
        """
        grid = self.grid(stem)
        by_column = {column: headings[f"{stem}.{id}"] for id, column in grid.columns.items()}
        left, has_totals = min(by_column), grid.total_row is not None
        named = tuple(by_column.get(column, "") for column in range(left, max(by_column) + 1))
        return ExcelTable(stem, grid.sheet, grid.heading_row, grid.rows[-1] + has_totals, left, named, has_totals)
