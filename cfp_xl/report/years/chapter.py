"""A comparison of years in Word: as a document of its own, or as an annex of a report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.expr import DASH
from cfp_xl.report.blocks import Block, Chart, Document, Fields, Grid, Heading, Paragraph
from cfp_xl.report.sections import scope
from cfp_xl.report.sections.cover import placeholders, status
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from cfp_xl.report.years.content import Content, Listing

TITLE = Text.of("年度比较 | Comparison of Years")
ANNEX = Text.of("与往年的比较 | Comparison with earlier years")
_MOST_ROWS = 200


def _block(content: Content, item: Paragraph | Listing | Chart) -> Block:
    if not isinstance(item, Listing):
        return item
    rows, note = item.rows, item.note
    if len(rows) > _MOST_ROWS:
        rows = [*rows[: _MOST_ROWS // 2], *rows[-_MOST_ROWS // 2 :]]
        message = _(" Of {rows} rows, only the first and last {n} are shown.")
        note += content.say(message, rows=f"{len(item.rows):,}", n=_MOST_ROWS // 2)
    cells = [
        [
            DASH if cell is None else cell if isinstance(cell, str) else item.figures[index].words(cell)
            for index, cell in enumerate(row)
        ]
        for row in rows
    ]
    align = "".join(">" if index in item.figures else "<" for index in range(len(item.headings)))
    return Grid(item.caption, item.headings, cells, align, [len(rows) - 1] * item.summed, note=note.strip())


def blocks(content: Content, fingerprints: Mapping[str, str], level: int) -> Iterator[Block]:
    """`fingerprints` has each file's, by its name."""
    for section in content.sections():
        yield Heading(level, section.title)
        yield from (_block(content, item) for item in section.items)
    # A fingerprint would break in a column beside the others.
    files = content.files(fingerprints)
    yield Heading(level, files.caption)
    yield Fields(
        [(str(year), f"{name} · {files.headings[2]} {library}\n{sha256}") for year, name, library, sha256 in files.rows]
    )


def mark(content: Content) -> str:
    is_draft = any(year.result.status != "ready" for year in content.years.years)
    return content.say(status(is_draft=is_draft))


def subtitle(content: Content) -> str:
    years, common = content.years.years, content.years.standard.common
    named = (" ".join(as_text(years[-1].study.value(column)).split()) for column in (common.producer, common.product))
    return " · ".join(filter(None, (*named, f"{years[0].number}–{years[-1].number}")))


def document(content: Content, fingerprints: Mapping[str, str]) -> Document:
    last = content.years.years[-1]
    subject = Subject(last.study, Source(last.name, fingerprints[last.name]), content.lang)
    body = [*blocks(content, fingerprints, 1), Paragraph(scope.basis(subject), "Note")]
    return Document(
        content.lang,
        content.say(TITLE),
        subtitle(content),
        mark(content),
        subject.given(subject.basics.producer),
        subject.source.sha256,
        (),
        body,
        record={"written_as": "comparison"},
        placeholders=placeholders(subject, content.say(TITLE), mark(content)),
    )
