"""`verify` of a Word document: whether its figures and status are still those of a study."""

from __future__ import annotations

import hashlib
from argparse import Namespace

from cfp_xl.commands.console import Console
from cfp_xl.commands.report import read_study
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.report.source import Source
from cfp_xl.report.verification.verdict import verify
from cfp_xl.report.verification.written import Written
from cfp_xl.study.study import Study

_MOST_SHOWN = 60


def _previous(written: Written, options: Namespace) -> list[tuple[Study, Source]]:
    """The earlier years that the report compares with: as given, or else beside the study or the report."""
    paths = list(options.previous or ())
    for name in () if paths else written.previous:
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


def run(options: Namespace, console: Console) -> int:
    if options.against is None or options.file.suffix.lower() != ".docx" or options.output or options.factors:
        message = _("A report is checked with cfp-xl verify REPORT.docx --against FILE, without -o or --factors.")
        raise UnusableError("bad_call", message)
    content = files.read_bytes(options.file)
    written, (study, source) = Written(content, options.file), read_study(options.against, options)
    subject = written.subject(study, source.name)
    verdict = verify(written, subject, source, _previous(written, options) if written.can_be_repeated else ())
    findings = verdict.findings
    if options.json:
        studied = {
            "standard": subject.standard.id,
            "status": subject.result.status,
            "headline": subject.result.headline,
        }
        console.json(
            {
                "sha256": hashlib.sha256(content).hexdigest(),
                "differs": verdict.differs,
                "complete": verdict.checked is None,
                "verdict": verdict.text.say(options.lang),
                "studies": [studied],
                "findings": [finding.as_json(options.lang) for finding in findings],
            }
        )
        return int(verdict.differs)
    console.findings(shown := findings[: console.most(_MOST_SHOWN)])
    if len(shown) < len(findings):
        console.say(_("There are {n} more (--json lists them)."), n=len(findings) - len(shown))
    console.say(verdict.text)
    return int(verdict.differs)
