"""Share the change in a result among the cells that changed, in one pass back through the model's expressions.

At each step the change in a value is written exactly as a weighted sum of the changes in its operands. In a product,
each factor's weight is the mean of the other's old and new values, so neither comes first. Where a choice or a look-up
goes another way, the jump is blamed on the cells that turned it. So the effects sum to the whole, do not depend on the
order of the rows, and need no study between the two, which might have no result.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from cfp_xl.audit.pairing import NEW, OLD, SIDES, Pair, Pairing
from cfp_xl.model import operations as ops
from cfp_xl.model.arrays import Indices, Numbers
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import ABSENT, At, Call, Expr, If, Match, Op, Probe, Sum, lift, when
from cfp_xl.model.reliance import columns_read
from cfp_xl.model.tables import Table


class Cause(NamedTuple):
    """A cell that changed, or without a `column` a row that was added or removed."""

    table: Table
    rows: Pair
    column: Input | None


# What each cause did to each of the results.
Effects = dict[Cause, Numbers]


@cache
def _expanded(expr: Computed | Call) -> Expr:
    """A column's formula without its checks, which both studies pass, or an equation's own arithmetic."""
    if isinstance(expr, Call):
        return lift(expr.equation.body(*expr.arguments))
    return expr.expr if expr.absent is None else when(expr.absent, ABSENT, expr.expr)


@cache
def _depth(column: Column) -> int:
    """A column is deeper than all that it reads."""
    return 1 + max(map(_depth, columns_read(_expanded(column))), default=0) if isinstance(column, Computed) else 0


def _gathered(amounts: Numbers, targets: Indices, size: int) -> Numbers:
    """Add up the amounts, of shape (results, rows), by their targets. The target -1 is one more, at the end."""
    return np.array([np.bincount(targets % (size + 1), line, size + 1) for line in amounts], np.float64)


def _slopes(operation: ops.Operation, old: Sequence[Numbers], new: Sequence[Numbers]) -> list[Numbers]:
    """For each operand, what its change is multiplied by. The products sum to the change in the result."""
    match operation:
        case ops.ADD | ops.SUBTRACT:
            return [np.ones(1), np.ones(1) * (1 if operation is ops.ADD else -1)]
        case ops.MULTIPLY:
            return [(old[1] + new[1]) / 2, (old[0] + new[0]) / 2]
        case ops.DIVIDE:
            return [(1 / old[1] + 1 / new[1]) / 2, -(old[0] + new[0]) / 2 / old[1] / new[1]]

    def at(first: Sequence[Numbers], rest: Sequence[Numbers], count: int) -> Numbers:
        return np.asarray(operation.compute(*first[:count], *rest[count:]))

    steps = (
        (at(new, old, index + 1) - at(new, old, index) + at(old, new, index) - at(old, new, index + 1)) / 2
        for index in range(len(old))
    )
    return [np.where(was == now, 0, step / (now - was)) for step, was, now in zip(steps, old, new, strict=True)]


class _Pass:
    """A weight is what a unit of change in a value does to each result. Blame is an effect that seeks its cause.

    Both have the shape (results, paired rows).
    """

    def __init__(self, pairing: Pairing, count: int, balances: Collection[Computed]) -> None:
        self._pairing, self._count, self._balances = pairing, count, balances
        self._waiting: dict[Column, tuple[Numbers, Numbers]] = {}
        self._effects: Effects = defaultdict(lambda: np.zeros(count))

    def run(self, results: Sequence[Expr], table: Table) -> Effects:
        for result, weights in zip(results, np.eye(self._count), strict=True):
            self._weigh(result, table, weights[:, None])
        while self._waiting:
            column = max(self._waiting, key=_depth)
            weights, blame = self._waiting.pop(column)
            if isinstance(column, Input):
                change = self._pairing.change(column, column.table) if weights.any() else 0
                self._record_cells(column, weights * change + blame)
                continue
            assert isinstance(column, Computed)
            if column in self._balances:
                self._net(column, weights[:, 0])
            else:
                self._weigh(_expanded(column), column.table, weights)
            self._blame(_expanded(column), column.table, blame)
        return dict(self._effects)

    def _record_cells(self, column: Input, effects: Numbers) -> None:
        old, new = self._pairing.rows(column.table).tolist()
        for pair in np.flatnonzero(effects.any(axis=0)).tolist():
            self._effects[Cause(column.table, (old[pair], new[pair]), column)] += effects[:, pair]

    def _record_rows(self, table: Table, side: int, effects: Numbers) -> None:
        """`effects` runs over one side's rows. Those without a pair are recorded, and the others left."""
        alone = self._pairing.pair_of(table, side)[:-1] < 0
        for row in np.flatnonzero(alone & effects.any(axis=0)).tolist():
            self._effects[Cause(table, (None, row) if side == NEW else (row, None), None)] += effects[:, row]

    def _net(self, balance: Computed, weights: Numbers) -> None:
        """Flows that offset each other in a balance cause nothing. Those that move it share what is left."""
        effects = _Pass(self._pairing, 1, ()).run([balance], balance.table)
        by_row: dict[tuple[Table, Pair], float] = defaultdict(float)
        for cause, effect in effects.items():
            by_row[cause.table, cause.rows] += float(effect[0])
        net = float(self._pairing.change(balance, balance.table)[0])
        moving = {row for row, effect in by_row.items() if effect * net > 0}
        for cause, effect in effects.items():
            if (cause.table, cause.rows) in moving:
                self._effects[cause] += weights * effect[0] * net / sum(by_row[row] for row in moving)

    def _hold(self, column: Column, amounts: Numbers, *, blamed: bool) -> None:
        """Keep a column's weights or blame until all that read it have added theirs."""
        if amounts.any():
            shape = self._count, self._pairing.size(column.table)
            held = self._waiting.setdefault(column, (np.zeros(shape), np.zeros(shape)))[blamed]
            held += amounts.sum(axis=1, keepdims=True) if column.table.single else amounts

    def _weigh(self, expr: Expr, table: Table, weights: Numbers) -> None:
        if not weights.any():
            return
        pairing = self._pairing
        match expr:
            case Column():
                self._hold(expr, weights, blamed=False)
            case Call():
                self._weigh(_expanded(expr), table, weights)
            case If(condition, yes, no):
                was, now = pairing.numbers(condition, table)
                self._weigh(yes, table, weights * ((was != 0) & (now != 0)))
                self._weigh(no, table, weights * ((was == 0) & (now == 0)))
                if (turned := (was == 0) != (now == 0)).any():
                    self._blame(condition, table, weights * turned * pairing.change(expr, table))
            case Op(operation, arguments) if all(part.kind != "text" for part in arguments) and expr.kind == "number":
                old, new = zip(*(pairing.numbers(part, table) for part in arguments), strict=True)
                slopes = np.broadcast_arrays(*_slopes(operation, old, new), *old, *new)
                smooth = np.isfinite(slopes).all(axis=0)
                for part, slope in zip(arguments, slopes, strict=False):
                    self._weigh(part, table, weights * np.where(smooth, slope, 0))
                if not smooth.all():
                    self._blame(expr, table, weights * ~smooth * pairing.change(expr, table))
            case At():
                turned = pairing.differs(expr.row, table)
                self._look_up(expr, table, weights * ~turned, blamed=False)
                self._blame(expr.row, table, weights * turned * pairing.change(expr, table))
            case Sum():
                self._weigh_sum(expr, table, weights)
            case _:
                self._blame(expr, table, weights * pairing.change(expr, table))

    def _look_up(self, node: At, table: Table, amounts: Numbers, *, blamed: bool) -> None:
        pairing, other = self._pairing, node.column.table
        rows = pairing.indices(pairing.evaluations[NEW].looked_up(node), table, NEW)
        gathered = _gathered(amounts, pairing.pair_of(other, NEW)[rows], pairing.size(other))
        self._hold(node.column, gathered[:, :-1], blamed=blamed)

    def _members(self, node: Sum, table: Table, side: int, amounts: Numbers) -> Numbers:
        """For each summed row of one side, the amounts of the rows that ask for it."""
        groups, asked, count = self._pairing.evaluations[side].grouped(node)
        gathered = _gathered(amounts, self._pairing.indices(asked, table, side), count)
        gathered[:, -1] = 0
        size = self._pairing.evaluations[side].size(_summed(node))
        return gathered[:, np.broadcast_to(groups, size)]

    def _asks_otherwise(self, node: Sum, table: Table) -> Numbers:
        turned = [self._pairing.differs(wanted, table) for _column, wanted in node.criteria]
        return np.asarray(np.any([np.zeros(self._pairing.size(table)), *turned], axis=0), np.float64)

    def _weigh_sum(self, node: Sum, table: Table, weights: Numbers) -> None:
        pairing, summed, turned = self._pairing, _summed(node), self._asks_otherwise(node, table)
        self._split(
            [wanted for _column, wanted in node.criteria], table, weights * turned * pairing.change(node, table)
        )
        sides = []
        for side, evaluation in enumerate(pairing.evaluations):
            theirs = self._members(node, table, side, weights * (1 - turned))
            values = np.ones(theirs.shape[1]) if node.column is None else np.nan_to_num(evaluation.numbers(node.column))
            self._record_rows(summed, side, theirs * values * (1 if side == NEW else -1))
            sides.append((theirs[:, pairing.rows(summed)[side]], values[pairing.rows(summed)[side]]))
        (before, old), (after, new) = sides
        # A row that has left one sum for another takes its whole value with it.
        moved = (before != after).any(axis=0)
        if node.column is not None:
            self._hold(node.column, after * ~moved, blamed=False)
        self._split([column for column, _wanted in node.criteria], summed, (after * new - before * old) * moved)

    def _split(self, parts: Sequence[Expr], table: Table, blame: Numbers) -> None:
        """Blame the parts that changed, equally."""
        if blame.any() and parts:
            changed = np.array([self._pairing.differs(part, table) for part in parts])
            for part, share in zip(parts, changed / np.maximum(changed.sum(axis=0), 1), strict=True):
                self._blame(part, table, blame * share)

    def _blame(self, expr: Expr, table: Table, blame: Numbers) -> None:
        if not blame.any():
            return
        pairing = self._pairing
        match expr:
            case Column() as column:
                self._hold(column, blame, blamed=True)
            case Probe(_, column):
                self._hold(column, blame, blamed=True)
            case If(condition, yes, no):
                was, now = pairing.numbers(condition, table)
                self._blame(yes, table, blame * ((was == 1) & (now == 1)))
                self._blame(no, table, blame * ((was == 0) & (now == 0)))
                self._blame(condition, table, blame * (was != now))
            case At():
                turned = pairing.differs(expr.row, table)
                self._look_up(expr, table, blame * ~turned, blamed=True)
                self._blame(expr.row, table, blame * turned)
            case Match():
                turned = pairing.differs(expr.key, table)
                self._blame(expr.key, table, blame * turned)
                self._blame_found(expr, table, blame * ~turned)
            case Sum():
                turned_away = self._asks_otherwise(expr, table)
                self._split([wanted for _column, wanted in expr.criteria], table, blame * turned_away)
                self._blame_members(expr, table, blame * (1 - turned_away))
            case _:
                self._split(expr.operands, table, blame)

    def _blame_found(self, node: Match, table: Table, blame: Numbers) -> None:
        """The same key finds another row, so the row that it now finds, or else the one that it found, has changed."""
        pairing, other = self._pairing, node.keys.table
        for side in (NEW, OLD):
            evaluation = pairing.evaluations[side]
            rows = pairing.indices(evaluation.looked_up(At(node.keys, node)), table, side)
            theirs = _gathered(blame, rows, evaluation.size(other))[:, :-1]
            self._record_rows(other, side, theirs)
            self._hold(node.keys, theirs[:, pairing.rows(other)[side]], blamed=True)
            blame = blame * (rows < 0)

    def _blame_members(self, node: Sum, table: Table, blame: Numbers) -> None:
        """Blame the rows of a sum that are new, gone or changed, equally."""
        pairing, summed = self._pairing, _summed(node)
        parts = [column for column in (node.column, *dict(node.criteria)) if column is not None]
        changed = np.append(np.any([pairing.differs(part, summed) for part in parts], axis=0), True)
        suspects, counts = [changed[pairing.pair_of(summed, side)[:-1]] for side in SIDES], np.zeros(1)
        for side, evaluation in enumerate(pairing.evaluations):
            groups, asked, count = evaluation.grouped(node)
            sizes = _gathered(suspects[side][None] * 1.0, np.broadcast_to(groups, len(suspects[side])), count)[0]
            counts = counts + np.append(sizes[:-1], 0)[pairing.indices(asked, table, side)]
        for side in SIDES:
            theirs = self._members(node, table, side, blame / np.maximum(counts, 1)) * suspects[side]
            self._record_rows(summed, side, theirs)
            self._split(parts, summed, theirs[:, pairing.rows(summed)[side]])


def _summed(node: Sum) -> Table:
    return (node.criteria[0][0] if node.column is None else node.column).table


def effects(pairing: Pairing, results: Sequence[Expr], table: Table, balances: Collection[Computed] = ()) -> Effects:
    """What each changed cell did to each of `results`, which are expressions of the one row of `table`.

    `balances` are small differences of large flows, such as a carbon balance: only their net change has causes.
    """
    with np.errstate(all="ignore"):
        return _Pass(pairing, len(results), balances).run(results, table)
