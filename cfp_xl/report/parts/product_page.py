"""A product's footprint on one page."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.report.pages import Page
from cfp_xl.report.parts import results, scope, uncertainty
from cfp_xl.report.report import Report
from cfp_xl.report.subject import Subject


def _write(report: Report) -> None:
    subject, basics = report.subject, report.subject.basics
    report.fields(basics.producer, basics.product, ("核算期 | Period", scope.dates(subject)))
    results.state(report)
    if between := uncertainty.interval(report):
        report.bullet(_("The 95% interval is {between}."), between=between)
    subject.deliverables.qualify(report)
    stages = zip(subject.deliverables.stages, subject.deliverables.by_stage(subject.figure), strict=True)
    bars = [(stage.column.label, value) for stage, value in stages if value or not stage.subtracted]
    report.chart("各阶段的碳足迹 | The footprint by stage", subject.headline, bars)


def of(subject: Subject) -> list[Page]:
    return [Page("", lambda: subject, _write)] * (subject.result.headline is not None)
