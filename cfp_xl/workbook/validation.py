"""Drop-downs, ranges and hints on input cells. Pasting bypasses them, so the status repeats each check."""

from __future__ import annotations

import math
from typing import Any

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Column, Input
from cfp_xl.workbook import names
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas

# Excel's limits.
_LONGEST_TITLE, _LONGEST_MESSAGE = 32, 255


def validate(book: Book, canvas: Canvas, column: Input, first: int, last: int, at: int) -> None:
    rule = _rule(book, column)
    if column.hint is not None:
        rule |= {
            "input_title": column.label[book.lang][:_LONGEST_TITLE],
            "input_message": book.both(column.hint)[:_LONGEST_MESSAGE],
        }
    if rule:
        refused = canvas.sheet.data_validation(first, at, last, at, {"validate": "any"} | rule)
        assert not refused, column


def _rule(book: Book, column: Input) -> dict[str, Any]:
    if column.options:
        source = book.listed([option.label[book.lang] for option in column.options])
        return {
            "validate": "list",
            "source": f"={source}",
            "error_message": book.both(_("Choose from the list.")),
        }
    if isinstance(column.offers, Column):
        return {"validate": "list", "source": f"={names.part(column.offers.table, names.CHOICES)}", "show_error": False}
    if column.offers:
        source = book.listed([offer if isinstance(offer, str) else offer[book.lang] for offer in column.offers])
        return {"validate": "list", "source": f"={source}", "show_error": False}
    if column.holds != "number":
        return {}
    domain = column.domain
    rule = {
        "validate": "integer" if domain.whole else "decimal",
        "error_message": book.both(_("Enter {domain}.", domain=domain.text)),
    }
    if math.isfinite(domain.high):
        return rule | {"criteria": "between", "minimum": domain.low, "maximum": domain.high}
    return rule | {"criteria": ">" if domain.above_low else ">=", "value": max(domain.low, -1e300)}
