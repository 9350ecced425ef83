"""Find the figures and statuses of a document that are not those of the same document, written afresh.

Lines are matched by their words, so prose may be reworded, added, moved or removed. Nothing rests on marks hidden in
the file, which editing could drop.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher

from cfp_xl.report.verification import tokens
from cfp_xl.report.verification.differences import ADDED, CHANGED, REMOVED, difference, of_status
from cfp_xl.report.word.reading import Line
from cfp_xl.study.findings import Finding

_WITHOUT_FIGURES = ("heading", "toc", "caption", "contents title")
# The result and the warnings must stay, however they are worded.
_ESSENTIAL = ("key result", "notice", "status", "page status")
_ALIKE, _NEIGHBOURS, _SHORT_CELL = 0.55, 40, 20


class Check:
    """`own_texts` are what the user wrote, which is prose whatever numbers it holds."""

    def __init__(self, own_texts: Iterable[str]) -> None:
        lines = {tokens.plain(" ".join(line.split())) for text in own_texts for line in (text, *text.splitlines())}
        self._own = lines - {""}

    def _tokens(self, text: str, line: Line) -> list[str]:
        if line.style.startswith(_WITHOUT_FIGURES):
            return []
        return tokens.found_in(text, is_short_cell=line.kind == "row" and len(text) < _SHORT_CELL)

    def _is_own(self, text: str) -> bool:
        """Alone, or after its label."""
        return bool(self._own & {tokens.plain(text), tokens.plain(text).partition(":")[2].strip()})

    def _unmatched(self, wanted: Sequence[str], found: Sequence[str]) -> tuple[list[str], list[str]]:
        missing, extra = [], list(found)
        for token in wanted:
            if (match := next((other for other in extra if tokens.same(token, other)), None)) is None:
                missing.append(token)
            else:
                extra.remove(match)
        return missing, extra

    def _compare(self, wanted: Line, found: Line) -> Iterator[Finding]:
        cells = (
            zip(wanted.cells, found.cells, strict=True)
            if len(wanted.cells) == len(found.cells)
            else [(wanted.text, found.text)]
        )
        for ours, theirs in (pair for pair in cells if pair[0] != pair[1] and not self._is_own(pair[0])):
            before, after = self._tokens(ours, wanted), self._tokens(theirs, wanted)
            missing, extra = self._unmatched(before, after)
            is_figure = wanted.kind != "paragraph" and tokens.is_figure(ours) and tokens.is_figure(theirs)
            if not missing and not extra and tokens.wording(ours) == tokens.wording(theirs):
                # The same words with their figures swapped.
                swapped = [pair for pair in zip(before, after, strict=True) if not tokens.same(*pair)]
                missing, extra = [pair[0] for pair in swapped], [pair[1] for pair in swapped]
            numbers = [[token for token in side if tokens.ends_in_a_number(token)] for side in (missing, extra)]
            if is_figure and (missing or extra):
                yield difference(wanted, CHANGED, missing if extra else [ours], extra or [theirs])
            elif missing and (any(map(tokens.is_status, missing)) or all(numbers) or (extra and not any(numbers))):
                yield difference(wanted, CHANGED, missing, extra or [theirs])
            elif numbers[0]:
                yield difference(wanted, REMOVED, missing, (), is_fault=wanted.style in _ESSENTIAL)

    def _removed(self, line: Line, elsewhere: Sequence[str]) -> Iterator[Finding]:
        """`elsewhere` are the tokens of the lines that match none of ours, among which a reworded line would be."""
        held = [token for cell in line.cells if not self._is_own(cell) for token in self._tokens(cell, line)]
        missing, _extra = self._unmatched(held, elsewhere if line.kind == "paragraph" else ())
        missing = [token for token in missing if tokens.is_status(token) or tokens.ends_in_a_number(token)]
        is_fault = line.kind != "paragraph" or line.style in _ESSENTIAL or any(map(tokens.is_status, missing))
        if missing or (line.style == "notice" and not held):
            yield difference(line, REMOVED, missing or [line.text], (), is_fault=is_fault)

    def _paired(self, wanted: Sequence[Line], found: Sequence[Line]) -> dict[int, int]:
        """Each of our lines with the document's, by index: those that read the same, then those that are alike."""
        pairs: dict[int, int] = {}
        keys: tuple[Callable[[Line], object], ...] = (
            lambda line: (line.kind, line.place, line.cells),
            lambda line: (
                line.kind,
                line.place,
                tokens.wording(line.text),
                line.cells[0] * (len(line.cells) > 1),
            ),
            lambda line: (line.kind, line.cells),
            lambda line: (line.kind, tokens.wording(line.text)),
        )
        for key in keys:
            free, taken = defaultdict[object, list[int]](list), set(pairs.values())
            for index in reversed([index for index in range(len(found)) if index not in taken]):
                free[key(found[index])].append(index)
            for index, line in enumerate(wanted):
                if index not in pairs and (alike := free[key(line)]):
                    pairs[index] = alike.pop()
        taken = set(pairs.values())
        left = [index for index in range(len(found)) if index not in taken]
        scored = (
            (
                SequenceMatcher(None, line.text, found[other].text, autojunk=False).ratio()
                + 0.5 * (line.style == found[other].style in _ESSENTIAL),
                index,
                other,
            )
            for index, line in enumerate(wanted)
            if index not in pairs and any(self._tokens(cell, line) for cell in line.cells)
            for other in sorted(
                (candidate for candidate in left if found[candidate].kind == line.kind),
                key=lambda candidate: abs(candidate - index),
            )[:_NEIGHBOURS]
        )
        for score, index, other in sorted(scored, reverse=True):
            if score >= _ALIKE and index not in pairs and other not in taken:
                pairs[index] = other
                taken.add(other)
        return pairs

    def findings(self, wanted: Sequence[Line], found: Sequence[Line], mark: str) -> list[Finding]:
        """`mark` is the status that the page header should show."""
        headers = [line for line in found if line.kind == "header"]
        findings = list(of_status(mark, headers))
        wanted, found = ([line for line in lines if line.kind != "header"] for lines in (wanted, found))
        pairs = self._paired(wanted, found)
        taken = set(pairs.values())
        added = [line for index, line in enumerate(found) if index not in taken]
        elsewhere = [token for line in added for cell in line.cells for token in self._tokens(cell, line)]
        for index, line in enumerate(wanted):
            findings += self._compare(line, found[pairs[index]]) if index in pairs else self._removed(line, elsewhere)
        tables = {line.place for line in wanted if line.kind == "row" and len(line.cells) > 2}
        known = [token for line in wanted for cell in line.cells for token in self._tokens(cell, line)]
        for line in added:
            held = [token for cell in line.cells for token in self._tokens(cell, line)]
            is_result = line.kind == "paragraph" and any(re.fullmatch(tokens.UNIT, token) for token in held)
            is_row = line.kind == "row" and line.place in tables
            new = [token for token in held if tokens.value(token) is not None and (is_row or token not in known)]
            if new and (is_row or is_result):
                findings.append(difference(line, ADDED, (), new, is_fault=is_row))
        return findings
