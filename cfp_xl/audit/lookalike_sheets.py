"""A sheet of the user's that could be taken for Results."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.model.standard import STATUSES
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.spans import address

_RESULTS = ("结果", "results")
_ALIKE = 0.8


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFKC", text).casefold()))


def findings(expectation: Expectation, sheet: str) -> Iterator[Finding]:
    """It has the name of Results, or its title or a status typed in."""
    file = expectation.file
    anchors = [name for name, role in file.layout.roles.items() if role == "results"]
    names = {*_RESULTS, *(_letters(file.layout.names[anchor].sheet) for anchor in anchors)}
    titles = {
        cell.value for cell in file.layout.cells if cell.anchor in anchors and (cell.down, cell.right) == (0, 0)
    } - {None}
    statuses = tuple(words for status in STATUSES.values() for words in (status.zh, status.en))
    typed = (
        (row, column)
        for row, cells in file.cells(sheet).rows.items()
        for column, found in cells.items()
        if isinstance(found.value, str) and found.formula is None
        if found.value in titles or found.value.startswith(statuses)
    )
    is_named_so = any(SequenceMatcher(None, _letters(sheet), name).ratio() > _ALIKE for name in names)
    if place := next(typed, (0, 0) if is_named_so else None):
        message = _(
            "The sheet “{sheet}” looks like Results, but is not cfp-xl's and was not checked. "
            "The real one is “{real}”. Delete it, or rename it and remove the title and status that it copies."
        )
        real = ", ".join(expectation.sheets_of("results"))
        yield finding("posing_sheet", address(sheet, *place), message, sheet=sheet, real=real)
