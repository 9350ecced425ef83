"""The evaluator's values. Each runs over a table's rows, and a length of 1 is repeated.

A cell's error is NaN among numbers and None among texts. A flag is a number: 1, 0 or NaN.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Numbers: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

# Up to here a plain loop is quicker than a call into pandas.
_FEW = 200


@dataclass(frozen=True)
class Texts:
    """Each row's index into `values`, so that work on text is done once for each distinct value."""

    codes: Indices
    values: list[str | None]

    @staticmethod
    def one(value: str | None) -> Texts:
        return Texts(np.zeros(1, np.intp), [value])

    @staticmethod
    def of(values: Iterable[str | None]) -> Texts:
        listed = list(values)
        return Texts(np.arange(len(listed)), listed)

    def tolist(self) -> list[str | None]:
        return [self.values[code] for code in self.codes.tolist()]


Array: TypeAlias = Numbers | Texts


def spread(array: Array, rows: int) -> Array:
    if isinstance(array, Texts):
        return array if len(array.codes) == rows else Texts(_stretched(array.codes, rows), array.values)
    return array if len(array) == rows else _stretched(array, rows)


def _stretched(array: NDArray[Any], rows: int) -> NDArray[Any]:
    return array.repeat(rows) if rows <= _FEW and len(array) == 1 else np.broadcast_to(array, rows)


def factorize(values: NDArray[Any]) -> tuple[Indices, list[Any]]:
    """Each value's index among the distinct ones, or -1 for None and NaN."""
    if len(values) > _FEW:
        codes, distinct = pd.factorize(values)
        return codes, distinct.tolist()
    seen: dict[Any, int] = {}
    numbered = [
        -1 if value is None or value != value else seen.setdefault(value, len(seen)) for value in values.tolist()
    ]
    return np.array(numbered, np.intp), list(seen)


def _apply(function: Callable[..., Any], arguments: tuple[Texts, ...]) -> tuple[Indices, list[Any]]:
    if len(arguments) == 1:
        return arguments[0].codes, [None if value is None else function(value) for value in arguments[0].values]
    varying = [argument for argument in arguments if len(argument.values) != 1]
    if len(varying) == 1 and len(varying[0].values) <= len(varying[0].codes) == max(
        len(texts.codes) for texts in arguments
    ):
        # A column against constants, which is most of the work on text.
        columns = [
            texts.values if texts is varying[0] else texts.values * len(varying[0].values) for texts in arguments
        ]
        return varying[0].codes, [
            None if None in values else function(*values) for values in zip(*columns, strict=True)
        ]
    codes = np.zeros(1, np.intp)
    combinations: list[tuple[str | None, ...]] = [()]
    for argument in arguments:
        size = len(argument.values)
        codes, seen = factorize(codes * size + argument.codes)
        combinations = [(*combinations[pair // size], argument.values[pair % size]) for pair in seen]
    return codes, [None if None in values else function(*values) for values in combinations]


def to_texts(function: Callable[..., str]) -> Callable[..., Texts]:
    """Lift a function from strings to a string onto whole columns."""
    return lambda *arguments: Texts(*_apply(function, arguments))


def to_numbers(function: Callable[..., float]) -> Callable[..., Numbers]:
    """Lift a function from strings to a number or a truth onto whole columns."""

    def lifted(*arguments: Texts) -> Numbers:
        codes, results = _apply(function, arguments)
        return np.array(results, dtype=np.float64)[codes]

    return lifted


def known(array: Array) -> NDArray[np.bool_]:
    if isinstance(array, Texts):
        return np.array([value is not None for value in array.values], dtype=np.bool_)[array.codes]
    return ~np.isnan(array)


def choose(condition: Numbers, yes: Array, no: Array) -> Array:
    """As a sheet's IF: an error in the condition is the result, and one in the other branch does no harm."""
    failed = np.isnan(condition)
    if isinstance(yes, Texts) or isinstance(no, Texts):
        yes, no = (side if isinstance(side, Texts) else Texts.one(None) for side in (yes, no))
        codes = np.where(condition != 0, yes.codes + 1, no.codes + 1 + len(yes.values))
        return Texts(np.where(failed, 0, codes), [None, *yes.values, *no.values])
    chosen = np.where(condition != 0, yes, no)
    return np.where(failed, np.nan, chosen) if np.count_nonzero(failed) else chosen


def take(array: Array, indices: Indices) -> Array:
    """Rows by index, where -1 gives an error."""
    if isinstance(array, Texts):
        return Texts(np.concatenate((array.codes, (len(array.values),)))[indices], [*array.values, None])
    return np.concatenate((array, (np.nan,)))[indices]


def repeats(columns: list[NDArray[Any]], rows: int) -> Numbers:
    """Flag each row that is the same in all the columns as an earlier one."""
    if rows > _FEW and columns:
        return pd.DataFrame(dict(enumerate(columns))).duplicated().to_numpy(np.float64)
    codes = [factorize(column)[0].tolist() for column in columns]
    first: dict[tuple[int, ...], int] = {}
    lines = zip(*codes, strict=True) if codes else [()] * rows
    return np.array([first.setdefault(line, row) != row for row, line in enumerate(lines)], np.float64)


def group(have: Numbers, want: Numbers) -> tuple[Indices, Indices, int]:
    """Number the distinct values of `want`. Gives that number, or -1, for each of `have` and `want`, and the count."""
    if len(want) == 1 and not np.isnan(want[0]):
        return (have == want[0]).astype(np.intp) - 1, np.zeros(1, np.intp), 1
    if len(want) > _FEW and (np.diff(want) == 1).all() and want[0] == np.floor(want[0]):
        # A table's own row numbers, which need no hashing.
        places = have - want[0]
        among = (places >= 0) & (places < len(want)) & (places == np.floor(places))
        return np.where(among, places, -1).astype(np.intp), np.arange(len(want)), len(want)
    codes, _ = factorize(np.concatenate([want, have]))
    # Codes come in the order of first sight, so the values asked for have the lowest.
    asked, held = codes[: len(want)], codes[len(want) :]
    count = int(asked.max(initial=-1)) + 1
    return np.where(held < count, held, -1), asked, count


def add_up(values: Numbers | None, groups: Indices, count: int) -> Numbers:
    """The sum of each of `count` groups, or without values its size. Group -1 is left out."""
    return np.bincount(groups + 1, values, count + 1)[1:].astype(np.float64, copy=False)
