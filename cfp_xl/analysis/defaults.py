"""Default ranges, for where a study gives none. They always come from the installed library."""

from __future__ import annotations

from dataclasses import dataclass

from cfp_xl.library import folder
from cfp_xl.library.tables import FactorData, FactorRow
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.factor_table import HIGH, LOW, VALUE, FactorTable, Values
from cfp_xl.model.quantity import RATIO, between

# No distribution above 0 that keeps its mean is much wider, and 5 is more likely meant for 5%.
WIDEST = 3
STATED, PUBLISHED, ASSUMED, EXACT = "stated", "published", "assumed", "exact"
BASES = {
    STATED: Text.of("本研究填写 | stated"),
    PUBLISHED: Text.of("公布的范围 | published"),
    ASSUMED: Text.of("我们的假设 | our assumption"),
}

DATA = Values("uncertainty_data", "数据的不确定度 | Uncertainty of data", "±", between(0, WIDEST))
_DATA_BASIS = DATA.word("basis", "依据 | Basis", PUBLISHED, ASSUMED)

FACTORS = FactorTable("uncertainty_factors", "因子的不确定度 | Uncertainty of factors")
_OF = FACTORS.word("of", "因子表 | Factor table")
_COLUMN = FACTORS.word("column", "列 | Column", need=Need.OPTIONAL)
_ROW = FACTORS.word("row", "行 | Row", need=Need.OPTIONAL)
_BELOW = FACTORS.figure("below", "低于数值 | Below", domain=RATIO)
_ABOVE = FACTORS.figure("above", "高于数值 | Above", domain=between(0, WIDEST))
_BASIS = FACTORS.word("basis", "依据 | Basis", PUBLISHED, ASSUMED, EXACT)

# The rows for a blank type of data, and then one for each type.
AMOUNT, OWN_FACTOR = "amount", "own_factor"
for _name in (AMOUNT, OWN_FACTOR, "measured", "invoice", "ledger", "estimate", "default"):
    DATA.fixed(DATA.values, _name)


@dataclass(frozen=True)
class Range:
    low: float
    value: float
    high: float
    basis: str


def _figure(row: FactorRow, id: str) -> float:
    figure = row[id]
    assert isinstance(figure, float)
    return figure


def of_data(name: str) -> tuple[float, str]:
    """The uncertainty of a type of data, and its basis."""
    row = folder.installed(DATA).find(name)
    assert row is not None, name
    return _figure(row, DATA.values.id), str(row[_DATA_BASIS.id])


def of_factor(library: FactorData, column: Input, number: int) -> Range | None:
    """The 95% interval of one figure of a factor table, if anything gives one."""
    row = library.rows[number]
    value = _figure(row, column.id)
    if column.id == VALUE and row.get(LOW) is not None and row.get(HIGH) is not None:
        return Range(_figure(row, LOW), value, _figure(row, HIGH), PUBLISHED)
    entries = [
        entry
        for entry in folder.installed(FACTORS).rows
        if entry[_OF.id] == library.table.id
        and entry[_COLUMN.id] in (None, column.id)
        and (entry[_ROW.id] is None or library.find(str(entry[_ROW.id])) is row)
    ]
    if not entries:
        return None
    entry = max(entries, key=lambda found: (found[_ROW.id] is not None, found[_COLUMN.id] is not None))
    low, high = sorted((value * (1 - _figure(entry, _BELOW.id)), value * (1 + _figure(entry, _ABOVE.id))))
    return Range(max(low, column.domain.low), value, min(high, column.domain.high), str(entry[_BASIS.id]))
