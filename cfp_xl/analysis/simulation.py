"""Monte Carlo: the study's own model on batches of draws, so that memory stays small however many there are."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from cfp_xl.analysis.distributions import CODES_IN_A_WORD
from cfp_xl.analysis.inputs import Group
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.columns import Computed
from cfp_xl.model.evaluate import Evaluation

# Takes the work that is done, and the work in all.
OnProgress = Callable[[int, int], None]

_CELLS_IN_A_BATCH = 2**20
_MOST_IN_A_BATCH = 2**14
# A quantile of so many draws is within this share of the true one, at five standard errors.
_SAMPLE, _MARGIN = 2**14, 0.02


def _quantile(draws: Numbers, sample: Numbers, share: float) -> float:
    """Exact, though only the draws near the sample's quantile are sorted: sorting all would take most of a run."""
    place = share * (len(draws) - 1)
    rank, ordered, skipped = int(place), sample, 0
    if len(draws) > len(sample):
        least, most = (sample[int((share + side) * (len(sample) - 1))] for side in (-_MARGIN, _MARGIN))
        lower = draws < least
        ordered, skipped = np.sort(draws[~lower & (draws <= most)]), int(np.count_nonzero(lower))
        if not skipped <= rank < skipped + len(ordered) - 1:
            ordered, skipped = np.sort(draws), 0
    below, above = ordered[rank - skipped : rank - skipped + 2].tolist()
    return float(below + (above - below) * (place - rank))


@dataclass(frozen=True)
class Interval:
    """`nominal` is the study's own figure, and `low` to `high` holds the middle 95% of the draws."""

    nominal: float
    mean: float
    median: float
    low: float
    high: float
    sd: float

    @staticmethod
    def of(nominal: float, draws: Numbers) -> Interval:
        if draws[0] == draws[-1] and (draws == draws[0]).all():
            only = float(draws[0]) + 0.0
            return Interval(nominal, only, only, only, only, 0.0)
        sample = np.sort(draws[:_SAMPLE])
        median, low, high = (_quantile(draws, sample, share) for share in (0.5, 0.025, 0.975))
        return Interval(nominal, float(draws.mean()), median, low, high, float(draws.std(ddof=1)))


def batches(evaluation: Evaluation, count: int) -> Iterator[tuple[int, int]]:
    """Each batch's first draw and its size."""
    rows = sum(map(evaluation.size, evaluation.data))
    size = max(1, min(_MOST_IN_A_BATCH, _CELLS_IN_A_BATCH // rows) // CODES_IN_A_WORD) * CODES_IN_A_WORD
    return ((start, min(size, count - start)) for start in range(0, count, size))


def simulate(
    evaluation: Evaluation,
    groups: Sequence[Group],
    totals: Sequence[Computed],
    graded: Sequence[Computed],
    *,
    draws: int,
    seed: int,
    on_progress: OnProgress,
) -> tuple[dict[Computed, Numbers], dict[Computed, dict[int, Numbers]]]:
    """Every draw of the totals, and for each of `graded` the share of the draws in which each row has each grade."""
    samplers = [group.sampler(seed) for group in groups]
    kept = {column: np.empty(draws) for column in totals}
    shares: dict[Computed, dict[int, Numbers]] = {column: {} for column in graded}
    for start, count in batches(evaluation, draws):
        drawn = (group.figures(sampler(count)) for group, sampler in zip(groups, samplers, strict=True))
        varied = evaluation.varied({column: rows for figures in drawn for column, rows in figures.items()})
        for column, values in kept.items():
            values[start : start + count] = varied.numbers(column)[:, 0]
        for column, counts in shares.items():
            grades = np.broadcast_to(varied.numbers(column), (count, evaluation.size(column.table)))
            for grade in range(1, int(np.fmax.reduce(grades, axis=None, initial=0)) + 1):
                counts[grade] = counts.get(grade, 0.0) + (grades == grade).sum(axis=0, dtype=np.float64)
        on_progress(start + count, draws)
    return kept, {column: {grade: n / draws for grade, n in counts.items()} for column, counts in shares.items()}
