"""What a user names as the start of a trace: a result, a row's figure, or a cell."""

from __future__ import annotations

import re

from cfp_xl.audit import naming
from cfp_xl.audit.trace import Place
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.formula import name_of
from cfp_xl.study.study import Study
from cfp_xl.workbook import names, read
from cfp_xl.workbook.spans import column_number

_CELL = re.compile(r"(?:'(.+)'|(.+))!\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")


def find(study: Study, target: str | None) -> Place:
    standard = study.standard
    if target is None:
        return standard.outline.headline, 0
    if (cell := _CELL.fullmatch(target.strip())) and isinstance(study.addresses, read.SheetAddresses):
        place = _at_cell(
            study,
            study.addresses,
            cell[2] or cell[1].replace("''", "'"),
            int(cell[4]) - 1,
            column_number(cell[3]),
        )
    else:
        place = _named(study, target.strip()) or _main_figure(study, target.strip())
    if place is None:
        message = _(
            "“{target}” is no result of this study, and no cell with a figure. "
            "Use Sheet!C7, id.result, table[row].column, or one of: {results}."
        )
        raise UnusableError(
            "unknown_target",
            message,
            target=target,
            results=", ".join(column.id for column in standard.outline.results),
        )
    return place


def _main_figure(study: Study, id: str) -> Place | None:
    """Of the plot, orchard, SKU or grade with this id: its own headline, or else its last published figure."""
    outline = study.standard.outline
    for published in outline.rows:
        ids = [column.id for column in published.columns]
        figure = outline.headline.id if outline.headline.id in ids else ids[-1]
        if place := _named(study, f"{published.id}.{id}.{figure}"):
            return place
    return None


def _named(study: Study, target: str) -> Place | None:
    standard = study.standard
    for column in (*standard.totals.computed, *standard.study.columns):
        if target in (
            column.id,
            name_of(column),
            f"results.{column.id}",
            f"{column.table.id}.{column.id}",
            column.label.zh,
            column.label.en,
        ):
            return column, 0
    # A step names itself table.column[row].
    target = re.sub(r"(\.\w+)(\[[0-9]+\])$", r"\2\1", target)
    owner, _dot, id = target.removeprefix("rows.").removeprefix(f"{standard.common.scope.prefix}.").rpartition(".")
    if (products := standard.outline.products) and owner.startswith(f"{products.rows.id}."):
        # Ahead of the tables, since a grade is no table's id, and a SKU may share its id with a plot.
        rows = {sku.id: sku.row for sku in study.calculate().skus}
        if (index := rows.get(owner.partition(".")[2])) is not None:
            return next(((column, index) for column in products.rows.key.table.columns if column.id == id), None)
    for table in standard.tables:
        for index, row in enumerate(study.rows(table)):
            own = as_text(naming.cell_of(row, table.roles.id)).strip()
            if owner == f"{table.id}[{index + 1}]" or (own and owner in (own, f"{table.id}.{own}")):
                return next(((column, index) for column in table.columns if column.id == id), None)
    return None


def _at_cell(study: Study, addresses: read.SheetAddresses, sheet: str, row: int, at: int) -> Place | None:
    file, standard = addresses.file, study.standard
    sheet = next((name for name in file.sheets if name.lower() == sheet.lower()), "")
    singles: list[Column] = [*standard.totals.computed, *standard.study.columns]
    for column in (
        *singles,
        *(column for table in (*standard.tables, *standard.factor_tables) for column in table.columns),
    ):
        span = file.span(name_of(column))
        if span and (span.sheet, span.column) == (sheet, at):
            rows = (
                [span.first]
                if column.table.single
                else addresses.rows.get(column.table, range(span.first + 1, span.last))
            )
            if row in rows:
                return column, rows.index(row)
    if listed := _in_listing(study, addresses, sheet, row, at):
        return listed
    found = file.cells(sheet).at(row, at) if sheet else None
    return _shown_by(study, addresses, sheet, found.formula.lower()) if found and found.formula else None


def _in_listing(study: Study, addresses: read.SheetAddresses, sheet: str, row: int, at: int) -> Place | None:
    """A line of a listing on Results stands for the row whose number it holds, in a folded column."""
    file = addresses.file
    for number, listing in enumerate(study.standard.outline.listings if file.layout_number > 1 else ()):
        span, table = file.span(names.of_standard(study.standard, f"listing.n{number}")), listing.order.table
        if span and span.sheet == sheet and span.first < row < span.last and at < len(listing.columns):
            position = file.cells(sheet).at(row, span.column)
            if position and isinstance(position.value, float):
                listed = file.grid(table).heading_row + int(position.value)
                return (
                    (listing.columns[at], addresses.rows[table].index(listed))
                    if listed in addresses.rows[table]
                    else None
                )
    return None


def _shown_by(study: Study, addresses: read.SheetAddresses, sheet: str, formula: str) -> Place | None:
    """A cell on Results only shows a total, its share of another, or in layout 1 a row's figure in a listing."""
    file, standard = addresses.file, study.standard
    if listed := re.findall(r"index\(([\w.]+),\$?([a-z]+)\$?([0-9]+)\)", formula):
        name, letters, number = listed[-1]
        position = file.cells(sheet).at(int(number) - 1, column_number(letters))
        for table in standard.tables:
            for column in table.columns:
                if name_of(column).lower() == name and position and isinstance(position.value, float):
                    row = file.grid(table).heading_row + int(position.value) - 1
                    return (column, addresses.rows[table].index(row)) if row in addresses.rows[table] else None
    totals = {file.span(name_of(column)): column for column in standard.totals.computed if column.kind == "number"}
    totals.pop(None, None)
    shown = [totals.get(file.span(name)) for name in re.sub(r'^if\(.*",(.*)\)$', r"\1", formula).split("/")]
    match shown:
        case [Computed() as total]:
            return total, 0
        case [Computed() as part, Computed() as whole]:
            label = Text.of(
                "{part}占{whole}的比例 | {part}, as a share of: {whole}", part=part.label, whole=whole.label
            )
            return Computed(standard.totals, f"{part.id}_share_shown", label, expr=part / whole), 0
    return None
