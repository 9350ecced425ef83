"""What a comparison says, in one language, with its figures still numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import rounded
from cfp_xl.report.blocks import BLUE, PALE_BLUE, Chart, Paragraph, Series
from cfp_xl.report.figures import chance, decimals_for, digits_of, in_prose, signed
from cfp_xl.report.report import in_unit
from cfp_xl.report.source import Source
from cfp_xl.report.years.charts import Bar, bridge
from cfp_xl.study.study import Study
from cfp_xl.years.bridge import CAUSES
from cfp_xl.years.comparison import Ranking, Step, Year, Years
from cfp_xl.years.continuity import DISCONTINUITY

_MOST_BARS = 12
_STATES = {"ready": Text.of("未经核查 | not verified"), "draft": Text.of("草稿 | draft")}
_RESTATED, _CHANGE = Text.of("重算值 | Restated"), Text.of("变化 | Change")


@dataclass(frozen=True)
class Figures:
    """How a column of numbers is written. A workbook works out `formula` from the row's columns, given by index."""

    digits: int
    signed: bool = False
    percent: bool = False
    formula: str | None = None

    def words(self, value: float) -> str:
        if self.percent:
            return f"{signed(value * 100, self.digits)}%"
        return signed(value, self.digits) if self.signed else rounded(value, self.digits)


@dataclass(frozen=True)
class Listing:
    """`figures` are its columns of numbers, by index. With `summed`, the last row is the total of the others."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str | float | None]]
    figures: Mapping[int, Figures] = field(default_factory=dict)
    summed: bool = False
    note: str = ""


@dataclass(frozen=True)
class Section:
    """A section of a document, or a sheet of a workbook."""

    title: str
    tab: str
    items: Sequence[Paragraph | Listing | Chart]


class Content:
    """Every year must have a result."""

    def __init__(self, years: Years, lang: Lang) -> None:
        self.years, self.lang, self._headline = years, lang, years.standard.outline.headline
        self._digits, self._unit = digits_of(self._headline), self._headline.unit
        # The decimals that the uncertainty of the changes bears.
        spreads = [step.significance.difference for step in years.steps if step.significance]
        if spreads and (least := min(spread.high - spread.low for spread in spreads) / 2):
            self._digits = min(self._digits, decimals_for(least, 2))

    def say(self, text: str | Text, /, **values: object) -> str:
        return Text.of(text, **values)[self.lang]

    def _name(self, year: Year) -> str:
        """With its file, where two are of one year."""
        alike = sum(other.number == year.number for other in self.years.years)
        return f"{year.number} ({year.name})" if alike > 1 else str(year.number)

    def _names(self, step: Step) -> dict[str, str]:
        return {"was": self._name(step.old), "now": self._name(step.new)}

    def _figure(self, value: float | None) -> str:
        return DASH if value is None else in_prose(rounded(value, self._digits))

    def _signed(self, value: float) -> str:
        return in_prose(signed(value, self._digits))

    def _change(self, old: float, new: float) -> str:
        """A share of a net removal would read backwards, and is left out."""
        said = f"{self._signed(new - old)} {self._unit}"
        if old <= 0:
            return said
        return self.say(
            "{change}（{share}%） | {change} ({share}%)", change=said, share=in_prose(signed(100 * (new / old - 1), 1))
        )

    def statement(self, step: Step) -> str:
        old, new, names = step.old.result.headline or 0, step.new.result.headline or 0, self._names(step)
        said = self.say(
            _("{label} went from {old} in {was} to {new} {unit} in {now}, a change of {change}."),
            label=self._headline.label,
            old=self._figure(old),
            new=self._figure(new),
            unit=self._unit,
            change=self._change(old, new),
            **names,
        )
        restated = None if step.restated is None else step.restated.headline
        if restated is not None and self._figure(restated) != self._figure(old):
            said += self.say(
                _(
                    " On the factors and method of {now}, {was} is restated as {restated}, and the like-for-like "
                    "change is {change}."
                ),
                restated=self._figure(restated),
                change=self._change(restated, new),
                **names,
            )
        return said

    def verdict(self, step: Step) -> str:
        if (found := step.significance) is None:
            return self.say(_("The uncertainty of this change could not be worked out."))
        difference = found.difference
        if not (difference.low or difference.high):
            return self.say(_("On the same factors and method, nothing has changed between the two years."))
        clear = _(
            "The like-for-like change is larger than its uncertainty: its 95% interval, {low} to {high} {unit}, "
            "leaves out zero."
        )
        unclear = _(
            "The like-for-like change is not larger than its uncertainty: its 95% interval, {low} to {high} {unit}, "
            "includes zero."
        )
        ends = {"low": self._signed(difference.low), "high": self._signed(difference.high), "unit": self._unit}
        said = self.say(clear if found.is_clear else unclear, **ends) + self.say(
            _(" The chance that {now} is below {was} is {chance}."),
            chance=chance(found.probability_lower),
            **self._names(step),
        )
        if not found.is_clear and (found.repeated.low > 0 or found.repeated.high < 0):
            message = _(
                " If the records err alike in both years, as with the same meters, the interval is {low} to {high}, "
                "and the change then exceeds its uncertainty."
            )
            said += self.say(message, low=self._signed(found.repeated.low), high=self._signed(found.repeated.high))
        return said

    def cautions(self) -> Iterator[str]:
        """What a reader must know before quoting the change."""
        if breaks := sum(finding.code == DISCONTINUITY for _year, finding in self.years.warnings):
            message = _(
                "Opening figures that are not the year before's closing ones: {n}, listed under “Continuity”. "
                "Until they are resolved, the removals and their change should not be quoted."
            )
            yield self.say(message, n=f"{breaks:,}")
        for year in self.years.years:
            if year.result.provisional.en:
                message = _("The result of {year} is provisional: questions about its ledgers are still open.")
                yield self.say(message, year=self._name(year))
            if any(finding.code == "as_printed" for finding in year.result.problems):
                message = _(
                    "The study of {year} follows errors of the printed standard, and its reported result is for "
                    "comparison only."
                )
                yield self.say(message, year=self._name(year))

    def _trend(self) -> Section:
        years, last = self.years.years, self.years.steps[-1]
        restated = [year.restated_headline for year in years]
        first, rows = restated[0], list[list[str | float | None]]()
        for year, before, value in zip(years, [None, *restated], restated, strict=False):
            change = None if before is None or value is None else value - before
            since = value / first - 1 if first is not None and first > 0 and value is not None else None
            state = self.say(_STATES[year.result.status])
            rows.append([self._name(year), year.result.headline, value, change, since if rows else None, state])
        headings = [
            Text.of("年份 | Year"),
            in_unit("报告值 | As reported", self._unit),
            in_unit(_RESTATED, self._unit),
            Text.of("较上期（同口径） | On the one before, like for like"),
            Text.of("较 {year} 年（同口径） | On {year}, like for like", year=self._name(years[0])),
            Text.of("状态 | Status"),
        ]
        plain, with_sign = Figures(self._digits), Figures(self._digits, signed=True)
        note = self.say(
            _("A restated result is that year's data on the factors and method of {year}."), year=self._name(years[-1])
        )
        caption = self.say("历年结果 | The result in each year")
        series = [
            Series(self.say("报告值 | As reported"), [year.result.headline for year in years], PALE_BLUE),
            Series(self.say(_RESTATED), restated, BLUE),
        ]
        items: list[Paragraph | Listing | Chart] = [
            Paragraph(self.statement(last), "KeyResult"),
            *(Paragraph(caution, "Notice") for caution in self.cautions()),
            Paragraph(self.verdict(last)),
            Listing(
                caption,
                [*map(self.say, headings)],
                rows,
                {1: plain, 2: plain, 3: with_sign, 4: Figures(1, percent=True)},
                note=note,
            ),
            Chart(caption, self._unit, [*map(self._name, years)], series, self._digits, upright=True),
        ]
        title = self.say("趋势 | Trend")
        return Section(title, title, items)

    def _sources(self, step: Step) -> Listing:
        rows: list[list[str | float | None]] = [
            [self.say(source.label), source.old, *source.effects, source.new, source.new - source.old]
            for source in step.sources
        ]
        old, new, count = step.old.result.headline or 0, step.new.result.headline or 0, len(CAUSES)
        names, change = self._names(step), Figures(self._digits, signed=True)
        figures = {
            1: Figures(self._digits),
            **dict.fromkeys(range(2, count + 2), change),
            count + 2: Figures(self._digits),
        }
        figures[count + 3] = Figures(self._digits, signed=True, formula=f"{{{count + 2}}}-{{1}}")
        note = _(
            "{was} is first restated on the factors and method of {now}, and then the data are changed. Output is "
            "what the emissions are spread over, such as product, harvest or area, and all other data are activity. "
            "Where both change, each takes half of their joint effect."
        )
        return Listing(
            self.say(_("The change in each source, by cause ({unit})"), unit=self._unit),
            [self.say("来源 | Source"), names["was"], *map(self.say, CAUSES.values()), names["now"], self.say(_CHANGE)],
            [*rows, [self.say("合计 | Total"), old, *step.effects, new, new - old]],
            figures,
            summed=True,
            note=self.say(note, **names),
        )

    def _bridge(self, step: Step) -> Section:
        names = self._names(step)
        old, new = (
            Bar(names["was"], step.old.result.headline or 0, True),
            Bar(names["now"], step.new.result.headline or 0, True),
        )
        causes = [Bar(self.say(label), effect) for label, effect in zip(CAUSES.values(), step.effects, strict=False)]
        if step.restated is not None and any(round(bar.value, self._digits) for bar in causes[:2]):
            causes.insert(2, Bar(self.say(_RESTATED), step.restated.headline or 0, True))
        changes = [Bar(self.say(source.label), source.new - source.old) for source in step.sources]
        moved = sorted((bar for bar in changes if round(bar.value, self._digits)), key=lambda bar: bar.value)
        items: list[Paragraph | Listing | Chart] = []
        if step is not self.years.steps[-1]:
            items += [Paragraph(self.statement(step)), Paragraph(self.verdict(step))]
        items.append(self._sources(step))
        by_cause = self.say(_("From {was} to {now}, by cause"), **names)
        by_source = self.say(_("From {was} to {now}, by source"), **names)
        if moved:
            items.append(bridge(by_cause, self._unit, [old, *causes, new], self._digits, self.lang, upright=True))
            items.append(bridge(by_source, self._unit, [old, *moved, new], self._digits, self.lang, upright=False))
        title = self.say("从 {was} 年到 {now} 年 | From {was} to {now}", **names)
        return Section(title, f"{step.old.number}-{step.new.number}", items)

    def _ranked(self, step: Step, ranking: Ranking) -> Section:
        column = ranking.column
        names, digits, title = self._names(step), digits_of(column), self.say(ranking.title)
        sizes = [abs(figure) for row in ranking.rows for figure in (row.old, row.new) if figure]
        digits = min(digits, decimals_for(max(sizes, default=1), 4))
        graded = any(any(row.grades) for row in ranking.rows)
        restated = any(
            row.restated is None or rounded(row.restated, digits) != rounded(row.old, digits)
            for row in ranking.rows
            if row.old is not None
        )
        rows: list[list[str | float | None]] = []
        for rank, row in enumerate(ranking.rows, 1):
            grades = " → ".join(DASH if grade is None else f"{grade:.0f}" for grade in row.grades)
            share = row.change / row.restated if row.change is not None and row.restated and row.restated > 0 else None
            figures = [row.old, *[row.restated] * restated, row.new, row.change, share]
            rows.append([None if row.change is None else rank, row.id, *figures, *[grades] * graded])
        headings = [
            self.say("名次 | Rank"),
            self.say(ranking.key.label),
            names["was"],
            *[self.say("{was} 重算值 | {was} restated", **names)] * restated,
            names["now"],
            self.say(_CHANGE),
            *map(self.say, ("变化率 | Relative", *["等级 | Grade"] * graded)),
        ]
        now = 3 + restated
        formats = {0: Figures(0), **dict.fromkeys(range(2, now + 1), Figures(digits))}
        formats[now + 1] = Figures(digits, signed=True, formula=f"{{{now}}}-{{{now - 1}}}")
        formats[now + 2] = Figures(1, percent=True, formula=f"{{{now + 1}}}/{{{now - 1}}}")
        caption = self.say(
            "{label}（{unit}） | {label} ({unit})",
            label=column.label,
            unit=column.unit,
        )
        note = self.say(
            _(
                "Ranked by the like-for-like change, with the largest fall first. "
                "A dash marks a year without that entry, and a net removal has no relative change."
            )
        )
        items: list[Paragraph | Listing | Chart] = [Listing(caption, headings, rows, formats, note=note)]
        both = [row for row in ranking.rows if row.change is not None]
        if len(both) > 1:
            drawn = both if len(both) <= _MOST_BARS else [*both[: _MOST_BARS // 2], *both[-_MOST_BARS // 2 :]]
            some = self.say("，名次最前和最后的 | , the first and last in rank") * (len(drawn) < len(both))
            series = [
                Series(headings[now - 1], [row.restated for row in drawn], PALE_BLUE),
                Series(names["now"], [row.new for row in drawn], BLUE),
            ]
            items.append(
                Chart(
                    self.say("{table}：前后对比 | {table}: before and after", table=title) + some,
                    column.unit,
                    [row.id for row in drawn],
                    series,
                    digits,
                )
            )
        years = f"{step.old.number}-{step.new.number}"
        return Section(
            self.say("{table}，{was} 年与 {now} 年 | {table}, {was} and {now}", table=title, **names),
            f"{title} {years}",
            items,
        )

    def _continuity(self) -> Section:
        title, rows = self.say("年度衔接 | Continuity"), []
        for year, finding in self.years.warnings:
            rows.append([self._name(year), self.say(finding.text)])
        clean = _(
            "The years' opening figures, periods and subjects were compared automatically, and no break was found."
        )
        listing = Listing(
            self.say(Text.of("影响各年可比性的事项 | What makes the years harder to compare")),
            [*map(self.say, ("年份 | Year", "事项 | Finding"))],
            rows,
        )
        drawn = _(
            "The interval of a change comes from {draws} Monte Carlo draws (seed {seed}). Both years take the same "
            "draws of factors and of unchanged data, whose errors therefore largely cancel. "
            "Data that changed are drawn for each year apart."
        )
        method = self.say(drawn, draws=f"{self.years.draws:,}", seed=self.years.seed)
        return Section(title, title, [listing if rows else Paragraph(self.say(clean)), Paragraph(method, "Note")])

    def sections(self) -> list[Section]:
        """The latest step comes first."""
        sections = [self._trend()]
        for step in reversed(self.years.steps):
            # A lone grade, SKU or orchard is the headline again.
            several = (
                ranking for ranking in step.rankings if len(ranking.rows) > 1 or ranking.column.id != self._headline.id
            )
            sections += [self._bridge(step), *(self._ranked(step, ranking) for ranking in several)]
        return [*sections, self._continuity()]

    def files(self, fingerprints: Mapping[str, str]) -> Listing:
        headings = ("年份 | Year", "文件 | File", "因子库 | Factor library", "SHA-256 | SHA-256")
        rows = [
            [str(year.number), year.name, year.result.factors_version, fingerprints[year.name]]
            for year in self.years.years
        ]
        return Listing(self.say(_("The files compared, with their SHA-256")), [*map(self.say, headings)], rows)


def compared(studies: Sequence[tuple[Study, Source]], draws: int, seed: int) -> tuple[Years, dict[str, str]]:
    """The years, and each file's fingerprint by its name. Files of one name, from different folders, are numbered."""
    names = [source.name for _study, source in studies]
    names = [f"{name} [{number}]" if names.count(name) > 1 else name for number, name in enumerate(names, 1)]
    years = Years([(name, study) for name, (study, _source) in zip(names, studies, strict=True)], draws, seed)
    return years, {name: source.sha256 for name, (_study, source) in zip(names, studies, strict=True)}
