"""`import` of a supplier's PACT file or study, which becomes an own factor."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.import_ import output_of
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.standard import INCOMPLETE, STATUSES
from cfp_xl.standards import REGISTRY
from cfp_xl.study.study import Study
from cfp_xl.suppliers import own_factor, pact_file, study_file
from cfp_xl.suppliers.footprint import UNIT, SupplierFootprint

_WHICH_SKU = _("Which of the supplier's SKUs or grades do you buy?")
_WHICH_ITEM = _("Which of your items is the supplier's “{product}”?")
# No SKU has a blank id.
_MEAN = " "
# What a dialog has room for.
_MOST_ITEMS = 17


def is_footprint(path: Path) -> bool:
    return _is_pact(path) or study_file.is_study(path)


def run(study: Study, options: Namespace, console: Console) -> int:
    stated = _read(options, console)
    name = options.name or _name(study, stated, console)
    if not name:
        message = _(
            "{path} names no product. Add the row that uses it to the study, import it in the window, and choose that "
            "row (--name)."
        )
        raise UnusableError("bad_call", message, path=options.ledger)
    added = own_factor.add(study, stated, name, options.lang or study.lang or "zh", options.evidence)
    content, remarks = output_of(study, added.study, {}, options)
    files.write_all({options.output: content}, force=options.force, sources=(options.ledger, options.into))

    result, notes = added.study.calculate(), list(stated.cautions)
    if added.replaced:
        was = " ".join(as_text(cell) for cell in list(added.replaced.values())[1:4])
        notes.append(_("It replaces the own factor that the item had: {was}.", was=was))
    if not added.is_used:
        notes.append(
            _(
                "No row uses it yet. Add a row named “{name}”, or give the own factor the name of a row that you "
                "have (--name).",
                name=added.name,
            )
        )
    if options.json:
        table = study.standard.common.own_factors
        console.json(
            {
                "standard": study.standard.id,
                "status": result.status,
                "output": str(options.output),
                "added": {} if added.replaced else {table.id: 1},
                "updated": int(bool(added.replaced)),
                "factor": added.study.rows(table)[added.row],
                "notes": [note.say(options.lang) for note in notes],
                "findings": [error.as_json(options.lang) for error in result.errors],
            }
        )
    else:
        message = _("Wrote {path}: the own factor “{name}” is {value} {unit}.")
        console.say(message, path=options.output, name=added.name, value=f"{stated.value:.6g}", unit=UNIT)
        if stated.removals:
            message = _("The supplier's removals of {value} {unit} are kept beside it, and not netted in.")
            console.say(message, value=f"{stated.removals:.6g}", unit=UNIT)
        for note in (*notes, STATUSES[result.status]):
            console.say(note)
        console.findings(result.errors)
    for remark in remarks:
        console.say(remark)
    return int(result.status == INCOMPLETE)


def _is_pact(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def _read(options: Namespace, console: Console) -> SupplierFootprint:
    path = options.ledger
    if options.map or options.answers or options.as_new or (_is_pact(path) and options.sku):
        message = _(
            "{path} is a supplier's footprint. --map, --answers and --as-new are for a ledger, and --sku for a study. "
            "Leave them out."
        )
        raise UnusableError("bad_call", message, path=path)
    if _is_pact(path):
        return pact_file.read(path)
    subject = study_file.checked(path, REGISTRY)
    sku = options.sku
    if sku is None and len(skus := subject.result.skus) > 1:
        choices = {known.id: Text(known.id, known.id) for known in skus}
        sku = console.ask("sku", _WHICH_SKU, choices | {_MEAN: Text.of("各规格的平均值 | The mean of them all")})
    return study_file.footprint(subject, None if sku == _MEAN else sku)


def _name(study: Study, stated: SupplierFootprint, console: Console) -> str:
    """The supplier's own name for it, unless the user says that it is an item of theirs."""
    items = own_factor.items(study)
    if not items or stated.product in items:
        return stated.product
    choices = {item: Text(item, item) for item in items[:_MOST_ITEMS]}
    if stated.product:
        choices[stated.product] = Text.of("都不是：另加一项 | None of these: add it")
    return console.ask("name", Text.of(_WHICH_ITEM, product=stated.product), choices) or stated.product
