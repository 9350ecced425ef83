"""Where a study stands on each requirement of its standard, and how good its data are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import Computed
from cfp_xl.model.standard import STATES, Requirement
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Standing:
    """`state` is a key of `STATES`."""

    requirement: Requirement
    state: str

    @property
    def words(self) -> Text:
        return STATES[self.state]


@dataclass(frozen=True)
class Assessment:
    """`quality` has the shares on primary data, evidence and own factors, and the indicators of time and place."""

    standings: Sequence[Standing]
    quality: Sequence[tuple[Computed, float | None]]

    def as_json(self, lang: Lang | None = None) -> dict[str, object]:
        lines = [
            {
                "id": (line := one.requirement).id,
                "clause": line.clause,
                "force": line.force,
                "weak": line.weak,
                "kind": line.kind,
                "state": one.state,
                "requirement": line.text.say(lang),
            }
            for one in self.standings
        ]
        return {"conformance": lines, "quality": {column.id: value for column, value in self.quality}}


def assess(study: Study, result: Result | None = None) -> Assessment:
    result = result or study.calculate()
    evaluation, standard = result.evaluation, study.standard
    standings = [
        Standing(one, evaluation.texts(one.state(standard.outline.status)).tolist()[0] or "missing")
        for one in standard.requirements
    ]

    return Assessment(standings, [(column, result.figure(column)) for column in standard.outline.quality])
