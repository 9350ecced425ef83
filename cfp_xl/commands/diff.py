from __future__ import annotations

from argparse import Namespace
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import written
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.audit.diff import Difference

NAME = "diff"
HELP = _("what changed between two versions, and what each change did to the headline")


def declare(parser: Parser) -> None:
    parser.takes_study("old", "OLD")
    parser.takes_study("new", "NEW")
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.audit.diff import diff

    found = diff(*(forms.load(path, REGISTRY, options.standard) for path in (options.old, options.new)))
    errors = {options.old: found.old.errors, options.new: found.new.errors}
    if options.json:
        console.json(
            as_json(found, options.lang)
            | {
                "findings": [
                    finding.as_json(options.lang) | {"file": str(path)}
                    for path, findings in errors.items()
                    for finding in findings
                ]
            }
        )
    else:
        show(found, console)
        if not found.changes:
            console.say(_("This does not compare formulas or stored values: run cfp-xl verify."))
        for path, findings in errors.items():
            if findings:
                console.say(_("{path} has errors, so no effect can be given:"), path=path)
                console.findings(findings)
    return int(any(errors.values()))


def as_json(found: Difference, lang: Lang | None) -> dict[str, object]:
    return {
        "standard": found.new.standard.id,
        "unit": found.new.standard.outline.headline.unit,
        "old": found.old.headline,
        "new": found.new.headline,
        "changes": [change.as_json(lang) for change in found.changes],
        "grades": [{"id": id, "old": old, "new": new} for id, (old, new) in found.grades.items()],
        "others": [
            {"sku": other.sku, "result": other.column.id, "old": other.old, "new": other.new} for other in found.others
        ],
    }


def _signed(effect: float | None) -> str:
    """An effect with its sign. Rounding error shows as 0."""
    return DASH if effect is None else f"{effect:+.6g}" if abs(effect) > 1e-12 else "0"


def show_versions(old: str, new: str, console: Console) -> None:
    console.say("因子库：{old} → {new} | Factor library: {old} → {new}", old=old, new=new)


def show(found: Difference, console: Console) -> None:
    from cfp_xl.audit.study_changes import KINDS

    headline = found.new.standard.outline.headline
    console.line(
        f"{console.words(headline.label)}: {written(headline, found.old.headline)} → "
        f"{written(headline, found.new.headline)} {headline.unit}"
    )
    for other in found.others:
        column = other.column
        console.line(
            f"  {console.words(column.label)}: {written(column, other.old)} → {written(column, other.new)} "
            f"{column.unit}"
        )
    if found.old.factors_version != found.new.factors_version:
        show_versions(found.old.factors_version, found.new.factors_version, console)
    for id, (old, new) in found.grades.items():
        console.say(
            _("Grade changed: {id} {old} → {new}"),
            id=Text("全部", "all") if id is None else id,
            old=old or DASH,
            new=new or DASH,
        )
    if not found.changes:
        console.say(_("No input, factor or choice of method has changed."))
    for kind, words in KINDS.items():
        if changes := [change for change in found.changes if change.kind == kind]:
            effects = [change.effect for change in changes if change.effect is not None]
            console.line()
            console.line(f"{console.words(words)}: {_signed(sum(effects) if effects else None)}")
            rows = [
                [
                    _signed(change.effect) + "*" * change.joint,
                    change.cell or "",
                    change.words.say(console.lang, " / "),
                ]
                for change in changes
            ]
            console.table(rows, "><<")
    if any(change.joint for change in found.changes):
        console.say(_("* This row came or went with its plot or orchard, which carries its effect."))
