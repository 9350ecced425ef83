"""Part 3 of the agri-food report: its activity data, factors, allocation and data quality."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.blocks.extra_factors import PADDY_IPCC
from cfp_xl.blocks.factors import FERTILISERS
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report
from cfp_xl.report.sections import electricity, factors, quality, scope
from cfp_xl.report.sections.activity import activity_table, amount_used, converted, n_content, recorded, shown
from cfp_xl.report.subject import Subject, column_of
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.model import Model

EMISSIONS = "排放量 | Emissions"


def allocation_rule(model: Model, subject: Subject) -> Text:
    grown = _("Cultivation and processing are shared, and packaging is the main product's alone.")
    with_purchases = _(
        "Cultivation, bought harvest and processing are shared, and ingredients and packaging are the main product's "
        "alone."
    )
    shared = with_purchases if subject.size(model.purchases.table) else grown
    return scope.allocation_rule(subject, model.settings.allocation, shared)


def has_paddy(model: Model, subject: Subject) -> bool:
    plots = model.plots
    return bool(subject.where(plots.table, plots.paddy))


def _cultivation(model: Model, report: Report) -> None:
    plots, energy, fertiliser, sinks = model.plots, model.energy, model.fertiliser, model.sinks
    supplies, cultivation = model.supplies, model.cultivation
    subject = report.subject
    activity_table(
        report,
        plots.table,
        "地块 | Plots",
        shown(subject, plots.land.id, "地块 | Plot"),
        plots.crop,
        plots.system.input,
        converted(subject, plots.hectares),
        plots.harvest_per_ha,
        plots.delivered,
        plots.returned,
    )
    for table, caption, content, emissions in (
        (
            fertiliser.table,
            "肥料及其生产排放 | Fertiliser, and the emissions of making it",
            [n_content(subject, fertiliser.product), "p2o5", "k2o"],
            fertiliser.emissions,
        ),
        (
            supplies.pesticides,
            _("Pesticides, and the emissions of making them"),
            ["active"],
            supplies.pesticide_emissions,
        ),
        (
            supplies.materials,
            _("Other inputs, and the emissions of making them"),
            [],
            supplies.material_emissions,
        ),
    ):
        amounts = (recorded(subject, table), *content, amount_used(subject, table))
        activity_table(report, table, caption, "plot", "name", *amounts, shown(subject, emissions, EMISSIONS))
    activity_table(
        report,
        plots.table,
        "各地块的氮投入 | Nitrogen on each plot",
        shown(subject, plots.land.id, "地块 | Plot"),
        cultivation.f_sn,
        cultivation.f_on,
        cultivation.f_st,
        sourced=False,
    )
    _paddies(model, report)
    field = energy.field
    amounts = (recorded(subject, field), amount_used(subject, field), shown(subject, energy.field_emissions, EMISSIONS))
    activity_table(
        report,
        field,
        "灌溉和农机耗能 | Energy for irrigation and machinery",
        "plot",
        "use",
        "machine",
        "energy",
        *amounts,
    )
    for table, inputs in (
        (sinks.trees, (sinks.organ, sinks.per_plant, sinks.tree_carbon, sinks.plants, sinks.harvest_years)),
        (sinks.litter, (sinks.now, sinks.before, sinks.litter_carbon, sinks.decay)),
        (sinks.soil, (*sinks.samples, sinks.stated)),
    ):
        activity_table(
            report, table, table.title, "plot", *inputs, shown(subject, column_of(table, "sink"), "碳汇 | Sink")
        )


def _machines(model: Model, report: Report, stage: str, caption: str) -> None:
    energy = model.energy
    subject, table = report.subject, energy.machines
    amounts = (recorded(subject, table), energy.power, energy.throughput, energy.mass, amount_used(subject, table))
    where = energy.stage.is_(stage)
    activity_table(
        report, table, caption, "machine", "energy", "sku", *amounts, where=where, total=energy.machine_emissions
    )
    if not subject.where(table, where):
        report.say(_("{caption}: none is recorded."), caption=Text.of(caption))


def _factors(model: Model, report: Report) -> None:
    settings, plots, energy, fertiliser = model.settings, model.plots, model.energy, model.fertiliser
    supplies, cultivation = model.supplies, model.cultivation
    subject = report.subject
    energies = [
        group
        for rows, table, item in (
            (energy.in_field, energy.field, "energy"),
            (energy.in_plant, energy.machines, "energy"),
            (model.supplement.use, model.supplement.table, "name"),
        )
        for group in (
            factors.of_rows(subject, table, item, where=~rows.on_b6),
            factors.densities(subject, table, item),
            factors.of_rows(subject, table, item, what="燃烧 | burning", where=rows.on_b6),
            factors.of_rows(subject, table, item, value="production_factor", what="生产 | making", where=rows.on_b6),
        )
    ]

    def of_plots(source: FactorTable, *pairs: tuple[Computed, Text]) -> list[factors.Factor]:
        return [factor for pair in pairs for factor in factors.of_land(subject, plots.land.id, *pair, source)]

    residue = zip(
        (cultivation.index, cultivation.residue_n, cultivation.root_shoot),
        (column.label for column in plots.residue),
        strict=True,
    )
    by_fertiliser, feeding = subject.holds(settings.by_fertiliser), fertiliser.table
    with_n = subject.where(feeding, fertiliser.product.synthetic & (fertiliser.pure["N"] > 0)) if by_fertiliser else []
    of_fields = (
        factors.fixed(subject, f.GWP, settings.gwp_n2o, *[settings.gwp_ch4] * has_paddy(model, subject)),
        of_plots(f.DIRECT_N2O, (cultivation.ef_direct, plots.ef_direct.label)),
        factors.blended_from(subject, fertiliser.fraction, with_n, f.INDIRECT_N2O.values),
        of_plots(f.INDIRECT_N2O, (cultivation.frac_sn, cultivation.frac_sn.label))
        if by_fertiliser
        else factors.fixed(subject, f.INDIRECT_N2O, settings.frac_synthetic),
        factors.fixed(
            subject,
            f.INDIRECT_N2O,
            settings.frac_organic,
            settings.ef_volatilisation,
            settings.frac_leaching,
            settings.ef_leaching,
        ),
        of_plots(f.CROPS, *residue),
        factors.entered(subject, plots.land.id, plots.dry_matter),
        factors.of_land(
            subject, plots.land.id, cultivation.ef_ch4, plots.ef_ch4.label, f.RICE_CH4, without=model.paddies.managed
        ),
        _paddy_factors(model, subject),
    )
    factors.write(
        report,
        *(of_fields if subject.size(plots.table) else ()),
        *(
            factors.of_rows(subject, table, "name")
            for table in (fertiliser.table, supplies.pesticides, supplies.materials)
        ),
        factors.blended_from(
            subject, fertiliser.factor, subject.where(feeding, fertiliser.blended), FERTILISERS.values, "kg CO2e/{per}"
        ),
        factors.nitrogen(subject, fertiliser.product, defaults_only=True),
        factors.of_rows(subject, model.purchases.table, "name"),
        *energies,
        factors.of_rows(subject, supplies.packaging, "name"),
    )
    electricity.write(report)


def _paddies(model: Model, report: Report) -> None:
    rows, plots, subject = model.paddies, model.plots, report.subject
    straw, *fresh = rows.amendments
    activity_table(
        report,
        rows.table,
        _("Paddy management (by IPCC 2019's method, in place of table B5)"),
        rows.owner.input,
        rows.days,
        rows.water.input,
        rows.preseason.input,
        straw,
        rows.timing.input,
        *fresh,
        shown(subject, rows.factor, "CH4 因子 | CH4 factor"),
    )
    activity_table(
        report,
        plots.table,
        _("Crops that take the figures of their class in table B4"),
        shown(subject, plots.land.id, "地块 | Plot"),
        plots.crop,
        plots.crop_class,
        where=plots.crop_class.ne(""),
        sourced=False,
    )


def _paddy_factors(model: Model, subject: Subject) -> Iterator[factors.Factor]:
    rows = subject.where(model.paddies.table)
    for factor in factors.blended_from(subject, model.paddies.factor, rows, PADDY_IPCC.values) if rows else ():
        yield factor._replace(name=subject.say("稻田 CH4：{name} | Paddy CH4: {name}", name=factor.name))


def _purchases(model: Model, report: Report) -> None:
    bought, totals, subject = model.purchases, model.totals, report.subject
    if not subject.size(bought.table):
        return
    report.section("外购原料的数据 | Purchases")
    all_bought = _("All {raw} kg of harvest that went in was bought, and is counted at its factor.")
    report.say(
        _(
            "Of the {raw} kg of harvest that went in, {grown} kg came from the plots listed, and the rest was bought. "
            "What is bought is counted at its factor, and not by the standard's equations."
        )
        if subject.size(model.plots.table)
        else all_bought,
        raw=subject.cells(model.settings.raw_kg)[0],
        grown=plain(round(max(subject.figure(totals.grown_kg), 0), 3)),
    )
    columns = (bought.name, bought.supplier, bought.role.input, "sku", recorded(subject, bought.table))
    activity_table(report, bought.table, bought.table.title, *columns, total=bought.emissions)


def write(model: Model, report: Report) -> None:
    settings, supplies = model.settings, model.supplies
    subject = report.subject
    report.chapter("数据说明 | Data")
    report.say(
        _(
            "In these tables “As recorded” is the original entry, and “As used” is the amount in its factor's unit. "
            "All are before allocation."
        )
    )
    scope.units(report)
    if subject.size(model.plots.table):
        report.section("种植环节的数据 | Cultivation")
        report.say(_("Cultivation is given per hectare, and the later stages as totals."))
        _cultivation(model, report)
    _purchases(model, report)
    report.section("加工环节的数据 | Processing")
    _machines(model, report, "processing", "加工耗能 | Energy for processing")
    report.section("包装环节的数据 | Packaging")
    table = supplies.packaging
    amounts = ("sku", recorded(subject, table), "piece_g", amount_used(subject, table))
    activity_table(
        report, table, "包装材料 | Packaging materials", "name", *amounts, total=supplies.packaging_emissions
    )
    if not subject.size(table):
        report.say(_("Packaging materials: none is recorded."))
    _machines(model, report, "packaging", "包装耗能 | Energy for packing")
    report.section("数据的记录与归档 | Records and their keeping")
    scope.records(report)
    report.section("排放因子 | Emission factors")
    _factors(model, report)
    report.section("数据分配 | Allocation")
    report.paragraph(subject.say(allocation_rule(model, subject)))
    activity_table(
        report,
        settings.coproducts,
        settings.coproducts.title,
        settings.coproduct_name,
        settings.coproduct_kg,
        settings.coproduct_price,
    )
    if subject.holds(settings.allocation.by_value):
        report.say(_("{label}: {price}."), label=settings.price.label, price=subject.given(settings.price.id))
    report.section("数据质量与审定 | Data quality and validation")
    quality.write(report)
