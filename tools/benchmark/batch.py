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
    sample = paths[: 2 * len(names)]
    apart = seconds(lambda: [python("-m", "cfp_xl", "calc", path, "--json") for path in sample], 1) / len(sample)
    yield Figure(f"`batch` of {WORKBOOKS} workbooks", together, "s")
    yield Figure("One call of `calc`, the mean over the examples", apart, "s")
    yield Figure("`batch` over a call of `calc` for each", together / (apart * WORKBOOKS), "×", 0.333)
