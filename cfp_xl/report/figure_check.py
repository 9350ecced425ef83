"""Find the figures and statuses of a document that are not those of the same document, written afresh.

Lines are matched by their words, so prose may be reworded, added, moved or removed. Nothing rests on marks hidden in
the file, which editing could drop.
"""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from difflib import SequenceMatcher

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH
from cfp_xl.report.word.reading import Line
from cfp_xl.study.findings import Finding

_NUMBER = r"(?:(?<![0-9A-Za-z%])[-+])?(?<![0-9A-Za-z.])[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?%?"
_STATUS = (
    r"DRAFT|[Ii]s a draft|[为是]草稿|草稿|[Nn]ot (?:been )?verified|未经(?:第三方)?核查|for comparison only|仅供对照"
    r"|[Pp]rovisional|暂定|[Gg]rade [1-4](?![0-9])|[一二三四]级|not larger than|不大于"
)
# In a table these are verdicts, and in prose ordinary words.
_VERDICTS = r"[Uu]nmet|missing|draft|Warning|未满足|未达要求|缺少说明|提醒"
_UNIT = r"(?:kg|t|g) CO2e?(?:/(?:kg|t|hm2))?"
# A number that only points somewhere, or is part of a name.
_REFERENCE = re.compile(
    r"(?i:\b(?:eq|tables?|figure|annex|appendix|clauses?|section|part|seed|cfp-xl|method|library)"
    r" +[A-Z]?\.?[0-9][0-9.]*)"
    r"|(?:式|表|图|附件|附录|第|方法|因子库) *[A-Z]?\.?[0-9][0-9.]*|[0-9]+(?:\.[0-9]+){2,}|[0-9a-f]{16,}"
)
_IN_PROSE = re.compile(rf"(?P<status>{_STATUS})|(?P<unit>{_UNIT})|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}|{_NUMBER}")
_IN_A_TABLE = re.compile(_IN_PROSE.pattern.replace("(?P<status>", f"(?P<status>{_VERDICTS}|"))
_MINUS = str.maketrans("−–", "--")
_WITHOUT_FIGURES = ("heading", "toc", "caption", "contents title")
# The result and the warnings must stay, however they are worded.
_ESSENTIAL = ("key result", "notice", "status", "page status")
_ALIKE, _NEIGHBOURS = 0.55, 40

_CHANGED = _("{place}: it says “{found}”, where the study gives “{wanted}”.")
_REMOVED = _("{place}: “{wanted}” has been removed.")
_ADDED = _("{place}: “{found}” has been added, and is not from the study.")


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_MINUS)


def _is_status(token: str) -> bool:
    return bool(re.fullmatch(f"{_STATUS}|{_VERDICTS}", token))


def _value(token: str) -> Decimal | None:
    return Decimal(token.replace(",", "").rstrip("%")) if re.fullmatch(_NUMBER, token) else None


class Check:
    """`own_texts` are what the user wrote, which is prose whatever numbers it holds.

    A document of another version is `loose`: it may round otherwise, and have other tables and sentences.
    """

    def __init__(self, own_texts: Iterable[str], *, loose: bool = False) -> None:
        lines = {_plain(" ".join(line.split())) for text in own_texts for line in (text, *text.splitlines())}
        self._own, self._loose = lines - {""}, loose

    def _tokens(self, text: str, line: Line) -> list[str]:
        if line.style.startswith(_WITHOUT_FIGURES):
            return []
        pattern = _IN_A_TABLE if line.kind == "row" and len(text) < 20 else _IN_PROSE
        return [found[0] for found in pattern.finditer(_REFERENCE.sub(" ", _plain(text)))]

    def _is_own(self, text: str) -> bool:
        """Alone, or after its label."""
        return bool(self._own & {_plain(text), _plain(text).partition(":")[2].strip()})

    def _same(self, wanted: str, found: str) -> bool:
        ours, theirs = _value(wanted), _value(found)
        if ours is None or theirs is None or wanted.endswith("%") != found.endswith("%"):
            return wanted.lower().replace("been ", "") == found.lower().replace("been ", "")
        last_place = max(Decimal(1).scaleb(int(number.as_tuple().exponent)) for number in (ours, theirs))
        return abs(ours - theirs) <= last_place * Decimal("0.55") * self._loose

    def _finding(
        self, line: Line, message: Text, wanted: Sequence[str], found: Sequence[str], *, is_fault: bool = True
    ) -> Finding:
        about = line.cells[0][:40] + "…" * (len(line.cells[0]) > 40)
        where = " · ".join(filter(None, (line.place, about)))
        place = Text("页眉", "Page header") if line.kind == "header" else Text(where, where)
        text = Text.of(message, place=place, wanted=" ".join(wanted) or DASH, found=" ".join(found) or DASH)
        code = "status_changed" if any(map(_is_status, (*wanted, *found))) else "figure_changed"
        return Finding(
            Level.ERROR if is_fault else Level.WARNING,
            code if is_fault else "prose_edited",
            None,
            None,
            None,
            None,
            text,
        )

    def _unmatched(self, wanted: Sequence[str], found: Sequence[str]) -> tuple[list[str], list[str]]:
        missing, extra = [], list(found)
        for token in wanted:
            if (match := next((other for other in extra if self._same(token, other)), None)) is None:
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
            is_figure = wanted.kind != "paragraph" and all(
                len(_IN_PROSE.sub("", _plain(text))) < 12 for text in (ours, theirs)
            )
            if not missing and not extra and _IN_PROSE.sub("", _plain(ours)) == _IN_PROSE.sub("", _plain(theirs)):
                # The same words with their figures swapped.
                swapped = [pair for pair in zip(before, after, strict=True) if not self._same(*pair)]
                missing, extra = [pair[0] for pair in swapped], [pair[1] for pair in swapped]
            numbers = [[token for token in side if token[-1] in "0123456789%"] for side in (missing, extra)]
            if self._loose and not is_figure and all(token.isdecimal() for token in missing):
                # Another version counts other findings and requirements.
                continue
            if is_figure and (missing or extra):
                yield self._finding(
                    wanted,
                    _CHANGED,
                    missing if extra else [ours],
                    extra or [theirs],
                    is_fault=not self._loose or bool(extra and missing),
                )
            elif missing and (any(map(_is_status, missing)) or all(numbers) or (extra and not any(numbers))):
                yield self._finding(wanted, _CHANGED, missing, extra or [theirs])
            elif numbers[0]:
                yield self._finding(
                    wanted, _REMOVED, missing, (), is_fault=wanted.style in _ESSENTIAL and not self._loose
                )

    def _removed(self, line: Line, elsewhere: Sequence[str]) -> Iterator[Finding]:
        """`elsewhere` are the tokens of the lines that match none of ours, among which a reworded line would be."""
        tokens = [token for cell in line.cells if not self._is_own(cell) for token in self._tokens(cell, line)]
        missing, _extra = self._unmatched(tokens, elsewhere if line.kind == "paragraph" else ())
        missing = [token for token in missing if _is_status(token) or token[-1] in "0123456789%"]
        is_fault = line.kind != "paragraph" or line.style in _ESSENTIAL or any(map(_is_status, missing))
        if missing or (line.style == "notice" and not tokens):
            yield self._finding(line, _REMOVED, missing or [line.text], (), is_fault=is_fault and not self._loose)

    def _paired(self, wanted: Sequence[Line], found: Sequence[Line]) -> dict[int, int]:
        """Each of our lines with the document's, by index: those that read the same, then those that are alike."""
        pairs: dict[int, int] = {}
        keys: tuple[Callable[[Line], object], ...] = (
            lambda line: (line.kind, line.place, line.cells),
            lambda line: (
                line.kind,
                line.place,
                _IN_PROSE.sub("#", _plain(line.text)),
                line.cells[0] * (len(line.cells) > 1),
            ),
            lambda line: (line.kind, line.cells),
            lambda line: (line.kind, _IN_PROSE.sub("#", _plain(line.text))),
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

    def _headers(self, mark: str, wanted: Line, found: Sequence[Line]) -> Iterator[Finding]:
        """An organisation's own headers may stand beside ours."""
        statuses = Counter(self._tokens(mark, wanted))
        if not any(Counter(filter(_is_status, self._tokens(line.text, line))) == statuses for line in found):
            yield self._finding(wanted, _CHANGED, list(statuses), [line.text for line in found[:1]])

    def findings(self, wanted: Sequence[Line], found: Sequence[Line], mark: str) -> list[Finding]:
        """`mark` is the status that the page header should show."""
        headers = [line for line in found if line.kind == "header"]
        findings = list(self._headers(mark, Line("header", (mark,)), headers))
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
            tokens = [token for cell in line.cells for token in self._tokens(cell, line)]
            is_result = line.kind == "paragraph" and any(re.fullmatch(_UNIT, token) for token in tokens)
            is_row = line.kind == "row" and line.place in tables
            new = [token for token in tokens if _value(token) is not None and (is_row or token not in known)]
            if new and (is_row or is_result):
                findings.append(self._finding(line, _ADDED, (), new, is_fault=is_row and not self._loose))
        return findings
