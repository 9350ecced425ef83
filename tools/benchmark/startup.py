"""`cfp-xl calc` as a whole process, against importing the two libraries that it cannot do without."""

from __future__ import annotations

import compileall
from collections.abc import Iterator
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from tools.benchmark import Figure, in_turn, python


def run(folder: Path) -> Iterator[Figure]:
    # An installed package has its bytecode, as the two libraries do, and a checkout may not.
    compileall.compile_dir(Path(cfp_xl.__file__).parent, quiet=1)
    workbook = folder / "tea.xlsm"
    cfp_xl.save(cfp_xl.load(standards.examples()["tea"]), workbook)
    jobs = (lambda: python("-c", "import pandas, openpyxl"), lambda: python("-m", "cfp_xl", "calc", workbook, "--json"))
    bare, ours = in_turn(*jobs)
    yield Figure("calc on the tea workbook, as a whole process", ours, "s")
    yield Figure("The same, over importing pandas and openpyxl", ours / bare, "×", 3)
