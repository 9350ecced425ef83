"""A ledger's own totals, held against the sums of what was read."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from cfp_xl.ledger.cells import numbers
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, pattern, tidy
from cfp_xl.ledger.entries.harvest import DIFFERS
from cfp_xl.ledger.entries.months import MISSES_TEXT, NOT_USED, is_summed
from cfp_xl.ledger.mapping import FARMS, MONTHS, USE
from cfp_xl.ledger.notices import OPEN, QUERY, ROWS, WARNING, Log, confirming, option
from cfp_xl.ledger.tables.table import PART, TOTAL, Table
from cfp_xl.locale.text import Text, _

_SUMMED = ("area", "harvest", "use_of", "amount", "received", "burnt", "trees", "month")
_MOST_PARTS = 12
_ROWS_STAND = Text.of("以各行为准 | The rows are right")


def _running(values: Sequence[float]) -> list[float]:
    return [0.0, *accumulate(values)]


def down(table: Table, log: Log) -> None:
    """Check each 小计 and 合计 row against the rows since the last one, or against all of them."""
    sheet, rows = table.sheet, table.rows
    totals = [row for row, kind in table.breaks.items() if kind == TOTAL]
    is_one_item = table.shape == FARMS or "item" not in table.first
    for column in table.columns if totals and rows else ():
        if column.role not in _SUMMED or column.per or (column.role == "area" and not is_one_item):
            continue
        ours, plain, unread, typed = (list[float]() for _unused in range(4))
        for line in table.lines:
            read, raw = line.read(column), line.raw(column)
            same = isinstance(read, Measured) and (
                not read.unit or not column.unit or read.unit.measure == column.unit.measure
            )
            scale = column.unit.base if column.unit else 1
            ours.append(read.base / scale if isinstance(read, Measured) and same else 0)
            counted = is_summed(table, raw)
            plain.append(read.number if counted and isinstance(read, Measured) else 0)
            unread.append(not same)
            typed.append(raw is not None and not counted)
        sums, plains, gaps, texts = map(_running, (ours, plain, unread, typed))
        starts = [0]
        for row in totals:
            end = bisect_left(rows, row)
            stated = numbers.quantity(sheet.at(row, column.at), table.mark)
            following = (
                bisect_left(rows, next((later for later in totals if later > row), rows[-1] + 1))
                if len(totals) < 1000
                else end
            )
            spans = [
                *((start, end) for start in reversed(starts[-50:]) if start < end),
                (0, end),
                (0, len(rows)),
                (end, following),
                # 用电合计 adds up only its own parts.
                *((end - parts, end) for parts in range(2, min(end, _MOST_PARTS) + 1) if not is_one_item),
            ]
            spans = spans if end < len(rows) or not _is_grand(table, row) else [(0, end), *spans]
            starts.append(end)
            if isinstance(stated, Doubt) or not stated.number:
                continue
            figure = stated.number * (stated.unit.base / column.unit.base if stated.unit and column.unit else 1)
            if any(numbers.agree(figure, sums[last] - sums[first], last - first) for first, last in spans):
                continue
            explained = [(first, last) for first, last in spans if numbers.agree(figure, plains[last] - plains[first])]
            first, last = (explained or spans)[0]
            worked = f"{sums[last] - sums[first]:.12g}"
            is_typed = (row, column.at) not in sheet.formulas
            if explained or gaps[last] > gaps[first] or table.shape == MONTHS:
                message = MISSES_TEXT if explained and texts[last] > texts[first] else NOT_USED
                log.say(WARNING, table, row, column.at, Doubt.of("total", message, worked=worked))
            elif (row, column.at) not in sheet.confirmed:
                level = QUERY if is_one_item and is_typed else OPEN
                notice = log.say(level, table, row, column.at, Doubt.of("total", DIFFERS, worked=worked))
                counting = option(
                    "此行不是合计，应计入 | This row is no total: count it", (ROWS, sheet.address(row, 0)), USE
                )
                notice.options = [confirming(table, row, column.at)._replace(label=_ROWS_STAND), counting]
                notice.of_cell = True


def _is_grand(table: Table, row: int) -> bool:
    return not any(pattern("小计|sub").search(tidy(cell)) for cell in table.sheet.rows[row])


def parts(table: Table, log: Log) -> None:
    """A 其中 row is part of the row above it, and cannot be more."""
    sheet = table.sheet
    for row in (row for row, kind in table.breaks.items() if kind == PART):
        above = bisect_left(table.rows, row) - 1
        if above < 0 or any(
            table.breaks.get(between) == TOTAL for between in range(max(table.rows[above], row - 20), row)
        ):
            continue
        unit = table.first.get("unit")
        if unit and sheet.at(row, unit.at) not in (None, sheet.at(table.rows[above], unit.at)):
            continue
        for column in (column for column in table.columns if column.role in _SUMMED):
            part, whole = (
                numbers.quantity(sheet.at(either, column.at), table.mark) for either in (row, table.rows[above])
            )
            if (
                not isinstance(part, Doubt)
                and not isinstance(whole, Doubt)
                and part.unit == whole.unit
                and abs(part.number) > abs(whole.number)
            ):
                message = _(
                    "This “of which” is more than the row above, of which it should be part. "
                    "It is not counted: check it."
                )
                log.say(WARNING, table, row, column.at, Doubt.of("total", message))
