"""Usual ranges, and the doubts about figures that lie outside them."""

from __future__ import annotations

from cfp_xl.blocks.basics import Basics
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input, Need
from cfp_xl.model.expr import Expr, Shorthand, is_number
from cfp_xl.model.factor_table import FactorTable


def is_outside(value: Expr, least: Expr, most: Expr) -> Expr:
    below, above = value < least, value > most
    return Shorthand(below | above, lambda formulas: f"OR({formulas(below)},{formulas(above)})")


class Ranges(FactorTable):
    """A row for each figure that is tested. Its note says where its limits come from."""

    def __init__(self, id: str, title: str = "常见范围 | Usual ranges") -> None:
        super().__init__(id, title)
        self._least = self.figure("least", "下限 | Least")
        self._most = self.figure("most", "上限 | Most")
        self.word("unit", "单位 | Unit", need=Need.OPTIONAL)

    def least(self, name: str) -> Expr:
        return self.fixed(self._least, name, f"least_{name}")

    def most(self, name: str) -> Expr:
        return self.fixed(self._most, name, f"most_{name}")

    def excludes(self, name: str, value: Expr) -> Expr:
        return is_outside(value, self.least(name), self.most(name))


FACTOR_RANGES = Ranges("own_factor_ranges", "自有因子对照 | Own factors compared")


class StudyDoubts:
    """Declares the doubts about a study as a whole. They wait for its `headline`."""

    def __init__(self, basics: Basics, headline: Computed) -> None:
        self._totals, self._sound = basics.totals, is_number(headline)

    def intensity(self, id: str, label: str | Text, value: Expr, unit: str, absent: Expr | None = None) -> Computed:
        """A figure that is shown so that it can be held against its range."""
        figure = self._totals.value(id, label, value, unit, digits=3)
        figure.absent = absent
        return figure

    def unusual(self, figure: Computed, condition: Expr, at: Input, ranges: FactorTable) -> None:
        message = _(
            "“{what}” is outside its range in “{ranges}”. "
            "Check the amounts, their units and decimal points, and whether a row is missing.",
            what=figure.label,
            ranges=ranges.title,
        )
        subject = Text.of("在常见范围内：{what} | In its usual range: {what}", what=figure.label)
        tested = condition if figure.absent is None else is_number(figure) & condition
        self.doubt_if(tested, "unlikely", message, at, subject)

    def doubt_if(self, condition: Expr, code: str, message: str | Text, at: Input, subject: str | Text) -> None:
        self._totals.doubt_if(self._sound & condition, code, message, at, subject)
