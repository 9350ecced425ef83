"""A row for each purchase, issue, application, weighing or meter reading, or for each item of a stock summary."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Quantity, Unit, numbers, tidy, units
from cfp_xl.ledger.cells.contents import PURE
from cfp_xl.ledger.cells.headings import WORDS, role_of
from cfp_xl.ledger.common import Context, Entry, Item, Line, Log, Table, amounts, entry_of, identify, unknown
from cfp_xl.ledger.common.entry import Amount
from cfp_xl.ledger.common.table import TITLE
from cfp_xl.ledger.entries import item_columns, labels
from cfp_xl.ledger.mapping import METER
from cfp_xl.ledger.questions import OPEN, QUERY, Question
from cfp_xl.model.cells import Cell

_OF_AN_ITEM = vocabulary.GROUPS["of_an_item"]
_MOVEMENTS = {"received": "receipt", "returned": "return"}


def _ask_other_amounts(table: Table, used: Column, log: Log) -> None:
    """A count of packs is not asked about, since it bears the amount out."""
    others = (other for other in table.roles["amount"] if used.is_packs or not other.is_packs)
    for other in (other for other in others if other is not used):
        is_tie, is_net = other.merit == used.merit, used.says("net") and "returned" in table.roles
        if not is_tie and (other.mapped or PURE.search(other.heading) or is_net):
            log.say("lesser_amount", table, other, used=used.heading)
        else:
            log.say("another_amount", table, other, used=used.heading, level=QUERY if is_tie else OPEN)


class _Reader:
    """Reads the amounts of one column of items. `first` has that item's column for each role."""

    def __init__(self, context: Context, table: Table, first: Mapping[str, Column], log: Log) -> None:
        self.context, self.table, self.first, self.log = context, table, first, log
        roles = table.roles if first is table.first else {}
        self.total = first.get("amount") or (first.get("use_of") if table.shape == METER else None)
        self.rate, self.area, others = first.get("rate"), first.get("area"), roles.get("amount", [])
        if self.total and others:
            _ask_other_amounts(table, self.total, log)
        self.packs = next((other for other in others if other is not self.total and other.is_packs), None)
        self.has_own_unit = bool(self.total and self.total.unit and len(others) > 1)
        # A rate for the whole year has its passes in it already.
        self.times = [first["times"]] if self.rate and "times" in first and not self.rate.says("whole") else []
        self.stocks = table.of_role("stock") if self.total is None and "received" in first else []
        # What is measured twice, the amount being the difference.
        pair = ("closing", "opening", "multiplier") if "closing" in first else ("gross", "tare")
        self.pair = [first[role] for role in pair if role in first and ("closing" in first or {*pair} <= {*first})]
        moved = [column for role in ("received", "returned", "also") for column in roles.get(role, ())]
        # What was used in fact is net of returns already, and with stocks the receipts are part of the amount.
        self.moved = [own for own in moved if not (own.role == "returned" and self.total and self.total.says("net"))]
        self.column = self.total or self.rate or next(iter((*self.pair, *self.moved)))
        read = (self.rate, self.packs, *self.times, *self.stocks, *self.pair, *moved, *table.of_role("factor"))
        more = {f"amount {column.at}": column for column in read if column}
        self.places = labels.places_of(context, first, self.column, treated=self.area, **more)
        is_spray = "item" in first and WORDS["of_pesticides"].fullmatch(first["item"].heading)
        is_output = role_of(self.column.leaf) == "harvest" or any(map(TITLE["made"].search, table.names))
        self.category = "农药" if is_spray else "产品" if is_output else self.column.heading.rpartition("/")[0]
        self.last_readings: dict[tuple[str, ...], float] = {}

    def _checked(self, log: Log, line: Line, column: Column, unit: Unit | None, item: Item) -> Amount:
        if not (unit or column.unit or column.odd_unit):
            unit = None if "unit" in self.first else self.table.unit()
            unit = unit or (units.named("kWh") if (self.table.shape, item.kind) == (METER, "electricity") else None)
        return amounts.checked(log, line, column, line.read(column, unit), item)

    def _difference(self, log: Log, line: Line, unit: Unit | None, item: Item) -> Amount:
        """Gross less tare, or a meter's advance times its multiplier. A lone reading follows that meter's last."""
        column, *others = self.pair
        later = self._checked(log, line, column, unit or column.unit or (self.total.unit if self.total else None), item)
        if isinstance(later, str):
            return later
        meter = (line.text("department"), line.text("owner"), line.text("movement"), item.name)
        last, self.last_readings[meter] = self.last_readings.get(meter, later.number), later.number
        earlier = amounts.count(log, line, others[0]) if others and others[0].role != "multiplier" else last
        multiplier = amounts.count(log, line, *(other for other in others if other.role == "multiplier"))
        if isinstance(earlier, str) or isinstance(multiplier, str):
            return unknown(line.raw(column))
        if later.number < earlier or later.number < 0:
            return log.ask("meter_backwards", line, column)
        return Quantity(later.number - earlier, later.unit).times(multiplier)

    def _from_stocks(self, line: Line, unit: Unit | None, item: Item) -> Amount:
        columns = self.stocks[0], self.column, self.stocks[-1]
        reads = [self._checked(self.log, line, column, unit, item) for column in columns]
        if len(known := [read for read in reads if isinstance(read, Quantity)]) < len(reads):
            return unknown(line.raw(self.column))
        return numbers.total([*known[:2], known[2].times(-1)], unit)

    def _from_rate(self, log: Log, line: Line, column: Column, unit: Unit | None, item: Item) -> Amount:
        rate = self._checked(log, line, column, None if column.unit else unit, item)
        return amounts.multiplied(log, line, column, rate, *self.times)

    def _others(self, line: Line, unit: Unit | None, item: Item, hectares: float | None) -> Iterator[object]:
        """What the row's other figures give. They only bear its total out, so their own faults are not asked about."""
        if self.packs and line.raw(self.packs) is not None:
            yield self._checked(Log(), line, self.packs, None, item)
        if self.pair:
            yield self._difference(Log(), line, unit, item)
        if self.rate and isinstance(rate := self._from_rate(Log(), line, self.rate, unit, item), Quantity):
            # 单位用量 does not say for what area, so it serves as a check and never as the amount.
            if rate.unit and self.area and self.rate.says("by_the_area"):
                rate = rate._replace(unit=replace(rate.unit, per=rate.unit.per or self.area.unit))
            yield amounts.on_area(rate, hectares) if line.raw(self.rate) is not None else None

    def _amount(self, line: Line, unit: Unit | None, item: Item, hectares: float | None) -> tuple[Column, Amount]:
        log, total, has_packs = self.log, self.total, line.raw(self.packs) is not None
        if total and (line.raw(total) is not None or not (line.raw(self.rate) is not None or has_packs or self.pair)):
            column, amount = total, self._checked(log, line, total, None if self.has_own_unit else unit, item)
            for worked in self._others(line, unit, item, hectares):
                amount = amounts.against(log, line, total, amount, worked)
        elif self.packs and has_packs:
            column, amount = self.packs, self._checked(log, line, self.packs, None, item)
        elif self.pair:
            column, amount = self.pair[0], self._difference(log, line, unit, item)
        elif self.stocks:
            column, amount = self.column, self._from_stocks(line, unit, item)
        else:
            amount = self._from_rate(log, line, column := self.rate or self.column, unit, item)
            if isinstance(amount, Quantity) and amount.number and amount.unit and not amount.per:
                choices = [f"{amount.unit.name}/{area}" for area in ("亩", "hm²")]
                amount = log.ask("rate_of_what", line, column, unit=amount.unit.name, choices=choices)
        amount = amount if column is self.rate else amounts.multiplied(log, line, column, amount)
        if isinstance(amount, Quantity) and amount.per and amount.number and self.area:
            amount = amounts.on_area(amount, hectares) or self._ask_area(line, self.area)
        return column, amount

    def _ask_area(self, line: Line, column: Column) -> str:
        area = amounts.measure(self.log, line, column, "area", line.unit_of(column)) if line.raw(column) else None
        return area if isinstance(area, str) else self.log.ask("no_treated_area", line, column)

    def _item(self, line: Line) -> Item:
        if self.table.shape != METER or line.text("item"):
            return labels.item_of(self.context, line, self.log, self.category)
        words = " ".join((*(column.heading for column in self.table.columns), self.table.notes, self.table.sheet.name))
        if not (name := (self.total and self.total.item) or next(iter(vocabulary.found_in("meters", words)), "")):
            self.log.say("meter_of_what", line, self.column)
        return identify(self.context, name)

    def _owners(self, line: Line, column: Column, item: Item) -> tuple[Cell, ...]:
        """A column of amounts may be headed by its plot or its season."""
        if plot := self.context.plots.get(column.leaf.lower()):
            return (plot.id,)
        given = {"season": column.leaf} if WORDS["season"].fullmatch(column.leaf) else {}
        return labels.owners_of(self.context, line._replace(given={**line.given, **given}), self.log, item.kind)

    def entries(self) -> Iterator[Entry]:
        context, table, first, log, places = self.context, self.table, self.first, self.log, self.places
        main = [column for column in (self.total, self.rate, self.packs, *self.pair, *self.stocks) if column]
        own = [*(column for role, column in first.items() if role in _OF_AN_ITEM), *main, *self.moved]
        moving = [column for column in self.moved if not (self.stocks and column.role == "received")]
        # A day's work may have used nothing, and a stock card's line may only state the balance.
        is_alone = table.shape == METER or (first is table.first and "use_of" not in first)
        may_be_idle, is_card = not is_alone or table.has("use|stock|movement"), "received" in first
        # An item's name may stand alone over its rows.
        named = (pair[0].row for pair in pairwise(table.lines) if pair[1].is_filled_down(first.get("item")))
        groups = {row for row in named if len(table.sheet.filled(row)) == 1}
        for line in table.lines:
            line = line if first is line.first else line._replace(first=first)
            if line.row in groups or (may_be_idle and all(line.raw(column) is None for column in own)):
                continue
            item, unit = self._item(line), amounts.row_unit(line)
            if unit is None and line.text("unit"):
                cell = numbers.quantity(line.raw(self.column), table.mark)
                if isinstance(cell, Question) or (cell.number and cell.unit is None):
                    held = amounts.ask_row_unit(log, line, self.column)
                    yield entry_of(line, self.column, places, item, held, self._owners(line, self.column, item))
                    continue
            moved = [column for column in moving if tidy(line.raw(column)).strip("-/")]
            for column in moved:
                if isinstance(amount := self._checked(log, line, column, unit, item), str) or amount.number:
                    entry = entry_of(line, column, places, item, amount, self._owners(line, column, item))
                    yield entry._replace(movement=_MOVEMENTS.get(column.role, ""))
            is_stated = moved or (is_card and line.raw(first.get("stock")) is not None)
            if main and not (is_stated and all(line.raw(column) is None for column in main)):
                column, amount = self._amount(line, unit, item, hectares := line.hectares(self.area))
                owners = labels.owners_of(context, line, log, item.kind)
                yield entry_of(line, column, places, item, amount, owners, hectares, "issue" * is_card)


def _groups(table: Table) -> list[Mapping[str, Column]]:
    """Items side by side, as in 肥料, 用量, 农药, 用量. Each has the columns from its name up to the next."""
    starts = [column.at for column in table.of_role("item")]
    spans = [table.columns[start:end] for start, end in pairwise([*starts, len(table.columns)])]
    groups = [{column.role: column for column in reversed(span) if column.role in _OF_AN_ITEM} for span in spans]
    shared = {role: column for role, column in table.first.items() if role not in _OF_AN_ITEM}
    if len(groups) > 1 and all({"amount", "rate"} & set(group) for group in groups):
        return [shared | group for group in groups]
    given = table.lines[0].given if table.rows else {}
    is_named = table.shape == METER or vocabulary.holds("item|category", {*table.first, *given})
    has_amounts = table.has("amount|rate|also|received|closing") or table.has("gross tare")
    return [table.first] if is_named and has_amounts else []


def read(context: Context, table: Table, log: Log) -> Iterator[Entry]:
    uses = list(item_columns.find(context, table, log)) if table.shape != METER else []
    # In a log of days' work a blank is an item that was not used that day. Among a plant's months it is unknown.
    is_log = context.land and table.has("owner|item -harvest")
    for line in table.lines if uses else ():
        hectares, owners = line.hectares(line.first.get("area")), labels.owners_of(context, line, log)
        for places in (places for places in uses if not is_log or line.raw(places["amount"]) is not None):
            entry = item_columns.entry(context, line, places, log, owners, hectares)
            # In a log, a rate is on the area that was treated.
            total = amounts.on_area(entry.amount, hectares) if is_log else None
            yield entry._replace(amount=total, written=total) if total else entry
    for first in _groups(table):
        yield from _Reader(context, table, first, log).entries()
