"""A job with the user's replies, and the command line that they make."""

from __future__ import annotations

import re
import secrets
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from cfp_xl.desktop.new_names import free_name
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import LANGS, Lang, _
from cfp_xl.workbook import forms
from cfp_xl.workbook.jobs import JOBS, SAME_FORM, STUDY_PATTERNS, WORKBOOK_FORM, Job, Question

_SEEDS = 10**9
_YEAR = re.compile(r"(?<![0-9])20[0-9]{2}(?![0-9])")
# What a job adds to the name of the study's next version.
_ENDINGS = (
    job.writes[lang]
    for job in JOBS.values()
    if job.continues and job.writes and job.id not in ("new", "next")
    for lang in LANGS
)
_VERSION = re.compile(rf" (?:{'|'.join(_ENDINGS)})(?: \(([0-9]+)\))?$")


@dataclass(frozen=True)
class Request:
    """`study` is read, and new files go into `folder`. `replies` are by each question's word.

    `decisions` answer what the command asked once it had read the files, by option. They are None where it may not ask.
    `sheet` is the one that Excel's user is looking at.
    """

    job: Job
    lang: Lang
    study: Path | None = None
    folder: Path = field(default_factory=Path.home)
    replies: Mapping[str, Sequence[str]] = field(default_factory=dict)
    decisions: Mapping[str, str] | None = None
    sheet: str | None = None

    def target(self) -> Path | None:
        """The file to write: the one that the user named, or else one that does not exist yet."""
        return self._replied("save") or (self.suggested_target() if self.job.writes else None)

    def suggested_target(self) -> Path:
        assert self.job.writes is not None
        ending = self.job.writes[self.lang]
        if folder := self._replied("folder"):
            return free_name(folder / f"{folder.name} {ending}", self.job.suffix)
        if self.study is None:
            return free_name(self.folder / ending, self.job.suffix)
        own = self.study.suffix
        suffixes = {SAME_FORM: own, WORKBOOK_FORM: own if own.lower() in forms.WORKBOOKS else ".xlsx"}
        stem, number = _next_name(self.study.stem, self.job, ending)
        return free_name(self.folder / stem, suffixes.get(self.job.suffix, self.job.suffix), number)

    def sources(self) -> list[Path]:
        """The files that the job reads, the study first."""
        words = (question.word for question in self.job.questions if question.kind in ("file", "files"))
        return [*filter(None, [self.study]), *(Path(reply) for word in words for reply in self.replies.get(word, ()))]

    @property
    def reads_several_studies(self) -> bool:
        return any(question.patterns == STUDY_PATTERNS for question in self.job.questions)

    def arguments(self, target: Path | None) -> list[str]:
        words = {"FILE": [str(self.study)], "OUT": [str(target)], "SEED": [str(secrets.randbelow(_SEEDS))]}
        words["EVIDENCE"] = [f"--evidence={path.stem}" for path in filter(None, [self._replied("file")])]
        words |= {question.word: self._words(question) for question in self.job.questions}
        return [argument for word in self.job.command.split() for argument in words.get(word, [word])]

    def _replied(self, kind: str) -> Path | None:
        replies = (self.replies.get(question.word) for question in self.job.questions if question.kind == kind)
        return next((Path(reply[0]) for reply in replies if reply), None)

    def _words(self, question: Question) -> list[str]:
        replies = list(self.replies.get(question.word, ()))
        if not question.flags:
            return replies
        flags = dict(question.flags)
        # The rounds of answers must come oldest first, and a dialog gives them in any order.
        paths = sorted(map(Path, replies), key=_last_saved)
        named = [flags[forms.suffix(path, list(flags))] for path in paths]
        if named.count("--map") > 1:
            raise UnusableError("bad_call", _("Choose one mapping file only."))
        return [f"{flag}={path}" for flag, path in zip(named, paths, strict=True)]


def _next_name(stem: str, job: Job, ending: str) -> tuple[str, int]:
    """A stem, and the first number to try. Endings do not pile up: "tea imported" leads to "tea more rows (2)"."""
    if not job.continues:
        return f"{stem} {ending}", 1
    version, bare = _VERSION.search(stem), _VERSION.sub("", stem)
    if job.id == "next":
        later, years = _YEAR.subn(lambda year: str(int(year[0]) + 1), bare)
        return later if years == 1 else f"{bare} {ending}", 1
    return f"{bare} {ending}", int(version[1] or 1) + 1 if version else 1


def _last_saved(path: Path) -> float:
    with suppress(OSError):
        return path.stat().st_mtime
    return 0.0
