"""The worksheet functions that our layouts use, as Excel defines them. One that a released layout uses stays."""

from __future__ import annotations

import datetime as dt
import math
import operator
import re
from collections.abc import Callable, Iterator
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

import numpy as np

from cfp_xl.model.cells import CellError, date_of, serial
from cfp_xl.workbook.engine.values import FormulaError, Range, checked, compare, lookup_key, number, text, truth
from cfp_xl.workbook.spans import cell_name

_TESTS = {"<>": operator.ne, "<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt, "=": operator.eq}
_CRITERION = re.compile(r"(<=|>=|<>|<|>)(-?[0-9.]+)")
_WILDCARD = re.compile(r"[*?~]")


def _comparison(test: Callable[[int, int], bool]) -> Callable[[Any, Any], bool]:
    return lambda left, right: test(compare(left, right), 0)


def _round(value: Any, digits: Any) -> float:
    places = int(number(digits))
    return float(Decimal(f"{number(value):.15g}").scaleb(places).to_integral_value(ROUND_HALF_UP).scaleb(-places))


def _find(part: Any, whole: Any) -> float:
    if (place := text(whole).find(text(part))) < 0:
        raise FormulaError
    return place + 1.0


def _not_available() -> None:
    raise FormulaError("#N/A")


# Of single values. Within SUMPRODUCT they are applied to each cell of a range.
SCALAR: dict[str, Callable[..., Any]] = {
    "+": lambda left, right: number(left) + number(right),
    "-": lambda left, right: number(left) - number(right),
    "*": lambda left, right: number(left) * number(right),
    "/": lambda left, right: number(left) / number(right),
    "&": lambda left, right: text(left) + text(right),
    **{sign: _comparison(test) for sign, test in _TESTS.items()},
    "ABS": lambda value: abs(number(value)),
    "ADDRESS": lambda row, column, _style: cell_name(int(number(row)) - 1, int(number(column)) - 1),
    "ATAN": lambda value: math.atan(number(value)),
    "DATE": lambda year, month, day: serial(dt.date(*(int(number(part)) for part in (year, month, day)))),
    "EXACT": lambda left, right: text(left) == text(right),
    "EXP": lambda value: math.exp(number(value)),
    "FIND": _find,
    "INT": lambda value: float(math.floor(number(value))),
    "LEFT": lambda value, count: text(value)[: int(number(count))],
    "LEN": lambda value: float(len(text(value))),
    "LN": lambda value: math.log(number(value)),
    "LOWER": lambda value: text(value).lower(),
    "MID": lambda value, start, count: text(value)[int(number(start)) - 1 :][: int(number(count))],
    "MOD": lambda value, divisor: number(value) % number(divisor),
    "NA": _not_available,
    "NOT": lambda value: not truth(value),
    "POWER": lambda base, power: math.pow(number(base), number(power)),
    "ROUND": _round,
    "SIGN": lambda value: float(np.sign(number(value))),
    "SUBSTITUTE": lambda value, old, new: text(value).replace(text(old), text(new)),
    "TRIM": lambda value: " ".join(filter(None, text(value).split(" "))),
    "YEAR": lambda value: float(date_of(number(value)).year),
}
# An error in the argument is an answer, and is not passed on.
TESTS: dict[str, Callable[[Any], bool]] = {
    "ISERROR": lambda value: type(value) is CellError,
    "ISLOGICAL": lambda value: type(value) is bool,
    "ISNUMBER": lambda value: type(value) is float,
    "ISTEXT": lambda value: type(value) is str,
}


def _cells(arguments: tuple[Any, ...]) -> Iterator[Any]:
    for argument in arguments:
        if type(argument) is Range:
            yield from argument.values
        elif type(argument) is np.ndarray:
            yield from argument.flat
        else:
            yield argument


def _numbers(arguments: tuple[Any, ...]) -> list[float]:
    return [value for value in _cells(arguments) if type(checked(value)) is float]


def _truths(arguments: tuple[Any, ...]) -> list[bool]:
    """Text in a cell is passed over."""
    truths = [bool(value) for value in _cells(arguments) if type(checked(value)) in (float, bool)]
    if not truths:
        raise FormulaError
    return truths


def _sum_of_products(*arguments: Any) -> float:
    columns = [[value if type(checked(value)) is float else 0.0 for value in _cells((part,))] for part in arguments]
    return math.fsum(map(math.prod, zip(*columns, strict=True)))


@lru_cache(4096)
def _pattern(wanted: str) -> re.Pattern[str]:
    pieces = re.findall(r"~[*?~]|.", wanted, re.DOTALL)
    return re.compile(
        "".join({"*": ".*", "?": "."}.get(piece) or re.escape(piece[-1]) for piece in pieces), re.DOTALL | re.IGNORECASE
    )


def _matching(among: Range, wanted: str) -> list[bool]:
    if (wanted,) not in among.cache:
        fits = _pattern(wanted).fullmatch
        among.cache[wanted,] = [type(value) is str and bool(fits(value)) for value in among.values]
    found: list[bool] = among.cache[wanted,]
    return found


def _match(wanted: Any, among: Range, _exact: Any = 0) -> float:
    if type(checked(wanted)) is str and _WILDCARD.search(wanted):
        found = _matching(among, wanted)
        place = found.index(True) if True in found else None
    else:
        place = None if wanted is None else among.first_places.get(lookup_key(wanted))
    if place is None:
        raise FormulaError("#N/A")
    return place + 1.0


def _index(among: Range, row: Any) -> Any:
    if not 1 <= (place := int(number(row))) <= len(among.rows):
        raise FormulaError("#REF!")
    return among.columns[0][among.rows[place - 1]]


def _selected(criteria: tuple[Any, ...]) -> Any:
    """The places of the rows that meet every criterion. Rows are grouped once, since each plot asks for its own."""
    equal, others = [], []
    # A range of one cell arrives as its value.
    criteria = tuple(
        part if at % 2 or type(part) is Range else Range([{0: part}], range(1)) for at, part in enumerate(criteria)
    )
    for among, wanted in zip(criteria[::2], criteria[1::2], strict=True):
        if type(wanted) is str and (not wanted or _CRITERION.fullmatch(wanted) or _WILDCARD.search(wanted)):
            others.append((among, wanted))
        else:
            equal.append((among, lookup_key(0.0 if wanted is None else wanted)))
    ranges, cache = tuple(among for among, _wanted in equal), criteria[0].cache
    if ranges not in cache:
        groups: dict[object, list[int]] = {} if ranges else {(): list(range(len(criteria[0].values)))}
        for place, key in enumerate(zip(*(map(lookup_key, among.values) for among in ranges), strict=False)):
            groups.setdefault(key, []).append(place)
        cache[ranges] = {key: np.array(places, np.intp) for key, places in groups.items()}
    places = cache[ranges].get(tuple(wanted for _among, wanted in equal), ())
    for among, wanted in others if len(places) else ():
        if limit := _CRITERION.fullmatch(wanted):
            places = places[_TESTS[limit[1]](among.numbers[places], float(limit[2]))]
        elif not wanted:
            places = places[np.array([value in (None, "") for value in among.values], np.bool_)[places]]
        else:
            places = places[np.array(_matching(among, wanted), np.bool_)[places]]
    return places


def _sum_if_all(summed: Range, *criteria: Any) -> float:
    return math.fsum(_numbers(tuple(summed.values[place] for place in _selected(criteria))))


def _small(among: Range, rank: Any) -> float:
    if "sorted" not in among.cache:
        among.cache["sorted"] = sorted(_numbers((among,)))
    if not 1 <= number(rank) <= len(among.cache["sorted"]):
        raise FormulaError("#NUM!")
    return float(among.cache["sorted"][int(rank) - 1])


# Of ranges too. Their arguments arrive as values, errors included.
OF_RANGES: dict[str, Callable[..., Any]] = {
    "AND": lambda *arguments: all(_truths(arguments)),
    "COLUMNS": lambda among: float(len(among.columns)),
    "COUNT": lambda *arguments: float(sum(type(value) is float for value in _cells(arguments))),
    "COUNTA": lambda *arguments: float(sum(value is not None for value in _cells(arguments))),
    "COUNTIFS": lambda *criteria: float(len(_selected(criteria))),
    "INDEX": _index,
    "MATCH": _match,
    "MAX": lambda *arguments: max(_numbers(arguments), default=0.0),
    "MIN": lambda *arguments: min(_numbers(arguments), default=0.0),
    "OR": lambda *arguments: any(_truths(arguments)),
    "ROWS": lambda among: float(len(among.rows)),
    "SMALL": _small,
    "SUM": lambda *arguments: math.fsum(_numbers(arguments)),
    "SUMIF": lambda among, wanted: _sum_if_all(among, among, wanted),
    "SUMIFS": _sum_if_all,
    "SUMPRODUCT": _sum_of_products,
    "SUMSQ": lambda *arguments: math.fsum(value * value for value in _numbers(arguments)),
}
