"""What every cell of ours in an existing workbook should hold, from drawing that workbook again where it stands."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study
from cfp_xl.workbook import names, read, stamp, write
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas, Shown
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.grid import Grid, in_row
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.row_cells import FormulaColumn, formula_columns

# The sheets whose plain text a reader relies on too: a unit, a label, the word "Error".
_WORDED = ("results", "messages", "checks", "workings", "departures")


class Expected(NamedTuple):
    """A `value` of None may be anything. A `written` cell holds what Python worked out for the inputs of its day."""

    sheet: str
    row: int
    column: int
    formula: str | None
    value: Value | None
    table: Table | None = None
    id: str | None = None
    written: bool = False


@dataclass
class Expectation:
    file: Located

    @cached_property
    def studies(self) -> list[Study]:
        studies = [read.study_of(self.file, standard) for standard in self.file.standards]
        return [replace(study, positions=self._positions(study)) for study in studies]

    def rows(self, study: Study, table: Table) -> list[int]:
        """The sheet's rows that are filled."""
        assert isinstance(study.addresses, read.SheetAddresses)
        return list(study.addresses.rows[table])

    def _positions(self, study: Study) -> dict[Table, list[int]]:
        return {
            table: [row - self.file.grid(table).heading_row + 1 for row in self.rows(study, table)]
            for table in study.standard.tables
        }

    @cached_property
    def _book(self) -> Book:
        book = Book(write.new_workbook(io.BytesIO()), self.file.lang, self.file.python, existing=self.file)
        write.draw(book, self.studies, None)
        return book

    @cached_property
    def stale_sheets(self) -> set[str]:
        """Those whose written figures are of other inputs than today's."""
        stale = set()
        for part in self._book.parts:
            name = names.of_standard(part.standard, "departures.stamp")
            if (span := self.file.span(name)) and not stamp.still_holds(
                getattr(self.file.named(name), "value", None), stamp.of_study(part.standard, part.evaluation).value
            ):
                stale.add(span.sheet)
        return stale

    @property
    def names(self) -> list[str]:
        """Every name that a formula or a drop-down may use."""
        drawn = [name for name, *_ in self._book.workbook.defined_names]
        return [*drawn, *(name for part in self._book.parts for name in part.tops)]

    def cells(self) -> Iterator[Expected]:
        for part in self._book.parts:
            for table, columns in part.columns.items():
                yield from self._table(part.grids[table], columns, self.rows(part.study, table))
            for name, shown in part.tops.items():
                if span := self.file.span(name):
                    yield Expected(span.sheet, span.first, span.column, shown.formula, shown.value)
        for table, data in {
            table: data for study in self.studies for table, data in study.factors.tables.items()
        }.items():
            grid = self.file.grid(table)
            yield from self._table(
                grid,
                list(formula_columns(grid, data.evaluation, None, self.file.python)),
                list(grid.rows)[: len(data.rows)],
            )
        roles = {canvas: role for part in self._book.parts for role, canvas in part.sheets.items()}
        for canvas in self._book.canvases:
            yield from self._sheet(canvas, roles.get(canvas))

    def _table(self, grid: Grid, columns: list[FormulaColumn], filled: list[int]) -> Iterator[Expected]:
        index, there = {row: at for at, row in enumerate(filled)}, self.file.cells(grid.sheet).rows
        ours = {grid.columns[column.id] for column in columns}
        for row in grid.rows:
            # An inserted row has no formulas, which does no harm while it is empty.
            if row in index or not ours.isdisjoint(there.get(row, ())):
                for column in columns:
                    value = column.values[index[row]] if row in index else None if column.empty == 0 else column.empty
                    yield Expected(
                        grid.sheet,
                        row,
                        grid.columns[column.id],
                        in_row(column.formula, row),
                        self._counted(grid, row, column, value),
                        grid.table,
                        column.id,
                    )

    def _counted(self, grid: Grid, row: int, column: FormulaColumn, value: Value | None) -> Value:
        """A cell of spaces is blank to the study, and still counted by COUNTA."""
        if column.id != "_cells":
            return column.empty if value is None else value
        found = self.file.cells(grid.sheet).rows.get(row, {})
        return float(sum(grid.columns[one.id] in found for one in self.file.inputs(grid.table)))

    def _sheet(self, canvas: Canvas, role: str | None) -> Iterator[Expected]:
        anchor = self.file.span(canvas.names.get((0, 0), ""))
        for place, content in canvas.contents.items():
            name = canvas.names.get(place)
            is_formula = isinstance(content, Shown)
            is_input = role == "study" and not (name or "").endswith(names.STATUS)
            if is_input or not (is_formula or role in _WORDED):
                continue
            if span := self.file.span(name or ""):
                where = span.sheet, span.first, span.column
            elif anchor is not None and name is None:
                where = anchor.sheet, anchor.first + place[0], anchor.column + place[1]
            else:
                continue
            if isinstance(content, Shown):
                # The examples are there to be changed, and only Excel knows whether Python answered.
                free = role == "equations" or name == names.PYTHON_PROBE
                yield Expected(
                    *where, content.formula, None if free else content.value, written=place in canvas.written
                )
            else:
                yield Expected(*where, None, content, written=place in canvas.written)
