"""Two evaluations of one standard side by side, with each old row paired with its new one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from cfp_xl.model import arrays
from cfp_xl.model.arrays import Indices, Numbers, Texts
from cfp_xl.model.columns import Computed
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import FIRST_ROW, At, Expr, Fact, If, Match
from cfp_xl.model.tables import Table

# A row's index in the old study and in the new one. None stands for a row that was added or removed.
Pair = tuple[int | None, int | None]
Mask = NDArray[np.bool_]
OLD, NEW = SIDES = (0, 1)


@cache
def _numbered_table(expr: Expr) -> Table | None:
    """The table whose row this is the number of, if it is a row number."""
    match expr:
        case Match():
            return expr.keys.table
        case Fact("position", table):
            return table
        case Computed():
            return _numbered_table(expr.expr)
        case At(column):
            return _numbered_table(column)
        case If(_, yes, no):
            return _numbered_table(yes) or _numbered_table(no)
    return None


class Pairing:
    """Its arrays run over the rows that both studies have. A table that `pairs` leaves out is paired row by row."""

    def __init__(self, old: Evaluation, new: Evaluation, pairs: Mapping[Table, Sequence[Pair]]) -> None:
        self.evaluations, self._pairs = (old, new), pairs
        self._rows: dict[Table, Indices] = {}
        self._numbers: dict[tuple[Expr, Table], tuple[Numbers, Numbers]] = {}

    def rows(self, table: Table) -> Indices:
        """Each pair's old index and its new one, of shape (2, pairs)."""
        if table not in self._rows:
            same = [(row, row) for row in range(self.evaluations[NEW].size(table))]
            both = [pair for pair in self._pairs.get(table, same) if None not in pair]
            self._rows[table] = np.array(both, np.intp).reshape(-1, 2).T
        return self._rows[table]

    def size(self, table: Table) -> int:
        return len(self.rows(table)[OLD])

    def pair_of(self, table: Table, side: int) -> Indices:
        """For each row of one side, its pair or -1. One more entry follows, so that the row -1 has no pair."""
        pairs = np.full(self.evaluations[side].size(table) + 1, -1, np.intp)
        pairs[self.rows(table)[side]] = np.arange(self.size(table))
        return pairs

    def paired(self, values: NDArray[np.generic], table: Table, side: int) -> NDArray[np.generic]:
        return np.asarray(np.broadcast_to(values, self.evaluations[side].size(table))[self.rows(table)[side]])

    def indices(self, values: Indices, table: Table, side: int) -> Indices:
        return self.paired(values, table, side).astype(np.intp)

    def numbers(self, expr: Expr, table: Table) -> tuple[Numbers, Numbers]:
        if (expr, table) not in self._numbers:
            old, new = (
                self.paired(evaluation.numbers(expr), table, side).astype(np.float64)
                for side, evaluation in enumerate(self.evaluations)
            )
            self._numbers[expr, table] = old, new
        return self._numbers[expr, table]

    def change(self, expr: Expr, table: Table) -> Numbers:
        old, new = self.numbers(expr, table)
        return np.nan_to_num(new) - np.nan_to_num(old)

    def differs(self, expr: Expr, table: Table) -> Mask:
        """A row that has only moved keeps its number, for this purpose."""
        sides = [evaluation(expr) for evaluation in self.evaluations]
        if any(isinstance(values, Texts) for values in sides):
            before, after = (
                self.paired(np.array(values.tolist(), object), table, side) for side, values in enumerate(sides)
            )
            return np.asarray(before != after, np.bool_)
        old, new = self.numbers(expr, table)
        different = np.where(arrays.known(old), old != new, arrays.known(new))
        if (numbered := _numbered_table(expr)) is None:
            return different
        was, now = (
            self.pair_of(numbered, side)[np.where(rows > 0, rows - FIRST_ROW, -1).astype(np.intp)]
            for side, rows in enumerate((old, new))
        )
        return np.where((old > 0) | (new > 0), (was != now) | (was < 0), different)
