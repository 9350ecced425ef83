"""Speed and memory, as ratios within one run. Each module here has a `run` that yields its figures."""

from __future__ import annotations

import io
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

_FIRST_RELEASE = "b9af06d"


@dataclass(frozen=True)
class Figure:
    """`target` is the most that `value` may be, or with `at_least` the least."""

    what: str
    value: float
    unit: str
    target: float | None = None
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.target is None or (self.value >= self.target if self.at_least else self.value <= self.target)


def seconds(job: Callable[[], object], repeats: int = 3) -> float:
    """The best of several runs, which is the one that other work disturbed least."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        job()
        times.append(time.perf_counter() - started)
    return min(times)


def in_turn(*jobs: Callable[[], object]) -> list[float]:
    """Each job's best of five rounds. They take turns, so that other work on the machine disturbs all alike."""
    rounds = [[seconds(job, 1) for job in jobs] for _ in range(5)]
    return list(map(min, zip(*rounds, strict=True)))


def python(*arguments: object) -> str:
    """Run a fresh interpreter, and give what it printed."""
    return subprocess.run(
        [sys.executable, *map(str, arguments)], check=True, capture_output=True, encoding="utf-8"
    ).stdout


def in_own_process(code: str, package: Path | None = None) -> tuple[float, float]:
    """The seconds that `code` takes after cfp-xl is imported, and the process's peak memory in MB, on Linux."""
    peak = "[line.split()[1] for line in open('/proc/self/status') if line.startswith('VmHWM')][0]"
    script = f"import time, cfp_xl\nstarted = time.perf_counter()\n{code}\nprint(time.perf_counter() - started, {peak})"
    script = f"import sys\nsys.path.insert(0, {str(package)!r})\n{script}" if package else script
    elapsed, kilobytes = python("-c", script).split()[-2:]
    return float(elapsed), float(kilobytes) / 1024


def first_release(folder: Path) -> Path | None:
    """Version 0.1.0, from the repository's history, where that is at hand."""
    command = ["git", "archive", _FIRST_RELEASE, "--format=zip", "cfp_xl", "factors"]
    found = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, check=False)
    if found.returncode:
        return None
    zipfile.ZipFile(io.BytesIO(found.stdout)).extractall(folder / "0.1.0")
    return folder / "0.1.0"
