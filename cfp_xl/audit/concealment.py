"""What a reader of the workbook would not see: hidden data, misleading formats and odd settings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from cfp_xl.audit.faults import finding
from cfp_xl.audit.page_check import filtered_rows
from cfp_xl.locale.text import _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.formula import name_of
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import Found, is_date_code
from cfp_xl.workbook.read import SheetAddresses
from cfp_xl.workbook.spans import address

# A piece of a number format: quoted or escaped words, a colour or locale, padding, or one character.
_PIECE = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|.', re.DOTALL)


class Held(NamedTuple):
    """A cell that holds something. `number` counts its table's filled rows from 1."""

    sheet: str
    row: int
    column: int
    found: Found
    table: Table | None = None
    id: str | None = None
    number: int | None = None


def inputs(expectation: Expectation) -> Iterator[Held]:
    file = expectation.file
    for study in expectation.studies:
        assert isinstance(study.addresses, SheetAddresses)
        for table in study.standard.input_tables:
            spans = {column.id: file.place(name_of(column)) for column in file.inputs(table)}
            rows = None if table.single else study.addresses.rows[table]
            for index, cells in enumerate(study.rows(table)):
                for id in cells:
                    span = spans[id]
                    row, number = (span.first, None) if rows is None else (rows[index], index + 1)
                    if found := file.cells(span.sheet).at(row, span.column):
                        yield Held(span.sheet, row, span.column, found, table, id, number)


def _on(file: Located, sheet: str) -> Iterator[Held]:
    for row, cells in file.cells(sheet).rows.items():
        yield from (Held(sheet, row, column, found) for column, found in cells.items() if found.value != "")


def hidden(expectation: Expectation, entered: Sequence[Held]) -> Iterator[Finding]:
    file = expectation.file
    for sheet in file.sheets:
        ours = sheet in expectation.sheets_of("lists")
        if sheet in file.hidden_sheets and not ours and (first := next(_on(file, sheet), None)):
            message = _("The sheet “{sheet}” holds data, and is hidden. Unhide it and look.")
            # An input's formula may read a sheet of the user's.
            feeds = any(held.sheet == sheet or sheet in (held.found.formula or "") for held in entered)
            level = Level.ERROR if feeds or sheet in expectation.outputs else Level.WARNING
            yield finding("hidden_sheet", address(*first[:3]), message, level=level, sheet=sheet)
    factor_sheets = dict.fromkeys(file.grid(table).sheet for table in file.factor_tables)
    typed = [
        *entered,
        *(cell for sheet in factor_sheets for cell in _on(file, sheet) if not cell.found.formula),
    ]
    yield from filter(None, (disguise(file, cell.found, *cell[:3]) for cell in typed))
    filtered = cache(partial(filtered_rows, file))
    rows, columns = set[tuple[str, int]](), set[tuple[str, int]]()
    folded = {(cell.sheet, cell.column) for cell in expectation.cells if cell.kind in ("folded", "written stamp")}
    shown = (cell for sheet in expectation.outputs for cell in _on(file, sheet) if (sheet, cell.column) not in folded)
    for cell in (*typed, *shown):
        cells = file.cells(cell.sheet)
        if cell.row in cells.hidden_rows and (cell.sheet, cell.row) not in rows:
            rows.add((cell.sheet, cell.row))
            message = _("This row holds data, and is hidden or filtered out. Unhide it and look.")
            is_filtered = any(cell.row in span for span in filtered(cell.sheet))
            level = Level.WARNING if is_filtered else Level.ERROR
            yield finding("hidden_row", address(*cell[:3]), message, cell.table, cell.id, cell.number, level)
        if cell.column in cells.hidden_columns and (cell.table or (cell.sheet, cell.column) not in columns):
            columns.add((cell.sheet, cell.column))
            message = _("This column holds data, and is hidden. Unhide it and look.")
            yield finding("hidden_column", address(*cell[:3]), message, cell.table, cell.id, cell.number)


@cache
def _misleads(code: str, sign: int | None) -> bool:
    """Whether a number format hides, scales or adds to a number of this sign, or with None a text."""
    sections = [""]
    for piece in _PIECE.findall(code):
        if piece == ";":
            sections.append("")
        elif piece[0] in '"\\':
            # Words count only by a sign, or by a digit that is no part of a unit such as CO2.
            sections[-1] += re.sub(r"[^-−(1]", "'", re.sub(r"(?<![A-Za-z])[0-9]", "1", piece.replace("1", "2")))
        elif piece[0] not in "[_*":
            sections[-1] += piece
    if sign is None:
        return len(sections) > 3 and "@" not in sections[3]
    own = {1: 0, -1: 1, 0: 2}[sign] < len(sections) and sign != 1
    shown = sections[{-1: 1, 0: 2}[sign] if own else 0]
    if re.search("[1-9]", shown):
        return True
    if sign == 0 or is_date_code(code):
        return False
    signed = bool(re.search(r"[-−(]", re.split(r"(?i)[0#?g]", shown)[0]))
    # Excel's own formats show a negative number in red, with no sign.
    wrong_sign = not (signed or "[red]" in code.lower()) if own else signed
    return wrong_sign or not re.search(r"(?i)[0#?@]|general|g/", shown) or bool(re.search(r"[0#?],(?![0#?])", shown))


def disguise(file: Located, found: Found, sheet: str, row: int, column: int) -> Finding | None:
    value = found.value
    if not isinstance(value, float | str) or not 0 <= found.style < len(file.number_formats):
        return None
    code = file.number_formats[found.style]
    if not _misleads(code, None if isinstance(value, str) else (value > 0) - (value < 0)):
        return None
    message = _("The number format {format} does not show the cell's value, {value}. Set it back to General.")
    return finding("disguised_value", address(sheet, row, column), message, format=code, value=as_text(value))


def settings(file: Located) -> Iterator[Finding]:
    if file.calculation.get("calcMode") == "manual":
        message = _("Calculation is manual, so results do not follow the inputs. Set it back to automatic.")
        yield finding("manual_calculation", None, message, level=Level.WARNING)
    if file.calculation.get("fullPrecision") in ("0", "false"):
        yield finding(
            "precision_as_displayed",
            None,
            _("Precision as displayed is on, which rounds every step. Turn it off."),
        )
