"""Find every check that a study fails, where a sheet shows only each row's first."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Check, Computed, Input, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr
from cfp_xl.model.rows import UNEXPLAINED_MESSAGE, Rows
from cfp_xl.model.standard import INCOMPLETE, SWITCHES, Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.suggestions import Suggestions

if TYPE_CHECKING:
    from cfp_xl.study.study import Addresses

# A county may lack evidence on every row, and filling one column down corrects them all.
_MOST_FAILING_ROWS = 50


def status_of(standard: Standard, evaluation: Evaluation) -> str:
    return evaluation.texts(standard.outline.status).tolist()[0] or INCOMPLETE


class Checker:
    def __init__(self, standard: Standard, evaluation: Evaluation, addresses: Addresses | None) -> None:
        self.standard, self.evaluation, self._addresses = standard, evaluation, addresses
        self._suggestions = Suggestions(standard, evaluation)
        # The columns that findings have quoted. Asking pandas for each cell would take most of their time.
        self._cells: dict[Input, Any] = {}

    def findings(self, remarks: Sequence[Finding], factors: Factors) -> list[Finding]:
        """With the reader's `remarks`, errors first."""
        standard = self.standard
        found = [
            *remarks,
            *_edited_factors(factors),
            *(finding for table in (*standard.input_tables, standard.totals) for finding in self._of(table)),
        ]
        if any(remark.level is Level.ERROR for remark in remarks):
            # The reader has named each entry that it could not place.
            found = [finding for finding in found if finding.column != standard.common.unrecognised.id]
        if any(finding.level is Level.ERROR for finding in found):
            found = [finding for finding in found if finding.level is not Level.WAITING]
        elif status_of(standard, self.evaluation) == INCOMPLETE:
            found = [*self._unexplained(), *(finding for finding in found if finding.level is not Level.WAITING)]
        return sorted(found, key=lambda finding: -finding.level)

    def _of(self, table: Table) -> list[Finding]:
        found = [
            finding
            for check, rows in _failed_checks(table, self.evaluation)
            for finding in list(self._failing_rows(check)) or [self._finding(check, table, row) for row in rows]
        ]
        if table is self.standard.study:
            return [line for finding in found for line in self._by_line(finding)]
        return found if table.single else sorted(found, key=lambda finding: finding.row or 0)

    def _by_line(self, finding: Finding) -> list[Finding]:
        """Each of an import's open questions is a finding of its own."""
        if finding.code != "open_question":
            return [finding]
        lines = (line.strip() for line in (finding.typed or "").splitlines())
        return [
            replace(finding, typed=None, text=Text.of("{line} {text} | {line} {text}", line=line, text=finding.text))
            for line in lines
            if line
        ] or [finding]

    def _failing_rows(self, check: Check) -> Iterator[Finding]:
        """The first rows of each table that fail a study-wide check."""
        for index, flag in check.among:
            for row in np.flatnonzero(self.evaluation.numbers(flag) == 1)[:_MOST_FAILING_ROWS].tolist():
                yield self._finding(replace(check, at=index), index.table, row)

    def _finding(self, check: Check, table: Table, row: int) -> Finding:
        if check.answered is None or table.roles.justification is None:
            return self._placed(check, table, row)
        blank = self.evaluation.numbers(table.roles.justification.blank)
        if np.broadcast_to(blank, self.evaluation.size(table))[row] != 0:
            return replace(self._placed(check, table, row), is_doubt=True)
        answer = " ".join((self._typed(table.roles.justification, row) or "").split())
        found = self._placed(replace(check.answered, id=check.id), table, row)
        text = Text.of("{doubt}“{answer}” | {doubt} “{answer}”", doubt=found.text, answer=answer)
        return replace(found, text=text, is_doubt=True, justification=answer)

    def _placed(self, check: Check, table: Table, row: int) -> Finding:
        column = check.at
        if column is None:
            return Finding(
                check.level,
                check.code,
                table.id,
                None if table.single else row + 1,
                None,
                None,
                check.message,
                check=check.id,
            )
        index = row if column.table is table and not table.single else None
        is_switch = any(column is choice.input for choice in self.standard.common.switches.values())
        content = self._typed(column, row) if column.table is table else None
        return Finding(
            check.level,
            check.code,
            column.table.id,
            None if index is None else index + 1,
            SWITCHES if is_switch else column.id,
            self._addresses.of(column, index) if self._addresses else None,
            self._suggestions.message(check, content),
            column.id.removeprefix(f"{SWITCHES}_") if is_switch else content,
            column.label,
            check.id,
        )

    def _typed(self, column: Input, row: int) -> str | None:
        if column not in self._cells:
            frame = self.evaluation.data.get(column.table)
            self._cells[column] = None if frame is None or column.id not in frame else frame[column.id].tolist()
        cell: Any = None if self._cells[column] is None else self._cells[column][row]
        return (
            None if cell is None or cell != cell else cell.isoformat() if isinstance(cell, dt.date) else as_text(cell)
        )

    def _unexplained(self) -> Iterator[Finding]:
        """Rows that fail though no check does, as when a figure overflows."""
        rows = [
            (table, row)
            for table in self.standard.tables
            for row in np.flatnonzero(
                np.broadcast_to(self.evaluation.numbers(table.unexplained) == 1, self.evaluation.size(table))
            ).tolist()
        ]
        for table, row in rows:
            cell = self._addresses.of(table.inputs[0], row) if self._addresses else None
            yield Finding(Level.ERROR, "no_result", table.id, row + 1, None, cell, UNEXPLAINED_MESSAGE)
        if not rows:
            yield Finding(Level.ERROR, "no_result", self.standard.study.id, None, None, None, UNEXPLAINED_MESSAGE)


def _edited_factors(factors: Factors) -> Iterator[Finding]:
    """Warn of edited library factors, which a report would otherwise credit to the standard."""
    message = _(
        "In “{table}”, {names} does not match library {version}, and the result uses the edited figure. "
        "Restore it with cfp-xl sync, and enter yours on Own factors."
    )
    for table, names in factors.edited():
        text = Text.of(message, table=table.title, names=", ".join(names), version=factors.version)
        yield Finding(Level.WARNING, "edited_factor", table.id, None, None, None, text)


def _failed_checks(table: Table, evaluation: Evaluation) -> Iterator[tuple[Check, list[int]]]:
    """Each check with the rows that fail it, except where that only follows from an earlier error."""
    if not (size := evaluation.size(table)):
        return
    no_rows = np.zeros(size, np.bool_)
    failed = evaluation.numbers(table.failed) != 0 if isinstance(table, Rows) else no_rows
    is_sound = isinstance(table, Rows) and not failed.any()
    has_error: dict[Input | None, NDArray[np.bool_]] = {}
    for check in (check for check in table.checks if check.where != "sheet"):
        is_error = check.level >= Level.ERROR
        if is_error and is_sound:
            continue
        holds = evaluation.numbers(check.condition) == 1
        if not np.count_nonzero(holds):
            continue
        holds = np.broadcast_to(holds, size)
        holds = holds if is_error else holds & ~failed
        if check.at is not None:
            for column in (check.at, *_inputs_of(check.condition, table)):
                holds = holds & ~has_error.get(column, no_rows)
        if check.level is Level.ERROR:
            has_error[check.at] = has_error.get(check.at, no_rows) | holds
        yield check, np.flatnonzero(holds).tolist()


@cache
def _inputs_of(expr: Expr, table: Table) -> frozenset[Input]:
    """The inputs of its own row that an expression rests on. A bad amount does not state none, so that is left out."""
    found: set[Input] = set()
    for node in expr.walk():
        if isinstance(node, Input) and node.table is table:
            found.add(node)
        elif isinstance(node, Computed) and node.table is table and node is not table.none:
            found |= _inputs_of(node.expr, table)
    return frozenset(found)
