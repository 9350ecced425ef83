"""A row for each purchase, issue, application, weighing or meter reading, or for each item of a stock summary."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import numbers, units
from cfp_xl.ledger.cells.contents import NUTRIENTS, PURE
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts, item_columns, labels
from cfp_xl.ledger.entries.entry import Entry, Item, entry_of, identify
from cfp_xl.ledger.mapping import METER
from cfp_xl.ledger.notices import OPEN, QUERY, Log, of_sheet, option, unknown
from cfp_xl.ledger.tables.headings import WORDS, Column, role_of
from cfp_xl.ledger.tables.stage import role_options
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell

_OF_AN_ITEM = ("item", "amount", "rate", "unit", "content", "pack", "moisture", *NUTRIENTS)
_ANOTHER_AMOUNT = _("Several columns look like the amount, and “{used}” is taken, not this one. Is that right?")
_BACKWARDS = Doubt.of(
    "magnitude",
    _(
        "This reading is below the one before. Was the meter changed? "
        "Give a reading from which that one can be subtracted."
    ),
)
_NO_AREA = Doubt.of("blank", _("There is no total, and the treated area cannot be read. What is it?"))


def _amount_column(table: Table, log: Log) -> Column | None:
    """What was used beats what was bought, and a weight beats a count of bags."""

    def merit(column: Column) -> tuple[bool, ...]:
        measured = column.unit is not None and not column.is_packs
        return (
            not PURE.search(column.heading),
            *(bool(WORDS[id].search(column.heading)) for id in ("used", "net")),
            measured,
        )

    columns = sorted(table.roles.get("amount", ()), key=merit, reverse=True)
    for other in (other for other in columns[1:] if not other.is_packs or columns[0].is_packs):
        doubt = Doubt.of("unknown_column", _ANOTHER_AMOUNT, used=columns[0].heading)
        is_tie = merit(other) == merit(columns[0])
        if not is_tie and (
            other.mapped or PURE.search(other.heading) or (merit(columns[0])[2] and "returned" in table.roles)
        ):
            log.warn_once(table, other, "left_out", doubt.text)
        else:
            options = role_options(table, other.at, ("used", "also", "returned"))
            log.ask_column(table, other, doubt, *options, level=QUERY if is_tie else OPEN)
    return next(iter(columns), None)


class _Reader:
    """Reads the amounts of one column of items. `first` has that item's column for each role."""

    def __init__(self, context: Context, table: Table, first: Mapping[str, Column], log: Log) -> None:
        self.context, self.table, self.first, self.log = context, table, first, log
        is_whole = first is table.first
        self.total = _amount_column(table, log) if is_whole else first.get("amount")
        self.total = self.total or (first.get("use_of") if table.shape == METER else None)
        self.rate, self.area = first.get("rate"), first.get("area")
        others = table.roles.get("amount", []) if is_whole else []
        self.packs = next((other for other in others if other is not self.total and other.is_packs), None)
        self.has_own_unit = bool(self.total and self.total.unit and len(others) > 1)
        # A rate for the whole year has its passes in it already.
        is_each = self.rate and "times" in first and not WORDS["whole"].search(self.rate.heading)
        self.times = [first["times"]] if is_each else []
        self.stocks = table.roles.get("stock", []) if self.total is None and "received" in first else []
        # What is measured twice, the amount being the difference.
        pair = (
            ("closing", "opening", "multiplier") if "closing" in first else ("gross", "tare") if "tare" in first else ()
        )
        self.pair = [first[role] for role in pair if role in first] if pair and pair[0] in first else []
        moved = [
            column for role in ("received", "returned", "also") for column in table.roles.get(role, ()) if is_whole
        ]
        # What was used in fact is net of returns already.
        is_net = self.total and WORDS["net"].search(self.total.heading)
        self.moved = [column for column in moved if not (is_net and column.role == "returned")]
        self.column = self.total or self.rate or next(iter((*self.pair, *self.moved)))
        read = (self.rate, self.packs, *self.times, *self.stocks, *self.pair, *moved, *table.roles.get("factor", ()))
        more = {f"amount {column.at}": column for column in read if column}
        self.places = labels.places_of(context, first, self.column, treated=self.area, **more)
        is_spray = "item" in first and WORDS["of_pesticides"].fullmatch(first["item"].heading)
        is_output = role_of(self.column.leaf) == "harvest"
        self.category = "农药" if is_spray else "产品" if is_output else self.column.heading.rpartition("/")[0]
        self.last_readings: dict[tuple[str, ...], float] = {}

    def _read(self, line: Line, column: Column, unit: Unit | None, item: Item) -> Measured | Doubt:
        fallback = None if column.unit or column.odd_unit or "unit" in self.first else self.table.unit()
        if self.table.shape == METER and item.kind == "electricity" and not (column.unit or column.odd_unit):
            fallback = fallback or units.named("kWh")
        return amounts.unpacked(line, line.read(column, unit or fallback), item)

    def _checked(self, line: Line, column: Column, unit: Unit | None, item: Item) -> Measured | str:
        return amounts.checked(self.log, line, column, self._read(line, column, unit, item), item, signed=True)

    def _difference(self, line: Line, unit: Unit | None, item: Item, log: Log) -> Measured | str:
        """Gross less tare, or a meter's advance times its multiplier. A lone reading follows that meter's last."""
        column = self.pair[0]
        unit = unit or column.unit or (self.total.unit if self.total else None)
        if isinstance(later := amounts.checked(log, line, column, self._read(line, column, unit, item), item), str):
            return later
        meter = (line.text("department"), line.text("owner"), line.text("movement"), item.name)
        earlier: float | str = self.last_readings.get(meter, later.number)
        self.last_readings[meter] = later.number
        if len(self.pair) > 1 and self.pair[1].role != "multiplier":
            earlier = amounts.count(log, line, self.pair[1])
        multiplier = amounts.count(log, line, *(column for column in self.pair if column.role == "multiplier"))
        if isinstance(earlier, str) or isinstance(multiplier, str):
            return unknown(line.raw(column))
        if later.number < earlier:
            return log.ask(line, column, _BACKWARDS)
        return Measured(later.number - earlier, later.unit).times(multiplier)

    def _from_stocks(self, line: Line, unit: Unit | None, item: Item) -> Measured | str:
        reads = [self._checked(line, column, unit, item) for column in (self.stocks[0], self.column, self.stocks[-1])]
        if len(known := [read for read in reads if isinstance(read, Measured)]) < len(reads):
            return unknown(line.raw(self.column))
        unit = next((read.unit for read in known if read.number), unit)
        return Measured(known[0].base + known[1].base - known[2].base, unit).times(1 / unit.base if unit else 1)

    def _from_rate(self, line: Line, unit: Unit | None, item: Item, log: Log) -> Measured | str:
        assert self.rate is not None
        rate = amounts.checked(
            log, line, self.rate, self._read(line, self.rate, None if self.rate.unit else unit, item), item, signed=True
        )
        return amounts.multiplied(log, line, self.rate, rate, *self.times)

    def _amount(
        self, line: Line, unit: Unit | None, item: Item, hectares: float | None
    ) -> tuple[Column, Measured | str]:
        log, total = self.log, self.total
        has_rate, has_packs = line.raw(self.rate) is not None, line.raw(self.packs) is not None
        if total and (line.raw(total) is not None or not (has_rate or has_packs or self.pair)):
            amount = self._checked(line, total, None if self.has_own_unit else unit, item)
            # The row's other figures only bear the total out, so their own faults are not asked about.
            if self.packs and has_packs:
                amount = amounts.against(log, line, total, amount, self._read(line, self.packs, None, item))
            if self.pair:
                amount = amounts.against(log, line, total, amount, self._difference(line, unit, item, Log()))
            if self.rate and has_rate and isinstance(rate := self._from_rate(line, unit, item, Log()), Measured):
                # 单位用量 does not say for what area, so it serves as a check and never as the amount.
                if rate.unit and self.area and WORDS["by_the_area"].search(self.rate.heading):
                    rate = rate._replace(unit=replace(rate.unit, per=rate.unit.per or self.area.unit))
                amount = amounts.against(log, line, total, amount, amounts.on_area(rate, hectares))
            column, amount = total, amounts.multiplied(log, line, total, amount)
        elif self.packs and has_packs:
            column, amount = self.packs, self._checked(line, self.packs, None, item)
        elif self.pair or self.stocks:
            column = (self.pair or [self.column])[0]
            amount = self._difference(line, unit, item, log) if self.pair else self._from_stocks(line, unit, item)
        else:
            column, amount = self.rate or self.column, self._from_rate(line, unit, item, log)
            if isinstance(amount, Measured) and amount.number and amount.unit and not amount.per:
                path, name = of_sheet(self.table, "columns", column.name, "unit"), amount.unit.name
                options = [option(f"{name}/{area} | {name}/{area}", path, f"{name}/{area}") for area in ("亩", "hm²")]
                log.ask_once(
                    line, column, Doubt.of("unit", _("Is this for each 亩 or each hectare?")), name, *options
                ).of_cell = True
                amount = unknown(line.raw(column))
        if isinstance(amount, Measured) and amount.per and amount.number and self.area:
            amount = amounts.on_area(amount, hectares) or self._ask_area(line, self.area)
        return column, amount

    def _ask_area(self, line: Line, column: Column) -> str:
        area = amounts.measure(self.log, line, column, "area", line.unit_of(column)) if line.raw(column) else None
        return area if isinstance(area, str) else self.log.ask(line, column, _NO_AREA)

    def _item(self, line: Line) -> Item:
        if self.table.shape != METER or line.text("item"):
            return labels.item_of(self.context, line, self.log, self.category)
        words = " ".join((*(column.heading for column in self.table.columns), self.table.notes, self.table.sheet.name))
        name = (self.total and self.total.item) or next(iter(vocabulary.found_in("meters", words)), "")
        if not name:
            typed = option("全表的物品是… | The whole table is of…", of_sheet(self.table, "fixed", "item"))
            self.log.ask_once(line, self.column, Doubt.of("blank", _("What does this meter measure?")), "meter", typed)
        return identify(self.context, name)

    def entries(self, days: Mapping[int, Cell]) -> Iterator[Entry]:
        context, first, log = self.context, self.first, self.log
        own = [column for role, column in first.items() if role in _OF_AN_ITEM]
        is_alone = self.table.shape == METER or (first is self.table.first and "use_of" not in first)
        main = [column for column in (self.total, self.rate, self.packs, *self.pair, *self.stocks) if column]
        for line in self.table.lines:
            line = line if first is line.first else line._replace(first=first)
            # A day's work may have used nothing, and a stock card's line may only state the balance.
            if (not is_alone or first.keys() & {"use", "stock", "movement"}) and all(
                line.raw(column) is None for column in (*own, *main, *self.moved)
            ):
                continue
            item, date = self._item(line), days.get(line.row)
            owners = labels.owners_of(context, line, log, item.kind)
            if isinstance(unit := amounts.row_unit(line), Doubt):
                cell = numbers.quantity(line.raw(self.column), self.table.mark)
                if isinstance(cell, Doubt) or (cell.number and cell.unit is None):
                    held = amounts.ask_row_unit(log, line, self.column, unit)
                    yield entry_of(line, self.column, self.places, item, held, owners, date)
                    continue
                unit = None
            moved = [
                column
                for column in self.moved
                if tidy(line.raw(column)).strip("-/") and not (self.stocks and column.role == "received")
            ]
            for column in moved:
                plot = context.plots.get(column.leaf.lower())
                entry = entry_of(
                    line,
                    column,
                    self.places,
                    item,
                    self._checked(line, column, unit, item),
                    (plot.id,) if plot else owners,
                    date,
                )
                if not entry.is_none:
                    yield entry._replace(movement={"received": "receipt", "returned": "return"}.get(column.role, ""))
            if main and not (
                (moved or (line.raw(first.get("stock")) is not None and "received" in first))
                and all(line.raw(column) is None for column in main)
            ):
                column, amount = self._amount(line, unit, item, hectares := line.hectares(self.area))
                yield entry_of(
                    line, column, self.places, item, amount, owners, date, hectares, "issue" * ("received" in first)
                )


def _groups(table: Table) -> list[Mapping[str, Column]]:
    """Items side by side, as in 肥料, 用量, 农药, 用量. Each has the columns from its name up to the next."""
    starts = [column.at for column in table.roles.get("item", ())]
    spans = [table.columns[start:end] for start, end in pairwise([*starts, len(table.columns)])]
    groups = [{column.role: column for column in reversed(span) if column.role in _OF_AN_ITEM} for span in spans]
    shared = {role: column for role, column in table.first.items() if role not in _OF_AN_ITEM}
    if len(groups) > 1 and all({"amount", "rate"} & set(group) for group in groups):
        return [shared | group for group in groups]
    has_amounts = {"amount", "rate", "also", "received", "closing"} & set(table.first) or {"gross", "tare"} <= set(
        table.first
    )
    is_named = table.shape == METER or {"item", "category"} & {
        *table.first,
        *(table.lines[0].given if table.rows else ()),
    }
    return [table.first] if has_amounts and is_named else []


def read(context: Context, table: Table, days: Mapping[int, Cell], log: Log) -> Iterator[Entry]:
    uses = item_columns.find(context, table, log) if table.shape != METER else []
    # In a log of days' work a blank is an item that was not used that day. Among a plant's months it is unknown.
    is_log = context.land and "harvest" not in table.first and {"owner", "item"} & set(table.first)
    for line in table.lines if uses else ():
        hectares, owners = line.hectares(line.first.get("area")), labels.owners_of(context, line, log)
        for use in (use for use in uses if not is_log or line.raw(use.column) is not None):
            entry = use.entry(context, line, log, owners, hectares)._replace(date=days.get(line.row))
            # In a log, a rate is on the area that was treated.
            total = amounts.on_area(entry.amount, hectares) if is_log else None
            yield entry._replace(amount=total, written=total) if total else entry
    for first in _groups(table):
        yield from _Reader(context, table, first, log).entries(days)
