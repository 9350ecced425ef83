"""An amount of an item, which is what every shape of ledger comes down to."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field

from cfp_xl.ledger import items
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Job, Line, Measured, misfit, unknown
from cfp_xl.ledger.mapping import Item
from cfp_xl.ledger.sheet import Doubt, Raw, shown
from cfp_xl.ledger.units import PACK, Unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text

_NO_ITEM = Item()


@dataclass(slots=True)
class Entry:
    """`amount` is text where it has been queried. `places` has the ledger's column for each of the study's."""

    line: Line
    places: Mapping[str, Column | None]
    name: str
    amount: Measured | str
    category: str = ""
    owner: Cell = None
    date: Cell = None
    content: Raw = None
    nutrients: Mapping[str, Column] = field(default_factory=dict)
    # Whatever else the row or the heading says about it.
    words: str = ""
    note: str = ""
    # The unit that the answer to a queried amount will be in, where that is known.
    unit: Unit | None = None
    job: Job = field(init=False)
    mapped: Item = field(init=False)

    def __post_init__(self) -> None:
        self.job = self.line.job
        self.rename(self.name)

    def rename(self, name: str) -> None:
        self.name, self.mapped = name, self.job.map.items.get(name.lower(), _NO_ITEM)

    @property
    def kind(self) -> str | None:
        return self.mapped.kind or items.kind_of(self.mapped.name or self.name, self.category)

    @property
    def heading(self) -> str:
        return column.heading if (column := self.places.get("amount")) else ""

    @property
    def is_none(self) -> bool:
        return isinstance(self.amount, Measured) and self.amount.number == 0

    @property
    def measure(self) -> str | None:
        return self.amount.unit.measure if isinstance(self.amount, Measured) and self.amount.unit else None

    def preset(self, table: str) -> set[str]:
        """The columns that the mapping fills, which therefore need no query."""
        return {*self.job.map.defaults.get(table, ()), *self.mapped.cells}

    def own_factor(self, name: str) -> str | None:
        found = self.job.own_factors.get(keys.NAME(name)) if self.job.own_factors else None
        return None if found is None else as_text(found["name"])

    def study_name(self) -> str:
        """The mapping's name, an own factor's, the library's, or else the ledger's."""
        name = self.mapped.name or self.name
        if own := self.own_factor(name):
            return own
        stem, listed = items.stem(name), items.listed(name)
        return self.own_factor(stem) or (listed[0] if listed else items.unbooked(name))

    def ask(self, id: str, code: str, message: str | Text, **values: object) -> str:
        return self.line.ask(self.places.get(id), Doubt.of(code, message, **values))

    def hold(self) -> None:
        """Keep the amount out of the result until a query about its row is answered."""
        if isinstance(self.amount, Measured):
            number, unit = self.amount
            self.amount = unknown(f"{unit.stated(number)[0]:.15g} {unit.stated(number)[1]}" if unit else number)

    def must_measure(self, *measures: str) -> None:
        if (
            isinstance(self.amount, Measured)
            and self.amount.number
            and self.amount.unit
            and self.measure not in measures
        ):
            self.line.ask(self.places.get("unit") or self.places.get("amount"), misfit(self.amount.unit))
            self.hold()

    def ask_kind(self) -> str:
        self.job.unknown_items[self.name] = None
        self.job.needs_map = True
        message = _(
            "It is not known what kind of thing “{name}” is. "
            "Give its category, or its kind under items in the mapping file."
        )
        self.ask("name", "unknown_item", message, name=self.name)
        return unknown(self.category or self.name)

    def leave_out(self) -> None:
        message = _("“{name}” is outside this standard's boundary, and is not imported.")
        if (column := self.places.get("name")) and column.role == "use_of":
            self.job.warn_once(self.line.block, column, "left_out", Text.of(message, name=self.name))
        else:
            self.line.warn(column, "left_out", message, name=self.name)

    def add(self, table: str, **cells: Cell) -> None:
        amount: Cell
        if isinstance(self.amount, str):
            amount, unit = (
                self.amount,
                self.unit.stated(1)[1]
                if self.unit and self.unit.stated(1)[0] == 1 and self.unit.measure != PACK
                else None,
            )
        else:
            number, found = self.amount
            amount, unit = found.stated(number) if found and found.measure != PACK else (number, None)
        common = {
            self.job.link: self.owner,
            "date": self.date,
            "amount": amount,
            "unit": unit,
            "note": self.note,
            "method": self.line.text("method"),
        }
        if self.date is NO_VALUE and "date" not in self.job.tables[table]:
            common["amount"] = amount if isinstance(amount, str) else unknown(f"{shown(amount)} {unit or ''}")
        # In a table without dates, only this tells two months' equal rows apart.
        if isinstance(self.date, dt.date) and "date" not in self.job.tables[table]:
            cells["note"] = "; ".join(filter(None, (str(self.date), as_text(cells.get("note", self.note)))))
        row = {"data_type": "ledger", **common, **cells}
        row |= {id: cell for id, cell in self.mapped.cells.items() if id == "data_type" or row.get(id) in (None, "")}
        self.line.add(table, row, self.places.get("amount"), self.places)
