"""A comparison of years as JSON."""

from __future__ import annotations

from cfp_xl.locale.text import Lang
from cfp_xl.years.bridge import CAUSES
from cfp_xl.years.comparison import Ranking, Step, Years


def _rows(ranking: Ranking) -> list[dict[str, object]]:
    return [
        {"id": row.id, "old": row.old, "restated": row.restated, "new": row.new, "change": row.change}
        | {name: int(grade) for name, grade in zip(("old_grade", "new_grade"), row.grades, strict=True) if grade}
        for row in ranking.rows
    ]


def _step(step: Step, lang: Lang | None) -> dict[str, object]:
    found = step.significance
    return {
        "from": step.old.number,
        "to": step.new.number,
        "old": step.old.result.headline,
        "restated": None if step.restated is None else step.restated.headline,
        "new": step.new.result.headline,
        "effects": dict(zip(CAUSES, step.effects, strict=True)) if step.sources else None,
        "sources": [
            {"source": source.label.say(lang), "old": source.old, "new": source.new}
            | dict(zip(CAUSES, source.effects, strict=True))
            for source in step.sources
        ],
        "rows": {ranking.id: _rows(ranking) for ranking in step.rankings},
        "uncertainty": found
        and {
            "change": found.difference.nominal,
            "low": found.difference.low,
            "high": found.difference.high,
            "probability_lower": found.probability_lower,
            "significant": found.is_clear,
            "if_errors_repeat": {"low": found.repeated.low, "high": found.repeated.high},
        },
    }


def as_json(years: Years, lang: Lang | None) -> dict[str, object]:
    return {
        "standard": years.standard.id,
        "unit": years.standard.outline.headline.unit,
        "years": [
            {
                "year": year.number,
                "file": year.name,
                "status": year.result.status,
                "headline": year.result.headline,
                "restated": year.restated_headline,
                "factors": year.result.factors_version,
            }
            for year in years.years
        ],
        "steps": [_step(step, lang) for step in years.steps],
        "draws": years.draws,
        "seed": years.seed,
        "findings": [
            finding.as_json(lang) | {"year": year.number, "file": year.name}
            for year, finding in (*years.errors, *years.warnings)
        ],
    }
