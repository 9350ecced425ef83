"""Part 4 of the polypropylene report, which is its inventory, and forms A.1 to A.5 for the archive."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.report.parts import factors, quality, scope
from cfp_xl.report.parts.ledgers import charged, factor, ledger, own_inputs, recorded, shown
from cfp_xl.report.report import Report
from cfp_xl.report.subject import column_of
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene import fuels, gases, transport, utilities
from cfp_xl.standards.polypropylene import materials as m
from cfp_xl.standards.polypropylene import study as s

SHARED = _("Every stage, and what is recovered, is shared in that proportion.")


def _process(report: Report) -> None:
    subject = report.subject
    if stated := subject.given(s.stated_process.id):
        report.say(
            _("Process emissions are the {value} {unit} that the study states, and not the carbon balance of eq 4."),
            value=stated,
            unit=s.stated_process.unit,
        )
    columns = (
        m.name,
        m.role.input,
        shown(subject, m.flow, "流量，产出为负 | Flow, negative if it leaves"),
        m.carbon_used,
    )
    ledger(
        report,
        m.table,
        _("The carbon balance of the process (eq 4)"),
        *columns,
        where=m.balanced,
        total=m.process,
        sourced=False,
    )
    table = gases.releases
    ledger(
        report,
        table,
        table.title,
        gases.gas,
        recorded(subject, table),
        factor(subject, table),
        total=gases.release_emissions,
    )


def _inventory(report: Report) -> None:
    subject = report.subject
    report.say(_("These are totals for the period, before allocation."))
    scope.units(report)
    columns = (m.name, m.role.input, recorded(subject, m.table), factor(subject, m.table))
    caption: str | Text = _("Acquiring feedstock and auxiliaries, and treating waste")
    ledger(report, m.table, caption, *columns, where=~m.role.is_("product", "coproduct"), total=m.emissions)
    table = fuels.table
    columns_of_upstream = (
        fuels.name,
        charged(subject, table, "upstream_factor"),
        factor(subject, table, "upstream_factor"),
    )
    ledger(
        report,
        table,
        "燃料的生产 | Making the fuel",
        *columns_of_upstream,
        where=fuels.upstream_row.found,
        total=fuels.upstream_emissions,
        sourced=False,
    )
    _process(report)
    burnt = (fuels.name, recorded(subject, table), charged(subject, table), factor(subject, table))
    ledger(report, table, "燃料燃烧 | Burning fuel", *burnt, total=fuels.combustion)
    for table, caption, names, emissions in (
        (utilities.table, "电、水和气体 | Electricity, water and gases", ("name",), utilities.emissions),
        (
            utilities.steam,
            "蒸汽和热力，外供为负 | Steam and heat, negative if it leaves",
            ("name", "enthalpy"),
            utilities.steam_emissions,
        ),
        (transport.table, "运输 | Transport", ("cargo", "carrier", "km", "share"), transport.emissions),
    ):
        ledger(
            report,
            table,
            caption,
            *names,
            recorded(subject, table),
            charged(subject, table),
            factor(subject, table),
            total=emissions,
        )
    table = gases.recovery
    ledger(report, table, table.title, gases.buyer, recorded(subject, table), gases.purity, total=gases.recovered_co2)


def _factors(report: Report) -> None:
    subject = report.subject
    measured = [(used, given.label) for used, given in zip(fuels.parameters, fuels.measured, strict=True)]
    own_sources = [
        subject.say("自有：{source} | Own: {source}", source=source)
        for source in subject.texts(fuels.upstream_row.get(s.own.source, ""), fuels.table)
    ]
    factors.write(
        report,
        factors.of_rows(subject, m.table, "name"),
        factors.parameters(subject, m.name, [(m.carbon_used, m.carbon.label)], f.CARBON),
        factors.of_rows(subject, gases.releases, "name"),
        factors.of_rows(subject, fuels.table, "name"),
        factors.parameters(subject, fuels.name, measured, column_of(fuels.table, "factor_source")),
        factors.of_rows(subject, fuels.table, "name", id="upstream_factor", what="生产 | making", sources=own_sources),
        factors.of_rows(subject, utilities.table, "name"),
        factors.of_rows(subject, utilities.steam, "name"),
        factors.fixed(
            subject, f.CONSTANTS, *[s.water_enthalpy] * bool(subject.where(utilities.steam, utilities.by_enthalpy))
        ),
        factors.of_rows(subject, transport.table, "carrier"),
        factors.densities(subject, fuels.table, "name"),
        factors.densities(subject, transport.table, "carrier"),
        factors.fixed(subject, f.CONSTANTS, *[s.co2_density] * bool(subject.size(gases.recovery))),
    )


def write(report: Report) -> None:
    subject = report.subject
    report.chapter("清单分析 | Inventory analysis")
    report.section("数据来源说明 | Sources of data")
    report.say(
        _(
            "The inventory's tables give the evidence and type of the activity data, of which measurements, ledgers "
            "and invoices are primary. The table below gives the factors and parameters."
        )
    )
    _factors(report)
    report.statement("records", needed=False)
    scope.evidence(report)
    report.section("分配原则与程序 | Allocation")
    report.say("{rule} | {rule}", rule=scope.allocation_rule(subject, m.allocation, SHARED))
    report.statement("allocation_note")
    prices = [m.price] * subject.holds(m.allocation.by_value)
    ledger(
        report,
        m.table,
        "产品和副产品 | Products and co-products",
        m.name,
        m.role.input,
        m.tonnes,
        *prices,
        where=m.sold,
    )
    report.section("清单结果及计算 | The inventory")
    _inventory(report)
    report.section("电力的处理 | Treatment of electricity")
    scope.electricity(report, s.grid, (utilities.table, transport.table))
    report.section("数据质量评价 | Data quality")
    quality.write(report)


def write_forms(report: Report) -> None:
    subject, table = report.subject, m.table
    amount = (m.name, m.role.input, recorded(subject, table))
    ledger(
        report, table, "A.1 物料平衡：投入 | A.1 Material balance: what enters", *amount, where=m.enters, total=m.tonnes
    )
    leaving = m.role.is_("product", "coproduct", "waste")
    ledger(
        report, table, "A.1 物料平衡：产出 | A.1 Material balance: what leaves", *amount, where=leaving, total=m.tonnes
    )
    if subject.where(table, m.amount.some & ~m.amount.unit.measures("mass")):
        report.say(
            _("What is not recorded by mass shows a mass of 0, and stays out of the totals."),
            "Note",
        )
    for rows in (utilities.table, utilities.steam, fuels.table):
        ledger(
            report, rows, Text.of("A.2 能源消耗：{of} | A.2 Energy: {of}", of=rows.title), *own_inputs(subject, rows)
        )
    ledger(
        report,
        table,
        "A.3 物料的含碳量 | A.3 Carbon in the materials",
        m.name,
        m.role.input,
        m.carbon_used,
        where=m.balanced,
    )
    if stated := subject.given(s.stated_process.id):
        report.fields((s.stated_process.label, f"{stated} {s.stated_process.unit}"))
    ledger(report, table, "A.4 废弃物 | A.4 Waste", m.name, recorded(subject, table), where=m.waste)
    ledger(report, transport.table, "A.5 运输 | A.5 Transport", *own_inputs(subject, transport.table))
    for rows in (gases.releases, gases.recovery):
        ledger(report, rows, rows.title, *own_inputs(subject, rows))
