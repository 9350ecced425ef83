"""A comparison of years as a workbook: a sheet for each section, with native charts beside its tables."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from itertools import count
from typing import Any

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import width
from cfp_xl.model.expr import DASH
from cfp_xl.report.batch.paths import NOT_A_STUDY
from cfp_xl.report.blocks import Chart, Paragraph, pieces
from cfp_xl.report.word.runs import writable
from cfp_xl.report.years import chapter
from cfp_xl.report.years.content import Content, Figures, Listing, Section
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import WellFormedWorkbook
from cfp_xl.workbook.canvas import Shared
from cfp_xl.workbook.styles import Style

# In characters, and the chart's in pixels.
_PAGE, _NARROWEST, _WIDEST, _CHART = 112, 13, 96, 760
_ROW_PIXELS, _LONGEST_TAB, _FEW_ROWS = 20, 27, 20
_PROSE = {
    "KeyResult": styles.PROSE | {"bold": True, "bg_color": styles.PALE, "font_color": styles.INK},
    "Notice": styles.PROSE | {"bg_color": "#FDECEA", "font_color": "#9C0006"},
    "Note": styles.PROSE | styles.NOTE,
}
_FONT = {"name": styles.FONT["font_name"], "size": 9, "color": styles.GREY}


def _number_format(figures: Figures) -> str:
    code = "#,##0" + f".{'0' * figures.digits}" * (figures.digits > 0) + "%" * figures.percent
    return f"+{code};-{code};{code}" if figures.signed or figures.percent else code


def _widths(section: Section) -> list[float]:
    """Wide enough for the cells, and together as wide as the page."""
    needed: dict[int, int] = dict.fromkeys(range(2), _NARROWEST)
    for listing in (item for item in section.items if isinstance(item, Listing)):
        for index in range(len(listing.headings)):
            longest = max((width(cell) + 4 for row in listing.rows if isinstance(cell := row[index], str)), default=0)
            needed[index] = max(needed.get(index, _NARROWEST), min(longest, _WIDEST))
    spare = max(0, _PAGE - sum(needed.values())) / len(needed)
    return [least + spare for least in needed.values()]


def _height(text: str, room: float) -> float:
    return 6 + 15 * sum(-(-width(line) * 1.12 // room) or 1 for line in text.split("\n"))


class _Book:
    def __init__(self, book: Any, content: Content) -> None:
        self._book, self._content = book, content
        self._shared = Shared(book)
        self._tabs: set[str] = set()
        # The charts' figures, which go on the last sheet.
        self._charted: list[tuple[int, Chart]] = []
        self._data, self._data_row = content.say("图表数据 | Chart data"), 0

    def _format(self, style: Style) -> Any:
        return self._shared.format(styles.FONT | style)

    def _sheet(self, name: str) -> Any:
        tab = stem = re.sub(r"[\[\]:*?/\\']", " ", name)[:_LONGEST_TAB]
        repeats = count(2)
        while tab in self._tabs:
            tab = f"{stem} {next(repeats)}"
        self._tabs.add(tab)
        sheet = self._book.add_worksheet(tab)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_header("&R" + chapter.mark(self._content))
        return sheet

    def _prose(self, sheet: Any, row: int, widths: list[float], text: str, style: Style) -> int:
        sheet.merge_range(row, 0, row, len(widths) - 1, "", self._format(style))
        sheet.write_string(row, 0, writable(text), self._format(style))
        sheet.set_row(row, _height(text, sum(widths)))
        return row + 1

    def _listing(self, sheet: Any, top: int, widths: list[float], listing: Listing) -> int:
        sheet.write_string(top, 0, listing.caption, self._format(styles.SECTION))
        sheet.set_row(top, 26)
        for column, heading in enumerate(listing.headings):
            sheet.write_string(top + 1, column, writable(heading), self._format(styles.HEADING))
        sheet.set_row(top + 1, max(map(_height, listing.headings, widths)))
        first, last = top + 2, top + 1 + len(listing.rows)
        for row, cells in enumerate(listing.rows, first):
            is_total = listing.summed and row == last
            look: Style = {"bold": True, "bg_color": styles.PALE} if is_total else {}
            addresses = [xl_rowcol_to_cell(row, column) for column in range(len(cells))]
            for column, cell in enumerate(cells):
                if cell is None or isinstance(cell, str):
                    side = {"align": "right"} if cell is None else {"indent": 1}
                    sheet.write_string(row, column, writable(cell or DASH), self._format(styles.WORDS | side | look))
                    continue
                figures = listing.figures[column]
                style = self._format(styles.CELL | {"num_format": _number_format(figures)} | look)
                formula = figures.formula and figures.formula.format(*addresses)
                if is_total and row > first:
                    formula = f"SUM({xl_range(first, column, last - 1, column)})"
                if formula:
                    sheet.write_formula(row, column, f"={formula}", style, cell)
                else:
                    sheet.write_number(row, column, cell, style)
            sheet.set_row(
                row,
                max(
                    _height(cell, room - 2) if isinstance(cell, str) else 21
                    for cell, room in zip(cells, widths, strict=False)
                ),
            )
        if len(listing.rows) > _FEW_ROWS:
            sheet.autofilter(top + 1, 0, last, len(listing.headings) - 1)
        return (self._prose(sheet, last + 1, widths, listing.note, _PROSE["Note"]) if listing.note else last + 1) + 1

    def _chart(self, sheet: Any, row: int, chart: Chart) -> int:
        top, size = self._data_row + 1, len(chart.categories)
        self._charted.append((top, chart))
        self._data_row = top + size + 2
        kind = {"type": "column" if chart.upright else "bar"} | ({"subtype": "stacked"} if chart.stacked else {})
        drawn = self._book.add_chart(kind)
        labels = {"value": True, "num_format": chart.number_format, "font": _FONT}
        for column, series in enumerate(chart.series, 1):
            drawn.add_series(
                {
                    "name": [self._data, top, column],
                    "categories": [self._data, top + 1, 0, top + size, 0],
                    "values": [self._data, top + 1, column, top + size, column],
                    "fill": {"none": True} if series.colour is None else {"color": f"#{series.colour}"},
                    "gap": 60,
                    **({} if chart.stacked else {"data_labels": labels}),
                }
            )
        values = [value for series in chart.series for value in series.values if value is not None]
        # Bars that carry their figures start at zero, which Excel would not always choose.
        low, high = chart.limits if chart.stacked else (0 if min(values) >= 0 else None, 0 if max(values) < 0 else None)
        ends = {"min": low, "max": high}
        lines = {"visible": True, "line": {"color": styles.PALE}}
        value_axis = {
            "name": chart.unit,
            "name_font": _FONT | {"bold": False},
            "num_font": _FONT,
            "major_gridlines": lines,
        } | ends
        category_axis = {"num_font": _FONT, "label_position": "low", "reverse": not chart.upright}
        drawn.set_x_axis(category_axis if chart.upright else value_axis)
        drawn.set_y_axis(value_axis if chart.upright else category_axis)
        drawn.set_title({"name": writable(chart.caption), "name_font": _FONT | {"size": 11, "color": styles.INK}})
        drawn.set_legend({"position": "bottom", "font": _FONT} if chart.has_legend else {"none": True})
        height = 320 if chart.upright else (190 + size * 44 if chart.has_legend else 130 + size * 26)
        drawn.set_size({"width": _CHART, "height": height})
        sheet.insert_chart(row, 0, drawn, {"description": chart.caption, "object_position": 2})
        return row + height // _ROW_PIXELS + 2

    def section(self, section: Section) -> None:
        sheet, widths = self._sheet(section.tab), _widths(section)
        for column, room in enumerate(widths):
            sheet.set_column(column, column, room)
        sheet.write_string(0, 0, writable(section.title), self._format(styles.TITLE))
        sheet.set_row(0, 30)
        about = f"{chapter.subtitle(self._content)} · {chapter.mark(self._content)}"
        sheet.write_string(1, 0, writable(about), self._format(styles.NOTE))
        row = 3
        # A chart below a long table would never be seen.
        is_long = any(isinstance(item, Listing) and len(item.rows) > _FEW_ROWS for item in section.items)
        for item in sorted(section.items, key=lambda item: is_long and isinstance(item, Listing)):
            if isinstance(item, Paragraph):
                row = self._prose(sheet, row, widths, "".join(pieces(item.words)), _PROSE.get(item.style, styles.PROSE))
            else:
                row = (
                    self._chart(sheet, row, item)
                    if isinstance(item, Chart)
                    else self._listing(sheet, row, widths, item)
                )

    def chart_data(self) -> None:
        sheet = self._sheet(self._data)
        sheet.set_column(0, 0, 44)
        sheet.set_column(1, 6, 16)
        for top, chart in self._charted:
            sheet.write_string(top - 1, 0, writable(chart.caption), self._format(styles.SECTION))
            for row, label in enumerate((chart.unit, *chart.categories), top):
                sheet.write_string(
                    row, 0, writable(label), self._format(styles.HEADING if row == top else styles.WORDS)
                )
                sheet.set_row(row, _height(label, 44))
            for column, series in enumerate(chart.series, 1):
                sheet.write_string(top, column, writable(series.name), self._format(styles.HEADING))
                style = self._format(styles.CELL | {"num_format": chart.number_format})
                sheet.write_column(top + 1, column, series.values, style)


def to_bytes(content: Content, fingerprints: Mapping[str, str]) -> bytes:
    file = io.BytesIO()
    with WellFormedWorkbook(file, {"in_memory": True}) as book:
        book.set_properties(
            {"title": content.say(chapter.TITLE), "category": NOT_A_STUDY, "comments": f"cfp-xl {VERSION}"}
        )
        written, files = _Book(book, content), content.files(fingerprints)
        edition = Paragraph(content.say(content.years.standard.edition), "Note")
        for section in (*content.sections(), Section(files.caption, content.say("文件 | Files"), [files, edition])):
            written.section(section)
        written.chart_data()
    return file.getvalue()
