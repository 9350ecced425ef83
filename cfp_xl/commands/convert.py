from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level
from cfp_xl.standards import REGISTRY
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms

NAME = "convert"
HELP = _("convert between .xlsm, .xlsx and .yaml; also resizes and upgrades")


def declare(parser: Parser) -> None:
    parser.takes_study("file", "IN")
    parser.add_argument("output", type=Path, metavar="OUT", help=_("the .xlsm, .xlsx or .yaml to write"))
    parser.takes_rows()
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    forms.suffix(options.output)
    files.check_target(options.output, force=options.force, sources=(options.file,))
    study = forms.load(options.file, REGISTRY, options.standard)
    forms.save(study, options.output, lang=options.lang, rows=options.rows, force=options.force)
    console.say(_("Wrote {path}."), path=options.output)
    name_extras(study, options.file, console)
    errors = [finding for finding in study.calculate().problems if finding.level >= Level.ERROR]
    if errors:
        console.say(_("The study has errors, which are written as they are:"))
        console.findings(errors)
    return int(bool(errors))


def name_extras(study: Study, source: Path, console: Console) -> None:
    for extra in study.extras():
        console.say(_("Not copied from {path}: {extra}."), path=source, extra=extra)
