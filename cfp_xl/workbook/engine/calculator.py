"""Calculating a workbook's cells, each once and only when it is asked for."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.model.cells import CellError
from cfp_xl.model.equation import Equation
from cfp_xl.workbook.engine.functions import OF_RANGES, SCALAR, TESTS
from cfp_xl.workbook.engine.syntax import OWN_ROW, Node, parse
from cfp_xl.workbook.engine.values import FormulaError, Range, Scalar, checked, number, truth
from cfp_xl.workbook.spans import ExcelTable, Span, column_number

# A part of a formula, as a function of the row that the formula stands in.
Code: TypeAlias = Callable[[int], Any]

_CONSTANTS: dict[str, Callable[[str], Scalar]] = {"text": str, "number": float}
_FAILURES = (FormulaError, ArithmeticError, ValueError, AttributeError)
_CORNER = re.compile(rf"([A-Z]+)\$?([0-9]+|{OWN_ROW})")
_IN_BRACKETS = re.compile(r"\[([^\[\]]*)\]")
# A total waits for a chain of some fifty cells, each with its nested IFs.
_DEEPEST_CALL = 20_000
# A range that is longer than any table runs to the foot of its sheet, and is read only as far as that is filled.
_LONG_RANGE = MOST_ROWS + 1000


def _error_of(failure: Exception) -> CellError:
    if isinstance(failure, FormulaError):
        return failure.value
    return CellError("#DIV/0!" if isinstance(failure, ZeroDivisionError) else "#VALUE!")


def _attempt(code: Code, row: int) -> Any:
    try:
        return code(row)
    except _FAILURES as failure:
        return _error_of(failure)


class SheetColumn(dict[int, Scalar]):
    """Values by row. `formulas` has those that are yet to be calculated."""

    def __init__(self, compile: Callable[[str], Code]) -> None:
        self.formulas: dict[int, str] = {}
        self._compile, self._compiled = compile, dict[str, Code]()

    def __missing__(self, row: int) -> Scalar:
        if (formula := self.formulas.get(row)) is None:
            return None
        if formula not in self._compiled:
            self._compiled[formula] = self._compile(formula)
        # What a circular reference would read.
        self[row] = CellError("#REF!")
        value: Scalar = _attempt(self._compiled[formula], row)
        if type(value) is float and not math.isfinite(value):
            value = CellError("#NUM!")
        value = self[row] = 0.0 if value is None else value
        return value


@dataclass(frozen=True)
class _Area:
    """`rows` is None for the formula's own row."""

    sheet: str
    columns: range
    rows: range | None


class Calculator:
    """Fill in each `column`'s values and formulas, then read it. Rows and columns count from 0."""

    def __init__(
        self, span: Callable[[str], Span | None], tables: Mapping[str, ExcelTable], equations: Iterable[Equation]
    ) -> None:
        self._span, self._tables = span, tables
        self._equations = {equation.name: equation for equation in equations}
        self._sheets: dict[str, dict[int, SheetColumn]] = {}
        self._ranges: dict[_Area, Range] = {}
        self._references: dict[tuple[Node, str, bool], Code] = {}
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _DEEPEST_CALL))

    def column(self, sheet: str, column: int) -> SheetColumn:
        columns = self._sheets.setdefault(sheet, {})
        if column not in columns:
            columns[column] = SheetColumn(lambda formula: self._code(parse(formula), (sheet, column)))
        return columns[column]

    def named(self, name: str) -> Scalar:
        span = self._span(name)
        return CellError("#NAME?") if span is None else self.column(span.sheet, span.column)[span.first]

    def evaluate(self, formula: str) -> Scalar:
        """Of a formula that refers only to names and tables."""
        value: Scalar = _attempt(self._code(parse(formula), ("", 0)), 0)
        return value

    def _area(self, node: Node, sheet: str) -> _Area | None:
        if node.kind == "name" and (span := self._span(node.text)):
            return _Area(span.sheet, range(span.column, span.column + 1), range(span.first, span.last + 1))
        if node.kind == "cells":
            corners = _CORNER.findall(node.text)
            (left, top), (right, bottom) = corners[0], corners[-1]
            columns = range(column_number(left), column_number(right) + 1)
            return _Area(sheet, columns, None if top == OWN_ROW else range(int(top) - 1, int(bottom)))
        if node.kind == "table" and (table := self._tables.get(node.text.partition("[")[0].lower())):
            parts = _IN_BRACKETS.findall(node.text)
            places = [table.column(part) for part in parts if not part.startswith("#")]
            if places[0] is None or places[-1] is None:
                return None
            rows = {
                "#This Row": None,
                "#Headers": range(table.heading_row, table.heading_row + 1),
                "#All": range(table.heading_row, table.last_row + 1),
            }
            return _Area(table.sheet, range(places[0], places[-1] + 1), rows.get(parts[0], table.rows))
        return None

    def _range(self, area: _Area) -> Range:
        if area not in self._ranges:
            assert area.rows is not None
            columns, rows = [self.column(area.sheet, column) for column in area.columns], area.rows
            if len(rows) > _LONG_RANGE:
                last = max(max((*column, *column.formulas), default=0) for column in columns)
                rows = rows[: max(2, last + 2 - rows.start)]
            self._ranges[area] = Range(columns, rows, area.columns.start)
        return self._ranges[area]

    def _reference(self, node: Node, sheet: str, whole: bool) -> Code:
        if (area := self._area(node, sheet)) is None:
            return lambda row: CellError("#REF!")
        columns = [self.column(area.sheet, column) for column in area.columns]
        if area.rows is None:
            if len(columns) == 1:
                return columns[0].__getitem__
            return lambda row: Range(columns, range(row, row + 1), area.columns.start)
        if len(columns) == len(area.rows) == 1 and not (whole and node.kind == "table"):
            column, first = columns[0], area.rows.start
            return lambda row: column[first]
        cells = self._range(area)
        return lambda row: cells

    def _code(self, node: Node, place: tuple[str, int], arrays: bool = False, whole: bool = False) -> Code:
        """With `arrays`, operators run over ranges. With `whole`, a table's column stays a range, however short."""
        if node.kind in _CONSTANTS or node.text in ("TRUE", "FALSE"):
            constant = _CONSTANTS.get(node.kind, "TRUE".__eq__)(node.text)
            return lambda row: constant
        if node.kind == "list":
            items = Range([dict(enumerate(child.text for child in node.children))], range(len(node.children)))
            return lambda row: items
        if node.kind in ("name", "cells", "table"):
            key = (node, place[0], whole)
            if key not in self._references:
                self._references[key] = self._reference(*key)
            return self._references[key]
        if node.text in ("ROW", "COLUMN"):
            return self._position(node, place, arrays)
        arrays = arrays or node.text == "SUMPRODUCT" or "list" in [child.kind for child in node.children]
        if node.text == "IF":
            return _either([partial(self._code, child, place, arrays) for child in node.children])
        parts = [self._code(child, place, arrays, node.text in OF_RANGES) for child in node.children]
        if node.text in SCALAR:
            return _over_arrays(SCALAR[node.text], parts) if arrays else _call(SCALAR[node.text], parts)
        if test := TESTS.get(node.text):
            return lambda row: test(_attempt(parts[0], row))
        if function := OF_RANGES.get(node.text):
            return lambda row: function(*[_attempt(part, row) for part in parts])
        if node.text == "IFERROR":
            return lambda row: parts[1](row) if type(value := _attempt(parts[0], row)) is CellError else value
        if node.text == "CHOOSE":
            return lambda row: _chosen(parts, number(parts[0](row)))(row)
        return _call(_served(self._equations[node.text]), parts)

    def _position(self, node: Node, place: tuple[str, int], arrays: bool) -> Code:
        if not node.children:
            return (lambda row: row + 1.0) if node.text == "ROW" else (lambda row: place[1] + 1.0)
        of = node.children[0]
        area = self._area(of.children[0] if of.text == "INDEX" else of, place[0])
        if area is None or area.rows is None:
            return lambda row: CellError("#REF!")
        if not arrays:
            first = (area.rows if node.text == "ROW" else area.columns).start + 1.0
            return lambda row: first
        counted = self._range(area).rows if node.text == "ROW" else area.columns
        numbers = np.array([at + 1.0 for at in counted], object).reshape((-1, 1) if node.text == "ROW" else (1, -1))
        return lambda row: numbers


def _call(function: Callable[..., Any], parts: list[Code]) -> Code:
    if len(parts) == 2:
        left, right = parts
        return lambda row: function(left(row), right(row))
    return lambda row: function(*[part(row) for part in parts])


def _over_arrays(function: Callable[..., Any], parts: list[Code]) -> Code:
    on_each = np.frompyfunc(function, len(parts), 1)

    def code(row: int) -> Any:
        values = [part(row) for part in parts]
        return on_each(*(value.array if type(value) is Range else np.array(value, object) for value in values))

    return code


def _either(compilers: list[Callable[[], Code]]) -> Code:
    """IF. A branch is compiled when it is first taken, since an empty table's never are."""
    condition, branches = compilers[0](), dict[bool, Code]()

    def code(row: int) -> Any:
        if (holds := truth(condition(row))) not in branches:
            branches[holds] = compilers[1 if holds else 2]()
        return branches[holds](row)

    return code


def _chosen(parts: list[Code], index: float) -> Code:
    if not 1 <= index < len(parts):
        raise FormulaError
    return parts[int(index)]


def _served(equation: Equation) -> Callable[..., float]:
    """As `cfp_xl.udf` answers a call with single numbers."""

    def call(*values: Any) -> float:
        for value, argument in zip(map(checked, values), equation.arguments, strict=False):
            if type(value) is not float or value not in argument.quantity.domain:
                raise FormulaError
        with np.errstate(all="ignore"):
            return float(equation.body(*values))

    return call
