from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

NAME = "verify"
HELP = _("compare formulas, stored values and factors with what they should be")
_MOST_NAMED = 10


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.add_argument(
        "--factors",
        type=Path,
        metavar="DIR",
        help=_("compare with this library, and not the installed one"),
    )
    parser.takes_output("写一份 .html 核验记录 | write an .html record of the check", required=False)
    parser.add_argument(
        "--sample",
        type=whole(0, 10**6),
        default=10,
        metavar="N",
        help="记录中抽样的行数 | the rows to sample in the record",
    )
    parser.add_argument(
        "--seed",
        type=whole(0, 2**63),
        metavar="N",
        help=_("the sample's seed; by default from the file's SHA-256"),
    )
    against = _("where FILE is a .docx report: check that its figures and status are still this study's")
    parser.add_argument("--against", type=Path, metavar="STUDY", help=against)
    earlier = _("an earlier year's study that the report compares with")
    parser.add_argument("--previous", type=Path, action="append", metavar="STUDY", help=earlier)
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.audit import verification_report as report
    from cfp_xl.audit.verify import verify

    if options.against or options.previous or options.file.suffix.lower() == ".docx":
        from cfp_xl.commands import _verify_report

        return _verify_report.run(options, console)
    if options.output:
        forms.suffix(options.output, (".html", ".htm"))
        files.check_target(options.output, force=options.force, sources=(options.file,))
    checked = verify(options.file, REGISTRY, options.factors)
    results = [study.calculate() for study in checked.studies if options.standard in (None, study.standard.id)]
    errors = [error for result in results for error in result.errors]
    if options.json:
        studies = [
            {"standard": result.standard.id, "status": result.status, "headline": result.headline} for result in results
        ]
        findings = [finding.as_json(options.lang) for finding in (*checked.findings, *errors)]
        console.json(
            {
                "sha256": checked.sha256,
                "differs": checked.differs,
                "cells_checked": checked.cells_checked,
                "verdict": checked.verdict.say(options.lang),
                "input_formulas": dict(checked.input_formulas),
                "studies": studies,
                "findings": findings,
            }
        )
    else:
        shown, more = report.abridged(checked.findings)
        console.findings([*shown, *errors])
        if more:
            console.say(more)
        if cells := list(dict(checked.input_formulas)):
            listed = ", ".join(cells[:_MOST_NAMED]) + " …" * (len(cells) > _MOST_NAMED)
            console.say("{these}：{cells} | {these}: {cells}", these=report.INPUT_FORMULAS, cells=listed)
        console.say(checked.verdict)
        if checked.cells_checked:
            console.say(_("{n} cells were checked."), n=f"{checked.cells_checked:,}")
        console.line(f"SHA-256 {checked.sha256}")
        for result in results:
            console.say("由输入重算：{it} | Recalculated from the inputs: {it}", it=checked.recalculated(result))
            console.say(checked.status(result))
    if options.output:
        seed = int(checked.sha256[:8], 16) if options.seed is None else options.seed
        files.write_bytes(options.output, report.page(checked, seed, options.sample, options.lang), force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
    return int(checked.differs or bool(errors))
