"""A worksheet function's arguments, checked: nothing blank, textual or out of range passes for a number."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.quantity import Domain

# How COM hands over an optional argument that was left out, and Excel's error values.
OMITTED = -2147352572
_ERROR_CODES = range(-2146826288, -2146826199)

Shape = tuple[int, int]


def argument_error(function: str, argument: str, cause: str | Text, /, **values: object) -> UnusableError:
    message = _("{function}, argument {argument}: {cause}")
    return UnusableError("bad_argument", message, function=function, argument=argument, cause=Text.of(cause, **values))


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def is_omitted(value: object) -> bool:
    return isinstance(value, int | float) and value == OMITTED


def number(function: str, argument: str, value: object, domain: Domain) -> float:
    if type(value) is float and value in domain and value > _ERROR_CODES.stop:
        return value
    if is_blank(value) or is_omitted(value):
        raise argument_error(
            function, argument, _("it is blank, and a blank is not 0. Enter {domain}."), domain=domain.text
        )
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise argument_error(
            function, argument, _("“{value}” is not a number. Enter {domain}."), value=value, domain=domain.text
        )
    try:
        figure = float(value)
    except OverflowError:
        figure = math.inf
    if figure.is_integer() and int(figure) in _ERROR_CODES:
        raise argument_error(function, argument, _("it is an error value. Correct the cell that it comes from."))
    if figure not in domain:
        raise argument_error(
            function, argument, _("{value} is out of range. Enter {domain}."), value=f"{figure:g}", domain=domain.text
        )
    return figure


def text(function: str, argument: str, value: object) -> str:
    if not isinstance(value, str) or is_blank(value):
        raise argument_error(function, argument, _("it must be text, and not blank."))
    return value.strip()


@dataclass(frozen=True)
class Range:
    """Cells in reading order. A `flat` range came as a plain list, and its results go back as one."""

    cells: list[Any]
    shape: Shape
    flat: bool

    @staticmethod
    def of(function: str, argument: str, value: Any) -> Range | None:
        """None for a single value."""
        value = value.to_numpy() if hasattr(value, "to_numpy") else value
        value = value.tolist() if hasattr(value, "tolist") else value
        if not isinstance(value, list | tuple):
            return None
        flat = not any(isinstance(row, list | tuple) for row in value)
        rows = [value] if flat else value
        if not all(isinstance(row, list | tuple) and len(row) == len(rows[0]) for row in rows):
            raise argument_error(function, argument, _("the rows of its range differ in length."))
        return Range([cell for row in rows for cell in row], (len(rows), len(rows[0])), flat)

    def like(self, cells: list[Any]) -> list[Any]:
        width = self.shape[1]
        return cells if self.flat else [cells[row * width : (row + 1) * width] for row in range(self.shape[0])]


def broadcast(
    function: str, given: Mapping[str, Any], domains: Mapping[str, Domain]
) -> tuple[list[list[float] | None], Range | None]:
    """Expand ranges into one call for each cell, or None where all are blank. Also gives the ranges' shape."""
    ranges = {
        name: cells
        for name, value in given.items()
        if type(value) is not float and (cells := Range.of(function, name, value))
    }
    largest = max(ranges.values(), key=lambda cells: len(cells.cells), default=None)
    if largest is None:
        return [[number(function, name, value, domains[name]) for name, value in given.items()]], None
    singles = {name: value for name, value in given.items() if name not in ranges}
    for name, cells in list(ranges.items()):
        if cells.shape == (1, 1) != largest.shape:
            singles[name] = ranges.pop(name).cells[0]
        elif cells.shape != largest.shape or not cells.cells:
            cause = _(
                "its range is {ours}, and that of {other} is {theirs}. Use ranges of one shape that are not empty."
            )
            other = next(key for key, candidate in ranges.items() if candidate is largest)
            raise argument_error(
                function,
                name,
                cause,
                ours="×".join(map(str, cells.shape)),
                other=other,
                theirs="×".join(map(str, largest.shape)),
            )
    repeated = {name: number(function, name, value, domains[name]) for name, value in singles.items()}
    calls = [
        None
        if all(is_blank(cells.cells[index]) for cells in ranges.values())
        else [
            repeated[name]
            if name in repeated
            else number(function, f"{name} (#{index + 1})", ranges[name].cells[index], domains[name])
            for name in given
        ]
        for index in range(len(largest.cells))
    ]
    return calls, largest
