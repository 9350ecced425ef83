"""What a command said and wrote, recorded for a front that has no prompt."""

from __future__ import annotations

import io
import re
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from cfp_xl.commands import UNUSABLE
from cfp_xl.commands.console import Console
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.study.findings import Finding

# As `batch` and `uncertainty` print their progress: "[3/40] …" and "…: 35%".
_COUNT, _PERCENT = re.compile(r"\[ *([0-9]+)/([1-9][0-9]*)\] "), re.compile(r"([0-9]+)%$")


@dataclass(frozen=True)
class Progress:
    words: str
    share: float


@dataclass(frozen=True)
class Line:
    text: str
    is_sentence: bool = False


@dataclass(frozen=True)
class Table:
    rows: Sequence[Sequence[str]]
    align: str


@dataclass
class Outcome:
    """`status` is the command's exit status. `printed` is all that it printed, which `blocks` and `findings` share."""

    status: int = 0
    printed: list[str] = field(default_factory=list)
    blocks: list[Line | Table] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    refusal: UnusableError | None = None
    target: Path | None = None
    written: list[Path] = field(default_factory=list)

    @staticmethod
    def of_refusal(code: str, message: Text, status: int = UNUSABLE) -> Outcome:
        return Outcome(status, refusal=UnusableError(code, message))

    @staticmethod
    def of_failure(error: BaseException, lang: Lang) -> Outcome:
        """A fault of our own, with its traceback."""
        message = _(
            "cfp-xl failed ({cause}). The study itself is unchanged. Please send us the details below.",
            cause=repr(error),
        )
        details = "".join(traceback.format_exception(error)).splitlines()
        blocks: list[Line | Table] = [Line(text, is_sentence=True) for text in details]
        return Outcome(UNUSABLE, [message[lang], *details], blocks, refusal=UnusableError("internal_error", message))


class Recorder(Console):
    """With `of_several_studies`, findings also stay in the text, whose headings say which file each is in."""

    def __init__(
        self, lang: Lang, outcome: Outcome, on_progress: Callable[[Progress], None], *, of_several_studies: bool = False
    ) -> None:
        super().__init__(lang, False)
        self._outcome, self._on_progress, self._of_several_studies = outcome, on_progress, of_several_studies
        self._printing: Literal["line", "sentence", "recorded"] = "line"

    @contextmanager
    def listening(self) -> Iterator[None]:
        with redirect_stdout(_Lines(self._hear)), redirect_stderr(_Lines(self._hear_aside)):
            yield

    def say(self, text: str | Text, /, *, indent: str = "", aside: bool = False, **values: object) -> None:
        with self._as("sentence"):
            super().say(text, indent=indent, aside=False, **values)

    def table(self, rows: Sequence[Sequence[str]], align: str, indent: str = "  ") -> None:
        self._outcome.blocks.append(Table(rows, align))
        with self._as("recorded"):
            super().table(rows, align, indent)

    def findings(self, findings: Sequence[Finding]) -> None:
        self._outcome.findings += findings
        with self._as("sentence" if self._of_several_studies else "recorded"):
            super().findings(findings)

    def refuse(self, error: UnusableError) -> None:
        self._outcome.refusal = error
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
