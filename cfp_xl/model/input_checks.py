"""The checks that follow from an input's declaration."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Input, Level, Need
from cfp_xl.model.expr import FALSE, Expr, Probe, apply, when

# The serials of 1950 and 2100: a bare 2025 or 20250301 must not pass for a date.
EARLIEST_DATE, LATEST_DATE = 18264, 73415
_TINY = 0.01


def is_date(column: Input) -> Expr:
    return when(column.is_number, (column >= EARLIEST_DATE) & (column <= LATEST_DATE), FALSE)


def input_checks(column: Input, chosen: Expr | None, none: Expr | None) -> Iterator[tuple[Level, Expr, str, Text]]:
    yield (
        Level.ERROR,
        Probe("error", column),
        "error_value",
        _(
            "The cell holds an error (a date or an id that was queried on import shows #N/A), or a formula with no "
            "stored value. Type the right value, or recalculate and save."
        ),
    )
    if column.need is not Need.OPTIONAL:
        missing = column.blank & ~none if column.need is Need.UNLESS_NONE and none is not None else column.blank
        message = _("This is required, and blank. Fill it in.")
        yield Level.ERROR, missing, "required", Text.of(message)
    if column.holds == "number":
        message = _(
            "This is not a number: text, a number stored as text or one with its unit will not do. Enter {domain}."
        )
        yield Level.ERROR, column.given & ~column.is_number, "not_a_number", Text.of(message, domain=column.domain.text)
        if (outside := column.domain.outside(column)) is not None:
            text = _("This is out of range. Enter {domain}.", domain=column.domain.text)
            yield Level.ERROR, column.is_number & outside, "out_of_range", text
    if column.percent and not column.unit and not column.may_be_tiny:
        message = _("This is 1% or less. Typing 0.9 into a percentage cell gives 0.9%, so check it.")
        yield Level.WARNING, column.is_number & (column > 0) & (column <= _TINY), "unlikely", Text.of(message)
    if column.holds == "date":
        # No result depends on a date, so a bad one only warns.
        message = _("This does not read as a date. Enter it like 2025-03-01.")
        yield Level.WARNING, column.given & ~is_date(column), "not_a_date", Text.of(message)
    if chosen is not None:
        listed = Text(
            "、".join(f"{option.label.zh}（{option.id}）" for option in column.options),
            ", ".join(option.id for option in column.options),
        )
        text = _(
            "This is not one of the choices, perhaps for a full-width letter or a line break. Choose from: {listed}.",
            listed=listed,
        )
        yield Level.ERROR, apply(ops.IS_ERROR, chosen), "unknown_choice", text
