"""A study from pandas frames, for large data that never were in a workbook."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.yaml_text import Node
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.registry import Registry
from cfp_xl.model.tables import Table
from cfp_xl.study import typed, yaml_form
from cfp_xl.study.study import Study


def from_frames(
    registry: Registry, standard: str, study: Mapping[str, object], tables: Mapping[str, pd.DataFrame]
) -> Study:
    settings: dict[str, Node] = {
        key: [*map(_setting, value)] if isinstance(value, list | tuple) else _setting(value)
        for key, value in study.items()
    }
    empty = yaml_form.from_document({"standard": standard, "study": settings}, "study", registry)
    known = {table.id: table for table in empty.standard.tables}
    _refuse_unknown(tables, known, standard)
    return replace(empty, data={**empty.data, **{known[id]: _table(known[id], frame) for id, frame in tables.items()}})


def _setting(value: Any) -> Node:
    return None if pd.api.types.is_scalar(value) and pd.isna(value) else str(value)


def _refuse_unknown(given: Iterable[str], known: Iterable[str], place: str) -> None:
    names = list(given)
    if unknown := [name for name in names if name not in known or names.count(name) > 1]:
        message = _("{place} has no “{name}”, or it is given twice. Use: {known}.")
        raise UnusableError("unknown_key", message, place=place, name=unknown[0], known=", ".join(known))


def _table(table: Table, frame: pd.DataFrame) -> pd.DataFrame:
    if not isinstance(frame, pd.DataFrame):
        raise UnusableError("bad_study", _("{id} must be a pandas DataFrame."), id=table.id)
    columns = {column.id: column for column in table.inputs}
    _refuse_unknown(frame.columns, columns, table.id)
    cells = pd.DataFrame({id: _column(columns[id], frame[id]) for id in frame.columns}, index=pd.RangeIndex(len(frame)))
    filled = cells.notna().any(axis=1)
    return cells if filled.all() else cells[filled].reset_index(drop=True)


def _column(column: Input, series: pd.Series[Any]) -> Any:
    if column.holds == "number" and series.dtype.kind in "iuf":
        numbers = series.to_numpy(np.float64, na_value=np.nan)
        if not np.isinf(numbers).any():
            return numbers
    # Each distinct value is typed once. pandas numbers a plain array of strings faster than its own.
    values = np.asarray(series.array) if isinstance(series.dtype, pd.StringDtype) else series
    if series.dtype == object and pd.api.types.infer_dtype(series) != "string":
        # Or TRUE and 1 would pass for the same.
        values = series.map(lambda value: str(value) if isinstance(value, bool | np.bool_) else value)
    codes, found = pd.factorize(values)
    distinct = found.tolist()
    if column.kind != "text" or set(map(type, distinct)) != {str} or not all(map(str.strip, distinct)):
        categories: dict[Cell, int] = {}
        cells = (_cell(column, value) for value in distinct)
        numbering = [-1 if cell is None else categories.setdefault(cell, len(categories)) for cell in cells]
        codes, distinct = np.array([*numbering, -1])[codes], list(categories)
    return pd.Categorical.from_codes(codes, pd.Index(distinct, dtype=object), validate=False)


def _cell(column: Input, value: object) -> Cell:
    if isinstance(value, dt.date):
        value = value.isoformat()[:10]
    elif isinstance(value, float) and column.kind == "text":
        # pandas reads the ids 1 and 2 as floats where the column has a blank.
        value = as_text(value)
    return typed.cell(column, str(value))
