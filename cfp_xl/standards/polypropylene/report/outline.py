"""The polypropylene report, in the six parts of Annex D with what clause 9 adds."""

from __future__ import annotations

from functools import partial

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.report.blocks import Words
from cfp_xl.report.deliverables import Deliverables, Pact, Pages, Stage
from cfp_xl.report.figures import share
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import (
    declaration,
    product_page,
    products,
    results,
    scope,
    uncertainty,
)
from cfp_xl.report.subject import Subject
from cfp_xl.standards.polypropylene.model import Model
from cfp_xl.standards.polypropylene.report import data, forms, impact, pact

_GRADE = "牌号 | Grade"


def _advice(model: Model) -> dict[Computed, Text]:
    totals = model.totals
    return {
        totals.materials: _(
            "Ask the suppliers of propylene and other main feedstocks for measured footprints, compare their "
            "production routes, and lower the feed per tonne."
        ),
        totals.process: _(
            "Recover monomer from the vent gas, cut flaring and leaks, and check the meters on what enters and leaves."
        ),
        totals.combustion: _("Raise the efficiency of heaters and oxidisers, and recover heat from their flue gas."),
        totals.electricity: _("Tune the extruders and compressors, and raise the share of low-carbon power."),
        totals.steam: _("Cascade the steam, recover condensate, and obtain the supplier's measured factor."),
        totals.water: _("Circulate less cooling water, with a wider temperature rise and more cycles."),
        totals.gas: _("Recover nitrogen, and find the leaks in the air and nitrogen lines."),
        totals.transport: _("Prefer pipeline, rail or water, and fill the vehicles."),
    }


def _overview(model: Model, report: Report) -> None:
    totals = model.totals
    subject = report.subject
    report.chapter("概况 | Overview")
    report.section("生产者信息 | The producer")
    report.fields("producer", "address", "representative", "contact", "phone", "profile")
    report.section("产品信息 | The product")
    report.fields(
        "product", "specification", "description", "site", (totals.product_t.label, subject.quantity(totals.product_t))
    )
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


def _scope(model: Model, report: Report) -> None:
    fuels, utilities, materials = model.fuels, model.utilities, model.materials
    report.chapter("量化范围 | Scope")
    report.section("声明单位 | Declared unit")
    report.say(
        _("The declared unit is 1 t of {product}. Results are in {unit}, which equals kg CO2e/kg."),
        product=report.subject.stated("product"),
        unit=model.totals.footprint.unit,
    )
    if grades := [sku.id for sku in report.subject.result.skus]:
        message = _("That result is the mean of the grades ({grades}), each of which also has its own result for 1 t.")
        report.say(message, grades=report.subject.listed(grades))
    report.section("系统边界 | System boundary")
    report.stated("boundary")
    report.say(_("The calculation runs from cradle to gate."))
    subject = report.subject
    transport, leaves = model.transport, utilities.direction.is_("out")

    def each(pattern: str, column: Input, where: Expr | None = None) -> list[str]:
        return [subject.say(pattern, it=name) for name in scope.named(subject, column, where)]

    made = [
        *scope.named(subject, materials.name, materials.enters | materials.packs),
        *each("{it}的生产 | Making {it}", fuels.name, fuels.upstream_row.found),
    ]
    on_site = [
        *[subject.say("过程排放 | Process emissions")] * bool(subject.figure(model.totals.process)),
        *each("{it} 直接排放 | {it} released", model.gases.gas),
        *each("燃烧{it} | Burning {it}", fuels.name),
        *scope.named(subject, utilities.name),
        *scope.named(subject, utilities.steam_name, ~leaves),
        *each("{it}（外供，扣除） | {it} (supplied to others, subtracted)", utilities.steam_name, leaves),
        *each("处理{it} | Treating {it}", materials.name, materials.waste & materials.own_row.found),
        *[subject.say("CO2 回收（扣除） | CO2 recovered (subtracted)")] * bool(subject.figure(model.totals.recovered)),
    ]
    report.boundary(
        [
            ("原料获取 | Acquiring materials", made),
            ("运输 | Transport", scope.named(subject, transport.carrier)),
            ("生产 | Production", on_site),
        ],
        _("conversion, use and the end of life."),
        scope.outputs(
            subject, materials.allocation, scope.named(subject, materials.name, materials.role.is_("coproduct"))
        ),
    )
    report.section("取舍准则 | Cut-off criteria")
    scope.cut_off(report)
    report.section("时间范围 | Period")
    scope.period(report)


def _stages(model: Model, report: Report) -> None:
    totals = model.totals
    subject = report.subject
    gross, scale = subject.figure(totals.gross), subject.deliverables.scale(subject.figure)
    lines = [*((column, 1) for column in (*totals.stages, totals.gross)), (totals.recovered, -1), (totals.emissions, 1)]
    report.table(
        _("Emissions in each stage of the life cycle"),
        (
            "生命周期阶段 | Stage",
            in_unit("分配前 | Before allocation", totals.gross.unit),
            in_unit("碳足迹 | Footprint", totals.footprint.unit),
            results.SHARE,
        ),
        (
            [
                subject.say(column.label),
                subject.written(column, sign * subject.figure(column)),
                subject.written(totals.footprint, sign * subject.figure(column) * scale),
                share(subject.figure(column), gross) if column in (*totals.stages, totals.gross) else DASH,
            ]
            for column, sign in lines
        ),
        "<>>>",
        totals=[len(totals.stages), -1],
    )
    labels = [stage.column.label for stage in subject.deliverables.stages]
    bars = list(zip(labels, subject.deliverables.by_stage(subject.figure), strict=True))
    report.chart(
        results.BY_STAGE,
        totals.footprint,
        bars if subject.figure(totals.recovered) else bars[:-1],
        upright=True,
    )
    energies = results.labelled(subject, totals.energies)
    results.shares(report, _("Emissions of energy, before allocation"), "能源 | Energy", energies, totals.energy)
    report.chart(_("Emissions of energy, before allocation"), totals.energy, results.ranked(energies))
    results.largest_rows(
        report,
        _("After allocation. Shares are of all rows that emit, before steam that leaves and CO2 recovered."),
        [table.input_of("sku") for table in model.materials.grades.links],
    )


def _interpretation(model: Model, report: Report) -> None:
    report.chapter("结果解释 | Interpretation")
    report.section("结果说明 | The result")
    results.state(report)
    _stages(model, report)
    rule = _(
        "A row that is for one grade falls on it alone. "
        "Other feedstock is shared by each grade's tonnes less its own feedstock, and all else by tonnes."
    )
    products.footprints(report, "各牌号的碳足迹 | The footprint of each grade", _GRADE, rule)
    report.section("不确定性 | Uncertainty")
    uncertainty.write(report)
    report.section("敏感性和价值选择 | Sensitivity and value choices")
    uncertainty.sensitivity(report)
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
    report.section("声明与签章 | Declaration and signatures")
    report.statement("declaration")
    declaration.write(report)


def _statement(model: Model, subject: Subject) -> Words:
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
    return said + results.unrecorded(subject, data.unrecorded(model, subject))


def _write(model: Model, report: Report) -> None:
    _overview(model, report)
    _scope(model, report)
    data.write(model, report)
    impact.write(model, report)
    _interpretation(model, report)


def deliverables(model: Model) -> Deliverables:
    totals = model.totals
    wording = product_page.Wording(
        Text.of(_GRADE),
        Text.of("各牌号的平均值 | The mean of all grades"),
        _("Cradle to gate: acquiring materials, transport and production, without conversion, use or the end of life."),
        partial(data.allocation_rule, model),
    )
    return Deliverables(
        title=_("Carbon Footprint Report for Polypropylene"),
        write=partial(_write, model),
        statement=partial(_statement, model),
        archive_title=Text.of("数据收集表（附录 A） | Data Collection Forms (Annex A)"),
        write_archive=partial(forms.write, model),
        stages=[*map(Stage, totals.stages), Stage(totals.recovered, subtracted=True)],
        scale=lambda figure: figure(totals.share) / figure(totals.product_t),
        pact=Pact(
            ["ISO14067"],
            Text("CSPCI", "CSPCI"),
            Text("T/CSPCI 70014—2024", "T/CSPCI 70014—2024"),
            "AR6",
            partial(pact.figures, model),
        ),
        cover=("number", "product", "specification", "producer", "client", "author"),
        pages=Pages(product_page.TITLE, partial(product_page.of, wording)),
        advice=_advice(model),
        gross=totals.gross,
    )
