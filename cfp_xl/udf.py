"""The module that xlwings serves to Excel: a function for each equation, and a few helpers. See docs/functions.md."""

from __future__ import annotations

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

import xlwings

from cfp_xl.desktop import idle
from cfp_xl.functions.arguments import OMITTED
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.functions.function import Function
from cfp_xl.standards import REGISTRY


def _served(function: Function) -> Callable[..., Any]:
    def call(*arguments: Any, **named: Any) -> Any:
        idle.note_call()
        return function(*arguments, **named)

    parameters = [
        Parameter(
            parameter.name,
            Parameter.POSITIONAL_OR_KEYWORD,
            default=Parameter.empty
            if not parameter.optional
            else OMITTED
            if parameter.default is None
            else parameter.default,
        )
        for parameter in function.parameters
    ]
    if function.variadic:
        parameters[-1] = parameters[-1].replace(kind=Parameter.VAR_POSITIONAL)
    call.__name__ = call.__qualname__ = function.name
    call.__doc__, call.__annotations__ = str(function.help), {}
    call.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    served: Callable[..., Any] = xlwings.func(call)
    for parameter in function.parameters:
        # By default xlwings flattens a column, which could then not be told from a row.
        served = xlwings.arg(parameter.name, ndim="natural", doc=str(parameter.help))(served)
    return served


_FUNCTIONS = Catalogue.of(REGISTRY).functions
globals().update({name: _served(function) for name, function in _FUNCTIONS.items()})
__all__ = list(_FUNCTIONS)
