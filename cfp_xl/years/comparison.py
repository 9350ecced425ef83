"""Several years of one study, oldest first: the trend, and each step from one year to the next."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from cfp_xl.audit.diff import check_comparable
from cfp_xl.audit.study_changes import Comparison
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Computed, Input, Level
from cfp_xl.model.draws import DRAWS, SEED
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.years import continuity, restating
from cfp_xl.years.bridge import SourceChange, bridge
from cfp_xl.years.next_year import year_of
from cfp_xl.years.plan import YearPlan
from cfp_xl.years.significance import Significance, significance


@dataclass(frozen=True, eq=False)
class Year:
    """`name` is its file's. `restated` is on the last year's factors and method, where it has a result on them."""

    name: str
    study: Study
    result: Result
    restated: Result | None

    @property
    def number(self) -> int | None:
        return year_of(self.study)

    @property
    def restated_headline(self) -> float | None:
        return None if self.restated is None else self.restated.headline


@dataclass(frozen=True)
class RowChange:
    """A plot, orchard or SKU. A figure is None in a year that lacks it, and `restated` is on the new year's basis."""

    id: str
    old: float | None
    restated: float | None
    new: float | None
    grades: tuple[float | None, float | None]

    @property
    def change(self) -> float | None:
        return None if self.restated is None or self.new is None else self.new - self.restated


@dataclass(frozen=True)
class Ranking:
    """The largest fall comes first, and rows of one year only come last. `id` is the table's in `Result.rows`."""

    id: str
    key: Input
    column: Computed
    rows: Sequence[RowChange]

    @property
    def title(self) -> Text:
        return self.key.table.title if self.id == self.key.table.id else Text("牌号", "Grades")


class Step:
    """From one year to the next. Without a result in both, only its findings can be had."""

    def __init__(self, old: Year, new: Year, draws: int, seed: int) -> None:
        self.old, self.new, self._draws, self._seed = old, new, draws, seed
        self._changes = Comparison(old.study, new.study)
        self.is_sound = old.result.headline is not None and new.result.headline is not None

    @cached_property
    def findings(self) -> list[Finding]:
        return continuity.check(self.old.study, self.new.study, self._changes)

    @cached_property
    def _restated(self) -> Study | None:
        return restating.restated(self.old.study, self.new.study) if self.is_sound else None

    @cached_property
    def restated(self) -> Result | None:
        """The old year on the new one's factors and method."""
        return None if self._restated is None else self._restated.calculate()

    @cached_property
    def sources(self) -> list[SourceChange]:
        old, new = self.old.study, self.new.study
        between = (restating.on_factors(old, new), self._restated) if self.is_sound else ()
        return bridge([old, *(study for study in between if study is not None), new]) if self.is_sound else []

    @property
    def effects(self) -> list[float]:
        """One for each of `bridge.CAUSES`."""
        return [math.fsum(column) for column in zip(*(source.effects for source in self.sources), strict=True)]

    @cached_property
    def significance(self) -> Significance | None:
        """Of the change from the restated old year."""
        return None if self._restated is None else significance(self._restated, self.new.study, self._draws, self._seed)

    @cached_property
    def rankings(self) -> list[Ranking]:
        outline, plan = self.new.study.standard.outline, YearPlan.of(self.new.study.standard)
        found = []
        for published in outline.rows:
            ranked = (
                column for column in published.columns if column in set(plan.ranked) or column.id == outline.headline.id
            )
            if (column := next(ranked, None)) is not None and (rows := self._rows(published.id, published.key, column)):
                found.append(Ranking(published.id, published.key, column, rows))
        return found

    def _rows(self, table: str, key: Input, column: Computed) -> list[RowChange]:
        renamed, grade = self._changes.renamed.get(key.table, {}), self.new.study.standard.outline.grade

        def figures(result: Result | None, of: Computed | None) -> dict[str, float]:
            if result is None or of is None or of.id not in result.rows[table]:
                return {}
            known = result.rows[table][of.id].dropna().to_dict().items()
            return {as_text(id if result is self.new.result else renamed.get(id, id)): value for id, value in known}  # type: ignore[arg-type,call-overload]

        old, restated, new = (figures(result, column) for result in (self.old.result, self.restated, self.new.result))
        was, now = (figures(result, grade) for result in (self.old.result, self.new.result))
        rows = (
            RowChange(id, old.get(id), restated.get(id), new.get(id), (was.get(id), now.get(id)))
            for id in {**new, **old}
        )
        return sorted(rows, key=lambda row: (row.change is None, row.change or 0, row.id))


class Years:
    """`studies` come with their files' names, in any order."""

    def __init__(self, studies: Sequence[tuple[str, Study]], draws: int = DRAWS, seed: int = SEED) -> None:
        for _name, study in studies[1:]:
            check_comparable(studies[0][1], study)
        if all(year_of(study) is not None for _name, study in studies):
            studies = sorted(studies, key=lambda named: year_of(named[1]) or 0)
        self.standard, self.draws, self.seed, last = studies[0][1].standard, draws, seed, studies[-1][1]
        results = [study.calculate() for _name, study in studies]
        self.years = []
        for (name, study), result in zip(studies[:-1], results, strict=False):
            sound = result.headline is not None and results[-1].headline is not None
            restated = restating.restated(study, last) if sound else None
            self.years.append(Year(name, study, result, None if restated is None else restated.calculate()))
        self.years.append(Year(studies[-1][0], last, results[-1], results[-1]))
        self.steps = [Step(old, new, draws, seed) for old, new in pairwise(self.years)]

    @property
    def errors(self) -> list[tuple[Year, Finding]]:
        return [(year, finding) for year in self.years for finding in year.result.errors]

    @cached_property
    def warnings(self) -> list[tuple[Year, Finding]]:
        """What makes the years hard to compare, each with the year whose cell it names."""
        return [*((step.new, finding) for step in self.steps for finding in step.findings), *self._not_restated()]

    def _not_restated(self) -> Iterator[tuple[Year, Finding]]:
        last = self.years[-1]
        message = _(
            "The data of {year} cannot be restated on the factors and method of {last}, which need something that "
            "they lack ({what})."
        )
        for year in self.years[:-1]:
            if year.restated is None and None not in (year.result.headline, last.result.headline):
                cause = restating.attempt(year.study, last.study).calculate().problems[0]
                text = Text.of(message, year=year.number, last=last.number, what=cause.label or cause.text)
                yield year, replace(cause, level=Level.WARNING, code="not_restated", text=text)
