"""What each row adds to the headline. The contributions sum to it."""

from __future__ import annotations

from dataclasses import dataclass

from cfp_xl.model.cells import as_text
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.text import Text


@dataclass(frozen=True)
class Contribution:
    """`row` counts a table's filled rows from 1. `value` is in the headline's unit, and negative for a removal."""

    table: Table
    row: int | None
    name: str
    value: float
    removal: bool
    cell: str | None
    evidence: str
    data_type: str

    @property
    def label(self) -> Text:
        kind = Text("（清除）", " (removal)") if self.removal else Text("", "")
        return Text.of(
            "{table}：{name}{kind} | {table}: {name}{kind}",
            table=self.table.title,
            name=self.name or f"#{self.row}",
            kind=kind,
        )


def contributions(study: Study, result: Result | None = None) -> list[Contribution]:
    """Largest first, whatever the sign. A study with errors has none."""
    result = result or study.calculate()
    if result.headline is None:
        return []
    found = []
    for stake in study.standard.outline.stakes:
        table, rows = stake.name.table, study.rows(stake.name.table)
        for index, value in enumerate(result.evaluation.numbers(stake.column).tolist()):
            if value != 0:
                name = stake.name.label.both("zh", " ") if table.single else as_text(rows[index].get(stake.name.id))
                row = None if table.single else index
                cell = study.addresses.of(stake.name, row) if study.addresses else None
                about = (as_text(rows[index].get(id)) for id in ("evidence", "data_type"))
                found.append(
                    Contribution(table, None if row is None else row + 1, name, value, stake.removal, cell, *about)
                )
    return sorted(found, key=lambda one: -abs(one.value))
