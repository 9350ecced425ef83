"""Units as ledgers spell them, in terms of the library's."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache

from cfp_xl.blocks.factors import UNITS
from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells.text import halves, tidy
from cfp_xl.ledger.vocabulary import CACHED, pattern
from cfp_xl.library import folder

PACK, COUNT, LENGTH, SHARE = "pack", "count", "length", "share"
PACKS = vocabulary.texts("parts")["packs"]
_PACK, _FORMS = pattern(PACKS), vocabulary.patterns("unit")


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

    @cached_property
    def base(self) -> float:
        """In kg, L, Nm³, kWh, MJ or hm², and for a rate on each hm²."""
        return self.size * self.times / (self.per.base if self.per else 1)

    @property
    def whole(self) -> Unit:
        return Unit(self.name, self.measure, self.size, self.times)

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
    cased = {"MT", "TO", *(key for key, unit in exact.items() if unit.name in ("MWh", "MJ"))}
    any_case = {key.lower(): unit for key, unit in exact.items() if key not in cased}
    any_case |= dict.fromkeys(("ton", "tons"), replace(exact["t"], is_ton=True))
    for spellings, (times, name) in vocabulary.SECTIONS["multiples"].items():
        any_case |= dict.fromkeys(spellings.split(), replace(exact[tidy(name)], times=float(times)))
    for spellings, (size, measure) in vocabulary.SECTIONS["other_units"].items():
        any_case |= dict.fromkeys(spellings.split(), Unit(spellings.split()[0], measure, float(size)))
    return exact, any_case


def _plain(text: str) -> Unit | None:
    exact, any_case = _spellings()
    if found := exact.get(text) or any_case.get(text.lower().rstrip(".")):
        return found
    if _PACK.fullmatch(text):
        return Unit(text.lower().removesuffix("s"), PACK)
    if (parts := _FORMS["multiple"].fullmatch(text)) and (found := _plain(parts[2])) and found.times == 1:
        return replace(found, times=found.times * (1e4 if parts[1] else 1e3))
    return None


@lru_cache(CACHED)
def unit(text: str) -> Unit | None:
    if (both := [unit(half) for half in halves(tidy(text))]) and both[0] and both[0] == both[1]:
        return both[0]
    text = _FORMS["yearly"].sub("", tidy(text).replace(" ", "").strip("()[]"))
    if found := _plain(text):
        return found
    if not (parts := _FORMS["rate"].fullmatch(text)):
        return None
    above, below = _plain(parts[1] or parts[3]), _plain(parts[2] or "ha")
    return replace(above, per=below) if above and below and below.measure == "area" else None


def is_same_pack(*packs: Unit) -> bool:
    return len({vocabulary.texts("same_packs").get(pack.name, pack.name) for pack in packs}) == 1


def named(name: str) -> Unit:
    found = unit(name)
    assert found is not None, name
    return found
