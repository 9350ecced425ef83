"""Drawing on a sheet through XlsxWriter, with exact values and with text that stays text."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_col_to_name, xl_rowcol_to_cell, xl_rowcol_to_cell_fast
from xlsxwriter.worksheet import Worksheet

from cfp_xl.locale.text import width
from cfp_xl.workbook import cell_xml, styles
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.styles import Style

_A4 = 9
_USUAL_WIDTH = 8.43


@dataclass(frozen=True)
class Shown:
    """A formula, and the value that it gives."""

    formula: str
    value: Value


# XlsxWriter knows a cell by its class's name, and takes a chart's stored values from this one.
class Formula(NamedTuple):
    formula: str
    value: Value
    format: Any


class Constant(NamedTuple):
    value: float | str
    format: Any


class _Sheet(Worksheet):  # type: ignore[misc]
    """XlsxWriter rounds to 16 digits, takes "#N/A" for an error and "<r>…</r>" for markup, and is slow on formulas."""

    def put(self, row: int, column: int, cell: Formula | Constant) -> None:
        self._check_dimensions(row, column)
        self.table[row][column] = cell

    def _write_cell(self, row: int, col: int, cell: Any) -> None:
        if type(cell) is Formula:
            kind, value = cell_xml.stored(cell.value)
            value = f"<f>{cell_xml.escaped(cell.formula)}</f>{value}"
        elif type(cell) is Constant:
            kind, value = cell_xml.constant(cell.value)
        else:
            super()._write_cell(row, col, cell)
            return
        self.fh.write(f'<c r="{xl_rowcol_to_cell_fast(row, col)}" s="{cell.format._get_xf_index()}"{kind}>{value}</c>')


class Formats:
    def __init__(self, workbook: Workbook) -> None:
        self._workbook, self._made = workbook, dict[object, Any]()

    def __call__(self, style: Style, *, conditional: bool = False) -> Any:
        key = (conditional, *sorted(style.items()))
        if key not in self._made:
            self._made[key] = self._workbook.add_format(style)
        return self._made[key]


class Canvas:
    """Rows and columns count from 0. `sheet` is XlsxWriter's, for everything that is not a cell."""

    def __init__(self, workbook: Workbook, formats: Formats, name: str, colour: str | None) -> None:
        self.workbook, self.formats, self.name = workbook, formats, name
        self.sheet: Any = workbook.add_worksheet(name, _Sheet)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(_A4)
        self.sheet.set_margins(0.5, 0.5, 0.6, 0.6)
        self.sheet.set_footer("&L&8&F · &A&R&8&P / &N")
        self._widths: dict[int, float] = {}
        # What the cells hold, by row and column; the names of single cells; and the cells whose values Python wrote.
        self.contents: dict[tuple[int, int], Shown | float | str] = {}
        self.names: dict[tuple[int, int], str] = {}
        self.written: set[tuple[int, int]] = set()
        if colour:
            self.sheet.set_tab_color(colour)

    def put(self, row: int, column: int, content: Shown | float | str | None, style: Style = styles.CELL) -> None:
        self.put_formatted(row, column, content, self.formats(style))
        if content is not None:
            self.contents[row, column] = content

    def put_formatted(self, row: int, column: int, content: Shown | float | str | None, format: Any) -> None:
        if isinstance(content, Shown):
            self.sheet.put(row, column, Formula(content.formula, content.value, format))
        elif content is None or content == "":
            self.sheet.write_blank(row, column, None, format)
        elif isinstance(content, str) and not content.startswith("<r>"):
            self.sheet.write_string(row, column, content, format)
        else:
            self.sheet.put(row, column, Constant(content, format))

    def across(self, row: int, first: int, last: int, content: Shown | float | str | None, style: Style) -> None:
        if last > first:
            self.sheet.merge_range(row, first, row, last, "", self.formats(style))
        self.put(row, first, content, style)

    def band(self, row: int, first: int, last: int, words: str, style: Style = styles.BAND) -> None:
        """Not merged, which would get in the way of inserting columns."""
        for column in range(first, last + 1):
            self.put(row, column, words if column == first else None, style)

    def title(self, words: str, note: str = "", row: int = 0) -> None:
        self.put(row, 0, words, styles.TITLE)
        self.sheet.set_row(row, 28)
        self.put(row + 1, 0, note, styles.NOTE)

    def link(self, row: int, column: int, to: Canvas, words: str, style: Style = styles.LINK) -> None:
        self.sheet.write_url(row, column, f"internal:{quote_sheetname(to.name)}!A1", self.formats(style), words)

    def widths(self, *widths: float) -> None:
        for column, one in enumerate(widths):
            self.widen(column, one)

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
        end = "" if last_row is None else f":${xl_col_to_name(column)}${last_row + 1}"
        return f"{quote_sheetname(self.name)}!{xl_rowcol_to_cell(row, column, True, True)}{end}"

    def define(self, name: str, row: int, column: int, last_row: int | None = None) -> None:
        refused = self.workbook.define_name(name, f"={self.reference(row, column, last_row)}")
        assert not refused, name
        if last_row is None:
            self.names[row, column] = name

    def one_page_wide(self, *, landscape: bool = False, pages_tall: int = 0) -> None:
        if landscape:
            self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, pages_tall)

    def lock(self) -> None:
        """Without a password: it guards against slips, and hides nothing."""
        self.sheet.protect("", {"format_columns": True, "format_rows": True, "autofilter": True})
