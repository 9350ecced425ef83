"""The change from one year to the next, by source and by what caused it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from cfp_xl.audit import attribution
from cfp_xl.audit.diff import balances
from cfp_xl.audit.pairing import Pairing
from cfp_xl.audit.study_changes import Comparison, factor_pairs, is_method
from cfp_xl.locale.text import Text
from cfp_xl.model.expr import plus
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.study.study import Study
from cfp_xl.years.plan import YearPlan

CAUSES = {
    "factors": Text("因子", "Factors"),
    "method": Text("方法", "Method"),
    "activity": Text("活动数据", "Activity"),
    "output": Text("产出", "Output"),
}
_FACTORS, _METHOD, _ACTIVITY, _OUTPUT = range(len(CAUSES))
_OTHER = Text("其他", "Other")
# Below this share of the largest source, a figure is rounding.
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class SourceChange:
    """`effects` has one for each of `CAUSES`, and they sum to `new` less `old`."""

    label: Text
    old: float
    new: float
    effects: Sequence[float]


def _kind(cause: attribution.Cause, pairing: Pairing, study: Study) -> int:
    table, column = cause.table, cause.column
    if isinstance(table, FactorTable) or table is study.standard.common.own_factors:
        return _FACTORS
    if table.single and column is not None and is_method(column):
        return _METHOD
    side = int(cause.rows[1] is not None)
    for output, flag in YearPlan.of(study.standard).outputs.items():
        # A row that comes or goes is output if output is all that it holds.
        is_meant = column in {output, output.unit_input} if column is not None else flag is not None
        if output.table is table and is_meant:
            evaluation = pairing.evaluations[side]
            flags = np.broadcast_to(1 if flag is None else evaluation.numbers(flag), evaluation.size(table))
            if flags[cause.rows[side] or 0] == 1:
                return _OUTPUT
    return _ACTIVITY


def bridge(versions: Sequence[Study]) -> list[SourceChange]:
    """From the first version to the last, by way of the others. All must have a result."""
    standard = versions[0].standard
    labels, parts = map(list, zip(*YearPlan.of(standard).sources, strict=True))
    labels.append(_OTHER)
    parts.append(standard.outline.headline - plus(*parts))
    evaluations = [study.evaluate() for study in versions]
    effects = np.zeros((len(parts), len(CAUSES)))
    for (old, before), (new, after) in pairwise(zip(versions, evaluations, strict=True)):
        pairing = Pairing(before, after, {**Comparison(old, new).pairs, **factor_pairs(old.factors, new.factors)})
        for cause, effect in attribution.effects(pairing, parts, standard.totals, balances(standard)).items():
            effects[:, _kind(cause, pairing, new)] += effect
    ends = np.array([[float(evaluations[end].numbers(part)[0]) for end in (0, -1)] for part in parts])
    least = _NEGLIGIBLE * np.abs(ends).max()
    effects[np.abs(effects) <= least] = 0
    return [
        SourceChange(label, old, new, changes)
        for label, (old, new), changes in zip(labels, ends.tolist(), effects.tolist(), strict=True)
        if max(abs(old), abs(new)) > least
    ]
