"""An analysis as the JSON of `cfp-xl uncertainty --json`."""

from __future__ import annotations

import math
from dataclasses import asdict, fields
from typing import Any

from cfp_xl.analysis.analysis import Analysis, Scenario
from cfp_xl.analysis.changes import Change
from cfp_xl.analysis.sensitivity import Driver
from cfp_xl.analysis.simulation import Interval
from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.locale.text import Lang
from cfp_xl.model.cells import as_text


def _interval(interval: Interval | None) -> dict[str, float | None]:
    return asdict(interval) if interval else dict.fromkeys(field.name for field in fields(Interval))


def _place(of: Driver | Change, lang: Lang | None) -> dict[str, Any]:
    column = of.column
    return {"name": of.label.say(lang), "table": column.table.id, "row": of.row, "column": column.id, "cell": of.cell}


def _driver(driver: Driver, lang: Lang | None) -> dict[str, Any]:
    figures = ("share", "value", "low", "high", "distribution", "basis", "at_low", "at_high", "swing")
    return {**_place(driver, lang), **{key: getattr(driver, key) for key in figures}}


def _scenario(scenario: Scenario, lang: Lang | None) -> dict[str, Any]:
    changes = [
        _place(change, lang)
        | {
            key: cell if isinstance(cell, float | None) else as_text(cell)
            for key, cell in (("old", change.old), ("new", change.new))
        }
        for change in ([] if scenario.faults else scenario.changes)
    ]
    return {
        "name": scenario.name,
        **_interval(scenario.headline),
        "difference": _interval(scenario.difference),
        "probability_lower": scenario.probability_lower,
        "changes": changes,
        "other_differences": [
            {"sku": sku, "result": id, **_interval(change)} for (sku, id), change in scenario.others.items()
        ],
    }


def _grades(analysis: Analysis) -> dict[str, Any]:
    if (frame := analysis.grades) is None:
        return {}
    rows = {
        str(id): None if math.isnan(grade) else dict(zip(map(str, frame.columns[1:]), chances, strict=True))
        for id, grade, *chances in frame.itertuples()
    }
    return {"grade": {str(number): chance for number, chance in analysis.grade.items()} or None, "grades": rows}


def as_json(analysis: Analysis, lang: Lang | None = None) -> dict[str, Any]:
    standard, headline = analysis.standard, analysis.standard.outline.headline
    methods = [
        {
            "kind": method.kind,
            "id": method.id,
            "option": method.option,
            "name": method.label.say(lang),
            "cell": method.cell,
        }
        | {
            "headline": method.headline,
            "effect": method.effect,
            "lacks": method.lacks.say(lang) if method.lacks else None,
        }
        for method in analysis.methods
    ]
    return {
        "standard": standard.id,
        "edition": standard.edition.say(lang),
        "status": analysis.result.status,
        "headline": headline.id,
        "unit": headline.unit,
        "draws": analysis.draws,
        "seed": analysis.seed,
        **_interval(analysis.headline),
        "stages": {column.id: _interval(interval) for column, interval in analysis.stages.items()},
        "results": {
            column.id: {**_interval(interval), "unit": column.unit} for column, interval in analysis.intervals.items()
        },
        **_grades(analysis),
        "skus": {sku: {id: _interval(interval) for id, interval in own.items()} for sku, own in analysis.skus.items()},
        "variance_by_basis": analysis.shares_by_basis if analysis.headline else None,
        "variance_explained": analysis.explained,
        "sensitivity": [_driver(driver, lang) for driver in analysis.sensitivity],
        "methods": methods,
        "scenarios": [_scenario(scenario, lang) for scenario in analysis.scenarios],
        "held_exact": [label.say(lang) for label in analysis.held],
        "findings": [finding.as_json(lang) for finding in analysis.problems],
        "versions": {
            "cfp_xl": VERSION,
            "method": METHOD,
            "factors": analysis.result.factors_version,
            "uncertainty_defaults": analysis.defaults_version,
        },
    }
