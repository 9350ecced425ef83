"""What a table's columns are for, so that other layers need not know their ids."""

from __future__ import annotations

from dataclasses import dataclass, field

from cfp_xl.model.columns import Choice, Computed, Input, Row
from cfp_xl.model.expr import Expr


class AppliedFactor:
    """The columns that show a row's emission factor, the amount that it multiplies, and that amount's unit."""

    value: Computed
    amount: Computed
    unit: Computed
    source: Computed | None = None


@dataclass(frozen=True)
class AppliedDensity:
    """A density in kg per `measure`. Where `applies` holds, it converts the row's amount to its factor's unit."""

    kg: Computed
    measure: Computed
    applies: Expr


@dataclass
class Roles:
    """A role is None where the table has no such column."""

    # The id by which other tables refer to a row.
    id: Input | None = None
    # The activity data that a factor multiplies.
    amount: Input | None = None
    # The row's main figure: its amount, or else such as its area or its value.
    quantity: Input | None = None
    # The active share of the amount, where the factor is for that share alone.
    content: Input | None = None
    # What an economic allocation weighs by.
    price: Input | None = None
    machine: Input | None = None
    evidence: Input | None = None
    evidence_row: Row | None = None
    data_type: Choice | None = None
    uncertainty: Input | None = None
    note: Input | None = None
    # What answers a doubt. For the totals it is the study's.
    justification: Input | None = None
    # Where an import found the row.
    origin: Input | None = None
    # Where an own factor comes from, and why it was chosen.
    source: Input | None = None
    reason: Input | None = None
    # The first is the row's main factor.
    factors: list[AppliedFactor] = field(default_factory=list)
    density: AppliedDensity | None = None

    @property
    def remarks(self) -> list[Input]:
        """The texts that say where a row's figures come from, and not what the row is."""
        texts = (self.source, self.reason, self.evidence, self.note, self.justification, self.origin)
        return [column for column in texts if column is not None]
