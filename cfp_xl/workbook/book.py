"""A workbook being drawn: its sheets, and what each sheet needs to know of the others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from xlsxwriter import Workbook

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import LEVELS, Computed, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr
from cfp_xl.model.formula import Formulas, literal
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study
from cfp_xl.workbook import stored, styles
from cfp_xl.workbook.canvas import Canvas, Formats, Shown
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.grid import Grid
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.row_cells import FormulaColumn
from cfp_xl.workbook.rules import Statuses

_LONGEST_TAB = 31


@dataclass
class Book:
    """With `python`, formulas call the worksheet functions."""

    workbook: Workbook
    lang: Lang
    python: bool
    # Each drop-down's entries, by the name that the Lists sheet gives them.
    lists: dict[tuple[str, ...], str] = field(default_factory=dict)
    # A file that is drawn again only to learn what its cells should hold.
    existing: Located | None = None
    canvases: list[Canvas] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)

    @cached_property
    def formats(self) -> Formats:
        return Formats(self.workbook)

    def add(self, title: str | Text, colour: str | None = None, tag: Text | None = None) -> Canvas:
        name = (f"{tag[self.lang]} " if tag else "") + self.say(title)
        assert len(name) <= _LONGEST_TAB, name
        self.canvases.append(Canvas(self.workbook, self.formats, name, colour))
        return self.canvases[-1]

    def say(self, words: str | Text, **values: object) -> str:
        return Text.of(words, **values)[self.lang]

    def quote(self, words: str | Text) -> str:
        return literal(self.say(words))

    def both(self, words: str | Text, separator: str = "\n") -> str:
        return Text.of(words).both(self.lang, separator)

    def headings(self, canvas: Canvas, row: int, headings: Sequence[str | Text], first: int = 0) -> None:
        for column, words in enumerate(headings, first):
            canvas.put(row, column, self.both(words), styles.HEADING)
        canvas.fit(row, *((self.both(words), column, column) for column, words in enumerate(headings, first)), size=9)

    def colour_by_word(
        self, canvas: Canvas, first: int, last: int, column: int, cell: str, right: int | None = None
    ) -> None:
        """Colour statuses by the word that they start with. `cell` is the first one's address."""
        for level in Level:
            word = LEVELS[level][self.lang]
            canvas.where(
                first, column, last, right or column, f"LEFT({cell},{len(word)})={literal(word)}", styles.LEVELS[level]
            )

    def listed(self, entries: Sequence[str]) -> str:
        return self.lists.setdefault(tuple(entries), f"cfp.list.n{len(self.lists) + 1}")


@dataclass
class Part:
    """One standard's share of a workbook. `sheets` are by role, and `canvases` by the table on them."""

    book: Book
    study: Study
    evaluation: Evaluation
    sheets: dict[str, Canvas] = field(default_factory=dict)
    canvases: dict[Table, Canvas] = field(default_factory=dict)
    grids: dict[Table, Grid] = field(default_factory=dict)
    # Each table's banner, which other sheets repeat.
    banners: dict[Table, Value] = field(default_factory=dict)
    # Each table's statuses, for its filled rows.
    row_statuses: dict[Table, Sequence[Value]] = field(default_factory=dict)
    # Of an existing file: its tables' formula columns, and the cells above them by name.
    columns: dict[Table, list[FormulaColumn]] = field(default_factory=dict)
    tops: dict[str, Shown] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.book.parts.append(self)

    @property
    def standard(self) -> Standard:
        return self.study.standard

    @cached_property
    def statuses(self) -> Statuses:
        return Statuses(self.standard, self.book.lang)

    @cached_property
    def formulas(self) -> Formulas:
        return Formulas(self.book.python, self.book.lang)

    def value(self, expr: Expr) -> Value:
        return stored.of_single(self.evaluation, expr)

    def show(self, expr: Expr) -> Shown:
        """An expression over the study's fields and totals."""
        return Shown(self.formulas(expr), self.value(expr))

    def working(self, column: Computed) -> Shown:
        """The one cell in which such a column is worked out."""
        return Shown(
            Formulas(self.book.python, self.book.lang, self.grids.get(column.table)).of_column(column),
            self.value(column),
        )
