"""`batch` on 200 workbooks, against a `calc` call for each."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from tools.benchmark import Figure, python, seconds

WORKBOOKS = 200


def run(folder: Path) -> Iterator[Figure]:
    studies, examples = folder / "studies", standards.examples()
    studies.mkdir()
    for name, example in examples.items():
        cfp_xl.save(cfp_xl.load(example), folder / f"{name}.xlsx")
    names = list(examples)
    paths = [
        Path(shutil.copy(folder / f"{names[index % len(names)]}.xlsx", studies / f"{index:03}.xlsx"))
        for index in range(WORKBOOKS)
    ]

    together = seconds(lambda: python("-m", "cfp_xl", "batch", studies, "-o", folder / "summary.xlsx"), 1)
    apart = seconds(lambda: [python("-m", "cfp_xl", "calc", path, "--json") for path in paths], 1)
    yield Figure(f"`batch` of {WORKBOOKS} workbooks", together, "s")
    yield Figure(f"{WORKBOOKS} calls of `calc`", apart, "s")
    yield Figure("`batch` over the calls of `calc`", together / apart, "×", 0.333)
