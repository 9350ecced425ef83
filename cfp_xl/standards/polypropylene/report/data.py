"""Part 4 of the polypropylene report: its inventory."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.report.report import Report
from cfp_xl.report.sections import (
    electricity,
    factors,
    quality,
    scope,
)
from cfp_xl.report.sections.activity import activity_table, amount_used, factor, recorded, shown
from cfp_xl.report.subject import Subject, column_of
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.model import Model


def allocation_rule(model: Model, subject: Subject) -> Text:
    shared = _("Every stage, and what is recovered, is shared in that proportion.")
    return scope.allocation_rule(subject, model.materials.allocation, shared)


def _process(model: Model, report: Report) -> None:
    settings, gases, materials = model.settings, model.gases, model.materials
    subject = report.subject
    if stated := subject.given(settings.stated_process.id):
        report.say(
            _("Process emissions are the {value} {unit} that the study states, and not the carbon balance of eq 4."),
            value=stated,
            unit=settings.stated_process.unit,
        )
    columns = (
        materials.name,
        materials.role.input,
        shown(subject, materials.flow, "流量，产出为负 | Flow, negative if it leaves"),
        materials.carbon_used,
    )
    activity_table(
        report,
        materials.table,
        _("The carbon balance of the process (eq 4)"),
        *columns,
        where=materials.balanced,
        total=materials.process,
        sourced=False,
    )
    table = gases.releases
    activity_table(
        report,
        table,
        table.title,
        gases.gas,
        recorded(subject, table),
        factor(subject, table),
        total=gases.release_emissions,
    )


def _inventory(model: Model, report: Report) -> None:
    fuels, gases, utilities, materials = model.fuels, model.gases, model.utilities, model.materials
    transport = model.transport
    subject = report.subject
    report.say(_("These are totals for the period, before allocation."))
    scope.units(report)
    columns = (
        materials.name,
        materials.role.input,
        "sku",
        recorded(subject, materials.table),
        factor(subject, materials.table),
    )
    caption: str | Text = _("Acquiring feedstock and auxiliaries, and treating waste")
    activity_table(
        report,
        materials.table,
        caption,
        *columns,
        where=~materials.role.is_("product", "coproduct"),
        total=materials.emissions,
    )
    table = fuels.table
    columns_of_upstream = (
        fuels.name,
        amount_used(subject, fuels.making.columns),
        factor(subject, fuels.making.columns),
    )
    activity_table(
        report,
        table,
        "燃料的生产 | Making the fuel",
        *columns_of_upstream,
        where=fuels.upstream_row.found,
        total=fuels.upstream_emissions,
        sourced=False,
    )
    _process(model, report)
    burnt = (fuels.name, "sku", recorded(subject, table), amount_used(subject, table), factor(subject, table))
    activity_table(report, table, "燃料燃烧 | Burning fuel", *burnt, total=fuels.combustion)
    for table, caption, names, emissions in (
        (utilities.table, "电、水和气体 | Electricity, water and gases", ("name", "sku"), utilities.emissions),
        (
            utilities.steam,
            "蒸汽和热力，外供为负 | Steam and heat, negative if it leaves",
            ("name", "sku", "enthalpy"),
            utilities.steam_emissions,
        ),
        (transport.table, "运输 | Transport", ("cargo", "carrier", "km", "share"), transport.emissions),
    ):
        activity_table(
            report,
            table,
            caption,
            *names,
            recorded(subject, table),
            amount_used(subject, table),
            factor(subject, table),
            total=emissions,
        )
    table = gases.recovery
    activity_table(
        report, table, table.title, gases.buyer, recorded(subject, table), gases.purity, total=gases.recovered_co2
    )


def _factors(model: Model, report: Report) -> None:
    settings, fuels, gases, utilities = model.settings, model.fuels, model.gases, model.utilities
    materials, transport = model.materials, model.transport
    subject = report.subject
    measured = [(used, given.label) for used, given in zip(fuels.parameters, fuels.measured, strict=True)]
    own_sources = [
        subject.say("自有：{source} | Own: {source}", source=source)
        for source in subject.texts(fuels.upstream_row.get(settings.own.cited, ""), fuels.table)
    ]
    factors.write(
        report,
        factors.of_rows(subject, materials.table, "name"),
        factors.parameters(subject, materials.name, [(materials.carbon_used, materials.carbon.label)], f.CARBON),
        factors.of_rows(subject, gases.releases, "name"),
        factors.of_rows(subject, fuels.table, "name"),
        factors.parameters(subject, fuels.name, measured, column_of(fuels.table, "factor_source")),
        factors.of_rows(
            subject, fuels.table, "name", applied=fuels.making.columns, what="生产 | making", sources=own_sources
        ),
        factors.of_rows(subject, utilities.table, "name"),
        factors.of_rows(subject, utilities.steam, "name"),
        factors.fixed(
            subject,
            f.CONSTANTS,
            *[settings.water_enthalpy] * bool(subject.where(utilities.steam, utilities.by_enthalpy)),
        ),
        factors.of_rows(subject, transport.table, "carrier"),
        factors.densities(subject, fuels.table, "name"),
        factors.densities(subject, transport.table, "carrier"),
        factors.fixed(subject, f.CONSTANTS, *[settings.co2_density] * bool(subject.size(gases.recovery))),
    )


def write(model: Model, report: Report) -> None:
    materials = model.materials
    subject = report.subject
    report.chapter("清单分析 | Inventory analysis")
    report.section("数据来源说明 | Sources of data")
    report.say(
        _(
            "The inventory's tables give the evidence and type of the activity data, of which measurements, ledgers "
            "and invoices are primary. The table below gives the factors and parameters."
        )
    )
    _factors(model, report)
    report.statement("records", needed=False)
    scope.evidence(report)
    report.section("分配原则与程序 | Allocation")
    report.paragraph(subject.say(allocation_rule(model, subject)))
    report.statement("allocation_note")
    prices = [materials.price] * subject.holds(materials.allocation.by_value)
    activity_table(
        report,
        materials.table,
        "产品和副产品 | Products and co-products",
        materials.name,
        materials.role.input,
        materials.tonnes,
        *prices,
        where=materials.sold,
    )
    report.section("清单结果及计算 | The inventory")
    _inventory(model, report)
    report.section("电力的处理 | Treatment of electricity")
    electricity.write(report)
    report.section("数据质量评价 | Data quality")
    quality.write(report)


def unrecorded(model: Model, subject: Subject) -> list[str]:
    """The stages that have no row at all, not even one that states "none"."""
    utilities, materials = model.utilities, model.materials
    rows = {
        "原料获取 | Acquiring materials": len(subject.where(materials.table, materials.enters)),
        "能源消耗 | Energy": sum(map(subject.size, (utilities.table, utilities.steam, model.fuels.table))),
        "运输 | Transport": subject.size(model.transport.table),
    }
    return [stage for stage, count in rows.items() if not count]
