"""The report's parts on purchases, paddy management, SKUs and the stages beyond the standard."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.blocks.extra_factors import PADDY_IPCC
from cfp_xl.locale.text import _
from cfp_xl.model.expr import DASH
from cfp_xl.report.figures import plain
from cfp_xl.report.parts import factors, products
from cfp_xl.report.parts.activity import activity_table, recorded, shown
from cfp_xl.report.report import Report
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood.model import Model


def paddies(model: Model, report: Report) -> None:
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


def paddy_factors(model: Model, subject: Subject) -> Iterator[factors.Factor]:
    rows = subject.where(model.paddies.table)
    return factors.blended_from(subject, model.paddies.factor, rows, PADDY_IPCC.values) if rows else iter(())


def purchases(model: Model, report: Report) -> None:
    bought, totals, subject = model.purchases, model.totals, report.subject
    if not subject.size(bought.table):
        return
    report.section("外购原料的数据 | Purchases")
    report.say(
        _(
            "Of the {raw} kg of harvest that went in, {grown} kg came from the plots listed, and the rest was bought. "
            "What is bought is counted at its factor, and not by the standard's equations."
        ),
        raw=subject.cells(model.settings.raw_kg)[0],
        grown=plain(round(max(subject.figure(totals.grown_kg), 0), 3)),
    )
    columns = (bought.name, bought.supplier, bought.role.input, "sku", recorded(subject, bought.table))
    activity_table(report, bought.table, bought.table.title, *columns, total=bought.emissions)


def skus(model: Model, report: Report) -> None:
    subject, totals = report.subject, model.totals
    if subject.figure(totals.supplier_removals):
        message = _("Suppliers also report removals of {removals}, which are not taken off the footprint.")
        report.say(message, removals=subject.quantity(totals.supplier_removals))
    rule = _("Ingredients, energy and packaging that are for one SKU fall on it alone, and all else is shared by mass.")
    products.footprints(report, "各规格的碳足迹 | The footprint of each SKU", products.SKU, rule)


def supplement(model: Model, report: Report) -> None:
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
