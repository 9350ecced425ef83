"""A product's footprint on one page, or a page for each of its SKUs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property, partial

from cfp_xl.analysis import Interval
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.standard import Products
from cfp_xl.model.words import rounded
from cfp_xl.report.blocks import Strong
from cfp_xl.report.figures import decimals_for, digits_of, in_prose, plain
from cfp_xl.report.pages import Page
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import results, scope, uncertainty
from cfp_xl.report.subject import Subject

_BY_STAGE, _PERIOD = "各阶段的碳足迹 | The footprint by stage", "核算期 | Period"


def _say_interval(report: Report, between: str | None) -> None:
    if between:
        report.bullet(_("The 95% interval is {between}."), between=between)


def _write_product(report: Report) -> None:
    subject, basics = report.subject, report.subject.basics
    report.fields(basics.producer, basics.product, (_PERIOD, scope.dates(subject)))
    results.state(report)
    _say_interval(report, uncertainty.interval(report))
    stages = zip(subject.deliverables.stages, subject.deliverables.by_stage(subject.figure), strict=True)
    report.chart(_BY_STAGE, subject.headline, [(stage.column.label, value) for stage, value in stages if value])


class _Skus:
    def __init__(self, subject: Subject, products: Products) -> None:
        self._subject, self._products, self._footprint = subject, products, products.figures[subject.headline]

    @cached_property
    def _intervals(self) -> Mapping[int, Interval]:
        """Of each SKU's footprint, by its row."""
        subject, found = self._subject, self._subject.analysis.skus
        return {sku.row: found[sku.id][subject.headline.id] for sku in subject.result.skus if sku.id in found}

    def _figure(self, total: Computed, row: int) -> float:
        own = self._products.figures.get(total)
        return self._subject.figure(total) if own is None else self._subject.numbers(own)[row]

    def _text(self, column: Input | None, row: int) -> str:
        return "" if column is None else self._subject.cells(column)[row].strip()

    def _quoted(self, value: float, row: int, scale: float = 1) -> str:
        spread = (self._intervals[row].high - self._intervals[row].low) / 2 if self._intervals else 0
        digits = decimals_for(spread * scale, 2) if spread > 0 else digits_of(self._footprint)
        return in_prose(rounded(value * scale, digits))

    def _state(self, report: Report, row: int, name: str) -> None:
        subject, products, unit = self._subject, self._products, self._subject.headline.unit
        footprint = self._figure(subject.headline, row)
        said = _("Within the standard's boundary, {name} has a carbon footprint of {footprint}.{more}")
        more = ""
        if products.content is not None and not math.isnan(content := subject.numbers(products.content)[row]):
            more = subject.say(
                _(" That is {value} {unit} for each {each} of {content} kg."),
                each=self._text(products.unit_name, row) or Text("声明单位", "declared unit"),
                content=plain(content),
                value=self._quoted(footprint, row, content),
                unit=unit.partition("/")[0],
            )
        provisional = subject.say(subject.result.provisional)
        report.say(
            said,
            "KeyResult",
            name=name,
            footprint=Strong(f"{self._quoted(footprint, row)} {unit}{provisional}"),
            more=more,
        )
        results.warn_if_as_printed(report)
        if self._intervals:
            low, high = (self._quoted(end, row) for end in (self._intervals[row].low, self._intervals[row].high))
            _say_interval(
                report, subject.say("{low} 至 {high} {unit} | {low} to {high} {unit}", low=low, high=high, unit=unit)
            )
        if (pools := subject.deliverables.pools) and subject.figure(pools.removals) > 0:
            gross = f"{self._quoted(self._figure(subject.deliverables.gross, row), row)} {unit}"
            report.bullet(_("Without the sinks it is {gross}."), gross=gross)
        report.bullet(_("The mean of all the product's SKUs is {mean}."), mean=subject.quantity(subject.headline))

    def write(self, row: int, report: Report) -> None:
        subject, products, basics = self._subject, self._products, self._subject.basics
        id, name = self._text(products.rows.key, row), self._text(products.name, row)
        made = f"{plain(subject.numbers(products.made)[row])} {products.made.unit}"
        report.fields(
            basics.producer,
            basics.product,
            ("规格 | SKU", " · ".join(filter(None, (id, name, self._text(products.product_id, row))))),
            ("核算期内产量 | Made in the period", made),
            (_PERIOD, scope.dates(subject)),
        )
        self._state(report, row, name or id)
        stages = [stage.column for stage in subject.deliverables.stages]
        if any(stage in products.figures for stage in stages):
            bars = [(stage.label, value) for stage in stages if (value := self._figure(stage, row))]
            report.chart(_BY_STAGE, subject.headline, bars)
        else:
            # Its stages are not worked out apart, so it is shown beside the mean.
            mean = (Text("各规格的平均值", "Mean of all SKUs"), subject.figure(subject.headline))
            report.chart(
                "与平均值的比较 | Against the mean",
                subject.headline,
                [(Text(id, id), self._figure(subject.headline, row)), mean],
            )
        beyond = [(column, value) for column in products.beyond if not math.isnan(value := self._figure(column, row))]
        report.table(
            _("Beyond the standard, and not in the footprint above"),
            ("项目 | Item", in_unit("数值 | Amount", subject.headline.unit)),
            ([subject.say(column.label), subject.written(subject.headline, value)] for column, value in beyond),
            "<>",
        )


def of(subject: Subject) -> list[Page]:
    products = subject.standard.outline.products
    if subject.result.headline is None:
        return []
    if products is not None:
        ids, only = subject.texts(products.rows.key), products.rows.only
        rows = [row for row, flag in enumerate([1] * len(ids) if only is None else subject.numbers(only)) if flag == 1]
        # A plant's one grade is its product.
        if len(rows) > (only is not None):
            skus = _Skus(subject, products)
            return [Page(ids[row].strip(), lambda: subject, partial(skus.write, row)) for row in rows]
    return [Page("", lambda: subject, _write_product)]
