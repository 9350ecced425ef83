"""Numbers as a report writes them. A result's digits are its `Subject`'s to choose."""

from __future__ import annotations

import math
from decimal import Decimal

from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import rounded


def plain(number: float, significant: int = 10) -> str:
    """With no exponent, and no trailing zero."""
    return DASH if math.isnan(number) else f"{Decimal(f'{number + 0.0:.{significant}g}'):,f}"


def measured(number: float) -> str:
    """A converted amount: three decimals, or four figures where that says more."""
    return plain(number, 4) if abs(number) < 1 else plain(round(number, 3), 15)


def share(part: float, whole: float) -> str:
    """A percentage, or a dash where the whole is 0 or a net removal."""
    return rounded(part / whole, 1, percent=True) if whole > 0 else DASH


def signed(number: float, digits: int) -> str:
    figure = rounded(number, digits)
    return f"+{figure}" if number > 0 and figure.strip("0.") else figure


def in_prose(figure: str) -> str:
    """Use a true minus sign: a line may break after a hyphen, and a removal then reads as an emission."""
    return figure.replace("-", "−")


def digits_of(column: Computed) -> int:
    """The decimals that its sheet shows."""
    return 2 if column.digits is None else column.digits


def decimals_for(size: float, significant: int) -> int:
    """The decimals that show a number of this size to so many figures. Whole numbers are never rounded further."""
    return max(0, significant - 1 - math.floor(math.log10(size)))


def chance(probability: float) -> str:
    """Write a probability, but never as 0% or 100%: sampling cannot show certainty."""
    return "> 99%" if probability > 0.99 else "< 1%" if probability < 0.01 else f"{probability:.0%}"
