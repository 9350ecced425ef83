"""An entry on its way into a row of a study."""

import datetime as dt
from dataclasses import dataclass

from cfp_xl.ledger.cells import Column, shown, tidy
from cfp_xl.ledger.cells.units import PACK
from cfp_xl.ledger.checks.item_names import proposals
from cfp_xl.ledger.common import NO_VALUE, Context, Entry, Line, Log, Places, amounts, unknown
from cfp_xl.ledger.common.notices import MARK
from cfp_xl.ledger.mapping import MONTHS
from cfp_xl.ledger.questions import REASONS, Question
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text

Row = dict[str, Cell]


@dataclass(slots=True)
class Record:
    """A row for the study. `places` has the ledger's column for each of its cells, and `at` is the main one."""

    table: str
    cells: Row
    line: Line
    at: int
    places: Places


def record_of(context: Context, table: str, cells: Row, line: Line, at: Column | None, places: Places) -> Record:
    known = context.tables[table]
    given = {id: cell for id, cell in cells.items() if (cell or cell == 0) and id in known}
    return Record(table, {**context.map.defaults.get(table, {}), **given}, line, at.at if at else 0, places)


class Draft:
    """What a standard's scheme is handed. It may query the entry, hold it or leave it out, and adds its `records`."""

    def __init__(self, context: Context, entry: Entry, owner: Cell, log: Log, remembered: dict[object, Row]) -> None:
        """`remembered` is shared by all the drafts of an import."""
        self.context, self.entry, self.owner, self.log = context, entry, owner, log
        self.line, self.item, self.places, self.name = entry.line, entry.item, entry.places, entry.item.study_name
        self.records: list[Record] = []
        self.remembered = remembered

    @property
    def measure(self) -> str | None:
        return unit.measure if (unit := self.entry.unit) else None

    @property
    def words(self) -> str:
        """Whatever else the row or the heading says about it."""
        cells = map(self.line.label, self.line.table.of_role("use", "department", "machine", "note"))
        return " ".join((self.entry.column.heading, *map(tidy, cells), self.line.text("use"), self.line.text("note")))

    def preset(self, table: str) -> set[str]:
        """The columns that the mapping fills, which therefore need no query."""
        return {*self.context.map.defaults.get(table, ()), *self.item.mapped.cells}

    def say(self, question: Question | str, id: str = "name", /, **values: object) -> None:
        """About the item, at the ledger's cell for one of the study's columns."""
        self.log.say(question, self.line, self.places.get(id) or self.places["name"], **self.item.fields, **values)

    def hold(self) -> None:
        self.entry = self.entry.held()

    def must_measure(self, *measures: str) -> None:
        if self.entry.number and (unit := self.entry.unit) and unit.measure not in measures:
            amounts.ask_misfit(self.log, self.line, self.places.get("unit") or self.entry.column, unit, self.item)
            self.hold()

    def ask_kind(self) -> str:
        """Query an item that is not known, and give what stands for its kind."""
        if self.item.name:
            self.say("unknown_item", **proposals(self.context, self.item.name))
        return unknown(self.item.category or self.item.name) if self.item.name else MARK

    def leave_out(self, question: Question | str = "outside_boundary", reason: Text = REASONS["outside"]) -> None:
        self.say(question)
        self.entry = self.entry.left_out(reason)

    def _amount(self) -> tuple[Cell, str | None]:
        if isinstance(amount := self.entry.amount, str):
            unit = amounts.row_unit(self.line) if self.line.table.shape == MONTHS else None
            return amount, unit.name if unit and unit.times == 1 and unit.measure != PACK and not unit.per else None
        unit = amount.unit if amount.measure != PACK else None
        return unit.stated(abs(amount.number)) if unit else (amount.number, None)

    def add(self, table: str, **cells: Cell) -> None:
        entry, columns, (amount, unit) = self.entry, self.context.tables[table], self._amount()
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
