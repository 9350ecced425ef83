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
_LAND = r"(?:地块|田块|果园|茶园|橘园|桔园|柑橘园|园区|园[地块]?|样地|地段|片区|种植区|区域|农户|农场|基地|种植户|小区|大棚|plot|field|orchard|farm|block|(?:land )?parcel|site|grower|farmer|paddock|garden|grove|household)"
_PLAIN = r"(?:[总全]|全?年度?|[本当][次期月]|实际?|平均|合计|total |annual |mean |average |actual |net )*"
_USE = r"(?:用|施用?|使用|施肥|用肥|用药|施药|消耗|消费|耗用|耗|投入|投料|购入|购进|进货|采购|购买|领用|领料|发放?|[出入]库|实物|折纯|折百|制剂|数|重|质)"
_THING = r"(?:投入品|农资|物资|物料|材料|原[材辅]?料|肥料|化肥|农药|药剂|药品|商品|产品|货物|货品|存货|能源|燃料|项目|指标|物品|介质)"
_DONE = r"(?:used|applied|consumed|purchased|bought|issued|received)"
# The first that fits wins. Each must fit a whole heading, less its unit.
_ROLES = {
    IGNORE: r".*(?:金额|单价|价格|总价|价税|税[额率]|费用|[电油水运药肥]费|成本|产值|收入|利润|单耗|吨耗|占比|同比|环比|库存|结存|结余|余额|电话|手机|身份证|签[字名]|厂家|供应商|供货|品牌|登记证|批号|间隔期|防治对象|稀释|地址|[经纬]度|海拔|坡[度向]|降[雨水]|气温|糖度|人[数口]|年龄|剂型).*|用工.?|.*用工量?"
    r"|其中.*|月平?均.*|平均值?|.*(?:计划|预算|定额|同期).*|(?:monthly )?(?:average|avg|mean)|序号?|行号|#|no|s/n|.*(?:经办|经手|操作|记录|负责|审核|填报|联系|施药|施肥|采购|领用|保管|调查)[人员].*|天气|村组?|行政村|所在村"
    r"|.*\b(?:price|cost|value|vat|tax|revenue|income|budget|target|supplier|vendor|brand|phone|operator|stock|balance|signature|altitude|elevation|slope|ph|rainfall|brix|labou?r|workers|latitude|longitude|per (?:t|ton|tonne)|specific consumption)\b.*|source row|row|of which.*|village",
    "voucher": r"(?:凭证|发票|单据|票据|收据)(?:编?号|号码|字号)?|.{0,2}单号|(?:voucher|invoice|receipt|ref|reference|doc|document)(?: no| number| id| ?#)?",
    "note": r"备注(?:说明|信息)?|.{0,2}说明|附[注记]|注|notes?|remarks?|comments?|memo|observations?",
    "opening": r"(?:上[月期次]|期初|月初)(?:表底|读数|示数|抄见|表码)|起[码度]|(?:opening|previous|start) reading",
    "closing": r"(?:本[月期次]|期末|月末)(?:表底|读数|示数|抄见|表码)|止[码度]|(?:closing|current|end) reading",
    "multiplier": r"(?:综合)?倍率|multiplier|ct ratio",
    "harvest_date": r"(?:收获|采收|采摘)(?:日期|时间)|harvest(?:ed on| date)",
    "planted": r"(?:定植|种植|栽植|栽种|建园)年[份度月]?|(?:定植|栽植|建园)(?:时间|日期)|(?:year )?(?:planted|established)(?: in)?|plant(?:ing|ed)? year|year of (?:planting|establishment)",
    "practice_changed": r".*(?:改变|变更|转变|变化|调整)的?(?:年[份度]?|时间)|(?:practice )?change(?:d(?: in)?| year)|year (?:of (?:\w+ )?change|(?:\w+ )?changed)",
    "date": r".{0,4}(?:日期|时间)|年月日?|月[份度日]?|(?:\w+ )?date(?: \w+){0,2}|[^月]{2}日|\w+ed on|month|when",
    "day": r"日|day",
    "row_year": r"(?:统计|核算|调查)?年[份度]|年|year",
    "owner": rf"(?:施[用肥药]|使用|作业|领用|所属|用于)?{_LAND} ?(?:编?号|编码|名称?|代[码号]|姓名|id|no|name|code|number|ref|#)?|(?:施[用肥药]|使用|作业)?地点|[地田]号|位置|where used|(?:户主|园主|业主)(?:姓名)?|姓名|地区|owner|location",
    "serial": r"编号|代码|id|code",
    "area": r"(?!.*(?:生草|绿肥|间作|套种|灌溉|受灾|焚烧|还田|叶|单位|cover|grass|irrigat|intercrop|burn|per ))(?:.{0,6}面积|(?:\w+ ){0,2}area(?: \w+)?)|亩数|hectares|(?:plot|field|orchard|farm) size",
    "burnt": r".*(?:焚烧|烧除|烧枝|枝条?燃烧).*|.*\bburn(?:t|ed|ing)\b.*",
    "straw_returned": r"(?:秸秆)?还田(?:比例|率)|秸秆还田|(?:share of )?(?:straw|residues?) (?:returned|return(?: rate)?)",
    "delivered": r"交售(?:比例|率)|(?:share )?delivered",
    "harvest": r".*(?:产量|产果量|收获量|采收量|采摘量).*|.{0,4}(?:亩产|单产|总产|株产)|(?:[鲜青]叶|茶青|鲜果|产果|收成)(?:重?量)?|fruit|(?:\w+ )*(?:yield|harvest(?:ed)?|production|output|fresh leaf)(?: \w+)*",
    "density": r"(?:种植|栽植|定植)?密度|株行距|行株距|亩株数|(?:tree |plant |planting |stand )?(?:density|spacing)",
    "trees": r".*(?:株数|棵数).*|(?:果树|树木)数量|(?:(?:number|no\.?) of |total )?trees(?: ?(?:at )?(?:start|end|opening|closing|[01]|\d{4}))?|tree (?:count|number)",
    "girth": r".*(?:干周|周长|胸围|地围).*|.*\b(?:girth|circumference)\b.*",
    "diameter": r".*(?:地径|干径|直径|基径|胸径|[干茎]粗).*|.*\b(?:diam(?:eter.*)?|dia|dbh)\b.*",
    "tillage": r".*(?:耕作|[耕整]地方式|翻耕|土壤管理).*|.*\btillage.*",
    "input": r".*(?:有机[物质]+料?投入|有机物料还[田园]|有机投入|投入水平|碳投入).*|(?:(?:organic |carbon )?(?:matter )?inputs?(?: level)? ?(?:before|now|after|[01]))|(?:organic|carbon) (?:matter )?inputs?(?: level)?|input level",
    "cover": r".*(?:生草|绿肥).*(?:比例|率|盖度)|(?:grass|ground cover|cover crop)(?: cover| share)?",
    "years": r".*(?:间隔|相隔)年[数限]|years(?: between.*)?",
    "age": r"(?:平均)?树龄|园龄|(?:tree |orchard )?age",
    "propagation": r"繁殖方[式法]|苗木类型|propagation(?: method)?",
    "stage": r"(?:生长|生育)(?:阶段|期)|树龄阶段|(?:growth )?stage",
    "status": r"状态|status",
    "town": r"(?:所[在属])?(?:乡镇|镇|乡)(?:街道|名称)?|town(?:ship)?",
    "variety": r"(?:柑橘|主栽)?品种|variety|cultivar",
    "crop": r"(?:种植)?作物(?:名称|种类)?|crop(?: name| type)?",
    "system": r"(?:种植|稻作|水稻)(?:类型|制度)|(?:cropping )?system",
    "n": r".*含[氮n][量率]?|.*氮含量|[总全纯]?氮素?|施氮量|纯n|(?:\w+ )?n(?: ?含量| content)?|nitrogen(?: content)?",
    "p2o5": r".*含磷量?|.*磷含量|纯?磷|施磷量|五氧化二磷|p|(?:\w+ )?p2o5(?: ?含量| content)?",
    "k2o": r".*含钾量?|.*钾含量|纯?钾|施钾量|氧化钾|k|(?:\w+ )?k2o(?: ?含量| content)?",
    "moisture": r".*(?:含水[率量]|水分)(?:含量)?|(?:\w+ )?moisture(?: content)?",
    "pack": r"包装规格|包装|净含量|[每单]?[袋件包瓶桶](?:重量?|净重|规格|容量)|(?:pack|bag|package|unit) (?:size|weight)|packing",
    "content": r".*(?:规格|含量|配比|配合式).*|.*养分(?:比例?)?|.*配方|成分|比例|ratio|composition|浓度|型号|氮磷钾(?:比例)?|n[-:/]?p(?:2o5)?[-:/]?k(?:2o)?(?: ratio)?|(?:.* )?(?:grade|content|analysis|spec|specification|concentration|formula|formulation|strength|npk|nutrients?)|active",
    "pressure": r"(?:蒸汽)?(?:压力|表压|绝压)(?:等级)?|(?:gauge |absolute )?pressure",
    "temperature": r"(?:蒸汽)?温度|temp(?:erature)?",
    "enthalpy": r"焓值?|enthalpy",
    "unit": r"(?:(?:基本|主)?计量|数量|用量|面积|产量)?单位|(?:\w+ )?units?|uom|u/m|unit of \w+",
    "category": r".{0,3}(?:类别|分类|大类)|类型|种类|品类|(?:投入品|农资|物料|物资)类型|(?:input |item |material |product )?(?:category|type|kind|class|group)|role|section",
    "method": r"(?:施肥|施用|施药|防治|使用)(?:方式|方法)|(?:application )?method",
    "use": r"用途|作业(?:内容|项目|类型)?|农事(?:操作|活动)|工序|环节|use|used for|purpose|operation|activity",
    "item": rf"{_THING}(?:名称?|品名|品种|种类|类型|描述)?|.{{0,2}}(?:商品|通用)名称?|品名|名称|品目|有效成分(?:名称)?"
    rf"|(?:item|product|material|input|fertili[sz]er|pesticide|fuel|energy|chemical|commodity|stream|utility)s?(?: name| description| {_DONE})?|(?:trade )?name|description|active ingredient|(?:fuel|energy|fertili[sz]er) (?:type|source)",
    "rate": rf"(?:每?亩均?|每公顷|单位面积){_USE}+量|(?:application |use )?rate|dose|dosage",
    "amount": rf"(?:肥料|化肥|农药|有效成分)??{_PLAIN}{_USE}+总?[数重]?量|总量|净重|[袋件包瓶桶]数|消耗|{_PLAIN}(?:quantity|qty|amount|weight|mass|volume|consumption|usage)(?: {_DONE})?|{_PLAIN}{_DONE}|(?:no\.? of |number of )(?:bags|bottles|packs)",
    "subtotal": r".*小计|[上下]半年.*|.*季度.*|(?:q[1-4]|h[12])(?: (?:sub-?)?total)?|sub-?total|.*half.*|.*quarter.*|\d\d? ?月? ?[-~至] ?\d\d? ?月份?(?:[累合]计)?|(?:jan|apr|jul|oct)[a-z]* ?(?:-|to) ?(?:mar|jun|sep|dec)[a-z]*(?: total)?",
    "total": r"(?:全?年度?|本年)?(?:合计|累计|总计)|[全本]年|(?:annual |year |yearly |grand |fy ?)?total|annual|full year|fy|ytd|sum|cumulative",
}
_PATTERNS = {role: pattern(words) for role, words in _ROLES.items()}
# `use_of` is a column for one item's amounts, such as 柴油（升）.
ROLES = (*_ROLES, "month", "year", "use_of")
NUMBERS = frozenset(
    (
        *("opening", "closing", "multiplier", "area", "burnt", "straw_returned", "delivered", "harvest", "density"),
        *("trees", "girth", "diameter", "cover", "years", "n", "p2o5", "k2o", "moisture", "enthalpy", "rate", "amount"),
        *("subtotal", "total", "month", "year", "use_of"),
    )
)
# The item of a column that gives a nutrient's own mass.
PURE_NUTRIENTS = {"n": "氮肥(折纯)", "p2o5": "磷肥(折纯)", "k2o": "钾肥(折纯)"}
_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_MONEY = pattern(r"万?元|¥|\$|€|rmb|cny|usd|eur|yuan")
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
_IN_A_PACK = pattern(rf"(.+?) ?(?:/|每|per ) ?(?:{units.PACKS})")
_COUNT_OF_PACKS = pattern(rf"({units.PACKS})数|.* of ({units.PACKS})")
_ABOUT_AN_ITEM = pattern(
    r"(?:种类|类型|名称|品种|方式|方法|次数|时间|日期|来源|\b(?:type|kind|name|method|source|date))$"
)
_THIS_MONTH = pattern(r"[本当]月(?:完成|实际)?|实[际绩]|actual|month")
_SPAN = pattern(r"(\d\d?) ?月? ?[-~至] ?(\d\d?) ?月|([一二三四1-4])季度|\bq([1-4])|([上下])半年|\bh([12])")
_ITEM_WORDS = pattern(
    rf"^(?:每?亩均?[施用]?|[每单]株|[总全]|全?年)+|{_PLAIN}{_USE}*总?量$|(?:购[入买进]|采购|施用|使用)$|消耗$|[合小总]计$|\b(?:use|used|applied|bought|purchased|amount|total|rate|quantity|consumption)\b"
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

    @property
    def per(self) -> Unit | None:
        return (self.unit and self.unit.per) or self.each

    @property
    def span(self) -> range:
        """The months of a quarter, a half year or 1-2月."""
        if not (found := _SPAN.search(self.heading.rpartition("/")[2])):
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


@lru_cache(CACHED)
def role_of(words: str) -> str | None:
    """Of 地块/区域, the first word that is known."""
    spellings = (words, *words.split("/")) if len(words) < 60 else ()
    return next((role for text in spellings for role, one in _PATTERNS.items() if one.fullmatch(text)), None)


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
    column = replace(column, unit=unit, when=when, odd_unit=odd, each=each)
    # Under 生产成本, 尿素（kg） is still an amount. Under 库存 it is none that was used.
    groups = [name for name in names[:-1] if not parts[-1][1] or _NOT_USED.search(name)]
    is_money = any(_MONEY.match(rest) for _, _, rest in (parts[-1:] if parts[-1][1] else parts))
    if is_money or any(_PATTERNS[IGNORE].fullmatch(name) for name in (*groups, names[-1])):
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
    elif role in PURE_NUTRIENTS and measured:
        is_bare = not any(items.listed(name) for name in names) and column.unit and column.unit.measure != "area"
        return replace(column, role="use_of", item=PURE_NUTRIENTS[role]) if is_bare else column
    elif role in (None, "amount", "rate", "total", "subtotal") or (
        role in ("item", "input", "pack", "use") and measured
    ):
        for name in (*reversed(names), "".join(names)):
            item = " ".join(_ITEM_WORDS.sub("", name).split())
            # 肥料用量 beside a column of names is an amount. It names an item only where nothing else does.
            if item and items.kind_by_name(item) and not _ABOUT_AN_ITEM.search(names[-1]):
                return replace(
                    column, role="use_of", item=item, odd_unit="" if items.is_aside(aside) else column.odd_unit
                )
        # Under 下半年, a word that is not known may be a month.
        role = role if role in (*NUMBERS, "pack") and (role != "subtotal" or role_of(names[-1])) else None
    elif measured and role in ("crop", "variety", "category"):
        role = None
    if role == "amount" and column.per:
        role = "rate"
    if role == "trees" and column.per:
        role = "density"
    return replace(column, role=role or UNKNOWN)
