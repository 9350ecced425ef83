"""The agri-food report, in the five parts of Appendix C, and its PACT footprint."""

from __future__ import annotations

from functools import partial

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.blocks import Words
from cfp_xl.report.deliverables import Deliverables, Pact, PactFigures, Pages, Pools, Stage
from cfp_xl.report.figures import plain, share
from cfp_xl.report.parts import cover_and_annexes, product_page, products, results, scope, uncertainty
from cfp_xl.report.parts.activity import ReportColumn, activity_table, shown
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.standards.agrifood.report import appendix_a, data, inventory, whole

_PROCESSING, _PACKAGING = "加工 | Processing", "包装 | Packaging"


def _advice(model: Model) -> dict[Computed, Text]:
    totals = model.totals
    return {
        totals.n2o_direct: _(
            "Set the N rate by soil tests and the target yield, split and bury the dressings, and try slow-release "
            "fertiliser or a nitrification inhibitor."
        ),
        totals.n2o_indirect: _(
            "Avoid spreading on the surface or before rain, and cover the fertiliser, so that less N volatilises or "
            "leaches."
        ),
        totals.ch4: _(
            "Drain in mid-season or wet and dry by turns, and return straw composted or while the field is dry."
        ),
        totals.inputs: _(
            "Cut fertiliser and pesticide beyond the crop's need, ask suppliers for their footprints, and prefer the "
            "lower ones."
        ),
        totals.irrigation: _(
            "Irrigate by soil moisture, service pumps and pipes, and consider drip lines or solar pumping."
        ),
        totals.machinery: _("Combine field passes, service the machines, and use electric ones where suitable."),
        totals.purchased: _(
            "Ask the main suppliers for verified footprints, prefer the lower ones, and get more product from each kg "
            "bought."
        ),
        totals.processing: _(
            "Start with the machines that use most: run them full, recover their heat, and consider power or heat with "
            "less carbon."
        ),
        totals.packaging: _(
            "Lighten the packs, simplify the outer packaging, and replace default factors with the suppliers' own."
        ),
    }


def _overview(model: Model, report: Report) -> None:
    settings = model.settings
    subject = report.subject
    report.chapter("概况 | Overview")
    report.section("生产单位基本信息 | The producer")
    report.fields("producer", "address", "representative", "contact", "phone")
    report.statement("profile", needed=False)
    report.section("产品基本信息 | The product")
    made = (
        (label, f"{subject.cells(column)[0]} kg")
        for label, column in (
            (settings.raw_kg.label, settings.raw_kg),
            (settings.product_kg.label, settings.product_kg),
        )
    )
    report.fields(
        "product", *["specification"] * bool(subject.given("specification")), "description", "province", "site", *made
    )
    report.section("量化方法 | Method")
    scope.method(
        report,
        _(
            "Activity data are multiplied by emission factors. Each plot's emissions and sinks per hectare are "
            "weighted by the harvest that it delivers and converted by the harvest in a kg of product. "
            "Processing and packaging are then added (eq 1)."
        ),
    )


def _scope(model: Model, report: Report) -> None:
    report.chapter("量化目的和范围 | Goal and scope")
    report.section("核算目的 | Purpose")
    report.stated("purpose")
    report.section("功能单位 | Functional unit")
    report.say(
        _("The functional unit is 1 kg of {product}, and results are in {unit}."),
        product=report.subject.stated("product"),
        unit=model.totals.footprint.unit,
    )
    products.declared_units(report)
    report.section("系统边界 | System boundary")
    report.stated("boundary")
    report.say(_("The calculation covers the CO2, CH4 and N2O of three stages: cultivation, processing and packaging."))
    if report.subject.size(model.purchases.table):
        report.say(
            _("Harvest and ingredients that are bought in are counted at their own factors, and shown as “Purchases”.")
        )
    inventory.boundary(model, report)
    report.section("取舍准则 | Cut-off criteria")
    scope.cut_off(report)
    report.section("时间范围 | Period")
    scope.period(report)


def _gases(model: Model, report: Report) -> None:
    settings, totals = model.settings, model.totals
    subject = report.subject
    n2o, ch4, gross = (
        subject.figure(totals.n2o_direct) + subject.figure(totals.n2o_indirect),
        subject.figure(totals.ch4),
        subject.figure(totals.gross),
    )
    lines = [
        ("农田 N2O | N2O from the field", n2o, subject.numbers(settings.gwp_n2o)[0]),
        *[("稻田 CH4 | CH4 from paddies", ch4, subject.numbers(settings.gwp_ch4)[0])] * data.has_paddy(model, subject),
        ("能源和物料（以 CO2 为主） | Energy and materials, mostly CO2", gross - n2o - ch4, None),
        (str(totals.gross.label), gross, None),
    ]
    report.table(
        "各温室气体的排放 | Emissions by gas",
        (
            "气体 | Gas",
            in_unit("气体质量 | Mass of gas", "g/kg"),
            in_unit(data.EMISSIONS, totals.gross.unit),
            results.SHARE,
        ),
        (
            [
                subject.say(label),
                plain(1000 * value / gwp, 4) if gwp else DASH,
                subject.written(totals.gross, value),
                share(value, gross),
            ]
            for label, value, gwp in lines
        ),
        "<>>>",
        totals=[-1],
        note=subject.say(_("The factors of energy and materials are in CO2e, and cannot be split by gas.")),
    )


def _results(model: Model, report: Report) -> None:
    plots, cultivation, totals = model.plots, model.cultivation, model.totals
    subject = report.subject
    report.chapter("核算结果与分析 | Results and analysis")
    report.section("核算结果 | Results")
    net = _("The footprint is {footprint}: gross emissions of {gross}, less removals of {removals}.")
    gross = _("The footprint is {footprint}, and no sink is deducted.")
    lost = _("The footprint is {footprint}: gross emissions of {gross}, plus {removals} of carbon lost from the land.")
    removed = subject.figure(totals.removals)
    report.say(
        net if removed > 0 else lost if removed else gross,
        "KeyResult",
        footprint=results.headline(subject),
        gross=subject.quoted(totals.gross),
        removals=subject.quoted(totals.removals, abs(removed)),
    )
    unused = [totals.purchased] * (not subject.size(model.purchases.table))
    stages = results.labelled(
        subject, [column for column in totals.stages if all(column is not other for other in unused)]
    )
    results.shares(
        report,
        _("The footprint of each stage of the life cycle"),
        "生命周期阶段 | Stage",
        stages,
        totals.footprint,
    )
    for sentence in results.unrecorded(subject, _unrecorded(model, subject)):
        report.say("{it} | {it}", "Note", it=sentence.strip())
    report.chart("各阶段的碳足迹 | The footprint by stage", totals.footprint, stages, upright=True)
    results.figures(
        report, "排放与清除 | Emissions and removals", (totals.gross, totals.removals, totals.footprint), [-1]
    )
    whole.skus(model, report)
    paddy = data.has_paddy(model, subject)
    unused += [totals.ch4] * (not paddy) if subject.size(plots.table) else totals.sources
    sources = results.labelled(
        subject,
        [column for column in (*totals.sources, *totals.stages[1:]) if all(column is not other for other in unused)],
    )
    results.shares(
        report, "各排放源 | Emissions by source", "排放源 | Source", sources, totals.gross, totals.gross.label
    )
    results.balance(report, sources)
    inventory.by_machine(model, report)
    _gases(model, report)
    named: tuple[ReportColumn | Computed, ...] = (
        shown(subject, plots.land.id, "地块 | Plot"),
        cultivation.n2o,
        *[cultivation.ch4] * paddy,
        cultivation.inputs,
        cultivation.irrigation,
        cultivation.machinery,
        cultivation.removals,
        cultivation.net,
    )
    activity_table(report, plots.table, _("Emissions and sinks per hectare, by plot"), *named, sourced=False)
    results.largest_rows(
        report,
        _(
            "A fertiliser's row has both making it and the N2O that it causes, and a plot's its paddy CH4 and the N2O "
            "of its residues. Shares are of gross emissions."
        ),
    )
    whole.supplement(model, report)
    report.section("改进建议 | Advice on improvement")
    results.advice(report)
    report.section("不确定性 | Uncertainty")
    uncertainty.write(report)
    report.section("敏感性 | Sensitivity")
    uncertainty.sensitivity(report)
    report.statement("limitations", needed=False)


def _unrecorded(model: Model, subject: Subject) -> list[str]:
    """The stages that have no row at all, not even one that states "none"."""
    energy = model.energy
    processing, packing = (subject.where(energy.machines, energy.stage.is_(id)) for id in ("processing", "packaging"))
    return [_PROCESSING] * (not processing) + [_PACKAGING] * (
        not packing and not subject.size(model.supplies.packaging)
    )


def _statement(model: Model, subject: Subject) -> Words:
    totals = model.totals
    said = subject.sentence(
        _(
            "From its raw material through processing to packaging, the {product} that {producer} made in {year} has "
            "a carbon footprint of {footprint}."
        ),
        producer=subject.stated("producer"),
        product=subject.stated("product"),
        year=subject.stated("year"),
        footprint=results.headline(subject),
    )
    if loss := results.carbon_lost(subject):
        said.append(subject.say(_(" Of that, {loss} is carbon lost from the land."), loss=loss))
    elif subject.figure(totals.removals):
        without = _(" Without the farmland's sinks it is {gross}.")
        said.append(subject.say(without, gross=subject.quantity(totals.gross)))
    return said + results.unrecorded(subject, _unrecorded(model, subject))


def _write(model: Model, report: Report) -> None:
    _overview(model, report)
    _scope(model, report)
    data.write(model, report)
    _results(model, report)
    report.chapter("产品碳足迹声明 | Declaration of the footprint")
    results.state(report)
    cover_and_annexes.disclaimer(report)


def _pact(model: Model, subject: Subject) -> PactFigures:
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
    if _PROCESSING in _unrecorded(model, subject):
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
        allocation=scope.allocation_rule(subject, model.settings.allocation, data.shared(model, subject)),
        primary_share=subject.figure(model.conformance.quality[0]),
        potentials=[(gas, subject.numbers(column)[0]) for gas, column in gases],
        biogenic_methane=methane,
        land_fossil=sum(
            map(subject.figure, (totals.n2o_direct, totals.n2o_indirect, totals.irrigation, totals.machinery))
        ),
        land_co2=-removals if any(map(subject.size, (sinks.trees, sinks.litter, sinks.soil))) else None,
        packaging=None if _PACKAGING in _unrecorded(model, subject) else subject.figure(totals.packaging),
        remarks=[Text.of(remark) for remark in remarks],
    )


def deliverables(model: Model) -> Deliverables:
    totals = model.totals
    return Deliverables(
        title=_("Agri-food Product Carbon Footprint Report"),
        write=partial(_write, model),
        statement=partial(_statement, model),
        archive_title=Text.of("活动数据记录（附录 A） | Record of Activity Data (Appendix A)"),
        write_archive=partial(appendix_a.write, model),
        stages=[Stage(column) for column in totals.stages],
        scale=lambda figure: 1,
        pact=Pact(
            ["ISO14067"],
            _("A Chinese group standard (a draft, which names no issuer)"),
            _(
                "Greenhouse gases: quantification methods and requirements for the carbon footprint of agri-food "
                "products "
                "(draft)"
            ),
            "AR6",
            (f.DIRECT_N2O, f.INDIRECT_N2O),
            partial(_pact, model),
        ),
        cover=("number", "product", "producer", "author"),
        pages=Pages(Text.of("产品碳足迹简报 | Product Carbon Footprint Summary"), product_page.of),
        advice=_advice(model),
        gross=totals.gross,
        pools=Pools(
            totals.removals,
            _(
                "Check first that the two dates' data are comparable. "
                "Then return more straw and organic matter, and till less."
            ),
        ),
    )
