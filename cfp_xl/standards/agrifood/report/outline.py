"""The agri-food report, in the five parts of Appendix C."""

from __future__ import annotations

from functools import partial

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.report.blocks import Words
from cfp_xl.report.deliverables import Deliverables, Pact, Pages, Pools, Stage
from cfp_xl.report.report import Report
from cfp_xl.report.sections import (
    declaration,
    product_page,
    products,
    results,
    scope,
)
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.standards.agrifood.report import appendix_a, data, inventory, outcome, pact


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
    with_plots = _(
        "Activity data are multiplied by emission factors. Each plot's emissions and sinks per hectare are "
        "weighted by the harvest that it delivers and converted by the harvest in a kg of product. "
        "Processing and packaging are then added (eq 1)."
    )
    bought = _(
        "The activity data of purchases, processing and packaging are multiplied by emission factors, and their sum "
        "is divided by the product made (eq 1)."
    )
    scope.method(report, with_plots if subject.size(model.plots.table) else bought)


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
    if report.subject.size(model.plots.table):
        report.say(
            _("The calculation covers the CO2, CH4 and N2O of three stages: cultivation, processing and packaging.")
        )
    else:
        report.say(
            _(
                "The calculation covers raw material, processing and packaging. "
                "All the harvest is bought in, so its factors stand for its cultivation."
            )
        )
    if report.subject.size(model.purchases.table):
        report.say(
            _("Harvest and ingredients that are bought in are counted at their own factors, and shown as “Purchases”.")
        )
    inventory.boundary(model, report)
    report.section("取舍准则 | Cut-off criteria")
    scope.cut_off(report)
    report.section("时间范围 | Period")
    scope.period(report)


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
    return said + results.unrecorded(subject, inventory.unrecorded(model, subject))


def _write(model: Model, report: Report) -> None:
    _overview(model, report)
    _scope(model, report)
    data.write(model, report)
    outcome.write(model, report)
    report.chapter("产品碳足迹声明 | Declaration of the footprint")
    results.state(report)
    declaration.write(report)


def deliverables(model: Model) -> Deliverables:
    totals = model.totals
    wording = product_page.Wording(
        Text.of(products.SKU),
        Text.of("各规格的平均值 | The mean of all SKUs"),
        _("Raw material, processing and packaging, without transport, retail, use or disposal."),
        partial(data.allocation_rule, model),
    )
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
                "products (draft)"
            ),
            "AR6",
            partial(pact.figures, model),
            beyond=[model.supplement.table],
        ),
        cover=("number", "product", "producer", "author"),
        pages=Pages(product_page.TITLE, partial(product_page.of, wording)),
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
