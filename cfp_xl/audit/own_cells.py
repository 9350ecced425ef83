"""The cells that no layout has, whose values cfp-xl cannot work out: the user's own, and those of an added sheet."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from cfp_xl.locale.text import LANGS
from cfp_xl.workbook import extras, stamp
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.patch import Patch
from cfp_xl.workbook.sheet_xml import Found
from cfp_xl.workbook.spans import Span, address

Own = tuple[tuple[str, int, int], Found]
_ONE_CELL = re.compile(r"(?:'((?:[^']|'')+)'!|([\w.]+)!|(?<![\w.:$!]))\$?[A-Z]{1,3}\$?([0-9]+)(?![\w.:(])")
_TEXT = re.compile(r'"((?:[^"]|"")*)"')


def of(expectation: Expectation) -> Iterator[Own]:
    """On their own sheets, in their own columns, among the inputs, and added to ours."""
    file = expectation.file
    ours = extras.our_sheets(file)
    drawn = expectation.places()
    # A Trace or Uncertainty sheet is wholly ours.
    mixed = {sheet for sheet, _row, _column in drawn}
    grids = [file.grid(table) for table in file.factor_tables]
    widths = {
        grid.sheet: max(max(other.columns.values()) for other in grids if other.sheet == grid.sheet) for grid in grids
    }
    for sheet in (sheet for sheet in file.sheets if sheet in mixed or sheet not in ours):
        for row, cells in file.cells(sheet).rows.items():
            for column, found in cells.items():
                if (sheet, row, column) not in drawn and (found.formula or column > widths.get(sheet, column)):
                    yield (sheet, row, column), found


def mark_out_of_date(patch: Patch, expectation: Expectation) -> None:
    """A Trace or Uncertainty sheet is of the old factors, and must not be stored as current."""
    file = expectation.file
    current = {stamp.CURRENT[lang] for lang in LANGS} | {file.layout.words["current"]}
    for sheet in extras.our_sheets(file) - {cell.sheet for cell in expectation.cells}:
        for row, cells in file.cells(sheet).rows.items():
            for column, found in cells.items():
                if found.formula and found.value in current:
                    # The banner's formula ends in the words for when it is out of date.
                    patch.rows(sheet)[row].store(column, _TEXT.findall(found.formula)[-1].replace('""', '"'))
                elif found.formula and found.formula.startswith("IF(") and found.formula.endswith(",1,0)"):
                    patch.rows(sheet)[row].store(column, 0.0)


def displaced(cells: Iterable[Own], moved: Sequence[Span]) -> Iterator[str]:
    """Those that stand on a sheet's `moved` rows, or point to a single cell there. A range is taken for a look-up's."""
    for (sheet, row, column), found in cells:
        references = _ONE_CELL.findall(re.sub(r'"[^"]*"', "", found.formula or ""))
        rows = [(quoted.replace("''", "'") or plain or sheet, int(number) - 1) for quoted, plain, number in references]
        if any(
            span.sheet == on and span.first <= at <= span.last for span in moved for on, at in ((sheet, row), *rows)
        ):
            yield address(sheet, row, column)
