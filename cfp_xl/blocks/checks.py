"""Kinds of check that several tables make."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, Shorthand, any_of
from cfp_xl.model.tables import Table

_UNLIKELY = _("This is far from the usual. Check the amount, its unit (mu or hm², kg or t) and the decimal point.")


def unlikely(table: Table, condition: Expr, at: Input, subject: str | Text | None = None) -> None:
    table.doubt_if(condition, "unlikely", _UNLIKELY, at, subject)


def is_exactly(column: Input, number: float) -> Expr:
    """A sheet takes a blank for 0, so for 0 this serves only where a blank is an error."""
    return Shorthand(column.is_number & column.eq(number), lambda formulas: formulas(column.eq(number)))


def require(table: Table, condition: Expr, column: Input, message: str | Text) -> None:
    table.error_if(column.blank & condition, "required", message, column)


def together(table: Table, *columns: Input, where: Expr | None = None) -> Computed:
    """Columns that are filled in all or not at all. Gives whether any is."""
    begun = table.working(f"has_{columns[0].id}", "已填一组 | Begun", any_of(*(column.given for column in columns)))
    for column in columns:
        missing = column.blank & begun
        message = _(
            "The other columns of its group are filled in, so this is needed too. Fill it in, or empty them all."
        )
        table.error_if(missing if where is None else where & missing, "half_filled", message, column)
    return begun
