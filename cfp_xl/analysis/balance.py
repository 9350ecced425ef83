"""Draws of a balance's flows, adjusted so that it holds.

Meters err independently, but the true flows cannot: what enters leaves, but for a small loss. So each draw is
reconciled by weighted least squares, as a plant reconciles its meters. The least certain flow gives way most, and no
mean moves.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from cfp_xl.analysis.distributions import Z95
from cfp_xl.model.arrays import Indices, Numbers

# Our assumption: the loss is known to within half of itself, at 95%, unless the meters know it better.
LOSS_UNCERTAINTY = 0.5


@dataclass(frozen=True)
class Balance:
    """`terms` are what each drawn row adds to the balance, and `gains` how much of a gap each multiplier takes up."""

    terms: Numbers
    gains: Numbers

    @staticmethod
    def of(terms: Numbers, rows: Indices, variance: Numbers) -> Balance | None:
        """`variance` is that of the multiplier of each of `rows`. None where the draws need no adjusting."""
        drawn = terms[rows]
        spread = float(np.sqrt((variance * drawn**2).sum()))
        wanted = abs(float(terms.sum())) * LOSS_UNCERTAINTY / Z95
        if not spread > wanted:
            return None
        return Balance(drawn, (1 - wanted / spread) * variance * drawn / spread**2)

    def reconciled(self, multipliers: Numbers) -> Numbers:
        """Of shape (rows, draws)."""
        gaps = (self.terms[:, None] * (multipliers - 1)).sum(axis=0)
        adjusted: Numbers = multipliers - self.gains[:, None] * gaps
        return adjusted
