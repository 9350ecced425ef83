"""Check that one year's study takes up where the year before's left off."""

from __future__ import annotations

import datetime as dt
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from cfp_xl.audit.naming import Row, in_words, shown
from cfp_xl.audit.study_changes import Comparison
from cfp_xl.blocks.basics import Basics
from cfp_xl.locale.text import LANGS, Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study
from cfp_xl.years.next_year import year_of
from cfp_xl.years.plan import Stock, YearPlan

DISCONTINUITY = "discontinuity"
_MOST_NAMED = 8


def _same(closing: Cell, opening: Cell) -> bool:
    if isinstance(closing, float) and isinstance(opening, float):
        return math.isclose(closing, opening, rel_tol=1e-9)
    return closing == opening


def _figure(column: Input, cell: Cell) -> str:
    return (
        f"{cell * 100:.10g}%" if column.percent and isinstance(cell, float) else f"{shown(cell)} {column.unit}".rstrip()
    )


class _Check:
    def __init__(self, old: Study, new: Study, changes: Comparison) -> None:
        self._old, self._new, self._changes, self._plan = old, new, changes, YearPlan.of(new.standard)
        self._years = was, now = year_of(old), year_of(new)
        self._apart = 1 if was is None or now is None else now - was

    def _finding(self, code: str, message: Text, at: Input, row: int | None = None, **values: object) -> Finding:
        text = Text.of(message, was=self._years[0], now=self._years[1], **values)
        number = None if row is None else row + 1
        return Finding(
            Level.WARNING, code, at.table.id, number, at.id, self._new.address(at, row), text, None, at.label
        )

    def _name(self, table: Table, row: Row) -> Text:
        words = [table.title, *(in_words(column, row.get(column.id)) for column in self._plan.identities[table])]
        return Text(*(" ".join(text[lang] for text in words) for lang in LANGS))

    def _paired(self, table: Table, identity: Sequence[Input]) -> Iterator[tuple[Row, Row, int]]:
        """Each new row with last year's, and its index. Of rows that look alike, those that continue go together."""
        stocks = [stock for stock in self._plan.stocks if stock.opening.table is table]

        def key(row: Row) -> tuple[str, ...]:
            styles = ((keys.ID if column.holds == "id" else keys.NAME, column) for column in identity)
            return tuple(style(as_text(row.get(column.id))).lower() for style, column in styles)

        groups: dict[tuple[str, ...], tuple[list[Row], list[int]]] = defaultdict(lambda: ([], []))
        after = self._changes.after[table]
        for row in self._changes.start[table]:
            groups[key(row)][0].append(row)
        for index, row in enumerate(after):
            groups[key(row)][1].append(index)
        for olds, news in groups.values():
            breaks = (
                (
                    sum(not _same(old.get(stock.closing.id), after[new].get(stock.opening.id)) for stock in stocks),
                    place,
                    new,
                )
                for place, old in enumerate(olds)
                for new in news
            )
            taken: tuple[set[int], set[int]] = (set(), set())
            for _count, place, new in sorted(breaks):
                if place not in taken[0] and new not in taken[1]:
                    taken[0].add(place)
                    taken[1].add(new)
                    yield olds[place], after[new], new

    def _stock(self, stock: Stock, old: Row, new: Row, index: int) -> Iterator[Finding]:
        closing, opening = old.get(stock.closing.id), new.get(stock.opening.id)
        # After a year without a study, only a stock that spans the gap opens where the last one closed.
        spans = self._apart <= 1 or (stock.interval is not None and new.get(stock.interval.id) == self._apart)
        is_used = stock.opening.id in old or opening is not None
        if closing is None or not is_used or not spans or _same(closing, opening):
            return
        values = {"name": self._name(stock.opening.table, new), "closing": _figure(stock.opening, closing)}
        if opening is None:
            message = _(
                "{name}: “{label}” was {closing} in {was}, and {now} has no such opening figure, so the two years' "
                "stocks cannot be linked."
            )
            yield self._finding(
                "stock_not_continued", message, stock.opening, index, label=stock.closing.label, **values
            )
            return
        message = _(
            "{name}: “{label}” is {opening} in {now}, but {was} closed at {closing}. "
            "The difference is counted twice, or in neither year."
        )
        yield self._finding(
            DISCONTINUITY,
            message,
            stock.opening,
            index,
            label=stock.opening.label,
            opening=_figure(stock.opening, opening),
            **values,
        )

    def _practices(self, table: Table, old: Row, new: Row, index: int) -> Iterator[Finding]:
        for practice in self._plan.practices:
            before, now = practice.before, practice.now
            if before.table is not table or now.id not in old or before.id not in new or self._apart > 1:
                continue
            repeated = all(old.get(column.id) == new.get(column.id) for column in (before, now))
            if not repeated and new[before.id] != old[now.id]:
                message = _("{name}: “{label}” is “{opening}” in {now}, but the practice in {was} was “{closing}”.")
                words = {"opening": in_words(before, new[before.id]), "closing": in_words(now, old[now.id])}
                yield self._finding(
                    DISCONTINUITY, message, before, index, name=self._name(table, new), label=before.label, **words
                )

    def stocks(self) -> Iterator[Finding]:
        for table, identity in self._plan.identities.items():
            for old, new, index in sorted(self._paired(table, identity), key=lambda pair: pair[2]):
                for stock in self._plan.stocks:
                    if stock.opening.table is table:
                        yield from self._stock(stock, old, new, index)
                yield from self._practices(table, old, new, index)

    def periods(self) -> Iterator[Finding]:
        basics = Basics.of(self._new.standard)
        end, start = self._old.value(basics.period_end), self._new.value(basics.period_start)
        if self._apart == 0:
            message = _("Both studies are of the year {now}.")
            yield self._finding("same_year", message, basics.year)
        elif self._apart > 1:
            message = _(
                "There is no study of the years between {was} and {now}, so stocks cannot be followed through them."
            )
            no_stocks = _("There is no study of the years between {was} and {now}.")
            yield self._finding("years_apart", message if self._plan.stocks else no_stocks, basics.year)
        elif isinstance(end, dt.date) and isinstance(start, dt.date) and start <= end:
            message = _("The period of {now} starts on {start}, and that of {was} ends only on {end}, so they overlap.")
            yield self._finding("periods_overlap", message, basics.period_start, start=start, end=end)

    def subjects(self) -> Iterator[Finding]:
        common = self._new.standard.common
        for column in (common.producer, common.product):
            names = [as_text(study.value(column)).strip() for study in (self._old, self._new)]
            if all(names) and keys.NAME(names[0]) != keys.NAME(names[1]):
                message = _("“{label}” is “{old}” in {was}, and “{new}” in {now}.")
                yield self._finding("other_subject", message, column, label=column.label, old=names[0], new=names[1])

    def coverage(self) -> Iterator[Finding]:
        messages: Mapping[int, Text] = {
            0: _("{table}: {n} of {was} not in {now} ({ids})."),
            1: _("{table}: {n} new in {now} ({ids})."),
        }
        for key in (published.key for published in self._new.standard.outline.rows):
            if key is not key.table.roles.id:
                continue
            for side, rows in enumerate((self._changes.start[key.table], self._changes.after[key.table])):
                alone = (pair[side] for pair in self._changes.pairs[key.table] if pair[1 - side] is None)
                if ids := [shown(rows[index or 0].get(key.id)) for index in alone]:
                    listed = ", ".join(ids[:_MOST_NAMED]) + " …" * (len(ids) > _MOST_NAMED)
                    yield self._finding("coverage", messages[side], key, table=key.table.title, n=len(ids), ids=listed)


def check(old: Study, new: Study, changes: Comparison) -> list[Finding]:
    """The findings are on the new study's cells. Each says what is so and gives no orders, since reports quote it."""
    years = _Check(old, new, changes)
    return [*years.stocks(), *years.periods(), *years.subjects(), *years.coverage()]
