"""What a stage has to say of a ledger: warnings, open questions and queries, each at its cell."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from cfp_xl.ledger.cells import Column, Raw, shown, tidy
from cfp_xl.ledger.common.sheet import Sheet
from cfp_xl.ledger.common.table import Line, Table
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.questions import QUESTIONS, Option, Question
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, CellError
from cfp_xl.model.columns import Level

# Starts what stands in a study for a value that was queried. No column can read it, so the study stays incomplete.
MARK = "?"
# The same for a date or a name, where any text would pass.
NO_VALUE = CellError("#N/A")
# A question, or its id.
Asked = Question | str


def unknown(raw: Raw) -> str:
    return f"{MARK} {tidy(raw)[:60]}".rstrip()


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, CellError) or (isinstance(cell, str) and cell.partition(" ")[0] == MARK)


@dataclass(eq=False)
class Notice:
    """`rows` are the rows that it concerns. Without any it concerns its whole table."""

    question: Question
    level: Level
    cell: str | None
    table: Table | None = None
    row: int = 0
    at: int = 0
    rows: list[int] = field(default_factory=list)
    # What an answer would change, and for a column that may multiply the amounts its figure on each row.
    effect: Text | None = None
    factors: Mapping[int, float] | None = None
    # A query for which no unknown value stands in the study's rows.
    is_loose: bool = False

    @property
    def code(self) -> str:
        return self.question.code

    @cached_property
    def text(self) -> Text:
        return Text.of(self.question.wording, **self.question.values)

    @property
    def full_text(self) -> Text:
        text, effect = self.text, self.effect
        return Text(text.zh + effect.zh, f"{text.en} {effect.en}") if effect and self.level > Level.WARNING else text

    @cached_property
    def options(self) -> list[Option]:
        if not (self.table and self.question.answers):
            return []
        table, is_lone, values = self.table, len(self.rows) == 1, self.question.values
        fields = {"sheet": table.name, "cell": self.cell, "row": table.sheet.address(self.row, 0), "one_row": is_lone}
        fields |= {"one_cell": is_lone and values["column"], "one_amount": is_lone and table.shape != FARMS}
        facts = (table.shape or "unread", *(f"has_{role}" for role in table.roles))
        return list(self.question.options(dict.fromkeys(facts, True) | fields | {**values}))

    @property
    def places(self) -> list[tuple[Sheet, int]]:
        return [(self.table.sheet, row) for row in self.rows] if self.table else []

    @property
    def column(self) -> Column | None:
        return self.table.columns[self.at] if self.table and self.at < len(self.table.columns) else None

    @property
    def is_below_headings(self) -> bool:
        return self.table is not None and self.row >= self.table.top + self.table.depth

    @property
    def heading(self) -> str:
        return self.column.heading if self.column and self.is_below_headings else ""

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


class Log:
    """One stage's notices. A question is put once however many rows it concerns."""

    def __init__(self) -> None:
        self._notices: dict[Hashable, Notice] = {}
        # How often anything has been said, by which a caller can tell that a step said nothing.
        self.count = 0

    @property
    def notices(self) -> list[Notice]:
        return list(self._notices.values())

    def remark(self, id: str, cell: str | None = None, /, **values: object) -> None:
        """About no table."""
        notice = Notice(QUESTIONS[id].about(**values), Level.WARNING, cell)
        self._notices[cell, notice.text] = notice

    def say(self, asked: Asked, where: Line | Table, column: Column | None = None, /, **values: Any) -> Notice:
        """At a row's cell, or at a table's heading. Among the values may be another `level`, and all its `rows`."""
        question, self.count = QUESTIONS[asked] if isinstance(asked, str) else asked, self.count + 1
        level: Level = values.pop("level", question.level)
        rows: Sequence[int] = values.pop("rows", [where.row] if isinstance(where, Line) else ())
        values = {**question.values, "column": column.name if column else "", **values}
        values["topic"] = question.topic.format(**values)
        if isinstance(where, Line):
            named = column or where.first.get("item") or where.first.get("owner")
            table, row, at = where.table, where.row, named.at if named else 0
        else:
            table, at = where, column.at if column else 0
            row = table.heading_cell(at)
        once = values["topic"] or None if question.once is None else question.once.format(**values, cell=(row, at))
        what = question.code if once is None and rows else question.wording
        key = level, table.sheet, table.top, what, (row, at) if once is None else once
        if (notice := self._notices.get(key)) is None:
            cell = table.sheet.address(row, at)
            notice = self._notices[key] = Notice(question.about(**values), level, cell, table, row, at)
        notice.rows += rows if notice.rows[-1:] != rows[-1:] else ()
        return notice

    def ask(self, asked: Asked, line: Line, column: Column | None, /, **values: Any) -> str:
        """Query a cell, and give what stands for it in the study."""
        self.say(asked, line, column, **values)
        return unknown(line.raw(column))

    def doubt(self, asked: Asked, line: Line, column: Column, /, **values: Any) -> str | None:
        """Query a figure that may be right after all. It gives None once that has been confirmed."""
        return None if (line.row, column.at) in line.table.sheet.confirmed else self.ask(asked, line, column, **values)

    def answer(self, asked: Asked, where: Line | Table, column: Column | None = None, /, **values: Any) -> str | None:
        """Give the mapping's answer to a question with a topic, or else ask it."""
        question = QUESTIONS[asked] if isinstance(asked, str) else asked
        table = where.table if isinstance(where, Line) else where
        answer = table.answer(question.topic.format(column=column.name if column else "", **values))
        known = [listed.get("answer", "") for listed in question.answers]
        if answer and (answer in known or any(text.endswith(("…", "}")) for text in known)):
            return answer
        self.say(question, where, column, **values)
        return None
