"""A study: a standard, the input cells of its tables, and the factors that it is calculated with."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np
import pandas as pd

from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result


class Addresses(Protocol):
    def of(self, column: Input, row: int | None) -> str | None:
        """`Sheet!C7`, for a filled row counted from 0. Without a row, the column's first cell."""


@dataclass(frozen=True)
class Unplaced:
    """An entry under a name that the standard does not know. It is an error, and is never dropped."""

    text: str
    table: Table | None = None
    row: int | None = None


@dataclass(frozen=True)
class Study:
    """`data` has a frame of filled rows for each input table, and one row for the study's own fields."""

    standard: Standard
    data: Mapping[Table, pd.DataFrame]
    factors: Factors
    # Whether the factors came with the file, and so must go into any copy of it.
    frozen: bool = False
    lang: Lang | None = None
    addresses: Addresses | None = None
    # What its reader found wrong with the file.
    remarks: Sequence[Finding] = ()
    unplaced: Sequence[Unplaced] = ()
    # The user's own sheets, columns and formulas, which no other form has a place for.
    extras: Callable[[], Sequence[Text]] = tuple
    # The rows that each table has room for in its workbook.
    capacities: Mapping[Table, int] = field(default_factory=dict)
    # The errors among the remarks that withhold their row's results, or the study's.
    refused: Sequence[Finding] = ()
    # Whether its names are read as strictly as its workbook's formulas read them.
    strict: bool = False

    def calculate(self) -> Result:
        return Result(self.standard, self.evaluate(), self.factors, self.remarks, self.addresses)

    def evaluate(self, lang: Lang | None = None) -> Evaluation:
        refused: dict[Table, list[int]] = {}
        for entry in self.unplaced:
            if entry.table is not None and entry.row is not None:
                refused.setdefault(entry.table, []).append(entry.row)
        tables = {table.id: table for table in self.standard.input_tables}
        for finding in self.refused:
            refused.setdefault(tables[finding.table or ""], []).append((finding.row or 1) - 1)
        data = self._with_unplaced([entry for entry in self.unplaced if entry.row is None]).data
        libraries: dict[Table, Evaluation] = {
            table: rows.strict_evaluation if self.strict else rows.evaluation
            for table, rows in self.factors.tables.items()
        }
        return Evaluation(data, lang or self.lang or "zh", refused, libraries, self.strict)

    def address(self, column: Input, row: int | None = None) -> str | None:
        """An input's cell, if the study was read from a workbook. `row` counts filled rows from 0."""
        return self.addresses.of(column, row) if self.addresses else None

    def value(self, column: Input) -> Cell:
        """One of the study's own fields."""
        return next(iter(self.rows(column.table)), {}).get(column.id)

    @property
    def caption(self) -> str:
        """The producer, the product and the year."""
        common = self.standard.common
        return " · ".join(
            filter(None, (as_text(self.value(column)) for column in (common.producer, common.product, common.year)))
        )

    def rows(self, table: Table) -> list[dict[str, Cell]]:
        """Each row's filled cells, in the order of the columns."""
        if (frame := self.data.get(table)) is None:
            return []
        held = {id: index for index, id in enumerate(frame.columns.tolist())}
        places = [(column.id, held[column.id]) for column in table.inputs if column.id in held]
        return [
            {id: cell for id, index in places if (cell := row[index]) is not None and cell == cell}
            for row in frame.to_numpy(object).tolist()
        ]

    def with_rows(self, table: Table, rows: Sequence[Mapping[str, Cell]]) -> Study:
        return replace(self, data={**self.data, table: frame_of(rows)})

    def with_values(self, values: Mapping[str, Cell]) -> Study:
        """With some of the study's own fields changed."""
        form = self.standard.study
        return self.with_rows(form, [{**next(iter(self.rows(form)), {}), **values}])

    def with_evidence(self, id: str, document: str) -> Study:
        """An id that the register lacks is entered there. Its date and its custodian are left for a person to give."""
        rows = self.rows(register := self.standard.common.evidence)
        is_known = keys.ID(id) in {keys.ID(as_text(row.get("id"))) for row in rows}
        return self if is_known else self.with_rows(register, [*rows, {"id": id, "document": document}])

    def for_writing(self) -> Study:
        """With every unplaced entry in the cell that keeps such things."""
        return replace(self._with_unplaced(self.unplaced), unplaced=(), remarks=(), refused=(), addresses=None)

    def _with_unplaced(self, entries: Sequence[Unplaced]) -> Study:
        if not entries:
            return self
        unrecognised = self.standard.common.unrecognised
        kept = [str(old)] if (old := self.value(unrecognised)) is not None else []
        return self.with_values({unrecognised.id: "; ".join((*kept, *(entry.text for entry in entries)))})


def frame_of(rows: Sequence[Mapping[str, Cell]]) -> pd.DataFrame:
    ids = list(dict.fromkeys(id for row in rows for id in row))
    cells = np.array([[row.get(id) for id in ids] for row in rows], object).reshape(len(rows), len(ids))
    return pd.DataFrame(cells, columns=pd.Index(ids, dtype=object), dtype=object)
