"""An evaluation's axis of draws. Whatever no replaced column reaches is the nominal evaluation's, worked out once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from cfp_xl.model import operations as ops
from cfp_xl.model.arrays import Indices, Numbers
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import At, Call, Expr, If, Op, Sum

if TYPE_CHECKING:
    from cfp_xl.model.evaluate import Evaluation


_NEUTRAL = {ops.ADD: 0, ops.SUBTRACT: 0, ops.MULTIPLY: 1, ops.DIVIDE: 1}


@dataclass(frozen=True)
class SomeRows:
    """Draws of shape (draws, len(rows)) for some rows of a column, in rising order. The others keep their values."""

    rows: Indices
    values: Numbers


class Fixed:
    """What is the same for every draw. Arrays here and in `Varied` have the shape (rows, draws), so that numpy's inner
    loop runs along the draws however few the rows are."""

    def __init__(self, nominal: Evaluation) -> None:
        self.nominal = nominal
        self.formula: Callable[[Computed], Expr] = cache(lambda column: column.guarded)
        self.value: Callable[[Expr], Numbers] = cache(lambda expr: nominal.numbers(expr)[:, None])
        self.indices: Callable[[At], Indices] = cache(nominal.looked_up)
        self.adder: Callable[[Sum], _Adder] = cache(lambda node: _Adder(*nominal.grouped(node)))


class Plan:
    """Which nodes the replaced columns reach."""

    def __init__(self, fixed: Fixed, replaced: frozenset[Column]) -> None:
        self.fixed, self._replaced = fixed, replaced
        self._sources: dict[Expr, Expr | None] = {}

    def source(self, expr: Expr) -> Expr | None:
        """The node that gives an expression's draws, past choices that all rows make alike and steps such as × 1.
        None if it has none."""
        if expr not in self._sources:
            self._sources[expr] = self._source(expr) if expr.kind == "number" else None
        return self._sources[expr]

    def _source(self, expr: Expr) -> Expr | None:
        parts: tuple[Expr, ...] = ()
        match expr:
            case Column() if expr in self._replaced:
                return expr
            case Computed() if self.fixed.nominal.size(expr.table):
                parts = (self.fixed.formula(expr),)
            case If(condition, yes, no):
                flags = self.fixed.value(condition)
                for truth, branch in ((0, no), (1, yes)):
                    if (flags == truth).all():
                        return self.source(branch)
                parts = (yes, no)
            case Op(operation, (left, right)) if operation in _NEUTRAL and self._is(right, _NEUTRAL[operation]):
                return self.source(left)
            case Op(_, arguments) | Call(_, arguments):
                parts = arguments
            case At(column) | Sum(Column() as column):
                parts = (column,)
        return expr if any(self.source(part) is not None for part in parts) else None

    def _is(self, expr: Expr, number: float) -> bool:
        return self.source(expr) is None and bool((self.fixed.value(expr) == number).all())


class _Adder:
    """Sums by group in few steps: a group at a time, or each group's first row, then its second, whichever is fewer."""

    def __init__(self, groups: Indices, asked: Indices, count: int) -> None:
        rows = np.flatnonzero(np.isin(groups, asked[asked >= 0]))
        rows = rows[np.argsort(groups[rows], kind="stable")]
        present, starts, sizes = np.unique(groups[rows], return_index=True, return_counts=True)
        self._count = len(present)
        places = np.full(count + 1, self._count)
        places[present] = np.arange(self._count)
        self._asked = places[asked]
        self._in_order = np.array_equal(self._asked, np.arange(self._count))
        self._by_group = self._count <= sizes.max(initial=0)
        self._members = np.split(rows, starts[1:]) if self._by_group and self._count else []
        depths = () if self._by_group else range(sizes.max())
        self._layers = [(np.flatnonzero(sizes > depth), rows[starts[sizes > depth] + depth]) for depth in depths]

    def __call__(self, values: Numbers) -> Numbers:
        sums: Numbers = np.empty((self._count + 1, values.shape[1]))
        for group, rows in enumerate(self._members):
            (values if len(rows) == len(values) else values[rows]).sum(axis=0, out=sums[group])
        for depth, (groups, rows) in enumerate(self._layers):
            some = slice(self._count) if len(groups) == self._count else groups
            sums[some] = sums[some] + values[rows] if depth else values[rows]
        if self._in_order:
            return sums[:-1]
        sums[-1] = 0
        return sums.take(self._asked, axis=0)


class Varied:
    def __init__(self, plan: Plan, draws: Mapping[Column, Numbers | SomeRows]) -> None:
        self._source, self._fixed, self._draws = plan.source, plan.fixed, draws
        self._columns: dict[Column, Numbers] = {}

    def numbers(self, column: Column) -> Numbers:
        """Of shape (draws, rows), or (1, rows) where nothing that is drawn reaches the column."""
        with np.errstate(all="ignore"):
            return self._whole(column).T

    def _whole(self, column: Column) -> Numbers:
        values, rows = self._value(column), self._fixed.nominal.size(column.table)
        return values if len(values) == rows else np.broadcast_to(values, (rows, values.shape[1]))

    def _value(self, expr: Expr) -> Numbers:
        match node := self._source(expr):
            case None:
                return self._fixed.value(expr)
            case Column():
                if node not in self._columns:
                    self._columns[node] = self._column(node)
                return self._columns[node]
            case Op(operation, arguments):
                return np.asarray(operation.compute(*map(self._value, arguments)))
            case Call(equation, arguments):
                return np.asarray(equation.body(*map(self._value, arguments)), np.float64)
            case If(condition, yes, no):
                flags = self._fixed.value(condition)
                chosen = np.where(flags != 0, self._value(yes), self._value(no))
                return np.where(np.isnan(flags), np.nan, chosen) if np.isnan(flags).any() else chosen
            case At():
                return self._at(node)
            case Sum(Column() as column):
                return self._fixed.adder(node)(self._whole(column))
        raise TypeError(f"cannot vary {expr}")

    def _column(self, column: Column) -> Numbers:
        drawn = self._draws.get(column)
        if drawn is None:
            assert isinstance(column, Computed)
            return self._value(self._fixed.formula(column))
        if not isinstance(drawn, SomeRows):
            return drawn.T
        nominal = self._fixed.value(column)
        if len(drawn.rows) == len(nominal):
            return drawn.values.T
        values = np.repeat(nominal, len(drawn.values), axis=1)
        values[drawn.rows] = drawn.values.T
        return values

    def _at(self, node: At) -> Numbers:
        indices, drawn = self._fixed.indices(node), self._draws.get(node.column)
        # A long factor table is never spread over the draws for the sake of the few rows that are read.
        if isinstance(drawn, SomeRows):
            places = np.searchsorted(drawn.rows, indices).clip(max=len(drawn.rows) - 1)
            source, moved = drawn.values.T, drawn.rows[places] == indices
        else:
            source, places, moved = self._whole(node.column), indices, indices >= 0
        if not moved.any():
            return self._fixed.value(node)
        if not moved.all():
            return np.where(moved[:, None], source[places], self._fixed.value(node))
        taken: Numbers = source[places[0]][None] if (places == places[0]).all() else source[places]
        return taken
