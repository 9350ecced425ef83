"""What a row says of the plot or the orchard itself. Each standard adds its own details."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import ClassVar

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Quantity, dates, folded, numbers, tidy, units
from cfp_xl.ledger.common import Context, Farm, Line, Log, Plot, Table, unknown
from cfp_xl.ledger.common.context import Land
from cfp_xl.ledger.questions import Question
from cfp_xl.ledger.rows.draft import Record, Row, record_of
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.standards.ledger_parts import farm_tables
from cfp_xl.standards.ledger_parts.farms import added_up, read_farms
from cfp_xl.standards.ledger_parts.shares import shares_in
from cfp_xl.study.study import Study


def _pair(id: str, read: Quantity | str | None) -> Row:
    if not isinstance(read, Quantity) or read.unit is None:
        return {id: read.number if isinstance(read, Quantity) else read}
    return dict(zip((id, f"{id}_unit"), read.unit.stated(read.number), strict=True))


def _plots(id: str, study: Study) -> Iterator[Plot]:
    table = next(table for table in study.standard.tables if table.id == id)
    for row in study.rows(table):
        area, unit = row.get("area"), units.unit(as_text(row.get("area_unit")))
        system = table.input_of("system").option(as_text(row["system"])) if "system" in row else None
        hectares = area * unit.base if isinstance(area, float) and unit else None
        yield Plot(as_text(row.get("id")).strip(), hectares, tidy(row.get("crop")), system.id if system else "")


class LandReader:
    # The roles of the columns that it reads.
    ROLES: ClassVar[tuple[str, ...]] = ()

    def __init__(self, context: Context, table: Table, log: Log) -> None:
        self.context, self.table, self.first, self.log = context, table, table.first, log
        own = next(own for own in context.study.standard.tables if own.id == context.land)
        self.id, self.inputs = own.id, {column.id: column for column in own.inputs}
        self.defaults, given = context.map.defaults.get(own.id, {}), (self.inputs.keys() & self.first) - {"note"}
        self.places: dict[str, Column | None] = {id: self.first[id] for id in self.inputs if id in given}

    @classmethod
    def land(cls, id: str, link: str, highest_yield: Callable[[Study], float]) -> Land:
        """For the study's table `id`. `highest_yield` is in kg/hm²."""
        return Land(
            id,
            link,
            cls.ROLES,
            partial(_plots, id),
            farm_tables.of,
            lambda context, table, left_out, log: read_farms(context, table, left_out, log, highest_yield),
            lambda context, table, farms, log: cls(context, table, log).records(farms),
            shares_in,
        )

    def details(self, farm: Farm, cells: Row) -> Iterator[Record]:
        """Add to `cells`, and give any rows of other tables."""
        raise NotImplementedError

    def records(self, farms: Sequence[Farm]) -> Iterator[Record]:
        places, farms = {**self.places, **farms[0].places}, added_up(farms, self.table.answer("repeated ids"))
        # A sheet of amounts alone adds nothing to the plots' own table.
        for farm in farms if any(column for id, column in places.items() if id != "id") else ():
            cells: Row = {"id": farm.id, **_pair("area", farm.area), "note": farm.line.note}
            cells |= _pair("harvest", farm.harvest)
            cells |= {"data_type": "ledger", "harvest_date": self._harvest_date(farm.line)}
            yield from self.details(farm, cells)
            yield record_of(self.context, self.id, cells, farm.line, places["id"], places)

    def _harvest_date(self, line: Line) -> Cell:
        days = dates.readings(raw := line.label(line.first.get("harvest_date")))
        return (not isinstance(days, Question) and days[0].within(self.table.year or self.context.year)) or tidy(raw)

    def choice(self, line: Line, id: str, column: Column | None) -> Cell:
        text, options = tidy(line.label(column)) or line.given.get(id, ""), self.inputs[id].options
        spelled = (choice for choice in options if choice.id == vocabulary.classify("choices", text))
        if found := self.inputs[id].option(text) or next(spelled, None):
            return found.id
        if column is None:
            return text or None
        labels = {choice.id: choice.label for choice in options}
        chinese, english = zip(*((label.zh, label.en) for label in labels.values()), strict=True)
        listed = Text("、".join(chinese), ", ".join(english))
        question = "unknown_choice" if text else "blank_choice"
        self.log.say(question, line, column, listed=listed, choices=labels, text=folded(line.label(column)))
        return unknown(line.label(column))

    def share(self, line: Line, column: Column) -> float | str:
        if vocabulary.patterns("row")["all"].fullmatch(text := tidy(line.raw(column))):
            return 1.0
        if isinstance(read := line.read(column), Question):
            return self.log.ask(read, line, column)
        if not 0 <= read.number <= 100 or read.measure not in (None, units.SHARE):
            return self.log.ask("not_a_quantity", line, column)
        if "%" in text or not 0 < read.number <= 1:
            return units.rounded(read.number / 100)
        if column.unit is None and column not in self._percentages:
            return read.number
        both = {"number": f"{read.number:g}", "percent": f"{read.number * 100:g}"}
        return self.log.ask("percent_or_fraction", line, column, **both, choices=[f"{own}%" for own in both.values()])

    @cached_property
    def _percentages(self) -> set[Column]:
        """The columns with a bare number above 1."""
        table = self.table
        return {own for own in table.columns for raw in table.texts(own) if (numbers.bare(raw, table.mark) or 0) > 1}
