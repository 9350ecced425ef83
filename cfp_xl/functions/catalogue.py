"""Every worksheet function by name, including the one that explains the others."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from cfp_xl.functions.arguments import broadcast, is_omitted
from cfp_xl.functions.function import Function, Parameter, of_equation
from cfp_xl.functions.look_up import factor_function
from cfp_xl.functions.steam import STEAM_ENTHALPY
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import Equation
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import Standard
from cfp_xl.model.words import figure, with_numbers, with_symbols

_MOST_TERMS = 12


class Catalogue:
    """`functions` has one for each of `equations`, and then the `helpers`."""

    def __init__(self, standards: Sequence[Standard]) -> None:
        self.equations = {equation.name: equation for standard in standards for equation in standard.equations}
        explain = Function(
            "CFP_EXPLAIN",
            _("The clause and the equation with the numbers put in, or why the call fails"),
            (
                Parameter("function_name", _('A function\'s name, such as "N2O_DIRECT"')),
                Parameter("arguments", Text.of("该函数的参数 | That function's arguments")),
            ),
            self._explain,
            variadic=True,
        )
        version = Function("CFP_VERSION", _("The version of cfp-xl that is answering"), (), lambda: VERSION)
        self.helpers = (STEAM_ENTHALPY, factor_function(standards), explain, version)
        functions = (*map(of_equation, self.equations.values()), *self.helpers)
        self.functions = {function.name: function for function in functions}

    @staticmethod
    @cache
    def of(registry: Registry) -> Catalogue:
        return Catalogue(list(registry.all().values()))

    @staticmethod
    def for_workbook(standards: Sequence[Standard]) -> Catalogue:
        """The functions of these standards, and of those that are installed with them."""
        registry = standards[0].registry
        return Catalogue(standards) if registry is None else Catalogue.of(registry)

    def _explain(self, function_name: Any = None, *arguments: Any) -> str:
        name = function_name.strip().upper() if isinstance(function_name, str) else ""
        function = self.functions.get(name)
        if function is None or function.variadic:
            message = _(
                'function_name: there is no function “{name}”. Give its name in quotation marks, as in "N2O_DIRECT".'
            )
            return str(Text.of(message, name="" if function_name is None else function_name))
        try:
            result = function(*arguments)
        except UnusableError as error:
            return str(error)
        if name not in self.equations:
            given = ", ".join(str(argument) for argument in arguments if not is_omitted(argument))
            return f"{function.help}: {name}({given}) = {result}"
        equation = self.equations[name]
        title = _(
            "clause {clause}, eq {number}: {title}",
            clause=equation.clause,
            number=equation.number,
            title=equation.title,
        )
        return f"{title}. {with_symbols(equation)} = {_worked(equation, arguments, result)} {equation.unit}".strip()


def _worked(equation: Equation, values: tuple[Any, ...], result: Any) -> str:
    """The equation with the numbers put in: as one sum, or once for each cell of the result."""
    given = {
        argument.name: argument.default if index >= len(values) or is_omitted(values[index]) else values[index]
        for index, argument in enumerate(equation.arguments)
    }
    domains = {argument.name: argument.quantity.domain for argument in equation.arguments}
    calls, _shape = broadcast(equation.name, given, domains)
    filled = [numbers for numbers in calls if numbers is not None]
    shown, more = filled[:_MOST_TERMS], ["…"] * (len(filled) > _MOST_TERMS)
    if isinstance(result, float):
        terms = [with_numbers(equation, numbers) for numbers in shown]
        return f"{' + '.join(terms + more)} = {figure(result)}"
    cells = [f"{with_numbers(equation, numbers)} = {figure(float(equation.body(*numbers)))}" for numbers in shown]
    return "; ".join(cells + more)
