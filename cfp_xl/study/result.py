"""A calculated study: its status, results, rows and findings."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model import keys
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Check, Column, Computed, Input, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import DASH, If
from cfp_xl.model.rows import UNEXPLAINED_MESSAGE, Rows
from cfp_xl.model.standard import INCOMPLETE, SWITCHES, RowResults, Standard
from cfp_xl.model.tables import Table
from cfp_xl.model.varied import SomeRows
from cfp_xl.study.findings import Finding, edited_factors, failed_checks
from cfp_xl.study.skus import Sku, skus_of
from cfp_xl.study.suggestions import Suggestions

if TYPE_CHECKING:
    from cfp_xl.study.study import Addresses

# A county may lack evidence on every row, and filling one column down corrects them all.
_MOST_FAILING_ROWS = 50


@dataclass(frozen=True, repr=False)
class Result:
    standard: Standard
    evaluation: Evaluation
    factors: Factors
    _remarks: Sequence[Finding]
    _addresses: Addresses | None

    def __repr__(self) -> str:
        return f"<Result {self.standard.id}: {self.status}, {self.standard.outline.headline.id}={self.headline}>"

    @property
    def factors_version(self) -> str:
        return self.factors.version

    @cached_property
    def status(self) -> str:
        """`incomplete`, `draft` or `ready`."""
        return self.evaluation.texts(self.standard.outline.status).tolist()[0] or INCOMPLETE

    @cached_property
    def _is_incomplete(self) -> bool:
        """The status's first test, which spares working out every warning."""
        status = self.standard.outline.status.expr
        assert isinstance(status, If)
        return bool(self.evaluation.numbers(status.condition)[0] != 0)

    def figure(self, column: Computed) -> float | None:
        """One of the study's totals. An incomplete study has none."""
        value = math.nan if self._is_incomplete else float(self.evaluation.numbers(column)[0])
        return None if math.isnan(value) else value

    @property
    def headline(self) -> float | None:
        return self.figure(self.standard.outline.headline)

    @cached_property
    def location_based(self) -> float | None:
        """The headline with all electricity at the grid's factor, unless it is made on site or has a direct line."""
        outline, evaluation = self.standard.outline, self.evaluation
        if self.headline is None:
            return None
        factors: dict[Column, Numbers | SomeRows] = {
            factor: evaluation.numbers(located)[None]
            for factor, located in outline.location_factors.items()
            if evaluation.size(factor.table)
        }
        value = float(evaluation.varied(factors).numbers(outline.headline)[0, 0])
        return None if math.isnan(value) else value

    @cached_property
    def skus(self) -> list[Sku]:
        """The SKUs or grades. An incomplete study has none."""
        return [] if self.headline is None else skus_of(self.standard, self.evaluation)

    def sku(self, id: str) -> Sku:
        for sku in self.skus:
            if keys.ID(sku.id) == keys.ID(id):
                return sku
        message = _("There is no SKU or grade “{id}”. The study has: {ids}.")
        raise UnusableError("bad_call", message, id=id, ids=", ".join(sku.id for sku in self.skus) or DASH)

    @cached_property
    def results(self) -> pd.Series[float]:
        return pd.Series({column.id: self.figure(column) for column in self.standard.outline.results}, dtype=np.float64)

    @cached_property
    def rows(self) -> dict[str, pd.DataFrame]:
        """Each plot's, orchard's or SKU's results, by its id. One with an error has none."""
        return {published.id: self._rows(published) for published in self.standard.outline.rows}

    def _rows(self, published: RowResults) -> pd.DataFrame:
        table, evaluation = published.key.table, self.evaluation
        assert isinstance(table, Rows)
        failed = evaluation.numbers(table.failed) != 0
        ids = [
            (id or "").strip() or f"#{number}" for number, id in enumerate(evaluation.texts(published.key).tolist(), 1)
        ]
        figures = {column.id: np.where(failed, np.nan, evaluation.numbers(column)) for column in published.columns}
        frame = pd.DataFrame(figures, index=pd.Index(ids, name=published.key.id, dtype=object))
        return frame if published.only is None else frame[evaluation.numbers(published.only) == 1]

    @cached_property
    def problems(self) -> list[Finding]:
        """The findings, errors first."""
        standard = self.standard
        found = [
            *self._remarks,
            *edited_factors(self.factors),
            *(finding for table in (*standard.input_tables, standard.totals) for finding in self._of(table)),
        ]
        if any(remark.level is Level.ERROR for remark in self._remarks):
            # The reader has named each entry that it could not place.
            found = [finding for finding in found if finding.column != standard.common.unrecognised.id]
        if any(finding.level is Level.ERROR for finding in found):
            found = [finding for finding in found if finding.level is not Level.WAITING]
        elif self.status == INCOMPLETE:
            found = [*self._unexplained(), *(finding for finding in found if finding.level is not Level.WAITING)]
        return sorted(found, key=lambda finding: -finding.level)

    @property
    def doubts(self) -> list[Finding]:
        """The implausible figures and open balances, answered or not."""
        return [finding for finding in self.problems if finding.is_doubt]

    @cached_property
    def findings(self) -> pd.DataFrame:
        columns = [
            "severity",
            "code",
            "table",
            "row",
            "column",
            "cell",
            "message",
            "makes_draft",
            "doubt",
            "justification",
        ]
        return pd.DataFrame([finding.as_json() for finding in self.problems], columns=columns).astype({"row": "Int64"})

    def _of(self, table: Table) -> list[Finding]:
        found = [
            finding
            for check, rows in failed_checks(table, self.evaluation)
            for finding in list(self._failing_rows(check)) or [self._finding(check, table, row) for row in rows]
        ]
        if table is self.standard.study:
            return [line for finding in found for line in self._by_line(finding)]
        return found if table.single else sorted(found, key=lambda finding: finding.row or 0)

    @property
    def provisional(self) -> Text:
        """What stands behind the headline while an import has left questions open."""
        is_open = any(finding.code == "open_question" for finding in self.problems)
        return Text("（暂定）", " (provisional)") if is_open else Text("", "")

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

    @cached_property
    def _suggestions(self) -> Suggestions:
        return Suggestions(self.standard, self.evaluation)

    @cached_property
    def _cells(self) -> dict[Input, Any]:
        """The columns that findings have quoted. Asking pandas for each cell would take most of their time."""
        return {}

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

    def as_json(self, lang: Lang | None = None) -> dict[str, Any]:
        whole = {column.id for column in self.standard.outline.results if column.digits == 0}

        def plain(figures: dict[Any, float]) -> dict[str, float | None]:
            return {
                id: None if math.isnan(value) else int(value) if id in whole else value + 0.0
                for id, value in figures.items()
            }

        return {
            "standard": self.standard.id,
            "edition": self.standard.edition.say(lang),
            "status": self.status,
            "headline": self.standard.outline.headline.id,
            "results": plain(self.results.to_dict()),
            "location_based": self.location_based,
            "units": {column.id: column.unit for column in self.standard.outline.results},
            "rows": {
                id: dict(zip(frame.index, map(plain, frame.to_dict("records")), strict=True))
                for id, frame in self.rows.items()
            },
            "findings": [finding.as_json(lang) for finding in self.problems],
            "versions": {"cfp_xl": VERSION, "method": METHOD, "factors": self.factors_version},
        }
