"""An analysis as tables and sentences, shared by the console and the sheet."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cfp_xl.analysis.analysis import Analysis
from cfp_xl.analysis.defaults import BASES
from cfp_xl.analysis.simulation import Interval
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Computed

_SIGNIFICANT = 4


@dataclass(frozen=True)
class Figure:
    value: float
    digits: int
    percent: bool = False

    def __str__(self) -> str:
        return f"{self.value + 0.0:,.{self.digits}{'%' if self.percent else 'f'}}"


@dataclass(frozen=True)
class Link:
    """`words` stand for the cell where there is none, as in YAML."""

    cell: str | None
    words: str = ""

    def __str__(self) -> str:
        return self.cell or self.words


Entry = Text | Figure | Link | str | None


@dataclass(frozen=True)
class Listing:
    title: Text
    headings: Sequence[Text]
    lines: Sequence[Sequence[Entry]]


def _listing(
    title: str | Text, headings: Sequence[str | Text], lines: Sequence[Sequence[Entry]], **words: object
) -> Listing:
    return Listing(Text.of(title, **words), [Text.of(heading) for heading in headings], lines)


def _result(column: Computed, value: float | None) -> Figure | None:
    digits = 2 if column.digits is None else column.digits
    return None if value is None else Figure(value, digits, column.percent)


def _chance(value: float | None) -> Figure | None:
    return None if value is None or math.isnan(value) else Figure(value, 1, percent=True)


def _input(value: float, like: float) -> Figure:
    return Figure(value, max(0, _SIGNIFICANT - 1 - math.floor(math.log10(abs(like) or 1))))


def _spread(column: Computed, interval: Interval) -> list[Entry]:
    return [
        _result(column, value)
        for value in (interval.nominal, interval.mean, interval.median, interval.low, interval.high)
    ]


_SPREAD = ("原结果 | Result", "平均值 | Mean", "中位数 | Median", "2.5% | 2.5%", "97.5% | 97.5%")
_CELL = "单元格 | Cell"


def intervals(analysis: Analysis) -> Listing:
    """The headline, then the stages, every other result that is not 0, and each SKU."""
    headline = analysis.standard.outline.headline
    lines: list[list[Entry]] = [
        [column.label, *_spread(column, interval), column.unit]
        for column, interval in analysis.intervals.items()
        if column is headline or column in analysis.stages or interval.nominal
    ]
    for sku, own in analysis.skus.items():
        for id, interval in own.items():
            column = analysis.followed[sku, id]
            lines.append([column.label, *_spread(column, interval), column.unit])
    return _listing("结果及其 95% 区间 | Results and their 95% intervals", (" | ", *_SPREAD, "单位 | Unit"), lines)


def bases(analysis: Analysis) -> Listing:
    lines: list[list[Entry]] = [[BASES[basis], _chance(share)] for basis, share in analysis.shares_by_basis.items()]
    headings = ("范围的依据 | Basis of the range", "方差占比 | Share of variance")
    return _listing("方差来自何处 | Where the variance comes from", headings, lines if analysis.sensitivity else [])


def sensitivity(analysis: Analysis) -> Listing:
    headline = analysis.standard.outline.headline
    lines: list[list[Entry]] = [
        [
            driver.label,
            _chance(driver.share),
            *(_input(figure, driver.value) for figure in (driver.value, driver.low, driver.high)),
            _result(headline, driver.at_low),
            _result(headline, driver.at_high),
            BASES[driver.basis],
            Link(driver.cell, driver.path),
        ]
        for driver in analysis.sensitivity
    ]
    headings = ("输入 | Input", "方差占比 | Share", "数值 | Value", "下限 | Low", "上限 | High")
    ends = ("取下限的结果 | At low", "取上限的结果 | At high", "依据 | Basis", _CELL)
    return _listing("敏感性：每次只变一项 | Sensitivity, one input at a time", (*headings, *ends), lines)


def methods(analysis: Analysis) -> Listing:
    """A choice that changes nothing is left out."""
    headline = analysis.standard.outline.headline
    lines: list[list[Entry]] = [
        [method.label, _result(headline, method.headline), _result(headline, method.effect), Link(method.cell)]
        for method in analysis.methods
        if method.effect
    ]
    headings = ("改为 | With", "结果 | Result", "变化 | Change", _CELL)
    return _listing(_("Choices of method, which the interval leaves out"), headings, lines)


def _changed(column: Computed, figures: Sequence[float], change: Interval) -> list[Entry]:
    return [_result(column, figure) for figure in (*figures, change.mean, change.low, change.high)]


def scenarios(analysis: Analysis) -> Listing:
    headline = analysis.standard.outline.headline
    lines: list[list[Entry]] = []
    for scenario in analysis.scenarios:
        if scenario.headline and scenario.difference:
            own = (scenario.headline.nominal, scenario.headline.mean)
            lines.append(
                [scenario.name, *_changed(headline, own, scenario.difference), _chance(scenario.probability_lower)]
            )
        for key, change in scenario.others.items():
            if change.mean or change.sd:
                column = analysis.followed[key]
                base = analysis.intervals[column] if key[0] is None else analysis.skus[key[0]][key[1]]
                label = Text.of("{name} · {what} | {name} · {what}", name=scenario.name, what=column.label)
                lines.append(
                    [label, *_changed(column, (base.nominal + change.nominal, base.mean + change.mean), change), None]
                )
    headings = ("情景 | Scenario", "结果 | Result", _SPREAD[1], "平均变化 | Mean change", *_SPREAD[3:])
    title = _("Scenarios against the base, on the same draws")
    return _listing(title, (*headings, "低于基准的概率 | Chance that it is lower"), lines)


def changes(analysis: Analysis) -> Listing:
    lines: list[list[Entry]] = [
        [
            Text.of("{name}：{what} | {name}: {what}", name=scenario.name, what=change.label),
            *(_input(cell, cell) if isinstance(cell, float) else as_text(cell) for cell in (change.old, change.new)),
            Link(change.cell, change.path),
        ]
        for scenario in analysis.scenarios
        if not scenario.faults
        for change in scenario.changes
    ]
    return _listing("各情景改了什么 | What each scenario changes", (" | ", "原为 | From", "改为 | To", _CELL), lines)


def grades(analysis: Analysis) -> Listing:
    frame, grade = analysis.grades, analysis.standard.outline.grade
    lines: list[list[Entry]] = []
    if analysis.grade and grade is not None:
        whole = _result(grade, analysis.result.figure(grade))
        lines.append([Text.of("全部 | All together"), whole, *map(_chance, analysis.grade.values())])
    for id, nominal, *chances in () if frame is None else frame.itertuples():
        rated = Text.of("未评级 | not rated") if math.isnan(nominal) else Figure(nominal, 0)
        lines.append([str(id), rated, *map(_chance, chances)])
    numbers = [Text.of("{n} 级 | Grade {n}", n=n) for n in ([] if frame is None else frame.columns[1:])]
    return _listing("各等级的概率 | The chance of each grade", (" | ", "等级 | Grade", *numbers), lines)


def run_line(analysis: Analysis) -> Text:
    return _(
        "Monte Carlo with {draws} draws and seed {seed}. "
        "Factors {factors}, and default uncertainties from library {defaults}.",
        draws=f"{analysis.draws:,}",
        seed=analysis.seed,
        factors=analysis.result.factors_version,
        defaults=analysis.defaults_version,
    )


def remarks(analysis: Analysis) -> Iterator[Text]:
    if analysis.headline is None:
        return
    if not analysis.sensitivity:
        yield _("Every input is exact, so the interval is a point.")
    elif analysis.assumed_share:
        yield _(
            "{share} of the variance comes from ranges that are our assumption. "
            "To replace them, give rows their uncertainty, or add own factors with theirs.",
            share=f"{analysis.assumed_share:.0%}",
        )
    if held := analysis.held:
        listed = Text("、".join(text.zh for text in held), "; ".join(text.en for text in held))
        yield _("Treated as exact, because they have no range: {listed}.", listed=listed)
    for method in analysis.methods:
        if method.lacks is not None:
            yield _("Not compared: {what}. {why}", what=method.label, why=method.lacks)
