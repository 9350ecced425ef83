"""The uncertainty of the result: its interval, the inputs that move it most, and the choices of method."""

from __future__ import annotations

from cfp_xl.analysis import BASES, Driver
from cfp_xl.analysis.defaults import ASSUMED
from cfp_xl.analysis.labels import Labels
from cfp_xl.analysis.sensitivity import named
from cfp_xl.library.tables import words
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.expr import DASH
from cfp_xl.report import origins
from cfp_xl.report.blocks import Strong
from cfp_xl.report.disclosures import facts
from cfp_xl.report.figures import signed
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject

_MOST_DRIVERS = 8
_CHANGE = "相对本研究的变化 | Change from the study's result"
_BASES = BASES | {ASSUMED: Text.of("假设 | assumed")}


class _ReportLabels(Labels):
    """With the English names that the rest of the report gives the items."""

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject.study, subject.evaluation)
        self._subject = subject

    def typed(self, column: Input, row: int) -> str:
        return self._subject.cells(column)[row]

    def of(self, driver: Driver) -> str:
        return self.printed(named(self.label(driver.column, driver.row - 1), paired=driver.paired, alike=driver.alike))

    def printed(self, label: Text) -> str:
        """With a factor table's printed title, in place of its tab's name."""
        subject = self._subject
        if (found := origins.table_named(subject.study, subject.say(label))) is None or not found[1].startswith(" · "):
            return subject.say(label)
        return subject.say(words(subject.study.factors.tables[found[0]].about["title"])) + found[1]


def _range(subject: Subject, driver: Driver) -> str:
    """An input's range in percent, since the inputs' units differ."""
    below, above = (
        f"{abs(end / driver.value - 1) * 100:.3g}%" if driver.value else DASH for end in (driver.low, driver.high)
    )
    if below == above:
        return f"±{above}" if driver.value else DASH
    return subject.say("−{below} 至 +{above} | −{below} to +{above}", below=below, above=above)


def interval(report: Report) -> str | None:
    """Of the headline, or of the SKU that the report is about."""
    subject, column = report.subject, report.subject.headline
    found = (
        report.analysis.headline if subject.sku is None else report.analysis.skus.get(subject.sku.id, {}).get(column.id)
    )
    if found is None:
        return None
    return subject.between(subject.quoted(column, found.low), subject.quoted(column, found.high), column.unit)


def state_interval(report: Report) -> None:
    if between := interval(report):
        report.bullet(_("Given the uncertainty of data and factors, the 95% interval is {between}."), between=between)


def write(report: Report) -> None:
    subject, analysis, between = report.subject, report.analysis, interval(report)
    if between is None:
        causes = [subject.say(facts(finding.text)) for finding in analysis.problems if finding.level >= Level.ERROR]
        report.say(
            _("No interval could be worked out. {cause}"),
            "Notice",
            cause=" ".join(causes[:1]),
        )
        return
    report.say(
        _(
            "A Monte Carlo simulation of {draws} draws (seed {seed}) gives a 95% interval of {between}. "
            "It reflects the uncertainty of data and factors, and not that of the choices of method."
        ),
        draws=f"{analysis.draws:,}",
        seed=analysis.seed,
        between=Strong(between),
    )
    if round(analysis.assumed_share, 2):
        report.say(
            _(
                "{share} of the variance comes from assumed ranges, which are neither measured nor published. "
                "The interval is therefore an estimate."
            ),
            share=f"{analysis.assumed_share:.0%}",
        )
    if held := [
        column.label if column.table.single else analysis.labels.label(column, row)
        for column, row in analysis.inputs.held
    ]:
        report.say(
            _("These figures have no range, and are treated as exact: {held}."),
            held=subject.say("、 | ; ").join(map(_ReportLabels(subject).printed, held)),
        )
    counted = {stage: spread for stage, spread in analysis.stages.items() if spread.nominal or spread.sd}
    lines = {**counted, subject.headline: analysis.intervals[subject.headline]}
    report.table(
        "结果的不确定性 | Uncertainty of the results",
        (
            "项目 | Item",
            "单位 | Unit",
            "本研究 | This study",
            "抽样平均 | Mean of draws",
            "2.5% | 2.5%",
            "97.5% | 97.5%",
        ),
        (
            [
                subject.say(column.label),
                column.unit,
                *(subject.written(column, value) for value in (spread.nominal, spread.mean, spread.low, spread.high)),
            ]
            for column, spread in lines.items()
        ),
        "<<>>>>",
        totals=[-1],
        note=subject.say(_("Figures are rounded only for display, so parts may not quite add up to their totals.")),
    )
    for finding in analysis.problems:
        if finding.code == "negative_balance":
            report.paragraph(subject.say(facts(finding.text)), "Note")


def sensitivity(report: Report) -> None:
    subject, column = report.subject, report.subject.headline
    drivers = [driver for driver in report.analysis.sensitivity[:_MOST_DRIVERS] if round(driver.share, 3)]
    names = _ReportLabels(subject)
    paired = _(
        "Where both dates move together, the range is that of the change between them. "
        "The difference of two separate samples may be far less certain."
    )
    if drivers:
        report.say(
            _(
                "Each input is moved alone to the ends of its 95% interval. “{first}” matters most, with {share} of "
                "the variance, so better data on it would narrow the interval most."
            ),
            first=names.of(drivers[0]),
            share=f"{drivers[0].share:.1%}",
        )
    report.table(
        "影响最大的输入 | The inputs that matter most",
        (
            "输入 | Input",
            "范围 | Range",
            "范围的依据 | Basis of its range",
            in_unit("取下限时的结果 | Result at its low end", column.unit),
            in_unit("取上限时的结果 | Result at its high end", column.unit),
            "方差占比 | Share of variance",
        ),
        (
            [
                names.of(driver),
                _range(subject, driver),
                subject.say(_BASES[driver.basis]),
                subject.written(column, driver.at_low),
                subject.written(column, driver.at_high),
                f"{driver.share:.1%}",
            ]
            for driver in drivers
        ),
        "<><>>>",
        note=subject.say(paired) * any(driver.paired for driver in drivers),
    )
    _methods(report)


def _methods(report: Report) -> None:
    subject, column = report.subject, report.subject.headline
    digits = subject.digits(column)
    # The corrections stand in the annex on departures.
    choices = [method for method in report.analysis.methods if method.kind != "erratum"]
    # Where no electricity is used, a grid that could not be tried need not be named.
    without_effect = {method.id for method in choices if method.effect == 0} - {
        method.id for method in choices if method.effect
    }
    others = [method for method in choices if method.effect != 0 and method.id not in without_effect]
    if any(method.effect for method in others):
        report.say(
            _(
                "Choices of method are not random errors, so the simulation leaves them out. "
                "The table changes one at a time, and omits those that change nothing."
            )
        )
    lacking = [subject.say(method.label) for method in others if method.effect is None]
    note = _("Not compared, for lack of an input such as a price or the province: {choices}.")
    report.table(
        _("The result under other choices of method"),
        ("选择 | Choice", in_unit("结果 | Result", column.unit), _CHANGE),
        (
            [
                subject.say(method.label),
                subject.written(column, method.headline),
                signed(method.effect, digits),
            ]
            for method in others
            if method.effect
        ),
        "<>>",
        note=subject.say(note, choices=subject.say("； | ; ").join(lacking)) * bool(lacking),
    )
