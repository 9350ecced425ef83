"""The polypropylene report, in the six parts of Annex D with what clause 9 adds, and its PACT footprint."""

from __future__ import annotations

import math
import unicodedata
from functools import partial

from cfp_xl.blocks.factors import UNITS
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.report import warming
from cfp_xl.report.blocks import Words
from cfp_xl.report.deliverables import Deliverables, Pact, PactFigures, Pages, Stage
from cfp_xl.report.figures import plain, share
from cfp_xl.report.parts import cover_and_annexes, product_page, products, results, scope, uncertainty
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject
from cfp_xl.standards.polypropylene.model import Model
from cfp_xl.standards.polypropylene.report import data


def _advice(model: Model) -> dict[Computed, Text]:
    totals = model.totals
    return {
        totals.materials: _(
            "Ask the suppliers of propylene and other main feedstocks for measured footprints, compare their "
            "production "
            "routes, and lower the feed per tonne."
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
    transport = model.transport

    def each(pattern: str, column: Input, where: Expr | None = None) -> list[str]:
        return [subject.say(pattern, it=name) for name in scope.named(subject, column, where)]

    made = [
        *scope.named(subject, materials.name, materials.enters | materials.packs),
        *each("{it}的生产 | Making {it}", fuels.name, fuels.upstream_row.found),
    ]
    on_site = [
        *[subject.say("过程排放 | Process emissions")] * bool(subject.figure(model.totals.process)),
        *each("燃烧{it} | Burning {it}", fuels.name),
        *scope.named(subject, utilities.name),
        *scope.named(subject, utilities.steam_name),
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


def _gases(model: Model, report: Report) -> None:
    gases, totals = model.gases, model.totals
    subject = report.subject
    released = sum(subject.numbers(gases.release_emissions))
    on_site = subject.figure(totals.process) - released + subject.figure(totals.combustion)
    names, amounts = subject.cells(gases.gas), subject.numbers(gases.release_emissions)
    lines = [
        (Text.of("CO2：过程和燃料燃烧 | CO2: the process, and burning fuel"), on_site),
        *(
            (Text.of("{gas}：直接排放 | {gas}: released", gas=name), amount)
            for name, amount in zip(names, amounts, strict=True)
            if amount
        ),
        (
            _("Upstream and bought in (factors not split by gas)"),
            subject.figure(totals.gross) - on_site - released,
        ),
    ]
    results.shares(
        report,
        _("Emissions by gas, before allocation"),
        "气体 | Gas",
        lines,
        totals.gross,
        totals.gross.label,
    )


def _potentials(model: Model, subject: Subject) -> list[warming.Potential]:
    """Of the methane and nitrous oxide that are let out, whether the factor is the library's or an own one."""
    gases = model.gases
    spellings = {"CH4": ("ch4", "甲烷", "methane"), "N2O": ("n2o", "氧化亚氮", "一氧化二氮", "nitrous")}
    applied = gases.releases.roles.factors[0]
    rows = zip(subject.texts(gases.gas), subject.numbers(applied.value), subject.texts(applied.unit), strict=True)
    units = subject.study.factors.tables[UNITS]
    found = []
    for name, value, unit in rows:
        typed = unicodedata.normalize("NFKC", name).lower()
        gas = next((gas for gas, words in spellings.items() if any(word in typed for word in words)), None)
        size = (units.find(unit) or {}).get("value")
        if gas and value > 0 and isinstance(size, float):
            # The factor is in t CO2e for a unit of so many kg.
            found.append((gas, 1000 * value / size))
    return list(dict.fromkeys(found))


def _impact(model: Model, report: Report) -> None:
    totals = model.totals
    report.chapter("影响评价 | Impact assessment")
    report.section("影响类型和特征化因子 | Impact category and characterisation")
    report.say(
        _(
            "Only climate change is assessed. Gases are converted to CO2e with the 100-year warming potentials of the "
            "IPCC's sixth assessment report (table E.1)."
        )
    )
    if others := [potential for potential in _potentials(model, report.subject) if warming.edition(potential) != "AR6"]:
        named = [f"{gas} {plain(value)} {warming.edition((gas, value)) or ''}".strip() for gas, value in others]
        report.say(_("These gases take other potentials: {gases}."), gases=report.subject.listed(named))
    report.section("产品碳足迹结果计算 | The footprint")
    results.figures(
        report,
        "碳足迹的计算 | From emissions to the footprint",
        (totals.gross, totals.recovered, totals.emissions, totals.share, totals.product_t, totals.footprint),
        [-1],
    )
    _gases(model, report)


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
        "各阶段的碳足迹 | The footprint by stage",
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
    products.footprints(report, "各牌号的碳足迹 | The footprint of each grade", "牌号 | Grade", rule)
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
    report.section("声明与签章 | Standing and signatures")
    report.statement("declaration")
    cover_and_annexes.disclaimer(report)


def _unrecorded(model: Model, subject: Subject) -> list[str]:
    """The stages that have no row at all, not even one that states "none"."""
    utilities, materials = model.utilities, model.materials
    rows = {
        "原料获取 | Acquiring materials": len(subject.where(materials.table, materials.enters)),
        "能源消耗 | Energy": sum(map(subject.size, (utilities.table, utilities.steam, model.fuels.table))),
        "运输 | Transport": subject.size(model.transport.table),
    }
    return [stage for stage, count in rows.items() if not count]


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
    return said + results.unrecorded(subject, _unrecorded(model, subject))


def _write(model: Model, report: Report) -> None:
    _overview(model, report)
    _scope(model, report)
    data.write(model, report)
    _impact(model, report)
    _interpretation(model, report)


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


def _pact(model: Model, subject: Subject) -> PactFigures:
    totals = model.totals
    remarks = [_("All emissions are taken as fossil.")]
    remarks += [Text(*[said.strip()] * 2) for said in results.unrecorded(subject, _unrecorded(model, subject))]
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
        scope.allocation_rule(subject, model.materials.allocation, data.SHARED),
        primary_share=subject.figure(model.conformance.quality[0]),
        potentials=_potentials(model, subject),
        biogenic_methane=0,
        land_fossil=0,
        land_co2=0,
        land_use_change=0,
        packaging=_packaging(model, subject),
        remarks=remarks,
    )


def deliverables(model: Model) -> Deliverables:
    totals = model.totals
    return Deliverables(
        title=_("Carbon Footprint Report for Polypropylene"),
        write=partial(_write, model),
        statement=partial(_statement, model),
        archive_title=Text.of("数据收集表（附录 A） | Data Collection Forms (Annex A)"),
        write_archive=partial(data.write_forms, model),
        stages=[*map(Stage, totals.stages), Stage(totals.recovered, subtracted=True)],
        scale=lambda figure: figure(totals.share) / figure(totals.product_t),
        pact=Pact(
            ["ISO14067"],
            Text("CSPCI", "CSPCI"),
            Text("T/CSPCI 70014—2024", "T/CSPCI 70014—2024"),
            "AR6",
            (),
            partial(_pact, model),
        ),
        cover=("number", "product", "specification", "producer", "client", "author"),
        pages=Pages(Text.of("产品碳足迹简报 | Product Carbon Footprint Summary"), product_page.of),
        advice=_advice(model),
        gross=totals.gross,
    )
