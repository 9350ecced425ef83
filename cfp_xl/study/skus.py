"""A study's SKUs or grades, each with figures that stand where the study's totals do."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import FIRST_ROW, At, Const
from cfp_xl.model.standard import Standard


@dataclass(frozen=True)
class Sku:
    """`row` counts from 0. `content` is the mass in its declared unit, in the unit that the headline is per.

    `totals` has, for each of the study's totals that differs between SKUs, a total that is this one's own.
    """

    id: str
    row: int
    name: str
    made: float
    content: float
    unit_name: str
    product_id: str
    totals: Mapping[Computed, Computed]
    # Its name, with its id where another has the same.
    title: str


def skus_of(standard: Standard, evaluation: Evaluation) -> list[Sku]:
    """A lone grade is only the product again, and is left out. The study must be free of errors."""
    if (products := standard.outline.products) is None:
        return []
    key, only = products.rows.key, products.rows.only
    rows = [row for row in range(evaluation.size(key.table)) if only is None or evaluation.numbers(only)[row] == 1]
    if len(rows) < 2 and products.content is None:
        return []

    def text(column: Input | None, row: int) -> str:
        return "" if column is None else (evaluation.texts(column).tolist()[row] or "").strip()

    names = Counter(text(products.name, row) for row in rows)

    def title(row: int) -> str:
        id, name = text(key, row), text(products.name, row)
        return name if name and names[name] == 1 else id if name in id else f"{name} {id}"

    def own_total(whole: Computed, column: Computed, row: int) -> Computed:
        label = Text.of("{id}：{of} | {id}: {of}", id=text(key, row), of=whole.label)
        return replace(whole, label=label, expr=At(column, Const(row + FIRST_ROW)), absent=None)

    def content(row: int) -> float:
        stated = math.nan if products.content is None else float(evaluation.numbers(products.content)[row])
        return 1.0 if math.isnan(stated) else stated

    return [
        Sku(
            text(key, row),
            row,
            text(products.name, row),
            float(evaluation.numbers(products.made)[row]),
            content(row),
            text(products.unit_name, row),
            text(products.product_id, row),
            {whole: own_total(whole, column, row) for whole, column in products.figures.items()},
            title(row),
        )
        for row in rows
    ]
