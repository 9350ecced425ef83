"""A calculated study as a report reads it: in one language, with a placeholder for each missing text."""

from __future__ import annotations

import copy
import datetime as dt
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from string import Formatter
from types import EllipsisType

import numpy as np

from cfp_xl.analysis import DRAWS, SEED, Analysis
from cfp_xl.audit.conformance import Assessment, assess
from cfp_xl.blocks.basics import Basics
from cfp_xl.library.tables import words
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text, date_of
from cfp_xl.model.columns import Choice, Column, Computed, Input, Level
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import PRINTED, Departure
from cfp_xl.model.tables import Table
from cfp_xl.model.words import rounded, written
from cfp_xl.report.blocks import Gap
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.figures import decimals_for, digits_of, in_prose, plain
from cfp_xl.report.glossary import Glossary
from cfp_xl.report.source import Source
from cfp_xl.study.findings import Finding
from cfp_xl.study.skus import Sku
from cfp_xl.study.study import Study

# One of the study's own fields. A standard's outline may name it by its id.
Field = Input | str

# No activity datum is known to more figures than this.
_MOST_FIGURES = 5


@dataclass(frozen=True)
class Part:
    """One orchard of a study: its id, and the rows of each table that are its own."""

    whole: Subject
    id: str
    rows: Mapping[Table, Sequence[int]]


def same_id(id: str, other: str) -> bool:
    return keys.ID(id) == keys.ID(other)


def column_of(table: Table, id: str) -> Column:
    """For a standard's own outline, which knows its tables' ids."""
    return next(column for column in table.columns if column.id == id)


class Subject:
    def __init__(
        self,
        study: Study,
        source: Source,
        lang: Lang | None = None,
        part: Part | None = None,
        draws: int = DRAWS,
        seed: int = SEED,
        *,
        drawn: bool = True,
    ) -> None:
        self.draws, self.seed, self._is_drawn = draws, seed, drawn
        self.lang: Lang = lang or study.lang or "zh"
        self.study, self.source, self.part = replace(study, lang=self.lang), source, part
        self.standard, self.deliverables = study.standard, study.standard.extension(Deliverables)
        self.basics, self.glossary = Basics.of(study.standard), Glossary(study, self.lang)
        self.analysis = Analysis(self.study, draws, seed, drawn=drawn)
        self.result, self.alternatives = self.analysis.result, self.analysis.alternatives
        self.evaluation = self.result.evaluation
        self.whole: Subject = self if part is None else part.whole
        self.headline = self.standard.outline.headline
        self._cells: dict[Column, list[str]] = {}
        self._rows: dict[Table, list[dict[str, Cell]]] = {}
        self._digits: dict[Computed, int] = {}
        self.sku: Sku | None = None

    def of_sku(self, sku: Sku) -> Subject:
        """The same study, whose totals are those of one SKU or grade."""
        subject = copy.copy(self)
        subject.sku, subject.whole = sku, subject
        return subject

    def parts(self) -> Iterator[Part]:
        key = self.deliverables.separable
        assert key is not None
        links = [key, *(column for table in self.standard.tables for column in table.inputs if column.offers is key)]
        owned: dict[Table, dict[str, list[int]]] = {link.table: {} for link in links}
        for link in links:
            for row, id in enumerate(self.texts(link)):
                owned[link.table].setdefault(keys.ID(id), []).append(row)
        for id in self.texts(key):
            yield Part(self, id.strip(), {table: rows.get(keys.ID(id), []) for table, rows in owned.items()})

    def sound_parts(self) -> list[Part]:
        """Those with a result. An error on another part's row does not touch them, but any other error may."""
        key, parts = self.deliverables.separable, list(self.parts())
        assert key is not None
        if self.result.headline is not None or not parts:
            return parts
        owned = {table.id for table in parts[0].rows}
        if any(
            finding.level is Level.ERROR and (finding.table not in owned or finding.row is None)
            for finding in self.problems
        ):
            return []
        rated = self.result.rows[key.table.id][self.headline.id].notna().tolist()
        return [part for part, is_rated in zip(parts, rated, strict=True) if is_rated]

    def of_part(self, part: Part) -> Subject:
        data = {
            table: frame.iloc[list(part.rows[table])].reset_index(drop=True) if table in part.rows else frame
            for table, frame in self.study.data.items()
        }
        return Subject(
            replace(self.study, data=data, addresses=None, remarks=()),
            self.source,
            self.lang,
            part,
            self.draws,
            self.seed,
            drawn=self._is_drawn,
        )

    @property
    def _checked(self) -> Subject:
        """A part is checked with the whole study, unless errors elsewhere make those checks wait."""
        return self if self.whole.result.headline is None else self.whole

    def checked_rows(self, table: Table) -> list[dict[str, Cell]]:
        """The rows that `problems` count."""
        if table not in self._checked._rows:
            self._checked._rows[table] = self._checked.study.rows(table)
        return self._checked._rows[table]

    @cached_property
    def problems(self) -> list[Finding]:
        """A part has the whole study's findings, less those on the rows of other parts."""
        if self._checked is self:
            return self.result.problems
        assert self.part is not None
        own = {table.id: set(rows) for table, rows in self.part.rows.items()}
        return [
            finding
            for finding in self.whole.result.problems
            if finding.row is None or finding.table not in own or finding.row - 1 in own[finding.table]
        ]

    @cached_property
    def conformance(self) -> Assessment:
        return assess(self.study, self.result)

    @property
    def is_draft(self) -> bool:
        unmet = any(finding.level is Level.DRAFT for finding in self.problems)
        # While another part has errors, the checks of the whole study wait, so this part must pass them alone.
        unmet |= self.whole.result.headline is None and self.result.status != "ready"
        return self.whole.result.status != "ready" and (self.part is None or unmet)

    @property
    def as_printed(self) -> list[Finding]:
        """The corrections that are turned off, which make the result one for comparison only."""
        return [finding for finding in self.problems if finding.code == "as_printed"]

    @cached_property
    def edited_factors(self) -> list[Text]:
        """Notes on edited library factors, so that no reader mistakes them for the standard's."""
        message = _("In “{table}”, {names} has been edited, and does not match the source cited.")
        return [
            Text.of(message, table=words(self.study.factors.tables[table].about["title"]), names=", ".join(names))
            for table, names in self.study.factors.edited()
        ]

    def is_off(self, departure: Departure) -> bool:
        """Whether the study follows the printed error."""
        switch = self.standard.common.switches.get(departure.switch or "")
        return switch is not None and self.alternatives.chosen(switch) == PRINTED

    def say(self, text: str | Text, /, **values: object) -> str:
        return Text.of(text, **values)[self.lang]

    def sentence(self, text: str | Text, /, **values: object) -> list[str]:
        """As `say`, but in pieces, so that a `Gap` in it keeps its highlight."""
        said: list[str] = []
        for literal, name, _format, _conversion in Formatter().parse(Text.of(text)[self.lang]):
            value = "" if name is None else values[name]
            said += [
                literal,
                value[self.lang] if isinstance(value, Text) else value if isinstance(value, str) else str(value),
            ]
        return [piece for piece in said if piece]

    def listed(self, items: Sequence[str]) -> str:
        return Text("、", ", ")[self.lang].join(items)

    def between(self, low: str, high: str, unit: str = "") -> str:
        return self.say("{low} 至 {high} {unit} | {low} to {high} {unit}", low=low, high=high, unit=unit).strip()

    def some_of(self, items: Sequence[str], most: int) -> str:
        """The first few, and how many there are."""
        more = self.say(" 等 {n} 个 |  and others, {n} in all", n=f"{len(items):,}")
        return self.listed(items[:most]) + more * (len(items) > most)

    def field(self, field: Field) -> Input:
        return self.standard.study.input_of(field) if isinstance(field, str) else field

    def gap(self, what: str | Text) -> Gap:
        return Gap(self.say("【待填写：{what}】 | [To be filled in: {what}]", what=Text.of(what)))

    def given(self, field: Field) -> str:
        """One of the study's own fields, or nothing."""
        return self.cells(self.field(field))[0].strip()

    def stated(self, field: Field) -> str:
        return self.given(field) or self.gap(self.field(field).label)

    def chosen(self, choice: Choice) -> str:
        id = self.alternatives.chosen(choice)
        return next((option.label[self.lang] for option in choice.input.options if option.id == id), DASH)

    def figure(self, column: Computed) -> float:
        value = self.result.figure(column if self.sku is None else self.sku.totals.get(column, column))
        return math.nan if value is None else value

    def quoted_digits(self, column: Computed) -> int:
        """The decimals that a result's uncertainty bears: those that give half its 95% interval to two figures."""
        interval = self.analysis.intervals.get(column)
        if interval is None or interval.high <= interval.low:
            return digits_of(column)
        digits = min(digits_of(column), decimals_for((interval.high - interval.low) / 2, 2))
        # Grades have whole numbers for edges, and a result must not seem to lie on one.
        is_graded = column is self.headline and self.standard.outline.grade is not None
        return digits_of(column) if is_graded and round(interval.nominal, digits).is_integer() else digits

    def digits(self, column: Computed) -> int:
        """The decimals of a table, where the headline's parts have one more than it is quoted with."""
        if column not in self._digits:
            outline = self.standard.outline
            beside = (other for rows in outline.rows if rows.key.table is column.table for other in rows.columns)
            alike = [
                other for other in (outline.results if column.table.single else beside) if other.unit == column.unit
            ]
            figures = (abs(number) for other in (column, *alike) for number in self.numbers(other))
            largest = max((number for number in figures if number > 0), default=1)
            digits = min(digits_of(column), decimals_for(largest, _MOST_FIGURES))
            if column.table.single and column.unit == self.headline.unit:
                digits = min(digits, self.quoted_digits(self.headline) + 1)
            self._digits[column] = digits
        return self._digits[column]

    def written(self, column: Computed, value: float | EllipsisType | None = ...) -> str:
        """For a table: one of the study's totals, or another value in its form."""
        value = self.figure(column) if isinstance(value, EllipsisType) else value
        if value is None or math.isnan(value) or column.percent:
            return written(column, value)
        return rounded(value, self.digits(column))

    def quoted(self, column: Computed, value: float | None = None) -> str:
        """For a sentence, rounded to what the uncertainty bears."""
        value = self.figure(column) if value is None else value
        like = self.headline if column.unit == self.headline.unit else column
        return (
            DASH if math.isnan(value) else in_prose(rounded(value, min(self.digits(column), self.quoted_digits(like))))
        )

    def quantity(self, column: Computed) -> str:
        return f"{self.quoted(column)} {self.glossary.unit(column.unit)}".strip()

    def holds(self, condition: Expr) -> bool:
        return bool(self.evaluation.numbers(condition)[0] == 1)

    def size(self, table: Table) -> int:
        return self.evaluation.size(table)

    def where(self, table: Rows, condition: Expr | None = None) -> list[int]:
        if condition is None:
            return list(range(self.size(table)))
        return [row for row, flag in enumerate(self.numbers(condition, table)) if flag == 1]

    def _size_of(self, expr: Expr, table: Table | None) -> int:
        table = expr.table if isinstance(expr, Column) else table
        assert table is not None
        return self.size(table)

    def numbers(self, expr: Expr, table: Table | None = None) -> list[float]:
        """One for each row of a column's table, or of `table`."""
        size = self._size_of(expr, table)
        return (
            [float(number) for number in np.broadcast_to(self.evaluation.numbers(expr), size).tolist()] if size else []
        )

    def texts(self, expr: Expr, table: Table | None = None) -> list[str]:
        size = self._size_of(expr, table)
        texts = [text or "" for text in self.evaluation.texts(expr).tolist()] if size else []
        return texts * size if len(texts) == 1 else texts

    def cells(self, column: Column) -> Sequence[str]:
        """A column as a reader should see it. A blank input is empty, and an absent figure a dash."""
        if column not in self._cells:
            self._cells[column] = self._shown(column) if self.size(column.table) else []
        return self._cells[column]

    def _shown(self, column: Column) -> list[str]:
        if column.kind == "text":
            texts = self.texts(column)
            shown = {text: self._text(column, text) for text in set(texts)}
            return [shown[text] for text in texts]
        numbers = self.numbers(column)
        if isinstance(column, Input):
            return ["" if math.isnan(number) else as_typed(column, number) for number in numbers]
        assert isinstance(column, Computed)
        is_factor = column.role == "factor" and not column.percent
        return [plain(number, 7) if is_factor else self.written(column, number) for number in numbers]

    def _text(self, column: Column, text: str) -> str:
        if column.is_unit:
            return self.glossary.unit(text)
        if not isinstance(column, Input) or not text:
            return text
        if option := column.option(text):
            return option.label[self.lang]
        is_item = column.holds == "text" and (isinstance(column.offers, Column) or bool(column.offers))
        return self.glossary.item(text) if is_item else text

    def date(self, column: Input) -> dt.date | None:
        number = self.numbers(column)[0]
        return None if math.isnan(number) else date_of(number)


def as_typed(column: Input, number: float) -> str:
    if column.holds == "date":
        return date_of(number).isoformat()
    if column.percent:
        return f"{plain(number * 100)}%"
    return as_text(number) if column.domain.whole else plain(number)
