"""Cell values and ranges, and Excel's rules for converting and comparing them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cfp_xl.model.cells import CellError, as_text

Scalar: TypeAlias = float | bool | str | CellError | None


class FormulaError(Exception):
    """Carries an error value up through a formula."""

    def __init__(self, code: str = "#VALUE!") -> None:
        self.value = CellError(code)


def checked(value: Any) -> Any:
    if type(value) is CellError:
        raise FormulaError(value.code)
    return value


def number(value: Any) -> float:
    if type(value) is float:
        return value
    try:
        return float(checked(value) or 0) if value != "" else float(value)
    except (TypeError, ValueError):
        raise FormulaError from None


def text(value: Any) -> str:
    if type(value) is str:
        return value
    return str(value).upper() if type(value) is bool else as_text(checked(value))


def truth(value: Any) -> bool:
    if type(value) is str:
        raise FormulaError
    return bool(checked(value))


_RANKS = {float: 0, str: 1, bool: 2}


def compare(left: Any, right: Any) -> int:
    """-1, 0 or 1. Any text is above any number, case is ignored, and a blank is the other side's zero."""
    if type(left) is not type(right) or left is None or type(left) is CellError:
        left, right = checked(left), checked(right)
        if left is None and right is None:
            return 0
        left, right = type(right)() if left is None else left, type(left)() if right is None else right
        if type(left) is not type(right):
            return 1 if _RANKS[type(left)] > _RANKS[type(right)] else -1
    if type(left) is str:
        left, right = left.lower(), right.lower()
    return 0 if left == right else 1 if left > right else -1


def lookup_key(value: Scalar) -> object:
    """What MATCH and COUNTIFS compare. TRUE is not 1."""
    return value.lower() if type(value) is str else (value,) if type(value) is bool else value


class Range:
    """Some rows of some columns, each of which gives its value by row. Formulas are calculated when first read."""

    def __init__(self, columns: Sequence[Mapping[int, Scalar]], rows: range, left: int = 0) -> None:
        self.columns, self.rows, self.left = columns, rows, left

    @cached_property
    def values(self) -> list[Scalar]:
        """Row by row."""
        return [column[row] for row in self.rows for column in self.columns]

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        return np.array([value if type(value) is float else np.nan for value in self.values], np.float64)

    @cached_property
    def first_places(self) -> dict[object, int]:
        return {lookup_key(value): place for place, value in reversed(list(enumerate(self.values)))}

    @cached_property
    def array(self) -> NDArray[np.object_]:
        return np.array(self.values, object).reshape(len(self.rows), len(self.columns))

    @cached_property
    def cache(self) -> dict[object, Any]:
        """For the look-ups and sums that many rows make of it."""
        return {}
