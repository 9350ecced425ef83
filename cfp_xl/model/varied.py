"""An evaluation's axis of draws. Whatever no replaced column reaches is the nominal evaluation's, worked out once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from cfp_xl.model.arrays import Indices, Numbers
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import At, Call, Expr, If, Op, Sum

if TYPE_CHECKING:
    from cfp_xl.model.evaluate import Evaluation


@dataclass(frozen=True)
class SomeRows:
    """Draws of shape (draws, len(rows)) for some rows of a column, in rising order. The others keep their values."""

    rows: Indices
    values: Numbers


class Plan:
    """What is the same for every batch of draws. Arrays here and in `Varied` have the shape (rows, draws), so that
    numpy's inner loop runs along the draws however few the rows are."""

    def __init__(self, nominal: Evaluation, replaced: frozenset[Column]) -> None:
        self.nominal, self._replaced = nominal, replaced
        self._sources: dict[Expr, Expr | None] = {}
        self._formulas: dict[Computed, Expr] = {}
        self._fixed: dict[Expr, Numbers] = {}
        self._indices: dict[At, Indices] = {}
        self._adders: dict[Sum, _Adder] = {}

    def source(self, expr: Expr) -> Expr | None:
        """The node that gives an expression's draws, past each choice that all rows make alike. None if it has none."""
        if expr not in self._sources:
            self._sources[expr] = self._source(expr) if expr.kind == "number" else None
        return self._sources[expr]

    def _source(self, expr: Expr) -> Expr | None:
        parts: tuple[Expr, ...] = ()
        match expr:
            case Column() if expr in self._replaced:
                return expr
            case Computed() if self.nominal.size(expr.table):
                parts = (self.formula(expr),)
            case If(condition, yes, no):
                flags = self.fixed(condition)
                for truth, branch in ((0, no), (1, yes)):
                    if (flags == truth).all():
                        return self.source(branch)
                parts = (yes, no)
            case Op(_, arguments) | Call(_, arguments):
                parts = arguments
            case At(column) | Sum(Column() as column):
                parts = (column,)
        return expr if any(self.source(part) is not None for part in parts) else None

    def formula(self, column: Computed) -> Expr:
        if column not in self._formulas:
            self._formulas[column] = column.guarded
        return self._formulas[column]

    def fixed(self, expr: Expr) -> Numbers:
        if expr not in self._fixed:
            self._fixed[expr] = self.nominal.numbers(expr)[:, None]
        return self._fixed[expr]

    def indices(self, node: At) -> Indices:
        if node not in self._indices:
            self._indices[node] = self.nominal.looked_up(node)
        return self._indices[node]

    def adder(self, node: Sum) -> _Adder:
        if node not in self._adders:
            self._adders[node] = _Adder(*self.nominal.grouped(node))
        return self._adders[node]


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
        self._plan, self._draws = plan, draws
        self._columns: dict[Column, Numbers] = {}

    def numbers(self, column: Column) -> Numbers:
        """Of shape (draws, rows), or (1, rows) where nothing that is drawn reaches the column."""
        with np.errstate(all="ignore"):
            return self._whole(column).T

    def _whole(self, column: Column) -> Numbers:
        values, rows = self._value(column), self._plan.nominal.size(column.table)
        return values if len(values) == rows else np.broadcast_to(values, (rows, values.shape[1]))

    def _value(self, expr: Expr) -> Numbers:
        plan = self._plan
        match node := plan.source(expr):
            case None:
                return plan.fixed(expr)
            case Column():
                if node not in self._columns:
                    self._columns[node] = self._column(node)
                return self._columns[node]
            case Op(operation, arguments):
                return np.asarray(operation.compute(*map(self._value, arguments)))
            case Call(equation, arguments):
                return np.asarray(equation.body(*map(self._value, arguments)), np.float64)
            case If(condition, yes, no):
                flags = plan.fixed(condition)
                chosen = np.where(flags != 0, self._value(yes), self._value(no))
                return np.where(np.isnan(flags), np.nan, chosen) if np.isnan(flags).any() else chosen
            case At():
                return self._at(node)
            case Sum(Column() as column):
                return plan.adder(node)(self._whole(column))
        raise TypeError(f"cannot vary {expr}")

    def _column(self, column: Column) -> Numbers:
        drawn = self._draws.get(column)
        if drawn is None:
            assert isinstance(column, Computed)
            return self._value(self._plan.formula(column))
        if not isinstance(drawn, SomeRows):
            return drawn.T
        nominal = self._plan.fixed(column)
        if len(drawn.rows) == len(nominal):
            return drawn.values.T
        values = np.repeat(nominal, len(drawn.values), axis=1)
        values[drawn.rows] = drawn.values.T
        return values

    def _at(self, node: At) -> Numbers:
        indices, drawn = self._plan.indices(node), self._draws.get(node.column)
        # A long factor table is never spread over the draws for the sake of the few rows that are read.
        if isinstance(drawn, SomeRows):
            places = np.searchsorted(drawn.rows, indices).clip(max=len(drawn.rows) - 1)
            source, moved = drawn.values.T, drawn.rows[places] == indices
        else:
            source, places, moved = self._whole(node.column), indices, indices >= 0
        if not moved.any():
            return self._plan.fixed(node)
        if not moved.all():
            return np.where(moved[:, None], source[places], self._plan.fixed(node))
        taken: Numbers = source[places[0]][None] if (places == places[0]).all() else source[places]
        return taken
