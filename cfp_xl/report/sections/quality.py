"""The quality of the data: what the analyst states, what can be counted, and each requirement's state."""

from __future__ import annotations

from collections import Counter

from cfp_xl.locale.text import _
from cfp_xl.model.standard import STATES
from cfp_xl.report.blocks import Strong
from cfp_xl.report.figures import share
from cfp_xl.report.report import Report

_NOT_MET = ("unmet", "missing")


def write(report: Report) -> None:
    subject = report.subject
    report.stated(report.subject.basics.texts.data_quality)
    report.statement(report.subject.basics.requirements.review)
    report.table(
        "数据质量指标 | Indicators of data quality",
        ("指标 | Indicator", "数值 | Value"),
        (
            [subject.say(column.label), share(value, 1) if column.percent else subject.written(column, value)]
            for column, value in subject.conformance.quality
            if value is not None
        ),
        "<>",
        note=subject.say(
            _(
                "A percentage of emissions is of gross emissions. "
                "A row without a type of data does not count as primary."
            )
        ),
    )


def conformance(report: Report) -> None:
    subject = report.subject.whole
    states = subject.conformance.states
    counts = Counter(checked.state for checked in states)
    report.say(
        _(
            "{whose} has these results for the standard's {n} requirements: {counts}. "
            "“Stated” means only that someone has made a statement, whose content is not checked."
        ),
        whose=subject.say("本研究 | The study" if report.subject is subject else "整个研究 | The whole study"),
        n=len(states),
        counts=subject.listed(
            [
                subject.say("{state} {n} 项 | {n} {state}", state=STATES[state], n=counts[state])
                for state in STATES
                if counts[state]
            ]
        ),
    )
    report.table(
        _("Requirements that are unmet or unstated"),
        ("条款 | Clause", "要求 | Requirement", "状态 | State"),
        (
            [
                checked.requirement.clause,
                subject.say(checked.requirement.text),
                Strong(subject.say(checked.words)),
            ]
            for checked in states
            if checked.state in _NOT_MET
        ),
        "<<<",
        note=subject.say(_("Of these, only a mandatory one (a “shall”) makes the report a draft.")),
    )
