"""`cfp-xl calc` as a whole process, against importing the two libraries that it cannot do without."""

from __future__ import annotations

import compileall
from collections.abc import Iterator
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from tools.benchmark import Figure, python, seconds


def run(folder: Path) -> Iterator[Figure]:
    # An installed package has its bytecode, as the two libraries do, and a checkout may not.
    compileall.compile_dir(Path(cfp_xl.__file__).parent, quiet=1)
    workbook = folder / "tea.xlsm"
    cfp_xl.save(cfp_xl.load(standards.examples()["tea"]), workbook)
    jobs = (lambda: python("-c", "import pandas, openpyxl"), lambda: python("-m", "cfp_xl", "calc", workbook, "--json"))
    # In turn, so that other work on the machine disturbs both alike.
    rounds = [[seconds(job, 1) for job in jobs] for _ in range(5)]
    bare, ours = map(min, zip(*rounds, strict=True))
    yield Figure("calc on the tea workbook, as a whole process", ours, "s")
    yield Figure("The same, over importing pandas and openpyxl", ours / bare, "×", 3)
