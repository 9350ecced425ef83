"""What a stage has to say of a ledger: warnings, open questions and queries, each with its possible answers.

An answer is a change to the mapping. One that concerns a single cell or row goes under `CELLS`, `CONFIRMED` or `ROWS`,
which hold for this ledger only and are never saved.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cfp_xl.ledger import mapping
from cfp_xl.ledger.cells.text import Doubt, Raw, folded, shown, tidy
from cfp_xl.ledger.mapping import LEAVE_OUT, SUBTRACT, USE, Change
from cfp_xl.ledger.tables.headings import IGNORE, UNKNOWN, Column
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, CellError
from cfp_xl.model.columns import Level

WARNING, OPEN, QUERY = Level.WARNING, Level.DRAFT, Level.ERROR
CELLS, CONFIRMED, ROWS = "cells", "confirmed", "rows"
# Stands in a change for what the user types.
DETAIL = "\0"
# Starts what stands in a study for a value that was queried. No column can read it, so the study stays incomplete.
MARK = "?"
# The same for a date or a name, where any text would pass.
NO_VALUE = CellError("#N/A")
ACTIONS = {
    USE: Text.of("计入 | Use"),
    SUBTRACT: Text.of("扣减 | Subtract"),
    LEAVE_OUT: Text.of("不计 | Leave out"),
    mapping.TIMES + DETAIL: Text.of("乘以… | Multiply by…"),
    mapping.LESS + DETAIL: Text.of("每行减去… | Take off each row…"),
}
_CELL = Text.of("此格应为… | The cell should hold…")


def unknown(raw: Raw) -> str:
    return f"{MARK} {tidy(raw)[:60]}".rstrip()


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, CellError) or (isinstance(cell, str) and cell.partition(" ")[0] == MARK)


class Option(NamedTuple):
    """One line of a drop-down. With `optional`, the changes that need a detail are dropped where none is given."""

    label: Text
    changes: tuple[Change, ...]
    optional: bool = False


def option(label: str | Text, path: tuple[str, ...], value: str = DETAIL) -> Option:
    return Option(Text.of(label), ((path, value),))


def of_sheet(table: Table, *path: str) -> tuple[str, ...]:
    return "sheets", table.map.name if table.map.name or table.map.columns else table.sheet.name, *path


def of_row(line: Line) -> tuple[str, ...]:
    return ROWS, line.table.sheet.address(line.row, 0)


def action_options(path: tuple[str, ...], most: int = 3) -> list[Option]:
    return [option(label, path, action) for action, label in ACTIONS.items()][:most]


def role_option(table: Table, column: Column, label: str | Text, role: str, detail: str | None = None) -> Option:
    """`detail` is the column's field that the user may give besides."""
    path = of_sheet(table, "columns", column.name)
    more = (((*path, detail), DETAIL),) if detail else ()
    return Option(Text.of(label), (((*path, "is"), role), *more), optional=True)


def ignore_option(table: Table, column: Column) -> Option:
    return role_option(table, column, "此列与数量无关 | Ignore this column", IGNORE)


@dataclass(eq=False)
class Notice:
    """`rows` are the rows of data that it concerns. Without any it concerns its whole table.

    What is typed in place of an option is the detail of `typed`, or else, where `of_cell` holds, the cell's new value.
    """

    level: Level
    code: str
    text: Text
    cell: str | None = None
    table: Table | None = None
    row: int = 0
    at: int = 0
    rows: list[int] = field(default_factory=list)
    options: Sequence[Option] = ()
    typed: Option | None = None
    of_cell: bool = False
    # What it would change: in words, or as the number by which each row's amount would be multiplied.
    effect: Text | Mapping[int, float] | None = None
    # The role that a saved mapping gives a column that was not counted, so that it reads the same.
    saved_role: str | None = None

    @property
    def column(self) -> Column | None:
        return self.table.columns[self.at] if self.table and self.at < len(self.table.columns) else None

    @property
    def is_below_headings(self) -> bool:
        return self.table is not None and self.row >= self.table.top + self.table.depth

    @property
    def raw(self) -> str:
        return shown(self.table.sheet.at(self.row, self.at)) if self.table else ""

    @property
    def about(self) -> str:
        """What its keeper needs to find the row."""
        if not (self.table and self.is_below_headings):
            return ""
        columns = filter(None, map(self.table.first.get, ("date", "owner", "item", "unit")))
        return " ".join(filter(None, (tidy(self.table.sheet.at(self.row, column.at)) for column in columns)))

    @property
    def typing(self) -> Option | None:
        is_one_cell = self.of_cell and len(self.rows) < 2
        return option(_CELL, (CELLS, self.cell or "")) if is_one_cell else self.typed


def _place(line: Line, column: Column | None) -> int:
    named = column or line.first.get("item") or line.first.get("owner")
    return named.at if named else 0


class Log:
    """One stage's notices. The same thing is said once, however many rows it concerns."""

    def __init__(self) -> None:
        self._notices: dict[Hashable, Notice] = {}
        # How often anything has been said, by which a caller can tell that a step said nothing.
        self.count = 0

    @property
    def notices(self) -> list[Notice]:
        return list(self._notices.values())

    def say(self, level: Level, table: Table, row: int, at: int, doubt: Doubt, topic: Hashable = None) -> Notice:
        self.count += 1
        key = level, table.sheet, doubt.code, (row, at) if topic is None else topic
        if key not in self._notices:
            self._notices[key] = Notice(level, doubt.code, doubt.text, table.sheet.address(row, at), table, row, at)
        return self._notices[key]

    def remark(self, code: str, message: str | Text, cell: str | None = None, /, **values: object) -> None:
        text = Text.of(message, **values)
        self._notices[cell, text] = Notice(WARNING, code, text, cell)

    def warn(self, line: Line, column: Column | None, code: str, message: str | Text, /, **values: object) -> None:
        self.say(WARNING, line.table, line.row, _place(line, column), Doubt.of(code, message, **values))

    def warn_once(
        self, table: Table, column: Column | None, code: str, message: str | Text, /, **values: object
    ) -> Notice:
        """About a whole column, at its heading."""
        at, doubt = column.at if column else 0, Doubt.of(code, message, **values)
        return self.say(WARNING, table, table.heading_cell(at), at, doubt, (table.top, at, doubt.text))

    def ask(self, line: Line, column: Column | None, doubt: Doubt, *options: Option) -> str:
        """Query one cell, and give what stands for it in the study."""
        notice = self.say(QUERY, line.table, line.row, _place(line, column), doubt)
        notice.rows, notice.of_cell = [line.row], column is not None
        notice.options = (*options, option("此行不计 | Leave the row out", of_row(line), LEAVE_OUT))
        return unknown(line.raw(column))

    def doubt(self, line: Line, column: Column, doubt: Doubt, *options: Option) -> str | None:
        """Query a figure that may be right after all. It gives None once that has been confirmed."""
        if (line.row, column.at) in line.table.sheet.confirmed:
            return None
        return self.ask(line, column, doubt, confirming(line.table, line.row, column.at), *options)

    def ask_once(
        self, line: Line, column: Column | None, doubt: Doubt, topic: Hashable, *options: Option, level: Level = QUERY
    ) -> Notice:
        """For all the rows that share a topic. The first option that ends in an ellipsis takes what is typed."""
        notice = self.say(level, line.table, line.row, _place(line, column), doubt, (line.table.top, topic))
        if not notice.rows:
            notice.options = options
            notice.typed = next((option for option in options if option.label.en.endswith("…")), None)
        notice.rows += [line.row] if notice.rows[-1:] != [line.row] else []
        return notice

    def ask_text(
        self, line: Line, column: Column, doubt: Doubt, proposals: Mapping[str, Text], level: Level = QUERY
    ) -> str:
        """For a word that is not known, wherever its column has it."""
        path = of_sheet(line.table, "values", column.name, text := folded(line.label(column)))
        options = [option(label, path, mapping.READ_AS + value) for value, label in proposals.items()]
        options += [option("应读作… | Read it as…", path, mapping.READ_AS + DETAIL), action_options(path)[-1]]
        self.ask_once(line, column, doubt, (column.at, text), *options, level=level)
        return unknown(line.label(column))

    def ask_table(
        self,
        table: Table,
        column: Column | None,
        doubt: Doubt,
        topic: str,
        answers: Mapping[str, str | Text],
        level: Level = QUERY,
        rows: Sequence[int] = (),
    ) -> str | None:
        """Give the mapping's answer, or else ask. The topic names all that the answer depends on."""
        if (answer := table.answer(topic)) and (answer in answers or DETAIL in answers):
            return answer
        at = column.at if column else 0
        notice = self.say(level, table, table.heading_cell(at), at, doubt, (table.top, topic))
        notice.options = [option(label, of_sheet(table, "answers", topic), value) for value, label in answers.items()]
        notice.rows, notice.typed = list(rows), notice.options[-1] if DETAIL in answers else None
        return None

    def ask_column(self, table: Table, column: Column, doubt: Doubt, *options: Option, level: Level = QUERY) -> Notice:
        """About a column that is not counted."""
        notice = self.say(level, table, table.heading_cell(column.at), column.at, doubt)
        notice.options, notice.saved_role = (ignore_option(table, column), *options), UNKNOWN
        return notice

    def skip_column(self, table: Table, column: Column, why: Text) -> None:
        self.warn_once(table, column, "left_out", why).saved_role = IGNORE


def confirming(table: Table, row: int, at: int) -> Option:
    return option("无误，照此计入 | It is right as it stands", (CONFIRMED, table.sheet.address(row, at)), USE)
