"""What a command said and wrote, for a front that has no prompt."""

from __future__ import annotations

import traceback
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from cfp_xl.commands import UNUSABLE
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.study.findings import Finding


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


@dataclass(frozen=True)
class Decision:
    """What a command must know before it can go on. `choices` are the option's values, with their labels."""

    option: str
    question: Text
    choices: Mapping[str, Text]


@dataclass
class Outcome:
    """`status` is the command's exit status. `printed` is all that it printed, which `blocks` and `findings` share."""

    status: int = 0
    printed: list[str] = field(default_factory=list)
    blocks: list[Line | Table] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    refusal: UnusableError | None = None
    decision: Decision | None = None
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
