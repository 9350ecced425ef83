"""Formulas that are true until an input changes after the analysis was written.

The workbook's own stamp covers the result's inputs. These also cover what only the analysis reads.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from cfp_xl.analysis import plan
from cfp_xl.model.columns import Computed
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.factor_table import HIGH, LOW
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import stamp

_TOLERANCE = 1e-11


def _number(value: float) -> str:
    return f"({value:.15G})"


def _equal(formula: str, value: float) -> str:
    return f"ABS({formula}-{_number(value)})<={_number(_TOLERANCE * abs(value))}"


def _of_table(standard: Standard, table: Table, evaluation: Evaluation) -> Iterator[str]:
    """A blank uncertainty is not a 0, and it matters which row has which uncertainty and type of data."""
    roles = table.roles
    if roles.uncertainty is None or roles.data_type is None or not evaluation.size(table):
        return
    uncertainty, data_type = roles.uncertainty, roles.data_type.id
    stated, types = evaluation.numbers(uncertainty), np.array(evaluation.texts(data_type).tolist())
    yield f"COUNT({name_of(uncertainty)})={np.count_nonzero(~np.isnan(stated))}"
    for column in (column for together in plan.amounts(standard, table) for column in together):
        amounts = np.nan_to_num(evaluation.numbers(column))
        if amounts.any():
            weighted = float((amounts * np.nan_to_num(stated)).sum())
            yield _equal(f"SUMPRODUCT({name_of(uncertainty)},{name_of(column)})", weighted)
            for id in sorted(filter(None, set(types.tolist()))):
                yield _equal(
                    f"SUMIFS({name_of(column)},{name_of(data_type)},{literal(id)})", amounts[types == id].sum()
                )


def _of_graded_rows(standard: Standard, evaluation: Evaluation) -> Iterator[str]:
    """A record that moves from one orchard to another changes no sum, but it changes their grades."""
    graded = plan.row_grades(standard)
    if graded is None:
        return
    figure = graded[1].calls[0].arguments[0]
    assert isinstance(figure, Computed)
    values = evaluation.numbers(figure)
    # SUMIF passes over an orchard with an error, which SUMSQ would not.
    yield _equal(f'SUMIF({name_of(figure)},">0")', float(values[values > 0].sum()))
    yield _equal(f'SUMIF({name_of(figure)},"<0")', float(values[values < 0].sum()))
    if not np.isnan(values).any():
        yield _equal(f"SUMSQ({name_of(figure)})", float(np.square(values).sum()))


def conditions(standard: Standard, evaluation: Evaluation) -> Iterator[str]:
    then = stamp.of_study(standard, evaluation).value
    yield stamp.is_current(standard, _number(then if isinstance(then, float) else 0.0))
    for table in standard.tables:
        if parts := list(_of_table(standard, table, evaluation)):
            yield f"AND({','.join(parts)})"
    yield from _of_graded_rows(standard, evaluation)
    ranges = (column for table in standard.factor_tables for column in table.figures if column.id in (LOW, HIGH))
    for column in ranges:
        yield _equal(f"SUM({name_of(column)})", float(np.nansum(evaluation.numbers(column))))
    scenarios = plan.scenarios(standard)
    yield f"{name_of(scenarios.table.filled)}={evaluation.size(scenarios.table)}"
    for content in filter(None, evaluation.texts(scenarios.content).tolist()):
        yield f"ISNUMBER(MATCH({literal(content)},{name_of(scenarios.content)},0))"
