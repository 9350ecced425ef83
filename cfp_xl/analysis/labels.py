"""The label and the address of a cell in a study or in its factor sheets."""

from __future__ import annotations

import re
from functools import cached_property

from cfp_xl.analysis import plan
from cfp_xl.analysis.dependencies import inputs_read
from cfp_xl.locale.text import LANGS, Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Level, Need
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.factor_table import VALUE, FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study


def _names_row(column: Input) -> bool:
    if column.names_row is not None:
        return column.names_row
    is_free_text = column.kind == "text" and not (column.options or column.is_unit)
    return is_free_text and column.need is not Need.OPTIONAL and column not in set(column.table.roles.remarks)


def _is_implied(column: Input) -> bool:
    """Whether a row's name says enough: the column is its amount, or a factor's only value."""
    table = column.table
    if isinstance(table, FactorTable):
        return column.id == VALUE
    return column is table.roles.amount or (column is table.roles.quantity and table.roles.source is not None)


class Labels:
    """Rows count from 0."""

    def __init__(self, study: Study, evaluation: Evaluation) -> None:
        self._study, self._evaluation = study, evaluation
        self._english = plan.of(study.standard).english
        self._rows: dict[Table, list[dict[str, Cell]]] = {}

    def cell(self, column: Input, row: int) -> str | None:
        addresses = self._study.addresses
        if addresses is None or not isinstance(column.table, FactorTable):
            return None if addresses is None else addresses.of(column, row)
        from cfp_xl.workbook.read import SheetAddresses
        from cfp_xl.workbook.spans import address

        assert isinstance(addresses, SheetAddresses)
        grid = addresses.file.grid(column.table)
        cells = addresses.file.cells(grid.sheet)
        named = [
            line for line in grid.rows if (found := cells.at(line, grid.columns[column.table.name.id])) and found.value
        ]
        return address(grid.sheet, named[row], grid.columns[column.id])

    def typed(self, column: Input, row: int) -> str:
        table = column.table
        if table not in self._rows:
            self._rows[table] = self._study.rows(table)
        return as_text(self._rows[table][row].get(column.id))

    def name(self, table: Table, row: int) -> Text:
        """The row's name, such as its plot and its fertiliser."""
        if isinstance(table, FactorTable):
            entry = self._study.factors.tables[table].rows[row]
            english = str(entry[table.en.id])
            return Text(str(entry[table.name.id]), self._english.get(english, english))
        naming = [column for column in table.inputs if _names_row(column)]
        words = "" if table.single else " ".join(filter(None, (self.typed(column, row).strip() for column in naming)))
        return Text(words, words)

    @cached_property
    def _on_study(self) -> dict[tuple[Input, int], Text]:
        """The factors that the Study sheet shows, with its words for each."""
        shown = (column for column in self._study.standard.study.computed if column.role == "factor")
        return {
            (column, int(rows.argmax())): figure.label
            for figure in shown
            for column, rows in inputs_read(self._evaluation, [figure]).items()
        }

    def label(self, column: Input, row: int) -> Text:
        # A row that a formula asks for by name has an id where its English name would be.
        by_id = isinstance(column.table, FactorTable) and re.search("_|^[a-z]+[0-9]*$", self.name(column.table, row).en)
        if by_id and (column, row) in self._on_study:
            return self._on_study[column, row]
        parts = [column.table.title, self.name(column.table, row)]
        parts += [] if _is_implied(column) else [column.label]
        return Text(*(" · ".join(filter(None, (part[lang] for part in parts))) for lang in LANGS))

    def finding(self, level: Level, code: str, column: Input, row: int, message: str | Text) -> Finding:
        typed = self.typed(column, row) or None
        return Finding(
            level,
            code,
            column.table.id,
            row + 1,
            column.id,
            self.cell(column, row),
            Text.of(message),
            typed,
            column.label,
        )
