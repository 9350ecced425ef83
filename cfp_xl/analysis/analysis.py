"""One study's analysis. Each part is worked out when it is first asked for."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from cfp_xl.analysis import defaults, plan
from cfp_xl.analysis.changes import CODE, Change, ChangedStudy, ScenarioBuilder
from cfp_xl.analysis.inputs import Inputs
from cfp_xl.analysis.labels import Labels
from cfp_xl.analysis.methods import Method, compared
from cfp_xl.analysis.sensitivity import Driver, ranked
from cfp_xl.analysis.simulation import Interval, OnProgress, simulate
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder
from cfp_xl.locale.text import Text, _
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.columns import Computed, Level
from cfp_xl.model.draws import DRAWS, FEWEST_DRAWS, LARGEST_SEED, MOST_DRAWS, SEED
from cfp_xl.study.alternatives import Alternatives
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study

# The first column of `Analysis.grades`.
GRADE = "grade"
# With fewer, the interval's ends move visibly from seed to seed.
_STABLE_DRAWS = 1_000
# A difference below this share of the base is rounding.
_NEGLIGIBLE = 1e-12
_OVERFLOW = _("Some draws are too large to give a result. Check the amounts and their uncertainties.")

# Takes what is being done, the work that is done, and the work in all.
Progress = Callable[[Text, int, int], None]


@dataclass(frozen=True)
class Scenario:
    """`difference` is the scenario less the base, draw by draw. One with `faults` has no figures."""

    name: str
    changes: Sequence[Change]
    faults: Sequence[Finding]
    headline: Interval | None = None
    difference: Interval | None = None
    probability_lower: float | None = None
    draws: Numbers | None = None
    # The difference in each of `Analysis.followed` that the scenario has too.
    others: Mapping[tuple[str | None, str], Interval] = field(default_factory=dict)

    @property
    def changes_nothing(self) -> bool:
        return self.difference is not None and not any(
            change.mean or change.sd for change in (self.difference, *self.others.values())
        )


def _differences(draws: Numbers, base: Numbers) -> Numbers:
    return np.where(abs(draws - base) > _NEGLIGIBLE * abs(base), draws - base, 0)


def _whole_number(name: str, value: object, least: int, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or not least <= int(value) <= most:
        message = _("{name} must be a whole number from {least} to {most}, not {value}.")
        raise UnusableError("bad_call", message, name=name, least=least, most=most, value=repr(value))
    return int(value)


class Analysis:
    """One that is not `drawn` has no interval, nor anything else that rests on draws."""

    def __init__(
        self,
        study: Study,
        draws: int = DRAWS,
        seed: int = SEED,
        progress: Progress | None = None,
        *,
        drawn: bool = True,
    ) -> None:
        self.draws = _whole_number("draws", draws, FEWEST_DRAWS, MOST_DRAWS)
        self.seed = _whole_number("seed", seed, 0, LARGEST_SEED)
        self.study, self.standard, self.result = study, study.standard, study.calculate()
        self.alternatives, self._is_drawn = Alternatives(study, self.result), drawn
        self.defaults_version = folder.installed_version()
        self.labels, self._progress = Labels(study, self.result.evaluation), progress

    def __repr__(self) -> str:
        return f"<Analysis {self.standard.id}: {self.draws} draws, seed {self.seed}>"

    def _progress_of(self, task: str, **values: object) -> OnProgress:
        words, progress = Text.of(task, **values), self._progress
        return lambda done, work: progress(words, done, work) if progress else None

    @cached_property
    def inputs(self) -> Inputs:
        return Inputs(self.study, self.result.evaluation, self.labels)

    @cached_property
    def followed(self) -> dict[tuple[str | None, str], Computed]:
        return plan.followed(self.result)

    @cached_property
    def skus(self) -> dict[str, dict[str, Interval]]:
        """By each SKU's or grade's id: its footprint, and its figures to the gate and the grave where it has them."""
        found: dict[str, dict[str, Interval]] = {}
        for (sku, id), column in self.followed.items() if self.headline else ():
            if sku is not None:
                nominal = float(self.result.evaluation.numbers(column)[0])
                found.setdefault(sku, {})[id] = Interval.of(nominal, self._simulated[0][column])
        return found

    @cached_property
    def _can_be_drawn(self) -> bool:
        return self._is_drawn and all(finding.level < Level.ERROR for finding in self.inputs.findings)

    @cached_property
    def _simulated(self) -> tuple[dict[Computed, Numbers], dict[Computed, dict[int, Numbers]]]:
        result, grade, rows = self.result, self.standard.outline.grade, plan.row_grades(self.standard)
        wanted = dict.fromkeys(
            (*plan.results(self.standard), *plan.of(self.standard).balances, *self.followed.values())
        )
        totals = [column for column in wanted if result.figure(column) is not None]
        graded = [*([grade] if grade is not None and totals else []), *([rows[1]] if rows else [])]
        if not self._can_be_drawn or not (totals or graded):
            return {}, {}
        on_progress = self._progress_of("抽样 | Drawing")
        return simulate(
            result.evaluation,
            self.inputs.groups,
            totals,
            graded,
            draws=self.draws,
            seed=self.seed,
            on_progress=on_progress,
        )

    @cached_property
    def _overflows(self) -> bool:
        with np.errstate(all="ignore"):
            return not all(np.isfinite(np.square(values).sum()) for values in self._simulated[0].values())

    @cached_property
    def outcomes(self) -> dict[Computed, Numbers]:
        """Every draw of the headline, the stages and the other totals."""
        drawn = {} if self._overflows else self._simulated[0]
        return {column: drawn[column] for column in plan.results(self.standard) if column in drawn}

    @cached_property
    def intervals(self) -> dict[Computed, Interval]:
        nominal = self.result.evaluation.numbers
        return {column: Interval.of(float(nominal(column)[0]), draws) for column, draws in self.outcomes.items()}

    @property
    def headline(self) -> Interval | None:
        return self.intervals.get(self.standard.outline.headline)

    @property
    def stages(self) -> dict[Computed, Interval]:
        return {column: self.intervals[column] for column in plan.of(self.standard).stages if column in self.intervals}

    @cached_property
    def _grade_numbers(self) -> range:
        grade = self.standard.outline.grade
        # A grade is a band: it has an argument for each edge, after the figure that is graded.
        return range(1, 1 if grade is None else len(grade.calls[0].arguments) + 1)

    @cached_property
    def grade(self) -> dict[int, float]:
        """The probability of each grade for the whole study."""
        grade = self.standard.outline.grade
        if grade is None or self.headline is None:
            return {}
        shares = self._simulated[1][grade]
        return {number: float(shares[number][0]) if number in shares else 0.0 for number in self._grade_numbers}

    @cached_property
    def grades(self) -> pd.DataFrame | None:
        """By orchard id: its `grade`, and the probability of grades 1, 2 and so on. NaN if it is not rated."""
        rows = plan.row_grades(self.standard)
        if rows is None or rows[1] not in self._simulated[1]:
            return None
        nominal, shares = self.result.rows[rows[0].table.id][rows[1].id], self._simulated[1][rows[1]]
        chances = {n: np.where(nominal.isna(), np.nan, shares.get(n, 0.0)) for n in self._grade_numbers}
        return pd.DataFrame(chances, index=nominal.index).assign(**{GRADE: nominal.to_numpy()})[[GRADE, *chances]]

    @property
    def is_empty(self) -> bool:
        """Whether errors leave neither an interval nor any orchard with a grade."""
        return self.headline is None and (self.grades is None or bool(self.grades[GRADE].isna().all()))

    @cached_property
    def sensitivity(self) -> list[Driver]:
        if self.headline is None:
            return []
        headline, on_progress = self.standard.outline.headline, self._progress_of("敏感性 | Sensitivity")
        return ranked(self.result.evaluation, self.inputs.groups, headline, self.labels, on_progress)

    @property
    def tornado(self) -> list[Driver]:
        return sorted(self.sensitivity, key=lambda driver: -driver.swing)

    @property
    def shares_by_basis(self) -> dict[str, float]:
        """The share of the variance whose ranges are stated in the study, published, or our assumption."""
        return {
            basis: sum((driver.share for driver in self.sensitivity if driver.basis == basis), 0.0)
            for basis in defaults.BASES
        }

    @property
    def assumed_share(self) -> float:
        return self.shares_by_basis[defaults.ASSUMED]

    @property
    def explained(self) -> float | None:
        """The share of the variance that first-order effects explain. The rest is interaction and sampling noise."""
        headline = self.headline
        return (
            sum(driver.variance for driver in self.sensitivity) / headline.sd**2 if headline and headline.sd else None
        )

    @cached_property
    def methods(self) -> list[Method]:
        return [] if self.headline is None else compared(self.study, self.alternatives)

    @cached_property
    def scenarios(self) -> list[Scenario]:
        if self.headline is None:
            return []
        return [
            self._compared(scenario) for scenario in ScenarioBuilder(self.study, self.result, self.labels).scenarios()
        ]

    def _compared(self, changed: ChangedStudy) -> Scenario:
        if changed.faults:
            return Scenario(changed.name, changed.changes, changed.faults)
        result, column = changed.study.calculate(), self.standard.outline.headline
        labels = Labels(changed.study, result.evaluation)
        inputs = Inputs(changed.study, result.evaluation, labels, self.result.evaluation)
        errors = [finding for finding in (*result.problems, *inputs.findings) if finding.level >= Level.ERROR]
        if errors or result.headline is None:
            return self._failed(changed, [finding.message for finding in errors])
        on_progress = self._progress_of("情景“{name}” | Scenario “{name}”", name=changed.name)
        others = {key: total for key, total in plan.followed(result).items() if key in self.followed}
        kept, _grades = simulate(
            result.evaluation,
            inputs.groups,
            [column, *others.values()],
            [],
            draws=self.draws,
            seed=self.seed,
            on_progress=on_progress,
        )
        assert self.headline is not None
        base, draws = self.outcomes[column], kept[column]
        with np.errstate(all="ignore"):
            if not np.isfinite(np.square(draws).sum()):
                return self._failed(changed, [_OVERFLOW])
        differences = _differences(draws, base)

        def change(before: Computed, after: Computed) -> Interval:
            nominal = (result.figure(after) or 0) - (self.result.figure(before) or 0)
            return Interval.of(nominal, _differences(kept[after], self._simulated[0][before]))

        return Scenario(
            changed.name,
            changed.changes,
            (),
            Interval.of(result.headline, draws),
            Interval.of(result.headline - self.headline.nominal, differences),
            float((differences < 0).mean()),
            draws,
            {key: change(self.followed[key], total) for key, total in others.items()},
        )

    def _failed(self, changed: ChangedStudy, causes: Sequence[Text]) -> Scenario:
        message = _("This scenario gives the study an error. {cause}")
        name = plan.scenarios(self.standard).name
        faults = [
            self.labels.finding(Level.ERROR, CODE, name, changed.line, Text.of(message, cause=text)) for text in causes
        ]
        return Scenario(changed.name, changed.changes, faults)

    @cached_property
    def problems(self) -> list[Finding]:
        """The study's errors, and what is wrong or doubtful in the analysis. Errors first."""
        found = self.result.errors + self.inputs.findings
        found += [fault for scenario in self.scenarios for fault in scenario.faults]
        remarks = [(Level.ERROR, "no_result", _OVERFLOW)] if self._overflows else []
        if self.headline is not None and self.draws < _STABLE_DRAWS:
            message = _("With so few draws the interval moves with the seed. Use at least {n}.")
            remarks.append((Level.WARNING, "few_draws", Text.of(message, n=_STABLE_DRAWS)))
        message = _(
            "The scenario “{name}” does not change the result. "
            "Check which cells it changes, and name the Column if need be."
        )
        without_effect = [scenario.name for scenario in self.scenarios if scenario.changes_nothing]
        remarks += [(Level.WARNING, "idle_scenario", Text.of(message, name=name)) for name in without_effect]
        for column in plan.of(self.standard).balances if self.headline else ():
            if (share := float((self._simulated[0][column] < 0).mean())) > 0.025:
                message = _(
                    "{what} is negative in {share} of the draws: it is smaller than the errors of its meters. Those "
                    "draws are kept, so as not to raise the mean. "
                    "The interval is sound only once each row has its real uncertainty."
                )
                remarks.append(
                    (Level.WARNING, "negative_balance", Text.of(message, what=column.label, share=f"{share:.0%}"))
                )
        found += [Finding.unplaced(*remark) for remark in remarks]
        return sorted(dict.fromkeys(found), key=lambda finding: -finding.level)

    @property
    def held(self) -> list[Text]:
        """The inputs that are treated as exact, because they have no range."""
        return [self.labels.label(column, row) for column, row in self.inputs.held]
