"""Monte Carlo against bare numpy and against lca_algebraic, and its memory on a large study.

lca_algebraic is installed into a throwaway environment, unless LCA_ALGEBRAIC_PYTHON names a Python that has it.
"""

from __future__ import annotations

import json
import math
import os
import subprocess
import sys
import venv
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import cfp_xl
from cfp_xl import Study, standards
from cfp_xl.analysis import analyse
from tools.benchmark import Figure, in_own_process, seconds

_LCA_ALGEBRAIC = "lca_algebraic==1.4.1"
_MILLION, _BARE_COLUMNS, _COMPARED_DRAWS = 1_000_000, 30, 200_000


def _tea() -> Study:
    return cfp_xl.load(standards.examples()["tea"])


def many_plots(plots: int = 200) -> Study:
    """The tea example's plot many times over, with 20 rows for each."""
    study, random = _tea(), np.random.default_rng(0)
    repeats = {"plots": 1, "fertiliser": 2, "pesticides": 2, "field_energy": 2, "trees": 1, "litter": 1, "soil": 1}
    for table in study.standard.tables:
        rows = [
            {**row, "id" if table.id == "plots" else "plot": f"P{plot}", "uncertainty": random.uniform(0.02, 0.6)}
            for plot in range(plots)
            for row in study.rows(table) * repeats.get(table.id, 0)
        ]
        study = study.with_rows(table, rows) if rows else study
    return study


def _full_analysis(study: Study, draws: int) -> object:
    analysis = analyse(study, draws)
    return analysis.intervals, analysis.sensitivity


def _bare() -> None:
    random = np.random.default_rng(0)
    for _ in range(_BARE_COLUMNS):
        random.standard_normal(_MILLION)


def _their_python(folder: Path) -> str:
    if given := os.environ.get("LCA_ALGEBRAIC_PYTHON"):
        return given
    venv.create(folder / "lca", with_pip=True)
    python = str(folder / "lca" / ("Scripts" if sys.platform == "win32" else "bin") / "python")
    subprocess.run([python, "-m", "pip", "install", "--quiet", _LCA_ALGEBRAIC], check=True, stdout=sys.stderr)
    return python


def _their_seconds(study: Study, folder: Path) -> float:
    analysis = analyse(study)
    inputs = [
        {"path": driver.path, "name": driver.label.zh.rpartition(" · ")[2] if "b8" in driver.path else driver.path}
        | {key: getattr(driver, key) for key in ("value", "low", "high", "distribution")}
        for driver in analysis.sensitivity
    ]
    (folder / "brightway").mkdir()
    printed = subprocess.run(
        [_their_python(folder), "-I", Path(__file__).with_name("_lca_algebraic.py")],
        input=json.dumps({"inputs": inputs, "draws": _COMPARED_DRAWS}),
        env={**os.environ, "BRIGHTWAY2_DIR": str(folder / "brightway")},
        cwd=folder,
        check=True,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ).stdout
    theirs = json.loads(printed.splitlines()[-1])
    if theirs["draws"] != _COMPARED_DRAWS or not math.isclose(
        theirs["nominal"], analysis.result.headline or 0, rel_tol=1e-5
    ):
        raise RuntimeError(f"lca_algebraic's model is not the tea example: {theirs}")
    return float(theirs["seconds"])


def run(folder: Path) -> Iterator[Figure]:
    tea = _tea()
    ours = seconds(lambda: _full_analysis(tea, _MILLION))
    yield Figure("A million draws of tea, with every interval and the sensitivity", ours, "s")
    yield Figure(f"The same, over numpy drawing {_BARE_COLUMNS} normal columns", ours / seconds(_bare), "×", 5)

    code = "from tools.benchmark.uncertainty import _full_analysis, many_plots\n_full_analysis(many_plots(), 10_000)"
    elapsed, megabytes = in_own_process(code)
    yield Figure("10,000 draws of 200 plots with 4,000 rows, and their sensitivity", elapsed, "s")
    yield Figure("The same, peak memory", megabytes, "MB", 1000)

    theirs = _their_seconds(tea, folder)
    ours = seconds(lambda: analyse(tea, _COMPARED_DRAWS).headline)
    yield Figure(
        f"Draws a second of tea, over lca_algebraic's, at {_COMPARED_DRAWS:,} draws",
        theirs / ours,
        "×",
        10,
        at_least=True,
    )
