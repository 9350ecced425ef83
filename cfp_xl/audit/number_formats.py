"""Number formats that make a cell show something other than its value."""

from __future__ import annotations

import re
from functools import cache

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.model.cells import as_text
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import is_date_code
from cfp_xl.workbook.sheet_xml import Found
from cfp_xl.workbook.spans import address

# A piece of a number format: quoted or escaped words, a colour or locale, padding, or one character.
_PIECE = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|.', re.DOTALL)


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
