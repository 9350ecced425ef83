from __future__ import annotations

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from cfp_xl.commands import diff as diff_command
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.library import folder
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level
from cfp_xl.standards import REGISTRY
from cfp_xl.study import yaml_form
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms

NAME = "sync"
HELP = _("bring the factor sheets up to the YAML library")
_DISPLACED = _(
    "This cell of yours points by address to a factor row, or stands beside one, that now holds another factor. "
    "Check it."
)


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.takes_output(
        _("the copy to write, in FILE's form; without it, only show the effect"),
        required=False,
    )
    parser.add_argument(
        "--factors", type=Path, metavar="DIR", help="factors/ 的一个改过的副本 | an edited copy of factors/"
    )
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.audit.diff import diff
    from cfp_xl.audit.faults import finding
    from cfp_xl.audit.sync import sync

    is_workbook = forms.suffix(options.file) in forms.WORKBOOKS
    if options.output:
        forms.suffix(options.output, (options.file.suffix.lower(),) if is_workbook else forms.YAML)
        files.check_target(options.output, force=options.force, sources=(options.file,))
    studies: list[tuple[Study | None, Study]]
    if is_workbook:
        synced = sync(options.file, REGISTRY, options.factors)
        content, versions = synced.content, synced.versions
        # Every standard's sheets are brought up, whichever one's effect is asked for.
        studies = [(old, new) for old, new in synced.studies if options.standard in (None, new.standard.id)]
    else:
        before = forms.load(options.file, REGISTRY, options.standard)
        after = replace(before, factors=folder.load(before.standard.factor_tables, options.factors), frozen=True)
        content, versions, studies = (
            yaml_form.to_bytes(after),
            (before.factors.version, after.factors.version),
            [(before, after)],
        )

    differences = [diff(old, new) for old, new in studies if old is not None]
    if not differences or versions[0] == versions[1]:
        diff_command.show_versions(*versions, console)
    for difference in differences:
        diff_command.show(difference, console)
    if is_workbook and not differences:
        for change in synced.changes:
            console.say("{what}：{sides} | {what}: {sides}", what=change.what, sides=" → ".join(change.sides))
    errors = [error for _old, new in studies for error in new.calculate().errors]
    displaced = [
        finding("factor_row_moved", cell, _DISPLACED, level=Level.WARNING)
        for cell in (synced.displaced if is_workbook else ())
    ]
    console.findings([*errors, *displaced])
    if options.output:
        files.write_bytes(options.output, content, force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
        if is_workbook and synced.has_own_formulas:
            console.say(_("Your own formulas recalculate when it opens."))
    else:
        console.say(_("Nothing was written. Name the copy with -o."))
    if options.json:
        effects = diff_command.as_json(differences[0], options.lang) if differences else {}
        console.json(
            {
                "versions": list(versions),
                **effects,
                "findings": [finding.as_json(options.lang) for finding in (*errors, *displaced)],
            }
        )
    return int(bool(errors))
