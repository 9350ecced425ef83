"""A study's report, or its record of activity data, from the cover to the last annex."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from cfp_xl.analysis.changes import CODE as BAD_SCENARIO
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Level
from cfp_xl.report.blocks import Block, Document, Fields, Gap, Grid, Paragraph, Words, pieces
from cfp_xl.report.pages import Page
from cfp_xl.report.report import Report
from cfp_xl.report.sections import annexes, cover, declaration, scope, summary
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject, same_id
from cfp_xl.report.years import chapter
from cfp_xl.report.years.content import Content, compared
from cfp_xl.study.study import Study

_MOST_ROWS = 200


def _document(report: Report, title: Text, *, covered: bool) -> Document:
    subject, basics = report.subject, report.subject.basics
    product = subject.part.id if subject.part else subject.given(basics.product)
    about = [subject.given(basics.producer), product, subject.given(basics.year)]
    mark = cover.mark(subject)
    return Document(
        subject.lang,
        subject.say(title),
        " · ".join(" ".join(text.split()) for text in about if text),
        mark,
        subject.given(basics.texts.author) or subject.given(basics.producer),
        subject.source.sha256,
        cover.blocks(subject) if covered else (),
        report.blocks,
        placeholders=cover.placeholders(subject, subject.say(title), mark),
    )


def _report(subject: Subject, previous: Sequence[tuple[Study, Source]]) -> Document:
    report = Report(subject, _MOST_ROWS)
    content, fingerprints, on_last_year = None, dict[str, str](), list[str]()
    if previous:
        years, fingerprints = compared([*previous, (subject.study, subject.source)], subject.draws, subject.seed)
        content = Content(years, subject.lang)
        last = years.steps[-1]
        on_last_year = [content.statement(last), content.verdict(last), *content.cautions()]
    summary.write(report, on_last_year)
    subject.deliverables.write(report)
    annexes.write(report)
    if content is not None:
        report.annex(chapter.ANNEX)
        report.blocks += chapter.blocks(content, fingerprints, 2)
    # A scenario of the whole study need not touch this part of it.
    faults = [
        finding
        for finding in report.analysis.problems
        if finding.level >= Level.ERROR and (subject.part is None or finding.code != BAD_SCENARIO)
    ]
    return replace(_document(report, subject.deliverables.title, covered=True), faults=faults)


def _archive(subject: Subject) -> Document:
    report = Report(subject)
    report.fields(subject.basics.texts.number, subject.basics.producer, scope.dates(subject))
    scope.units(report)
    subject.deliverables.write_archive(report)
    report.heading("证据与签字 | Evidence and signatures", 2)
    scope.evidence(report)
    annexes.provenance(report)
    declaration.signatures(report)
    return _document(report, subject.deliverables.archive_title, covered=False)


def _pages(subject: Subject, pages: Sequence[Page]) -> Document:
    document = _document(Report(subject), subject.deliverables.pages.title, covered=False)
    drawn = [page.draw(document.title, new_page=number > 0) for number, page in enumerate(pages)]
    blocks, marks = [block for some, _mark in drawn for block in some], [mark for _blocks, mark in drawn]
    # Each page has its own status, and the header has the most cautious.
    return replace(document, subtitle="", body=blocks, mark=max(marks, key=len), numbered=False)


@dataclass(frozen=True)
class Order:
    """Which document is wanted of a study. `part` is the id of an orchard or SKU, and None for all."""

    kind: Literal["report", "archive", "page"] = "report"
    part: str | None = None
    previous: Sequence[tuple[Study, Source]] = ()


def _of_orchard(study: Study, source: Source, subject: Subject) -> list[tuple[Study, Source]]:
    """An earlier year's rows of the subject's orchard, if it had any."""
    if subject.part is None:
        return [(study, source)]
    earlier = Subject(study, source, subject.lang)
    return [(earlier.of_part(part).study, source) for part in earlier.parts() if same_id(part.id, subject.part.id)]


def document_of(subject: Subject, order: Order, pages: Sequence[Page] = ()) -> Document:
    """`subject` is the whole study, or the orchard that the order names. An order for pages comes with them."""
    if order.kind == "page":
        document = _pages(subject, pages)
    elif order.kind == "archive":
        document = _archive(subject)
    else:
        document = _report(subject, [year for named in order.previous for year in _of_orchard(*named, subject)])
    record = {
        "written_as": order.kind,
        "part": order.part or "",
        "version": VERSION,
        "lang": subject.lang,
        "draws": str(subject.draws),
        "seed": str(subject.seed),
        "file": subject.source.name,
    }
    record |= {f"previous{number}": source.name for number, (_study, source) in enumerate(order.previous, 1)}
    return replace(document, record=record)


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
