"""Equations: plain functions that read like the printed ones, and run on floats, arrays and expressions alike."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any, Protocol, cast, get_type_hints

import numpy as np

from cfp_xl.locale.text import Text
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import Call, Expr, apply, lift, when
from cfp_xl.model.quantity import Quantity


class Value(Protocol):
    """A float, a numpy array or an expression."""

    def __add__(self, other: Any, /) -> Value: ...
    def __sub__(self, other: Any, /) -> Value: ...
    def __rsub__(self, other: Any, /) -> Value: ...
    def __mul__(self, other: Any, /) -> Value: ...
    def __truediv__(self, other: Any, /) -> Value: ...
    def __le__(self, other: Any, /) -> Any: ...


def _operate(operation: ops.Operation, *values: Any) -> Value:
    if any(isinstance(value, Expr) for value in values):
        return apply(operation, *values)
    return cast(Value, operation.compute(*values))


def exp(power: Value) -> Value:
    return _operate(ops.EXP, power)


def raised(base: Value, power: float) -> Value:
    return _operate(ops.POWER, base, power)


def maximum(left: Value, right: Value) -> Value:
    return _operate(ops.MAXIMUM, left, right)


def where(condition: Any, yes: Any, no: Any) -> Value:
    return when(condition, yes, no) if isinstance(condition, Expr) else cast(Value, np.where(condition, yes, no))


def band(value: Value, *edges: Value) -> Value:
    """1 up to and including the first edge, 2 up to the second, and so on."""
    value = _operate(ops.ROUNDED, value)
    result: Value = len(edges) + 1
    for number, edge in reversed(list(enumerate(edges, 1))):
        result = where(value <= edge, number, result)
    return result


@dataclass(frozen=True)
class Argument:
    name: str
    quantity: Quantity
    default: float | None

    @property
    def example(self) -> float:
        return self.quantity.example if self.default is None else self.default


@dataclass(frozen=True, eq=False)
class Equation:
    """A Σ equation (`sums`) declares one row's term. `printed` is given where the standard prints another form."""

    name: str
    number: str
    clause: str
    symbol: str
    unit: str
    title: Text
    arguments: tuple[Argument, ...]
    body: Callable[..., Any]
    sums: bool
    printed: str | None

    def __call__(self, *arguments: Expr | float) -> Expr:
        # A model passes the optional arguments too, so that its workbook's own factors decide the result.
        if len(arguments) != len(self.arguments):
            raise TypeError(f"{self.name} takes {len(self.arguments)} arguments in a model")
        return Call(self, tuple(map(lift, arguments)))


def declared_in(module: ModuleType) -> tuple[Equation, ...]:
    return tuple(value for value in vars(module).values() if isinstance(value, Equation))


def equation(
    name: str, number: str, clause: str, symbol: str, unit: str, *, sums: bool = False, printed: str | None = None
) -> Callable[[Callable[..., Value]], Equation]:
    def declare(body: Callable[..., Value]) -> Equation:
        hints = get_type_hints(body, include_extras=True)
        arguments = tuple(
            Argument(key, Quantity.of(hints[key]), None if parameter.default is parameter.empty else parameter.default)
            for key, parameter in inspect.signature(body).parameters.items()
        )
        title = Text.of(inspect.getdoc(body) or f"{name} | {name}")
        return Equation(name, number, clause, symbol, unit, title, arguments, body, sums, printed)

    return declare
