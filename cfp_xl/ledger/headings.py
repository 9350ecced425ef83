"""What a column's heading says that it holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from cfp_xl.ledger import dates, items, units
from cfp_xl.ledger.sheet import CACHED, Raw, pattern, tidy
from cfp_xl.ledger.units import Unit

UNKNOWN, IGNORE = "unknown", "ignore"
_LAND = r"(?:地块|田块|果园|茶园|园区|园|农户|农场|基地|种植户|小区|plot|field|orchard|farm|block|parcel|site|grower)"
_PLAIN = r"(?:[总全]|全?年度?|本[次期月]|实际|平均|total |annual |mean |average )*"
_USE = r"(?:用|施用|使用|施肥|用药|消耗|耗用|耗|投入|购入|采购|购买|领用|出库|实物|折纯|数|重|质)"
# The first that fits wins. Each must fit a whole heading, less its unit.
_ROLES = {
    IGNORE: r".*(?:金额|单价|价格|总价|费用|成本|单耗|占比|同比|环比|库存|结存|电话|手机|身份证|签[字名]|厂家|供应商|供货|品牌|登记证|批号|间隔期|防治对象|稀释|地址|[经纬]度|海拔).*"
    r"|其中.*|月平?均.*|平均值?|.*(?:计划|定额|同期).*|(?:monthly )?average|budget.*|序号?|行号|#|no|s/n|.*(?:经办|操作|记录|负责|审核|填报|联系|施药|采购|领用)[人员].*|天气|村|行政村|所在村"
    r"|.*\b(?:price|cost|value|supplier|vendor|brand|phone|operator|stock|signature|per tonne)\b.*|source row|row|of which.*|village",
    "voucher": r"(?:凭证|发票|单据|票据|收据)(?:编?号|号码)?|单号|(?:voucher|invoice|receipt|ref|reference)(?: no| number| id)?",
    "note": r"备注|说明|附注|注|notes?|remarks?|comments?",
    "opening": r"(?:上[月期次]|期初|月初)(?:表底|读数|示数|抄见|表码)|起[码度]|(?:opening|previous|start) reading",
    "closing": r"(?:本[月期次]|期末|月末)(?:表底|读数|示数|抄见|表码)|止[码度]|(?:closing|current|end) reading",
    "multiplier": r"(?:综合)?倍率|multiplier|ct ratio",
    "harvest_date": r"(?:收获|采收|采摘)(?:日期|时间)|harvest(?:ed on| date)",
    "planted": r"(?:定植|种植|栽植|建园)年[份度]?|(?:定植|栽植|建园)时间|(?:year )?planted|planting year",
    "practice_changed": r".*(?:改变|变更|转变)的?(?:年份?|时间)|(?:practice )?change(?:d| year)|year (?:of change|changed)",
    "date": r".{0,4}(?:日期|时间)|年月日?|月份|(?:\w+ )?date(?: \w+){0,2}|day|month",
    "owner": rf"{_LAND} ?(?:编?号|名称?|代码|姓名|id|no|name|code|number)?|(?:施用|使用|作业)(?:地块|地点)|户主(?:姓名)?|园主|地区",
    "serial": r"编号|代码|id|code",
    "area": rf"{_PLAIN}(?:{_LAND} ?|作业|种植|施用|施肥|防治|播种|treated |planted )?(?:面积|area)|亩数|hectares",
    "burnt": r".*(?:焚烧|烧除).*|.*\bburn(?:t|ed|ing)\b.*",
    "straw_returned": r"(?:秸秆)?还田(?:比例|率)|(?:share of )?straw returned",
    "delivered": r"交售(?:比例|率)|(?:share )?delivered",
    "harvest": r".*(?:产量|收获量|采收量|采摘量).*|(?:平均)?(?:亩产|单产|总产)|(?:\w+ )*(?:yield|harvest|production|fresh leaf)(?: \w+)*",
    "density": r"(?:种植|栽植|定植)?密度|株行距|亩株数|(?:tree |planting )?(?:density|spacing)",
    "trees": r".*(?:株数|棵数).*|(?:number of )?trees(?: ?(?:start|end|opening|closing|[01]|\d{4}))?|tree count",
    "girth": r".*(?:干周|周长|胸围|地围).*|.*\b(?:girth|circumference)\b.*",
    "diameter": r".*(?:地径|干径|直径|基径|胸径).*|.*\bdiameter.*",
    "tillage": r".*耕作.*|.*\btillage.*",
    "input": r".*(?:有机物?质?投入|投入水平).*|(?:organic )?input(?: level)? ?(?:before|now|[01])",
    "cover": r".*(?:生草|绿肥).*(?:比例|率|盖度)|(?:grass|ground cover)(?: cover| share)?",
    "years": r".*(?:间隔|相隔)年[数限]|years(?: between.*)?",
    "age": r"树龄|园龄|(?:tree )?age",
    "propagation": r"繁殖方式|苗木类型|propagation",
    "stage": r"(?:生长|生育)(?:阶段|期)|树龄阶段|(?:growth )?stage",
    "status": r"状态|status",
    "town": r"(?:所在)?(?:乡镇|镇|乡)(?:街道)?|town(?:ship)?",
    "variety": r"(?:柑橘|主栽)?品种|variety|cultivar",
    "crop": r"(?:种植)?作物(?:名称|种类)?|crop",
    "system": r"种植(?:类型|制度)|(?:cropping )?system",
    "n": r"(?:.*含氮[量率]?|.*氮含量|总?氮|(?:\w+ )?n(?: ?含量| content)?|nitrogen(?: content)?)",
    "p2o5": r".*含磷量?|.*磷含量|磷|五氧化二磷|(?:\w+ )?p2o5(?: ?含量| content)?",
    "k2o": r".*含钾量?|.*钾含量|钾|氧化钾|(?:\w+ )?k2o(?: ?含量| content)?",
    "pack": r"包装规格|包装|净含量|[每单][袋件包瓶](?:重量?|净重|规格)|(?:pack|bag|package) (?:size|weight)",
    "content": r".*(?:规格|含量|配比|配合式).*|养分|浓度|型号|n[-:]?p(?:2o5)?[-:]?k(?:2o)?|(?:\w+ )*(?:grade|content|analysis|spec|specification|concentration|formulation|strength|npk)|active",
    "pressure": r"(?:蒸汽)?(?:压力|表压|绝压)(?:等级)?|(?:gauge |absolute )?pressure",
    "temperature": r"(?:蒸汽)?温度|temp(?:erature)?",
    "enthalpy": r"焓值?|enthalpy",
    "unit": r"(?:计量|数量|用量|面积|产量)?单位|(?:\w+ )?units?|uom|unit of \w+",
    "category": r".{0,3}(?:类别|分类|大类)|类型|种类|(?:投入品|农资|物料)类型|category|type|kind|class|group|role",
    "method": r"(?:施肥|施用|施药|防治|使用)(?:方式|方法)|(?:application )?method",
    "use": r"用途|作业(?:内容|项目|类型)?|工序|环节|use|purpose|operation|activity",
    "item": r"(?:投入品|农资|物资|物料|材料|原料|肥料|化肥|农药|药剂|商品|产品|货物|能源|燃料|项目|指标|物品)(?:名称?|品种|种类|类型)?|.{0,2}商品名称?|品名|名称|品目|通用名|有效成分|介质"
    r"|(?:item|product|material|input|fertili[sz]er|pesticide|fuel)(?: name)?|name|description",
    "rate": rf"(?:每?亩均?|每公顷|单位面积){_USE}量|(?:application )?rate|dose|dosage",
    "amount": rf"{_PLAIN}{_USE}数?量|总量|净重|(?:total |net )?(?:quantity|qty|amount|weight|volume|consumption|usage)(?: used| applied)?",
    "subtotal": r".*小计|[上下]半年.*|.*季度.*|q[1-4]|h[12]|sub-?total|.*half.*",
    "total": r"(?:全年|年度?|本年)?(?:合计|累计|总计)|全年|(?:annual |year |grand )?total|annual|full year|ytd",
}
_PATTERNS = {role: pattern(words) for role, words in _ROLES.items()}
# `use_of` is a column for one item's amounts, such as 柴油（升）.
ROLES = (*_ROLES, "month", "year", "use_of")
NUMBERS = frozenset(
    (
        *("opening", "closing", "multiplier", "area", "burnt", "straw_returned", "delivered", "harvest", "density"),
        *("trees", "girth", "diameter", "cover", "years", "n", "p2o5", "k2o", "enthalpy", "rate", "amount"),
        *("subtotal", "total", "month", "year", "use_of"),
    )
)
_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_MONEY = pattern(r"万?元|¥|\$|€|rmb|cny|usd|eur|yuan")
_EACH_MU = pattern(r"每亩|亩均|亩用|亩施|亩产|亩株")
_ITEM_WORDS = pattern(
    rf"^(?:每?亩均?|[总全]|全?年)+|{_PLAIN}(?:{_USE}|消费)?量$|消耗$|[合小总]计$|\b(?:use|used|applied|amount|total|rate|quantity|consumption)\b"
)
_OPENING = pattern(r"期初|年初|上年|去年|改变前|之前|以前|原|前$|before|start|opening|previous|[a-z]0(?!\d)")
_CLOSING = pattern(r"期末|年末|年底|本年|今年|当年|改变后|现|目前|当前|后$|now|after|end|closing|current|[a-z]1(?!\d)")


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

    @property
    def year(self) -> int | None:
        return dates.year_in(self.heading)


def _split(text: str) -> tuple[str, Unit | None, str]:
    """A heading's words, its unit, and what is in its brackets besides."""
    found, rest = None, []
    for inside in _BRACKETS.findall(text):
        for part in re.split(r"[,;、]", inside):
            if (one := units.unit(pattern(r"^ ?(?:单位|unit|in )[: ]*").sub("", part))) and found is None:
                found = one
            else:
                rest.append(part.strip())
    words = " ".join(_BRACKETS.sub(" ", text).replace("_", " ").split()).strip("*: ")
    if found is None:
        cuts = (cut.end() for cut in re.finditer(r"^|[ /,:]|(?<=[量数积产])|(?<=[\u4e00-\u9fff])(?=[a-zA-Z%])", words))
        cut = next(
            (
                cut
                for cut in cuts
                if (one := units.unit(words[cut:]))
                and (one.per or one.measure != units.COUNT or words[cut - 1 : cut] == "/")
            ),
            None,
        )
        if cut is not None:
            words, found = pattern(r"(?: in|单位)?[ /,:]*$").sub("", words[:cut], 1), units.unit(words[cut:])
    return words.rstrip("."), found, " ".join(rest)


@lru_cache(CACHED)
def role_of(words: str) -> str | None:
    return next((role for role, one in _PATTERNS.items() if one.fullmatch(words)), None) if len(words) < 60 else None


def is_heading(raw: Raw) -> bool:
    return isinstance(raw, str) and len(raw) < 60 and _is_heading(raw)


@lru_cache(CACHED)
def _is_heading(text: str) -> bool:
    return not any(map(str.isdigit, text)) and role_of(_split(tidy(text))[0]) is not None


def read(at: int, cells: Sequence[Raw]) -> Column:
    """`cells` are a column's headings from the top down."""
    texts = list(dict.fromkeys(filter(None, map(tidy, cells))))
    column = Column(at, "/".join(texts))
    if not texts or len(column.heading) > 200:
        return column
    parts = [_split(text) for text in texts]
    unit = next((unit for _, unit, _ in reversed(parts) if unit), None)
    aside = " ".join(rest for _, _, rest in parts if rest)
    names = [words for words, _, _ in parts if words] or [""]
    if unit and unit.per is None and _EACH_MU.search(column.heading):
        unit = replace(unit, per=units.named("亩"))
    when = "start" if _OPENING.search(column.heading) else "end" if _CLOSING.search(column.heading) else None
    odd = aside if unit is None and aside and not dates.YEAR.search(aside) else ""
    column = replace(column, unit=unit, when=when, odd_unit=odd)
    if any(_MONEY.match(rest) for _, _, rest in parts) or any(_PATTERNS[IGNORE].fullmatch(name) for name in names):
        return replace(column, role=IGNORE)
    leaf = next(cell for cell in reversed(cells) if cell is not None)
    # A month may stand over its amount and its cost.
    over = cells[0] if len(parts) > 1 and (not parts[-1][0] or role_of(names[-1]) == "amount") else None
    if found := dates.months(leaf) or dates.months(names[-1]) or dates.months(over):
        return replace(column, role="month", months=found)
    return _by_words(column, names, aside)


def _by_words(column: Column, names: list[str], aside: str) -> Column:
    yearless = [pattern(r"(?:19|20)\d\d ?(?:年[度底末]?)?").sub("", name).strip() for name in names]
    if not any(yearless):
        return replace(column, role="year") if column.year else column
    names = [name for name in yearless if name]
    roles = [role_of(name) for name in names]
    role = next((role for role in reversed(roles) if role), None)
    measured = column.unit is not None and column.unit.measure != units.SHARE
    if role in ("total", "subtotal") and "harvest" in roles:
        role = "harvest"
    elif role in ("n", "p2o5", "k2o") and measured:
        return column
    elif role in (None, "amount", "rate", "total", "subtotal") or (
        role in ("item", "input", "pack", "use") and measured
    ):
        for name in (*reversed(names), "".join(names)):
            item = " ".join(_ITEM_WORDS.sub("", name).split())
            # 肥料用量 beside a column of names is an amount. It names an item only where nothing else does.
            if item and items.kind_by_name(item):
                return replace(
                    column, role="use_of", item=item, odd_unit="" if items.is_aside(aside) else column.odd_unit
                )
        role = role if role in NUMBERS else None
    if role == "amount" and column.unit and column.unit.per:
        role = "rate"
    if role == "trees" and column.unit and column.unit.per:
        role = "density"
    return replace(column, role=role or UNKNOWN)
