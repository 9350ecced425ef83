"""A difference between a document and its study, as a finding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH
from cfp_xl.report.verification import tokens
from cfp_xl.report.word.reading import Line
from cfp_xl.study.findings import Finding

CHANGED = _("{place}: it says “{found}”, where the study gives “{wanted}”.")
REMOVED = _("{place}: “{wanted}” has been removed.")
ADDED = _("{place}: “{found}” has been added, and is not from the study.")
_LONGEST_QUOTE = 40


def difference(
    line: Line, message: Text, wanted: Sequence[str], found: Sequence[str], *, is_fault: bool = True
) -> Finding:
    about = line.cells[0][:_LONGEST_QUOTE] + "…" * (len(line.cells[0]) > _LONGEST_QUOTE)
    where = " · ".join(filter(None, (line.place, about)))
    place = Text("页眉", "Page header") if line.kind == "header" else Text(where, where)
    text = Text.of(message, place=place, wanted=" ".join(wanted) or DASH, found=" ".join(found) or DASH)
    if not is_fault:
        return Finding.unplaced(Level.WARNING, "prose_edited", text)
    code = "status_changed" if any(map(tokens.is_status, (*wanted, *found))) else "figure_changed"
    return Finding.unplaced(Level.ERROR, code, text)


def statuses(text: str) -> list[str]:
    return [token.lower() for token in tokens.found_in(text) if tokens.is_status(token)]


def of_status(mark: str, lines: Sequence[Line]) -> Iterator[Finding]:
    """`mark` is what one of `lines` must say. An organisation's own headers may stand beside ours."""
    if not any(statuses(line.text) == statuses(mark) for line in lines):
        place = lines[0] if lines else Line("header", (mark,))
        yield difference(place, CHANGED, tokens.found_in(mark), [line.text for line in lines[:1]])
