"""Every worksheet function by name, with the one that explains the others."""

from __future__ import annotations

from typing import Any

from cfp_xl import standards
from cfp_xl.functions.arguments import is_omitted, line_up
from cfp_xl.functions.function import Function, Parameter, of_equation
from cfp_xl.functions.look_up import CFP_FACTOR
from cfp_xl.functions.steam import STEAM_ENTHALPY
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import Equation
from cfp_xl.model.words import figure, with_numbers, with_symbols

_MOST_TERMS = 12

EQUATIONS = {
    equation.name: equation for standard in standards.all_standards().values() for equation in standard.equations
}


def _explain(function_name: Any = None, *arguments: Any) -> str:
    name = function_name.strip().upper() if isinstance(function_name, str) else ""
    if name not in FUNCTIONS or FUNCTIONS[name].variadic:
        message = _(
            'function_name: there is no function “{name}”. Give its name in quotation marks, as in "N2O_DIRECT".'
        )
        return str(Text.of(message, name="" if function_name is None else function_name))
    try:
        result = FUNCTIONS[name](*arguments)
    except UnusableError as error:
        return str(error)
    if name not in EQUATIONS:
        return (
            f"{FUNCTIONS[name].help}: {name}({', '.join(str(one) for one in arguments if not is_omitted(one))}) = "
            f"{result}"
        )
    equation = EQUATIONS[name]
    title = _(
        "clause {clause}, eq {number}: {title}",
        clause=equation.clause,
        number=equation.number,
        title=equation.title,
    )
    return f"{title}. {with_symbols(equation)} = {_worked(equation, arguments, result)} {equation.unit}".strip()


def _worked(equation: Equation, arguments: tuple[Any, ...], result: Any) -> str:
    given = {
        one.name: one.default if at >= len(arguments) or is_omitted(arguments[at]) else arguments[at]
        for at, one in enumerate(equation.arguments)
    }
    calls, _unused = line_up(equation.name, given, {one.name: one.quantity.domain for one in equation.arguments})
    filled = [numbers for numbers in calls if numbers is not None]
    more = ["…"] * (len(filled) > _MOST_TERMS)
    if isinstance(result, float):
        return (
            f"{' + '.join([*(with_numbers(equation, numbers) for numbers in filled[:_MOST_TERMS]), *more])} = "
            f"{figure(result)}"
        )
    return "; ".join(
        [
            *(
                f"{with_numbers(equation, numbers)} = {figure(float(equation.body(*numbers)))}"
                for numbers in filled[:_MOST_TERMS]
            ),
            *more,
        ]
    )


AIDS = (
    STEAM_ENTHALPY,
    CFP_FACTOR,
    Function(
        "CFP_EXPLAIN",
        _("The clause and the equation with the numbers put in, or why the call fails"),
        (
            Parameter("function_name", _('A function\'s name, such as "N2O_DIRECT"')),
            Parameter("arguments", Text.of("该函数的参数 | That function's arguments")),
        ),
        _explain,
        variadic=True,
    ),
    Function(
        "CFP_VERSION",
        _("The version of cfp-xl that is answering"),
        (),
        lambda: VERSION,
    ),
)
FUNCTIONS: dict[str, Function] = {
    function.name: function for function in (*map(of_equation, EQUATIONS.values()), *AIDS)
}
