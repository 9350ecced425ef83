"""What a keeper sees of a stored number, through its format or its formula."""

import math
import re
from contextlib import suppress
from functools import lru_cache
from itertools import product

from openpyxl.utils import range_boundaries

from cfp_xl.ledger.cells import Raw, units
from cfp_xl.ledger.cells.numbers import MULTIPLIERS
from cfp_xl.ledger.cells.text import Percent, Unsure
from cfp_xl.ledger.common import Sheet
from cfp_xl.ledger.questions import QUESTIONS
from cfp_xl.model.cells import date_of
from cfp_xl.model.input_checks import EARLIEST_DATE, LATEST_DATE
from cfp_xl.workbook.engine.functions import SCALAR
from cfp_xl.workbook.engine.syntax import Node, parse
from cfp_xl.workbook.opened import is_date_code
from cfp_xl.workbook.sheet_xml import DAYS_FROM_1904

_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^]]*]|_.|\*.')
# Each comma after the digits divides by 1,000, and a point that is only a letter moves the digits behind it.
_DIGITS = re.compile(r'(?:General|G/通用格式|[#0?][#0?,.]*(?<!,))(?:(?:[!\\]\.|"\.")([#0]+))?(,*)(?:E[+-]0+)?(.*)')


@lru_cache(1024)
def _scaling(code: str) -> tuple[int, str]:
    """What a format divides its number by, and the words that it shows behind it."""
    if not (found := _DIGITS.search(re.sub(r"\[[^]]*]|_.|\*.", "", code).split(";")[0])):
        return 1, ""
    suffix = re.sub(r'["\\]', "", found[3]).strip()
    return 10 ** (len(found[1] or "") + 3 * len(found[2])), suffix if suffix[:1].isalpha() else ""


def scaled(number: float, scale: float, suffix: str) -> Raw:
    seen = f"{number / scale:.15g}{suffix}"
    if scale == 1 or suffix in MULTIPLIERS or units.unit(suffix):
        return seen if suffix else number
    return Unsure(seen, QUESTIONS["scaled_format"].about(seen=seen, stored=f"{number:.15g}"))


def formatted(number: float, code: str, from_1904: bool) -> Raw:
    if is_date_code(code) and EARLIEST_DATE <= (day := number + DAYS_FROM_1904 * from_1904) <= LATEST_DATE:
        return date_of(day)
    if "%" in code and "%" in _LITERALS.sub("", code):
        return Percent(number)
    if len(code) > 1 and not code.strip("0") and number.is_integer() and number >= 0:
        return f"{number:0{len(code)}.0f}"
    return scaled(number, *_scaling(code))


class Placeholders:
    """Works out the formulas that an exporter stored as 0 or as nothing, where they are plain arithmetic."""

    def __init__(self, sheet: Sheet, cells: set[tuple[int, int]]) -> None:
        self._sheet, self._known = sheet, dict[tuple[int, int], float | None]()
        self._cells, self._budget = cells, 5_000_000

    def value(self, cell: tuple[int, int]) -> Raw:
        if (number := self._worked_out(cell)) is None:
            return Unsure(f"={self._sheet.formulas[cell]}", QUESTIONS["placeholder"])
        return units.rounded(number)

    def _worked_out(self, cell: tuple[int, int]) -> float | None:
        if cell not in self._known:
            self._known[cell] = None
            with suppress(ValueError, LookupError, TypeError, ArithmeticError, RecursionError):
                (number,) = self._numbers(parse(self._sheet.formulas[cell][:500].lstrip("=+ ").rstrip()))
                self._known[cell] = number if math.isfinite(number) else None
        return self._known[cell]

    def _numbers(self, node: Node) -> list[float]:
        if node.kind in ("cells", "number"):
            return self._referred(node.text) if node.kind == "cells" else [float(node.text)]
        parts = [self._numbers(child) for child in node.children]
        if node.kind in ("function", "operator") and node.text in ("+", "-", "*", "/", "ROUND"):
            return [SCALAR[node.text](*(number for (number,) in parts))]
        if (node.kind, node.text) != ("function", "SUM"):
            raise ValueError(node)
        return [math.fsum(number for part in parts for number in part)]

    def _referred(self, reference: str) -> list[float]:
        left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
        self._budget -= abs(right - left + 1) * abs(bottom - top + 1)
        cells = product(range(top - 1, bottom), range(left - 1, right)) if self._budget > 0 else ()
        found = [self._worked_out(cell) if cell in self._cells else self._sheet.at(*cell) or 0.0 for cell in cells]
        found = [raw.fraction if isinstance(raw, Percent) else raw for raw in found]
        if not found or len(numbers := [raw for raw in found if isinstance(raw, float)]) < len(found):
            raise ValueError(reference)
        return numbers
