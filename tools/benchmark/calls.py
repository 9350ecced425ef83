"""What a cell's call costs: how many the tea example makes, and our own share of one through COM, under Wine."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from tools.benchmark import Figure
from tools.bundle import wine

# Both are timed in one Windows Python, turn about, and each takes its best batch.
_TIMING = """
import json, sys, timeit
from pathlib import Path
from cfp_xl import udf
from cfp_xl.desktop import server
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.standards import REGISTRY

python = Path(sys.executable)
running = server.Server(server.find_dll(python, "64"), server.command(python))
equations = Catalogue.of(REGISTRY).equations
calls = [(name, tuple(float(term.example) for term in equation.arguments)) for name, equation in equations.items()]
jobs = (
    lambda: [getattr(udf, name)(*arguments) for name, arguments in calls],
    lambda: [running.call("cfp_xl.udf", name, arguments) for name, arguments in calls],
)
times = [[timeit.timeit(job, number=1) / len(calls) for job in jobs] for _ in range(30)]
running.stop()
print(json.dumps([min(column) for column in zip(*times)]))
"""


def run(folder: Path) -> Iterator[Figure]:
    cfp_xl.save(cfp_xl.load(standards.examples()["tea"]), folder / "tea.xlsm")
    calls = import_module("tests.engines.formualizer_engine").Formualizer(folder / "tea.xlsm").calls
    yield Figure("Python calls in a full recalculation of the tea example", calls.total(), "calls")
    if not wine.available():
        print("The COM round trip needs Wine and micromamba, and was not measured.", file=sys.stderr)
        return
    (folder / "timing.py").write_text(_TIMING, "ascii")
    with wine.Wine(folder) as windows:
        ran = windows.run(windows.bundle / "python" / "python.exe", folder / "timing.py")
    if ran.returncode:
        raise RuntimeError(ran.stderr)
    own, whole = json.loads(ran.stdout.splitlines()[-1])
    yield Figure("A call through xlwings' DLL and COM server, under Wine", whole * 1000, "ms")
    yield Figure("Our own share of that call", 100 * own / whole, "%", 5)
