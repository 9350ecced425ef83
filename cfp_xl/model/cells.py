"""A study's cells as the evaluator reads them."""

from __future__ import annotations

import datetime as dt
import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from cfp_xl.model.arrays import Array, Numbers, Texts, factorize
from cfp_xl.model.columns import Input

_DAY_ZERO = dt.date(1899, 12, 30)


@dataclass(frozen=True)
class CellError:
    """An error value in an input cell."""

    code: str

    def __str__(self) -> str:
        return self.code


# Text in a column of numbers or dates is kept as typed, and is unusable.
Cell: TypeAlias = float | str | dt.date | CellError | None


def serial(date: dt.date) -> float:
    return float((date - _DAY_ZERO).days)


def date_of(serial: float) -> dt.date:
    return _DAY_ZERO + dt.timedelta(days=int(serial))


def as_text(cell: Cell) -> str:
    """What a sheet makes of a cell that it joins to text."""
    if isinstance(cell, dt.date):
        cell = serial(cell)
    return "" if cell is None else f"{cell:.15g}".upper() if isinstance(cell, float) else str(cell)


def _as_number(cell: Cell) -> float:
    return cell if isinstance(cell, float) else serial(cell) if isinstance(cell, dt.date) else math.nan


@dataclass(frozen=True)
class Cells:
    """One input column: its values, and a flag for its blanks that is NaN where a cell holds an error."""

    values: Array
    blank: Numbers

    @staticmethod
    def read(column: Input, frame: pd.DataFrame) -> Cells:
        if column.id not in frame:
            return Cells(Texts.one("") if column.kind == "text" else np.full(1, np.nan), np.ones(1))
        series: pd.Series[Any] = frame[column.id]
        if series.dtype == np.float64 and column.kind == "number":
            numbers = series.to_numpy()
            return Cells(numbers, np.isnan(numbers).astype(np.float64))
        if isinstance(series.dtype, pd.CategoricalDtype):
            codes, distinct = np.asarray(series.cat.codes, np.intp), series.cat.categories.tolist()
        else:
            codes, distinct = factorize(series.to_numpy())
        # A blank's code is -1, which picks the last entry.
        cells: list[Cell] = [*distinct, None]
        codes = np.where(codes < 0, len(cells) - 1, codes)
        if column.kind == "text" and set(map(type, distinct)) <= {str}:
            return Cells(Texts(codes, [*distinct, ""]), (codes == len(distinct)).astype(np.float64))
        blank = np.array([math.nan if isinstance(cell, CellError) else cell is None for cell in cells], np.float64)
        if column.kind == "number":
            return Cells(np.array([_as_number(cell) for cell in cells])[codes], blank[codes])
        texts = [
            cell if isinstance(cell, str) else None if isinstance(cell, CellError) else as_text(cell) for cell in cells
        ]
        return Cells(Texts(codes, texts), blank[codes])
