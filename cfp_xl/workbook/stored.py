"""The evaluator's values as a sheet's cells store them."""

from __future__ import annotations

import math

import numpy as np

from cfp_xl.model import arrays
from cfp_xl.model.arrays import Array, Texts
from cfp_xl.model.columns import Computed
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.workbook.cell_xml import NOT_AVAILABLE, Value


def _values(array: Array) -> list[Value]:
    if isinstance(array, Texts):
        return [NOT_AVAILABLE if text is None else text for text in array.tolist()]
    # To 15 digits, as Excel shows them. The last two differ between machines, and the template must not.
    return [
        NOT_AVAILABLE if math.isnan(number) else number if number.is_integer() else float(f"{number:.15g}")
        for number in array.tolist()
    ]


def of_column(evaluation: Evaluation, column: Computed) -> list[Value]:
    values = _values(evaluation.column(column))
    if column.absent is not None:
        absent = arrays.spread(evaluation(column.absent), len(values)) == 1
        for row in np.flatnonzero(absent if column.gate is None else absent & (evaluation.numbers(column.gate) == 0)):
            values[row] = DASH
    return values


def of_single(evaluation: Evaluation, expr: Expr) -> Value:
    return (of_column(evaluation, expr) if isinstance(expr, Computed) else _values(evaluation(expr)))[0]
