"""`cfp-xl calc` as a whole process, against importing the two libraries that it cannot do without."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from tools.benchmark import Figure, python, seconds


def run(folder: Path) -> Iterator[Figure]:
    workbook = folder / "tea.xlsm"
    cfp_xl.save(cfp_xl.load(standards.examples()["tea"]), workbook)
    bare = seconds(lambda: python("-c", "import pandas, openpyxl"), 5)
    ours = seconds(lambda: python("-m", "cfp_xl", "calc", workbook, "--json"), 5)
    yield Figure("calc on the tea workbook, as a whole process", ours, "s")
    yield Figure("The same, over importing pandas and openpyxl", ours / bare, "×", 3)
