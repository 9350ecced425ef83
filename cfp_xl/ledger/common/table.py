"""One table of a ledger: its columns, its rows, and what stands above and below it."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from cfp_xl.io.limits import MOST_LEDGER_CELLS
from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Quantity, Raw, Unit, dates, folded, items, numbers, shown, tidy, units
from cfp_xl.ledger.cells.headings import IGNORE, NUMBERS, UNKNOWN
from cfp_xl.ledger.common.sheet import Merge, Sheet
from cfp_xl.ledger.mapping import FARMS, READ_AS, SheetMap, key
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.model.groups import grouped

TOTAL, PART, NOTE = "total", "part", "note"
TITLE = vocabulary.patterns("title")
_FILLED_DOWN = vocabulary.GROUPS["filled_down"]
# A row that leaves its item or its date to the row above leaves these too.
_FOLLOWS = {"unit": "item", "movement": "date", "status": "date", "department": "date"}
_MEASURES = {"area": ("area",), "electricity": ("electricity",), "fuel": ("volume", "mass"), "gas": ("gas",)}


def stated_in(titles: Iterable[str]) -> dict[str, str]:
    """What titles such as 品名：尿素 give for a role, or that are only an item's name. The nearest is last."""
    found: dict[str, str] = {}
    for title in titles:
        is_item = items.listed(title) or title in vocabulary.SECTIONS["meters"]
        found |= {"item": title} if is_item and title == items.stem(title) else {}
        for role, label in vocabulary.texts("stated").items():
            said = vocabulary.pattern(f"(?<![一-龥a-z])(?:{label}){TITLE['after_a_label'].pattern}").search(title)
            if said and (role != "unit" or units.unit(said[1])):
                found[role] = said[1].partition("(")[0].strip() if role == "owner" else said[1]
    return found


@lru_cache(vocabulary.CACHED)
def _is_ditto(raw: Raw) -> bool:
    return isinstance(raw, str) and len(raw) < 16 and bool(vocabulary.patterns("row")["ditto"].fullmatch(tidy(raw)))


@dataclass(eq=False)
class Table:
    """`rows` are data. `breaks` has each other row, with its kind or else the words of a section's title."""

    sheet: Sheet
    map: SheetMap
    top: int
    depth: int
    columns: list[Column]
    shape: str | None
    rows: list[int] = field(default_factory=list)
    breaks: dict[int, str] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)
    footers: list[str] = field(default_factory=list)
    # Where seasons stand side by side, the one that this table is cut down to.
    season: str = ""

    @cached_property
    def roles(self) -> dict[str, list[Column]]:
        return grouped(self.columns, lambda column: column.role)

    @cached_property
    def first(self) -> dict[str, Column]:
        """Each role's first column. For the owner, a code beats a name, and a plot its farm or its farmer."""
        found = {role: columns[0] for role, columns in self.roles.items()}
        owners = [*self.roles.get("owner", ()), *(self.roles.get("serial", ()) if self.shape == FARMS else ())]
        if owners:
            worse = vocabulary.patterns("worse_owner").values()
            found["owner"] = min(owners, key=lambda column: [bool(words.search(column.heading)) for words in worse])
        if "date" in found:
            found["date"] = max(self.roles["date"], key=lambda column: column.says("day_of_use"))
        if "amount" in found:
            amount = found["amount"] = max(self.roles["amount"], key=lambda column: column.merit)
            # 基本单位 is the unit of 基本单位数量, and of no other amount, where there is a choice.
            nearest = sorted(self.roles.get("unit", ()), key=lambda column: abs(column.at - amount.at))
            nearest.sort(key=lambda column: (not column.mapped, column.says("base_unit") != amount.says("base_unit")))
            found |= {"unit": nearest[0]} if nearest else {}
        return found

    @property
    def name(self) -> str:
        """That of its sheet in the mapping file."""
        return self.map.name if self.map.name or self.map.columns else self.sheet.name

    @property
    def names(self) -> tuple[str, ...]:
        """Its title and its sheet's name."""
        return *self.titles[:1], self.sheet.name

    def has(self, condition: str) -> bool:
        """Whether its roles meet a condition, as the vocabulary writes them."""
        return vocabulary.holds(condition, self.roles)

    def of_role(self, *roles: str) -> list[Column]:
        return [column for role in roles for column in self.roles.get(role, ())]

    def rows_of(self, kind: str) -> list[int]:
        return [row for row, own in self.breaks.items() if own == kind]

    @property
    def sections(self) -> dict[int, str]:
        return {row: kind for row, kind in self.breaks.items() if kind not in (TOTAL, PART, NOTE)}

    @property
    def closing_lines(self) -> list[str]:
        return [text for row, text in self.sections.items() if not self.rows or row > self.rows[-1]]

    def line(self, row: int) -> Line:
        """Any row, as it stands."""
        cells = self.sheet.rows[row] + [None] * len(self.columns)
        return Line(self, row, cells, cells, "", {}, self.first)

    @cached_property
    def used(self) -> list[int]:
        return [column.at for column in self.columns if column.role not in (IGNORE, UNKNOWN, "supplier")]

    @cached_property
    def notes(self) -> str:
        return "; ".join((*self.titles, *self.footers))

    @cached_property
    def year(self) -> int | None:
        """That of the months, the title or the sheet's name. A date of filling in is not the ledger's."""
        stated = [day.year for column in self.columns for day in column.months if day.year]
        whole = dates.FORMS["whole"]
        titles = (title if len(whole.findall(title)) > 1 else whole.sub("", title) for title in self.titles)
        titles = (TITLE["when_made"].sub("", title) for title in titles)
        named = filter(None, map(dates.year_in, (*titles, self.sheet.name)))
        return max(set(stated), key=stated.count) if stated else next(named, None)

    @cached_property
    def _units(self) -> set[units.Unit]:
        """As in 单位：亩、吨 above the headings."""
        texts = (part for text in TITLE["sheet_unit"].findall(self.notes) for part in re.split("[,;、]", text))
        return set(filter(None, map(units.unit, texts)))

    def unit(self, *measures: str) -> units.Unit | None:
        """The sheet's one unit of the first of these measures that it names, or with none its one unit of amounts."""
        named = [[unit for unit in self._units if unit.measure == measure] for measure in measures]
        found = next(filter(None, named), []) if measures else [unit for unit in self._units if unit.measure != "area"]
        return found[0] if len(found) == 1 else None

    @cached_property
    def mark(self) -> str:
        if self.map.decimal:
            return self.map.decimal
        ats = [column.at for column in self.columns if column.role in NUMBERS]
        cells = {self.sheet.at(row, at) for at in ats for row in self.rows}
        # Chinese has no decimal comma, whatever separates the cells.
        is_chinese = not all(column.heading.isascii() for column in self.columns)
        return numbers.decimal_mark(cells, None if is_chinese and self.sheet.separator != ";" else self.sheet.separator)

    @cached_property
    def merged(self) -> dict[tuple[int, int], Merge]:
        """The data cells that lie under another."""
        found, budget = dict[tuple[int, int], Merge](), MOST_LEDGER_CELLS
        for merge in self.sheet.merges:
            rows = self.rows[bisect_left(self.rows, merge.top) : bisect_right(self.rows, merge.bottom)]
            ats = range(merge.left, min(merge.right + 1, len(self.columns)))
            if (budget := budget - len(rows) * (len(ats) + 1)) < 0:
                break
            found |= {(row, at): merge for row in rows for at in ats if (row, at) != merge[:2]}
        return found

    def heading_cell(self, at: int) -> int:
        """The row of a column's lowest heading."""
        rows = range(self.top, self.top + self.depth)
        return max((row for row in rows if self.sheet.at(row, at) is not None), default=self.top)

    def answer(self, question: str) -> str | None:
        """The mapping's answer to a question about the whole table."""
        return self.map.answers.get(folded(question))

    def actions(self, heading: str) -> Mapping[str, str]:
        """What the mapping does with each value of a column."""
        return self.map.values.get(key(heading), {})

    def texts(self, column: Column) -> set[Raw]:
        return {line.labels[column.at] for line in self.lines} - {None}

    def has_figures(self, column: Column) -> bool:
        cells = [raw for line in self.lines if (raw := line.cells[column.at]) is not None][:200]
        # 否 and 无 are zero among figures, and words among words.
        figures = [number for raw in cells if (number := numbers.plain(raw, self.mark)) is not None]
        return 2 * len(figures) > len(cells) and (any(figures) or len(figures) == len(cells))

    @cached_property
    def lines(self) -> list[Line]:
        return list(self._lines())

    def _lines(self) -> Iterator[Line]:
        width, breaks = len(self.columns), sorted(self.breaks, reverse=True)
        fixed = {role: tidy(text) for role, text in self.map.fixed.items()}
        fixed |= {"season": self.season} if self.season else {}
        titled = stated_in([self.sheet.name, *reversed(self.titles)])
        # A title's unit may be only that of the area, so it holds for rows only beside the title's item.
        titled = {role: text for role, text in titled.items() if "item" in titled or role == "owner"}
        rows = [(self.sheet.rows[row] + [None] * width)[:width] for row in self.rows]
        actions = ((column.at, self.actions(column.name)) for column in self.columns)
        readings = [(at, {text: to[2:] for text, to in own.items() if to[:2] == READ_AS}) for at, own in actions if own]
        merged = {at for _row, at in self.merged}
        values = [set(cells) for cells in zip(*rows, strict=True)]
        inheriting = [
            (column.at, column.role in _FILLED_DOWN, self.first.get(_FOLLOWS.get(column.role, "")))
            for column, cells in zip(self.columns, values, strict=False)
            if column.at in merged
            or (None in cells and column.role in (*_FILLED_DOWN, *_FOLLOWS))
            or (column.role != IGNORE and any(map(_is_ditto, cells)))
        ]
        above: list[Raw] = [None] * width
        section, given = "", titled | fixed
        for row, cells in zip(self.rows, rows, strict=True):
            while breaks and breaks[-1] < row:
                kind = self.breaks[breaks.pop()]
                above = above if kind in (PART, NOTE) else [None] * width
                if kind not in (PART, NOTE, TOTAL):
                    stated = stated_in([kind]) if ":" in kind else {}
                    section, given = tidy(kind), ({} if "item" in stated else titled) | stated | fixed
            for at, reading in readings:
                cells[at] = reading.get(folded(cells[at]), cells[at])
            labels = cells.copy() if inheriting else cells
            for at, fills, leader in inheriting:
                if (raw := cells[at]) is not None:
                    labels[at] = above[at] if _is_ditto(raw) else raw
                elif merge := self.merged.get((row, at)):
                    labels[at] = self.sheet.at(merge.top, merge.left) if merge.left == at else None
                elif fills or (leader and cells[leader.at] is None):
                    labels[at] = above[at]
            above = labels
            yield Line(self, row, cells, labels, section, given, self.first)


class Line(NamedTuple):
    """A row of data. `labels` are its cells as read through merges, ditto marks and blanks that fill down.

    `given` has what a title or the mapping says in place of a column, and `first` the column for each role.
    """

    table: Table
    row: int
    cells: list[Raw]
    labels: list[Raw]
    section: str
    given: Mapping[str, str]
    first: Mapping[str, Column]

    @property
    def place(self) -> tuple[Sheet, int]:
        return self.table.sheet, self.row

    def raw(self, column: Column | None) -> Raw:
        return None if column is None else self.cells[column.at]

    def label(self, column: Column | None) -> Raw:
        return None if column is None else self.labels[column.at]

    def is_filled_down(self, column: Column | None) -> bool:
        if column is None or self.cells[column.at] is not None:
            return False
        return self.labels[column.at] is not None and (self.row, column.at) not in self.table.merged

    def text(self, role: str) -> str:
        column = self.first.get(role)
        return (column and tidy(self.labels[column.at])) or self.given.get(role, "")

    @property
    def note(self) -> str:
        """Free text, as it was typed."""
        note = shown(self.label(self.first.get("note"))).strip() or self.given.get("note", "")
        voucher = shown(self.label(self.first.get("voucher"))).strip()
        return f"{note}; {voucher}" if note and voucher else note or voucher

    def read(self, column: Column, unit: Unit | None = None) -> Quantity | Question:
        """A unit in the cell beats `unit`, which beats the heading's. A heading's “per area” holds for both."""
        read = numbers.quantity(self.cells[column.at], self.table.mark)
        if isinstance(read, Question) and (answer := self.table.answer(read.topic) or "") in read.values:
            read = numbers.quantity(read.values[answer])
        if isinstance(read, Question):
            return read
        found = read.unit or unit or column.unit
        if read.wan and found and (found.name.startswith("万") or found.times != 1):
            return QUESTIONS["two_multipliers"]
        if found and found.per is None and (per := column.per) and found.measure != "area":
            found = replace(found, per=per)
        return Quantity(read.number, found)

    def unit_of(self, column: Column) -> Unit | None:
        """That of a column of units just to the right, or else the sheet's where the heading has none."""
        beside = self.table.columns[column.at + 1 : column.at + 2]
        if beside and beside[0].role == "unit" and "item" not in self.first:
            return units.unit(tidy(self.label(beside[0])))
        if column.unit or column.odd_unit:
            return None
        kind = items.kind_by_name(column.item) if column.item else column.role
        return self.table.unit(*_MEASURES.get(kind or "", ("mass",)))

    def measured(self, column: Column | None) -> Quantity | None:
        """A cell that can be read, in the unit that holds for a column of its own."""
        read = self.read(column, self.unit_of(column)) if column else None
        return read if isinstance(read, Quantity) else None

    def number(self, column: Column | None) -> float | None:
        return numbers.plain(self.raw(column), self.table.mark)

    def hectares(self, column: Column | None) -> float | None:
        read = self.measured(column)
        return read.base if read and read.measure == "area" and read.number > 0 else None
