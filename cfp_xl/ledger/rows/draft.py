"""An entry on its way into a row of a study."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass

from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, shown
from cfp_xl.ledger.cells.units import PACK, Unit
from cfp_xl.ledger.checks.item_names import OUTSIDE, item_options
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts
from cfp_xl.ledger.entries.entry import Entry, Places
from cfp_xl.ledger.mapping import MONTHS
from cfp_xl.ledger.notices import MARK, NO_VALUE, WARNING, Log, Notice, Option, action_options, option, unknown
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.table import Line
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, as_text


@dataclass(slots=True)
class Record:
    """A row for the study. `places` has the ledger's column for each of its cells, and `at` is the main one."""

    table: str
    cells: dict[str, Cell]
    line: Line
    at: int
    places: Places


def record_of(
    context: Context, table: str, cells: dict[str, Cell], line: Line, at: Column | None, places: Places
) -> Record:
    known = context.tables[table]
    given = {id: cell for id, cell in cells.items() if (cell or cell == 0) and id in known}
    return Record(table, {**context.map.defaults.get(table, {}), **given}, line, at.at if at else 0, places)


class Draft:
    """What a standard's scheme is handed. It may query the entry, hold it or leave it out, and adds its `records`."""

    def __init__(
        self, context: Context, entry: Entry, owner: Cell, log: Log, remembered: dict[object, dict[str, Cell]]
    ) -> None:
        self.context, self.entry, self.owner, self.log = context, entry, owner, log
        self.line, self.item, self.places, self.name = entry.line, entry.item, entry.places, entry.item.study_name
        # `remembered` is shared by all the drafts of an import.
        self.records, self.remembered = list[Record](), remembered

    @property
    def measure(self) -> str | None:
        amount = self.entry.amount
        return amount.unit.measure if isinstance(amount, Measured) and amount.unit else None

    @property
    def words(self) -> str:
        """Whatever else the row or the heading says about it."""
        line = self.line
        return " ".join((self.entry.column.heading, *map(line.text, ("use", "department", "machine", "note"))))

    def preset(self, table: str) -> set[str]:
        """The columns that the mapping fills, which therefore need no query."""
        return {*self.context.map.defaults.get(table, ()), *self.item.mapped.cells}

    def warn(self, id: str, code: str, message: Text, /, **values: object) -> None:
        self.log.warn(self.line, self.places.get(id), code, message, **values)

    def ask(self, id: str, doubt: Doubt, *options: Option) -> Notice:
        """Once for the item, at the ledger's cell for one of the study's columns."""
        column, leaving = self.places.get(id) or self.places["name"], action_options(self.item.path("action"))[-1]
        options = options if leaving in options else (*options, leaving)
        return self.log.ask_once(self.line, column, doubt, (*self.item[:2], doubt.text), *options)

    def setting(self, label: str | Text, column: str, value: str) -> Option:
        """An answer that gives a column of the item's rows its value."""
        return option(label, self.item.path("cells", column), value)

    def hold(self) -> None:
        self.entry = self.entry.held()

    def must_measure(self, *measures: str) -> None:
        amount = self.entry.amount
        if isinstance(amount, Measured) and amount.number and amount.unit and amount.unit.measure not in measures:
            amounts.ask_misfit(
                self.log, self.line, self.places.get("unit") or self.entry.column, amount.unit, self.item
            )
            self.hold()

    def ask_kind(self) -> str:
        """Query an item that is not known, and give what stands for its kind."""
        if not self.item.name:
            return MARK
        message = _("It is not known what “{name}” is. Choose one, and add the content of a fertiliser or a pesticide.")
        notice = self.ask("name", Doubt.of("unknown_item", message, name=self.item.name))
        if len(notice.options) == 1:
            notice.options = item_options(self.context, self.item)
            notice.typed = option("是此物品… | This is the item…", self.item.path("name"))
        return unknown(self.item.category or self.item.name)

    def leave_out(self, message: Text | None = None, reason: Text = OUTSIDE) -> None:
        message = message or _(
            "“{name}” is outside this standard's boundary, and is not imported.", name=self.item.name
        )
        self.log.ask_once(self.line, self.places["name"], Doubt("left_out", message), self.item.name, level=WARNING)
        self.entry = self.entry.left_out(reason)

    def add(self, table: str, **cells: Cell) -> None:
        entry, columns = self.entry, self.context.tables[table]
        amount: Cell
        if isinstance(entry.amount, str):
            stated = amounts.row_unit(self.line) if entry.line.table.shape == MONTHS else None
            amount, unit = (
                entry.amount,
                stated.name
                if isinstance(stated, Unit) and stated.times == 1 and stated.measure != PACK and not stated.per
                else None,
            )
        else:
            number, found = entry.amount
            amount, unit = found.stated(abs(number)) if found and found.measure != PACK else (number, None)
        note = as_text(cells.pop("note", self.line.note))
        if entry.date is NO_VALUE and "date" not in columns and not isinstance(amount, str):
            amount = unknown(f"{shown(amount)} {unit or ''}")
        # In a table without dates, only the note tells two months' equal rows apart.
        day = str(entry.date) if isinstance(entry.date, dt.date) and "date" not in columns else ""
        row = {"data_type": "ledger", self.context.link: self.owner, "date": entry.date, "amount": amount, "unit": unit}
        row |= {"note": "; ".join(filter(None, (day, note, entry.remark))), "method": self.line.text("method")}
        row |= {"sku": self.line.text("sku"), **cells}
        for id, cell in self.item.mapped.cells.items():
            row[id] = cell if id == "data_type" or row.get(id) in (None, "") else row[id]
        self.records.append(record_of(self.context, table, row, self.line, entry.column, self.places))
