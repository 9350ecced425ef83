"""A study's report, or its record of activity data, from the cover to the last annex."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from cfp_xl.analysis import DRAWS, SEED
from cfp_xl.analysis.changes import CODE as BAD_SCENARIO
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Level
from cfp_xl.report.blocks import Block, Document, Fields, Gap, Grid, Paragraph, Words, pieces
from cfp_xl.report.parts import cover_and_annexes, scope
from cfp_xl.report.report import Report
from cfp_xl.report.subject import Part, Subject

_MOST_ROWS = 200
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]+')
# In bytes, so that three of them and the rest fit any file system.
_LONGEST_PIECE = 72


def _document(report: Report, title: Text, *, covered: bool) -> Document:
    subject, basics = report.subject, report.subject.basics
    product = subject.part.id if subject.part else subject.given(basics.product)
    about = [subject.given(basics.producer), product, subject.given(basics.year)]
    return Document(
        subject.lang,
        subject.say(title),
        " · ".join(" ".join(text.split()) for text in about if text),
        cover_and_annexes.mark(subject),
        subject.given(basics.texts.author) or subject.given(basics.producer),
        subject.source.sha256,
        cover_and_annexes.cover(subject) if covered else (),
        report.blocks,
    )


def report_of(subject: Subject, draws: int = DRAWS, seed: int = SEED) -> Document:
    report = Report(subject, _MOST_ROWS, draws, seed)
    cover_and_annexes.summary(report)
    subject.deliverables.write(report)
    cover_and_annexes.annexes(report)
    # A scenario of the whole study need not touch this part of it.
    faults = [
        finding
        for finding in report.analysis.problems
        if finding.level >= Level.ERROR and (subject.part is None or finding.code != BAD_SCENARIO)
    ]
    return replace(_document(report, subject.deliverables.title, covered=True), faults=faults)


def archive_of(subject: Subject) -> Document:
    report = Report(subject)
    report.fields(subject.basics.texts.number, subject.basics.producer, ("核算期 | Period", scope.dates(subject)))
    scope.units(report)
    subject.deliverables.write_archive(report)
    report.heading("证据与签字 | Evidence and signatures", 2)
    scope.evidence(report)
    cover_and_annexes.provenance(report)
    cover_and_annexes.signatures(report)
    return _document(report, subject.deliverables.archive_title, covered=False)


def _words(block: Block) -> Iterator[Words]:
    match block:
        case Paragraph(words):
            yield words
        case Fields(lines):
            yield from (value for _, value in lines)
        case Grid():
            yield from (cell for row in block.rows for cell in row)
            yield block.note


def gaps(document: Document) -> int:
    blocks = (*document.cover, *document.body)
    return sum(isinstance(piece, Gap) for block in blocks for words in _words(block) for piece in pieces(words))


def _safe(piece: str) -> str:
    return _FORBIDDEN.sub("-", piece).encode()[:_LONGEST_PIECE].decode(errors="ignore").strip(" .-")


def file_names(subject: Subject, parts: Sequence[Part | None], ending: str = "") -> list[str]:
    """Number, producer and year, as clause 8.4.3 of the agri-food standard names a record. No two are the same."""
    basics = subject.basics
    named = [_safe(subject.given(field)) for field in (basics.texts.number, basics.producer, basics.year)]
    if not any(named[:2]):
        named[0] = _safe(subject.source.name.rpartition(".")[0])
    names, taken = [], set[str]()
    for part in parts:
        name = stem = "_".join(filter(None, (*named, _safe(part.id) if part else "", ending)))
        repeats = count(2)
        while name.casefold() in taken:
            name = f"{stem} ({next(repeats)})"
        taken.add(name.casefold())
        names.append(name)
    return names
