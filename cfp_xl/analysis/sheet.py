"""The analysis as a sheet in a copy of the workbook. Its figures are values, struck through when out of date."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from cfp_xl.analysis import listings, staleness
from cfp_xl.analysis.analysis import Analysis
from cfp_xl.analysis.charts import MOST_BARS, Charts
from cfp_xl.analysis.listings import Entry, Figure, Link, Listing
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.formula import literal
from cfp_xl.workbook import graft, names, stamp, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.located import Located

_TITLE = Text.of("不确定性 | Uncertainty")
_STALE = _(
    "Out of date: the inputs have changed since the figures and charts below were made. Press Uncertainty again."
)
_WIDTHS = (46, *[12] * 6, 15, 24)
_LAST = len(_WIDTHS) - 1
_BANNER, _WORKINGS = 2, _LAST + 2
_CHART_ROWS, _ROW_HEIGHT = 13, 18
# What fits on a page, in points, once the sheet is shrunk to its width.
_PAGE = 1300
# Excel takes no more links on a sheet than 65,530.
_MOST_LINKS = 60_000


def added_to(file: Located, analysis: Analysis, lang: Lang | None = None) -> bytes:
    """The sheet of an earlier run for the same standard is replaced."""
    lang, standard = lang or file.lang, analysis.standard
    name = (f"{standard.tag[lang]} " if len(file.standards) > 1 else "") + _TITLE[lang]

    def draw(book: Book, canvas: Canvas) -> None:
        book.lang = lang
        _Page(book, canvas, analysis, file).draw()

    return graft.add_sheet(file, Text(name, name), f"uncertainty_{standard.id}", draw)


class _Page:
    def __init__(self, book: Book, canvas: Canvas, analysis: Analysis, file: Located) -> None:
        self._file = file
        self._book, self._canvas, self._analysis = book, canvas, analysis
        self._row, self._links = 0, 0
        self._breaks = [0]

    def draw(self) -> None:
        book, canvas, analysis = self._book, self._canvas, self._analysis
        canvas.widths(*_WIDTHS, 3, 44, *[12] * 4)
        canvas.title(
            book.both(_("Uncertainty, sensitivity and scenarios"), "  "),
            book.say(analysis.standard.edition),
        )
        current, free = self._stamp()
        charts = Charts(book, canvas, analysis, current, free, _WORKINGS)
        self._row = _BANNER + 1
        self._prose(Text(analysis.study.caption, analysis.study.caption), {"font_size": 11})
        self._prose(listings.run_line(analysis))
        for finding in analysis.problems:
            words = Text.of(
                "[{level}] {message} | [{level}] {message}", level=LEVELS[finding.level], message=finding.message
            )
            self._prose(words, styles.LEVELS[finding.level])
        for remark in listings.remarks(analysis):
            self._prose(remark)
        first = self._row
        inputs = listings.sensitivity(analysis)
        if analysis.headline is not None:
            spread = (charts.histogram(), charts.stages())
            self._section(listings.intervals(analysis), *spread, bold_first=True, side_by_side=True)
            self._section(listings.bases(analysis))
            self._section(replace(inputs, lines=inputs.lines[:MOST_BARS]), charts.shares(), charts.tornado())
            self._section(listings.methods(analysis), charts.methods())
            self._section(listings.scenarios(analysis), charts.scenarios())
            self._section(listings.changes(analysis))
        self._section(listings.grades(analysis), charts.grades())
        self._section(replace(inputs, title=Text.of("其余输入 | The other inputs"), lines=inputs.lines[MOST_BARS:]))
        canvas.where(first, 0, self._row, _LAST, f"NOT({current})", {"font_color": "#A6A6A6", "font_strikeout": True})
        canvas.sheet.freeze_panes(_BANNER + 1, 0)
        canvas.sheet.repeat_rows(_BANNER)
        canvas.sheet.print_area(0, 0, self._row, _LAST)
        canvas.sheet.set_h_pagebreaks(self._breaks[1:])
        canvas.one_page_wide()

    def _stamp(self) -> tuple[str, int]:
        """Gives the cell that is true while the sheet is current, and the first free row below its workings."""
        book, canvas, analysis = self._book, self._canvas, self._analysis
        conditions = list(staleness.conditions(analysis.standard, self._file, analysis.result.evaluation))
        top = _BANNER + 1
        canvas.put(top, _WORKINGS, book.say("输入与写入时相同 | The inputs are unchanged"), styles.WORKING_HEADING)
        for row, condition in enumerate(conditions, top + 2):
            canvas.put(row, _WORKINGS, Shown(f"IF({condition},1,0)", 1.0), styles.WORKING)
        cells = f"{xl_rowcol_to_cell(top + 2, _WORKINGS)}:{xl_rowcol_to_cell(top + 1 + len(conditions), _WORKINGS)}"
        canvas.put(top + 1, _WORKINGS, Shown(f"IF(COUNTIF({cells},1)={len(conditions)},1,0)", 1.0), styles.WORKING)
        current = xl_rowcol_to_cell(top + 1, _WORKINGS, True, True) + "=1"
        words = book.say(stamp.CURRENT)
        banner = Shown(f"IF({current},{literal(words)},{book.quote(_STALE)})", words)
        canvas.across(_BANNER, 0, _LAST, banner, styles.CELL | styles.LEVELS[Level.OK] | {"bold": True})
        canvas.sheet.set_row(_BANNER, 22)
        canvas.where(_BANNER, 0, _BANNER, _LAST, f"NOT({current})", styles.LEVELS[Level.ERROR])
        canvas.define(names.of_standard(analysis.standard, "uncertainty.banner"), _BANNER, 0)
        canvas.define(names.of_standard(analysis.standard, "uncertainty.current"), top + 1, _WORKINGS)
        return current, top + len(conditions) + 3

    def _prose(self, text: Text, style: styles.Style = styles.NOTE) -> None:
        words = self._book.say(text)
        self._canvas.across(self._row, 0, _LAST, words, styles.PROSE | style)
        self._canvas.fit(self._row, (words, 0, _LAST), size=style.get("font_size", 10))
        self._row += 1

    def _section(self, listing: Listing, *charts: Any, bold_first: bool = False, side_by_side: bool = False) -> None:
        if not listing.lines:
            return
        book, canvas, charts = self._book, self._canvas, tuple(chart for chart in charts if chart is not None)
        # A long list follows its chart, and a short one leads it.
        leads = len(listing.lines) <= 2 * MOST_BARS
        bands = [charts] if side_by_side and charts else [(chart,) for chart in charts]
        rows = 4 + len(listing.lines) * leads + _CHART_ROWS * len(bands)
        if (self._row - self._breaks[-1] + rows) * (_ROW_HEIGHT + 1) > _PAGE:
            self._breaks.append(self._row + 1)
        canvas.put(self._row + 1, 0, book.both(listing.title, "  "), styles.SECTION)
        self._row += 2
        for band in () if leads else bands:
            self._place(band)
        # A link takes the wide last columns' room wherever its table ends.
        short = len(listing.headings) <= _LAST and isinstance(listing.lines[0][-1], Link)
        book.headings(canvas, self._row, listing.headings)
        if short:
            index = len(listing.headings) - 1
            canvas.across(self._row, index, index + 1, book.both(listing.headings[-1]), styles.HEADING)
        for number, line in enumerate(listing.lines):
            self._row += 1
            style = styles.CELL | {"font_size": 9, "shrink": True, "bold": bold_first and number == 0}
            canvas.sheet.set_row(self._row, _ROW_HEIGHT)
            if short:
                canvas.across(self._row, len(line) - 1, len(line), None, style)
            for column, entry in enumerate(line):
                self._entry(column, entry, style | ({"align": "center"} if column else {}))
        self._row += 1
        for band in bands if leads else ():
            self._place(band)

    def _entry(self, column: int, entry: Entry, style: styles.Style) -> None:
        canvas, row = self._canvas, self._row
        if isinstance(entry, Figure):
            digits = styles.decimals(entry.digits)
            canvas.put(
                row, column, entry.value, style | digits | {"num_format": digits["num_format"] + "%" * entry.percent}
            )
        elif isinstance(entry, Link) and entry.cell and self._links < _MOST_LINKS:
            self._links += 1
            sheet, _separator, cell = entry.cell.rpartition("!")
            format = canvas.formats(style | styles.LINK)
            canvas.sheet.write_url(row, column, f"internal:{quote_sheetname(sheet)}!{cell}", format, entry.cell)
        else:
            canvas.put(row, column, self._book.say(entry) if isinstance(entry, Text) else str(entry or ""), style)

    def _place(self, charts: tuple[Any, ...]) -> None:
        sheet = self._canvas.sheet
        for row in range(self._row, self._row + _CHART_ROWS):
            sheet.set_row(row, _ROW_HEIGHT)
        room = sum(width * 7 + 5 for width in _WIDTHS) // len(charts)
        for index, chart in enumerate(charts):
            chart.set_size({"width": room - 8, "height": _CHART_ROWS * _ROW_HEIGHT * 4 // 3 - 12})
            sheet.insert_chart(self._row, 0, chart, {"x_offset": index * room, "y_offset": 8})
        self._row += _CHART_ROWS
