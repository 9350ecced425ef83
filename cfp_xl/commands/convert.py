from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import LAYOUT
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
    keep = _("do not upgrade: add rows, or take the macros out, within the workbook's own layout")
    parser.add_argument("--keep-layout", action="store_true", help=keep)
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    forms.suffix(options.output)
    files.check_target(options.output, force=options.force, sources=(options.file,))
    study = forms.load(options.file, REGISTRY, options.standard)
    if options.keep_layout and (content := _in_older_layout(options)) is not None:
        files.write_bytes(options.output, content, force=options.force)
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
        name_extras(study, options.file, console)
    errors = [finding for finding in study.calculate().problems if finding.level >= Level.ERROR]
    if errors:
        console.say(_("The study has errors, which are written as they are:"))
        console.findings(errors)
    return int(bool(errors))


def _in_older_layout(options: Namespace) -> bytes | None:
    """None for a study that has no older layout to keep."""
    from cfp_xl.workbook import names, refit
    from cfp_xl.workbook.located import Located

    own = forms.suffix(options.file)
    if own not in forms.WORKBOOKS or (file := Located(options.file, REGISTRY)).layout_number == LAYOUT:
        return None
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
