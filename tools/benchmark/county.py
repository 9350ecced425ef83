"""A county of 100,000 orchards with 500,000 ledger rows, from pandas frames."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

import cfp_xl
from tools.benchmark import Figure, in_own_process, seconds

_ORCHARDS = 100_000
_TABLES = ("orchards", "fertiliser", "energy", "ground_cover")


def county(size: int) -> dict[str, pd.DataFrame]:
    """Five ledger rows to an orchard, in no order, with figures that raise few warnings."""
    random = np.random.default_rng(0)
    ids = np.array([f"GY{number:06d}" for number in range(size)])

    def between(low: float, high: float, rows: int = size, digits: int = 1) -> pd.Series[float]:
        return pd.Series(random.uniform(low, high, rows).round(digits))

    def owners(rows: int) -> pd.Series[str]:
        return pd.Series(random.permutation(np.resize(ids, rows)))

    area, diameter, sampled = between(5, 200), between(5, 20), pd.Series(random.random(size) < 0.3)
    trees, soil = (area * between(35, 60)).round(), between(30, 60).where(sampled)
    practices = {"tillage_before": ["full"], "tillage_now": ["full", "reduced", "none"]}
    practices |= {"input_before": ["medium"], "input_now": ["medium", "high"]}
    orchards = {
        "id": ids,
        "town": random.choice([f"第{number}镇" for number in range(40)], size),
        "stage": random.choice(["juvenile", "early_bearing", "full_bearing", "senescent"], size),
        "area": area,
        "area_unit": "亩",
        "harvest": between(0, 2500),
        "harvest_unit": "kg/亩",
        "burnt_dry_kg": (area * between(0, 80)).round(),
        "years": 1,
        "trees_start": trees,
        "trees_end": trees,
        "diameter_start": diameter,
        "diameter_end": (diameter + between(0.1, 1)).round(1),
        **{id: pd.Series(random.choice(options, size)).mask(sampled) for id, options in practices.items()},
        "practice_changed": between(2000, 2024, digits=0).mask(sampled),
        "soc_start": soil,
        "soc_end": (soil + between(0, 0.8)).round(1),
    }
    rows = size * 5 // 2
    kinds = random.integers(0, 3, rows)
    fertiliser = {
        "orchard": owners(rows),
        "name": np.array(["尿素", "复合肥", "羊粪"])[kinds],
        "kind": np.array([None, None, "organic"])[kinds],
        "amount": between(10, 40, rows, 2),
        "unit": random.choice(["kg/亩", "斤/亩"], rows),
        "n": np.array([np.nan, 0.15, 0.02])[kinds],
    }
    rows = size * 2
    kinds = random.integers(0, 3, rows)
    energy = {
        "orchard": owners(rows),
        "energy": np.array(["电力", "柴油", "汽油"])[kinds],
        "amount": between(2, 12, rows, 2),
        "unit": np.array(["kWh/亩", "kg/亩", "L/亩"])[kinds],
    }
    rows = size // 2
    cover = {"orchard": owners(rows), "kind": "cover", "perennial": random.random(rows) < 0.5, "moisture": 0.8}
    cover |= {f"share_{date}": between(0.2, 0.6, rows, 2) for date in ("start", "end")}
    cover |= {f"biomass_{date}": between(30, 45, rows) for date in ("start", "end")} | {"carbon": 0.41}
    return dict(zip(_TABLES, map(pd.DataFrame, (orchards, fertiliser, energy, cover)), strict=True))


def read(folder: Path) -> dict[str, pd.DataFrame]:
    return {id: pd.read_csv(folder / f"{id}.csv", encoding="utf-8") for id in _TABLES}


def calculate(frames: dict[str, pd.DataFrame]) -> None:
    result = cfp_xl.from_frames("citrus", {"year": 2025, "mature_trees": "stock_change"}, **frames).calculate()
    if result.results.isna().any() or result.rows["orchards"]["rating"].count() != len(frames["orchards"]):
        raise RuntimeError(f"the county is not rated: {result.problems[:3]}")


def run(folder: Path) -> Iterator[Figure]:
    for id, frame in county(_ORCHARDS).items():
        frame.to_csv(folder / f"{id}.csv", index=False, encoding="utf-8")
    frames = read(folder)
    ours = seconds(lambda: calculate(frames))
    yield Figure("100,000 orchards with 500,000 rows, from frames to results and rows", ours, "s")
    yield Figure("The same, over pandas.read_csv loading them", ours / seconds(lambda: read(folder)), "×", 5)
    code = f"from tools.benchmark.county import Path, calculate, read\ncalculate(read(Path({str(folder)!r})))"
    yield Figure("The same, peak memory with the frames", in_own_process(code)[1], "MB", 1000)
