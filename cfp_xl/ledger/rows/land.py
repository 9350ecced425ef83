"""What a row says of the plot or the orchard itself. Each standard adds its own details."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import ClassVar

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import dates, numbers, units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, Percent, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.farms import Farm
from cfp_xl.ledger.notices import CELLS, Log, option
from cfp_xl.ledger.rows.draft import Record, record_of
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell


def _pair(id: str, read: Measured | str | None) -> dict[str, Cell]:
    if not isinstance(read, Measured) or read.unit is None:
        return {id: read.number if isinstance(read, Measured) else read}
    return dict(zip((id, f"{id}_unit"), read.unit.stated(read.number), strict=True))


class LandReader:
    # The roles of the columns that it reads.
    ROLES: ClassVar[tuple[str, ...]] = ()

    def __init__(self, context: Context, table: Table, log: Log) -> None:
        self.context, self.table, self.first, self.log = context, table, table.first, log
        own = next(own for own in context.study.standard.tables if own.id == context.land)
        self.id, self.inputs, self.defaults = (
            own.id,
            {column.id: column for column in own.inputs},
            context.map.defaults.get(own.id, {}),
        )
        self.places: dict[str, Column | None] = {
            id: self.first[id] for id in self.inputs if id in self.first and id != "note"
        }

    def details(self, farm: Farm, cells: dict[str, Cell]) -> Iterator[Record]:
        """Add to `cells`, and give any rows of other tables."""
        raise NotImplementedError

    def records(self, farms: Sequence[Farm]) -> Iterator[Record]:
        places = {**self.places, **farms[0].places}
        # A sheet of amounts alone adds nothing to the plots' own table.
        for farm in farms if any(column for id, column in places.items() if id != "id") else ():
            cells: dict[str, Cell] = {"id": farm.id, **_pair("area", farm.area), "note": farm.line.note}
            cells |= {
                **_pair("harvest", farm.harvest),
                "data_type": "ledger",
                "harvest_date": self._harvest_date(farm.line),
            }
            yield from self.details(farm, cells)
            yield record_of(self.context, self.id, cells, farm.line, places["id"], places)

    def _harvest_date(self, line: Line) -> Cell:
        if (raw := line.label(line.first.get("harvest_date"))) is None:
            return None
        days, year = dates.readings(raw), self.table.year or self.context.year
        return tidy(raw) if isinstance(days, Doubt) or not year or days[0][1:] == (2, 29) else days[0].within(year)

    def choice(self, line: Line, id: str, column: Column | None) -> Cell:
        text, options = tidy(line.label(column)) or line.given.get(id, ""), self.inputs[id].options
        spelled = (choice for choice in options if choice.id == vocabulary.classify("choices", text))
        if found := self.inputs[id].option(text) or next(spelled, None):
            return found.id
        if column is None:
            return text or None
        listed = Text(
            "、".join(choice.label.zh for choice in options), ", ".join(choice.label.en for choice in options)
        )
        doubt = Doubt.of("unknown_choice", _("Choose from: {listed}."), listed=listed)
        if text:
            return self.log.ask_text(line, column, doubt, {choice.id: choice.label for choice in options})
        path = CELLS, self.table.sheet.address(line.row, column.at)
        return self.log.ask(line, column, doubt, *(option(choice.label, path, choice.id) for choice in options))

    def share(self, line: Line, column: Column) -> float | str:
        if vocabulary.patterns("row")["all"].fullmatch(tidy(raw := line.raw(column))):
            return 1.0
        if isinstance(read := line.read(column), Doubt):
            return self.log.ask(line, column, read)
        if not 0 <= read.number <= 100 or (read.unit and read.unit.measure != units.SHARE):
            return self.log.ask(line, column, numbers.NOT_A_QUANTITY)
        if isinstance(raw, Percent) or "%" in tidy(raw) or read.number > 1 or read.number == 0:
            return units.rounded(read.number / 100)
        if column.unit is None and column not in self._percentages:
            return read.number
        both, path = (
            (f"{read.number:g}", f"{read.number * 100:g}"),
            (CELLS, self.table.sheet.address(line.row, column.at)),
        )
        doubt = Doubt.of("percent", _("Is this {number}% or {percent}%?"), number=both[0], percent=both[1])
        return self.log.ask(
            line, column, doubt, *(option(Text(f"{text}%", f"{text}%"), path, f"{text}%") for text in both)
        )

    @cached_property
    def _percentages(self) -> set[Column]:
        """The columns with a bare number above 1."""
        reads = (
            (column, numbers.quantity(raw, self.table.mark))
            for column in self.table.columns
            for raw in self.table.texts(column)
        )
        return {column for column, read in reads if not isinstance(read, Doubt) and not read.unit and read.number > 1}
