from __future__ import annotations

import json
from argparse import Namespace

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.commands.report import read_subject, show_errors
from cfp_xl.io import files
from cfp_xl.locale.text import _
from cfp_xl.workbook import forms

NAME = "export"
HELP = _("write a PACT 3 product footprint, for a buyer's system")


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.add_argument(
        "--pact", action="store_true", required=True, help="PACT 3 的 ProductFootprint | a ProductFootprint of PACT 3"
    )
    parser.takes_output("要写的 .json | the .json to write")


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report import pact

    forms.suffix(options.output, [".json"])
    files.check_target(options.output, force=options.force, sources=(options.file,))
    subject = read_subject(options)
    # Refuse a standard without a footprint first, since correcting the study's errors would not help.
    pact.pact_of(subject.standard)
    if show_errors(subject, console):
        return 1
    footprint = pact.Footprint(subject)
    if errors := footprint.errors():
        console.say(_("PACT needs more, so nothing is written:"))
        console.findings(errors)
        return 1
    content = json.dumps(footprint.document(), ensure_ascii=False, indent=2) + "\n"
    # Only a lone surrogate cannot be UTF-8, and its escape is JSON's own.
    files.write_bytes(options.output, content.encode("utf-8", "backslashreplace"), force=options.force)
    console.say(_("Wrote {path}."), path=options.output)
    for caution in footprint.cautions():
        console.say(caution)
    return 0
