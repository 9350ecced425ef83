"""A console that keeps what a command says as an outcome, worded for a front that has no prompt."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import replace
from typing import Literal

from cfp_xl.commands.console import Console
from cfp_xl.commands.jobs.outcome import Decision, Line, Outcome, Progress, Table
from cfp_xl.commands.jobs.request import Request
from cfp_xl.commands.jobs.wording import for_buttons
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text
from cfp_xl.study.findings import Finding

# As `batch` and `uncertainty` print their progress: "[3/40] …" and "…: 35%".
_COUNT, _PERCENT = re.compile(r"\[ *([0-9]+)/([1-9][0-9]*)\] "), re.compile(r"([0-9]+)%$")
# A window or a sheet scrolls, so it takes longer lists than a prompt.
_MOST_LINES = 2000


class UndecidedError(Exception):
    """Stops a command that has asked for a decision. It runs again once the user has made it."""


class Recorder(Console):
    def __init__(self, request: Request, outcome: Outcome, on_progress: Callable[[Progress], None]) -> None:
        super().__init__(request.lang, False)
        self._request, self._outcome, self._on_progress = request, outcome, on_progress
        self._printing: Literal["line", "sentence", "recorded"] = "line"

    @contextmanager
    def listening(self) -> Iterator[None]:
        with redirect_stdout(_Lines(self._hear)), redirect_stderr(_Lines(self._hear_aside)):
            yield

    def say(self, text: str | Text, /, *, indent: str = "", aside: bool = False, **values: object) -> None:
        with self._as("sentence"):
            super().say(for_buttons(Text.of(text, **values)), indent=indent)

    def table(self, rows: Sequence[Sequence[str]], align: str, indent: str = "  ") -> None:
        self._outcome.blocks.append(Table(rows, align))
        with self._as("recorded"):
            super().table(rows, align, indent)

    def findings(self, findings: Sequence[Finding]) -> None:
        self._outcome.findings += (replace(finding, text=for_buttons(finding.text)) for finding in findings)
        # With several studies they also stay in the text, whose headings say which file each is in.
        with self._as("sentence" if self._request.reads_several_studies else "recorded"):
            super().findings(findings)

    def most(self, at_a_prompt: int) -> int:
        return max(at_a_prompt, _MOST_LINES)

    def ask(self, option: str, question: Text, choices: Mapping[str, Text]) -> str | None:
        if (decisions := self._request.decisions) is None:
            return None
        if option not in decisions:
            self._outcome.decision = Decision(option, question, choices)
            raise UndecidedError
        return decisions[option]

    def refuse(self, error: UnusableError) -> None:
        self._outcome.refusal = UnusableError(error.code, for_buttons(error.text))
        with self._as("recorded"):
            super().refuse(error)

    @contextmanager
    def _as(self, kind: Literal["sentence", "recorded"]) -> Iterator[None]:
        outer = self._printing
        self._printing = kind if outer == "line" else outer
        try:
            yield
        finally:
            self._printing = outer

    def _hear(self, text: str) -> None:
        self._outcome.printed.append(text)
        if self._printing != "recorded":
            self._outcome.blocks.append(Line(text, self._printing == "sentence"))

    def _hear_aside(self, text: str) -> None:
        if count := _COUNT.match(text):
            self._on_progress(Progress(text, int(count[1]) / int(count[2])))
        elif percent := _PERCENT.search(text):
            self._on_progress(Progress(text, int(percent[1]) / 100))
        elif text.strip():
            self._hear(text)


class _Lines(io.TextIOBase):
    """A stream that passes each line on. It passes for a terminal, to which progress is printed more often."""

    def __init__(self, hear: Callable[[str], None]) -> None:
        self._hear, self._unfinished = hear, ""

    def write(self, text: str) -> int:
        *lines, self._unfinished = re.split(r"[\r\n]", self._unfinished + text)
        for line in lines:
            self._hear(line)
        return len(text)

    def flush(self) -> None:
        if self._unfinished:
            self.write("\n")

    def isatty(self) -> bool:
        return True
