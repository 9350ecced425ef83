"""Part 4 of the agri-food report: its results and their analysis."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.figures import plain, share
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import (
    products,
    results,
    uncertainty,
)
from cfp_xl.report.sections.activity import activity_table, recorded, shown
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.standards.agrifood.report import data, inventory


def _gases(model: Model, report: Report) -> None:
    settings, totals = model.settings, model.totals
    subject = report.subject
    n2o, ch4, gross = (
        subject.figure(totals.n2o_direct) + subject.figure(totals.n2o_indirect),
        subject.figure(totals.ch4),
        subject.figure(totals.gross),
    )
    unsplit = _("The factors of energy and materials are in CO2e, and cannot be split by gas.")
    if not subject.size(model.plots.table):
        report.say(unsplit)
        return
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
        note=subject.say(unsplit),
    )


def _skus(model: Model, report: Report) -> None:
    subject, totals = report.subject, model.totals
    if subject.figure(totals.supplier_removals):
        message = _("Suppliers also report removals of {removals}, which are not taken off the footprint.")
        report.say(message, removals=subject.quantity(totals.supplier_removals))
    rule = _("Ingredients, energy and packaging that are for one SKU fall on it alone, and all else is shared by mass.")
    products.footprints(report, "各规格的碳足迹 | The footprint of each SKU", products.SKU, rule)


def _supplement(model: Model, report: Report) -> None:
    rows, beyond, subject = model.supplement, model.beyond, report.subject
    if not subject.size(rows.table):
        return
    report.section("补充信息（超出标准的边界） | Supplement (beyond the standard)")
    report.say(
        _(
            "This section lies beyond the standard's boundary, and is no part of the footprint above or of its "
            "declaration. Co-products share inbound transport and other site emissions, and no later stage."
        )
    )
    columns = (rows.stage.input, rows.name, "sku", recorded(subject, rows.table), rows.km)
    caption = _("Activity data (beyond the standard, before allocation)")
    activity_table(report, rows.table, caption, *columns, total=rows.emissions)

    # A stage to a column keeps the table narrow, however many SKUs there are.
    inbound, site, *later = beyond.stages.values()
    figures = (model.totals.footprint, inbound, site, beyond.to_gate, *later, beyond.to_grave)
    views = [(subject.say("平均 | Mean" if subject.result.skus else "本产品 | The product"), subject)]
    views += [(sku.title, subject.of_sku(sku)) for sku in subject.result.skus]
    lines = [[name, *(view.written(column) for column in figures)] for name, view in views]
    unknown = _("A dash is a stage without data, and not 0, so its sum is not given either.")
    report.table(
        _("To the gate and to the grave (beyond the standard, {unit})", unit=beyond.to_gate.unit),
        (
            products.SKU,
            "标准的碳足迹 | Standard's footprint",
            *(column.short or column.label for column in figures[1:]),
        ),
        lines,
        "<" + ">" * len(figures),
        note=subject.say(unknown) * any(DASH in line for line in lines),
    )


def _stages(model: Model, report: Report) -> None:
    subject, totals = report.subject, model.totals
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
    stages = results.labelled(
        subject, [*[totals.stages[0]] * bool(subject.size(model.plots.table)), *_later_stages(model, subject)]
    )
    caption = _("The footprint of each stage of the life cycle")
    results.shares(report, caption, "生命周期阶段 | Stage", stages, totals.footprint)
    for sentence in results.unrecorded(subject, inventory.unrecorded(model, subject)):
        report.paragraph(sentence.strip(), "Note")
    report.chart(results.BY_STAGE, totals.footprint, stages, upright=True)


def _later_stages(model: Model, subject: Subject) -> list[Computed]:
    totals = model.totals
    return [*[totals.purchased] * bool(subject.size(model.purchases.table)), totals.processing, totals.packaging]


def _sources(model: Model, report: Report) -> None:
    """Cultivation source by source, and plot by plot."""
    plots, cultivation, totals, subject = model.plots, model.cultivation, model.totals, report.subject
    paddy = data.has_paddy(model, subject)
    results.figures(
        report, "排放与清除 | Emissions and removals", (totals.gross, totals.removals, totals.footprint), [-1]
    )
    in_field = (column for column in totals.sources if paddy or column is not totals.ch4)
    sources = results.labelled(subject, [*in_field, *_later_stages(model, subject)])
    results.shares(report, results.BY_SOURCE, "排放源 | Source", sources, totals.gross, totals.gross.label)
    results.balance(report, sources)
    activity_table(
        report,
        plots.table,
        _("Emissions and sinks per hectare, by plot"),
        shown(subject, plots.land.id, "地块 | Plot"),
        cultivation.n2o,
        *[cultivation.ch4] * paddy,
        cultivation.inputs,
        cultivation.irrigation,
        cultivation.machinery,
        cultivation.removals,
        cultivation.net,
        sourced=False,
    )


def write(model: Model, report: Report) -> None:
    has_plots = bool(report.subject.size(model.plots.table))
    report.chapter("核算结果与分析 | Results and analysis")
    report.section("核算结果 | Results")
    _stages(model, report)
    _skus(model, report)
    if has_plots:
        _sources(model, report)
    inventory.by_machine(model, report)
    of_field = _(
        "A fertiliser's figure has both making it and the N2O that it causes, and a plot's has its paddy CH4 and the "
        "N2O of its residues. Shares are of gross emissions."
    )
    results.largest_rows(report, of_field if has_plots else _("Shares are of gross emissions."))
    _gases(model, report)
    _supplement(model, report)
    report.section("改进建议 | Advice on improvement")
    results.advice(report)
    report.section("不确定性 | Uncertainty")
    uncertainty.write(report)
    report.section("敏感性 | Sensitivity")
    uncertainty.sensitivity(report)
    report.statement("limitations", needed=False)
