"""A workbook being drawn: its sheets, and what each sheet needs to know of the others."""

from __future__ import annotations

import datetime as dt
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from xlsxwriter import Workbook
from xlsxwriter.packager import Packager

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr
from cfp_xl.model.formula import literal
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study
from cfp_xl.workbook import styles, written
from cfp_xl.workbook.canvas import Canvas, Shared
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.layout import LayoutTable
from cfp_xl.workbook.package import pack, without_unwritable
from cfp_xl.workbook.plan import Plan

_LONGEST_TAB = 31
# The calculation engine of Excel 2019 and later. With an older one Excel recalculates on opening, macros or not.
_CALCULATION_ID = 191029


class _PartsKeeper(Packager):  # type: ignore[misc]
    """Keeps the parts, and leaves XlsxWriter none to zip."""

    def __init__(self, parts: dict[str, bytes]) -> None:
        super().__init__()
        self._parts = parts

    def _create_package(self) -> list[object]:
        for source, name, is_binary in super()._create_package():
            if self.in_memory:
                content = source.getvalue() if is_binary else source.getvalue().encode("utf-8")
            else:
                content = Path(source).read_bytes()
                Path(source).unlink()
            self._parts[name] = without_unwritable(name, content)
        return []


class WellFormedWorkbook(Workbook):  # type: ignore[misc]
    """XlsxWriter escapes what XML cannot hold in a cell, but not in a chart, a link or a picture's description."""

    def __init__(self, buffer: io.BytesIO, options: Mapping[str, object]) -> None:
        super().__init__(io.BytesIO(), options)
        self._buffer, self._parts = buffer, dict[str, bytes]()

    def _get_packager(self) -> Packager:
        return _PartsKeeper(self._parts)

    def close(self) -> None:
        super().close()
        self._buffer.write(pack(self._parts))
        self._parts.clear()


def new_workbook(buffer: io.BytesIO, *, large: bool = False) -> Workbook:
    """A `large` one's sheets pass through temporary files, and not through memory."""
    workbook = WellFormedWorkbook(buffer, {"in_memory": not large, "default_format_properties": styles.FONT})
    # A fixed date, so that the same study always gives the same bytes.
    workbook.set_properties({"author": "cfp-xl", "created": dt.datetime(2026, 1, 1)})
    workbook.set_calc_mode("auto", _CALCULATION_ID)
    workbook.calc_on_load = False
    workbook.set_size(2000, 1200)
    workbook.set_tab_ratio(85)
    return workbook


@dataclass
class Book:
    """With `python`, formulas call the worksheet functions."""

    workbook: Workbook
    lang: Lang
    python: bool
    # Each drop-down's entries, by the name that the Lists sheet gives them.
    lists: dict[tuple[str, ...], str] = field(default_factory=dict)
    canvases: list[Canvas] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    # What its layout's description needs beside the cells: see `Layout`.
    tables: dict[str, LayoutTable] = field(default_factory=dict)
    roles: dict[str, str] = field(default_factory=dict)
    row_listings: dict[str, str] = field(default_factory=dict)
    button_rows: tuple[int, int] = (0, 0)

    @cached_property
    def shared(self) -> Shared:
        return Shared(self.workbook)

    def add(self, title: str | Text, colour: str | None = None, tag: Text | None = None) -> Canvas:
        name = (f"{tag[self.lang]} " if tag else "") + self.say(title)
        assert len(name) <= _LONGEST_TAB, name
        self.canvases.append(Canvas(self.shared, name, colour))
        return self.canvases[-1]

    def anchor(self, canvas: Canvas, name: str, role: str, *, fixed: bool = True) -> None:
        """Name a sheet's first cell. On a `fixed` sheet, every cell and name must keep its distance from it."""
        canvas.define(name, 0, 0)
        canvas.anchor, self.roles[name] = name if fixed else None, role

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
    plan: Plan
    sheets: dict[str, Canvas] = field(default_factory=dict)
    canvases: dict[Table, Canvas] = field(default_factory=dict)
    # The rows that each table has.
    sizes: dict[Table, int] = field(default_factory=dict)
    # On Checks, below the requirements.
    first_free_row: int = 0

    def __post_init__(self) -> None:
        self.book.parts.append(self)

    @property
    def standard(self) -> Standard:
        return self.study.standard

    @cached_property
    def evaluation(self) -> Evaluation:
        return self.study.evaluate(self.book.lang)

    @cached_property
    def written(self) -> dict[str, float | str | None]:
        return written.figures(self.study, written.words(self.book.lang), self.book.lang)

    def show(self, expr: Expr) -> Shown:
        """An expression over the study's fields and totals."""
        return Shown(self.plan.formulas(expr))
