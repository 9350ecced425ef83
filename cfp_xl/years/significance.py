"""Whether the change between two years is larger than its uncertainty, on shared draws.

A factor's error is the same in both years, so both take the same draw of it, and most of it cancels. So does a figure
that has not changed. A figure that has changed was recorded anew, and each year has its own draw of that.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from cfp_xl.analysis import Analysis, Interval
from cfp_xl.analysis.inputs import Group
from cfp_xl.analysis.simulation import batches
from cfp_xl.audit.pairing import Pair
from cfp_xl.audit.study_changes import Comparison
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.columns import Computed, Input, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study

# A difference below this share of the results is rounding.
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class Significance:
    """`difference` is the later year less the earlier one, draw by draw.

    In `repeated`, changed figures share their draws too, as if the same meters and habits erred alike in both years.
    """

    difference: Interval
    repeated: Interval
    probability_lower: float

    @property
    def is_clear(self) -> bool:
        """Whether the 95% interval of the change leaves out zero."""
        return self.difference.low > 0 or self.difference.high < 0


def _figures(group: Group, *, by_value: bool) -> list[tuple[Input, int, tuple[float, ...]]]:
    """Each draw's column and row, its spread, and `by_value` the figures that it stands for."""
    scales = np.nan_to_num([group.variance, *(scale for scale in group.scales.values() if scale is not None)])
    drawn = (tuple(filter(None, figures[: None if by_value else 1])) for figures in scales.T.tolist())
    return list(zip(group.columns, group.rows.tolist(), drawn, strict=True))


def _shared(
    old: Sequence[Group], new: Sequence[Group], pairs: Mapping[Table, Sequence[Pair]], *, by_value: bool
) -> dict[tuple[int, int], tuple[list[int], list[int]]]:
    """For an old and a new group, the places in each of the draws that stand for the same figure."""
    moved = {table: dict(rows) for table, rows in pairs.items()}
    earlier = {
        (column, moved[column.table].get(row), figures): (index, place)
        for index, group in enumerate(old)
        for place, (column, row, figures) in enumerate(_figures(group, by_value=by_value))
        if column.table in moved
    }
    found: dict[tuple[int, int], tuple[list[int], list[int]]] = {}
    for index, group in enumerate(new):
        for place, key in enumerate(_figures(group, by_value=by_value)):
            if key in earlier:
                theirs, ours = found.setdefault((earlier[key][0], index), ([], []))
                theirs.append(earlier[key][1])
                ours.append(place)
    return found


def _headlines(
    evaluation: Evaluation, groups: Sequence[Group], drawn: Sequence[Numbers], headline: Computed
) -> Numbers:
    figures = (group.figures(values) for group, values in zip(groups, drawn, strict=True))
    return evaluation.varied({column: rows for some in figures for column, rows in some.items()}).numbers(headline)[
        :, 0
    ]


def significance(old: Study, new: Study, draws: int, seed: int) -> Significance | None:
    """Both must have a result, on the same factors. None if an uncertainty cannot be drawn."""
    analyses, headline = (Analysis(old, draws, seed), Analysis(new, draws, seed)), new.standard.outline.headline
    if any(finding.level >= Level.ERROR for analysis in analyses for finding in analysis.inputs.findings):
        return None
    groups = [analysis.inputs.groups for analysis in analyses]
    evaluations = [analysis.result.evaluation for analysis in analyses]
    pairs = Comparison(old, new).pairs
    sharing = [_shared(groups[0], groups[1], pairs, by_value=by_value) for by_value in (True, False)]
    # The library's draws depend on the seed and the factor's name alone.
    samplers = [
        [group.sampler(seed + side * (not isinstance(group.columns[0].table, FactorTable))) for group in some]
        for side, some in enumerate(groups)
    ]
    results: Numbers = np.empty((3, draws))
    for start, count in batches(max(evaluations, key=lambda year: sum(map(year.size, year.data))), draws):
        drawn = [[sampler(count) for sampler in some] for some in samplers]
        results[0, start : start + count] = _headlines(evaluations[0], groups[0], drawn[0], headline)
        for index, shared in enumerate(sharing, 1):
            for (was, now), (theirs, ours) in shared.items():
                drawn[1][now][ours] = drawn[0][was][theirs]
            results[index, start : start + count] = _headlines(evaluations[1], groups[1], drawn[1], headline)
    if not np.isfinite(results).all():
        return None
    changes = results[1:] - results[0]
    changes[np.abs(changes) <= _NEGLIGIBLE * np.abs(results).max(axis=0)] = 0
    before, after = (float(evaluation.numbers(headline)[0]) for evaluation in evaluations)
    apart, repeated = (Interval.of(after - before, draws) for draws in changes)
    return Significance(apart, repeated, float((changes[0] < 0).mean()))
