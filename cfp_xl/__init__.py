"""Product carbon footprints in Excel, cell by cell. See docs/python.md.

>>> import cfp_xl
>>> result = cfp_xl.load("tea.xlsm").calculate()  # doctest: +SKIP
"""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path

import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION as __version__
from cfp_xl.standards import REGISTRY
from cfp_xl.study import frames
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms
from cfp_xl.workbook.forms import save

__all__ = ["Result", "Study", "UnusableError", "__version__", "from_frames", "load", "save"]


def load(path: str | PathLike[str], standard: str | None = None) -> Study:
    """Read a `.xlsm`, `.xlsx` or `.yaml` study. `standard` picks one where a workbook has several filled in."""
    return forms.load(Path(path), REGISTRY, standard)


def from_frames(standard: str, study: Mapping[str, object], **tables: pd.DataFrame) -> Study:
    """`study` holds the study's own fields, and each frame a table's rows under the columns' ids. NaN is blank."""
    return frames.from_frames(REGISTRY, standard, study, tables)
