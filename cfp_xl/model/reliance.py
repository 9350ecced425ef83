"""Which of a study's own fields a column rests on, so that a change to others need not work it out again."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import At, Expr, Match, Repeats, Signature, Sum


def columns_read(expr: Expr) -> Iterator[Column]:
    for node in expr.walk():
        match node:
            case Column():
                yield node
            case At(column) | Match(keys=column) | Repeats(column):
                yield column
            case Sum(summed, criteria):
                yield from (*([] if summed is None else [summed]), *(column for column, _value in criteria))
            case Signature(columns):
                yield from columns


@cache
def fields_read(column: Column) -> frozenset[Input]:
    """Whichever branches a study takes."""
    if isinstance(column, Computed):
        return frozenset().union(*map(fields_read, set(columns_read(column.guarded))))
    return frozenset([column] if isinstance(column, Input) and column.table.single else [])
