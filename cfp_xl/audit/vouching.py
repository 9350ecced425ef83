"""The inputs that a verifier should check against the evidence, as the lines of a verification record."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from cfp_xl.audit import naming
from cfp_xl.audit.contributions import Contribution, contributions, supporting_figures
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.expr import DASH
from cfp_xl.model.tables import Table
from cfp_xl.study.origin import Origin
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

Line = tuple[object, ...]
# An input cell, by its column and its row counted from 0.
Place = tuple[Input, int]

_LARGEST, _MOST_SUPPORTING, _MOST_OF_A_COLUMN = 10, 100, 20


def tables(study: Study, result: Result, seed: int, size: int) -> dict[Text, list[Line]]:
    """The lines of each table by its title. `size` is that of the sample of rows."""
    rows = {table: study.rows(table) for table in study.standard.input_tables}

    def sample(count: int, most: int) -> list[int]:
        return sorted(random.Random(seed).sample(range(count), min(most, count)))

    def of_rows(items: Sequence[Contribution], most: int) -> list[Line]:
        return [_of_row(items[index], rows) for index in sample(len(items), most)]

    def of_cell(column: Input, index: int) -> Line:
        return _of_cell(study, column, index, rows[column.table][index])

    ranked = contributions(study, result)
    supporting = supporting_figures(study, ranked) if ranked else []
    filled: dict[Input, list[int]] = defaultdict(list)
    for column, index in _other_figures(study, rows):
        filled[column].append(index)
    others = [
        of_cell(column, indices[chosen])
        for column, indices in filled.items()
        for chosen in sample(len(indices), _MOST_OF_A_COLUMN)
    ]
    sampled = _("A random sample of the other rows (seed {seed})", seed=seed)
    optional = _(
        "Harvests, and figures that replace a default or a table's value (a random {n} at most of each column)",
        n=_MOST_OF_A_COLUMN,
    )
    typed_over = _("Every cell that was typed or changed after its row was imported")
    return {
        typed_over: [of_cell(column, index) for column, index in _typed_over(rows)],
        Text.of("贡献最大的行 | The largest contributors"): of_rows(ranked[:_LARGEST], _LARGEST),
        sampled: of_rows(ranked[_LARGEST:], size),
        _("Outputs, own factors and the like, which emit nothing themselves"): of_rows(supporting, _MOST_SUPPORTING),
        optional: others,
    }


def _typed_over(rows: Mapping[Table, Sequence[naming.Row]]) -> Iterator[Place]:
    for table, table_rows in rows.items():
        for index, row in enumerate(table_rows):
            yield from ((column, index) for column in _not_from_the_ledger(table, row))


def _not_from_the_ledger(table: Table, row: naming.Row) -> list[Input]:
    """A row that was not imported has none, nor has one whose import left no codes."""
    roles = table.roles
    origin = Origin.read(naming.cell_of(row, roles.origin))
    if origin is None or origin.codes is None:
        return []
    remarks = {*roles.remarks, roles.uncertainty, roles.data_type.input if roles.data_type else None}
    filled = (column for column in table.inputs if column.id in row and column not in remarks)
    return [column for column in filled if not origin.gave(column, row[column.id])]


def _other_figures(study: Study, rows: Mapping[Table, Sequence[naming.Row]]) -> Iterator[Place]:
    """The optional numbers, and those with a unit of their own beside their row's main figure."""
    for table in (table for table in study.standard.tables if not table.is_aside):
        listed = {table.roles.quantity, table.roles.price, table.roles.uncertainty}
        for column in (column for column in table.inputs if column.holds == "number" and column not in listed):
            if column.need is Need.OPTIONAL or column.unit_input is not None:
                yield from ((column, index) for index, row in enumerate(rows[table]) if column.id in row)


def _of_row(item: Contribution, rows: Mapping[Table, Sequence[naming.Row]]) -> Line:
    value = DASH if not item.value else f"{item.value:.4f}" if abs(item.value) >= 1e-4 else f"{item.value:.1e}"
    place = item.cell or item.table.id + ("" if item.row is None else f"[{item.row}]")
    return place, item.label, item.amount, value, *_sources(item.table, rows[item.table][(item.row or 1) - 1])


def _of_cell(study: Study, column: Input, index: int, row: naming.Row) -> Line:
    table, cell = column.table, row[column.id]
    place = study.address(column, index) or f"{table.id}[{index + 1}].{column.id}"
    label = Text.of("{row}：{of} | {row}: {of}", row=naming.row_name(table, row), of=column.label)
    if isinstance(cell, float):
        typed = f"{cell * 100:.12g}%" if column.percent else f"{naming.shown(cell)} {naming.unit_of(column, row)}"
        return place, label, typed.strip(), DASH, *_sources(table, row)
    return place, label, naming.in_words(column, cell), DASH, *_sources(table, row)


def _sources(table: Table, row: naming.Row) -> Line:
    """A row's evidence, its place in the ledger and its type of data, and a box to tick."""
    roles = table.roles
    evidence = naming.cell_of(row, roles.evidence) or naming.cell_of(row, roles.source)
    ledger: str | Text = DASH
    if origin := Origin.read(naming.cell_of(row, roles.origin)):
        ledger = f"{origin.file}: {origin.cell}"
        if _not_from_the_ledger(table, row):
            ledger = Text.of("{words}（导入后有改动） | {words} (changed since)", words=origin.words)
    data_type = roles.data_type.input if roles.data_type else None
    kind = DASH if data_type is None else naming.in_words(data_type, naming.cell_of(row, data_type))
    return naming.shown(evidence), ledger, kind, "☐"
