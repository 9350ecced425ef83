"""Units as ledgers spell them, in terms of the library's."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from cfp_xl.blocks.factors import UNITS
from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells.text import CACHED, halves, pattern, tidy
from cfp_xl.library import folder

PACK, COUNT, LENGTH, SHARE = "pack", "count", "length", "share"
# What a study has no unit for, as a multiple of one that it has.
_MULTIPLES = {
    ("两",): ("g", 50.0),
    ("担", "市担"): ("kg", 50.0),
    ("lb", "lbs", "pound", "pounds", "磅"): ("kg", 0.45359237),
    ("kilo", "kilos", "kilogram", "kilograms"): ("kg", 1.0),
    ("metricton", "metrictons"): ("t", 1.0),
    ("kt", "千吨"): ("t", 1000.0),
    ("cc", "millilitre", "millilitres", "milliliter", "milliliters"): ("mL", 1.0),
    ("kw-h", "kw*h", "kw/h", "千瓦·时", "千瓦小时", "度电"): ("kWh", 1.0),
    ("gwh",): ("MWh", 1000.0),
    ("百万千焦",): ("GJ", 1.0),
    ("usgal", "usgallon", "usgallons", "美制加仑"): ("L", 3.785411784),
    ("ukgal", "impgal", "英制加仑"): ("L", 4.54609),
    ("m2", "平方米", "平米"): ("hm²", 1e-4),
    ("667m2", "667平方米"): ("亩", 1.0),
    ("acre", "acres", "英亩"): ("hm²", 0.40468564224),
}
_OTHERS = {
    ("株", "棵", "tree", "trees", "plant", "plants"): (COUNT, 1.0),
    ("cm", "厘米", "公分"): (LENGTH, 1.0),
    ("mm", "毫米"): (LENGTH, 0.1),
    ("%", "pct", "percent"): (SHARE, 1.0),
}
PACKS = vocabulary.texts("parts")["packs"]
_SAME_PACKS = {"包": "袋", "bag": "袋", "sack": "袋", "bottle": "瓶", "drum": "桶", "件": "箱", "case": "箱"}
_PACK = pattern(PACKS)
_TIMES = pattern(r"[x×*]?(?:(万|10\^4|10k|10,?000)|千(?![克瓦米])|10\^3|['1],?000|thousand|k(?=n?m3))(.+)")
_PER = pattern(r"(.+?)(?:/|每|per)(.+)|(.+?)[·.]?(hm\^?-2|ha\^?-1)")


@dataclass(frozen=True)
class Unit:
    """One of it is `times` of the library's `name`, which is `size` of its measure's first unit."""

    name: str
    measure: str
    size: float = 1.0
    times: float = 1.0
    per: Unit | None = None
    # Spelled “ton”, which outside China may be another.
    is_ton: bool = field(default=False, compare=False)

    @property
    def base(self) -> float:
        """In kg, L, Nm³, kWh, MJ or hm², and for a rate on each hm²."""
        return self.size * self.times / (self.per.base if self.per else 1)

    @property
    def whole(self) -> Unit:
        return Unit(self.name, self.measure, self.size, self.times)

    def text(self, number: float) -> str:
        return "{:.12g} {}".format(*self.stated(number))

    def stated(self, number: float) -> tuple[float, str]:
        """A number of this unit as a study takes it."""
        if self.per is None:
            return rounded(number * self.times), self.name
        return rounded(number * self.times / self.per.times), f"{self.name}/{self.per.name}"


def rounded(number: float) -> float:
    """Without the last binary digits' noise, so that 3.81万 is 38100."""
    return number if number.is_integer() else float(f"{number:.14g}")


@cache
def _spellings() -> tuple[dict[str, Unit], dict[str, Unit]]:
    library = folder.installed(UNITS)
    exact = {
        tidy(spelling).replace(" ", ""): Unit(str(row["name"]), str(row["measure"]), float(row["value"] or 0))
        for row in library.rows
        if not _PACK.search(str(row["name"])) and row["name"] != "m²"
        for spelling in library.spellings(row)
    }
    exact["MT"] = exact["TO"] = exact["t"]
    # Milli and mega differ only in case.
    any_case = {
        key.lower(): unit for key, unit in exact.items() if unit.name not in ("MWh", "MJ") and key not in ("MT", "TO")
    }
    for spellings, (name, times) in _MULTIPLES.items():
        known = exact[tidy(name)]
        any_case |= dict.fromkeys(spellings, Unit(known.name, known.measure, known.size, times))
    any_case |= dict.fromkeys(("ton", "tons"), replace(exact["t"], is_ton=True))
    for spellings, (measure, size) in _OTHERS.items():
        any_case |= dict.fromkeys(spellings, Unit(spellings[0], measure, size))
    return exact, any_case


def _plain(text: str) -> Unit | None:
    exact, any_case = _spellings()
    if found := exact.get(text) or any_case.get(text.lower().rstrip(".")):
        return found
    if _PACK.fullmatch(text):
        return Unit(text.lower().removesuffix("s"), PACK)
    if (parts := _TIMES.fullmatch(text)) and (found := _plain(parts[2])) and found.times == 1:
        return replace(found, times=found.times * (1e4 if parts[1] else 1e3))
    return None


@lru_cache(CACHED)
def unit(text: str) -> Unit | None:
    if (both := [unit(half) for half in halves(tidy(text))]) and both[0] and both[0] == both[1]:
        return both[0]
    text = tidy(text).replace(" ", "").strip("()[]")
    text = text.removesuffix("/年").removesuffix("/a").removesuffix("/yr").removesuffix("/year")
    if found := _plain(text):
        return found
    if not (parts := _PER.fullmatch(text)):
        return None
    above, below = _plain(parts[1] or parts[3]), _plain(parts[2] or "ha")
    if above is None or below is None or below.measure != "area":
        return None
    return replace(above, per=below)


def is_same_pack(*packs: Unit) -> bool:
    return len({_SAME_PACKS.get(pack.name, pack.name) for pack in packs}) == 1


def named(name: str) -> Unit:
    found = unit(name)
    assert found is not None, name
    return found
