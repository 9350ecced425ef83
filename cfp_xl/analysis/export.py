"""The draws as a table, for whoever wants to check them or to go on in another program."""

from __future__ import annotations

import csv
import io

import numpy as np
import pandas as pd

from cfp_xl.analysis.analysis import Analysis
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _

_MOST_FIGURES = 30_000_000
_ROWS_AT_ONCE = 10_000


def check_size(analysis: Analysis, *, inputs: bool) -> None:
    """Refuse before the work is done, by the columns that are known then."""
    drawn = sum(sum(group.counts) * len(group.scales) for group in analysis.inputs.groups) if inputs else 0
    if analysis.draws * (len(analysis.standard.outline.results) + drawn) > _MOST_FIGURES:
        message = _("That would export over {most} figures. Use fewer draws, or leave the inputs out.")
        raise UnusableError("too_large", message, most=f"{_MOST_FIGURES:,}")


def draws_frame(analysis: Analysis, *, inputs: bool = False) -> pd.DataFrame:
    """A row for each draw: the results by id, each scenario's headline, and with `inputs` every cell that is drawn."""
    check_size(analysis, inputs=inputs)
    columns = {column.id: draws for column, draws in analysis.outcomes.items()}
    columns |= {
        f"scenario: {scenario.name}": scenario.draws for scenario in analysis.scenarios if scenario.draws is not None
    }
    for group in analysis.inputs.groups if inputs and columns else ():
        for column, drawn in group.figures(group.sampler(analysis.seed)(analysis.draws)).items():
            for row, draws in zip(drawn.rows.tolist(), drawn.values.T, strict=True):
                if not np.isnan(draws[0]):
                    columns[f"{column.table.id}[{row + 1}].{column.id}"] = draws
    return pd.DataFrame(columns, index=pd.RangeIndex(1, analysis.draws + 1, name="draw"))


def to_csv(frame: pd.DataFrame) -> bytes:
    """With a byte order mark, without which Excel reads Chinese as the desktop's code page."""
    heading = io.StringIO()
    csv.writer(heading).writerow([frame.index.name, *frame.columns])
    line = "%d" + ",%.12g" * len(frame.columns) + "\r\n"
    parts = [heading.getvalue().encode("utf-8-sig")]
    for start in range(0, len(frame), _ROWS_AT_ONCE):
        rows = frame.iloc[start : start + _ROWS_AT_ONCE].itertuples(name=None)
        parts.append("".join(line % row for row in rows).encode("ascii"))
    return b"".join(parts)
