"""Tables of results, and the advice that follows from them."""

from __future__ import annotations

from collections.abc import Sequence

from cfp_xl.audit.contributions import Contribution, contributions
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import DASH
from cfp_xl.report.blocks import Strong
from cfp_xl.report.disclosures import facts
from cfp_xl.report.figures import chance, share, signed
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections.activity import TOTAL
from cfp_xl.report.subject import Subject

SHARE, BY_SOURCE, BY_STAGE = map(
    Text.of, ("占比 | Share", "各排放源 | Emissions by source", "各阶段的碳足迹 | The footprint by stage")
)
_LOST = Text.of("碳库的损失 | Carbon lost from the land")
_MOST_ADVICE, _LEAST_SHARE, _MOST_ROWS = 3, 0.01, 6


def headline(subject: Subject) -> Strong:
    return Strong(subject.quantity(subject.headline) + subject.say(subject.whole.result.provisional))


def state(report: Report) -> None:
    """Write the result in the standard's own sentence, with a warning if corrections are turned off."""
    report.paragraph(report.subject.deliverables.statement(report.subject), "KeyResult")
    warn_if_as_printed(report)


def warn_if_as_printed(report: Report) -> None:
    if report.subject.as_printed:
        off = (departure.where for departure in report.subject.standard.departures if report.subject.is_off(departure))
        report.say(
            _(
                "This study turns corrections off ({ids}) and follows the printed text where it is wrong. "
                "Its result is for comparison only, and must not be used."
            ),
            "Notice",
            ids=report.subject.say("； | ; ").join(map(report.subject.say, off)),
        )


def shares(
    report: Report,
    caption: str | Text,
    heading: str,
    lines: Sequence[tuple[Text, float]],
    like: Computed,
    total: Text = TOTAL,
) -> None:
    """Parts that add up to `like`, each with its share."""
    subject, whole = report.subject, report.subject.figure(like)
    negative = _("A figure below zero is subtracted, so the other shares add up to over 100%.")
    undefined = _("The total is not above zero, so shares mean nothing.")
    note = undefined if whole <= 0 else negative if any(value < 0 for _label, value in lines) else None
    report.table(
        caption,
        (heading, in_unit("数值 | Amount", like.unit), SHARE),
        (
            [subject.say(label), subject.written(like, value), share(value, whole)]
            for label, value in (*lines, (total, whole))
        ),
        "<>>",
        totals=[-1],
        note=subject.say(note) if note else "",
    )


def figures(
    report: Report, caption: str, lines: Sequence[Computed | tuple[str, Computed]], totals: Sequence[int] = ()
) -> None:
    """Results with units of their own, under their own labels or others."""
    subject = report.subject
    named = ((line.label, line) if isinstance(line, Computed) else line for line in lines)
    report.table(
        caption,
        ("项目 | Item", "数值 | Value", "单位 | Unit"),
        ([subject.say(label), subject.written(column), column.unit or DASH] for label, column in named),
        "<><",
        totals=totals,
    )


def labelled(subject: Subject, columns: Sequence[Computed]) -> list[tuple[Text, float]]:
    return [(column.label, subject.figure(column)) for column in columns]


def ranked(lines: Sequence[tuple[Text, float]]) -> list[tuple[Text, float]]:
    """For a chart: largest first, and without zeros."""
    return sorted((line for line in lines if line[1]), key=lambda line: -line[1])


def largest_rows(report: Report, note: str | Text, grades: Sequence[Input] = ()) -> None:
    """`grades` are the columns in which a row names its grade."""
    subject, column = report.subject, report.subject.headline
    rows = [
        contribution
        for contribution in contributions(subject.study, subject.result)
        if contribution.value > 0 and not contribution.removal
    ]
    whole, declared = sum(contribution.value for contribution in rows), subject.standard.outline.contributions
    keys = [published.key for published in subject.standard.outline.rows if subject.size(published.key.table) > 1]

    def name(contribution: Contribution) -> str:
        """With its plot, where there are several, its machine and its SKU."""
        if contribution.table.single:
            return next(
                subject.say(column.name.label) for column in declared if column.name.table is contribution.table
            )
        machine = contribution.table.roles.machine
        links = [
            link
            for link in contribution.table.inputs
            if link is machine or link in set(grades) or any(link.offers is key for key in keys)
        ]
        about = (subject.cells(link)[(contribution.row or 1) - 1] for link in links)
        return " · ".join(filter(None, (*about, subject.glossary.item(contribution.name))))

    report.table(
        "贡献最大的各项 | The largest contributors",
        ("类别 | Category", "项目 | Item", in_unit("贡献 | Contribution", column.unit), SHARE),
        (
            [
                subject.say(contribution.table.title),
                name(contribution),
                subject.written(column, contribution.value),
                share(contribution.value, whole),
            ]
            for contribution in rows[:_MOST_ROWS]
        ),
        "<<>>",
        note=subject.say(note),
    )


def largest_sources(subject: Subject) -> list[tuple[Computed, str]]:
    """Each with its share of gross emissions."""
    whole = subject.figure(subject.deliverables.gross)
    largest = sorted(subject.deliverables.advice, key=lambda column: -subject.figure(column))[:_MOST_ADVICE]
    worth = (column for column in largest if whole > 0 and subject.figure(column) >= _LEAST_SHARE * whole)
    return [(column, share(subject.figure(column), whole)) for column in worth]


def name_largest_sources(report: Report) -> None:
    subject = report.subject
    named = [
        subject.say("{name} {share} | {name} ({share})", name=column.label, share=part)
        for column, part in largest_sources(subject)
    ]
    if named:
        message = _("The largest sources, with their shares of gross emissions: {sources}.")
        report.bullet(message, sources=subject.say("、 | ; ").join(named))


def carbon_lost(subject: Subject) -> str | None:
    """The carbon lost from the land with its unit, if there is a loss. That is clearer than negative removals."""
    pools = subject.deliverables.pools
    if pools is None or (removals := subject.figure(pools.removals)) >= 0:
        return None
    return f"{subject.quoted(pools.removals, -removals)} {pools.removals.unit}"


def balance(report: Report, sources: Sequence[tuple[Text, float]]) -> None:
    """A chart of the sources beside what the land takes up or loses."""
    subject, pools = report.subject, report.subject.deliverables.pools
    assert pools is not None
    label = _LOST if carbon_lost(subject) else pools.removals.label
    bars = ranked([*sources, (label, -subject.figure(pools.removals))])
    caption = "各排放源与碳汇 | Sources and removals" if subject.figure(pools.removals) else BY_SOURCE
    report.chart(caption, subject.deliverables.gross, bars)


def unrecorded(subject: Subject, stages: Sequence[str]) -> list[str]:
    """A sentence that names the stages without data, if there are any."""
    named = subject.listed([subject.say(stage).lower() for stage in stages])
    said = subject.say(_(" Nothing is recorded, or counted, for: {stages}."), stages=named)
    return [said] * bool(stages)


def measures(report: Report, most: int = _MOST_ADVICE) -> None:
    """What to do about each of the largest sources, and about any loss of carbon."""
    subject = report.subject
    for column, part in largest_sources(subject)[:most]:
        name = subject.say(_("{name} ({share}). "), name=column.label, share=part)
        report.paragraph([Strong(name), subject.say(subject.deliverables.advice[column])], "ListBullet")
    if (pools := subject.deliverables.pools) and (loss := carbon_lost(subject)):
        name = subject.say("{name}，{loss}。 | {name} ({loss}). ", name=_LOST, loss=loss)
        report.paragraph([Strong(name), subject.say(pools.advice)], "ListBullet")


def advice(report: Report) -> None:
    if largest_sources(report.subject):
        report.say(
            _(
                "By their share of gross emissions, these sources deserve attention first. "
                "The measures are general directions, whose feasibility must be judged on site."
            )
        )
    measures(report)
    _scenarios(report)
    report.heading("本单位的改进打算 | The organisation's own recommendations")
    report.stated(report.subject.basics.texts.recommendations)


def _scenarios(report: Report) -> None:
    subject, column = report.subject, report.subject.headline
    digits, base = subject.digits(column), subject.figure(column)
    compared = [(scenario, scenario.headline, scenario.difference) for scenario in report.analysis.scenarios]
    sound = [(scenario, result, change) for scenario, result, change in compared if result and change]
    sound.sort(key=lambda compared: compared[2].nominal)
    if sound and round(sound[0][2].nominal, digits) < 0:
        best, _result, change = sound[0]
        report.say(
            _("Of the study's scenarios, “{name}” has the largest effect, and lowers the result by {cut} {unit}."),
            name=best.name,
            cut=subject.written(column, -change.nominal),
            unit=column.unit,
        )
    report.table(
        "各情景与基准的比较 | The scenarios against the base",
        (
            "情景 | Scenario",
            in_unit("结果 | Result", column.unit),
            "变化 | Change",
            "变化率 | Relative",
            "变化的 95% 区间 | 95% interval of the change",
            "低于基准的概率 | Chance of being lower",
        ),
        (
            [
                scenario.name,
                subject.written(column, result.nominal),
                signed(change.nominal, digits),
                share(change.nominal, base),
                subject.between(signed(change.low, digits), signed(change.high, digits)),
                DASH if scenario.changes_nothing else chance(scenario.probability_lower or 0),
            ]
            for scenario, result, change in sound
        ),
        "<>>>>>",
        note=subject.say(_("The base is {base}."), base=subject.quantity(column)),
    )
    # A scenario of the whole study need not touch this part of it.
    for scenario in report.analysis.scenarios if subject.part is None else ():
        if scenario.faults:
            message = _("The scenario “{name}” has no result. {cause}")
            report.say(message, "Notice", name=scenario.name, cause=facts(scenario.faults[0].text))
