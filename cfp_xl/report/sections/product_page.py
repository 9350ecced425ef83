"""A product's footprint on one page, or a page for each of its SKUs or grades."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from cfp_xl.locale.text import Text, _
from cfp_xl.report.figures import in_prose, plain, share
from cfp_xl.report.pages import Page
from cfp_xl.report.report import Report
from cfp_xl.report.sections import products, results, scope, uncertainty
from cfp_xl.report.subject import Subject
from cfp_xl.study.skus import Sku

TITLE = Text.of("产品碳足迹简报 | Product Carbon Footprint Summary")


@dataclass(frozen=True)
class Wording:
    """A standard's words for one SKU, for the mean of all, for its boundary and for a study's allocation."""

    sku: Text
    mean: Text
    boundary: Text
    allocation: Callable[[Subject], Text]


def _about(wording: Wording, report: Report) -> None:
    subject, sku, declared = report.subject, report.subject.sku, report.subject.standard.outline.products
    own = []
    if sku is not None and declared is not None:
        names = dict.fromkeys(filter(None, (sku.id * (sku.id not in sku.title), sku.title, sku.product_id)))
        made = f"{plain(sku.made)} {declared.made.unit}"
        own = [(wording.sku, " · ".join(names)), (Text.of("核算期内产量 | Made in the period"), made)]
    report.fields(
        subject.basics.producer,
        subject.basics.product,
        *own,
        scope.dates(subject),
        ("系统边界 | System boundary", subject.say(wording.boundary)),
        (scope.ALLOCATION, subject.say(wording.allocation(subject))),
    )


def _state_sku(wording: Wording, report: Report, sku: Sku) -> None:
    subject, headline, declared = report.subject, report.subject.headline, report.subject.standard.outline.products
    more = ""
    if declared is not None and declared.content is not None:
        more = subject.say(
            _(" That is {value} {unit} for each {each} of {content} kg."),
            each=sku.unit_name or Text("声明单位", "declared unit"),
            content=plain(sku.content),
            value=in_prose(products.per_unit(subject, sku, subject.quoted_digits(headline))),
            unit=headline.unit.partition("/")[0],
        )
    said = _("Within the standard's boundary, {name} has a carbon footprint of {footprint}.{more}")
    report.say(said, "KeyResult", name=products.full_name(subject, sku), footprint=results.headline(subject), more=more)
    results.warn_if_as_printed(report)
    uncertainty.state_interval(report)
    if (pools := subject.deliverables.pools) and (removals := subject.figure(pools.removals)) > 0:
        gross = subject.quoted(headline, subject.figure(headline) + removals)
        report.bullet(_("Without the sinks it is {gross}."), gross=f"{gross} {headline.unit}")
    mean = f"{subject.quoted(headline, subject.result.headline)} {headline.unit}"
    report.bullet(_("{mean} is {figure}."), mean=wording.mean, figure=mean)


def _stages(wording: Wording, report: Report) -> None:
    subject, stages = report.subject, report.subject.deliverables.stages
    caption = results.BY_STAGE
    if subject.sku is not None and not any(stage.column in subject.sku.totals for stage in stages):
        # A grade's stages are not worked out apart.
        caption = Text.of("{mean}，按阶段 | {mean}, by stage", mean=wording.mean)
    figures = zip(stages, subject.deliverables.by_stage(subject.figure), strict=True)
    if len(bars := [(stage.column.label, value) for stage, value in figures if value]) > 1:
        report.chart(caption, subject.headline, bars)
    elif subject.sku is None:
        sources = results.ranked(results.labelled(subject, [*subject.deliverables.advice]))
        report.chart(results.BY_SOURCE, subject.deliverables.gross, sources)


def _beyond(report: Report) -> None:
    subject, declared = report.subject, report.subject.standard.outline.products
    known = [column for column in (declared.beyond if declared else ()) if not math.isnan(subject.figure(column))]
    caption = Text.of(
        "{it}（{unit}） | {it} ({unit})",
        it=_("Beyond the standard, and not in the footprint above"),
        unit=subject.headline.unit,
    )
    figures = [subject.written(column) for column in known]
    report.table(caption, [column.short or column.label for column in known], [figures] * bool(known), "^" * len(known))


def _write(wording: Wording, report: Report) -> None:
    subject = report.subject
    _about(wording, report)
    if subject.sku is None:
        results.state(report)
        uncertainty.state_interval(report)
        results.name_largest_sources(report)
    else:
        _state_sku(wording, report, subject.sku)
    if not math.isnan(primary := subject.figure(subject.standard.outline.quality[0])):
        message = _("Of the study's emissions, {share} rest on primary data for both amount and factor.")
        report.bullet(message, share=share(primary, 1))
    _stages(wording, report)
    _beyond(report)


def of(wording: Wording, subject: Subject) -> list[Page]:
    if subject.result.headline is None:
        return []
    write = partial(_write, wording)
    of_skus = [Page(sku.id, partial(subject.of_sku, sku), write) for sku in subject.result.skus]
    return of_skus or [Page("", lambda: subject, write)]
