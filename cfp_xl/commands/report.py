from __future__ import annotations

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.model import keys
from cfp_xl.model.columns import Level
from cfp_xl.model.draws import DRAWS, LARGEST_SEED, MOST_DRAWS, SEED
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.report.blocks import Document
    from cfp_xl.report.subject import Part, Subject

NAME = "report"
HELP = _("write the standard's own report as a Word document")
_SUFFIX = ".docx"


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.takes_output(
        _("the .docx to write, or a folder; by default beside the study, named by number, producer and year"),
        required=False,
    )
    parser.add_argument(
        "--appendix-a",
        action="store_true",
        help=_("write the record of activity data for the archive instead"),
    )
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--orchard", metavar="ID", help="只写这个果园的 | for this orchard alone")
    which.add_argument("--each", action="store_true", help=str(_("one for each orchard, into the folder OUT")))
    parser.add_argument(
        "--draws",
        type=whole(1000, MOST_DRAWS),
        default=DRAWS,
        metavar="N",
        help="不确定性的抽样次数 | the draws for the uncertainty",
    )
    parser.add_argument(
        "--seed", type=whole(0, LARGEST_SEED), default=SEED, metavar="N", help="随机种子 | the seed of the draws"
    )


def read_subject(options: Namespace) -> Subject:
    """The study, with the fingerprint of the exact bytes that it was read from."""
    from cfp_xl.report.subject import Source, Subject

    forms.suffix(options.file)
    source = Source.of(options.file)
    subject = Subject(forms.load(options.file, REGISTRY, options.standard), source, options.lang)
    if Source.of(options.file) != source:
        message = _("{path} changed while it was read. Save it, and try again.")
        raise UnusableError("unreadable", message, path=options.file)
    return subject


def show_errors(subject: Subject, console: Console) -> bool:
    """List the study's errors, and say whether it has any."""
    if subject.result.headline is None:
        console.say(_("The study has errors, so nothing is written. Correct these first:"))
        console.findings([finding for finding in subject.problems if finding.level >= Level.ERROR])
    return subject.result.headline is None


def _parts(subject: Subject, options: Namespace) -> list[Part | None]:
    if options.orchard is None and not options.each:
        return [None]
    if subject.deliverables.separable is None:
        message = _("This standard has one report. Leave out --orchard or --each.")
        raise UnusableError("bad_call", message)
    parts: list[Part | None] = [
        part for part in subject.parts() if options.each or keys.ID(part.id) == keys.ID(options.orchard)
    ]
    if not parts:
        message = _("No orchard has the id “{id}”, and case matters. Check it.")
        raise UnusableError("bad_call", message, id=options.orchard)
    return parts


def _targets(subject: Subject, parts: list[Part | None], options: Namespace) -> list[Path]:
    from cfp_xl.report.documents import file_names

    folder: Path = options.output or options.file.parent
    if options.output is not None and not options.each and not folder.is_dir():
        return [folder]
    if folder.suffix.lower() == _SUFFIX and not folder.is_dir():
        raise UnusableError("bad_call", _("--each writes several files. Give -o a folder."))
    ending = subject.say("活动数据 | activity-data") * options.appendix_a
    return [folder / f"{name}{_SUFFIX}" for name in file_names(subject, parts, ending)]


def _document(subject: Subject, options: Namespace) -> Document:
    from cfp_xl.report import documents

    if options.appendix_a:
        return documents.archive_of(subject)
    return documents.report_of(subject, options.draws, options.seed)


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report.documents import gaps
    from cfp_xl.report.word.write import to_bytes

    if options.output is not None and not options.each and not options.output.is_dir():
        forms.suffix(options.output, [_SUFFIX])
        files.check_target(options.output, force=options.force, sources=(options.file,))
    subject = read_subject(options)
    if show_errors(subject, console):
        return 1
    parts = _parts(subject, options)
    targets = _targets(subject, parts, options)
    for target in targets:
        files.check_target(target, force=options.force, sources=(options.file,))
    drafts = most_gaps = 0
    for part, target in zip(parts, targets, strict=True):
        reported = subject if part is None else subject.of_part(part)
        document = _document(reported, options)
        files.write_bytes(target, to_bytes(document), force=options.force)
        console.say(_("Wrote {path}."), path=target)
        if document.faults:
            console.say(_("The report lacks its interval or some scenarios, because of these:"))
            console.findings(document.faults)
        drafts, most_gaps = drafts + reported.is_draft, max(most_gaps, gaps(document))
    if drafts:
        console.say(_("It is marked DRAFT, since some of the standard's requirements are unmet: see cfp-xl calc."))
    if most_gaps:
        console.say(
            _("Missing texts, highlighted in yellow: {n}. Complete the study, and write it again."),
            n=most_gaps,
        )
    return 0
