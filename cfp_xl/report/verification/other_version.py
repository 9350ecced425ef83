"""Check a document that another version wrote, with other words, tables, rounding and draws.

Only what is plainly the same figure in both is compared: the statements of the result, a cell under the same caption,
heading and labels, and a bar of the same name. What cannot be matched is no fault, and is not counted as checked.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from cfp_xl.report.verification import tokens
from cfp_xl.report.verification.differences import CHANGED, REMOVED, difference
from cfp_xl.report.word.reading import Line
from cfp_xl.study.findings import Finding

_KEY_RESULT = "key result"

# A heading, and how many like it stand to its left.
_Heading = tuple[str, int]


def _tables(lines: Sequence[Line]) -> dict[str, list[Line]]:
    """By caption, without its number. Each starts with its headings."""
    captions = {line.text for line in lines if line.style == "caption"}
    runs = groupby(lines, lambda line: line.place if line.kind == "row" else "")
    return {place.split(maxsplit=2)[-1]: list(rows) for place, rows in runs if place in captions}


def _columns(headings: Line) -> dict[_Heading, int]:
    seen, found = Counter[str](), {}
    for index, heading in enumerate(headings.cells):
        found[heading, seen[heading]] = index
        seen[heading] += 1
    return found


def _kind(token: str) -> str:
    return "unit" if re.fullmatch(tokens.UNIT, token) else "status" if tokens.is_status(token) else "number"


def _is_fact(token: str) -> bool:
    return _kind(token) != "unit"


def _holds_figures(cell: str) -> bool:
    return tokens.is_figure(cell) and any(map(_is_fact, tokens.found_in(cell)))


def _form(cell: str) -> tuple[str, list[str]]:
    """All that it holds but its figures. Another version may give a factor in another unit."""
    return tokens.wording(cell), ["" if _is_fact(token) else token for token in tokens.found_in(cell)]


def _by_labels(rows: Sequence[Line], labels: Sequence[int]) -> dict[tuple[str, ...], list[Line]]:
    found = defaultdict(list)
    for row in rows[1:]:
        if len(row.cells) == len(rows[0].cells):
            found[tuple(row.cells[index] for index in labels)].append(row)
    return found


class Check:
    """`checked` counts the figures that were compared."""

    def __init__(self, wanted: Sequence[Line], found: Sequence[Line]) -> None:
        self._wanted, self._found, self.checked = wanted, found, 0
        self.findings = [*self._results(), *self._cells(), *self._bars()]

    def _compare(self, line: Line, wanted: Sequence[str], found: Sequence[str]) -> Iterator[Finding]:
        self.checked += sum(map(_is_fact, wanted))
        if differing := [pair for pair in zip(wanted, found, strict=True) if not tokens.same(*pair, rounded=True)]:
            yield difference(line, CHANGED, [pair[0] for pair in differing], [pair[1] for pair in differing])

    def _results(self) -> Iterator[Finding]:
        ours, theirs = ([line for line in lines if line.style == _KEY_RESULT] for lines in (self._wanted, self._found))
        for wanted, found in zip(ours, theirs, strict=False):
            before, after = tokens.found_in(wanted.text), tokens.found_in(found.text)
            if [*map(_kind, before)] == [*map(_kind, after)]:
                yield from self._compare(found, before, after)
                continue
            # It has been reworded, and must still give the result and any grade.
            unit = next(index for index, token in enumerate(before) if _kind(token) == "unit")
            for token in (*before[unit - 1 : unit + 1], *filter(tokens.is_status, before)):
                self.checked += _is_fact(token)
                if not any(tokens.same(token, other, rounded=True) for other in after):
                    yield difference(found, CHANGED, [token], after)
        if ours and not theirs:
            yield difference(ours[0], REMOVED, tokens.found_in(ours[0].text), ())

    def _table(self, wanted: Sequence[Line], found: Sequence[Line]) -> Iterator[Finding]:
        ours, theirs = _columns(wanted[0]), _columns(found[0])
        shared = [heading for heading in ours if heading in theirs]
        cells = {heading: [row.cells[ours[heading]] for row in wanted[1:]] for heading in shared}
        figures = [heading for heading in shared[1:] if any(map(_holds_figures, cells[heading]))]
        if not figures:
            return
        # A row is known by the labels before its figures, and by their unit where that has a column.
        units = [
            heading for heading in shared if any(_kind(cell.partition("/")[0]) == "unit" for cell in cells[heading])
        ]
        labels = [*shared[: shared.index(figures[0])], *units]
        rows = _by_labels(found, [theirs[heading] for heading in labels])
        for key, alike in _by_labels(wanted, [ours[heading] for heading in labels]).items():
            for old, new in zip(alike, rows[key], strict=True) if len(alike) == len(rows[key]) else ():
                for before, after in ((old.cells[ours[heading]], new.cells[theirs[heading]]) for heading in figures):
                    if _holds_figures(before) and _form(before) == _form(after):
                        yield from self._compare(new, tokens.found_in(before), tokens.found_in(after))

    def _cells(self) -> Iterator[Finding]:
        found = _tables(self._found)
        for caption, wanted in _tables(self._wanted).items():
            yield from self._table(wanted, found[caption]) if caption in found else ()

    def _bars(self) -> Iterator[Finding]:
        values = defaultdict(list)
        for bar in (line for line in self._wanted if line.kind == "bar"):
            values[bar.cells[0]].append(bar.cells[1])
        for bar in (line for line in self._found if line.kind == "bar" and len(line.cells) == 2):
            if known := values.get(bar.cells[0]):
                self.checked += 1
                if not any(tokens.same(value, bar.cells[1], rounded=True) for value in known):
                    yield difference(bar, CHANGED, known[:1], bar.cells[1:])
