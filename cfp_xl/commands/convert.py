from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import LAYOUT
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.read import SheetAddresses

NAME = "convert"
HELP = _("convert between .xlsm, .xlsx and .yaml; also resizes and upgrades")


def declare(parser: Parser) -> None:
    parser.takes_study("file", "IN")
    parser.add_argument("output", type=Path, metavar="OUT", help=_("the .xlsm, .xlsx or .yaml to write"))
    parser.takes_rows()
    keep = _("do not upgrade: add rows, or take the macros out, within the workbook's own layout")
    parser.add_argument("--keep-layout", action="store_true", help=keep)
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    forms.suffix(options.output)
    files.check_target(options.output, force=options.force, sources=(options.file,))
    study = forms.load(options.file, REGISTRY, options.standard)
    file = study.addresses.file if isinstance(study.addresses, SheetAddresses) else None
    older = file if file and file.layout_number < LAYOUT else None
    if options.keep_layout and older:
        files.write_bytes(options.output, _in_own_layout(older, options), force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
        if study.extras():
            console.say(
                _(
                    "Your own sheets and formulas are kept. "
                    "Without macros, any that call cfp-xl's functions need the add-in."
                )
            )
    else:
        forms.save(study, options.output, lang=options.lang, rows=options.rows, force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
        if older and forms.suffix(options.output) in forms.WORKBOOKS:
            console.say(
                _(
                    "It is upgraded to today's tables, with the same inputs and factor sheets. "
                    "If the original was signed, keep it."
                )
            )
        name_extras(study, options.file, console)
    errors = study.calculate().errors
    if errors:
        console.say(_("The study has errors, which are written as they are:"))
        console.findings(errors)
    return int(bool(errors))


def _in_own_layout(file: Located, options: Namespace) -> bytes:
    from cfp_xl.workbook import names, refit

    own = forms.suffix(options.file)
    form = forms.suffix(options.output, list(dict.fromkeys((own, ".xlsx"))))
    if options.lang not in (None, file.lang):
        raise UnusableError("bad_call", _("--keep-layout cannot change the language. Leave it or --lang out."))
    if options.rows is not None:
        tables = (table for standard in file.standards for table in file.tables(standard))
        file = refit.with_rows(file, {names.stem(table): options.rows for table in tables})
    return refit.rebuilt(refit.without_macros(file) if form == ".xlsx" and file.python else file)


def name_extras(study: Study, source: Path, console: Console) -> None:
    for extra in study.extras():
        console.say(_("Not copied from {path}: {extra}."), path=source, extra=extra)
