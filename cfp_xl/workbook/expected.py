"""What every cell and name of ours in an existing workbook should hold, from drawing that workbook again."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from openpyxl.utils.cell import range_boundaries

from cfp_xl.model.formula import literal
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study
from cfp_xl.workbook import names, read, stamp, write
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas, Shown
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.grid import Grid, in_row
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import Span
from cfp_xl.workbook.row_cells import FormulaColumn, formula_columns
from cfp_xl.workbook.sheets.table import heading

# The sheets on which a reader looks for figures, and takes whatever stands there for ours.
_OUTPUTS = ("results", "checks", "workings", "departures")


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
        """One for each standard in the file."""
        studies = [read.study_of(self.file, standard) for standard in self.file.standards]
        return [replace(study, positions=self._positions(study)) for study in studies]

    @cached_property
    def filled(self) -> list[Study]:
        """Less those that a workbook of several standards leaves empty."""
        filled = read.filled_standards(self.file) if len(self.studies) > 1 else self.file.standards
        return [study for study in self.studies if study.standard in filled]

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
    def _roles(self) -> dict[Canvas, str]:
        return {canvas: role for part in self._book.parts for role, canvas in part.sheets.items()}

    @cached_property
    def _canvases(self) -> dict[str, Canvas]:
        return {canvas.name: canvas for canvas in self._book.canvases}

    @cached_property
    def _anchors(self) -> dict[Canvas, Span]:
        """The first cell of each sheet whose layout is fixed. Study's is not: users may add rows and columns there."""
        return {
            canvas: span
            for canvas in self._book.canvases
            if self._roles.get(canvas) != "study" and (span := self.file.span(canvas.names.get((0, 0), "")))
        }

    @cached_property
    def _drawn(self) -> dict[str, Span]:
        """The names as a new workbook would have them."""
        spans = {}
        for name, _, reference, _ in self._book.workbook.defined_names:
            sheet, _, cells = reference.rpartition("!")
            column, first, _, last = range_boundaries(cells)
            assert column and first and last
            spans[name] = Span(sheet.strip("'").replace("''", "'"), column - 1, first - 1, last - 1)
        return spans

    @cached_property
    def names(self) -> dict[str, Span | None]:
        """The names beside those of the input tables' columns, and where each must point. None is a name that is lost."""
        found = {name: _first(self.file.span(name)) for part in self._book.parts for name in part.tops}
        for name, span in self._drawn.items():
            if anchor := self._anchors.get(self._canvases[span.sheet]):
                top = anchor.first
                found[name] = Span(anchor.sheet, anchor.column + span.column, top + span.first, top + span.last)
            elif not name.startswith("cfp.list."):
                found[name] = _first(self.file.span(name)) if span.first == span.last else self.file.span(name)
        return found

    def sheets_of(self, *roles: str) -> list[str]:
        return [anchor.sheet for canvas, anchor in self._anchors.items() if self._roles.get(canvas) in roles]

    @property
    def outputs(self) -> list[str]:
        return self.sheets_of(*_OUTPUTS)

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
    def python_was_silent(self) -> bool:
        """Whether Start says that the last calculation had no answer from Python."""
        drawn = self._drawn[names.PYTHON_PROBE]
        probe = self._canvases[drawn.sheet].contents[drawn.first, drawn.column]
        found = self.file.named(names.PYTHON_PROBE) if self.file.span(names.PYTHON_PROBE) else None
        return isinstance(probe, Shown) and found is not None and _says_otherwise(probe, found.value)

    def additions(self) -> Iterator[tuple[str, int, int]]:
        """The cells on the sheets of results that are not ours."""
        for canvas, anchor in self._anchors.items():
            if self._roles.get(canvas) in _OUTPUTS:
                for row, cells in self.file.cells(anchor.sheet).rows.items():
                    for column in cells:
                        place = row - anchor.first, column - anchor.column
                        if place not in canvas.contents and place[1] not in canvas.sheet.hyperlinks.get(place[0], ()):
                            yield anchor.sheet, row, column

    def cells(self) -> Iterator[Expected]:
        for part in self._book.parts:
            for table, columns in part.columns.items():
                headings = {column.id: heading(self._book, column) for column in table.columns}
                yield from self._table(part.grids[table], headings, columns, self.rows(part.study, table))
            for name, shown in part.tops.items():
                if span := self.file.span(name):
                    yield Expected(span.sheet, span.first, span.column, shown.formula, shown.value)
        yield from self._factor_tables()
        for canvas in self._book.canvases:
            yield from self._fixed(canvas) if canvas in self._anchors else self._named(canvas)

    def _factor_tables(self) -> Iterator[Expected]:
        tables = {table: data for study in self.studies for table, data in study.factors.tables.items()}
        for table, data in tables.items():
            grid, spans = (
                self.file.grid(table),
                {one.id: self._drawn[names.part(table, one.id)] for one in table.columns},
            )
            there, inputs = self.file.cells(grid.sheet).rows, {grid.columns[one.id] for one in table.inputs}
            yield from self._table(
                grid,
                {id: str(self._canvases[at.sheet].contents[at.first, at.column]) for id, at in spans.items()},
                list(formula_columns(grid, data.evaluation, None, self.file.python)),
                [row for row in grid.rows if not inputs.isdisjoint(there.get(row, ()))][: len(data.rows)],
            )
            for column in table.inputs:
                yield Expected(grid.sheet, grid.closing_row, grid.columns[column.id], None, "", table, column.id)

    def _table(
        self, grid: Grid, headings: dict[str, str], columns: list[FormulaColumn], filled: list[int]
    ) -> Iterator[Expected]:
        sheet, table = grid.sheet, grid.table
        # A column's name takes in its heading and its closing row, so a number in either would be summed.
        for id, words in headings.items():
            yield Expected(sheet, grid.heading_row, grid.columns[id], None, words, table, id)
        for computed in table.computed:
            yield Expected(sheet, grid.closing_row, grid.columns[computed.id], None, "", table, computed.id)
        index, there = {row: at for at, row in enumerate(filled)}, self.file.cells(sheet).rows
        ours = {grid.columns[column.id] for column in columns}
        for row in grid.rows:
            # An inserted row has no formulas, which does no harm while it is empty.
            if row in index or not ours.isdisjoint(there.get(row, ())):
                for column in columns:
                    value = column.values[index[row]] if row in index else column.empty
                    if column.id == "_cells":
                        # A cell of spaces is blank to the study, and still counted by COUNTA.
                        value = float(
                            sum(grid.columns[one.id] in there.get(row, ()) for one in self.file.inputs(table))
                        )
                    formula = in_row(column.formula, row)
                    yield Expected(sheet, row, grid.columns[column.id], formula, value, table, column.id)

    def _fixed(self, canvas: Canvas) -> Iterator[Expected]:
        anchor, role = self._anchors[canvas], self._roles.get(canvas)
        at = {(row, column): (anchor.first + row, anchor.column + column) for row, column in canvas.contents}
        # The examples on Equations are there to be changed, and their results with them.
        examples = {place: one for place, one in canvas.contents.items() if role == "equations" and type(one) is float}
        there = self.file.cells(anchor.sheet)
        tried = any(getattr(there.at(*at[place]), "value", None) != one for place, one in examples.items())
        for place, content in canvas.contents.items():
            name, written = canvas.names.get(place), place in canvas.written
            if isinstance(content, Shown):
                # Only Excel knows whether Python answered.
                value = None if tried or (name == names.PYTHON_PROBE and self.python_was_silent) else content.value
                yield Expected(anchor.sheet, *at[place], content.formula, value, written=written)
            elif place not in examples and name != names.VERSION:
                yield Expected(anchor.sheet, *at[place], None, content, written=written)

    def _named(self, canvas: Canvas) -> Iterator[Expected]:
        """The formulas that have names, and on Study each field's label and unit."""
        is_study = self._roles.get(canvas) == "study"
        for (row, column), name in canvas.names.items():
            content, span = canvas.contents.get((row, column)), self.file.span(name)
            if span is None:
                continue
            if is_study and (row, column) != (0, 0) and not name.endswith(names.STATUS):
                there = self.file.cells(span.sheet).rows.get(span.first, {})
                for side in (-1, 1):
                    if isinstance(words := canvas.contents.get((row, column + side)), str) and words:
                        # A column of the user's may stand between.
                        places = (at for at, found in there.items() if found.value == words)
                        yield Expected(span.sheet, span.first, next(places, max(0, span.column + side)), None, words)
            elif isinstance(content, Shown):
                yield Expected(span.sheet, span.first, span.column, content.formula, content.value)


def _says_otherwise(shown: Shown, stored: object) -> bool:
    """Whether a formula that chooses among words has stored another of them."""
    return isinstance(stored, str) and stored != shown.value and literal(stored) in shown.formula


def _first(span: Span | None) -> Span | None:
    return span and replace(span, last=span.first)
