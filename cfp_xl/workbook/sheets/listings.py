"""A table on Results with a line for each orchard, town or the like."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Column, Computed, Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Listing
from cfp_xl.workbook import names, stored, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.cell_xml import NOT_AVAILABLE, Value

LAST_COLUMN = 8
_SPARE_LINES, _LINES_WHEN_EMPTY = 5, 25
# The line's row in its table is looked up once, here, outside the printed page and clear of a long status.
_ROW_COLUMN, _ROW_LETTER = 25, "Z"


def draw(part: Part, number: int, listing: Listing, top: int) -> int:
    book, canvas, table = part.book, part.sheets["results"], listing.order.table
    assert isinstance(table, Rows)
    order = stored.of_column(part.evaluation, listing.order)
    rows = [row for row, place in enumerate(order) if place != 0]
    room = len(part.grids[table].rows)
    name = names.of_standard(part.standard, f"listing.n{number}")
    lines = room if listing.status else min(room, len(rows) + _SPARE_LINES if rows else _LINES_WHEN_EMPTY)
    if book.existing is not None and (span := book.existing.span(name)):
        lines = span.last - span.first - 1
    canvas.put(top, 0, book.both(listing.title, "  "), styles.SECTION)
    heads = [column.label[book.lang] + (f"\n{column.unit}" if column.unit else "") for column in listing.columns]
    for at, words in enumerate(heads):
        canvas.put(top + 1, at, words, styles.HEADING)
    canvas.fit(top + 1, *((words, at, at) for at, words in enumerate(heads)), size=9)
    canvas.put(top + 1, _ROW_COLUMN, book.say("行号 | Row"), styles.WORKING_HEADING)
    canvas.define(name, top + 1, _ROW_COLUMN, top + 2 + lines)

    failed, positions = stored.of_column(part.evaluation, table.failed), part.evaluation.positions(table).tolist()
    columns = [(column, _values(part, column)) for column in listing.columns]
    if listing.status:
        canvas.across(top + 1, len(heads), LAST_COLUMN, book.say("状态 | Status"), styles.HEADING)
    for line in range(lines):
        at_row, row = top + 2 + line, rows[line] if line < len(rows) else None
        found, match = f"${_ROW_LETTER}{at_row + 1}", f"MATCH({line + 1},{name_of(listing.order)},0)"
        canvas.put(
            at_row,
            _ROW_COLUMN,
            Shown(f"IF(ISNUMBER({match}),{match},0)", 0.0 if row is None else positions[row]),
            styles.WORKING | {"border": 0},
        )
        for at, (column, values) in enumerate(columns):
            index = f"INDEX({name_of(column)},{found})"
            gated = isinstance(column, Computed) and column.gate is not None
            formula = (
                f'{index}&""'
                if column.kind == "text"
                else f"IF(INDEX({name_of(table.failed)},{found})=1,{literal(DASH)},{index})"
                if gated
                else index
            )
            value = "" if row is None else DASH if gated and failed[row] == 1 else values[row]
            style = (
                {"shrink": True}
                if column.kind == "text"
                else styles.decimals(2 if not isinstance(column, Computed) or column.digits is None else column.digits)
            )
            canvas.put(
                at_row, at, Shown(f'IF({found}=0,"",{formula})', value), style | {"valign": "vcenter", "indent": 1}
            )
        if listing.status:
            status = Shown(
                f'IF({found}=0,"",INDEX({names.part(table, names.STATUS)},{found}))',
                "" if row is None else part.row_statuses[table][row],
            )
            canvas.put(at_row, len(heads), status, {"font_size": 8, "valign": "vcenter"})
    first, last = top + 2, top + 1 + lines
    if listing.status:
        book.colour_by_word(canvas, first, last, len(heads), f"${chr(ord('A') + len(heads))}{first + 1}", LAST_COLUMN)
    canvas.where(
        first,
        0,
        last,
        LAST_COLUMN if listing.status else len(heads) - 1,
        f"${_ROW_LETTER}{first + 1}>0",
        {"bottom": 1, "bottom_color": styles.LINE},
    )
    more = _("There are more than this table can list. Rebuild it with cfp-xl convert.")
    overflow = Shown(
        f'IF(ISNUMBER(MATCH({lines + 1},{name_of(listing.order)},0)),{book.quote(more)},"")',
        book.say(more) if len(rows) > lines else "",
    )
    canvas.put(last + 1, 0, overflow, {"font_color": styles.LEVELS[Level.ERROR]["font_color"], "bold": True})
    return last + 1


def _values(part: Part, column: Column) -> list[Value]:
    if isinstance(column, Computed):
        return stored.of_column(part.evaluation, column)
    return [NOT_AVAILABLE if text is None else text for text in part.evaluation.texts(column).tolist()]
