"""The polypropylene report, in the six parts of Annex D with what clause 9 adds, and its PACT footprint."""

from __future__ import annotations

import math
from collections.abc import Mapping

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import written
from cfp_xl.report.blocks import Words
from cfp_xl.report.deliverables import Deliverables, Pact, PactFigures, Stage
from cfp_xl.report.figures import share
from cfp_xl.report.parts import closing, doubt, results, scope
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject
from cfp_xl.standards.polypropylene import footprint as t
from cfp_xl.standards.polypropylene import fuels, gases, transport, utilities
from cfp_xl.standards.polypropylene import materials as m
from cfp_xl.standards.polypropylene.report import data

_STAGES = (t.materials, t.process, t.energy, t.transport)
_ENERGIES = (t.combustion, t.electricity, t.steam, t.water, t.gas)
_ADVICE = {
    t.materials: _(
        "Ask the suppliers of propylene and other main feedstocks for measured footprints, compare their production "
        "routes, and lower the feed per tonne."
    ),
    t.process: _(
        "Recover monomer from the vent gas, cut flaring and leaks, and check the meters on what enters and leaves."
    ),
    t.combustion: _("Raise the efficiency of heaters and oxidisers, and recover heat from their flue gas."),
    t.electricity: _("Tune the extruders and compressors, and raise the share of low-carbon power."),
    t.steam: _("Cascade the steam, recover condensate, and obtain the supplier's measured factor."),
    t.water: _("Circulate less cooling water, with a wider temperature rise and more cycles."),
    t.gas: _("Recover nitrogen, and find the leaks in the air and nitrogen lines."),
    t.transport: _("Prefer pipeline, rail or water, and fill the vehicles."),
}


def _overview(report: Report) -> None:
    subject = report.subject
    report.chapter("概况 | Overview")
    report.section("生产者信息 | The producer")
    report.fields("producer", "address", "representative", "contact", "phone", "profile")
    report.section("产品信息 | The product")
    report.fields("product", "specification", "description", "site", (t.product_t.label, subject.quantity(t.product_t)))
    report.section("量化方法 | Method")
    scope.method(
        report,
        _(
            "Emissions are those of acquiring materials, the process, energy and transport, less the CO2 that is "
            "recovered for others (eq 2). They are allocated, and divided by the polypropylene made (eq 1)."
        ),
    )
    report.statement("product_rules")
    report.chapter("量化目的 | Goal")
    report.stated("purpose")


def _scope(report: Report) -> None:
    report.chapter("量化范围 | Scope")
    report.section("声明单位 | Declared unit")
    report.say(
        _("The declared unit is 1 t of {product}. Results are in {unit}, which equals kg CO2e/kg."),
        product=report.subject.stated("product"),
        unit=t.footprint.unit,
    )
    report.section("系统边界 | System boundary")
    report.stated("boundary")
    report.say(_("The calculation runs from cradle to gate."))
    subject = report.subject
    made = {
        "原料和辅料的生产 | Making feedstock and auxiliaries": subject.where(m.table, m.enters),
        "燃料的生产 | Making fuel": subject.where(fuels.table, fuels.upstream_row.found),
    }
    carried = {"清单所列的运输 | The transport in the inventory": subject.size(transport.table)}
    on_site = {
        "过程排放 | Process emissions": True,
        "燃料燃烧 | Burning fuel": subject.size(fuels.table),
        "电、水和气体 | Power, water and gases": subject.size(utilities.table),
        "蒸汽和热力 | Steam and heat": subject.size(utilities.steam),
        "废弃物处理 | Treating waste": subject.where(m.table, m.waste & m.own_row.found),
        "CO2 回收（扣除） | CO2 recovered (subtracted)": subject.size(gases.recovery),
    }
    stages: dict[str, Mapping[str, object]] = {
        "原料获取 | Acquiring materials": made,
        "运输 | Transport": carried,
        "生产 | Production": on_site,
    }
    report.boundary(
        [
            (name, [item for item, counted in items.items() if counted] or [scope.UNRECORDED])
            for name, items in stages.items()
        ],
        _("conversion, use and the end of life."),
    )
    report.section("取舍准则 | Cut-off criteria")
    scope.cut_off(report)
    report.section("时间范围 | Period")
    scope.period(report)


def _gases(report: Report) -> None:
    subject = report.subject
    released = sum(subject.numbers(gases.release_emissions))
    on_site = subject.figure(t.process) - released + subject.figure(t.combustion)
    names, amounts = subject.cells(gases.gas), subject.numbers(gases.release_emissions)
    lines = [
        (Text.of("CO2：过程和燃料燃烧 | CO2: the process, and burning fuel"), on_site),
        *(
            (Text.of("{gas}：直接排放 | {gas}: let out", gas=name), amount)
            for name, amount in zip(names, amounts, strict=True)
            if amount
        ),
        (
            _("Upstream and bought in (factors not split by gas)"),
            subject.figure(t.gross) - on_site - released,
        ),
    ]
    results.shares(
        report,
        _("Emissions by gas, before allocation"),
        "气体 | Gas",
        lines,
        t.gross,
        t.gross.label,
    )


def _impact(report: Report) -> None:
    report.chapter("影响评价 | Impact assessment")
    report.section("影响类型和特征化因子 | Impact category and characterisation")
    report.say(
        _(
            "Only climate change is assessed. Gases are put as CO2e by the 100-year warming potentials of the IPCC's "
            "sixth assessment report (table E.1)."
        )
    )
    report.section("产品碳足迹结果计算 | The footprint")
    results.figures(
        report,
        "碳足迹的计算 | From emissions to the footprint",
        (t.gross, t.recovered, t.emissions, t.share, t.product_t, t.footprint),
        [-1],
    )
    _gases(report)


def _stages(report: Report) -> None:
    subject = report.subject
    gross, scale = subject.figure(t.gross), DELIVERABLES.scale(subject.figure)
    lines = [*((one, 1) for one in (*_STAGES, t.gross)), (t.recovered, -1), (t.emissions, 1)]
    report.table(
        _("Emissions in each stage of the life cycle"),
        (
            "生命周期阶段 | Stage",
            in_unit("分配前 | Before allocation", t.gross.unit),
            in_unit("碳足迹 | Footprint", t.footprint.unit),
            results.SHARE,
        ),
        (
            [
                subject.say(column.label),
                written(column, sign * subject.figure(column)),
                written(t.footprint, sign * subject.figure(column) * scale),
                share(subject.figure(column), gross) if column in (*_STAGES, t.gross) else DASH,
            ]
            for column, sign in lines
        ),
        "<>>>",
        totals=[len(_STAGES), -1],
    )
    labels = [stage.column.label for stage in DELIVERABLES.stages]
    bars = list(zip(labels, DELIVERABLES.by_stage(subject.figure), strict=True))
    report.chart(
        "各阶段的碳足迹 | The footprint by stage",
        t.footprint,
        bars if subject.figure(t.recovered) else bars[:-1],
        upright=True,
    )
    energies = results.labelled(subject, _ENERGIES)
    results.shares(report, _("Emissions of energy, before allocation"), "能源 | Energy", energies, t.energy)
    report.chart(_("Emissions of energy, before allocation"), t.energy, results.ranked(energies))
    results.largest_rows(
        report,
        _("After allocation. Shares are of all rows that emit, before steam that leaves and CO2 recovered."),
    )


def _interpretation(report: Report) -> None:
    report.chapter("结果解释 | Interpretation")
    report.section("结果说明 | The result")
    results.state(report)
    _stages(report)
    report.section("不确定性 | Uncertainty")
    doubt.uncertainty(report)
    report.section("敏感性和价值选择 | Sensitivity and value choices")
    doubt.sensitivity(report)
    report.section("结论、假设和局限性 | Conclusions, assumptions and limitations")
    report.stated("conclusions")
    report.statement("limitations", needed=False)
    report.say(
        _(
            "The result concerns climate change alone and ends at the gate, so it cannot by itself show that one "
            "product is better for the environment than another."
        )
    )
    report.section("改进建议 | Advice on improvement")
    results.advice(report)
    report.section("声明与签章 | Standing and signatures")
    report.statement("declaration")
    closing.standing(report)


def _unrecorded(subject: Subject) -> list[str]:
    """The stages that have no row at all, not even one that states "none"."""
    rows = {
        "原料获取 | Acquiring materials": len(subject.where(m.table, m.enters)),
        "能源消耗 | Energy": sum(map(subject.size, (utilities.table, utilities.steam, fuels.table))),
        "运输 | Transport": subject.size(transport.table),
    }
    return [stage for stage, count in rows.items() if not count]


def _statement(subject: Subject) -> Words:
    said = subject.sentence(
        _(
            "From acquiring materials to the factory gate, the {product} that {producer} made in {year} has a carbon "
            "footprint of {footprint}."
        ),
        producer=subject.stated("producer"),
        product=subject.stated("product"),
        year=subject.stated("year"),
        footprint=results.headline(subject),
    )
    return said + results.unrecorded(subject, _unrecorded(subject))


def _write(report: Report) -> None:
    _overview(report)
    _scope(report)
    data.write(report)
    _impact(report)
    _interpretation(report)


def _carbon(subject: Subject) -> float | tuple[Input, int]:
    """The products' mean content. A study that states its process emissions need not have given it."""
    tonnes, contents = subject.numbers(m.tonnes), subject.numbers(m.content, m.table)
    made = subject.where(m.table, m.sold & m.role.is_("product"))
    unknown = [row for row in made if math.isnan(contents[row])]
    return (
        (m.carbon, unknown[0])
        if unknown
        else sum(tonnes[row] * contents[row] for row in made) / subject.figure(t.product_t)
    )


def _pact(subject: Subject) -> PactFigures:
    remarks = [_("All emissions are taken as fossil. Packaging is outside that standard's scope.")]
    remarks += [Text(*[said.strip()] * 2) for said in results.unrecorded(subject, _unrecorded(subject))]
    if subject.size(transport.table):
        remarks.append(
            _("The result includes all the transport that the study lists, and outbound logistics are not set apart.")
        )
    if recovered := subject.figure(t.recovered) * DELIVERABLES.scale(subject.figure):
        message = _(
            "Eq 2 subtracts {kg} kg/kg of CO2 that is recovered and supplied to others. This is not geological storage."
        )
        remarks.append(Text.of(message, kg=written(t.footprint, recovered)))
    return PactFigures(
        subject.figure(t.footprint),
        _carbon(subject),
        scope.allocation_rule(subject, m.allocation, data.SHARED),
        remarks=remarks,
    )


DELIVERABLES = Deliverables(
    title=_("Carbon Footprint Report for Polypropylene"),
    write=_write,
    statement=_statement,
    archive_title=Text.of("数据收集表（附录 A） | Data Collection Forms (Annex A)"),
    write_archive=data.write_forms,
    stages=[*map(Stage, _STAGES), Stage(t.recovered, subtracted=True)],
    scale=lambda figure: figure(t.share) / figure(t.product_t),
    pact=Pact(["ISO14067"], Text("CSPCI", "CSPCI"), Text("T/CSPCI 70014—2024", "T/CSPCI 70014—2024"), "AR6", (), _pact),
    cover=("number", "product", "specification", "producer", "client", "author"),
    advice=_ADVICE,
    gross=t.gross,
)
