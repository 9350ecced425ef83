"""The module that xlwings serves to Excel: a function for each equation, and the aids. See docs/functions.md."""

from __future__ import annotations

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

import xlwings

from cfp_xl.functions.arguments import OMITTED
from cfp_xl.functions.catalogue import FUNCTIONS
from cfp_xl.functions.function import Function


def _served(function: Function) -> Callable[..., Any]:
    def call(*arguments: Any, **named: Any) -> Any:
        return function(*arguments, **named)

    parameters = [
        Parameter(
            one.name,
            Parameter.POSITIONAL_OR_KEYWORD,
            default=Parameter.empty if not one.optional else OMITTED if one.default is None else one.default,
        )
        for one in function.parameters
    ]
    if function.variadic:
        parameters[-1] = parameters[-1].replace(kind=Parameter.VAR_POSITIONAL)
    call.__name__ = call.__qualname__ = function.name
    call.__doc__, call.__annotations__ = str(function.help), {}
    call.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    served: Callable[..., Any] = xlwings.func(call)
    for one in function.parameters:
        # By default xlwings flattens a column, which could then not be told from a row.
        served = xlwings.arg(one.name, ndim="natural", doc=str(one.help))(served)
    return served


globals().update({name: _served(function) for name, function in FUNCTIONS.items()})
__all__ = list(FUNCTIONS)
