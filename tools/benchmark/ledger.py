"""Importing a long ledger, against version 0.1.0 and against pandas reading it, and how that grows with the rows."""

from __future__ import annotations

import csv
import random
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from tools.benchmark import Figure, first_release, in_own_process

_ROWS, _PLOTS = 100_000, 200
_HEADINGS = (
    "日期",
    "地块",
    "作业面积（亩）",
    "类别",
    "名称",
    "规格/含量",
    "总用量（斤）",
    "金额（元）",
    "凭证号",
    "备注",
)
_ITEMS = (
    ("肥料", "尿素", "46%"),
    ("肥料", "复合肥", "15-15-15"),
    ("肥料", "二铵", "18-46-0"),
    ("农药", "吡虫啉", "10%"),
)


def _lines(rows: int) -> Iterator[tuple[str | float, ...]]:
    """Every row has its own voucher, and one amount in ten is text with a unit."""
    draw = random.Random(1)
    yield _HEADINGS
    for row in range(rows):
        day, amount = row * 336 // rows, draw.randrange(10, 5_000) / 10
        date, plot = f"2025.{day // 28 + 1}.{day % 28 + 1}", f"P{draw.randrange(_PLOTS)}"
        stated = amount if row % 10 else f"{amount}公斤"
        yield (date, plot, 30, *draw.choice(_ITEMS), stated, round(amount * 1.7, 2), f"V{row}", "追肥" * (row % 3 == 0))


def _write(path: Path, rows: int) -> Path:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(_lines(rows))
        return path
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(_lines(rows)):
            sheet.write_row(row, 0, cells)
    return path


def _import(ledger: Path, study: Path, package: Path | None = None) -> tuple[float, float]:
    """The whole command: reading, checking, calculating the study and writing it."""
    call = ["import", str(ledger), "--into", str(study), "-o", str(study.with_stem("imported")), "--force"]
    return in_own_process(f"from cfp_xl import cli\nassert cli.main({call!r}) == 0", package)


def run(folder: Path) -> Iterator[Figure]:
    study = folder / "ledger-study.yaml"
    plot = "  - {{id: P{}, crop: 茶, system: perennial, area: 30, area_unit: 亩, harvest: 900, harvest_unit: 斤/亩}}\n"
    head = "format: 1\nstandard: agrifood\nstudy: {year: 2025, province: 浙江, raw_kg: 4, product_kg: 1}\nplots:\n"
    study.write_text(head + "".join(map(plot.format, range(_PLOTS))), encoding="utf-8")
    released = first_release(folder)
    for suffix in (".xlsx", ".csv"):
        long, short = (_write(folder / f"ledger-{rows}{suffix}", rows) for rows in (_ROWS, _ROWS // 10))
        (seconds, megabytes), (short_seconds, short_megabytes) = _import(long, study), _import(short, study)
        what = f"import of {_ROWS:,} rows of {suffix}"
        yield Figure(what, seconds, "s")
        if released:
            # In turn, and the better of two, since one run differs from the next by a tenth.
            before, again, after = (_import(long, study, package)[0] for package in (released, None, released))
            yield Figure(f"{what}, against 0.1.0", min(seconds, again) / min(before, after), "×", 1)
        if suffix == ".xlsx":
            theirs, _ = in_own_process(f"import pandas\npandas.read_excel({str(long)!r})")
            yield Figure(f"{what}, against pandas.read_excel", seconds / theirs, "×", 10)
        yield Figure(f"{what}, time against a tenth of the rows", seconds / short_seconds, "×", 12)
        yield Figure(f"{what}, memory against a tenth of the rows", megabytes / short_megabytes, "×", 12)
