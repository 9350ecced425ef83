"""What changed between two versions of a study: its fields, its rows and its factors."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby

from cfp_xl.audit import factor_changes, row_matching
from cfp_xl.audit.factor_changes import Copy
from cfp_xl.audit.naming import Row, as_value, cell_of, in_words, quantity, row_name, shown
from cfp_xl.audit.pairing import Pair
from cfp_xl.library.folder import Factors
from cfp_xl.library.tables import ABOUT, FactorData
from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study

KINDS = {"data": Text("数据", "data"), "factor": Text("因子", "factor"), "method": Text("方法", "method")}
_ACTIONS = {"added": "新增 {what} | added {what}", "removed": "删除 {what} | removed {what}"}


@dataclass(eq=False)
class Change:
    """`cells` has each changed column's old and new value. `key` is the row's old and new index, or the id of one of
    the study's own fields. A row that comes or goes with its plot is `joint` with it, and the plot has their effect.
    """

    kind: str
    table: Table
    action: str
    subject: Text
    cells: Mapping[str, tuple[Cell, Cell]]
    key: Pair | str | None
    row: int | None = None
    cell: str | None = None
    effect: float | None = None
    joint: bool = False

    @property
    def words(self) -> Text:
        if self.action in _ACTIONS:
            return Text.of(_ACTIONS[self.action], what=self.subject)
        cells = [self._cell_words(id, *sides) for id, sides in self.cells.items()]
        listed = Text("；".join(text.zh for text in cells), "; ".join(text.en for text in cells))
        return Text.of("{what}：{cells} | {what}: {cells}", what=self.subject, cells=listed)

    def _cell_words(self, id: str, old: Cell, new: Cell) -> Text:
        if self.key is None:
            return Text.of("{of} {old} → {new} | {of} {old} → {new}", of=ABOUT[id], old=shown(old), new=shown(new))
        column = self.table.input_of(id)
        sides = Text.of("{old} → {new} | {old} → {new}", old=in_words(column, old), new=in_words(column, new))
        return sides if self.table.single else Text.of("{of} {sides} | {of} {sides}", of=column.label, sides=sides)

    def as_json(self, lang: Lang | None) -> dict[str, object]:
        cells = {id: {"old": as_value(old), "new": as_value(new)} for id, (old, new) in self.cells.items()}
        column = next(iter(cells)) if len(cells) == 1 else None
        place = {"table": self.table.id, "row": self.row, "column": column, "cell": self.cell}
        return {
            "kind": self.kind,
            "action": self.action,
            **place,
            "cells": cells,
            "effect": self.effect,
            "joint": self.joint,
            "message": self.words.say(lang),
        }


def is_method(column: Input) -> bool:
    """Whether one of the study's own fields is a choice of method."""
    return bool(column.options)


def _plain(column: Input, cell: Cell) -> Cell:
    option = column.option(cell) if column.options and isinstance(cell, str) else None
    cell = option.id if option else float(f"{cell:.15g}") if isinstance(cell, float) else cell
    cell = cell.strip() if isinstance(cell, str) else cell
    return None if cell == column.default else cell


def _rows(study: Study, table: Table) -> list[Row]:
    """With choices as ids and defaults left out, so that two spellings of one thing are no change.

    Nor is it one that a row was imported from another place.
    """
    columns = {column.id: column for column in table.inputs if column is not table.roles.origin}
    plain = cache(_plain)
    rows = ({id: plain(columns[id], cell) for id, cell in row.items() if id in columns} for row in study.rows(table))
    found: list[Row] = [{id: cell for id, cell in row.items() if cell is not None} for row in rows]
    return found or ([{}] if table.single else [])


class Comparison:
    """`start` has the old study's rows, but under the new ids. A plot that is renamed is thus one change, which
    does nothing, and not a change in every row that names it."""

    def __init__(self, old: Study, new: Study) -> None:
        self._old, self._new, standard = old, new, new.standard
        self._before, self.after = (
            {table: _rows(study, table) for table in standard.input_tables}
            for study in (old.for_writing(), new.for_writing())
        )
        self.start = dict(self._before)
        self.renamed: dict[Table, dict[Cell, Cell]] = {}
        self.pairs: dict[Table, list[Pair]] = {}
        # Evidence is last of the tables, and a plot can name it.
        for table in reversed(standard.tables):
            if table.roles.id is not None:
                self._rename(table, table.roles.id)
        changes = [*self._fields(), *(change for table in standard.tables for change in self._of_rows(table))]
        for factors, data in new.factors.tables.items():
            changes += _of_factors(factors, old.factors.tables[factors], data)
        self.changes = sorted(changes, key=lambda change: list(KINDS).index(change.kind))

    def _matched(self, table: Table) -> list[Pair]:
        """In the order of the new rows, and then the removed ones."""
        if table not in self.pairs:
            found = row_matching.pairs(table, self.start[table], self.after[table])
            self.pairs[table] = sorted(found, key=lambda pair: (pair[1] is None, pair[1] or 0, pair[0] or 0))
        return self.pairs[table]

    def _rename(self, table: Table, key: Input) -> None:
        before, after = self.start[table], self.after[table]
        ids = (
            (before[a].get(key.id), after[b].get(key.id))
            for a, b in self._matched(table)
            if a is not None and b is not None
        )
        self.renamed[table] = renamed = {was: now for was, now in ids if was != now and None not in (was, now)}
        for other, rows in self.start.items() if renamed else ():
            naming = {column.id for column in other.inputs if column is key or column.offers is key}
            self.start[other] = [
                {id: renamed.get(cell, cell) if id in naming else cell for id, cell in row.items()} for row in rows
            ]

    def _fields(self) -> Iterator[Change]:
        form = self._new.standard.study
        for column in form.inputs:
            was, now = (rows[form][0].get(column.id, column.default) for rows in (self.start, self.after))
            if was != now:
                kind, cell = "method" if is_method(column) else "data", self._new.address(column)
                yield Change(kind, form, "changed", column.label, {column.id: (was, now)}, column.id, cell=cell)

    def _of_rows(self, table: Table) -> Iterator[Change]:
        kind = "factor" if table is self._new.standard.common.own_factors else "data"
        key, owners = table.roles.id, {"removed": self._owners(table, 0), "added": self._owners(table, 1)}
        for a, b in self._matched(table):
            was, now = {} if a is None else self.start[table][a], {} if b is None else self.after[table][b]
            if a is not None and key is not None and key.id in was:
                was = {**was, key.id: self._before[table][a][key.id]}
            if was == now:
                continue
            columns = [column for column in table.inputs if was.get(column.id) != now.get(column.id)]
            study, index = (self._old, a) if b is None else (self._new, b)
            assert index is not None
            action, subject = (
                "added" if a is None else "removed" if b is None else "changed",
                row_name(table, now or was),
            )
            if action in _ACTIONS and (amount := quantity(table, now or was)):
                subject = Text.of("{row}（{amount}） | {row} ({amount})", row=subject, amount=amount)
            yield Change(
                kind,
                table,
                action,
                subject,
                {column.id: (was.get(column.id), now.get(column.id)) for column in columns},
                (a, b),
                index + 1,
                study.address(columns[0], index),
                joint=any(cell_of(now or was, link) in ids for link, ids in owners.get(action, {}).items()),
            )

    def _owners(self, table: Table, side: int) -> dict[Input, set[Cell]]:
        """For each column that says whose a row is, the ids of the plots that only one side has."""
        keys = [published.key for published in self._new.standard.outline.rows]
        rows = self.after if side else self.start
        return {
            link: {
                rows[key.table][pair[side] or 0].get(key.id)
                for pair in self._matched(key.table)
                if pair[1 - side] is None
            }
            for link in table.inputs
            for key in keys
            if link.offers is key and link.need is Need.REQUIRED
        }


def _name_pairs(old: FactorData, new: FactorData) -> dict[Cell, Pair]:
    was, now = ({row[old.table.name.id]: index for index, row in enumerate(data.rows)} for data in (old, new))
    return {name: (was.get(name), now.get(name)) for name in {**was, **now}}


def factor_pairs(old: Factors, new: Factors) -> dict[Table, list[Pair]]:
    """The rows of each factor table, paired by name."""
    return {table: list(_name_pairs(old.tables[table], data).values()) for table, data in new.tables.items()}


def _of_factors(table: FactorTable, old: FactorData, new: FactorData) -> Iterator[Change]:
    """A change to a table's title, source or year has the key None."""
    if old is new:
        return
    pairs = _name_pairs(old, new)
    for name, group in groupby(factor_changes.changes(table, Copy.of(old), Copy.of(new)), lambda change: change.name):
        found = list(group)
        action = "changed" if found[0].column else "added" if found[0].old is None else "removed"
        cells = {change.column: (change.old, change.new) for change in found if change.column}
        cells = cells or {table.name.id: (None, name) if action == "added" else (name, None)}
        subject = replace(found[0], column=None).what
        yield Change("factor", table, action, subject, cells, pairs.get(name))
