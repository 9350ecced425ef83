"""Writing, reading, recalculating and verifying workbooks."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from importlib import import_module
from pathlib import Path

from cfp_xl import standards
from cfp_xl.io import yaml_text
from tools.benchmark import Figure, in_own_process, in_turn, python

SMALL, LARGE, MOST_GROWTH, MOST_MEMORY = 200, 2000, 12, 600


def county(orchards: int, path: Path) -> Path:
    """The citrus example, repeated under new ids."""
    document = yaml_text.load(standards.examples()["citrus"])
    repeated = {
        key: [
            {**row, **{id: f"{row[id]}-{n}" for id in ("id", "orchard") if id in row}}
            for n in range(orchards // 4)
            for row in rows
            if isinstance(row, dict)
        ]
        for key, rows in document.items()
        if isinstance(rows, list)
    }
    path.write_bytes(yaml_text.dump({**document, **repeated}))
    return path


def run(folder: Path) -> Iterator[Figure]:
    for id in standards.all_standards():
        path = folder / f"{id}.xlsm"
        code = f"from cfp_xl import cli; cli.main(['new', {str(path)!r}, '--standard', {id!r}, '--force'])"
        yield Figure(f"An empty {id} workbook: writing", min(in_own_process(code)[0] for _ in range(3)), "s")
        yield Figure(f"An empty {id} workbook: size", path.stat().st_size / 1e6, "MB", 1)

    tea = folder / "tea.xlsm"
    python("-m", "cfp_xl", "new", tea, "--example", "tea")
    verify, calc = in_turn(*(partial(python, "-m", "cfp_xl", command, tea) for command in ("verify", "calc")))
    yield Figure("`verify` over `calc`, the tea workbook", verify / calc, "×", 3)

    measured: dict[str, list[float]] = {}
    office = import_module("tests.engines.office")
    for orchards in (SMALL, LARGE):
        study, path = county(orchards, folder / f"{orchards}.yaml"), folder / f"{orchards}.xlsx"
        jobs = {
            "writing": f"cfp_xl.save(cfp_xl.load({str(study)!r}), {str(path)!r})",
            "reading": f"assert cfp_xl.load({str(path)!r}).calculate().headline",
        }
        for job, code in jobs.items():
            for unit, value in zip(("s", "MB"), in_own_process(code), strict=True):
                measured.setdefault(f"{job}, {'time' if unit == 's' else 'peak memory'}", []).append(value)
                most = MOST_MEMORY if (job, unit) == ("writing", "MB") else None
                yield Figure(
                    f"{orchards:,} orchards: {job}, {'time' if unit == 's' else 'peak memory'}", value, unit, most
                )
        if office.available():
            with office.Office() as running:
                running.save(path, folder / "recalculated.xlsx")
                yield Figure(
                    f"{orchards:,} orchards: recalculating in LibreOffice", running.seconds["recalculate"], "s"
                )
    for what, (small, large) in measured.items():
        yield Figure(f"Ten times the orchards: {what}", large / small, "×", MOST_GROWTH)
