"""Each input moved alone to the ends of its 95% interval, and the share of the variance that follows from that.

An input's own variance times the square of the slope between those ends is its first-order effect. Unlike a
correlation with the draws it has no noise, which would hide thousands of small rows.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cfp_xl.analysis.inputs import Group
from cfp_xl.analysis.labels import Labels
from cfp_xl.analysis.simulation import OnProgress, batches
from cfp_xl.locale.text import Text, _
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.evaluate import Evaluation

# A swing below this share of the headline is rounding.
_NEGLIGIBLE = 1e-12
_BOTH_DATES = "{what}（两期同变） | {what} (both dates together)"
_SHARED = _("{what} (the {n} rows with this figure together)")


@dataclass(frozen=True)
class Driver:
    """An input with its 95% interval, and the headline at each end of that. `row` counts from 1.

    It is `paired` where the other date of its stock moves with it, and `alike` rows move in all.
    """

    label: Text
    column: Input
    row: int
    cell: str | None
    value: float
    low: float
    high: float
    distribution: str
    basis: str
    at_low: float
    at_high: float
    variance: float
    share: float
    paired: bool
    alike: int

    @property
    def path(self) -> str:
        return f"{self.column.table.id}[{self.row}].{self.column.id}"

    @property
    def swing(self) -> float:
        return abs(self.at_high - self.at_low)


def named(what: Text, *, paired: bool, alike: int) -> Text:
    return Text.of(_BOTH_DATES, what=what) if paired else Text.of(_SHARED, what=what, n=alike) if alike > 1 else what


def _ends(
    evaluation: Evaluation, group: Group, headline: Computed, on_progress: OnProgress, done: int, work: int
) -> Numbers:
    """The headline with each row low, and with each row high."""
    size = len(group.rows)
    ends, found = np.concatenate([group.low, group.high]), np.empty(2 * size)
    for start, count in batches(evaluation, 2 * size):
        draws, trials = np.repeat(group.mean[:, None], count, axis=1), np.arange(start, start + count)
        draws[trials % size, trials - start] = ends[trials]
        found[trials] = evaluation.varied(group.figures(draws)).numbers(headline)[:, 0]
        on_progress(done + start + count, work)
    return found.reshape(2, size)


def ranked(
    evaluation: Evaluation, groups: Sequence[Group], headline: Computed, labels: Labels, on_progress: OnProgress
) -> list[Driver]:
    """The inputs that move the headline, largest share first. The shares sum to 1."""
    work, done, swings = 2 * sum(len(group.rows) for group in groups), 0, []
    for group in groups:
        swings.append(_ends(evaluation, group, headline, on_progress, done, work))
        done += 2 * len(group.rows)
    least = _NEGLIGIBLE * abs(float(evaluation.numbers(headline)[0]))
    variances = [
        np.where(abs(high - low) > least, ((high - low) / (group.high - group.low)) ** 2 * group.variance, 0)
        for group, (low, high) in zip(groups, swings, strict=True)
    ]
    whole = sum(float(variance.sum()) for variance in variances)
    drivers = []
    for group, ends, variance in zip(groups, swings, variances, strict=True):
        counts = group.counts
        for index in np.flatnonzero(variance).tolist():
            column, row = group.columns[index], int(group.rows[index])
            scale = 1 if (scales := group.scales[column]) is None else scales[index]
            value, low, high = (float(values[index] * scale) for values in (group.mean, group.low, group.high))
            (low, at_low), (high, at_high) = sorted(zip((low, high), ends[:, index].tolist(), strict=True))
            drivers.append(
                Driver(
                    named(labels.label(column, row), paired=group.paired[index], alike=counts[index]),
                    column,
                    row + 1,
                    labels.cell(column, row),
                    value,
                    low,
                    high,
                    group.shapes[index],
                    group.bases[index],
                    at_low,
                    at_high,
                    float(variance[index]),
                    float(variance[index]) / whole,
                    group.paired[index],
                    counts[index],
                )
            )
    return sorted(drivers, key=lambda driver: -driver.share)
