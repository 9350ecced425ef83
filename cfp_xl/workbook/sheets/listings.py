"""A table on Results with a line for each orchard, group of plots, machine or the like."""

from __future__ import annotations

from dataclasses import replace

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column, Computed, Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import literal
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Listing
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.engine.syntax import OWN_ROW
from cfp_xl.workbook.layout import slot
from cfp_xl.workbook.references import ListingReferences

LAST_COLUMN = 8
_SPARE_LINES, _LEAST_LINES, _LEAST_ROWS = 3, 8, 40
# The line's row in its table is looked up once, in a folded column that is clear of a long status.
ROW_COLUMN, _ROW_LETTER = 25, "Z"
_MORE = _("There are more than this list has room for. See {table} for the rest.")


def draw(part: Part, number: int, listing: Listing, top: int) -> int:
    book, canvas, table = part.book, part.sheets["results"], listing.order.table
    assert isinstance(table, Rows)
    name, order = names.of_standard(part.standard, f"listing.n{number}"), part.plan.references.whole(listing.order)
    if listing.status:
        lines, book.row_listings[name] = max(part.sizes[table], _LEAST_ROWS), names.stem(table)
    else:
        listed = {row for row in part.evaluation.numbers(listing.order).tolist() if row > 0}
        lines = len(listed) + _SPARE_LINES if listed else _LEAST_LINES
    rows = range(top + 2, top + 2 + lines)
    # What follows is placed by the listing's own name, since the listings before it vary in length.
    canvas.anchor = None
    canvas.define(name, top + 1, ROW_COLUMN, rows.stop)
    canvas.put(top, 0, book.both(listing.title, "  "), styles.SECTION, anchor=name)
    heads = [column.label[book.lang] + (f"\n{column.unit}" if column.unit else "") for column in listing.columns]
    for at, words in enumerate(heads):
        canvas.put(top + 1, at, words, styles.HEADING, anchor=name)
    canvas.fit(top + 1, *((words, at, at) for at, words in enumerate(heads)), size=9)

    # Each line takes the least row number that is greater than the one above it.
    found, above = f"${_ROW_LETTER}{OWN_ROW}", f"${_ROW_LETTER}{slot('above')}"
    following = f'IF({above}="","",IFERROR(SMALL({order},COUNTIFS({order},"<="&{above})+1),""))'
    canvas.put(top + 1, ROW_COLUMN, 0.0, styles.WORKING, anchor=name, kind="folded")
    canvas.calculated(name, ROW_COLUMN, rows, following, styles.WORKING, kind="folded")
    for at, column in enumerate(listing.columns):
        beside = {left: f"${chr(ord('A') + place)}{OWN_ROW}" for place, left in enumerate(listing.columns[:at])}
        references = ListingReferences(part.plan.references, listing.order, found, beside)
        formula = f'IF({found}="","",{_figure(part, references, column)})'
        look = {"shrink": True} if column.kind == "text" else styles.for_reading(column)
        canvas.calculated(name, at, rows, formula, look | {"valign": "vcenter", "indent": 1})
    right = LAST_COLUMN if listing.status else len(heads) - 1
    if listing.status:
        canvas.across(top + 1, len(heads), LAST_COLUMN, None, styles.HEADING)
        canvas.put(top + 1, len(heads), book.say("状态 | Status"), styles.HEADING, anchor=name)
        status = f'IF({found}="","",INDEX({part.plan.references.body(table, names.STATUS)},{found}))'
        canvas.calculated(name, len(heads), rows, status, {"font_size": 8, "valign": "vcenter"})
        book.colour_by_word(canvas, rows[0], rows[-1], len(heads), f"${chr(ord('A') + len(heads))}{rows[0] + 1}", right)
    border = {"bottom": 1, "bottom_color": styles.LINE}
    canvas.where(rows[0], 0, rows[-1], right, f'${_ROW_LETTER}{rows[0] + 1}<>""', border)
    more = f'IF(COUNTIFS({order},">"&{above})>0,{book.quote(Text.of(_MORE, table=table.title))},"")'
    look = {"font_color": styles.LEVELS[Level.ERROR]["font_color"], "bold": True}
    canvas.put(rows.stop, 0, Shown(f'IF({above}="","",{more})'), look, anchor=name, at="last")
    return rows.stop


def _figure(part: Part, references: ListingReferences, column: Column) -> str:
    formulas, table = replace(part.plan.formulas, references=references), column.table
    assert isinstance(table, Rows)
    if column.kind == "text":
        return formulas(column) + '&""' * (references.cell(column) is not None)
    if isinstance(column, Computed) and column.gate is not None:
        return f"IF({formulas(table.failed)},{literal(DASH)},{formulas(column)})"
    return formulas(column)
