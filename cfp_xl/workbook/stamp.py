"""A number that changes with the inputs, by which a value that Python wrote shows that it has gone stale.

It mixes each column's sum, so sorting leaves it alone.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Match, Probe
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import names, stored
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.cell_xml import NOT_AVAILABLE

_TOLERANCE = "1E-8"
CURRENT = _("Written by cfp-xl, and not live. The inputs have not changed since.")
STALE_WORD = Text("已过期", "stale")
STALE = _(
    "Stale: the inputs have changed since these values were written. "
    "Run cfp-xl convert (for Departures), trace or uncertainty again."
)


def _terms(table: Table, evaluation: Evaluation) -> Iterator[tuple[str, float]]:
    for column in table.inputs:
        if column.holds == "number":
            broken = evaluation.numbers(Probe("error", column)).any()
            yield f"SUM({name_of(column)})", math.nan if broken else float(np.nansum(evaluation.numbers(column)))
        if column.options:
            chosen = next(one for one in table.computed if one.id == f"{column.id}_id")
            ids = Counter(evaluation.texts(chosen).tolist())
            for option in column.options:
                # With a wildcard, or "true" would be taken for the truth value.
                criterion = literal(f"{option.id}*")
                yield (
                    f"COUNTIFS({name_of(chosen)},{criterion})",
                    sum(n for id, n in ids.items() if id and id.startswith(option.id)),
                )
    for found in table.computed:
        # The province or the crop may matter to another reading, and not to the headline.
        if isinstance(found.expr, Match) and isinstance(found.expr.keys.table, FactorTable):
            yield f"SUM({name_of(found)})", float(evaluation.numbers(found).sum())


def of_table(table: Table, evaluation: Evaluation) -> Shown:
    terms = list(enumerate(_terms(table, evaluation), 1))
    formula = "+".join(f"{weight}*LN(1+ABS({term}))" for weight, (term, _unused) in terms)
    mixed = sum(weight * math.log(1 + abs(value)) for weight, (_unused, value) in terms)
    return Shown(formula, round(mixed, 10) if math.isfinite(mixed) else NOT_AVAILABLE)


def of_study(standard: Standard, evaluation: Evaluation) -> Shown:
    """The tables' stamps and the headline, which stands for every name and unit."""
    headline: Computed = standard.outline.headline
    value, name = stored.of_single(evaluation, headline), name_of(headline)
    parts = [of_table(table, evaluation).value for table in standard.input_tables]
    formula = "+".join(names.part(table, "_stamp") for table in standard.input_tables)
    whole = sum(part if isinstance(part, float) else math.nan for part in parts) + (
        1000 * math.atan(value) if isinstance(value, float) else 0
    )
    return Shown(
        f"{formula}+IF(ISNUMBER({name}),1000*ATAN({name}),0)",
        round(whole, 10) if math.isfinite(whole) else NOT_AVAILABLE,
    )


def is_current(standard: Standard, then: str) -> str:
    """`then` refers to the cell that holds the stamp as it was."""
    now = names.of_standard(standard, "stamp")
    return f"IF(ISNUMBER({now}),ABS({now}-{then})<{_TOLERANCE},FALSE)"


def still_holds(then: object, now: object) -> bool:
    return isinstance(then, float) and isinstance(now, float) and abs(now - then) < float(_TOLERANCE)


def freshness(standard: Standard, then: str, lang: Lang, current: bool = True) -> Shown:
    formula = f"IF({is_current(standard, then)},{literal(CURRENT[lang])},{literal(STALE[lang])})"
    return Shown(formula, (CURRENT if current else STALE)[lang])
