"""Many studies, each read and calculated on its own, so that one bad file does not stop the rest."""

from __future__ import annotations

import glob
import os
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import INCOMPLETE
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.subject import Source
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms

UNUSABLE = "unusable"
# Fewer files than this are done before a second process has started.
_FILES_A_PROCESS = 3
# Each process holds a workbook in memory.
_USUAL_JOBS = 8
_FAILED = _("{path} failed unexpectedly ({cause}). Run cfp-xl calc on it alone.")


@dataclass(frozen=True)
class SkuLine:
    """`id` is empty for the product as a whole. `beyond` has the figures to the gate and to the grave."""

    id: str
    name: str
    footprint: float | None
    per_unit: float | None
    unit_name: str
    beyond: Sequence[float | None]


@dataclass(frozen=True)
class Line:
    """One study, in plain values, since it passes between processes. `stages` add up to `headline`."""

    path: Path
    status: str
    problem: Text | None
    standard: str | None = None
    producer: str = ""
    product: str = ""
    year: str = ""
    headline: float | None = None
    grade: float | None = None
    stages: Sequence[float] = ()
    errors: int | None = None
    unmet: int | None = None
    warnings: int | None = None
    as_printed: bool = False
    factors: str = ""
    sha256: str = ""
    skus: Sequence[SkuLine] = ()
    # What follows the status while an import has left questions open.
    provisional: Text | None = None

    @property
    def failed(self) -> bool:
        return self.status in (UNUSABLE, INCOMPLETE)


def _walked(folder: Path) -> Iterator[Path]:
    """A folder that cannot be listed stands for itself, and so is reported."""
    unlisted: list[OSError] = []
    for root, folders, names in os.walk(folder, onerror=unlisted.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        # Excel keeps a ~$ file beside each workbook that is open.
        wanted = (name for name in sorted(names) if not name.startswith(("~$", ".")))
        yield from (Path(root, name) for name in wanted if Path(name).suffix.lower() in (*forms.WORKBOOKS, *forms.YAML))
    yield from (Path(error.filename) for error in unlisted)


def exists(path: Path) -> bool:
    """False, too, for a name that the system refuses, as Windows does one with a wildcard."""
    try:
        return path.exists()
    except (OSError, ValueError):
        return False


def _named(path: Path) -> Iterator[Path]:
    # The Windows shell leaves wildcards to the program.
    if not exists(path) and any(wild in str(path) for wild in "*?"):
        matches = sorted(map(Path, glob.glob(str(path).replace("[", "[[]"))))  # noqa: PTH207
        yield from (file for match in matches if not match.name.startswith("~$") for file in _named(match))
        yield from [path] * (not matches)
    else:
        yield from _walked(path) if exists(path) and path.is_dir() else [path]


def files_in(paths: Iterable[Path]) -> list[Path]:
    """Each file once, with those in folders and their subfolders."""
    found: dict[str, Path] = {}
    for path in (file for given in paths for file in _named(given)):
        found.setdefault(os.path.normcase(os.path.realpath(path)), path)
    return list(found.values())


def _studies(path: Path, registry: Registry, standard: str | None) -> list[Study]:
    """A workbook gives a study for each standard that is filled in."""
    if standard is not None or forms.suffix(path) in forms.YAML:
        return [forms.load(path, registry, standard)]
    from cfp_xl.workbook import read
    from cfp_xl.workbook.located import Located

    file = Located(path, registry)
    filled = read.filled_standards(file) if len(file.standards) > 1 else []
    return [read.study_of(file, standard) for standard in filled] or [read.study_of(file)]


def _skus(result: Result) -> list[SkuLine]:
    outline = result.standard.outline
    sums = () if outline.products is None else outline.products.beyond[-2:]
    whole = SkuLine("", "", result.headline, None, "", [result.figure(column) for column in sums])
    lines = [whole] * any(figure is not None for figure in whole.beyond)
    for sku in result.skus:
        footprint, *beyond = (result.figure(sku.totals[column]) for column in (outline.headline, *sums))
        is_packed = outline.products is not None and outline.products.content is not None
        per_unit = footprint * sku.content if footprint is not None and is_packed else None
        lines.append(SkuLine(sku.id, sku.name, footprint, per_unit, sku.unit_name, beyond))
    return lines


def _line(path: Path, study: Study, sha256: str) -> Line:
    result, standard = study.calculate(), study.standard
    common, grade, problems = standard.common, standard.outline.grade, result.problems
    printed = [finding for finding in problems if finding.code == "as_printed"]
    serious = (
        [finding for finding in problems if finding.level >= Level.ERROR]
        or printed
        or [finding for finding in problems if finding.level is Level.DRAFT]
    )
    producer, product, year = (
        as_text(study.value(column)) for column in (common.producer, common.product, common.year)
    )
    numbers = result.evaluation.numbers
    return Line(
        path,
        result.status,
        serious[0].message if serious else None,
        standard.id,
        producer,
        product,
        year,
        result.headline,
        None if grade is None else result.figure(grade),
        ()
        if result.headline is None
        else standard.extension(Deliverables).by_stage(lambda column: float(numbers(column)[0])),
        errors=sum(finding.level >= Level.ERROR for finding in problems),
        unmet=sum(finding.level is Level.DRAFT for finding in problems),
        warnings=sum(finding.level is Level.WARNING for finding in problems),
        as_printed=bool(printed),
        factors=study.factors.version,
        sha256=sha256,
        skus=_skus(result),
        provisional=result.provisional,
    )


def summarise(path: Path, registry: Registry, standard: str | None = None) -> list[Line]:
    try:
        sha256 = Source.of(path).sha256
        return [_line(path, study, sha256) for study in _studies(path, registry, standard)]
    except UnusableError as error:
        return [Line(path, UNUSABLE, error.text)]
    except Exception as error:
        return [Line(path, UNUSABLE, Text.of(_FAILED, path=path, cause=repr(error)))]


def usual_jobs(files: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _USUAL_JOBS, files // _FILES_A_PROCESS))


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_processes(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int
) -> Iterator[tuple[Path, list[Line]]]:
    """Ends early if a process dies, as one does that runs out of memory."""
    # Started afresh on every system, as Windows must.
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _ignore_interrupts)
    try:
        waiting = {pool.submit(summarise, path, registry, standard): path for path in paths}
        for done in as_completed(waiting):
            yield waiting[done], done.result()
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _each(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int
) -> Iterator[tuple[Path, list[Line]]]:
    if jobs == 1:
        yield from ((path, summarise(path, registry, standard)) for path in paths)
        return
    left = dict.fromkeys(paths)
    while left:
        for path, lines in _in_processes(list(left), registry, standard, jobs):
            del left[path]
            yield path, lines
        # The file that killed a process is among the first that are left, so those are tried alone.
        for path in list(left)[:jobs]:
            del left[path]
            died = Text.of(_FAILED, path=path, cause=Text.of("进程终止 | its process died"))
            yield path, dict(_in_processes([path], registry, standard, 1)).get(path, [Line(path, UNUSABLE, died)])


def summarise_all(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int, done: Callable[[int, Line], None]
) -> list[Line]:
    """In the order of `paths`. `done` is called as each study ends, with the number of files so far."""
    found: dict[Path, list[Line]] = {}
    for path, lines in _each(paths, registry, standard, min(jobs, len(paths))):
        found[path] = lines
        for line in lines:
            done(len(found), line)
    return [line for path in paths for line in found[path]]
