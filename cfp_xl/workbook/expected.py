"""What every cell and name of ours in an existing workbook should hold: its layout's formulas, and what they give."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.standard import Standard
from cfp_xl.study.study import Study
from cfp_xl.workbook import names, read, stamp, written
from cfp_xl.workbook.engine.calculator import Calculator
from cfp_xl.workbook.engine.syntax import OWN_ROW
from cfp_xl.workbook.engine.values import Scalar
from cfp_xl.workbook.layout import Layout, LayoutCell, slot
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import Span, column_letters

# The sheets on which a reader looks for figures, and takes whatever stands there for ours.
_OUTPUTS = ("results", "checks", "workings", "departures")
_SLOT = re.compile(slot(r"(column|row|end) ([\w.]+)"))
_NUMBER = r"(-?[0-9.]+(?:[Ee][+-]?[0-9]+)?)"


class Expected(NamedTuple):
    """Cells down one column that hold the same formula, or else the same `value`. `kind` is as in `LayoutCell`."""

    sheet: str
    rows: Sequence[int]
    column: int
    formula: str | None
    value: float | str | None
    kind: str = ""
    # The name of the column, where it is a table's.
    name: str | None = None

    def formula_in(self, row: int) -> str:
        return (self.formula or "").replace(OWN_ROW, str(row + 1))


@dataclass
class Expectation:
    """With `renew`, the written figures are to be those of today's inputs. With `every_row`, a table's empty rows must
    have their formulas too."""

    file: Located
    renew: bool = False
    every_row: bool = False

    @property
    def layout(self) -> Layout:
        return self.file.layout

    @cached_property
    def studies(self) -> list[Study]:
        """One for each standard in the file."""
        return [read.study_of(self.file, standard) for standard in self.file.standards]

    @cached_property
    def filled(self) -> list[Study]:
        """Less those that a workbook of several standards leaves empty."""
        filled = read.filled_standards(self.file) if len(self.studies) > 1 else self.file.standards
        return [study for study in self.studies if study.standard in filled]

    @cached_property
    def _table_of(self) -> dict[str, str]:
        """The stem of each column's name."""
        tables = self.layout.tables.items()
        return {f"{stem}.{id}": stem for stem, table in tables for id in (*table.inputs, *table.computed)}

    @cached_property
    def names(self) -> dict[str, Span | None]:
        """The names beside those of the tables' columns, and where each must point. None is a name that is lost."""
        found: dict[str, Span | None] = {}
        for name, drawn in self.layout.names.items():
            if drawn.anchor is not None and (anchor := self.file.span(drawn.anchor)):
                origin = self.layout.names[drawn.anchor]
                down, right = anchor.first - origin.first, anchor.column - origin.column
                found[name] = Span(anchor.sheet, drawn.column + right, drawn.first + down, drawn.last + down)
            elif name not in self._table_of:
                span = self.file.span(name)
                found[name] = replace(span, last=span.first) if span and drawn.first == drawn.last else span
        return found

    def sheets_of(self, *roles: str) -> list[str]:
        anchors = (self.file.span(name) for name, role in self.layout.roles.items() if role in roles)
        return [anchor.sheet for anchor in anchors if anchor]

    @property
    def outputs(self) -> list[str]:
        return self.sheets_of(*_OUTPUTS)

    @cached_property
    def _placed(self) -> list[Expected]:
        """All but the written cells."""
        cells = (cell for cell in self.layout.cells if not cell.kind.startswith("written"))
        return [expected for cell in cells for expected in self._place(cell)]

    @cached_property
    def cells(self) -> list[Expected]:
        return [*self._placed, *self._written]

    def formulas_of(self, stem: str) -> list[Expected]:
        """A table's calculated columns."""
        cells = (cell for cell in self.layout.cells if cell.at == "each" and self._table_of.get(cell.anchor) == stem)
        return [expected for cell in cells for expected in self._place(cell)]

    def _place(self, cell: LayoutCell) -> Iterator[Expected]:
        if (span := self.file.span(cell.anchor)) is None:
            return
        stem, column = self._table_of.get(cell.anchor), span.column + cell.right
        formula = cell.formula and _SLOT.sub(self._filled_slot, cell.formula)
        rows: Sequence[int]
        if cell.at == "each":
            rows = range(span.first + 1, span.last) if stem is None else self._rows_with_formulas(stem)
        else:
            last = span.last if stem is None else self.file.grid(stem).rows.stop
            rows = [(span.first if cell.at == "first" else last) + cell.down]
        if cell.kind == "label":
            # A column of the user's may stand between.
            beside = self.file.cells(span.sheet).rows.get(rows[0], {})
            column = next((at for at, found in beside.items() if found.value == cell.value), column)
        expected = Expected(span.sheet, rows, max(0, column), formula, cell.value, cell.kind, stem and cell.anchor)
        if formula is None or "⟦" not in formula.replace(slot("figure"), ""):
            yield expected
        else:
            for row in rows:
                filled = formula.replace(slot("line"), str(row - span.first)).replace(slot("above"), str(row))
                yield expected._replace(rows=[row], formula=filled)

    def _filled_slot(self, found: re.Match[str]) -> str:
        if found[1] == "end":
            return str(self.file.grid(found[2]).last_row + 1)
        span = self.file.place(found[2])
        return column_letters(span.column) if found[1] == "column" else str(span.first + 1)

    @cached_property
    def _formula_rows(self) -> dict[str, Sequence[int]]:
        return {}

    def _rows_with_formulas(self, stem: str) -> Sequence[int]:
        """An inserted row has no formulas, which does no harm while it is empty."""
        if stem not in self._formula_rows:
            grid, table = self.file.grid(stem), self.layout.tables[stem]
            there, inputs = self.file.cells(grid.sheet).rows, {grid.columns[id] for id in table.inputs}
            computed = set(grid.columns.values()) - inputs
            self._formula_rows[stem] = [
                row
                for row in grid.rows
                if self.every_row
                or not computed.isdisjoint(cells := there.get(row, {}))
                or any(str(cells[at].value).strip(" ") for at in inputs.intersection(cells))
            ]
        return self._formula_rows[stem]

    @cached_property
    def calculator(self) -> Calculator:
        """It has the layout's formulas and words, whatever the file has made of them, and the file's inputs."""
        file = self.file
        equations = [equation for standard in file.standards for equation in standard.equations]
        tables = {**file.excel_tables}
        for stem, table in self.layout.tables.items():
            if table.excel:
                tables[table.excel.lower()] = file.excel_table_as_laid_out(stem, self.headings)
        calculator = Calculator(lambda name: self.names.get(name) or file.span(name), tables, equations)
        for expected in self._placed:
            _enter(calculator, expected)
        for sheet in {expected.sheet for expected in self._placed}:
            for row, cells in file.cells(sheet).rows.items():
                for at, found in cells.items():
                    if row not in (column := calculator.column(sheet, at)).formulas:
                        column.setdefault(row, found.value)
        return calculator

    @cached_property
    def headings(self) -> dict[str, str]:
        """Of the tables' columns, by their names."""
        cells = (cell for cell in self.layout.cells if cell.anchor in self._table_of and cell.value)
        return {cell.anchor: str(cell.value) for cell in cells if (cell.at, cell.down, cell.right) == ("first", 0, 0)}

    def values(self, expected: Expected) -> list[Scalar]:
        if expected.formula is None:
            return [expected.value] * len(expected.rows)
        column = self.calculator.column(expected.sheet, expected.column)
        return [column[row] for row in expected.rows]

    def stamp(self, standard: Standard) -> Scalar:
        """Of the inputs as they are now."""
        return self.calculator.named(names.of_standard(standard, names.STAMP))

    @cached_property
    def _written(self) -> list[Expected]:
        found = []
        for study in self.studies:
            prefix = names.of_standard(study.standard, "")
            cells = (cell for cell in self.layout.cells if cell.kind.startswith("written"))
            placed = [expected for cell in cells if cell.anchor.startswith(prefix) for expected in self._place(cell)]
            found += [self._as_written(study, expected) for expected in placed]
        for expected in found:
            _enter(self.calculator, expected)
        return found

    @cached_property
    def _figures(self) -> dict[Standard, dict[str, float | str | None]]:
        return {study.standard: written.figures(study, self.layout.words, self.file.lang) for study in self.studies}

    def _as_written(self, study: Study, expected: Expected) -> Expected:
        """A written figure may differ in its last digits, since rows may have been sorted. Once the inputs have
        changed it may be any figure, but must give way to the word for out of date."""
        key, now = expected.kind.partition(" ")[2], self.stamp(study.standard)
        if key == "banner":
            return expected
        name = names.of_standard(study.standard, names.WRITTEN_STAMP)
        then = getattr(self.file.span(name) and self.file.named(name), "value", None)
        stale = not self.renew and not stamp.still_holds(then, now)
        found = None if self.renew else self.file.cells(expected.sheet).at(expected.rows[0], expected.column)
        held = found.value if found and found.formula is None else None
        if key == "stamp":
            value = held if stale and isinstance(held, float) else now if isinstance(now, float) else 0.0
            return expected._replace(value=value)
        figure = self._figures[study.standard].get(key)
        if isinstance(figure, str):
            # The label of a missing input may have been reworded since.
            lacks = self.layout.words["lacks"].partition("{")[0]
            agrees = stale or str(held or "").partition(lacks)[0] == figure.partition(lacks)[0]
            return expected._replace(value=str(held or "") if agrees and not self.renew else figure)
        template = expected.formula or None
        if template is not None and found and found.formula:
            before, _slot, after = template.partition(slot("figure"))
            typed = re.search(rf",{_NUMBER}{re.escape(after)}$", found.formula)
            if typed and (
                stale or (figure is not None and math.isclose(float(typed[1]), figure, rel_tol=1e-9, abs_tol=1e-9))
            ):
                return expected._replace(formula=before + typed[1].upper() + after)
        if template is None or figure is None or held == DASH:
            return expected._replace(formula=None, value=DASH)
        return expected._replace(formula=template.replace(slot("figure"), repr(figure).upper()))

    @cached_property
    def python_was_silent(self) -> bool:
        """Whether Start says that the last calculation had no answer from Python."""
        span = self.file.span(names.PYTHON_PROBE)
        found = self.file.named(names.PYTHON_PROBE) if span else None
        if span is None or found is None or not isinstance(found.value, str):
            return False
        column = self.calculator.column(span.sheet, span.column)
        return found.value != column[span.first] and literal(found.value) in column.formulas.get(span.first, "")

    def places(self) -> set[tuple[str, int, int]]:
        return {(cell.sheet, row, cell.column) for cell in self.cells for row in cell.rows}

    def additions(self) -> Iterator[tuple[str, int, int]]:
        """The cells on the sheets of results that are not ours."""
        sheets = self.outputs
        ours = {(cell.sheet, row, cell.column) for cell in self.cells if cell.sheet in sheets for row in cell.rows}
        for sheet in sheets:
            for row, cells in self.file.cells(sheet).rows.items():
                yield from ((sheet, row, column) for column in cells if (sheet, row, column) not in ours)


def confirm_headline(calculator: Calculator, study: Study) -> None:
    """Stored values come from the formulas, and `calc` from the model. A file in which they differ is not written."""
    stored, headline = calculator.named(name_of(study.standard.outline.headline)), study.calculate().headline
    if headline is not None and not (isinstance(stored, float) and math.isclose(stored, headline, abs_tol=1e-12)):
        message = _(
            "The workbook's formulas give {stored}, and the calculation {headline}, so it was not written. "
            "Report this study to cfp-xl's maintainers."
        )
        raise UnusableError("formulas_differ", message, stored=stored, headline=headline)


def _enter(calculator: Calculator, expected: Expected) -> None:
    column = calculator.column(expected.sheet, expected.column)
    if expected.formula is not None:
        column.formulas.update(dict.fromkeys(expected.rows, expected.formula))
        for row in expected.rows if expected.kind.startswith("written") else ():
            column.pop(row, None)
    elif expected.kind not in ("free", "example"):
        column.update(dict.fromkeys(expected.rows, None if expected.value == "" else expected.value))
