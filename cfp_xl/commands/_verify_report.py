"""`verify` of a Word document: whether its figures and status are still those of a study."""

from __future__ import annotations

import hashlib
from argparse import Namespace
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from cfp_xl.commands.console import Console
from cfp_xl.commands.report import read_study
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import LANGS, Lang, Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.draws import DRAWS, SEED
from cfp_xl.report.blocks import Document
from cfp_xl.report.documents import Order
from cfp_xl.report.figure_check import Check
from cfp_xl.report.sections.cover import WRITTEN_ON
from cfp_xl.report.selection import select
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from cfp_xl.report.word import properties, reading
from cfp_xl.report.word.opening import open_document
from cfp_xl.report.word.write import to_bytes
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study

_MOST_SHOWN = 60


def _finding(level: Level, code: str, message: Text, **values: object) -> Finding:
    return Finding(level, code, None, None, None, None, Text.of(message, **values))


def _previous(record: Mapping[str, str], options: Namespace) -> list[tuple[Study, Source]]:
    """The earlier years that the report compares with: as given, or else beside the study or the report."""
    paths = list(options.previous or ())
    for name in () if paths else (Path(name).name for key, name in record.items() if key.startswith("previous")):
        beside = [path for path in (options.against.parent / name, options.file.parent / name) if path.is_file()]
        if not beside:
            message = _(
                "The report has a comparison with {name}. Put that file beside the study (or name it with --previous)."
            )
            raise UnusableError("bad_call", message, name=name)
        paths.append(beside[0])
    earlier = [read_study(path, options) for path in paths]
    for study, source in earlier:
        if study.calculate().headline is None:
            message = _("{name} has errors, so the comparison with it cannot be checked.")
            raise UnusableError("bad_call", message, name=source.name)
    return earlier


def _order(record: Mapping[str, str], subject: Subject, lines: Sequence[reading.Line]) -> Order:
    """A document without its record is known by its title, and an orchard's by the id in its subtitle."""
    if record:
        kind = record.get("kind")
        return Order(
            "page" if kind == "page" else "archive" if kind == "archive" else "report", record.get("part") or None
        )
    front, deliverables = [line.text for line in lines[:2]], subject.deliverables
    ids = [] if deliverables.separable is None else [part.id for part in subject.parts()]
    part = next((id for id in ids if id in front[-1].split(" · ")), None)
    return Order("archive" if subject.say(deliverables.archive_title) in front else "report", part)


def _afresh(
    file: Any, lines: Sequence[reading.Line], study: Study, options: Namespace
) -> tuple[Subject, Document | None]:
    """The same document, written now. It is None if the study no longer has a result for it."""
    record, about = properties.read(file.part.package), file.core_properties
    if not lines or not (record or about.comments.startswith("cfp-xl")):
        message = _("{path} was not written by cfp-xl report, or its document properties have been removed.")
        raise UnusableError("not_a_report", message, path=options.file)
    if record.get("kind") == "comparison":
        message = _("{path} is a comparison of years, and not a report. Run cfp-xl compare again instead.")
        raise UnusableError("not_a_report", message, path=options.file)
    lang: Lang = next((lang for lang in LANGS if record.get("lang", about.language).startswith(lang)), "zh")
    draws, seed = (
        int(text) if (text := record.get(key, "")).isdecimal() else usual
        for key, usual in (("draws", DRAWS), ("seed", SEED))
    )
    source = Source(record.get("file", options.against.name), about.identifier.removeprefix("sha256:"))
    subject = Subject(study, source, lang, None, draws, seed)
    selected = select(subject, _order(record, subject, lines))
    return subject, selected[0].document(_previous(record, options)) if selected else None


def _findings(content: bytes, options: Namespace) -> tuple[Subject, list[Finding]]:
    file = open_document(content, options.file)
    (study, source), found = read_study(options.against, options), reading.lines(file)
    subject, document = _afresh(file, found, study, options)
    if document is None:
        message = _("The study now has errors, so it does not give this report's figures.")
        errors = [finding for finding in subject.problems if finding.level >= Level.ERROR]
        return subject, [_finding(Level.ERROR, "status_changed", message), *errors]
    version = properties.read(file.part.package).get("version")
    texts = (subject.given(column) for column in subject.standard.study.inputs if column.kind == "text")
    wanted = reading.lines(open_document(to_bytes(document), options.file))
    wanted = [line for line in wanted if line.cells[0] != subject.say(WRITTEN_ON)]
    findings = Check(texts, loose=version != VERSION).findings(wanted, found, document.mark)
    if version != VERSION:
        message = _(
            "Another version of cfp-xl wrote the report, with other wording and rounding, so only the figures that "
            "both versions give are compared."
        )
        findings.append(_finding(Level.WARNING, "other_version", message))
    if subject.source.sha256 and subject.source.sha256 != source.sha256:
        message = _(
            "The fingerprint of {name} is not the one in the report: it has been edited or saved again, or is another "
            "file."
        )
        findings.append(_finding(Level.WARNING, "other_file", message, name=source.name))
    return subject, sorted(findings, key=lambda finding: -finding.level)


def run(options: Namespace, console: Console) -> int:
    if options.against is None or options.file.suffix.lower() != ".docx" or options.output or options.factors:
        message = _("A report is checked with cfp-xl verify REPORT.docx --against FILE, without -o or --factors.")
        raise UnusableError("bad_call", message)
    content = files.read_bytes(options.file)
    subject, findings = _findings(content, options)
    differs = any(finding.level >= Level.ERROR for finding in findings)
    verdict = (
        _("Some of the report's figures or its status are not those of the study.")
        if differs
        else _("The report's figures and status are those of the study.")
    )
    if options.json:
        studied = {
            "standard": subject.standard.id,
            "status": subject.result.status,
            "headline": subject.result.headline,
        }
        console.json(
            {
                "sha256": hashlib.sha256(content).hexdigest(),
                "differs": differs,
                "verdict": verdict.say(options.lang),
                "studies": [studied],
                "findings": [finding.as_json(options.lang) for finding in findings],
            }
        )
        return int(differs)
    console.findings(shown := findings[: console.most(_MOST_SHOWN)])
    if len(shown) < len(findings):
        console.say(_("There are {n} more (--json lists them)."), n=len(findings) - len(shown))
    console.say(verdict)
    return int(differs)
