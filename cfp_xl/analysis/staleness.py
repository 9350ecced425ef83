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
from cfp_xl.model.keys import LONGEST_KEY
from cfp_xl.model.standard import Standard
from cfp_xl.workbook import stamp
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located

_TOLERANCE = 1e-11


def _number(value: float) -> str:
    return f"({value:.15G})"


def _probes(standard: Standard, file: Located, evaluation: Evaluation) -> Iterator[list[str]]:
    """Groups of formulas. They read only the names of inputs and results, which every layout has."""
    for table in file.tables(standard):
        uncertainty, data_type, held = table.roles.uncertainty, table.roles.data_type, file.inputs(table)
        if uncertainty is None or data_type is None or not evaluation.size(table):
            continue
        # A blank uncertainty is not a 0, and it matters which row has which uncertainty and type of data.
        yield [f"COUNT({name_of(uncertainty)})"]
        types = sorted(filter(None, set(evaluation.texts(data_type.input).tolist())))
        for column in (column for together in plan.amounts(standard, table) for column in together):
            if column in held and np.nan_to_num(evaluation.numbers(column)).any():
                by_type = (f"SUMIFS({name_of(column)},{name_of(data_type.input)},{literal(kind)})" for kind in types)
                yield [f"SUMPRODUCT({name_of(uncertainty)},{name_of(column)})", *by_type]
    if (graded := plan.row_grades(standard)) is not None:
        # A record that moves from one orchard to another changes no sum, but it changes their grades.
        figure = graded[1].calls[0].arguments[0]
        assert isinstance(figure, Computed)
        # SUMIF passes over an orchard with an error, which SUMSQ would not.
        yield [f'SUMIF({name_of(figure)},">0")', f'SUMIF({name_of(figure)},"<0")']
        yield [f"SUMSQ({name_of(figure)})"]
    for factors in file.factor_tables:
        yield [f"SUM({name_of(column)})" for column in file.inputs(factors) if column.id in (LOW, HIGH)]
    scenarios = plan.scenarios(standard).table
    for column in (column for column in file.inputs(scenarios) if column is not scenarios.roles.note):
        name = name_of(column)
        yield [f"COUNTA({name})", f"SUM({name})"]
        for text in dict.fromkeys(evaluation.texts(column).tolist()) if column.kind == "text" else ():
            yield [f"MATCH({literal(text)},{name},0)"] if text and len(text) <= LONGEST_KEY else []


def conditions(standard: Standard, file: Located, evaluation: Evaluation) -> Iterator[str]:
    """Each says that some formulas still give what they give in `file` now."""
    expectation = Expectation(file)
    then = expectation.stamp(standard)
    yield stamp.is_current(standard, _number(then if isinstance(then, float) else 0.0))
    for formulas in _probes(standard, file, evaluation):
        values = {formula: expectation.calculator.evaluate(formula) for formula in formulas}
        same = [
            f"ABS({formula}-{_number(value)})<={_number(_TOLERANCE * abs(value))}"
            for formula, value in values.items()
            if isinstance(value, float)
        ]
        if same:
            yield f"IFERROR(AND({','.join(same)}),FALSE)"
