"""What changed between two versions of a study, and what each change did to the headline.

The changes are made one after another, data first, then factors, then method. So their effects sum to the whole.
"""

from __future__ import annotations

import datetime as dt
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from cfp_xl.audit import factor_changes, matching
from cfp_xl.audit.factor_changes import Copy
from cfp_xl.errors import UnusableError
from cfp_xl.library.folder import Factors
from cfp_xl.library.tables import FactorData
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study, frame_of
from cfp_xl.text import Lang, Text

KINDS = {"data": Text("数据", "data"), "factor": Text("因子", "factor"), "method": Text("方法", "method")}
# Each change costs a calculation. Past this many, neighbours in a table share one.
_MOST_STEPS = 400

Row = Mapping[str, Cell]
Rows = dict[object, Row]


@dataclass(eq=False)
class Change:
    """`cells` has each changed column's old and new value. A change that cannot be made alone is `joint` with others,
    and the first of them carries their effect."""

    kind: str
    table: Table
    action: str
    subject: Text
    cells: Mapping[str, tuple[Cell, Cell]]
    make: Callable[[dict[Table, Rows]], None]
    row: int | None = None
    cell: str | None = None
    effect: float | None = None
    joint: bool = False

    @property
    def words(self) -> Text:
        if self.action != "changed":
            return Text.of(
                "新增 {what} | added {what}" if self.action == "added" else "删除 {what} | removed {what}",
                what=self.subject,
            )
        cells = "; ".join(
            f"{'' if self.table.single else id + ' '}{_shown(old)} → {_shown(new)}"
            for id, (old, new) in self.cells.items()
        )
        return Text.of("{what}：{cells} | {what}: {cells}", what=self.subject, cells=cells)

    def as_json(self, lang: Lang | None) -> dict[str, object]:
        cells = {id: {"old": _plain(old), "new": _plain(new)} for id, (old, new) in self.cells.items()}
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


@dataclass(frozen=True)
class Difference:
    """`grades` has each id whose grade changed, with the old and the new one. The study as a whole has the id None."""

    old: Result
    new: Result
    changes: Sequence[Change]
    grades: Mapping[str | None, tuple[int | None, int | None]] = field(default_factory=dict)


def _shown(cell: Cell) -> str:
    return DASH if cell is None else cell.isoformat() if isinstance(cell, dt.date) else as_text(cell)


def _plain(cell: Cell) -> object:
    return cell if isinstance(cell, float | None) else _shown(cell)


def _rows(study: Study, table: Table) -> list[Row]:
    """With choices as ids and defaults left out, so that two spellings of one thing are no change."""

    def plain(column: Input, cell: Cell) -> Cell:
        option = column.option(cell) if isinstance(cell, str) else None
        cell = option.id if option else float(f"{cell:.15g}") if isinstance(cell, float) else cell
        return None if cell == column.default else cell

    rows = ({id: plain(table.input_of(id), cell) for id, cell in row.items()} for row in study.rows(table))
    return [{id: cell for id, cell in row.items() if cell is not None} for row in rows] or (
        [{}] if table.single else []
    )


def _setting(table: Table, key: object, row: Row | None, *, merge: bool = False) -> Callable[[dict[Table, Rows]], None]:
    def make(state: dict[Table, Rows]) -> None:
        rows = state[table] = dict(state[table])
        if row is None:
            del rows[key]
        else:
            rows[key] = {**rows[key], **row} if merge else row

    return make


def _field_changes(old: Study, new: Study) -> Iterator[Change]:
    form = new.standard.study
    (before,), (after,) = _rows(old, form), _rows(new, form)
    for column in form.inputs:
        was, now = (row.get(column.id, column.default) for row in (before, after))
        if was != now:
            cell = new.addresses.of(column, None) if new.addresses else None
            make = _setting(form, 0, {column.id: now}, merge=True)
            yield Change(
                "method" if column.options else "data",
                form,
                "changed",
                column.label,
                {column.id: (was, now)},
                make,
                cell=cell,
            )


def _row_changes(old: Study, new: Study, table: Table) -> Iterator[Change]:
    before, after = _rows(old, table), _rows(new, table)
    kind = "factor" if table is new.standard.common.own_factors else "data"
    for a, b in matching.pairs(table, before, after):
        was, now = {} if a is None else before[a], {} if b is None else after[b]
        if cells := {
            one.id: (was.get(one.id), now.get(one.id)) for one in table.inputs if was.get(one.id) != now.get(one.id)
        }:
            study, index = (old, a) if b is None else (new, b)
            assert index is not None
            naming = [_shown(cell) for cell in (now or was).values() if isinstance(cell, str)][:2]
            subject = Text.of("{table} {name} | {table} {name}", table=table.title, name=" ".join(naming))
            cell = study.addresses.of(table.input_of(next(iter(cells))), index) if study.addresses else None
            make = _setting(table, ("new", b) if a is None else a, None if b is None else now)
            yield Change(
                kind,
                table,
                "added" if a is None else "removed" if b is None else "changed",
                subject,
                cells,
                make,
                index + 1,
                cell,
            )


def _factor_changes(table: FactorTable, old: FactorData, new: FactorData) -> Iterator[Change]:
    rows = {row["name"]: row for row in new.rows}
    for name, group in groupby(factor_changes.changes(table, Copy.of(old), Copy.of(new)), lambda one: one.name):
        found = list(group)
        action = "changed" if found[0].column else "added" if found[0].old is None else "removed"
        cells = {one.column or "name": (one.old, one.new) for one in found}
        make = (lambda state: None) if name is None else _setting(table, name, rows.get(name))
        yield Change("factor", table, action, replace(found[0], column=None).what, cells, make)


class _Steps:
    def __init__(self, old: Study) -> None:
        self._old = old
        self._state: dict[Table, Rows] = {
            table: dict(enumerate(_rows(old, table))) for table in old.standard.input_tables
        }
        self._state |= {table: {row["name"]: row for row in data.rows} for table, data in old.factors.tables.items()}
        self._study, self.headline = old, old.calculate().headline

    def make(self, changes: Sequence[Change]) -> bool:
        """Make the changes, unless they leave the study without a result."""
        state = dict(self._state)
        for change in changes:
            change.make(state)
        data, tables = dict(self._study.data), dict(self._study.factors.tables)
        for table in {change.table for change in changes}:
            rows = list(state[table].values())
            if isinstance(table, FactorTable):
                tables[table] = replace(tables[table], rows=rows)  # type: ignore[arg-type]
            else:
                data[table] = frame_of(rows)
        study = replace(self._study, data=data, factors=Factors("", tables))
        if (headline := study.calculate().headline) is None:
            return False
        assert self.headline is not None
        for change in changes:
            change.effect, change.joint = 0.0, len(changes) > 1
        changes[0].effect = headline - self.headline
        self._state, self._study, self.headline = state, study, headline
        return True


def _apportion(old: Study, changes: list[Change]) -> None:
    steps, size = _Steps(old), -(-len(changes) // _MOST_STEPS)
    by_table = [list(group) for _, group in groupby(changes, lambda one: (one.kind, one.table))]
    waiting = [group[start : start + size] for group in by_table for start in range(0, len(group), size)]
    while waiting:
        before, waiting = len(waiting), [step for step in waiting if not steps.make(step)]
        if len(waiting) == before:
            pairs = ((a, b) for at, a in enumerate(waiting) for b in waiting[at + 1 :] if before**2 <= _MOST_STEPS)
            made = next((pair for pair in pairs if steps.make([*pair[0], *pair[1]])), None)
            if made is None:
                steps.make([change for step in waiting for change in step])
                return
            waiting = [step for step in waiting if step not in made]


def _grades(old: Result, new: Result) -> dict[str | None, tuple[int | None, int | None]]:
    if (grade := new.standard.outline.grade) is None:
        return {}
    sides: list[dict[str | None, int | None]] = []
    for result in (old, new):
        figures = [
            (None, result.results[grade.id]),
            *((str(id), value) for rows in result.rows.values() for id, value in rows[grade.id].items()),
        ]
        sides.append({id: int(value) if value == value else None for id, value in figures})
    return {id: (sides[0][id], now) for id, now in sides[1].items() if id in sides[0] and sides[0][id] != now}


def diff(old: Study, new: Study) -> Difference:
    """Where either has errors, the changes have no effects."""
    if old.standard is not new.standard:
        raise UnusableError(
            "other_standard",
            "两个研究依据不同的标准（{old} 和 {new}），无法比较。 | The two studies follow different standards, {old} and {new}, and cannot be compared.",
            old=old.standard.id,
            new=new.standard.id,
        )
    changes = [
        *_field_changes(old, new),
        *(change for table in new.standard.tables for change in _row_changes(old, new, table)),
    ]
    changes += [
        change
        for table, data in new.factors.tables.items()
        for change in _factor_changes(table, old.factors.tables[table], data)
    ]
    changes.sort(key=lambda change: list(KINDS).index(change.kind))
    before, after = old.calculate(), new.calculate()
    if changes and before.headline is not None and after.headline is not None:
        _apportion(old, changes)
    return Difference(before, after, changes, _grades(before, after))
