"""A ledger's own totals, stocks and sums of money, held against what was read."""

import datetime as dt
import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate, product
from operator import attrgetter

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Quantity, Unit, numbers, pattern, spaced, tidy, units
from cfp_xl.ledger.cells.headings import IGNORE, UNKNOWN, WORDS
from cfp_xl.ledger.common import Entry, Line, Log, Table, grouped
from cfp_xl.ledger.common.amounts import row_unit
from cfp_xl.ledger.common.table import PART, TOTAL
from cfp_xl.ledger.mapping import FARMS, MONTHS
from cfp_xl.ledger.questions import OPEN, QUERY

_SUMMED = vocabulary.GROUPS["summed"]
_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]{1,2}|\.[0-9]+)?")
_COUNT = numbers.FORMS["count_of_packs"]
_MOST_PARTS, _FEWEST_PARTS, _HALF_YEAR, _MOST_MOVES = 12, 3, 6, 8
# 斤 for kg, a slipped digit, and kg or 斤 for tonnes. Only one of the price and the money may have 13% of VAT in it.
_SLIPS, _VAT = (2, 10, 1000, 2000), math.log(1.14)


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
            if not (isinstance(stated, Quantity) and stated.number) or (line.text("unit") and not row_unit(line)):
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


def _doubt_figure(id: str, line: Line, column: Column, log: Log, worked: float) -> None:
    if (line.row, column.at) not in line.table.sheet.confirmed:
        log.answer(id, line, column, worked=f"{worked:.10g}")


def _figure(line: Line, column: Column, unit: Unit | None) -> float:
    """In `unit`. A stock summary leaves its zeros blank."""
    read = line.read(column, None if column.unit else unit)
    if not isinstance(read, Quantity):
        return 0 if read in (numbers.BLANK, numbers.A_DASH) else math.nan
    return read.number if not unit else read.base / unit.base if read.measure == unit.measure else math.nan


def stocks(table: Table, entries: Sequence[Entry], log: Log) -> None:
    """Opening + received − issued is the closing stock, allowing for the row's sales, transfers and the like."""
    if table.shape == MONTHS or len(table.of_role("stock")) < 2 or not table.has("received amount"):
        return
    (opening, *closings), received, issued = table.roles["stock"], table.first["received"], table.first["amount"]
    others = table.of_role("received", "amount", "also", "returned", UNKNOWN)
    others += [column for column in table.of_role(IGNORE) if column.mapped or column.says("other_movement")]
    others = [column for column in others if column not in (received, issued)]
    # Both stocks may be the closing one, as booked and as counted.
    if opening.at > issued.at and not opening.says("opening_stock"):
        return
    counted = {entry.line.row: entry for entry in entries if not entry.is_left_out and entry.item.kind != "ignore"}
    dropped = {entry.line.row for entry in entries} - counted.keys()
    for line in (line for line in table.lines if line.row not in dropped and line.row not in table.sheet.actions):
        stated = [line.raw(column) is not None for column in (opening, closings[-1])]
        unit = issued.unit or row_unit(line)
        start, came, went, *ends = (_figure(line, own, unit) for own in (opening, received, issued, *closings))
        # A card gives its opening stock only once.
        if not (all if table.has("date") else any)(stated) or math.isnan(sum((start, came, went, *ends))):
            continue
        # Some systems give every issue a minus sign.
        left = {start + came - went, start + came - abs(went)}
        moves = [move for column in others if abs(move := _figure(line, column, unit)) > 0]
        for move in moves[:_MOST_MOVES]:
            left = {stock + sign * move for stock in left for sign in (-1, 0, 1)}
        if not any(numbers.agree(end, round(stock, 6), 3) for end, stock in product(ends, left)):
            column = counted[line.row].column if line.row in counted else issued
            _doubt_figure("stock_unbalanced", line, column, log, round(start + came - went, 6))


def _yuan(line: Line, column: Column) -> float:
    number = line.number(column) or numbers.plain(tidy(line.raw(column)).strip("¥$€元 "), line.table.mark)
    return abs(number or 0) * (1e4 if "万元" in column.heading else 1e3 if "千元" in column.heading else 1)


def _costs(entry: Entry, prices: Sequence[Column]) -> Iterator[tuple[float, bool]]:
    """What the row may cost, and whether that is by its amount rather than by a count of its packs."""
    line = entry.line
    if not isinstance(read := line.read(entry.column, None if entry.column.unit else row_unit(line)), Quantity):
        return
    # In 5袋×100g the price may be a bag's.
    packs = [*map(line.number, line.table.of_role("amount")), *map(float, _COUNT.findall(tidy(line.raw(entry.column))))]
    for column in prices:
        price, named = _yuan(line, column), WORDS["priced_by"].search(column.heading)
        if not named:
            yield price * read.number, True
            yield from ((price * count, False) for count in packs if count)
        elif unit := units.unit(named[1]):
            if read.unit == unit:
                yield price * read.number, True
            elif entry.written and entry.written.measure == unit.measure != units.PACK:
                yield price * entry.written.base / unit.base, True


def money(table: Table, entries: Sequence[Entry], log: Log) -> None:
    """An amount in the wrong unit shows where its price does not give its money."""
    prices = [column for column in table.of_role(IGNORE) if column.says("price_each")]
    if not prices or table.shape == MONTHS or table.has("harvest"):
        return
    sums = [column for column in table.of_role(IGNORE) if column.says("money_paid") and column not in prices]
    columns = {entry.column for entry in entries}
    for column in (column for column in columns if column.role in ("amount", "received", "use_of") and not column.per):
        # Among several quantities, 出库金额 is the money of 出库数量 alone.
        stem = "" if len(columns) == 1 and not table.has("stock") else WORDS["quantity_on"].sub("", column.heading)
        own = [other for other in sums if other.heading.startswith(stem)]
        for entry in (entry for entry in entries if own and entry.column is column and entry.number):
            pairs = product(_costs(entry, prices), (_yuan(entry.line, other) for other in own))
            gaps = [(abs(math.log(abs(cost) / paid)), cost, is_own) for (cost, is_own), paid in pairs if cost and paid]
            if gaps and min(gaps)[0] > _VAT:
                for (gap, cost, is_own), slip in product(gaps, _SLIPS):
                    if is_own and abs(gap - math.log(slip)) <= _VAT:
                        _doubt_figure("price_against_money", entry.line, column, log, cost)


def unmarked(table: Table, entries: Sequence[Entry], log: Log) -> None:
    """A dated row that sums its item's earlier rows, or those since the last such row, on its plot or on all."""
    dated = sorted((entry for entry in entries if isinstance(entry.date, dt.date)), key=attrgetter("date"))
    on_plots = grouped((entry for entry in dated if entry.owners), attrgetter("item.study_name", "owners"))
    for group in (*on_plots.values(), *grouped(dated, attrgetter("item.study_name")).values()):
        total, since, count, recent = 0.0, 0.0, 0, 0
        for entry, number in ((entry, size) for entry in group if (size := entry.number)):
            is_sum = count >= _FEWEST_PARTS and math.isclose(number, total)
            is_sum = is_sum or (recent >= _FEWEST_PARTS and math.isclose(number, since))
            if is_sum and entry.line.raw(table.first.get("date")) is not None:
                log.doubt("unmarked_total", entry.line, entry.column)
                since, recent = 0, 0
            else:
                total, since, count, recent = total + number, since + number, count + 1, recent + 1
