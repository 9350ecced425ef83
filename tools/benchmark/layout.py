"""Today's workbook against 0.1.0's, in the same run: opening, recalculating, editing and reading it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import cfp_xl
from cfp_xl import standards
from cfp_xl.io import yaml_text
from cfp_xl.workbook.opened import Opened
from tools.benchmark import Figure, first_release, in_own_process, in_turn, python

_PLOTS, _MANY_PLOTS = 150, 500
_EDIT = [("set", "af.fertiliser.amount", 2, 3.5)]
_TARGETS = {"open": ("opens it", 2), "recalculate": ("recalculates it", 3), "edit": ("takes one edit", 3)}


def village(plots: int, path: Path) -> Path:
    """The tea example, with its plot and that plot's 12 rows repeated under new ids."""
    document: dict[str, Any] = dict(yaml_text.load(standards.examples()["tea"]))
    for table, rows in document.items():
        link = "id" if table == "plots" else "plot"
        if isinstance(rows, list) and link in rows[0]:
            document[table] = [{**row, link: f"P{number}"} for number in range(plots) for row in rows]
    path.write_bytes(yaml_text.dump(document))
    return path


def _written(study: Path, path: Path, package: Path | None = None) -> Path:
    in_own_process(f"cfp_xl.save(cfp_xl.load({str(study)!r}), {str(path)!r})", package)
    return path


def _calc(path: Path, package: Path | None = None) -> None:
    in_own_process(f"from cfp_xl import cli\nassert cli.main(['calc', {str(path)!r}]) == 0", package)


def _in_office(office: Any, paths: list[Path], scratch: Path) -> list[dict[str, float]]:
    """Each file's best of three rounds."""
    best: list[dict[str, float]] = [{} for _path in paths]
    for _round in range(3):
        for path, times in zip(paths, best, strict=True):
            office.save(path, scratch, _EDIT)
            times.update({step: min(seconds, times.get(step, seconds)) for step, seconds in office.seconds.items()})
    return best


def run(folder: Path) -> Iterator[Figure]:
    if (old := first_release(folder)) is None:
        return
    python("-m", "compileall", "-q", old, Path(cfp_xl.__file__).parent)
    tea = standards.examples()["tea"]
    then, now = in_turn(
        partial(_calc, _written(tea, folder / "tea-1.xlsm", old), old),
        partial(_calc, _written(tea, folder / "tea.xlsm")),
    )
    yield Figure("`calc` on the tea workbook, as a whole process, over 0.1.0's", now / then, "×", 1)

    study = village(_PLOTS, folder / "village.yaml")
    before, after = _written(study, folder / "before.xlsx", old), _written(study, folder / "after.xlsx")
    then, now = (
        min(
            in_own_process(f"assert cfp_xl.load({str(path)!r}).calculate().headline", package)[0] for _round in range(3)
        )
        for path, package in ((before, old), (after, None))
    )
    yield Figure(f"{_PLOTS} plots: times as fast as 0.1.0 that `calc` reads it", then / now, "×", 3, at_least=True)

    office = import_module("tests.engines.office")
    if not office.available():
        return
    with office.Office() as running:
        times = _in_office(running, [before, after], folder / "saved.xlsx")
        for step, (words, target) in _TARGETS.items():
            what = f"{_PLOTS} plots: times as fast as 0.1.0 that LibreOffice {words}"
            yield Figure(what, times[0][step] / times[1][step], "×", target, at_least=True)
        study = village(_MANY_PLOTS, folder / "county.yaml")
        saved = Opened(running.save(_written(study, folder / "many.xlsx"), folder / "saved.xlsx"))
        yield Figure(
            f"{_MANY_PLOTS} plots, 6,000 rows: recalculating in LibreOffice", running.seconds["recalculate"], "s"
        )
        shown, headline = saved.cells("结果").at(4, 3), cfp_xl.load(study).calculate().headline
        assert headline is not None
        gap = abs(shown.value / headline - 1) if shown and isinstance(shown.value, float) else 1.0
        yield Figure("The same: its headline's relative gap from `calc`'s", gap, "", 1e-9)
