"""A worksheet function, as xlwings, the VBA wrappers and the reference all see it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from cfp_xl.functions.arguments import argument_error, broadcast, is_omitted
from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import Equation
from cfp_xl.model.quantity import Domain


@dataclass(frozen=True)
class Parameter:
    name: str
    help: Text
    optional: bool = False
    default: float | None = None

    @property
    def in_call(self) -> str:
        default = "" if self.default is None else f"={self.default:.6g}"
        return f"[{self.name}{default}]" if self.optional else self.name


@dataclass(frozen=True)
class Function:
    """`run` takes the arguments that were given, by name. With `variadic`, the last takes all that are left."""

    name: str
    help: Text
    parameters: Sequence[Parameter]
    run: Callable[..., Any]
    variadic: bool = False

    @property
    def call_form(self) -> str:
        """As in `CH4_RICE(ef_ch4, [gwp=27])`."""
        names = ", ".join(parameter.in_call for parameter in self.parameters)
        return f"{self.name}({names}{'…' if self.variadic else ''})"

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        if self.variadic:
            return self.run(*arguments, **named)
        names = [parameter.name for parameter in self.parameters]
        if len(arguments) > len(names):
            raise argument_error(
                self.name, f"#{len(names) + 1}", _("there are too many. The call is {form}."), form=self.call_form
            )
        if unknown := [name for name in named if name not in names[len(arguments) :]]:
            raise argument_error(
                self.name, unknown[0], _("it is not known, or is given twice. The call is {form}."), form=self.call_form
            )
        given = {
            name: value
            for name, value in (*zip(names, arguments, strict=False), *named.items())
            if not is_omitted(value)
        }
        for parameter in self.parameters:
            if parameter.name not in given and not parameter.optional:
                raise argument_error(
                    self.name, parameter.name, _("it is missing. The call is {form}."), form=self.call_form
                )
        return self.run(
            **{
                parameter.name: given.get(parameter.name, parameter.default)
                for parameter in self.parameters
                if parameter.name in given or parameter.default is not None
            }
        )


def over_ranges(
    name: str, given: Mapping[str, Any], domains: Mapping[str, Domain], term: Callable[..., Any], *, sums: bool = False
) -> Any:
    """A number for numbers. For ranges a range, or with `sums` their sum."""
    calls, shape = broadcast(name, given, domains)
    with np.errstate(all="ignore"):
        results = [None if numbers is None else float(term(*numbers)) + 0.0 for numbers in calls]
    figures = [result for result in results if result is not None]
    if sums and not figures:
        raise argument_error(name, ", ".join(given), _("the ranges are all blank, so there is nothing to add."))
    if not math.isfinite(sum(map(abs, figures))):
        raise argument_error(name, ", ".join(given), _("the result is too large."))
    return math.fsum(figures) if sums else results[0] if shape is None else shape.like(results)


def of_equation(equation: Equation) -> Function:
    domains = {argument.name: argument.quantity.domain for argument in equation.arguments}
    parameters = [
        Parameter(
            argument.name,
            argument.quantity.with_unit,
            argument.default is not None,
            None if argument.default is None else float(argument.default),
        )
        for argument in equation.arguments
    ]
    help = Text.of(
        "{title}{unit}，式 {number} | {title}{unit}, eq {number}",
        title=equation.title,
        unit=f" ({equation.unit})" if equation.unit else "",
        number=equation.number,
    )
    return Function(
        equation.name,
        help,
        parameters,
        lambda **given: over_ranges(equation.name, given, domains, equation.body, sums=equation.sums),
    )
