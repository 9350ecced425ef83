"""A scenario's rows as changes to a copy of the study. Rows are picked as the base has them, in whatever order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from cfp_xl.analysis import declared, picking
from cfp_xl.analysis.places import Places
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.tables import Table
from cfp_xl.study import typed
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

CODE = "bad_scenario"


@dataclass(frozen=True)
class Change:
    """One cell of the base. `row` counts from 1, and `line` is the scenario table's row that asks for it, from 0."""

    label: Text
    column: Input
    row: int
    cell: str | None
    old: Cell
    new: Cell
    line: int

    @property
    def path(self) -> str:
        return f"{self.column.table.id}[{self.row}].{self.column.id}"


@dataclass
class Changed:
    """`line` is the scenario's first row, from 0. With `faults`, its changes are not all made."""

    name: str
    line: int
    study: Study
    changes: list[Change] = field(default_factory=list)
    faults: list[Finding] = field(default_factory=list)


class _FaultError(Exception):
    def __init__(self, at: Input, message: str | Text, /, **values: object) -> None:
        self.at, self.text = at, Text.of(message, **values)


def _listed(things: list[Table] | list[Input]) -> Text:
    titles = [(one.title if isinstance(one, Table) else one.label, one.id) for one in things]
    return Text("、".join(f"{title.zh}（{id}）" for title, id in titles), ", ".join(id for _unused, id in titles))


class Changer:
    def __init__(self, study: Study, base: Result, places: Places) -> None:
        self._study, self._base, self._places = study, base, places
        self._form = declared.scenarios(study.standard)

    def scenarios(self) -> list[Changed]:
        form, found = self._form, dict[str, Changed]()
        warnings = [one for one in self._base.problems if one.table == form.table.id]
        for line, row in enumerate(self._study.rows(form.table)):
            name = as_text(row.get(form.name.id)).strip()
            one = found.setdefault(keys.NAME(name), Changed(name, line, self._study))
            if faults := [fault for fault in warnings if fault.row == line + 1]:
                one.faults += [replace(fault, level=Level.ERROR) for fault in faults]
                continue
            try:
                self._apply(one, row, line)
            except _FaultError as fault:
                one.faults.append(self._places.finding(Level.ERROR, CODE, fault.at, line, fault.text))
        # A row without a name could be any scenario's.
        unnamed = found.pop(keys.NAME(""), None)
        for one in found.values():
            one.faults += [*self._mixed_units(one), *(unnamed.faults if unnamed else ())]
        return list(found.values()) or ([unnamed] if unnamed else [])

    def _apply(self, scenario: Changed, asked: dict[str, Cell], line: int) -> None:
        form = self._form
        heading, where, value = (as_text(asked.get(one.id)).strip() for one in (form.column, form.where, form.value))
        times = asked.get(form.times.id)
        for table, rows, picker in self._picked(as_text(asked.get(form.of_table.id)).strip(), where):
            renames = value != "" and typed.number(value.rstrip("%％")) is None
            columns = self._columns(table, heading, picker, renames=renames)
            cells = scenario.study.rows(table)
            for row in rows:
                filled = [column for column in columns if column.id in cells[row]]
                changed: dict[Input, Cell]
                if isinstance(times, float):
                    changed = {one: self._scaled(one, cells[row], row, times) for one in filled or columns[:1]}
                else:
                    changed = {(column := (filled or columns)[0]): self._set(column, value)}
                    if column is not columns[0] or (len(filled) > 1 and table.roles.amount is None):
                        raise _FaultError(form.column, _("Name the column to change."))
                for column, new in changed.items():
                    label, cell = self._places.label(column, row), self._places.cell(column, row)
                    scenario.changes.append(Change(label, column, row + 1, cell, cells[row].get(column.id), new, line))
                    cells[row][column.id] = new
            scenario.study = scenario.study.with_rows(table, cells)

    def _picked(self, title: str, where: str) -> list[tuple[Table, list[int], Input | None]]:
        form, standard = self._form, self._study.standard
        changeable = [table for table in standard.input_tables if table is not form.table]
        if not title and not picking.terms(where):
            raise _FaultError(form.of_table, _("Fill in Table, or Which rows."))
        with_amounts = [table for table in changeable if table.roles.amount is not None]
        tables = picking.named(title, changeable) if title else with_amounts
        if not tables:
            message = _("There is no such table. Choose from: {known}.")
            raise _FaultError(form.of_table, message, known=_listed(changeable))
        try:
            picked = [(table, *picking.rows(self._study, table, where)) for table in tables]
        except picking.AmbiguousError as error:
            message = _("“{words}” is in more than one column ({columns}). Write it as “column={words}”.")
            raise _FaultError(form.where, message, words=error.words, columns=_listed(list(error.columns))) from None
        if not any(rows for _table, rows, _column in picked):
            message = _("No such row is in: {known}. Check the name, or name the table.")
            raise _FaultError(form.where if where else form.of_table, message, known=_listed(tables))
        return [one for one in picked if one[1]]

    def _columns(self, table: Table, heading: str, picker: Input | None, *, renames: bool) -> tuple[Input, ...]:
        if heading:
            found = [tuple(picking.named(heading, table.inputs))]
            found = found if len(found[0]) == 1 else []
        elif renames:
            found = [] if picker is None else [(picker,)]
        else:
            found = declared.amounts(self._study.standard, table)
        if not found:
            message = _("Name one column of {table}: {known}.")
            raise _FaultError(self._form.column, message, table=table.title, known=_listed(table.inputs))
        return found[0]

    def _scaled(self, column: Input, cells: dict[str, Cell], row: int, times: float) -> float:
        old = cells.get(column.id, column.default)
        if column.holds != "number" or not isinstance(old, float | int):
            message = _(
                "“{what}” is blank or no number, and cannot be multiplied. Use Or set to, or narrow Which rows."
            )
            raise _FaultError(self._form.times, message, what=self._places.label(column, row))
        return old * times

    def _set(self, column: Input, value: str) -> Cell:
        cell = typed.cell(column, value)
        if column.holds == "number" and not isinstance(cell, float):
            message = _("{column} needs a number, in which 46% is 0.46. For 20% less, enter 0.8 under Times.")
            raise _FaultError(self._form.value, message, column=column.label)
        return cell

    def _mixed_units(self, scenario: Changed) -> Iterator[Finding]:
        """One new figure for rows in different units would mean a different thing in each."""
        for line, row in enumerate(self._study.rows(self._form.table)):
            figure = typed.number(as_text(row.get(self._form.value.id)))
            if not figure or keys.NAME(as_text(row.get(self._form.name.id))) != keys.NAME(scenario.name):
                continue
            changes = [one for one in scenario.changes if one.line == line]
            cells = {table: scenario.study.rows(table) for table in {one.column.table for one in changes}}
            units = {
                keys.UNIT(as_text(None if unit is None else cells[unit.table][change.row - 1].get(unit.id)))
                for change in changes
                for unit in [change.column.unit_input]
            }
            if len(units) > 1:
                message = _(
                    "These rows are in different units, so one figure would mean something else in each. "
                    "Narrow Which rows, or set their unit too."
                )
                yield self._places.finding(Level.ERROR, CODE, self._form.value, line, message)
