"""The agri-food figures of a PACT footprint."""

from __future__ import annotations

from cfp_xl.blocks.extra_factors import PADDY_IPCC
from cfp_xl.locale.text import _
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.report.deliverables import PactFigures
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.standards.agrifood.report import data, inventory


def _field_tables(model: Model, subject: Subject) -> list[FactorTable]:
    plots = model.plots
    read = {
        f.DIRECT_N2O: subject.where(plots.table, plots.ef_direct.blank),
        f.INDIRECT_N2O: subject.where(plots.table),
        f.RICE_CH4: subject.where(plots.table, plots.paddy & plots.ef_ch4.blank & ~model.paddies.managed),
        PADDY_IPCC: subject.where(model.paddies.table),
    }
    return [table for table, rows in read.items() if rows]


def figures(model: Model, subject: Subject) -> PactFigures:
    settings, totals, sinks = model.settings, model.totals, model.sinks
    gases = [("N2O", settings.gwp_n2o), *[("CH4", settings.gwp_ch4)] * data.has_paddy(model, subject)]
    methane, removals = subject.figure(totals.ch4), subject.figure(totals.removals)
    remarks = [
        _("Transport and land-use change are not counted."),
        _(
            "landManagementFossilGhgEmissions is field N2O with the energy of irrigation and machinery, and without "
            "making the inputs."
        ),
    ]
    if inventory.PROCESSING in inventory.unrecorded(model, subject):
        remarks.append(_("Nothing is recorded, or counted, for processing."))
    if subject.size(model.purchases.table):
        remarks.append(
            _(
                "The factors of purchases are not split by gas, and are all in fossilGhgEmissions. "
                "Suppliers' removals are not netted in."
            )
        )
    if removals > 0:
        remarks.append(
            _(
                "The result is net of farmland sinks worked out to that standard. "
                "They have not been assessed against PACT's conditions for reporting removals."
            )
        )
    return PactFigures(
        fossil=subject.figure(totals.gross) - methane,
        carbon=0.0,
        allocation=data.allocation_rule(model, subject),
        primary_share=subject.figure(model.conformance.quality[0]),
        potentials=[(gas, subject.numbers(column)[0]) for gas, column in gases],
        tables=_field_tables(model, subject),
        biogenic_methane=methane,
        land_fossil=sum(
            map(subject.figure, (totals.n2o_direct, totals.n2o_indirect, totals.irrigation, totals.machinery))
        ),
        land_co2=-removals if any(map(subject.size, (sinks.trees, sinks.litter, sinks.soil))) else None,
        packaging=None
        if inventory.PACKAGING in inventory.unrecorded(model, subject)
        else subject.figure(totals.packaging),
        remarks=remarks,
    )
