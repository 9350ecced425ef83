"""What is wrong or doubtful in a study: every check that fails, where a sheet shows only each row's first."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import Check, Column, Computed, Input, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table

_LONGEST_QUOTE = 40


@dataclass(frozen=True)
class Finding:
    """`row` counts a table's filled rows from 1. `typed` is what the cell holds."""

    level: Level
    code: str
    table: str | None
    row: int | None
    column: str | None
    cell: str | None
    text: Text
    typed: str | None = None
    label: Text | None = None
    # The stable id of the check that found it.
    check: str | None = None
    # Whether it doubts a figure or a balance, and the user's answer if there is one.
    is_doubt: bool = False
    justification: str | None = None

    @property
    def severity(self) -> str:
        return "error" if self.level >= Level.ERROR else "warning"

    @property
    def place(self) -> Text:
        path = (
            f"{self.table or ''}{'' if self.row is None else f'[{self.row}]'}{f'.{self.column}' if self.column else ''}"
        )
        where = self.cell or path
        typed = (
            "" if self.typed is None else f" “{self.typed[:_LONGEST_QUOTE]}{'…' * (len(self.typed) > _LONGEST_QUOTE)}”"
        )
        if self.label is None or self.cell is None:
            return Text(where + typed, where + typed)
        return Text.of("{where} {label}{typed} | {where} {label}{typed}", where=where, label=self.label, typed=typed)

    @property
    def message(self) -> Text:
        return (
            Text.of("{place}：{text} | {place}: {text}", place=self.place, text=self.text)
            if self.place.zh
            else self.text
        )

    def as_json(self, lang: Lang | None = None) -> dict[str, object]:
        return {
            "severity": self.severity,
            "code": self.code,
            "table": self.table,
            "row": self.row,
            "column": self.column,
            "cell": self.cell,
            "message": self.message.say(lang),
            "check": self.check,
            "makes_draft": self.level is Level.DRAFT,
            "doubt": self.is_doubt,
            "justification": self.justification,
        }


def edited_factors(factors: Factors) -> Iterator[Finding]:
    """Warn of edited library factors, which a report would otherwise credit to the standard."""
    message = _(
        "In “{table}”, {names} does not match library {version}, and the result uses the edited figure. "
        "Restore it with cfp-xl sync, and enter yours on Own factors."
    )
    for table, names in factors.edited():
        text = Text.of(message, table=table.title, names=", ".join(names), version=factors.version)
        yield Finding(Level.WARNING, "edited_factor", table.id, None, None, None, text)


def failed_checks(table: Table, evaluation: Evaluation) -> Iterator[tuple[Check, list[int]]]:
    """Each check with the rows that fail it, except where that only follows from an earlier error."""
    size = evaluation.size(table)
    no_rows = np.zeros(size, np.bool_)
    failed = evaluation.numbers(table.failed) != 0 if isinstance(table, Rows) else no_rows
    has_error: dict[Input | None, NDArray[np.bool_]] = {}
    for check in (check for check in table.checks if check.where != "sheet"):
        is_error = check.level >= Level.ERROR
        if is_error and isinstance(table, Rows) and not failed.any():
            continue
        holds = np.broadcast_to(evaluation.numbers(check.condition) == 1, size)
        if not holds.any():
            continue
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
        if isinstance(node, Column) and node.table is table and node is not table.none:
            found |= (
                _inputs_of(node.expr, table)
                if isinstance(node, Computed)
                else {node}
                if isinstance(node, Input)
                else set()
            )
    return frozenset(found)
