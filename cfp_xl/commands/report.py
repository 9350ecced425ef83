from __future__ import annotations

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.draws import DRAWS, LARGEST_SEED, MOST_DRAWS, SEED
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.report.source import Source
    from cfp_xl.report.subject import Subject
    from cfp_xl.report.word.template import Template
    from cfp_xl.study.study import Study

NAME = "report"
HELP = _("write the standard's own report as a Word document")
_SUFFIX = ".docx"


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.takes_output(
        _("the .docx to write, or a folder; by default beside the study, named by number, producer and year"),
        required=False,
    )
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument(
        "--appendix-a", action="store_true", help=str(_("write the record of activity data for the archive instead"))
    )
    kind.add_argument(
        "--one-page",
        action="store_true",
        help=str(_("write a one-page result instead, with a page for each orchard or SKU")),
    )
    kind.add_argument(
        "--previous",
        type=Path,
        action="append",
        metavar="FILE",
        help=str(_("add a comparison with this earlier year's study; may be repeated")),
    )
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--orchard", metavar="ID", help="只写这个果园的 | for this orchard alone")
    which.add_argument("--sku", metavar="ID", help=str(Text.of("只写这个 SKU 的一页 | the one page of this SKU")))
    which.add_argument(
        "--each", action="store_true", help=str(_("a file for each orchard or SKU, into the folder OUT"))
    )
    takes_template(parser)
    takes_draws(parser)


def takes_template(parser: Parser) -> None:
    help = _("take the cover, headers and styles of this Word file")
    parser.add_argument("--template", type=Path, metavar="DOCX", help=help)


def takes_draws(parser: Parser) -> None:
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


def template_of(options: Namespace) -> Template | None:
    from cfp_xl.report.word.template import Template

    return None if options.template is None else Template(options.template)


def read_study(path: Path, options: Namespace) -> tuple[Study, Source]:
    """The study, with the fingerprint of the exact bytes that it was read from."""
    from cfp_xl.report.source import Source

    forms.suffix(path)
    source = Source.of(path)
    study = forms.load(path, REGISTRY, options.standard)
    if Source.of(path) != source:
        raise UnusableError("unreadable", _("{path} changed while it was read. Save it, and try again."), path=path)
    return study, source


def read_subject(options: Namespace, draws: int = DRAWS, seed: int = SEED) -> Subject:
    from cfp_xl.report.subject import Subject

    return Subject(*read_study(options.file, options), options.lang, None, draws, seed)


def show_errors(subject: Subject, console: Console) -> bool:
    """List the study's errors, and say whether it has any."""
    if subject.result.headline is None:
        console.say(_("The study has errors, so nothing is written. Correct these first:"))
        console.findings(subject.result.errors)
    return subject.result.headline is None


def _previous(subject: Subject, options: Namespace, console: Console) -> list[tuple[Study, Source]] | None:
    """None if one of them has errors, which are then listed."""
    from cfp_xl.audit.diff import check_comparable
    from cfp_xl.years.next_year import year_of

    earlier = [read_study(path, options) for path in options.previous or ()]
    for study, source in earlier:
        check_comparable(study, subject.study)
        if errors := study.calculate().errors:
            console.say(_("{path} has errors, so nothing is written. Correct these first:"), path=source.name)
            console.findings(errors)
            return None
        if (year_of(study) or 0) > (year_of(subject.study) or 0):
            message = _("{path} is of {year}, which is later than the study reported. Swap the two files.")
            raise UnusableError("bad_call", message, path=source.name, year=year_of(study))
    return earlier


def _targets(subject: Subject, parts: list[str], options: Namespace) -> list[Path]:
    from cfp_xl.report.file_names import file_names

    folder: Path = options.output or options.file.parent
    if options.output is not None and not options.each and not folder.is_dir():
        return [folder]
    if folder.suffix.lower() == _SUFFIX and not folder.is_dir():
        raise UnusableError("bad_call", _("--each writes several files. Give -o a folder."))
    ending = subject.say("活动数据 | activity-data") * options.appendix_a + subject.say(
        "简报 | summary"
    ) * _wants_pages(options)
    return [folder / f"{name}{_SUFFIX}" for name in file_names(subject, parts, ending)]


def _wants_pages(options: Namespace) -> bool:
    return bool(options.one_page or options.sku is not None)


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report.documents import Order, gaps
    from cfp_xl.report.selection import select
    from cfp_xl.report.word.write import to_bytes

    sources = (options.file, *(options.previous or ()), *filter(None, [options.template]))
    if options.sku is not None and (options.appendix_a or options.previous):
        raise UnusableError("bad_call", _("--sku writes one page, and cannot go with --appendix-a or --previous."))
    if options.output is not None and not options.each and not options.output.is_dir():
        forms.suffix(options.output, [_SUFFIX])
        files.check_target(options.output, force=options.force, sources=sources)
    template, subject = template_of(options), read_subject(options, options.draws, options.seed)
    part = options.sku if options.orchard is None else options.orchard
    order = Order("page" if _wants_pages(options) else "archive" if options.appendix_a else "report", part)
    if not (selected := select(subject, order, each=options.each)):
        return int(show_errors(subject, console))
    if (previous := _previous(subject, options, console)) is None:
        return 1
    targets = _targets(subject, [choice.order.part or "" for choice in selected], options)
    for target in targets:
        files.check_target(target, force=options.force, sources=sources)
    drafts = most_gaps = 0
    for choice, target in zip(selected, targets, strict=True):
        document = choice.document(previous)
        files.write_bytes(target, to_bytes(document, template), force=options.force)
        console.say(_("Wrote {path}."), path=target)
        if document.faults:
            console.say(_("The report lacks its interval or some scenarios, because of these:"))
            console.findings(document.faults)
        drafts, most_gaps = drafts + document.is_draft, max(most_gaps, gaps(document))
    if drafts:
        console.say(_("It is marked DRAFT, since some of the standard's requirements are unmet: see cfp-xl calc."))
    if most_gaps:
        console.say(
            _("Missing texts, highlighted in yellow: {n}. Complete the study, and write it again."),
            n=most_gaps,
        )
    if subject.result.headline is None and part is None:
        console.say(_("Nothing is written for the orchards with errors. Correct these:"))
        console.findings(subject.result.errors)
        return 1
    return 0
