"""The polypropylene figures of a PACT footprint."""

from __future__ import annotations

import math

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.report.deliverables import PactFigures
from cfp_xl.report.sections import (
    results,
)
from cfp_xl.report.subject import Subject
from cfp_xl.standards.polypropylene.model import Model
from cfp_xl.standards.polypropylene.report import data, impact


def _carbon(model: Model, subject: Subject) -> float | tuple[Input, int]:
    """The products' mean content. A study that states its process emissions need not have given it."""
    materials = model.materials
    tonnes, contents = subject.numbers(materials.tonnes), subject.numbers(materials.content, materials.table)
    is_made = materials.sold & materials.role.is_("product")
    made = subject.where(
        materials.table, is_made if subject.sku is None else materials.grades.first_row.eq(subject.sku.row + 1)
    )
    unknown = [row for row in made if math.isnan(contents[row])]
    return (
        (materials.carbon, unknown[0])
        if unknown
        else sum(tonnes[row] * contents[row] for row in made) / sum(tonnes[row] for row in made)
    )


def _packaging(model: Model, subject: Subject) -> float | None:
    materials, totals, sku = model.materials, model.totals, subject.sku
    if not (rows := subject.where(materials.table, materials.packs)):
        return None
    emissions, grades = (
        subject.numbers(materials.emissions),
        subject.numbers(materials.grades.links[materials.table].number),
    )
    shared = sum(emissions[row] for row in rows if sku is None or grades[row] < 0) / subject.figure(totals.product_t)
    own = 0 if sku is None else sum(emissions[row] for row in rows if grades[row] == sku.row + 1) / sku.made
    return (shared + own) * subject.figure(totals.share)


def figures(model: Model, subject: Subject) -> PactFigures:
    totals = model.totals
    remarks = [_("All emissions are taken as fossil.")]
    remarks += [Text(*[said.strip()] * 2) for said in results.unrecorded(subject, data.unrecorded(model, subject))]
    if subject.size(model.transport.table):
        remarks.append(
            _("The result includes all the transport that the study lists, and outbound logistics are not set apart.")
        )
    if recovered := subject.figure(totals.recovered) * subject.deliverables.scale(subject.figure):
        message = _(
            "Eq 2 subtracts {kg} kg/kg of CO2 that is recovered and supplied to others. This is not geological storage."
        )
        remarks.append(Text.of(message, kg=subject.written(totals.footprint, recovered)))
    return PactFigures(
        subject.figure(totals.footprint),
        _carbon(model, subject),
        data.allocation_rule(model, subject),
        primary_share=subject.figure(model.conformance.quality[0]),
        potentials=impact.potentials(model, subject),
        biogenic_methane=0,
        land_fossil=0,
        land_co2=0,
        land_use_change=0,
        packaging=_packaging(model, subject),
        remarks=remarks,
    )
