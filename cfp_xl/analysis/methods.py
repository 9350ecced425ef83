"""The headline under each other choice of method. These are decisions, not random errors, so none is drawn."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from cfp_xl.analysis import plan
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Choice, Computed
from cfp_xl.model.standard import SWITCHES
from cfp_xl.study.alternatives import Alternatives
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Method:
    """`kind` is `choice`, `sink` or `erratum`. `lacks` names a missing input, without which there is no figure."""

    kind: str
    id: str
    option: str
    label: Text
    cell: str | None
    headline: float | None
    effect: float | None
    lacks: Text | None = None


def compared(study: Study, alternatives: Alternatives) -> list[Method]:
    """Largest effect first."""
    standard = study.standard
    choices = (*standard.alternatives, *plan.of(standard).choices)
    found = [
        *(method for choice in choices for method in _options(study, alternatives, "choice", choice)),
        *_sinks(study, alternatives.base),
        *(
            method
            for choice in standard.common.switches.values()
            for method in _options(study, alternatives, "erratum", choice)
        ),
    ]
    return sorted(found, key=lambda method: (method.effect is None, -abs(method.effect or 0)))


def _effect(base: Result, headline: float | None) -> float | None:
    return None if headline is None or base.headline is None else headline - base.headline


def _options(study: Study, alternatives: Alternatives, kind: str, choice: Choice) -> Iterator[Method]:
    column, base = choice.input, alternatives.base
    for option in column.options:
        if option.id != alternatives.chosen(choice):
            result = alternatives.under(choice, option.id)
            label = Text.of("{of} → {option} | {of} → {option}", of=column.label, option=option.label)
            id, headline = column.id.removeprefix(f"{SWITCHES}_"), result.headline
            method = Method(kind, id, option.id, label, study.address(column), headline, _effect(base, headline))
            yield method if headline is not None else replace(method, lacks=result.problems[0].message)


def _sinks(study: Study, base: Result) -> Iterator[Method]:
    evaluation = base.evaluation
    claimed = {id: sink for id, sink in plan.of(study.standard).sinks.items() if evaluation.numbers(sink).any()}

    def without(id: str, what: Text, sinks: Mapping[str, Computed]) -> Method:
        varied = evaluation.varied({sink: np.zeros((1, 1)) for sink in sinks.values()})
        headline = float(varied.numbers(study.standard.outline.headline)[0, 0])
        table = next((table for table in study.standard.tables if table.id == id), None)
        label = Text.of("不计：{what} | Left out: {what}", what=what)
        cell = None if table is None else study.address(table.inputs[0])
        return Method("sink", id, "none", label, cell, headline, _effect(base, headline))

    for id, sink in claimed.items():
        yield without(id, sink.label, {id: sink})
    if len(claimed) > 1:
        yield without("sinks", Text.of("全部碳汇 | every sink"), claimed)
