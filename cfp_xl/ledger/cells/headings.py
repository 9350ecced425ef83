"""What a column's heading says that it holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from openpyxl.utils import get_column_letter

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import dates, items, units
from cfp_xl.ledger.cells.contents import PURE
from cfp_xl.ledger.cells.text import Raw, halves, tidy
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.vocabulary import CACHED, pattern

UNKNOWN, IGNORE = "unknown", "ignore"
WORDS = vocabulary.patterns("heading")
# `use_of` holds one item's amounts, such as 柴油（升）. `used` is the amount, whatever others look like it, `also` is
# one more amount, and `factor` multiplies it.
ROLES = (*vocabulary.texts("roles"), "month", "year", "use_of", "used", "also", "factor")
AMOUNTS = vocabulary.GROUPS["amounts"]
NUMBERS = frozenset((*AMOUNTS, *vocabulary.GROUPS["other_figures"]))
# The item of a column that gives a nutrient's own mass.
PURE_NUTRIENTS = {"n": "氮肥(折纯)", "p2o5": "磷肥(折纯)", "k2o": "钾肥(折纯)"}
# With a unit, a heading of one of these roles may be an item's own.
_OVER_AN_ITEM = ("item", "input", "pack", "use", *PURE_NUTRIENTS)
_ON_AN_AREA = {"amount": "rate", "trees": "density"}
_OF_A_STORE = ("stock", "received", "returned")
_BY_UNIT = {"area": "area", units.COUNT: "density", "mass": "amount", "volume": "amount"}


@dataclass(frozen=True)
class Column:
    """`heading` joins the rows of a heading with a slash. `when` is `start` or `end` in a pair of columns."""

    at: int
    heading: str
    role: str = UNKNOWN
    unit: Unit | None = None
    item: str = ""
    when: str | None = None
    # A unit in the heading that is not known, so that bare numbers below it mean nothing.
    odd_unit: str = ""
    months: tuple[dates.Day, ...] = ()
    # The months of a quarter or a half year.
    span: range = range(0)
    mapped: bool = False
    # The area that the heading's words make it a rate on, as in 亩产.
    each: Unit | None = None
    # The words of the lowest heading that is more than a unit.
    leaf: str = ""
    # What the heading says besides its role, its item and its unit.
    aside: tuple[str, ...] = ()

    def __hash__(self) -> int:
        return self.at

    @property
    def name(self) -> str:
        """What a mapping file calls it."""
        return self.heading or f"({get_column_letter(self.at + 1)})"

    @property
    def per(self) -> Unit | None:
        return (self.unit and self.unit.per) or self.each

    @property
    def is_packs(self) -> bool:
        return self.unit is not None and self.unit.measure == units.PACK

    @property
    def year(self) -> int | None:
        return dates.year_in(self.heading)

    def says(self, words: str) -> bool:
        """Whether the heading has any of the vocabulary's words of this name."""
        return bool(WORDS[words].search(self.heading))

    @property
    def merit(self) -> tuple[bool, ...]:
        """As the amount: what was used beats what was bought, and a weight beats a count of bags."""
        is_measured = self.unit is not None and not self.is_packs
        return not PURE.search(self.heading), *map(self.says, ("used", "net", "base_unit")), is_measured


@lru_cache(CACHED)
def role_of(words: str) -> str | None:
    """Of 地块/区域 or 地块 Plot, the first word that is known."""
    spellings = (words, *words.split("/"), *halves(words)) if len(words) < 60 else ()
    return next(filter(None, (vocabulary.classify("roles", text) for text in spellings)), None)


def _split(text: str) -> tuple[str, Unit | None, str]:
    """A heading's words, its unit, and what is in its brackets besides."""
    found, rest = None, []
    for inside in WORDS["brackets"].findall(text):
        for part in re.split(r"[;、]|,(?!000)", inside):
            if (unit := units.unit(WORDS["beside_a_unit"].sub("", part))) and found is None:
                found = unit
            else:
                rest.append(part.strip())
    words = " ".join(WORDS["brackets"].sub(" ", text).replace("_", " ").split()).strip("*: ")
    if found is None and (led := WORDS["led_by_a_unit"].fullmatch(words)) and (found := units.unit(led[1])):
        words = led[2]
    for cut in (match.end() for match in WORDS["before_a_unit"].finditer(words)) if found is None else ():
        head, unit = words[:cut], units.unit(words[cut:])
        is_unit = unit and (unit.per or unit.measure != units.COUNT or head.endswith("/"))
        if is_unit and not head.lower().endswith(("per ", " of ")):
            words, found = pattern(r"(?: in|单位)?[ /,:]*$").sub("", head, 1), unit
            break
    words = " ".join(WORDS["per_words"].sub(" ", words).split()) or words
    return pattern(r"/[年岁]$").sub("", words).rstrip("."), found, " ".join(rest)


def hinted_item(heading: str) -> str:
    """The 柴油 of 柴油（元）, 柴油费 or 月均柴油, and nothing for a price."""
    words, unit, aside = _split(heading.rpartition("/")[2] if "(" not in heading else heading)
    if mean := WORDS["monthly_mean"].fullmatch(words):
        return items.unbooked(mean[1])
    is_cost = (WORDS["money"].match(aside) or WORDS["cost"].search(words)) and not WORDS["price"].search(heading)
    return WORDS["cost"].sub("", words.rpartition("/")[2]).strip() if is_cost and unit is None else ""


@lru_cache(CACHED)
def is_heading(raw: Raw) -> bool:
    is_words = isinstance(raw, str) and len(raw) < 60 and not any(map(str.isdigit, raw))
    return is_words and role_of(_split(tidy(raw))[0]) is not None


def read(at: int, cells: Sequence[Raw]) -> Column:
    """`cells` are a column's headings from the top down."""
    cells = [cell for cell in cells if tidy(cell).strip("-/")]
    texts = list(dict.fromkeys(map(tidy, cells)))
    column = Column(at, "/".join(texts))
    if not texts or len(column.heading) > 200:
        return column
    parts = [_split(text) for text in texts]
    unit = next((unit for _, unit, _ in reversed(parts) if unit), None)
    aside = " ".join(rest for _, _, rest in parts if rest)
    names = [words for words, _, _ in parts if words] or [""]
    each = next(map(units.named, vocabulary.found_in("each", column.heading)), None)
    if unit and unit.per is None and each and unit.measure not in ("area", units.SHARE, units.LENGTH):
        unit = replace(unit, per=each)
    when = "start" if column.says("opening") else "end" if column.says("closing") else None
    odd = aside if unit is None and aside and not dates.YEAR.search(aside) else ""
    column = replace(column, unit=unit, when=when, odd_unit=odd, each=each, leaf=names[-1], aside=(*names[:-1], aside))
    column = replace(column, span=dates.span(names[-1]))
    # Under 生产成本, 尿素（kg） is still an amount. Under 库存 it is none that was used.
    groups = [name for name in names[:-1] if not parts[-1][1] or WORDS["not_used"].search(name)]
    is_money = any(WORDS["money"].match(rest) for _, _, rest in (parts[-1:] if parts[-1][1] else parts))
    is_money = is_money or bool(WORDS["money"].fullmatch(names[-1].rpartition("/")[2]))
    stores = [role for name in ("".join(names), *names) if (role := role_of(name)) in _OF_A_STORE]
    if stores and not is_money and role_of(names[-1]) in ("amount", *_OF_A_STORE) and not dates.months(cells[0]):
        if not any(items.kind_by_name(name) not in (None, "ignore") for name in names):
            return replace(column, role=stores[-1])
        names = [name for name in names if role_of(name) != "received"]
    if is_money or any(role_of(name) in (IGNORE, "stock") for name in (*groups, names[-1])):
        return replace(column, role=IGNORE)
    # A month may stand over its amount and its cost.
    is_own = not parts[-1][0] or role_of(names[-1]) == "amount" or WORDS["this_month"].fullmatch(names[-1])
    over = next((cell for cell in cells[:-1] if dates.months(cell)), None) if len(parts) > 1 else None
    if over is not None and not is_own and role_of(names[-1]) == "total":
        return replace(column, role=IGNORE)
    if role_of(names[-1]) == "subtotal":
        return _by_words(column, names, aside)
    if found := dates.months(cells[-1]) or dates.months(names[-1]) or dates.months(over if is_own else None):
        return replace(column, role="month", months=found)
    return _with_its_unit(_by_words(column, names, aside), names[-1], aside)


def _with_its_unit(column: Column, words: str, aside: str) -> Column:
    """A unit that only the column's role makes sense of."""
    if column.role in ("content", "pack") and (size := WORDS["in_a_pack"].fullmatch(aside)) and units.unit(size[1]):
        return replace(column, role="pack", unit=units.unit(size[1]), odd_unit="")
    if column.role == "amount" and column.unit is None and (packs := WORDS["count_of_packs"].fullmatch(words)):
        return replace(column, unit=units.unit(packs[1] or packs[2]))
    if column.role == "area" and column.unit is None and words.endswith(("亩数", "hectares")):
        return replace(column, unit=units.named("亩" if "亩" in words else "ha"))
    is_amount = column.role in ("amount", "rate", "use_of", "harvest", "burnt")
    if is_amount and not column.per and (other := WORDS["each_other"].search(column.heading)):
        return replace(column, unit=None, odd_unit=other[0])
    return column


def _by_words(column: Column, names: list[str], aside: str) -> Column:
    yearless = [pattern(r"(?:19|20)\d\d ?(?:年[度底末]?)?").sub("", name).strip() for name in names]
    if not any(yearless):
        if column.year or not column.unit:
            return replace(column, role="year") if column.year else column
        said = _BY_UNIT.get(column.unit.measure, UNKNOWN)
        return replace(column, role="rate" if said == "amount" and column.per else said)
    names = [name for name in yearless if name]
    roles = [role_of(name) for name in names]
    # Under another heading, 年 is its unit.
    roles = [role for role in roles if role not in ("row_year", IGNORE)] or roles
    role = next((role for role in reversed(roles) if role), None)
    measured = column.unit is not None and column.unit.measure != units.SHARE
    if role in ("category", "variety") and len(names) > 1 and items.kind_by_category(names[-2]):
        role = "item"
    elif role in ("total", "subtotal") and "harvest" in roles:
        role = "harvest"
    elif role == "harvest" and items.kind_by_name(names[-1]) == "chemical":
        return replace(column, role="use_of", item=items.unbooked(names[-1]))
    elif role in PURE_NUTRIENTS and column.unit and column.unit.measure in ("mass", role):
        is_bare = not any(items.listed(name) for name in names)
        return replace(column, role="use_of", item=PURE_NUTRIENTS[role]) if is_bare else column
    elif role in (None, "amount", "rate", "total", "subtotal") or (measured and role in _OVER_AN_ITEM):
        for name in (*reversed(names), "".join(names)):
            item = " ".join(WORDS["item_words"].sub("", name).split())
            # 肥料用量 beside a column of names is an amount. It names an item only where nothing else does.
            if (kind := item and items.kind_by_name(item)) == "ignore":
                return replace(column, role=IGNORE)
            if kind and not WORDS["about_an_item"].search(names[-1]):
                odd_unit = "" if items.is_aside(aside) else column.odd_unit
                return replace(column, role="use_of", item=item, odd_unit=odd_unit)
        # Under 下半年, a word that is not known may be a month.
        is_figure = role in (*NUMBERS, "pack") and role not in PURE_NUTRIENTS
        role = role if is_figure and (role != "subtotal" or role_of(names[-1])) else None
    elif measured and role in ("crop", "variety", "category", "owner"):
        role = None
    return replace(column, role=(column.per and _ON_AN_AREA.get(role or "")) or role or UNKNOWN)
