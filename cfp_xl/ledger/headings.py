"""What a column's heading says that it holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from cfp_xl.ledger import dates, items, units
from cfp_xl.ledger.roles import DONE, IGNORE, NUMBERS, PLAIN, PURE_NUTRIENTS, UNKNOWN, USE, role_of
from cfp_xl.ledger.sheet import CACHED, Raw, pattern, tidy
from cfp_xl.ledger.units import Unit

_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_MONEY = pattern(r"万?元|¥|\$|€|rmb|cny|usd|eur|yuan")
_COST = pattern(r"(?:费用?|金额|成本|支出)$|\b(?:costs?|spend|bill)\b")
_MONTHLY_MEAN = pattern(r"月平?均(.+)")
_PRICE = pattern(r"价|price|[库结]存|计划|预算|budget")
_NOT_USED = pattern(
    r"其中|[库结]存|结余|计划|预算|定额|同[期比]|[单吨]耗|平均|月均|of which|\bstock|balance|budget|target|per t|average"
)
_BY_UNIT = {"area": "area", units.COUNT: "density", "mass": "amount", "volume": "amount"}
_EACH = {
    "亩": pattern(r"每 ?亩|亩[均用施产株耗]|(?:^|/)亩[^数/(]|量/亩|(?:\bper[ _]|/)mu\b"),
    "hm²": pattern(r"每公顷|公顷[均用产]|(?:(?<![a-z])per[ _]|/)(?:ha|hectare|hm2)\b"),
    "acre": pattern(r"(?:\bper[ _]|/)acre\b"),
}
_PER_WORDS = pattern(r"每公顷|每亩|(?<=量)/亩$|\bper (?:mu|ha|hectare|hm2|acre)\b")
# For each of something that is no area, or of an area that is not named.
_EACH_OTHER = pattern(r"[每单][株棵次吨天日月]|株[产施均用]|[日月户]均|单产|单位面积|\bper [a-z]")
_BESIDE_A_UNIT = pattern(
    r"^ ?(?:单位|unit|in )[: ]*|[干鲜湿][重基]|实物量?|折[纯百]量?|\b(?:dry|fresh|wet|d[mw]|fw)(?: weight| matter| mass)?\b"
)
_LED_BY_A_UNIT = pattern(rf"(\w+) (?:of )?({DONE}|harvested|burnt)")
_IN_A_PACK = pattern(rf"(.+?) ?(?:/|每|per ) ?(?:{units.PACKS})")
_COUNT_OF_PACKS = pattern(rf"({units.PACKS})数|.* of ({units.PACKS})")
_ABOUT_AN_ITEM = pattern(
    r"(?:种类|类型|名称|品种|方式|方法|次数|时间|日期|来源|\b(?:type|kind|name|method|source|date))$"
)
_THIS_MONTH = pattern(r"[本当][月期年](?:完成|实际)?|今年|实[际绩]|actual|month")
_SPAN = pattern(r"(\d\d?) ?月? ?[-~至] ?(\d\d?) ?月|([一二三四1-4])季度|\bq([1-4])|([上下])半年|\bh([12])")
_ITEM_WORDS = pattern(
    rf"^(?:平均|每?亩均?[施用]?|[每单]株|[总全]|全?年)+|{PLAIN}{USE}*总?量$|(?:购[入买进]|采购|施用|使用)$|消耗$|[合小总]计$|\b(?:use|used|applied|bought|purchased|amount|total|rate|quantity|consumption)\b"
)
_OPENING = pattern(
    r"期初|年初|上年|去年|改变前|之前|以[前往]|过去|基[准期]|原|(?<![目当])前$|former|baseline|\bold\b|\bpast\b|before|start|opening|previous|[a-z]0(?!\d)|initial|last year|prior"
)
_CLOSING = pattern(
    r"期末|年末|年底|本年|今年|当年|改变后|现|目前|当前|后$|now|after|end|closing|current|[a-z]1(?!\d)|final|this year"
)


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
    mapped: bool = False
    # The area that the heading's words make it a rate on, as in 亩产.
    each: Unit | None = None
    # The words of the lowest heading that is more than a unit.
    leaf: str = ""

    @property
    def per(self) -> Unit | None:
        return (self.unit and self.unit.per) or self.each

    @property
    def span(self) -> range:
        """The months of a quarter, a half year or 1-2月."""
        if not (found := _SPAN.search(self.leaf)):
            return range(0)
        if found[1]:
            return range(int(found[1]), int(found[2]) + 1)
        sign, length = (found[3] or found[4], 3) if found[3] or found[4] else (found[5] or found[6], 6)
        before = next(signs.index(sign) for signs in ("1234", "一二三四", "上下") if sign in signs) * length
        return range(before + 1, before + length + 1)

    @property
    def year(self) -> int | None:
        return dates.year_in(self.heading)


def _split(text: str) -> tuple[str, Unit | None, str]:
    """A heading's words, its unit, and what is in its brackets besides."""
    found, rest = None, []
    for inside in _BRACKETS.findall(text):
        for part in re.split(r"[;、]|,(?!000)", inside):
            if (one := units.unit(_BESIDE_A_UNIT.sub("", part))) and found is None:
                found = one
            else:
                rest.append(part.strip())
    words = " ".join(_BRACKETS.sub(" ", text).replace("_", " ").split()).strip("*: ")
    if found is None and (led := _LED_BY_A_UNIT.fullmatch(words)) and (found := units.unit(led[1])):
        words = led[2]
    if found is None:
        cuts = (cut.end() for cut in re.finditer(r"^|[ /,:]|(?<=[量数积产])|(?<=[\u4e00-\u9fff])(?=[a-zA-Z%])", words))
        cut = next(
            (
                cut
                for cut in cuts
                if (one := units.unit(words[cut:]))
                and (one.per or one.measure != units.COUNT or words[cut - 1 : cut] == "/")
                and not words[:cut].lower().endswith(("per ", " of "))
            ),
            None,
        )
        if cut is not None:
            words, found = pattern(r"(?: in|单位)?[ /,:]*$").sub("", words[:cut], 1), units.unit(words[cut:])
    words = " ".join(_PER_WORDS.sub(" ", words).split()) or words
    return pattern(r"/[年岁]$").sub("", words).rstrip("."), found, " ".join(rest)


def hinted_item(heading: str) -> str:
    """The 柴油 of 柴油（元）, 柴油费 or 月均柴油, and nothing for a price."""
    words, unit, aside = _split(heading.rpartition("/")[2] if "(" not in heading else heading)
    if mean := _MONTHLY_MEAN.fullmatch(words):
        return items.unbooked(mean[1])
    is_cost = unit is None and (_MONEY.match(aside) or _COST.search(words)) and not _PRICE.search(heading)
    return _COST.sub("", words.rpartition("/")[2]).strip() if is_cost else ""


def is_heading(raw: Raw) -> bool:
    return isinstance(raw, str) and len(raw) < 60 and _is_heading(raw)


@lru_cache(CACHED)
def _is_heading(text: str) -> bool:
    return not any(map(str.isdigit, text)) and role_of(_split(tidy(text))[0]) is not None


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
    each = next((units.named(area) for area, words in _EACH.items() if words.search(column.heading)), None)
    if unit and unit.per is None and each and unit.measure not in ("area", units.SHARE, units.LENGTH):
        unit = replace(unit, per=each)
    when = "start" if _OPENING.search(column.heading) else "end" if _CLOSING.search(column.heading) else None
    odd = aside if unit is None and aside and not dates.YEAR.search(aside) else ""
    column = replace(column, unit=unit, when=when, odd_unit=odd, each=each, leaf=names[-1])
    # Under 生产成本, 尿素（kg） is still an amount. Under 库存 it is none that was used.
    groups = [name for name in names[:-1] if not parts[-1][1] or _NOT_USED.search(name)]
    is_money = any(_MONEY.match(rest) for _, _, rest in (parts[-1:] if parts[-1][1] else parts))
    is_money = is_money or bool(_MONEY.fullmatch(names[-1].rpartition("/")[2]))
    if is_money or any(role_of(name) == IGNORE for name in (*groups, names[-1])):
        return replace(column, role=IGNORE)
    leaf = cells[-1]
    # A month may stand over its amount and its cost.
    is_own = not parts[-1][0] or role_of(names[-1]) == "amount" or _THIS_MONTH.fullmatch(names[-1])
    over = next((cell for cell in cells[:-1] if dates.months(cell)), None) if len(parts) > 1 else None
    if over is not None and not is_own and role_of(names[-1]) == "total":
        return replace(column, role=IGNORE)
    if role_of(names[-1]) == "subtotal":
        return _by_words(column, names, aside)
    if found := dates.months(leaf) or dates.months(names[-1]) or dates.months(over if is_own else None):
        return replace(column, role="month", months=found)
    return _with_its_unit(_by_words(column, names, aside), names[-1], aside)


def _with_its_unit(column: Column, words: str, aside: str) -> Column:
    """A unit that only the column's role makes sense of."""
    if column.role in ("content", "pack") and (size := _IN_A_PACK.fullmatch(aside)) and units.unit(size[1]):
        return replace(column, role="pack", unit=units.unit(size[1]), odd_unit="")
    if column.role == "amount" and column.unit is None and (packs := _COUNT_OF_PACKS.fullmatch(words)):
        return replace(column, unit=units.unit(packs[1] or packs[2]))
    if column.role == "area" and column.unit is None and words in ("亩数", "hectares"):
        return replace(column, unit=units.unit(words.removesuffix("数")))
    is_amount = column.role in ("amount", "rate", "use_of", "harvest", "burnt")
    if is_amount and not column.per and (other := _EACH_OTHER.search(column.heading)):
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
    elif role in (None, "amount", "rate", "total", "subtotal") or (
        role in ("item", "input", "pack", "use", *PURE_NUTRIENTS) and measured
    ):
        for name in (*reversed(names), "".join(names)):
            item = " ".join(_ITEM_WORDS.sub("", name).split())
            # 肥料用量 beside a column of names is an amount. It names an item only where nothing else does.
            if item and items.kind_by_name(item) == "ignore":
                return replace(column, role=IGNORE)
            if item and items.kind_by_name(item) and not _ABOUT_AN_ITEM.search(names[-1]):
                return replace(
                    column, role="use_of", item=item, odd_unit="" if items.is_aside(aside) else column.odd_unit
                )
        # Under 下半年, a word that is not known may be a month.
        role = (
            role
            if role in (*NUMBERS, "pack") and role not in PURE_NUTRIENTS and (role != "subtotal" or role_of(names[-1]))
            else None
        )
    elif measured and role in ("crop", "variety", "category", "owner"):
        role = None
    if role == "amount" and column.per:
        role = "rate"
    if role == "trees" and column.per:
        role = "density"
    return replace(column, role=role or UNKNOWN)
