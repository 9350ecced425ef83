"""Apply a scenario's changes to a copy of the study. Rows are selected in the base study, so order does not matter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from cfp_xl.analysis import plan, selection
from cfp_xl.analysis.labels import Labels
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
class ChangedStudy:
    """`line` is the scenario's first row, from 0. With `faults`, its changes are not all made."""

    name: str
    line: int
    study: Study
    changes: list[Change] = field(default_factory=list)
    faults: list[Finding] = field(default_factory=list)


class _ScenarioError(Exception):
    def __init__(self, column: Input, message: str | Text, /, **values: object) -> None:
        self.column, self.text = column, Text.of(message, **values)


def _listed(things: list[Table] | list[Input]) -> Text:
    titles = [(item.title if isinstance(item, Table) else item.label, item.id) for item in things]
    return Text("、".join(f"{title.zh}（{id}）" for title, id in titles), ", ".join(id for _title, id in titles))


class ScenarioBuilder:
    def __init__(self, study: Study, base: Result, labels: Labels) -> None:
        self._study, self._base, self._labels = study, base, labels
        self._form = plan.scenarios(study.standard)

    def scenarios(self) -> list[ChangedStudy]:
        form, found = self._form, dict[str, ChangedStudy]()
        warnings = [finding for finding in self._base.problems if finding.table == form.table.id]
        for line, row in enumerate(self._study.rows(form.table)):
            name = as_text(row.get(form.name.id)).strip()
            scenario = found.setdefault(keys.NAME(name), ChangedStudy(name, line, self._study))
            if faults := [fault for fault in warnings if fault.row == line + 1]:
                scenario.faults += [replace(fault, level=Level.ERROR) for fault in faults]
                continue
            try:
                self._apply(scenario, row, line)
            except _ScenarioError as fault:
                scenario.faults.append(self._labels.finding(Level.ERROR, CODE, fault.column, line, fault.text))
        # A row without a name could be any scenario's.
        unnamed = found.pop(keys.NAME(""), None)
        for scenario in found.values():
            scenario.faults += [*self._mixed_units(scenario), *(unnamed.faults if unnamed else ())]
        return list(found.values()) or ([unnamed] if unnamed else [])

    def _apply(self, scenario: ChangedStudy, asked: dict[str, Cell], line: int) -> None:
        form = self._form
        heading, where, value = (
            as_text(asked.get(column.id)).strip() for column in (form.column, form.where, form.value)
        )
        times = asked.get(form.times.id)
        for table, rows, picker in self._picked(as_text(asked.get(form.of_table.id)).strip(), where):
            renames = value != "" and typed.number(value.rstrip("%％")) is None
            columns = self._columns(table, heading, picker, renames=renames)
            cells = scenario.study.rows(table)
            for row in rows:
                filled = [column for column in columns if column.id in cells[row]]
                changed: dict[Input, Cell]
                if isinstance(times, float):
                    changed = {column: self._scaled(column, cells[row], row, times) for column in filled or columns[:1]}
                else:
                    changed = {(column := (filled or columns)[0]): self._set(column, value)}
                    if column is not columns[0] or (len(filled) > 1 and table.roles.amount is None):
                        raise _ScenarioError(form.column, _("Name the column to change."))
                for column, new in changed.items():
                    label, cell = self._labels.label(column, row), self._labels.cell(column, row)
                    scenario.changes.append(Change(label, column, row + 1, cell, cells[row].get(column.id), new, line))
                    cells[row][column.id] = new
            scenario.study = scenario.study.with_rows(table, cells)

    def _picked(self, title: str, where: str) -> list[tuple[Table, list[int], Input | None]]:
        form, standard = self._form, self._study.standard
        changeable = [table for table in standard.input_tables if table is not form.table]
        if not title and not selection.terms(where):
            raise _ScenarioError(form.of_table, _("Fill in Table, or Which rows."))
        with_amounts = [table for table in changeable if table.roles.amount is not None]
        tables = selection.named(title, changeable) if title else with_amounts
        if not tables:
            message = _("There is no such table. Choose from: {known}.")
            raise _ScenarioError(form.of_table, message, known=_listed(changeable))
        try:
            picked = [(table, *selection.rows(self._study, table, where)) for table in tables]
        except selection.AmbiguousError as error:
            message = _("“{words}” is in more than one column ({columns}). Write it as “column={words}”.")
            raise _ScenarioError(form.where, message, words=error.words, columns=_listed(list(error.columns))) from None
        if not any(rows for _table, rows, _column in picked):
            message = _("No such row is in: {known}. Check the name, or name the table.")
            raise _ScenarioError(form.where if where else form.of_table, message, known=_listed(tables))
        return [match for match in picked if match[1]]

    def _columns(self, table: Table, heading: str, picker: Input | None, *, renames: bool) -> tuple[Input, ...]:
        if heading:
            found = [tuple(selection.named(heading, table.inputs))]
            found = found if len(found[0]) == 1 else []
        elif renames:
            found = [] if picker is None else [(picker,)]
        else:
            found = plan.amounts(self._study.standard, table)
        if not found:
            message = _("Name one column of {table}: {known}.")
            raise _ScenarioError(self._form.column, message, table=table.title, known=_listed(table.inputs))
        return found[0]

    def _scaled(self, column: Input, cells: dict[str, Cell], row: int, times: float) -> float:
        old = cells.get(column.id, column.default)
        if column.holds != "number" or not isinstance(old, float | int):
            message = _(
                "“{what}” is blank or not a number, and cannot be multiplied. Use Or set to, or narrow Which rows."
            )
            raise _ScenarioError(self._form.times, message, what=self._labels.label(column, row))
        return old * times

    def _set(self, column: Input, value: str) -> Cell:
        cell = typed.cell(column, value)
        if column.holds == "number" and not isinstance(cell, float):
            message = _("{column} needs a number, in which 46% is 0.46. For 20% less, enter 0.8 under Times.")
            raise _ScenarioError(self._form.value, message, column=column.label)
        return cell

    def _mixed_units(self, scenario: ChangedStudy) -> Iterator[Finding]:
        """One new figure for rows in different units would mean a different thing in each."""
        for line, row in enumerate(self._study.rows(self._form.table)):
            figure = typed.number(as_text(row.get(self._form.value.id)))
            if not figure or keys.NAME(as_text(row.get(self._form.name.id))) != keys.NAME(scenario.name):
                continue
            changes = [change for change in scenario.changes if change.line == line]
            cells = {table: scenario.study.rows(table) for table in {change.column.table for change in changes}}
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
                yield self._labels.finding(Level.ERROR, CODE, self._form.value, line, message)
