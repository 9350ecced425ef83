"""A cell as a quantity."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import units
from cfp_xl.ledger.cells.text import Percent, Raw, Unsure, tidy
from cfp_xl.ledger.cells.units import PACK, Unit
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.ledger.vocabulary import CACHED
from cfp_xl.model.cells import CellError

# The decimal mark of a sheet that gives no sign of it, or signs of both.
UNKNOWN_MARK = "?"
_LARGEST, _LONGEST, _LEAST_CASE = 1e15, 80, 8
BLANK, A_DASH, NOT_A_QUANTITY = QUESTIONS["blank"], QUESTIONS["dash"], QUESTIONS["not_a_quantity"]

ZERO = vocabulary.patterns("row")["zero"]
FORMS = vocabulary.patterns("quantity")
MULTIPLIERS = {"万": 1e4, "千": 1e3, "亿": 1e8}
_NUMERALS = dict(zip("一二三四五六七八九两", (*range(1, 10), 2), strict=True))
_ORDERS = {"十": 10, "百": 100, "千": 1000}


class Quantity(NamedTuple):
    """`wan` is set where the cell says 万 and leaves the unit to the heading."""

    number: float
    unit: Unit | None = None
    wan: bool = False

    @property
    def base(self) -> float:
        return self.number * (self.unit.base if self.unit else 1)

    @property
    def per(self) -> Unit | None:
        return self.unit and self.unit.per

    @property
    def measure(self) -> str | None:
        return self.unit.measure if self.unit else None

    def __str__(self) -> str:
        return "{:.12g} {}".format(*self.unit.stated(self.number)) if self.unit else f"{self.number:.12g}"

    def times(self, factor: float) -> Quantity:
        return Quantity(units.rounded(self.number * factor), self.unit)


def total(parts: Sequence[Quantity], unit: Unit | None = None) -> Quantity:
    """In the unit of the first that is not 0, or else in `unit`."""
    unit = next((part.unit for part in parts if part.number), unit)
    return Quantity(units.rounded(math.fsum(part.base for part in parts) / (unit.base if unit else 1)), unit)


def _spellings(digits: str) -> dict[str, str]:
    """As they are written with a decimal point, by the decimal mark that they may have."""
    digits = re.sub("[ '’]", "", digits)
    return {".": digits, ",": digits.translate(str.maketrans(".,", ",."))}


def decimal_mark(cells: Iterable[Raw], separator: str | None) -> str:
    """From the cells that can be read in one way only."""
    found = filter(None, (FORMS["simple"].fullmatch(tidy(raw)) for raw in cells if isinstance(raw, str)))
    spellings = (spelling for own in found for spelling in _spellings(own[2]).items())
    votes = Counter(mark for mark, digits in spellings if FORMS["surely_a_point"].fullmatch(digits))
    continental = separator == ";"
    if not votes[","]:
        return "." if votes["."] or not continental else UNKNOWN_MARK
    if votes["."] > 4 * votes[","]:
        return "."
    return "," if votes[","] > 4 * votes["."] and (continental or votes[","] > 2) else UNKNOWN_MARK


def _number(digits: str, mark: str) -> float | Question:
    spellings = ((sign, text) for sign, text in _spellings(digits).items() if FORMS["with_a_point"].fullmatch(text))
    readings = {sign: float(text.replace(",", "")) for sign, text in spellings}
    if mark == UNKNOWN_MARK and len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    return readings.get(mark, QUESTIONS["decimal_mark"] if readings else NOT_A_QUANTITY)


def in_words(text: str) -> tuple[int, str] | None:
    """三百二十斤, but neither 三百二, which is said for 320, nor 两三吨."""
    found = FORMS["in_words"].fullmatch(text)
    if found and found[2].startswith(("克", "瓦")) and found[1].endswith("千"):
        return in_words(found[1][:-1] + " 千" + found[2])
    if not found or not found[1] or re.search(r"[百千][^零十百千]$|零$", found[1]):
        return None
    total = digit = 0
    for character in found[1].replace("零", ""):
        if character in _ORDERS:
            total, digit = total + (digit or 1) * _ORDERS[character], 0
        else:
            digit = _NUMERALS[character]
    return total + digit, found[2]


def _with_unit(number: float, rest: str) -> Quantity | Question:
    if not math.isfinite(number) or abs(number) > _LARGEST:
        return NOT_A_QUANTITY
    if not (rest := rest.strip()):
        return Quantity(number)
    if rest in MULTIPLIERS:
        return Quantity(units.rounded(number * MULTIPLIERS[rest]), None, True)
    return Quantity(number, found) if (found := units.unit(rest)) else NOT_A_QUANTITY


def _simple(text: str, mark: str) -> Quantity | Question:
    if found := FORMS["simple"].fullmatch(text):
        if isinstance(number := _number(found[2], mark), Question):
            return number
        scaled = number * float(f"1{found[3]}") if found[3] else number
        return _with_unit(-scaled if found[1] == "-" else scaled, found[4])
    return _with_unit(float(words[0]), words[1]) if (words := in_words(text)) else NOT_A_QUANTITY


def _packed(text: str, mark: str) -> Quantity | None:
    """28袋×40kg, 40kg*28 or 28袋（40kg/袋）."""
    found = FORMS["packed"].fullmatch(text)
    # 28袋（1120kg） gives the whole, so only a product sign lets the size stand bare.
    is_product = bool(found and re.search("[*x×]", text[found.end(1) : found.start(2)], re.IGNORECASE))
    for count, size in (found.groups(), found.groups()[::-1]) if found else ():
        packs = _simple("1袋" if count.isdecimal() and is_product else count, mark)
        pack = packs.unit if isinstance(packs, Quantity) and packs.measure == PACK else None
        if pack and isinstance(packs, Quantity) and (each := pack_size(size, pack, is_bare=is_product)):
            return each.times(float(count) if count.isdecimal() else packs.number)
    return None


def _in_two_units(text: str) -> Quantity | None:
    """1吨200公斤, 2吨半 or 半吨."""
    if not (found := FORMS["two_units"].fullmatch(text)):
        return None
    unit = units.named(found[2] or found[5])
    if found[3] and unit.measure != "mass":
        return None
    part = int(found[3]) * units.named(found[4]).base / unit.base if found[3] else 0.5
    return Quantity(units.rounded(int(found[1] or 0) + part), unit) if part < 1 else None


@lru_cache(CACHED)
def quantity(raw: Raw, mark: str = ".") -> Quantity | Question:
    if isinstance(raw, float):
        return _with_unit(raw, "")
    if isinstance(raw, CellError | Unsure):
        return raw.question if isinstance(raw, Unsure) else QUESTIONS["error_value"]
    if isinstance(raw, Percent):
        return _with_unit(units.rounded(raw.fraction * 100), "%")
    if not isinstance(raw, str):
        return BLANK if raw is None else QUESTIONS["date_for_quantity"]
    if len(text := tidy(raw).rstrip("。")) > _LONGEST:
        return NOT_A_QUANTITY
    if ZERO.fullmatch(text):
        return Quantity(0.0)
    if not text.strip("-/\\"):
        return A_DASH if text else BLANK
    if FORMS["error"].fullmatch(text):
        return QUESTIONS["error_value"]
    if found := FORMS["mu_and_fen"].fullmatch(text):
        return Quantity(float(f"{found[1] or 0}.{found[2]}{found[3] or ''}"), units.named("亩"))
    if re.fullmatch(r"\([\d.,]+\)|[\d.,]+-", text):
        text = "-" + text.strip("()-")
    read = _simple(FORMS["rate_first"].sub(r"\2/\1", text), mark)
    return read if isinstance(read, Quantity) else _packed(text, mark) or _in_two_units(text) or read


@lru_cache(CACHED)
def pack_size(text: str, pack: Unit, *, is_bare: bool = False) -> Quantity | None:
    """The one size that a text gives for this kind of pack. With `is_bare`, 40kg alone is a size."""
    text = tidy(text)
    # 1kg×12瓶/箱 gives the size of a bottle and of a case.
    if case := FORMS["case"].search(text):
        size, unit, inner, count, counted, outer = case.groups()
        packs = {1: inner or counted, int(count): outer or (None if pack.name == (inner or counted) else "箱")}
        fitting = [times for times, name in packs.items() if name and units.is_same_pack(units.named(name), pack)]
        return Quantity(units.rounded(float(size) * fitting[0]), units.unit(unit)) if len(fitting) == 1 else None
    sizes = {
        Quantity(float(found[1] or found[5]), units.unit(found[2] or found[6]))
        for found in FORMS["pack_size"].finditer(text)
        if units.is_same_pack(units.named(found[3] or found[4]), pack)
    }
    if not sizes:
        parts = map(FORMS["one_size"].fullmatch, re.split(r" ?[(),;] ?(?!\d{3})|(?<=%) |(?<=-\d) |(?<=-\d\d) ", text))
        said = (found for found in parts if found and (is_bare or found[1] or found[4]))
        sizes = {Quantity(float(found[2]), units.unit(found[3])) for found in said}
        # Beside a count of cases, 500g is the size of what is in them.
        sizes = {size for size in sizes if size.base >= _LEAST_CASE or pack.name not in ("箱", "case", "carton")}
    return sizes.pop() if len(sizes) == 1 else None


def plain(raw: Raw, mark: str = ".") -> float | None:
    """A cell's number, whatever its unit. A percentage is a fraction."""
    if isinstance(read := quantity(raw, mark), Question):
        return None
    return read.number / 100 if read.measure == units.SHARE else read.number


def bare(raw: Raw, mark: str = ".") -> float | None:
    """A cell's number, where it has no unit."""
    return read.number if isinstance(read := quantity(raw, mark), Quantity) and read.unit is None else None


def agree(stated: float, worked: float, terms: int = 1) -> bool:
    """Whether a stated figure is the worked one, but for rounding in its last digit and in each term's."""
    if stated == worked:
        return True
    decimals = len(f"{stated:.6f}".rstrip("0").partition(".")[2])
    return abs(stated - worked) <= min(0.5 * 10.0**-decimals * terms, 0.005 * abs(worked)) + 1e-9 * abs(worked)
