"""Drawing on a sheet through XlsxWriter, with exact values and with text that stays text."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import zip_longest
from math import ceil
from typing import Any, Literal, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_range
from xlsxwriter.worksheet import CellStringTuple, Worksheet

from cfp_xl.locale.text import width
from cfp_xl.model.equation import Equation
from cfp_xl.workbook import cell_xml, styles
from cfp_xl.workbook.cell_xml import Shown, Value, as_stored
from cfp_xl.workbook.engine.calculator import Calculator
from cfp_xl.workbook.engine.syntax import OWN_ROW
from cfp_xl.workbook.engine.values import Scalar
from cfp_xl.workbook.layout import LayoutCell, LayoutName, slot
from cfp_xl.workbook.spans import ExcelTable, Span, cell_name, column_letters
from cfp_xl.workbook.styles import Style

FOOTER = "&L&8&F · &A&R&8&P / &N"
_A4 = 9
_USUAL_WIDTH = 8.43
_SLOT = re.compile(slot(r"(column|row) ([\w.]+)"))


# XlsxWriter knows a cell by its class's name, and takes a chart's stored values from this one.
class Formula(NamedTuple):
    """`formula` may stand for a whole column's. `values` gives each row's, unless the one value is `given`."""

    formula: str
    format: Any
    values: Mapping[int, Scalar]
    row: int = 0
    given: Value | None = None

    def value_in(self, row: int) -> Value:
        return as_stored(self.values[row]) if self.given is None else self.given

    @property
    def value(self) -> Value:
        return self.value_in(self.row)


class Constant(NamedTuple):
    value: float | str | None
    format: Any


class _Sheet(Worksheet):  # type: ignore[misc]
    """XlsxWriter rounds to 16 digits, takes "#N/A" for an error and "<r>…</r>" for markup, and is slow on formulas."""

    def __init__(self) -> None:
        super().__init__()
        # Their heights, by numbers from 1, are a start, which Excel changes as their texts change.
        self.fitted_rows: set[int] = set()

    def _xml_start_tag_unencoded(self, tag: str, attributes: Sequence[tuple[str, object]] = ()) -> None:
        if tag == "row" and attributes[0][1] in self.fitted_rows:
            attributes = [pair for pair in attributes if pair[0] != "customHeight"]
        super()._xml_start_tag_unencoded(tag, attributes)

    def put(self, row: int, column: int, cell: Formula | Constant) -> None:
        self._check_dimensions(row, column)
        self.table[row][column] = cell

    def _calculate_spans(self) -> None:
        """They are optional."""

    def _write_cell(self, row: int, col: int, cell: Any) -> None:
        kind = type(cell)
        if kind is Formula:
            attribute, value = cell_xml.stored(cell.value_in(row))
            content = _formula_element(cell.formula).replace(OWN_ROW, str(row + 1)) + value
        elif kind is CellStringTuple:
            attribute, content = ' t="s"', f"<v>{cell.string}</v>"
        elif kind is Constant:
            attribute, content = ("", "") if cell.value is None else cell_xml.of(cell.value)
        else:
            super()._write_cell(row, col, cell)
            return
        start = f'<c r="{cell_name(row, col)}" s="{cell.format._get_xf_index() if cell.format else 0}"{attribute}'
        self.fh.write(f"{start}>{content}</c>" if content else f"{start}/>")


@lru_cache(1024)
def _formula_element(formula: str) -> str:
    return cell_xml.of(Shown(formula))[1]


class Shared:
    """What a workbook's sheets have in common: formats, names, Tables, and the engine that calculates them."""

    def __init__(self, workbook: Workbook) -> None:
        self.workbook, self._formats = workbook, dict[object, Any]()
        self.spans: dict[str, Span] = {}
        # The names, in lower case.
        self.taken: set[str] = set()
        self.tables: dict[str, ExcelTable] = {}
        self.equations: list[Equation] = []

    @cached_property
    def calculator(self) -> Calculator:
        return Calculator(self.spans.get, self.tables, self.equations)

    def format(self, style: Style, *, conditional: bool = False) -> Any:
        key = (conditional, frozenset(style.items()))
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(style)
        return self._formats[key]


class Canvas:
    """Rows and columns count from 0. `sheet` is XlsxWriter's, for everything that is not a cell.

    `cells` and `names` describe what is drawn, for the layout. A cell is part of it if it has an anchor: its own, or
    the sheet's.
    """

    def __init__(self, shared: Shared, name: str, colour: str | None) -> None:
        self._shared, self.workbook, self.formats, self.name = shared, shared.workbook, shared.format, name
        self.sheet: Any = self.workbook.add_worksheet(name, _Sheet)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(_A4)
        self.sheet.set_margins(0.5, 0.5, 0.6, 0.6)
        self.sheet.set_footer(FOOTER)
        self._widths: dict[int, float] = {}
        self.anchor: str | None = None
        self.cells: list[LayoutCell] = []
        self.names: dict[str, LayoutName] = {}
        if colour:
            self.sheet.set_tab_color(colour)

    def put(
        self,
        row: int,
        column: int,
        content: Shown | float | str | None,
        style: Style = styles.CELL,
        *,
        anchor: str | None = None,
        at: Literal["first", "last"] = "first",
        kind: str = "",
        template: str | None = None,
    ) -> None:
        """`anchor`, `at` and `kind` are as in `LayoutCell`. `template` is what the layout has for a written cell."""
        self._put(row, column, content, self.formats(style))
        if (anchor := anchor or self.anchor) and (content not in (None, "") or kind):
            span = self._shared.spans[anchor]
            formula = template if template is not None else content.formula if isinstance(content, Shown) else None
            value = None if isinstance(content, Shown) or template is not None or kind == "free" else content
            down = row - (span.first if at == "first" else span.last)
            if value is not None or formula is not None or kind == "free":
                self.cells.append(LayoutCell(anchor, at, down, column - span.column, formula or None, value, kind))

    def _put(self, row: int, column: int, content: Shown | float | str | None, format: Any) -> None:
        values = self._shared.calculator.column(self.name, column)
        if isinstance(content, Shown):
            formula = values.formulas[row] = self._filled(content.formula, row)
            self.sheet.put(row, column, Formula(formula, format, values, row, content.value))
        elif content is None or content == "":
            self.sheet.put(row, column, Constant(None, format))
        else:
            values[row] = content
            if isinstance(content, str) and not content.startswith("<r>"):
                self.sheet._write_string(row, column, content, format)
            else:
                self.sheet.put(row, column, Constant(content, format))

    def _filled(self, formula: str, row: int) -> str:
        def place(found: re.Match[str]) -> str:
            span = self._shared.spans[found[2]]
            return str(column_letters(span.column) if found[1] == "column" else span.first + 1)

        return _SLOT.sub(place, formula.replace(slot("above"), str(row))) if "⟦" in formula else formula

    def entries(self, column: int, rows: range, contents: Sequence[Shown | float | str | None], style: Style) -> None:
        """A column of data, which is no part of the layout. Rows past its end are blank."""
        format = self.formats(style)
        for row, content in zip_longest(rows, contents):
            self._put(row, column, content, format)

    def calculated(self, anchor: str, column: int, rows: range, formula: str, style: Style, kind: str = "") -> None:
        """The same formula in each row of the name `anchor`."""
        self.cells.append(
            LayoutCell(anchor, "each", 0, column - self._shared.spans[anchor].column, formula, None, kind)
        )
        format, values = self.formats(style), self._shared.calculator.column(self.name, column)
        if "⟦" in formula:
            self.entries(column, rows, [Shown(formula)] * len(rows), style)
            return
        values.formulas.update(dict.fromkeys(rows, formula))
        cell = Formula(formula, format, values)
        for row in rows:
            self.sheet.put(row, column, cell)

    def table(
        self,
        name: str,
        heading_row: int,
        last_row: int,
        columns: Mapping[str, str | None],
        looks: Sequence[Style | None] = (),
        *,
        filters: bool = True,
    ) -> None:
        """An Excel Table from the first column. `columns` has each heading's formula, and `looks` a new row's style."""
        options = {"name": name, "style": None, "banded_rows": False, "autofilter": filters}
        headings = [{"header": heading} for heading in columns]
        # Of one row at first, or XlsxWriter would note every cell, and write each formula itself.
        self.sheet.add_table(heading_row, 0, heading_row + 1, len(columns) - 1, options | {"columns": headings})
        table = self.sheet.tables[-1]
        assert table["name"] == name, f"XlsxWriter refused {name}"
        table["range"] = table["a_range"] = xl_range(heading_row, 0, last_row, len(columns) - 1)
        table["autofilter"] = table["range"] if filters else None
        for described, formula, look in zip_longest(table["columns"], columns.values(), looks):
            described["formula"] = formula or ""
            if look is not None:
                kept = {key: value for key, value in look.items() if key in ("num_format", "bg_color")}
                described["format"] = self.formats(kept, conditional=True)._get_dxf_index() if kept else None
        self._shared.tables[name.lower()] = ExcelTable(name, self.name, heading_row, last_row, 0, tuple(columns))

    def across(
        self, row: int, first: int, last: int, content: Shown | float | str | None, style: Style, kind: str = ""
    ) -> None:
        if last > first:
            self.sheet.merge_range(row, first, row, last, "", self.formats(style))
        self.put(row, first, content, style, kind=kind)

    def band(self, row: int, first: int, last: int, words: str, style: Style = styles.BAND) -> None:
        """Not merged, which would get in the way of inserting columns."""
        for column in range(first, last + 1):
            self.put(row, column, words if column == first else None, style)

    def title(self, words: str, note: str = "", row: int = 0) -> None:
        self.put(row, 0, words, styles.TITLE)
        self.sheet.set_row(row, 28)
        self.put(row + 1, 0, note, styles.NOTE)

    def link(
        self, row: int, column: int, to: Canvas, words: str, style: Style = styles.LINK, name: str | None = None
    ) -> None:
        """To a sheet's first cell, or to a name."""
        target = name or f"{quote_sheetname(to.name)}!A1"
        self.put(row, column, words, style)
        self.sheet.write_url(row, column, f"internal:{target}", self.formats(style), words)

    def fold(self, first: int, last: int) -> None:
        """Group some columns, and collapse them."""
        for column in range(first, last + 1):
            self.widen(column, 10, level=1, hidden=True)
        self.widen(last + 1, _USUAL_WIDTH, collapsed=True)

    def widths(self, *widths: float) -> None:
        for column, characters in enumerate(widths):
            self.widen(column, characters)

    def widen(self, column: int, to: float, **options: object) -> None:
        self._widths[column] = max(to, self._widths.get(column, 0))
        self.sheet.set_column(column, column, self._widths[column], None, options)

    def width(self, first: int, last: int) -> float:
        return sum(self._widths.get(column, _USUAL_WIDTH) for column in range(first, last + 1))

    def fit(self, row: int, *cells: tuple[str, int, int], size: float = 10, least: int = 1, level: int = 0) -> None:
        """Make a row high enough for each text, in its first to last column. Excel does not fit a merged cell."""
        lines = least
        for words, first, last in cells:
            room = (self.width(first, last) - 1.5) * 10 / size
            lines = max(lines, sum(max(1, ceil(width(line) / room)) for line in words.split("\n")))
        self.sheet.set_row(row, min(409, lines * size * 1.5 + 4), None, {"level": level})

    def where(self, first: int, left: int, last: int, right: int, formula: str, style: Style) -> None:
        """A conditional format, whose formula is written for the first cell."""
        format = self.formats(style, conditional=True)
        self.sheet.conditional_format(
            first, left, last, right, {"type": "formula", "criteria": f"={formula}", "format": format}
        )

    def reference(self, row: int, column: int, last_row: int | None = None) -> str:
        end = "" if last_row is None else f":${column_letters(column)}${last_row + 1}"
        return f"{quote_sheetname(self.name)}!${column_letters(column)}${row + 1}{end}"

    def define(self, name: str, row: int, column: int, last_row: int | None = None, *, checked: bool = True) -> None:
        """A name that is not `checked` is no part of the layout."""
        refused = self.workbook.define_name(name, f"={self.reference(row, column, last_row)}")
        # Excel ignores case, and would offer to repair a file with two such names.
        assert not refused and name.lower() not in self._shared.taken, name
        self._shared.taken.add(name.lower())
        span = self._shared.spans[name] = Span(self.name, column, row, row if last_row is None else last_row)
        if checked:
            self.names[name] = LayoutName(self.name, column, row, span.last, self.anchor)

    def one_page_wide(self, *, landscape: bool = False, pages_tall: int = 0) -> None:
        if landscape:
            self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, pages_tall)
