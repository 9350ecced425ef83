"""Equations in words: with their symbols, or with numbers put in."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal, localcontext

from cfp_xl.model.columns import Computed
from cfp_xl.model.equation import Equation
from cfp_xl.model.expr import DASH, Const, Expr, If, Op, Symbol
from cfp_xl.model.formula import spell
from cfp_xl.model.operations import ATOM, COMPARISON


def figure(number: float) -> str:
    return f"{number:.10g}"


def rounded(number: float, digits: int, *, percent: bool = False) -> str:
    """As a sheet shows it: 15 significant digits, and then a half away from zero. Python rounds 7812.5 down."""
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(f'{number:.15g}'):z,.{digits}{'%' if percent else 'f'}}"


def written(column: Computed, value: float | None) -> str:
    """A result with the digits that its sheet shows."""
    if value is None or math.isnan(value):
        return DASH
    return rounded(value, 2 if column.percent or column.digits is None else column.digits, percent=column.percent)


def _part(expr: Expr) -> tuple[str, int]:
    match expr:
        case Symbol(name):
            return name, ATOM
        case Const(float() | int() as number):
            return f"({figure(number)})" if number < 0 else figure(number), ATOM
        case Op(operation) if operation.words:
            return spell(expr, operation.words, _part)
        case If(condition, yes, no):
            return f"{_part(condition)[0]} → {_part(yes)[0]}; {_part(no)[0]}", COMPARISON
    raise TypeError(f"an equation cannot hold {expr}")


def with_symbols(equation: Equation) -> str:
    term = _part(equation.body(*(Symbol(argument.quantity.symbol) for argument in equation.arguments)))[0]
    return f"{equation.symbol} = Σ [{term}]" if equation.sums else f"{equation.symbol} = {term}"


def with_numbers(equation: Equation, numbers: Sequence[float]) -> str:
    return _part(equation.body(*map(Const, numbers)))[0]
