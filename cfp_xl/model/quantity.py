"""What a number means and which values it may take."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import get_args

from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import Expr, any_of, apply


@dataclass(frozen=True)
class Domain:
    words: str | Text
    low: float = -math.inf
    high: float = math.inf
    above_low: bool = False
    whole: bool = False
    percent: bool = False

    @property
    def text(self) -> Text:
        return Text.of(self.words, low=f"{self.low:g}", high=f"{self.high:g}")

    def __contains__(self, value: float) -> bool:
        over = value > self.low if self.above_low else value >= self.low
        return math.isfinite(value) and over and value <= self.high and (not self.whole or value == int(value))

    def outside(self, value: Expr) -> Expr | None:
        return any_of(*breaches) if (breaches := self.breaches(value)) else None

    def breaches(self, value: Expr) -> list[Expr]:
        breaches = []
        if self.low > -math.inf:
            breaches.append(value <= self.low if self.above_low else value < self.low)
        if self.high < math.inf:
            breaches.append(value > self.high)
        if self.whole:
            breaches.append(value.ne(apply(ops.FLOOR, value)))
        return breaches


SIGNED = Domain("任意数 | any number")
AMOUNT = Domain("不小于 0 的数 | a number of 0 or more", low=0)
POSITIVE = Domain("大于 0 的数 | a number above 0", low=0, above_low=True)
RATIO = Domain(_("a fraction from 0 to 1 (46% is 0.46)"), 0, 1, percent=True)
POSITIVE_RATIO = Domain(
    _("a fraction above 0 and at most 1 (46% is 0.46)"),
    0,
    1,
    above_low=True,
    percent=True,
)
YEAR = Domain("{low} 到 {high} 的年份 | a year from {low} to {high}", 1900, 2100, whole=True)


def between(low: float, high: float) -> Domain:
    return Domain("{low} 到 {high} 的数 | a number from {low} to {high}", low, high)


@dataclass(frozen=True)
class Quantity:
    """The annotation of an equation's argument. `example` fills the live call on the Equations sheet."""

    symbol: str
    words: str
    unit: str
    example: float
    domain: Domain = AMOUNT

    @property
    def label(self) -> Text:
        return Text.of(self.words)

    @property
    def with_unit(self) -> Text:
        return (
            Text.of("{label}（{unit}） | {label} ({unit})", label=self.label, unit=self.unit)
            if self.unit
            else self.label
        )

    @staticmethod
    def of(annotation: object) -> Quantity:
        quantity = get_args(annotation)[1]
        assert isinstance(quantity, Quantity)
        return quantity
