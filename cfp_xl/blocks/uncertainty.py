"""What a standard tells the uncertainty analysis, as one of its extensions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.model.columns import Choice, Computed, Input


@dataclass(frozen=True)
class UncertaintyPlan:
    """A row's uncertainty is that of its `amount`, unless `amounts` has entries for its table.

    The columns of one entry move by one draw: they are alternatives, or the two dates of a stock, whose change then has
    the row's uncertainty. A table's first entry is what a scenario scales.
    `factors` are those columns of `amounts` that hold a factor: rows with the same figure there share one draw.
    Each of `sinks` is left out in turn, and `choices` are compared as the standard's alternatives are.
    `balances` are small differences that cannot be negative. Each of `flows` has the rows' terms in one, and its
    table's amounts are drawn so that it holds.
    `english` names the library's rows that have an id where their English name would be.
    """

    stages: Sequence[Computed]
    amounts: Sequence[tuple[Input, ...]] = ()
    factors: Sequence[Input] = ()
    sinks: Mapping[str, Computed] = field(default_factory=dict)
    choices: Sequence[Choice] = ()
    balances: Sequence[Computed] = ()
    flows: Sequence[Computed] = ()
    english: Mapping[str, str] = field(default_factory=dict)
