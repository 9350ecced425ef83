"""`cfp-xl diff` of 500 plots with a change to each, against one `cfp-xl calc`, both as whole processes."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from cfp_xl.study.study import Study
from tools.benchmark import Figure, in_turn, python

_PLOTS = 500


def _farm(growth: float) -> Study:
    """The tea example's plot many times over, each with an area of its own."""
    study = cfp_xl.load(standards.examples()["tea"])
    key = study.standard.outline.rows[0].key
    for table in study.standard.tables:
        if link := next((column.id for column in table.inputs if column is key or column.offers is key), None):
            rows = [row | {link: f"P{number}"} for number in range(_PLOTS) for row in study.rows(table)]
            study = study.with_rows(table, rows)
    plots = study.rows(key.table)
    return study.with_rows(
        key.table, [plot | {"area": (100 + index / 10) * growth} for index, plot in enumerate(plots)]
    )


def run(folder: Path) -> Iterator[Figure]:
    old, new = folder / "old.yaml", folder / "new.yaml"
    cfp_xl.save(_farm(1), old)
    cfp_xl.save(_farm(1.1), new)
    calls = ("-m", "cfp_xl", "calc", new, "--json"), ("-m", "cfp_xl", "diff", old, new, "--json")
    if sum(bool(change["effect"]) for change in json.loads(python(*calls[1]))["changes"]) != _PLOTS:
        raise RuntimeError("diff did not give each plot its effect")
    calc, diff = in_turn(lambda: python(*calls[0]), lambda: python(*calls[1]))
    yield Figure("`diff` of 500 plots with a change to each, as a whole process", diff, "s")
    yield Figure("The same, over one `calc`", diff / calc, "×", 3)
