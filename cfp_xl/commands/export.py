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
    parser.takes_output(_("the .json to write; each SKU or grade gets a file of its own beside it"))
    parser.add_argument("--sku", metavar="ID", help=_("write this SKU or grade alone, to OUT"))


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report import pact
    from cfp_xl.report.file_names import safe_names

    forms.suffix(options.output, [".json"])
    files.check_target(options.output, force=options.force, sources=(options.file,))
    subject = read_subject(options)
    # Refuse a standard without a footprint first, since correcting the study's errors would not help.
    pact.pact_of(subject.standard)
    if show_errors(subject, console):
        return 1
    output = options.output
    if options.sku is not None:
        subjects = {output: subject.of_sku(subject.result.sku(options.sku))}
    else:
        skus = subject.result.skus
        paths = (output.with_stem(f"{output.stem}-{name}") for name in safe_names([sku.id for sku in skus]))
        subjects = {output: subject, **dict(zip(paths, map(subject.of_sku, skus), strict=True))}
    footprints = {path: pact.Footprint(view) for path, view in subjects.items()}
    if errors := list(dict.fromkeys(error for footprint in footprints.values() for error in footprint.errors())):
        console.say(_("PACT needs more, so nothing is written:"))
        console.findings(errors)
        return 1
    texts = {
        path: json.dumps(footprint.document(), ensure_ascii=False, indent=2) + "\n"
        for path, footprint in footprints.items()
    }
    # Only a lone surrogate cannot be UTF-8, and its escape is JSON's own.
    contents = {path: text.encode("utf-8", "backslashreplace") for path, text in texts.items()}
    files.write_all(contents, force=options.force, sources=(options.file,))
    for path in contents:
        console.say(_("Wrote {path}."), path=path)
    for caution in footprints[output].cautions():
        console.say(caution)
    return 0
