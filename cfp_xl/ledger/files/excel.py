"""Excel's own formats: .xlsx and .xlsm, and .xls."""

import io
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from openpyxl.utils import range_boundaries

from cfp_xl.io.limits import LONGEST_CELL, MOST_LEDGER_CELLS, MOST_LEDGER_ROWS
from cfp_xl.ledger.cells import CACHED, Raw
from cfp_xl.ledger.common import Merge, Sheet
from cfp_xl.ledger.common.sheet import check_size
from cfp_xl.ledger.files import formats
from cfp_xl.ledger.questions import refusal
from cfp_xl.model.cells import CellError
from cfp_xl.workbook import names
from cfp_xl.workbook.opened import Opened
from cfp_xl.workbook.package import damaged
from cfp_xl.workbook.sheet_xml import Found

_RED = re.compile(r"(?:FF|00)?[C-F].[0-3].[0-3].", re.IGNORECASE)


def read_xlsx(path: Path) -> list[Sheet]:
    file = Opened(path)
    if names.LAYOUT in file.names:
        raise refusal("a_study", path)
    check_size(path, *file.extent(MOST_LEDGER_ROWS, MOST_LEDGER_CELLS))
    check_size(path, 0, sum(max(cells) + 1 for name in file.sheets for cells in file.cells(name).rows.values()))
    return [_sheet(file, name) for name in file.sheets]


def _sheet(file: Opened, name: str) -> Sheet:
    codes, struck = {at: code for at, code in enumerate(file.number_formats) if code != "General"}, file.struck_styles
    red = file.styles_with("color", lambda color: _RED.fullmatch(color.get("rgb", "")) or color.get("indexed") == "10")

    @lru_cache(CACHED, typed=True)
    def raw(value: Any, style: int) -> Raw:
        if isinstance(value, float):
            return formats.formatted(value, codes[style], file.from_1904) if style in codes else value
        if isinstance(value, str) and len(value) > LONGEST_CELL:
            raise refusal("too_long", file.path, n=LONGEST_CELL)
        return value if isinstance(value, CellError) or value is None else _text(value)

    cells, unset = file.cells(name), dict[tuple[int, int], Found]()
    sheet = Sheet(file.path, name, {}, [], cells.hidden_rows, cells.hidden_columns, name in file.hidden_sheets)
    for row in sorted(cells.rows):
        found = cells.rows.pop(row)
        line: list[Raw] = [None] * (max(found) + 1)
        for column, cell in found.items():
            line[column] = raw(cell.value, cell.style)
            if cell.style in struck or cell.style in red:
                (sheet.struck if cell.style in struck else sheet.red).add((row, column))
            if cell.formula is not None:
                sheet.formulas[row, column] = cell.formula
                if cell.value in (0, None):
                    unset[row, column], line[column] = cell, 0.0
        if line.count(None) < len(line):
            sheet.rows[row] = line
    # A file that asks to be calculated on opening, or that no spreadsheet has saved, never was calculated.
    is_calculated = file.calculation.get("calcId") and file.calculation.get("fullCalcOnLoad") not in ("1", "true")
    placeholders = formats.Placeholders(sheet, set(unset))
    for (row, column), cell in unset.items():
        value = 0.0 if is_calculated and cell.value == 0 else placeholders.value((row, column))
        sheet.rows[row][column] = raw(value, cell.style) if isinstance(value, float) else value
    edges: list[Any] = [range_boundaries(merged) for merged in cells.merged]
    sheet.merges = [Merge(top - 1, left - 1, bottom - 1, right - 1) for left, top, right, bottom in edges]
    for kind, part in file.package.related(file.sheets[name]).values():
        for comment in file.package.xml(part).findall("*/{*}comment") if kind == "comments" else ():
            where: Any = range_boundaries(comment.attrib["ref"])
            sheet.comments[where[1] - 1, where[0] - 1] = "".join(comment.itertext())
    return sheet


def _text(value: object) -> Raw:
    text = str(value).upper() if isinstance(value, bool) else str(value)
    return text if text.strip() else None


def read_xls(content: bytes, path: Path) -> Iterator[Sheet]:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal("encrypted", path)
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError) as error:
        raise (refusal("encrypted", path) if "encrypted" in str(error) else damaged(path)) from None
    for source in book.sheets():
        sheet = Sheet(path, source.name, hidden=bool(source.visibility))
        sheet.merges = [Merge(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
        sheet.hidden_rows = {row for row, info in source.rowinfo_map.items() if info.hidden}
        sheet.hidden_columns = {column for column, info in source.colinfo_map.items() if info.hidden}
        sheet.comments = {cell: note.text for cell, note in source.cell_note_map.items()}
        for row, column in ((at, left) for at in range(source.nrows) for left in range(source.row_len(at))):
            cell = source.cell(row, column)
            style = book.xf_list[cell.xf_index]
            raw = _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
            font, code = book.font_list[style.font_index], book.format_map[style.format_key].format_str or ""
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                code = "yyyy" if cell.ctype == xlrd.XL_CELL_DATE else code
                raw = formats.formatted(float(cell.value), code, book.datemode)
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                raw = CellError(xlrd.error_text_from_code[cell.value])
            sheet.put(row, column, raw, struck=font.struck_out)
            sheet.red.update([(row, column)] if raw and book.colour_map.get(font.colour_index) == (255, 0, 0) else ())
        yield sheet
