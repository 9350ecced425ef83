"""A study's SKUs or grades."""

from __future__ import annotations

import math

from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import rounded
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject
from cfp_xl.study.skus import Sku

SKU = "规格 | SKU"
_MOST_NAMED = 8


def full_name(subject: Subject, sku: Sku) -> str:
    product = subject.given(subject.basics.product)
    return sku.title if product in sku.title else f"{product} {sku.title}"


def declared_unit(subject: Subject, sku: Sku) -> str:
    mass = f"{plain(sku.content)} kg"
    return (
        subject.say("1 {unit}（{mass}） | 1 {unit} ({mass})", unit=sku.unit_name, mass=mass) if sku.unit_name else mass
    )


def per_unit(subject: Subject, sku: Sku, digits: int) -> str:
    """With as many significant figures as its footprint per kg has with `digits` decimals."""
    footprint = subject.of_sku(sku).figure(subject.headline)
    return rounded(footprint * sku.content, max(0, digits - round(math.log10(sku.content))))


def state_each(report: Report) -> None:
    subject = report.subject
    named = [
        subject.say(
            "{name}为 {figure} | {figure} for {name}",
            name=sku.title,
            figure=subject.of_sku(sku).quoted(subject.headline),
        )
        for sku in subject.result.skus
    ]
    if len(named) > 1:
        message = _("That is the weighted mean of these, in {unit}: {each}.")
        report.bullet(message, unit=subject.headline.unit, each=subject.some_of(named, _MOST_NAMED))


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
        return subject.between(subject.written(headline, found.low), subject.written(headline, found.high))

    rows = [
        [
            sku.title,
            plain(sku.made),
            subject.of_sku(sku).written(headline),
            interval(sku),
            *[declared_unit(subject, sku), per_unit(subject, sku, subject.digits(headline))] * is_packed,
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
