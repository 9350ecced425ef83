"""The checks that follow from an input's declaration.

`calc` tells the faults of an entry apart. A sheet tests them all in one term, with one message that covers them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Choice, Input, Level, Need, Where
from cfp_xl.model.expr import FALSE, Expr, Probe, Shorthand, Writer, any_of, when

if TYPE_CHECKING:
    from cfp_xl.model.formula import Formulas

# The serials of 1950 and 2100: a bare 2025 or 20250301 must not pass for a date.
EARLIEST_DATE, LATEST_DATE = 18264, 73415
_TINY = 0.01


class InputCheck(NamedTuple):
    """One that makes a draft is a doubt."""

    level: Level
    condition: Expr
    code: str
    message: Text
    where: Where = "python"


def is_date(column: Input) -> Expr:
    return when(column.is_number, (column >= EARLIEST_DATE) & (column <= LATEST_DATE), FALSE)


def input_checks(column: Input, choice: Choice | None, none: Expr | None) -> Iterator[InputCheck]:
    errors = list(_errors(column, choice, none))
    yield from errors
    # The sheet tests all free text at once, for error values.
    if len(errors) > 1 or column.table.single:
        faulty = Shorthand(any_of(*(error.condition for error in errors)), _term(column, choice, none))
        yield InputCheck(Level.ERROR, faulty, "invalid_entry", _cure(column), "sheet")
    if column.percent and not column.unit and not column.may_be_tiny:
        message = _("This is 1% or less. Typing 0.9 into a percentage cell gives 0.9%, so check it.")
        level = Level.WARNING if column.table.roles.justification is None else Level.DRAFT
        tiny = (column > 0) & (column <= _TINY)
        # On a sheet no blank is above 0.
        given = Shorthand(column.given & tiny, lambda formulas: formulas(tiny))
        yield InputCheck(level, given, "unlikely", message, "both")
    if column.holds == "date":
        # No result depends on a date, so a bad one only warns.
        message = _("This does not read as a date. Enter it like 2025-03-01.")
        yield InputCheck(Level.WARNING, column.given & ~is_date(column), "not_a_date", message, "both")


def _errors(column: Input, choice: Choice | None, none: Expr | None) -> Iterator[InputCheck]:
    message = _(
        "The cell holds an error (a date or an id that was queried on import shows #N/A), or a formula with no "
        "stored value. Type the right value, or recalculate and save."
    )
    yield InputCheck(Level.ERROR, Probe("error", column), "error_value", message)
    if column.need is not Need.OPTIONAL:
        missing = column.blank & ~none if column.need is Need.UNLESS_NONE and none is not None else column.blank
        yield InputCheck(Level.ERROR, missing, "required", _("This is required, and blank. Fill it in."))
    if column.holds == "number":
        message = _(
            "This is not a number: text, a number stored as text or one with its unit will not do. Enter {domain}.",
            domain=column.domain.text,
        )
        yield InputCheck(Level.ERROR, column.given & ~column.is_number, "not_a_number", message)
        if (outside := column.domain.outside(column)) is not None:
            message = _("This is out of range. Enter {domain}.", domain=column.domain.text)
            yield InputCheck(Level.ERROR, column.is_number & outside, "out_of_range", message)
    if choice is not None:
        listed = Text(
            "、".join(f"{option.label.zh}（{option.id}）" for option in column.options),
            ", ".join(dict.fromkeys(option.label.en for option in column.options)),
        )
        message = _(
            "This is not one of the choices, perhaps for a full-width letter or a line break. Choose from: {listed}.",
            listed=listed,
        )
        yield InputCheck(Level.ERROR, choice.unknown, "unknown_choice", message)


def _term(column: Input, choice: Choice | None, none: Expr | None) -> Writer:
    def write(formulas: Formulas) -> str:
        cell = formulas(column)
        if choice is not None and column.is_required:
            return f"IFERROR({formulas(~choice.is_(*(option.id for option in column.options)))},1)"
        if choice is not None:
            wrong = formulas(choice.unknown)
        elif column.holds == "number":
            # LibreOffice takes TRUE for a number.
            breaches = "".join(f",{formulas(breach)}" for breach in column.domain.breaches(column))
            # Text is greater than any number, so an upper limit refuses it too.
            text = "" if math.isfinite(column.domain.high) and not column.domain.whole else f"ISTEXT({cell}),"
            wrong = f"OR({text}ISLOGICAL({cell}){breaches})"
        elif column.need is Need.OPTIONAL:
            return f"ISERROR({cell})"
        else:
            wrong = "0"
        if column.need is Need.OPTIONAL:
            missing = "0"
        else:
            missing = formulas(~none) if column.need is Need.UNLESS_NONE and none is not None else "1"
        blank = formulas(column.blank)
        term = blank if (missing, wrong) == ("1", "0") else f"IF({blank},{missing},{wrong})"
        return f"IFERROR({wrong if choice is not None and missing == '0' else term},1)"

    return write


def _cure(column: Input) -> Text:
    if column.options:
        labels = [option.label for option in column.options]
        listed = Text("、".join(label.zh for label in labels), ", ".join(label.en for label in labels))
        return _("Choose from the drop-down: {listed}.", listed=listed)
    if column.holds == "number":
        return _("Enter {domain}, with no unit. Text, spaces and error values will not do.", domain=column.domain.text)
    if column.need is Need.OPTIONAL:
        return _("This is an error value. Correct it, or empty the cell.")
    return _("This is required, and is blank or an error value. Fill it in.")
