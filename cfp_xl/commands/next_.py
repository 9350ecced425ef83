from __future__ import annotations

from argparse import Namespace

from cfp_xl.commands.console import Console
from cfp_xl.commands.convert import name_extras
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

NAME = "next"
HELP = _("start the next year's study from this one")


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.takes_output(_("the .xlsm, .xlsx or .yaml to write"))
    parser.takes_rows()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.library.folder import installed_version
    from cfp_xl.years.next_year import next_year, to_review, year_of

    forms.suffix(options.output)
    files.check_target(options.output, force=options.force, sources=(options.file,))
    study = forms.load(options.file, REGISTRY, options.standard)
    started = next_year(study)
    forms.save(started, options.output, lang=options.lang, rows=options.rows, force=options.force)
    console.say(_("Wrote {path}."), path=options.output)
    console.say(
        _(
            "It is the study of {year}. Fill in the amounts, harvests, closing stocks, dates and evidence. "
            "Last year's closing stocks are now the opening ones."
        ),
        year=year_of(started),
    )
    console.say(_("These are kept from last year. Check that they still hold:"))
    console.say(_("Own factors, and the texts for the report, with its number"), indent="  ")
    for column in to_review(started):
        console.say("{table}：{label} | {table}: {label}", indent="  ", table=column.table.title, label=column.label)
    if started.factors.version != installed_version():
        message = _("It keeps factor library {old}. To take {new}, run cfp-xl sync.")
        console.say(message, old=started.factors.version, new=installed_version())
    name_extras(study, options.file, console)
    errors = study.calculate().errors
    if errors:
        console.say(_("{path} has errors, and what was kept may have them too:"), path=options.file)
        console.findings(errors)
    return int(bool(errors))
