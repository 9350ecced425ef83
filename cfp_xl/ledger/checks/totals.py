"""A ledger's own totals, held against the sums of what was read."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import numbers
from cfp_xl.ledger.cells.numbers import Quantity
from cfp_xl.ledger.cells.text import pattern, spaced
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.entries.amounts import row_unit
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.mapping import FARMS, MONTHS
from cfp_xl.ledger.notices import Log
from cfp_xl.ledger.questions import OPEN, QUERY
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.table import PART, TOTAL, Line, Table

_SUMMED = vocabulary.GROUPS["summed"]
_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]{1,2}|\.[0-9]+)?")
_MOST_PARTS, _HALF_YEAR = 12, 6


class _Terms:
    """The cells that a total may add up, as running sums in `unit`. A span of them is a pair of positions."""

    def __init__(self, cells: Sequence[tuple[Line, Column]], unit: Unit | None) -> None:
        self.scale, terms = unit.base if unit else 1, [(0.0, 0.0, False, False)]
        for line, column in cells:
            read, raw = line.read(column, None if column.unit else unit), line.raw(column)
            same = read if isinstance(read, Quantity) and (not unit or read.measure == unit.measure) else None
            # Whether Excel's SUM counts it, or did before the sheet was saved as text.
            is_summed = isinstance(raw, float) if line.table.sheet.separator is None else _PLAIN.fullmatch(str(raw))
            ours, plain = (same.base / self.scale, same.number) if same else (0, 0)
            terms.append((ours, plain if is_summed else 0, not same, raw is not None and not is_summed))
        self.ours, self.plain, self.unread, self.texts = (list(accumulate(own)) for own in zip(*terms, strict=True))

    def fault(self, stated: float, spans: Sequence[tuple[int, int]]) -> tuple[str, str, bool] | None:
        """Where no span gives the total: any warning that explains that, our sum, and whether it has unread cells."""
        if any(numbers.agree(abs(stated), abs(self.ours[end] - self.ours[start]), end - start) for start, end in spans):
            return None
        plain = [(start, end) for start, end in spans if numbers.agree(stated, self.plain[end] - self.plain[start])]
        start, end = (plain or spans)[0]
        warning = "" if not plain else "total_misses_text" if self.texts[end] > self.texts[start] else "total_not_used"
        return warning, f"{self.ours[end] - self.ours[start]:.12g}", self.unread[end] > self.unread[start]


def across(entry: Entry, log: Log) -> Entry:
    """Check the totals and the subtotals of a row of months."""
    line, table, start = entry.line, entry.line.table, 0
    months = [column for id, column in entry.places.items() if column and id.startswith("period ")]
    totals = [own for own in table.columns if own.role in ("total", "subtotal") and own.year in (None, table.year)]
    if isinstance(entry.amount, str) or not (totals := [column for column in totals if column not in months]):
        return entry
    terms = _Terms([(line, month) for month in months], unit := row_unit(line) or entry.unit)
    for column in totals:
        # A half year may follow its two quarters, and a total may stand before its months.
        end, stated = sum(month.at < column.at for month in months), line.read(column, None if column.unit else unit)
        spans = [(max(first, 0), end) for first in (start, end - 6, end - 3, 0) if max(first, 0) < end]
        spans, start = spans if spans and column.role == "subtotal" else [(0, len(months))], end
        if not (isinstance(stated, Quantity) and (fault := terms.fault(stated.base / terms.scale, spans))):
            continue
        # A subtotal is checked by the total beside it, and a half year's table may give the whole year's.
        is_spare = table.has("total") if column.role == "subtotal" else len(months) == _HALF_YEAR and table.top > 0
        if fault[0] or is_spare or (line.row, column.at) in table.sheet.formulas:
            log.say(fault[0] or "total_not_used", line, column, worked=fault[1])
        elif log.doubt("total_across", line, column, worked=fault[1], whole=column.role == "total" and str(stated)):
            entry = entry.held()
    return entry


def down(table: Table, log: Log) -> None:
    """Check each 小计 and 合计 row against the rows since the last one, or against all of them."""
    totals, count, is_one_item = table.rows_of(TOTAL), len(table.rows), table.shape == FARMS or not table.has("item")
    ends = [0, *(bisect_left(table.rows, row) for row in totals), count]
    for column in table.columns if totals and count else ():
        if column.role not in _SUMMED or column.per or (column.role == "area" and not is_one_item):
            continue
        terms = _Terms([(line, column) for line in table.lines], column.unit)
        for at, line in enumerate(map(table.line, totals), 1):
            end, stated = ends[at], line.read(column)
            if not (isinstance(stated, Quantity) and stated.number):
                continue
            is_grand = end == count and not pattern("小计|sub").search(spaced(line.cells))
            starts = [*[0] * is_grand, *reversed(ends[max(at - 50, 0) : at])]
            spans = [*((start, end) for start in starts if start < end), (0, end), (0, count), (end, ends[at + 1])]
            # 用电合计 adds up only its own parts.
            spans += [(end - parts, end) for parts in range(2, min(end, _MOST_PARTS) + 1) if not is_one_item]
            figure = stated.base / terms.scale if column.unit else stated.number
            if not (fault := terms.fault(figure, spans)):
                continue
            if fault[0] or fault[2] or table.shape == MONTHS:
                log.say(fault[0] or "total_not_used", line, column, worked=fault[1])
            else:
                level = QUERY if is_one_item and (line.row, column.at) not in table.sheet.formulas else OPEN
                log.doubt("total_down", line, column, worked=fault[1], level=level)


def parts(table: Table, log: Log) -> None:
    """A 其中 row is part of the row above it, and cannot be more."""
    unit = table.first.get("unit")
    for line in map(table.line, table.rows_of(PART)):
        if (at := bisect_left(table.rows, line.row) - 1) < 0:
            continue
        above = table.lines[at]
        is_of_total = TOTAL in map(table.breaks.get, range(max(above.row, line.row - 20), line.row))
        for column in () if is_of_total or line.raw(unit) not in (None, above.raw(unit)) else table.of_role(*_SUMMED):
            part, whole = line.measured(column), above.measured(column)
            if part and whole and part.unit == whole.unit and abs(part.number) > abs(whole.number):
                log.say("part_over_whole", line, column)
