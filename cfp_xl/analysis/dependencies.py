"""Find the input cells and factors that a result depends on, given this study's choices and look-ups."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import At, Call, Expr, If, Op, Sum

Mask = NDArray[np.bool_]


def inputs_read(
    evaluation: Evaluation, results: Iterable[Computed], only: Sequence[int] | None = None
) -> dict[Input, Mask]:
    """The rows of each column of numbers that the results read. What only a check or a choice reads is left out.

    `only` narrows the results to some of their rows.
    """
    seen: dict[Column, Mask] = {}

    def visit(expr: Expr, rows: Mask) -> None:
        if expr.kind != "number" or not rows.any():
            return
        match expr:
            case Column():
                before = seen.setdefault(expr, np.zeros(evaluation.size(expr.table), np.bool_))
                fresh = (rows.any() if expr.table.single else rows) & ~before
                before |= fresh
                if isinstance(expr, Computed):
                    visit(expr.guarded, fresh)
            case If(condition, yes, no):
                flags = evaluation.numbers(condition)
                visit(yes, rows & (flags == 1))
                visit(no, rows & (flags == 0))
            case Op(_, arguments) | Call(_, arguments):
                for argument in arguments:
                    visit(argument, rows)
            case At(column):
                indices = np.broadcast_to(evaluation.looked_up(expr), rows.shape)[rows]
                visit(column, np.isin(np.arange(evaluation.size(column.table)), indices))
            case Sum(Column() as column):
                groups, asked, _ = evaluation.grouped(expr)
                visit(column, (groups >= 0) & np.isin(groups, np.broadcast_to(asked, rows.shape)[rows]))

    for result in results:
        size = evaluation.size(result.table)
        visit(result, np.ones(size, np.bool_) if only is None else np.isin(np.arange(size), only))
    return {column: rows for column, rows in seen.items() if isinstance(column, Input)}
