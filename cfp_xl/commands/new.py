from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl import standards
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

NAME = "new"
HELP = _("write a workbook: .xlsm calls Python, .xlsx has no macros")


def declare(parser: Parser) -> None:
    parser.add_argument("output", type=Path, metavar="OUT", help=_("the .xlsm, .xlsx or .yaml to write"))
    which = parser.add_mutually_exclusive_group()
    which.add_argument(
        "--standard",
        choices=standards.IDS,
        help="只含一项标准，否则含全部 | one standard, and not all of them",
    )
    which.add_argument("--example", choices=list(standards.examples()), help="填入一个示例 | fill it with an example")
    parser.takes_rows()
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    if options.example:
        studies = [forms.load(standards.examples()[options.example], REGISTRY)]
    else:
        studies = [forms.empty(standards.find(id)) for id in standards.IDS if options.standard in (None, id)]
    forms.save_all(studies, options.output, lang=options.lang, rows=options.rows, force=options.force)
    console.say(_("Wrote {path}."), path=options.output)
    return 0
