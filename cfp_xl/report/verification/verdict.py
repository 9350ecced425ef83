"""Write a document afresh from its study, and compare the two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.report.blocks import Document
from cfp_xl.report.sections.cover import WRITTEN_ON
from cfp_xl.report.selection import select
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from cfp_xl.report.verification import other_version, same_version
from cfp_xl.report.verification.differences import of_status, statuses
from cfp_xl.report.verification.written import Written
from cfp_xl.report.word import reading
from cfp_xl.report.word.opening import open_document
from cfp_xl.report.word.write import to_bytes
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Verdict:
    """`checked` counts the figures that were compared, and is None where all were."""

    findings: Sequence[Finding]
    checked: int | None = None

    @property
    def differs(self) -> bool:
        return any(finding.level >= Level.ERROR for finding in self.findings)

    @property
    def text(self) -> Text:
        if self.differs:
            return _("Some of the report's figures or its status are not those of the study.")
        if self.checked is None:
            return _("The report's figures and status are those of the study.")
        return _(
            "Checked in part: no change was found in the report's status, or in the {n} figures compared.",
            n=f"{self.checked:,}",
        )


def _status_then(written: Written, now: str) -> Iterator[Finding]:
    """Another version may have held the study to other requirements, so its own status is what must not change."""
    then = written.mark or now
    yield from of_status(then, [line for line in written.lines if line.kind == "header"])
    if on_cover := [line for line in written.lines if line.style == "status"]:
        yield from of_status(then, on_cover)
    if statuses(then) != statuses(now):
        message = _("The report was written as “{then}”, and this version marks the study “{now}”.")
        yield Finding.unplaced(Level.WARNING, "other_status", Text.of(message, then=then, now=now))


def _limits(written: Written) -> Finding:
    cause = (
        _(
            "cfp-xl {version} wrote the report, and this version cannot write it again just as it was.",
            version=written.version,
        )
        if written.version
        else _("The report's document properties have been removed, so it cannot be written again just as it was.")
    )
    message = _(
        "{cause} Only its statements of the result, and the figures of tables and charts that can be matched, are "
        "compared: not its uncertainty, nor other figures in its prose. For a full check, write the report anew."
    )
    return Finding.unplaced(Level.WARNING, "other_version", Text.of(message, cause=cause))


def _lines(document: Document, written: Written) -> list[reading.Line]:
    lines = reading.lines(open_document(to_bytes(document), written.path))
    return [line for line in lines if line.cells[0] != WRITTEN_ON[document.lang]]


def verify(written: Written, subject: Subject, source: Source, previous: Sequence[tuple[Study, Source]]) -> Verdict:
    """`source` is the study's file as it is now."""
    if not (selected := select(subject, written.order(subject))):
        message = _("The study now has errors, so it does not give this report's figures.")
        return Verdict([Finding.unplaced(Level.ERROR, "status_changed", message), *subject.result.errors])
    document = selected[0].document(previous)
    wanted, checked = _lines(document, written), None
    if written.can_be_repeated:
        texts = (subject.given(column) for column in subject.standard.study.inputs if column.kind == "text")
        findings = same_version.Check(texts).findings(wanted, written.lines, document.mark)
    else:
        check = other_version.Check(wanted, written.lines)
        findings, checked = [*check.findings, *_status_then(written, document.mark), _limits(written)], check.checked
    if written.sha256 and written.sha256 != source.sha256:
        message = _(
            "The fingerprint of {name} is not the one in the report: it has been edited or saved again, or is another "
            "file."
        )
        findings.append(Finding.unplaced(Level.WARNING, "other_file", Text.of(message, name=source.name)))
    return Verdict(sorted(findings, key=lambda finding: -finding.level), checked)
