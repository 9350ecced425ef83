"""A ledger's own totals, held against the sums of what was read."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import accumulate

from cfp_xl.ledger import numbers
from cfp_xl.ledger.block import PART, TOTAL, Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured
from cfp_xl.ledger.mapping import FARMS, MONTHS
from cfp_xl.ledger.sheet import Doubt, Raw, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level

_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]{1,2}|\.[0-9]+)?")
_SUMMED = ("area", "harvest", "use_of", "amount", "burnt", "trees", "month")
_MOST_PARTS = 12
DIFFERS = _("The parts add up to {worked}, which is not this total. Which is right?")
_MISSES_TEXT = _("The parts add up to {worked}. This total misses the cells that are typed as text, and is not used.")
_NOT_USED = _("The parts add up to {worked}, which is not this total. It is not used: check that no row is missing.")


def _summable(raw: Raw) -> bool:
    """Whether Excel's SUM counts it, or did before the sheet was saved as text."""
    return isinstance(raw, float) or (isinstance(raw, str) and _PLAIN.fullmatch(raw) is not None)


def across(line: Line, months: Mapping[Column, Measured], unit: Unit | None) -> list[str]:
    """Check a row's subtotals and total, and give the cells that are queried."""
    block, queried, start = line.block, [], -1
    scale, is_text = unit.base if unit else 1, block.sheet.separator is not None
    for column in block.columns:
        if column.role not in ("total", "subtotal") or column in months or column.year not in (None, block.year):
            continue
        if isinstance(read := line.read(column, unit), Doubt):
            continue
        since = [one for one in months if start < one.at < column.at]
        before = [one for one in months if one.at < column.at]
        # A half year may follow its two quarters, and a total may stand before its months.
        spans = [since, before[-6:], before[-3:], before] if column.role == "subtotal" and before else []
        spans = [span for span in spans if span] or [list(months)]
        start, stated = column.at, read.base / scale
        sums = [math.fsum(months[one].base for one in span) / scale for span in spans]
        if any(numbers.agree(abs(stated), abs(worked), len(span)) for worked, span in zip(sums, spans, strict=True)):
            continue
        plain = [one for one in spans[0] if (_summable if is_text else float.__instancecheck__)(line.raw(one))]
        worked = f"{sums[0]:.12g}"
        if numbers.agree(stated, math.fsum(months[one].number for one in plain), len(plain)):
            line.warn(column, "total", _MISSES_TEXT, worked=worked)
        elif (line.row, column.at) in block.sheet.formulas or _is_checked_elsewhere(line, column, len(months)):
            line.warn(column, "total", _NOT_USED, worked=worked)
        else:
            line.ask(column, Doubt.of("total", DIFFERS, worked=worked))
            queried.append(block.sheet.address(line.row, column.at).rpartition("!")[2])
    return queried


def _is_checked_elsewhere(line: Line, column: Column, months: int) -> bool:
    """A subtotal beside a total, or a year's total on a sheet that has its other months in another table."""
    block = line.block
    if column.role == "subtotal":
        return "total" in block.roles
    others = (one for one in line.job.blocks if one is not block and one.sheet is block.sheet)
    own = {day.month for one in block.columns for day in one.months}
    return months < 12 and any(day.month not in own for one in others for each in one.columns for day in each.months)


def _running(values: Sequence[float]) -> list[float]:
    return [0.0, *accumulate(values)]


def down(job: Job, block: Block) -> None:
    """Check each 小计 and 合计 row against the rows since the last one, or against all of them."""
    sheet, rows = block.sheet, block.rows
    totals = [row for row, kind in block.breaks.items() if kind == TOTAL]
    is_one_item = block.shape == FARMS or "item" not in block.first
    for column in block.columns if totals and rows and not block.other_years else ():
        if column.role not in _SUMMED or column.per or (column.role == "area" and not is_one_item):
            continue
        ours, plain, unread, typed = (list[float]() for _unused in range(4))
        for line in Line(job, block):
            read, raw = line.read(column), line.raw(column)
            same = isinstance(read, Measured) and (
                not read.unit or not column.unit or read.unit.measure == column.unit.measure
            )
            ours.append(
                read.base / (column.unit.base if column.unit else 1) if isinstance(read, Measured) and same else 0
            )
            counted = _summable(raw) if sheet.separator else isinstance(raw, float)
            plain.append(read.number if counted and isinstance(read, Measured) else 0)
            unread.append(not same)
            typed.append(raw is not None and not counted)
        sums, plains, gaps, texts = map(_running, (ours, plain, unread, typed))
        starts = [0]
        for row in totals:
            end = bisect_left(rows, row)
            stated = numbers.quantity(sheet.at(row, column.at), block.mark)
            following = (
                bisect_left(rows, next((later for later in totals if later > row), rows[-1] + 1))
                if len(totals) < 1000
                else end
            )
            spans = [
                *((start, end) for start in reversed(starts[-50:]) if start < end),
                (0, len(rows)),
                (end, following),
                # 用电合计 adds up only its own parts.
                *((end - parts, end) for parts in range(2, min(end, _MOST_PARTS) + 1) if not is_one_item),
            ]
            spans = spans if end < len(rows) or not _is_grand(block, row) else [(0, end), *spans]
            starts.append(end)
            if isinstance(stated, Doubt):
                continue
            figure = stated.number * (stated.unit.base / column.unit.base if stated.unit and column.unit else 1)
            if any(numbers.agree(figure, sums[last] - sums[first], last - first) for first, last in spans):
                continue
            explained = [(first, last) for first, last in spans if numbers.agree(figure, plains[last] - plains[first])]
            first, last = (explained or spans)[0]
            worked = f"{sums[last] - sums[first]:.12g}"
            is_typed = (row, column.at) not in sheet.formulas
            if explained or not is_one_item or not is_typed or gaps[last] > gaps[first] or block.shape == MONTHS:
                message = _MISSES_TEXT if explained and texts[last] > texts[first] else _NOT_USED
                job.say(Level.WARNING, block, row, column.at, "total", Text.of(message, worked=worked))
            else:
                job.ask_loosely(block, row, column.at, Doubt.of("total", DIFFERS, worked=worked))


def _is_grand(block: Block, row: int) -> bool:
    return not any(pattern("小计|sub").search(tidy(cell)) for cell in block.sheet.rows[row])


def parts(job: Job, block: Block) -> None:
    """A 其中 row is part of the row above it, and cannot be more."""
    sheet = block.sheet
    for row in (row for row, kind in block.breaks.items() if kind == PART):
        above = bisect_left(block.rows, row) - 1
        if above < 0 or any(
            block.breaks.get(between) == TOTAL for between in range(max(block.rows[above], row - 20), row)
        ):
            continue
        unit = block.first.get("unit")
        if unit and sheet.at(row, unit.at) not in (None, sheet.at(block.rows[above], unit.at)):
            continue
        for column in (column for column in block.columns if column.role in _SUMMED):
            part, whole = (numbers.quantity(sheet.at(one, column.at), block.mark) for one in (row, block.rows[above]))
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
                job.say(Level.WARNING, block, row, column.at, "total", Text.of(message))
