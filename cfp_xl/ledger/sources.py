"""Opening a ledger. Its content says what it is, since an export named .xls is often text."""

from __future__ import annotations

import csv
import io
import re
import struct
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Any

from openpyxl.utils import range_boundaries

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LONGEST_CELL, MOST_LEDGER_CELLS, MOST_LEDGER_ROWS
from cfp_xl.ledger import units
from cfp_xl.ledger.sheet import Merge, Percent, Raw, Sheet
from cfp_xl.locale.text import _
from cfp_xl.model.cells import CellError, date_of
from cfp_xl.model.input_checks import EARLIEST_DATE, LATEST_DATE
from cfp_xl.workbook import names
from cfp_xl.workbook.opened import DAYS_FROM_1904, Found, Opened, is_date_code
from cfp_xl.workbook.package import BROKEN, OLE_SIGNATURE, damaged

_SEPARATORS = ",\t;|，；"
_SAMPLE_ROWS, _LONGEST_LINE = 200, 2**22
_SUM_DOWN = re.compile(r"(?:SUM\(|SUBTOTAL\((?:10)?9,)\$?([A-Z]+)\$?[0-9]+:\$?\1\$?[0-9]+\)")
_WITH_UNIT = re.compile(r'(?:General|G/通用格式|[#0,]*0(?:\.[0#]+)?)[\\ _]*"([^"]+)"[_ ]*')
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^]]*]|_.|\*.')
# Excel's own way of keeping 001 as text in a CSV.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


def read(path: Path) -> list[Sheet]:
    content = files.read_bytes(path)
    if content.startswith(b"PK"):
        return _workbook(path)
    if content.startswith(OLE_SIGNATURE):
        return _old_workbook(content, path)
    return [_text(content, path)]


def _check_size(path: Path, rows: int, cells: int) -> None:
    if rows > MOST_LEDGER_ROWS or cells > MOST_LEDGER_CELLS:
        message = _("{path} is over the limit of {rows} rows or {cells} cells. Split it, and import each part.")
        raise UnusableError("too_large", message, path=path, rows=MOST_LEDGER_ROWS, cells=MOST_LEDGER_CELLS)


def _too_long(path: Path) -> UnusableError:
    message = _("{path} has a cell over the limit of {n} characters, or a line of unnatural length. Check the file.")
    return UnusableError("too_large", message, path=path, n=LONGEST_CELL)


def _formatted(number: float, code: str, from_1904: bool) -> Raw:
    """What a number's format makes of it."""
    if is_date_code(code) and EARLIEST_DATE <= (day := number + DAYS_FROM_1904 * from_1904) <= LATEST_DATE:
        return date_of(day)
    if "%" in code and "%" in _LITERALS.sub("", code):
        return Percent(number)
    # A format such as 0"吨" shows a unit that the cell does not hold.
    if (suffixed := _WITH_UNIT.fullmatch(code)) and units.unit(suffixed[1]) and "万" not in suffixed[1]:
        return f"{number:.15g}{suffixed[1]}"
    if len(code) > 1 and not code.strip("0") and number.is_integer() and number >= 0:
        return f"{number:0{len(code)}.0f}"
    return number


def _workbook(path: Path) -> list[Sheet]:
    file = Opened(path)
    if names.LAYOUT in file.names:
        message = _("{path} is a cfp-xl study, not a ledger. The study goes after --into.")
        raise UnusableError("foreign_file", message, path=path)
    _check_size(path, *file.extent(MOST_LEDGER_ROWS, MOST_LEDGER_CELLS))
    formats, struck = dict(enumerate(file.number_formats)), file.struck_styles

    def raw(found: Found) -> Raw:
        value = found.value
        if isinstance(value, str):
            if len(value) > LONGEST_CELL:
                raise _too_long(path)
            return value if value.strip() else None
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, float):
            code = formats.get(found.style, "General")
            return value if code == "General" else _formatted(value, code, file.from_1904)
        return CellError(f"={found.formula}") if value is None else value

    sheets, room = [], 0
    for name in file.sheets:
        cells = file.cells(name)
        sheet = Sheet(name, {}, [], cells.hidden_rows, cells.hidden_columns, hidden=name in file.hidden_sheets)
        room += sum(max(found) + 1 for found in cells.rows.values())
        _check_size(path, 0, room)
        for row in sorted(cells.rows):
            found = cells.rows.pop(row)
            line: list[Raw] = [None] * (max(found) + 1)
            for column, cell in found.items():
                line[column] = raw(cell)
                if cell.style in struck:
                    sheet.struck.add((row, column))
                if cell.formula is not None:
                    sheet.formulas.add((row, column))
                    sheet.sums.update([(row, column)] if _SUM_DOWN.fullmatch(cell.formula) else ())
            if line.count(None) < len(line):
                sheet.rows[row] = line
        try:
            edges: list[Any] = [range_boundaries(merged) for merged in cells.merged]
            sheet.merges = [Merge(top - 1, left - 1, bottom - 1, right - 1) for left, top, right, bottom in edges]
        except BROKEN:
            raise damaged(path) from None
        sheets.append(sheet)
    return sheets


def _old_workbook(content: bytes, path: Path) -> list[Sheet]:
    import xlrd

    encrypted = UnusableError(
        "encrypted_file",
        _("{path} is encrypted. Save it without its password."),
        path=path,
    )
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise encrypted
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        sheets = [_old_sheet(xlrd, book, sheet) for sheet in book.sheets()]
    except (*BROKEN, xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError, struct.error) as error:
        raise (encrypted if "encrypted" in str(error) else damaged(path)) from None
    _check_size(path, sum(len(sheet.rows) for sheet in sheets), 0)
    return sheets


def _old_sheet(xlrd: Any, book: Any, sheet: Any) -> Sheet:
    def raw(cell: Any) -> Raw:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
            return _formatted(float(cell.value), "yyyy" if cell.ctype == xlrd.XL_CELL_DATE else code, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return CellError(xlrd.error_text_from_code[cell.value])
        text = str(bool(cell.value)).upper() if cell.ctype == xlrd.XL_CELL_BOOLEAN else str(cell.value)
        return text if text.strip() else None

    struck = {at for at, style in enumerate(book.xf_list) if book.font_list[style.font_index].struck_out}
    lines = enumerate([raw(cell) for cell in cells] for cells in sheet.get_rows())
    return Sheet(
        sheet.name,
        {row: line for row, line in lines if line.count(None) < len(line)},
        [Merge(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells],
        {row for row, info in sheet.rowinfo_map.items() if info.hidden},
        {column for column, info in sheet.colinfo_map.items() if info.hidden},
        hidden=bool(sheet.visibility),
        struck={
            (row, at)
            for row, cells in enumerate(sheet.get_rows() if struck else ())
            for at, cell in enumerate(cells)
            if cell.xf_index in struck and raw(cell) is not None
        },
    )


def _separator(text: str) -> str:
    """The one that cuts the most rows into the same number of cells. A decimal comma cuts them unevenly."""
    sample = text[: 2**17]

    def evenness(separator: str) -> tuple[int, int]:
        try:
            rows = islice(csv.reader(io.StringIO(sample, newline=""), delimiter=separator), _SAMPLE_ROWS)
            widths = Counter(len(row) for row in rows if len(row) > 1)
        except csv.Error:
            return 0, 0
        # Headings are cut too, so a true separator reaches more rows.
        return max(((sum(widths.values()) + count, width) for width, count in widths.items()), default=(0, 0))

    return max(_SEPARATORS, key=evenness)


def _text(content: bytes, path: Path) -> Sheet:
    if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith((b"<", b"%PDF", b"{\\rtf")):
        message = _("{path} is a web page, XML or a document, not a table. Open it in Excel, and save it as .xlsx.")
        raise UnusableError("foreign_file", message, path=path)
    _check_size(path, max(content.count(b"\n"), content.count(b"\r")), 0)
    spans = ((end - _LONGEST_LINE, end) for end in range(_LONGEST_LINE, len(content), _LONGEST_LINE))
    if any(content.find(b"\n", *span) < 0 and content.find(b"\r", *span) < 0 for span in spans):
        raise _too_long(path)
    text = files.decode(content, path).rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?(?:\r\n|\r|\n)', text)
    text, separator = (text[declared.end() :], declared[1]) if declared else (text, _separator(text))
    _check_size(path, 0, text.count(separator))
    rows: dict[int, list[Raw]] = {}
    known: dict[str, Raw] = {}
    # Without `strict`, a quotation mark that is never closed would swallow the rows below it.
    try:
        _check_quotes(text, separator)
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
        for row, cells in enumerate(reader):
            line = [known[cell] if cell in known else known.setdefault(cell, _field(cell)) for cell in cells]
            if line.count(None) < len(line):
                rows[row] = line
    except (csv.Error, ValueError) as error:
        message = _(
            "{path} is not a whole CSV ({cause}): a quotation mark is not closed, or a cell is too long. "
            "Open it in Excel, and save it anew."
        )
        raise UnusableError("damaged_file", message, path=path, cause=error) from None
    return Sheet("", rows, separator=separator)


def _check_quotes(text: str, separator: str) -> None:
    if '"' not in text:
        return
    # Spaces after a closing quotation mark are harmless.
    bare = re.sub(r'"[ \u3000\u00a0]+' if separator == "\t" else r'"[ \t\u3000\u00a0]+', '"', text)
    reader = csv.reader(io.StringIO(bare, newline=""), delimiter=separator, strict=True)
    line = 0
    try:
        for _unused in reader:
            line = reader.line_num
    except csv.Error:
        raise csv.Error(f"line {line + 1}") from None


def _field(text: str) -> Raw:
    if len(text) > LONGEST_CELL:
        raise csv.Error(f"> {LONGEST_CELL}")
    if kept := text.startswith("=") and _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1]
    elif len(bare := text.strip()) > 1 and bare[0] == bare[-1] == '"':
        text = bare[1:-1]
    return text if text.strip() else None
