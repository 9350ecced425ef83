"""One import's rows and findings, and a ledger's row as it is being read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from cfp_xl.ledger import items, numbers, units
from cfp_xl.ledger.block import NOTE, PART, TOTAL, Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.mapping import Map
from cfp_xl.ledger.roles import IGNORE, UNKNOWN
from cfp_xl.ledger.sheet import CACHED, Doubt, Raw, pattern, shown, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.library.tables import FactorData
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, CellError, as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study

# Starts what stands in a study for a value that was queried. No column can read it, so the study stays incomplete.
MARK = "?"
# The same for a date or a name, where any text would pass.
NO_VALUE = CellError("#N/A")
_DITTO = pattern(r'[〃々"”“〞↑]+|\'\'|′′|同[上前日]?。?|ditto|do\.|-do-|ibid\.?|same(?: as above)?|as above')
_MEASURES = {"area": ("area",), "electricity": ("electricity",), "fuel": ("volume", "mass"), "gas": ("gas",)}
_NO_UNIT = Doubt.of("unit", _("There is no unit. What is it?"))
# An area or a trunk, for which 0 is no answer.
_NEVER_NONE = (("area",), (units.LENGTH,))
_NEEDED = Doubt.of("blank", _("This is blank. Fill in what was measured."))
_STRUCK = Doubt.of(
    "struck",
    _("This is struck through. What is the right figure? Enter 0 for none."),
)
_METRIC_TON = _("A ton is taken as a metric tonne, 1,000 kg.")
_FILLED_DOWN = _("This label is blank, and is taken from the row above.")


class Measured(NamedTuple):
    number: float
    unit: Unit | None

    @property
    def base(self) -> float:
        return self.number * (self.unit.base if self.unit else 1)


@lru_cache(CACHED)
def _is_ditto(raw: Raw) -> bool:
    return isinstance(raw, str) and len(raw) < 16 and _DITTO.fullmatch(tidy(raw)) is not None


@lru_cache(CACHED)
def _says(raw: Raw, words: str) -> bool:
    return isinstance(raw, str) and pattern(words).search(tidy(raw)) is not None


def unknown(raw: Raw) -> str:
    return f"{MARK} {tidy(raw)[:60]}".rstrip()


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, CellError) or (isinstance(cell, str) and cell.partition(" ")[0] == MARK)


@dataclass(frozen=True)
class Query:
    """A finding in a ledger, with what its keeper needs to find the row. A heading has no `role`."""

    finding: Finding
    order: tuple[int, int, int]
    about: str
    role: str = ""


@dataclass(slots=True)
class Record:
    """A row for the study. `places` has the ledger's column for each of its cells, and `at` is the main one."""

    table: str
    cells: dict[str, Cell]
    block: Block
    row: int
    at: int
    places: Mapping[str, Column | None]


@dataclass(eq=False)
class Job:
    study: Study
    file: str
    map: Map
    blocks: list[Block] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    found: dict[tuple[str | None, str], Query] = field(default_factory=dict)
    # Queries that belong to no row.
    loose: list[str] = field(default_factory=list)
    unknown_items: dict[str, None] = field(default_factory=dict)
    needs_map: bool = False
    # Each plot's or orchard's id by its key, and its hm² where known.
    ids: dict[str, str] = field(default_factory=dict)
    areas: dict[str, float] = field(default_factory=dict)
    _said: set[tuple[Block, Text]] = field(default_factory=set)

    def __post_init__(self) -> None:
        for row in self.rows(self.land) if self.land else ():
            id = self.own_id(as_text(row.get("id")).strip())
            if isinstance(area := row.get("area"), float) and (unit := units.unit(as_text(row.get("area_unit")))):
                self.areas[id] = area * unit.base

    @cached_property
    def land(self) -> str | None:
        return next((published.key.table.id for published in self.study.standard.outline.rows), None)

    @cached_property
    def link(self) -> str:
        """The column by which a row names its plot or orchard."""
        return (self.land or "").removesuffix("s")

    @cached_property
    def tables(self) -> dict[str, frozenset[str]]:
        return {table.id: frozenset(column.id for column in table.inputs) for table in self.study.standard.tables}

    @cached_property
    def year(self) -> int | None:
        return int(year) if isinstance(year := self.study.value(self.study.standard.common.year), float) else None

    @cached_property
    def own_factors(self) -> dict[str, dict[str, Cell]]:
        return {keys.NAME(tidy(as_text(row.get("name")))): row for row in self.rows("own_factors")}

    @property
    def queries(self) -> list[Query]:
        return [one for one in self.found.values() if one.finding.level >= Level.ERROR]

    def rows(self, id: str) -> list[dict[str, Cell]]:
        return self.study.rows(next(table for table in self.study.standard.tables if table.id == id))

    def factors(self, table: FactorTable) -> FactorData:
        return self.study.factors.tables[table]

    def own_id(self, id: str) -> str:
        """The spelling that the study or the ledger used first."""
        return self.ids.setdefault(tidy(id).lower(), id)

    def say(self, level: Level, block: Block, row: int, at: int, code: str, text: Text) -> None:
        sheet, cell = block.sheet, block.sheet.address(row, at)
        if (cell, code) not in self.found or self.found[cell, code].finding.level < level:
            heading = block.columns[at].heading if at < len(block.columns) else ""
            label = Text(heading, heading) if heading and row >= block.top + block.depth else None
            finding = Finding(level, code, None, None, None, cell, text, shown(sheet.at(row, at)) or None, label)
            names = (block.first.get(role) for role in ("date", "owner", "item", "unit"))
            about = " ".join(filter(None, (tidy(sheet.at(row, one.at)) for one in names if one and label)))
            role = block.columns[at].role if label else ""
            self.found[cell, code] = Query(finding, (self.blocks.index(block), row, at), about, role)

    def warn_once(self, block: Block, column: Column | None, code: str, text: Text) -> None:
        """About a whole column, at its heading."""
        if (block, text) not in self._said:
            self._said.add((block, text))
            at = column.at if column else 0
            self.say(Level.WARNING, block, block.heading_cell(at), at, code, text)

    def ask_loosely(self, block: Block, row: int, at: int, doubt: Doubt) -> None:
        self.say(Level.ERROR, block, row, at, doubt.code, doubt.text)
        self.loose.append(self.loose_entry(block.sheet.address(row, at)))

    def skip_column(self, block: Block, column: Column, why: Text | Doubt) -> None:
        """With a warning, or with a doubt that holds the study back until the mapping file settles it."""
        row = block.heading_cell(column.at)
        block.uncounted[column.at] = UNKNOWN if isinstance(why, Doubt) else IGNORE
        if isinstance(why, Doubt):
            self.needs_map = True
            self.ask_loosely(block, row, column.at, why)
        else:
            self.say(Level.WARNING, block, row, column.at, "left_out", why)

    def loose_entry(self, cell: str | None) -> str:
        return f"{MARK} {self.file}: {cell}"

    def remark(self, code: str, message: str | Text, cell: str | None = None, **values: object) -> None:
        text = Text.of(message, **values)
        finding = Finding(Level.WARNING, code, None, None, None, cell, text)
        self.found[cell, f"{code} {text.en}"] = Query(finding, (len(self.blocks), 0, 0), "")


class Line:
    """The row that is being read. It remembers the labels above it, and the title of its section."""

    def __init__(self, job: Job, block: Block, first: Mapping[str, Column] | None = None) -> None:
        self.job, self.block, self.row, self.section = job, block, block.top, ""
        self.first = block.first if first is None else first
        self._cells: list[Raw] = []
        self._above: dict[int, Raw] = {}
        self._fixed = {role: tidy(text) for role, text in block.fixed.items()}

    def __iter__(self) -> Iterator[Line]:
        block, width = self.block, len(self.block.columns)
        breaks = sorted(block.breaks, reverse=True)
        for self.row in block.rows:
            while breaks and breaks[-1] < self.row:
                kind = block.breaks[breaks.pop()]
                self._above = self._above if kind in (PART, NOTE) else {}
                self.section = self.section if kind in (PART, NOTE, TOTAL) else kind
            cells = block.sheet.rows[self.row]
            self._cells = cells if len(cells) >= width else cells + [None] * (width - len(cells))
            if self.row not in block.other_years:
                yield self
                continue
            for column in block.columns:
                self.label(column, fills=True)

    def raw(self, column: Column | None) -> Raw:
        return None if column is None else self._cells[column.at]

    def label(self, column: Column | None, *, fills: bool = False) -> Raw:
        """Through merges and ditto marks. With `fills`, a blank is the label above."""
        if column is None:
            return None
        raw = self._cells[column.at]
        if raw is None and (merge := self.block.merged.get((self.row, column.at))):
            raw = self.block.sheet.at(merge.top, merge.left) if merge.left == column.at else None
        elif (raw is None and fills) or _is_ditto(raw):
            raw = self._above.get(column.at)
        self._above[column.at] = raw
        return raw

    def filled(self, column: Column | None) -> Raw:
        """A label that fills down, with a warning where nothing says that it should."""
        raw = self.label(column, fills=True)
        if raw is not None and column and self.raw(column) is None and (self.row, column.at) not in self.block.merged:
            self.warn(column, "filled_down", _FILLED_DOWN)
        return raw

    def text(self, role: str, *, fills: bool = False) -> str:
        text = tidy(self.label(column, fills=fills)) if (column := self.first.get(role)) else ""
        return text or self._fixed.get(role, "")

    def saying(self, words: str) -> Column | None:
        """The row's note, status or the like that matches a pattern."""
        return next((one for one in self.block.remarks if _says(self.label(one), words)), None)

    def as_typed(self, *roles: str) -> str:
        """Free text, for a note."""
        said = [shown(self.label(self.first.get(role))).strip() or self._fixed.get(role) for role in roles]
        return "; ".join(filter(None, said))

    def warn(self, column: Column | None, code: str, message: str | Text, **values: object) -> None:
        self.job.say(Level.WARNING, self.block, self.row, self._at(column), code, Text.of(message, **values))

    def ask(self, column: Column | None, doubt: Doubt) -> str:
        """Query a cell, and give what stands for it in the study."""
        self.job.say(Level.ERROR, self.block, self.row, self._at(column), doubt.code, doubt.text)
        return unknown(self.raw(column))

    def _at(self, column: Column | None) -> int:
        named = column or self.first.get("item") or self.first.get("owner")
        return named.at if named else 0

    def read(self, column: Column, unit: Unit | None = None) -> Measured | Doubt:
        """A unit in the cell beats `unit`, which beats the heading's. A heading's “per area” holds for both."""
        read = numbers.quantity(self._cells[column.at], self.block.mark)
        if self.block.sheet.struck and (self.row, column.at) in self.block.sheet.struck:
            return _STRUCK
        if isinstance(read, Doubt):
            return read
        found = read.unit or unit or column.unit
        if read.wan and found and (found.name.startswith("万") or found.times != 1):
            message = _("Both the cell and its unit carry a multiplier. Write out the number and its unit.")
            return Doubt.of("unit", message)
        if found and found.per is None and (per := column.per) and found.measure != "area":
            found = replace(found, per=per)
        if found and found.is_ton:
            self.job.warn_once(self.block, column, "unit", _METRIC_TON)
        return Measured(read.number, found)

    def unit_of(self, column: Column) -> Unit | None:
        """That of a column of units just to the right, or else the sheet's where the heading has none."""
        beside = self.block.columns[column.at + 1 : column.at + 2]
        if beside and beside[0].role == "unit" and "item" not in self.first:
            return units.unit(tidy(self.label(beside[0])))
        if column.unit or column.odd_unit:
            return None
        kind = items.kind_by_name(column.item) if column.item else column.role
        return self.block.unit(*_MEASURES.get(kind or "", ("mass",)))

    def hectares(self, column: Column | None) -> float | None:
        read = self.read(column, self.unit_of(column)) if column else None
        if isinstance(read, Measured) and read.unit and read.unit.measure == "area" and read.number > 0:
            return read.base
        return None

    def measure(self, column: Column, *measures: str, unit: Unit | None = None) -> Measured | str:
        """A quantity of 0 or more, with a unit unless it is 0. Otherwise the cell is queried."""
        return self.checked(column, self.read(column, unit), *measures)

    def checked(self, column: Column, read: Measured | Doubt, *measures: str) -> Measured | str:
        if isinstance(read, Doubt):
            return self.ask(column, _NEEDED if read is numbers.BLANK and measures in _NEVER_NONE else read)
        if read.number < 0:
            message = _("This is negative. If it is a return or a correction, take it off the row that it belongs to.")
            return self.ask(column, Doubt.of("negative", message))
        if read.number and read.unit is None:
            self.job.say(Level.ERROR, self.block, *self.unit_cell(column), _NO_UNIT.code, _NO_UNIT.text)
            self.job.needs_map |= "unit" not in self.first
            return unknown(self.raw(column))
        if (
            read.number
            and read.unit
            and (read.unit.measure == units.PACK or (measures and read.unit.measure not in measures))
        ):
            return self.ask(column, misfit(read.unit))
        return read

    def unit_cell(self, column: Column) -> tuple[int, int]:
        own = self.first.get("unit")
        return (self.row, own.at) if own else (self.block.heading_cell(column.at), column.at)

    def add(
        self, table: str, cells: Mapping[str, Cell], at: Column | None, places: Mapping[str, Column | None]
    ) -> None:
        known = self.job.tables[table]
        given: dict[str, Cell] = {id: cell for id, cell in cells.items() if (cell or cell == 0) and id in known}
        self.job.records.append(Record(table, given, self.block, self.row, self._at(at), places))


def misfit(unit: Unit) -> Doubt:
    if unit.measure == units.PACK:
        message = _("“{unit}” is no unit of measure. How many kg or litres does this amount come to? Give the unit.")
    else:
        message = _("The unit {unit} does not fit this item. Check it, or convert the amount.")
    return Doubt.of("unit", message, unit=unit.name)
