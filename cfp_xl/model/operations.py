"""Every primitive operation, each with its formula, its numpy form and its words side by side."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any, Literal

import numpy as np

from cfp_xl.model import arrays
from cfp_xl.model.arrays import Array, Numbers, Texts, to_numbers, to_texts
from cfp_xl.model.keys import KeyStyle

Kind = Literal["number", "flag", "text"]

# How tightly an operator holds its operands, in a sheet's order.
COMPARISON, JOINING, SUM, PRODUCT, ATOM = range(5)
# Engines differ in the last bits, which must not move a value across an edge.
EDGE_DECIMALS = 9


@dataclass(frozen=True)
class Operation:
    """`formula` and `words` are templates over the operands; `{all}` lists them and `{count}` counts them."""

    formula: str
    compute: Callable[..., Array]
    kind: Kind = "number"
    binding: int = ATOM
    infix: bool = False
    words: str | None = None
    # What the formula itself computes, where that forgives less.
    strict: Callable[..., Array] | None = None


def _infix(sign: str, words: str, compute: Callable[..., Array], kind: Kind, binding: int) -> Operation:
    return Operation(f"{{0}}{sign}{{1}}", compute, kind, binding, infix=True, words=f"{{0}} {words} {{1}}")


def _comparison(sign: str, words: str, compare: Callable[[Any, Any], Any]) -> Operation:
    on_texts = to_numbers(lambda left, right: compare(left.lower(), right.lower()))

    def compute(left: Array, right: Array) -> Array:
        if isinstance(left, Texts) or isinstance(right, Texts):
            return on_texts(left, right)
        # The larger of two values is NaN if either is.
        return np.where(np.isnan(np.maximum(left, right)), np.nan, compare(left, right))

    return _infix(sign, words, compute, "flag", COMPARISON)


def _divide(top: Numbers, bottom: Numbers) -> Numbers:
    zero = bottom == 0
    return top / (np.where(zero, np.nan, bottom) if np.count_nonzero(zero) else bottom)


def _all_known(*values: Array) -> Numbers:
    return reduce(np.logical_and, map(arrays.known, values)).astype(np.float64)


def _or_else(values: Numbers, others: Numbers) -> Numbers:
    return np.where(np.isnan(values), others, values)


def _rounded(values: Numbers) -> Numbers:
    return np.round(values, EDGE_DECIMALS)


def _new_year(year: Numbers) -> Numbers:
    first = (np.nan_to_num(year).clip(1900, 9999).astype(np.int64) - 1970).astype("datetime64[Y]")
    return np.where(np.isnan(year), np.nan, (first - np.datetime64("1899-12-30")).astype(np.float64))


ADD = _infix("+", "+", np.add, "number", SUM)
SUBTRACT = _infix("-", "−", np.subtract, "number", SUM)
MULTIPLY = _infix("*", "×", np.multiply, "number", PRODUCT)
DIVIDE = _infix("/", "/", _divide, "number", PRODUCT)
EQUAL = _comparison("=", "=", operator.eq)
UNEQUAL = _comparison("<>", "≠", operator.ne)
BELOW = _comparison("<", "<", operator.lt)
AT_MOST = _comparison("<=", "≤", operator.le)
ABOVE = _comparison(">", ">", operator.gt)
AT_LEAST = _comparison(">=", "≥", operator.ge)
NOT = Operation("NOT({0})", lambda flag: 1 - flag, "flag")
EXP = Operation("EXP({0})", np.exp, words="exp({0})")
POWER = Operation("POWER({0},{1})", np.power, words="({0})^{1}")
MAXIMUM = Operation("MAX({0},{1})", np.maximum, words="max({0}, {1})")
GREATEST = Operation("MAX({all})", lambda *values: reduce(np.maximum, values))
ABSOLUTE = Operation("ABS({0})", np.abs)
FLOOR = Operation("INT({0})", np.floor)
ROUNDED = Operation(f"ROUND({{0}},{EDGE_DECIMALS})", _rounded, words="{0}")
NEW_YEAR = Operation("DATE({0},1,1)", _new_year)
ALL_NUMBERS = Operation("COUNT({all})={count}", _all_known, "flag", COMPARISON)
IS_NUMBER = Operation("ISNUMBER({0})", _all_known, "flag")
IS_ERROR = Operation("ISERROR({0})", lambda value: 1 - _all_known(value), "flag")
IF_ERROR = Operation("IFERROR({0},{1})", _or_else)
SAME = Operation("EXACT({0},{1})", to_numbers(operator.eq), "flag")

JOIN = _infix("&", "&", to_texts(operator.add), "text", JOINING)
LENGTH = Operation("LEN({0})", to_numbers(len))
START = Operation("LEFT({0},200)", to_texts(lambda text: text[:200]), "text")
# FIND's failure and an error in its arguments both read as "not there".
WITHIN = Operation(
    "ISNUMBER(FIND({0},{1}))", lambda part, whole: np.nan_to_num(to_numbers(operator.contains)(whole, part)), "flag"
)


def _split(part: int) -> dict[str, Any]:
    return {
        "kind": "text",
        "compute": to_texts(lambda text: text.replace("／", "/").partition("/")[part]),
        "strict": to_texts(lambda text: text.partition("/")[part]),
    }


BEFORE_SLASH = Operation('LEFT({0},FIND("/",{0}&"/")-1)', **_split(0))
AFTER_SLASH = Operation('MID({0},FIND("/",{0}&"/")+1,99)', **_split(2))


@cache
def keyed(style: KeyStyle) -> Operation:
    return Operation(style.formula, to_texts(style), "text", JOINING, strict=to_texts(style.strict))
