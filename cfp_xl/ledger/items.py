"""What kind of thing an item is, and its name in the factor library."""

from __future__ import annotations

import re
from functools import lru_cache

from cfp_xl.blocks import factors as shared
from cfp_xl.ledger.contents import GRADE, PURE
from cfp_xl.ledger.sheet import CACHED, halves, pattern
from cfp_xl.ledger.units import PACKS
from cfp_xl.library import folder
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.standards.agrifood import factors as farm
from cfp_xl.standards.polypropylene import factors as plant

FERTILISERS = ("synthetic", "organic", "fertiliser")
ENERGIES = ("electricity", "fuel")
ROLES = ("feedstock", "auxiliary", "product", "coproduct", "waste")
KINDS = (
    *FERTILISERS,
    *("pesticide", "material", "packaging"),
    *ENERGIES,
    *("steam", "water", "gas", "flared"),
    *ROLES,
    "ignore",
)
MAINS = "电力"

_ORGANIC = pattern(
    r"有机|农家肥|[粪饼]|[堆厩绿圈沤]肥|沼[液渣]|[菜豆]粕|菜枯|油枯|manure|compost|organic|slurry|digestate|\bcake\b"
)
_MIXED = pattern(r"无机|复[合混]|mineral")
COMPOUND = pattern(r"复[合混]肥|(?:专用|配方|掺混|水溶|[缓控]释|bb)肥|\bnpk\b|compound|blend")
# Fertilisers outside the library that hold nitrogen alone.
STRAIGHT_N = pattern(
    r"硫酸?铵$|硝酸铵?钙$|氮肥$|氨水$|石灰氮$|纯氮$|^n(?:itrogen)? fertili[sz]ers?$|ammonium sul[fp]h?ate|calcium (?:ammonium )?nitrate|\buan\b"
)
_BY_NAME = {
    "ignore": r".*(?:人工|工资|劳务|运费|租金|维修|保险)费?|labou?r|wages|rent|repairs?|freight|insurance"
    r"|.*(?:[运开停][行工车转]时[间数]|[运开停][行工车转]天数|负荷率?|[收格工]率|综合能耗|库存量?|结存量?|销售?量|读数|示数|表底|金额|单价|费用|成本|[电水汽油气]费|[同环]比|标准?煤)|(?:operating|running|on-?stream) (?:hours|days|time)|.*\b(?:stock|inventory|load factor|sales|reading|cost|price)",
    "flared": r".*(?:火炬|放空燃烧).*|.*\bflar(?:e|ed|ing)\b.*",
    "steam": r"(?!.*(?:凝|condensate))(?:.*(?:蒸[汽气]|热力|供热).*|.*\bsteam\b.*|heat)",
    "electricity": r"(?:.*[用耗购网市总尖峰平谷段]|动力|灌溉|加工|[浇抽]水)?电[力量能耗]?|.*电力|.*(?:electricity|\bpower)\b.*|irrigation",
    "fuel": r".*(?:[柴汽煤]油|燃料[油气]|天然气|液化气|煤)|.*\b(?:diesel|petrol|gasoline|natural gas|fuel gas|coal|lpg)\b.*",
    "synthetic": r"化肥|化学肥料|无机肥|[氮磷钾]肥|磷酸二氢钾|硝酸钾|(?:synthetic|chemical|mineral) fertili[sz]ers?",
    "fertiliser": r".*肥料?|.*\bfertili[sz]ers?",
    "pesticide": r"农药|.*(?:除草|杀虫|杀菌|杀螨)剂|.*\b(?:pesti|herbi|insecti|fungi)cides?",
    "material": r".*(?:[地农棚]膜|种子|[稻麦]种|种苗|苗木|滴灌带|遮阳网)|.*\b(?:mulch|seeds?|seedlings?)\b.*|(?:plastic )?film",
    "water": r".*(?:[鲜环盐业来却化活产用]水|纯水|软水)|水|.*\bwater",
    "gas": r".*(?:氮气|氧气|仪表风|净化风|工厂风|空气)|.*\b(?:nitrogen|oxygen|air)",
    "auxiliary": r".*(?:催化剂|添加剂|助剂|给电子体|抗氧剂|三乙基铝)|.*\b(?:catalyst|additive|donor|antioxidant)s?\b.*|teal?",
}
_BY_CATEGORY = {
    "organic": r"有机肥料?|农家肥|organic(?: fertili[sz]ers?)?|manure",
    "synthetic": _BY_NAME["synthetic"] + r"|synthetic|复合肥",
    "fertiliser": _BY_NAME["fertiliser"],
    "pesticide": _BY_NAME["pesticide"] + r"|药剂?|植保",
    "packaging": r"包装(?:材料|物)?|包材|packaging",
    "fuel": r"燃[料油]|油料|fuels?",
    "feedstock": r"主?原材?料|单体|feedstocks?|raw materials?",
    "auxiliary": r"三剂|辅料|辅助材料|化学品|auxiliar(?:y|ies)|chemicals|" + _BY_NAME["auxiliary"],
    "coproduct": r"[副联]产[品物]?|(?:co|by)-?products?",
    "product": r"主?产品|成品|产出|产量|products?|outputs?",
    "waste": r"[三固危]废|废弃?物|废料|wastes?",
    "gas": r"气体?|工业气体|gas(?:es)?",
    **{kind: _BY_NAME[kind] for kind in ("ignore", "material", "electricity", "steam", "water")},
}
_NAMES = {kind: pattern(words) for kind, words in _BY_NAME.items()}
_CATEGORIES = {kind: pattern(words) for kind, words in _BY_CATEGORY.items()}
# What stands in brackets, and the class that an invoice puts first between stars.
_ASIDES = re.compile(r"\([^()]*\)|^\*[^*]*\*")
_FIGURES = pattern(r"[≥>]?\d+(?:\.\d+)? ?(?:%|(?:克|g)/(?:升|l))")
_SIZE = pattern(rf"\d+(?:\.\d+)? ?(?:kg|g|ml|l|千克|公斤|克|斤|毫升|升)(?: ?/ ?(?:{PACKS})|装)?$")
_AS_NUTRIENT = pattern(r"(?<=肥)折纯量?$")
# What a ledger says was done with an item.
_BOOKED = pattern(
    r"^(?:购[入买进]?|采购|领用|施用|[基底追春夏秋冬]肥|总|total )(?=..)|(?<=.)(?:总?(?:消耗|消费|耗用|使用|投入|投料|进料|产)量?|[用耗]量)?(?:[合总]计)?$"
    r"| (?:consumption|consumed|used?|usage|feed|production|produced|output|total)$"
)
_OF_A_CHEMICAL = pattern(
    r"^(?:新鲜|聚合级|外购|自产|管输|原料|精制?|液[相态]|fresh |purchased |refinery |polymer[- ]grade )|(?:单体|原料| (?:co-?)?monomer)$"
)
_FORMS = pattern(
    r"(?:可[湿溶]性?[粉液粒]剂|乳油|悬浮剂|[水微]乳剂|水分散粒剂|颗粒剂|水剂|粉剂|[粒粉]料|树脂| (?:wp|ec|sc|sl|wg|pellets?|powder|resin))$"
)
_COMMON_FUEL = pattern(r"[柴汽]油|天然气|\b(?:diesel|petrol|gasoline|natural gas)\b")
_OTHER_FUEL = pattern(r"生物|液化|合成|[甲乙]醇|bio|renewable|liquef|synthetic|ethanol|\b[be]\d")
_LISTS: dict[FactorTable, str] = {
    shared.FERTILISERS: "synthetic",
    farm.PESTICIDES: "pesticide",
    farm.PACKAGING: "packaging",
    **dict.fromkeys((shared.FUEL_FACTORS, shared.FUELS, shared.MORE_FUELS), "fuel"),
    shared.FOOTPRINT_2023: "electricity",
    plant.CARBON: "chemical",
}


@lru_cache(CACHED)
def unbooked(name: str) -> str:
    """The item in 丙烯消耗量 or 购尿素."""
    return _BOOKED.sub("", name).strip() or name


@lru_cache(CACHED)
def stem(name: str) -> str:
    """A name without its brackets, its grade or strength, and its form."""
    bare = " ".join(_FIGURES.sub(" ", GRADE.sub(" ", _ASIDES.sub(" ", name[:200]))).split())
    bare = _AS_NUTRIENT.sub("", bare)
    return _FORMS.sub("", unbooked(_SIZE.sub("", bare).strip())).strip() or name


@lru_cache(CACHED)
def listed(name: str) -> tuple[str, str] | None:
    """Its name in the library, and its kind."""
    for spelling in (name, stem(name)):
        for table, kind in _LISTS.items():
            if row := folder.installed(table).find(spelling):
                return str(row["name"]), kind
    if (both := [listed(half) for half in halves(name)]) and both[0] == both[1]:
        return both[0]
    row = folder.installed(plant.CARBON).find(_OF_A_CHEMICAL.sub("", stem(name)))
    return (str(row["name"]), "chemical") if row else None


@lru_cache(CACHED)
def fertiliser_within(name: str) -> str | None:
    """The library's fertiliser that a trade name such as 大颗粒尿素 ends in."""
    library, bare = folder.installed(shared.FERTILISERS), stem(name)
    starts = (at for at in range(1, len(bare) - 1) if not bare[at - 1].isascii() or bare[at - 1] == " ")
    return next((str(row["name"]) for at in starts if (row := library.find(bare[at:]))), None)


@lru_cache(CACHED)
def kind_by_name(name: str) -> str | None:
    if found := listed(name):
        return found[1]
    bare = stem(name)
    if _ORGANIC.search(bare) and not bare.endswith(("剂", "硅")):
        return "fertiliser" if _MIXED.search(bare) else "organic"
    if COMPOUND.search(bare) or STRAIGHT_N.search(bare) or fertiliser_within(name):
        return "synthetic"
    return next((kind for kind, words in _NAMES.items() if words.fullmatch(bare)), None)


@lru_cache(CACHED)
def kind_by_category(category: str) -> str | None:
    spellings = [re.sub("类$", "", unnumbered(one)) for one in (category, stem(category))]
    return next((kind for one in spellings for kind, words in _CATEGORIES.items() if words.fullmatch(one)), None)


def unnumbered(title: str) -> str:
    return re.sub(r"^\(?[一二三四五六七八九十\d]+[、.) ]+", "", title)


@lru_cache(CACHED)
def kind_of(name: str, category: str) -> str | None:
    """The name is the more exact, unless the category gives a plant's material its role."""
    named, grouped = kind_by_name(name), kind_by_category(category)
    # A category may have been filled down from another kind of item.
    is_plain = listed(name) or stem(name).endswith(("肥", "膜"))
    if named in ("flared", "steam", "electricity") or (is_plain and named and grouped in ("packaging", "pesticide")):
        return named
    if grouped in (*ROLES, "packaging", "pesticide") or (named == "fertiliser" and grouped in FERTILISERS):
        return grouped
    if {named, grouped} == {"organic", "synthetic"} and not listed(name):
        return "fertiliser"
    return named or grouped


def is_aside(text: str) -> bool:
    """Whether what stands in a heading's brackets describes the item, and is no unit."""
    return bool(GRADE.search(text) or _FIGURES.search(text) or PURE.search(text) or text in ("实物", "实物量"))


@lru_cache(CACHED)
def fuel_within(name: str) -> str:
    """The fuel in 92号汽油 or 农机用柴油, but not in 生物柴油."""
    named = {found.lower() for found in _COMMON_FUEL.findall(name[:200])}
    is_plain = len(named) == 1 and not _OTHER_FUEL.search(name) and not listed(name)
    bare = named.pop() if is_plain else pattern(r"^.{0,4}[用炉]").sub("", stem(name)).strip()
    return found[0] if (found := listed(bare)) else name
