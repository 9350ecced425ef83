"""Whether a study meets each requirement of its standard, and the quality of its data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import Computed
from cfp_xl.model.standard import STATES, Requirement
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class RequirementState:
    """`state` is a key of `STATES`."""

    requirement: Requirement
    state: str

    @property
    def words(self) -> Text:
        return STATES[self.state]


@dataclass(frozen=True)
class Assessment:
    """`quality` has the shares on primary data, evidence and own factors, and the indicators of time and place."""

    states: Sequence[RequirementState]
    quality: Sequence[tuple[Computed, float | None]]

    def as_json(self, lang: Lang | None = None) -> dict[str, object]:
        lines = [
            {
                "id": (line := item.requirement).id,
                "clause": line.clause,
                "force": line.force,
                "weak": line.weak,
                "kind": line.kind,
                "state": item.state,
                "requirement": line.text.say(lang),
            }
            for item in self.states
        ]
        return {"conformance": lines, "quality": {column.id: value for column, value in self.quality}}


def assess(study: Study, result: Result | None = None) -> Assessment:
    result = result or study.calculate()
    evaluation, standard = result.evaluation, study.standard
    states = [
        RequirementState(
            requirement, evaluation.texts(requirement.state(standard.outline.status)).tolist()[0] or "missing"
        )
        for requirement in standard.requirements
    ]

    return Assessment(states, [(column, result.figure(column)) for column in standard.outline.quality])
