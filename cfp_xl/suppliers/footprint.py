"""What a supplier states about a kilogram of its product."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.locale.text import Text

UNIT = "kgCO2e/kg"


@dataclass(frozen=True)
class SupplierFootprint:
    """`value` and `removals` are in kg CO2e per kg, and `value` is not net of them. `cautions` are for the buyer."""

    product: str
    supplier: str
    value: float
    removals: float | None
    period: str
    boundary: Text
    primary_share: float | None
    source: Text
    sha256: str
    cautions: Sequence[Text] = ()
