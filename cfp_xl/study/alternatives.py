"""The headline under other readings of the standard, each changed alone."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from cfp_xl.model.columns import Choice, Input, Option
from cfp_xl.model.standard import CORRECTED, PRINTED
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Alternative:
    choice: Choice
    option: Option
    chosen: bool
    result: Result


class Alternatives:
    def __init__(self, study: Study, base: Result | None = None) -> None:
        self._study, self.base = study, base or study.calculate()
        self._results: dict[tuple[Input, str], Result] = {}

    def _with(self, values: Mapping[str, str]) -> Result:
        # A study with errors has no result under any reading worth showing.
        if self.base.headline is None:
            return self.base
        result = self._study.with_values(values).calculate()
        result.evaluation.reuse(self.base.evaluation, {self._study.standard.study.input_of(id) for id in values})
        return result

    def chosen(self, choice: Choice) -> str | None:
        return self.base.evaluation.texts(choice.id).tolist()[0]

    def under(self, choice: Choice, option: str) -> Result:
        if (key := (choice.input, option)) not in self._results:
            self._results[key] = self.base if self.chosen(choice) == option else self._with({choice.input.id: option})
        return self._results[key]

    @cached_property
    def corrections(self) -> dict[str, tuple[float | None, float | None]]:
        """For each switch, the headline as printed and as corrected."""
        return {
            id: (self.under(choice, PRINTED).headline, self.under(choice, CORRECTED).headline)
            for id, choice in self._study.standard.common.switches.items()
        }

    @cached_property
    def as_printed(self) -> float | None:
        return self._with(
            {choice.input.id: PRINTED for choice in self._study.standard.common.switches.values()}
        ).headline

    @cached_property
    def methods(self) -> list[Alternative]:
        """An option that lacks an input, such as a price, gives an incomplete result."""
        return [
            Alternative(choice, option, self.chosen(choice) == option.id, self.under(choice, option.id))
            for choice in self._study.standard.alternatives
            for option in choice.input.options
        ]
