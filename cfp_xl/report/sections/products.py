"""A study's SKUs or grades, and the own factors that come from the background library or from suppliers."""

from __future__ import annotations

import math

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.library.tables import words
from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import rounded
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections.activity import activity_table, shown, with_unit
from cfp_xl.report.subject import Subject
from cfp_xl.study.skus import Sku

SKU = "规格 | SKU"


def declared_unit(subject: Subject, sku: Sku) -> str:
    mass = f"{plain(sku.content)} kg"
    return (
        subject.say("1 {unit}（{mass}） | 1 {unit} ({mass})", unit=sku.unit_name, mass=mass) if sku.unit_name else mass
    )


def per_unit(subject: Subject, sku: Sku) -> str:
    """With as many significant figures as its footprint per kg."""
    footprint = subject.of_sku(sku).figure(subject.headline)
    return rounded(footprint * sku.content, max(0, subject.digits(subject.headline) - round(math.log10(sku.content))))


def declared_units(report: Report) -> None:
    subject = report.subject
    units = [
        subject.say("{name}：{unit} | {name}: {unit}", name=sku.title, unit=declared_unit(subject, sku))
        for sku in subject.result.skus
    ]
    if units:
        message = _(
            "That result is the mean of the SKUs. Each SKU also has its declared unit as a functional unit: {units}."
        )
        report.say(message, units=subject.say("； | ; ").join(units))


def footprints(report: Report, caption: str | Text, noun: str, rule: str | Text) -> None:
    """`rule` says how the study's rows fall on them."""
    subject, headline, products = report.subject, report.subject.headline, report.subject.standard.outline.products
    if products is None or not subject.result.skus:
        return
    is_packed = products.content is not None

    def interval(sku: Sku) -> str:
        if (found := report.analysis.skus.get(sku.id, {}).get(headline.id)) is None:
            return DASH
        low, high = (subject.written(headline, end) for end in (found.low, found.high))
        return subject.say("{low} 至 {high} | {low} to {high}", low=low, high=high)

    rows = [
        [
            sku.title,
            plain(sku.made),
            subject.of_sku(sku).written(headline),
            interval(sku),
            *[declared_unit(subject, sku), per_unit(subject, sku)] * is_packed,
        ]
        for sku in subject.result.skus
    ]
    made = plain(sum(sku.made for sku in subject.result.skus))
    mean = [subject.say("加权平均 | Weighted mean"), made, subject.written(headline), *[""] * (len(rows[0]) - 3)]
    headings: list[str | Text] = [
        noun,
        in_unit("产量 | Made", products.made.unit),
        in_unit("碳足迹 | Footprint", headline.unit),
        "95% 区间 | 95% interval",
    ]
    if is_packed:
        headings += ["声明单位 | Declared unit", in_unit("每声明单位 | Per declared unit", "kg CO2e")]
    report.table(caption, headings, [*rows, mean], "<>>>" + "<>" * is_packed, totals=[-1], note=subject.say(rule))


def borrowed_factors(report: Report) -> None:
    subject, own = report.subject, report.subject.basics.own
    library, numbers = subject.study.factors.tables[BACKGROUND], subject.numbers(own.background.row.number)
    names, lines = subject.cells(own.name), []
    for row in subject.where(own.table, own.background.row.found & (own.uses > 0)):
        entry = library.rows[int(numbers[row]) - 1]
        name = entry[(BACKGROUND.name if subject.lang == "zh" else BACKGROUND.en).id]
        boundary, caution = (entry[column.id] for column in (BACKGROUND.boundary, BACKGROUND.caution))
        said = (subject.say(words(str(text))) if text else DASH for text in (boundary, caution))
        lines.append([names[row], str(name), str(entry[BACKGROUND.region.id]), str(entry[BACKGROUND.year.id]), *said])
    report.table(
        "所用的背景因子 | Background factors used",
        (
            "项目 | Item",
            "背景因子 | Background factor",
            "地区 | Region",
            "年份 | Year",
            "边界 | Boundary",
            "注意 | Caution",
        ),
        lines,
        "<<<<<<",
        note=subject.say(
            _(
                "These are secondary data, whose region and route of production may differ from those of the "
                "organisation's suppliers."
            )
        ),
    )
    if (facts := own.supplier) is None or own.table.roles.quantity is None:
        return
    stated = subject.where(own.table, (facts.name.given | facts.digest.given | facts.removals.given) & (own.uses > 0))
    activity_table(
        report,
        own.table,
        "供应商提供的碳足迹 | Footprints stated by suppliers",
        own.name,
        facts.name,
        with_unit(subject, own.table.roles.quantity, "碳足迹 | Footprint"),
        shown(subject, facts.removals, "清除量（同一单位，未扣除） | Removals (same unit, not netted)"),
        facts.period,
        facts.boundary,
        facts.primary_share,
        where=stated,
        sourced=False,
    )
    digests = subject.cells(facts.digest)
    for row in (row for row in stated if digests[row]):
        report.say("{name}：SHA-256 {digest} | {name}: SHA-256 {digest}", "Note", name=names[row], digest=digests[row])


def location_based(report: Report) -> None:
    subject, headline, figure = report.subject, report.subject.headline, report.subject.result.location_based
    supplies = subject.basics.grid.supplies
    for table, (item, supply) in supplies.items():
        caption = Text.of("供电方式：{of} | Supply of electricity: {of}", of=table.title)
        activity_table(report, table, caption, item, supply, where=supply.given)
    if figure is None:
        report.say(_("No grid factor applies, so there is no location-based result."))
        return
    message = _(
        "The location-based result, with all electricity at the grid's factor unless it is made on site or comes by a "
        "direct line, is {figure} {unit}."
    )
    report.say(message, figure=subject.quoted(headline, figure), unit=subject.glossary.unit(headline.unit))
