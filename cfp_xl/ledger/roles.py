"""What a column may hold, and the words by which ledgers say so."""

from __future__ import annotations

from functools import lru_cache

from cfp_xl.ledger.sheet import CACHED, halves, pattern

UNKNOWN, IGNORE = "unknown", "ignore"
_LAND = r"(?:地块|田块|果园|茶园|橘园|桔园|柑橘园|园区|园[地块]?|样地|地段|片区|种植区|区域|农户|农场|基地|种植户|小区|大?棚|社员|经营主体|plot|field|orchard|farm|block|(?:land )?parcel|site|grower|farmer|paddock|garden|grove|household)"
PLAIN = r"(?:[总全]|全?年度?|[本当][次期月]|实际?|平均|合计|total |annual |mean |average |actual |net )*"
USE = r"(?:用|施用?|使用|施肥|用肥|用药|施药|加油|加注|消耗|消费|耗用|耗|投入|投料|购入|购进|进货|采购|购买|领用|领料|发放?|[出入]库|实物|折纯|折百|制剂|数|重|质)"
_THING = r"(?:投入品|农资|物资|物料|材料|原[材辅]?料|肥料|化肥|农药|药剂|药品|商品|产品|货物|货品|存货|能源|燃料|项目|指标|物品|介质)"
DONE = r"(?:used|applied|consumed|purchased|bought|issued|received)"
# The first that fits wins. Each must fit a whole heading, less its unit.
_ROLES = {
    IGNORE: r".*(?:金额|单价|价格|总价|价税|税[额率]|费用|[电油水运药肥]费|成本|产值|收入|利润|单耗|吨耗|占比|同比|环比|库存|结存|结余|余额|电话|手机|身份证|签[字名]|厂家|供应商|供货|品牌|登记证|批号|间隔期|防治对象|稀释|地址|[经纬]度|海拔|坡[度向]|降[雨水]|气温|糖度|人[数口]|年龄|剂型|土壤有机质|兑水).*|用工.?|.*用工量?"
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
    "date": r".{0,4}(?:日期|时间)|年月日?|账期|期间|period|月[份度日]?|(?:\w+ )?date(?: \w+){0,2}|[^月]{2}日|\w+ed on|month|when",
    "day": r"日|day",
    "row_year": r"(?:统计|核算|调查)?年[份度]|年|year",
    "owner": rf"(?:[一-龥]{{2}})?{_LAND} ?(?:编?号|编码|名称?|代[码号]|姓名|id|no|name|code|number|ref|#)?|(?:施[用肥药]|使用|作业)?地点|[地田]号|位置|where used|(?:户主|园主|业主)(?:姓名)?|姓名|地区|owner|location",
    "serial": r"编号|户号|代码|id|code",
    "area": r"(?!.*(?:生草|绿肥|间作|套种|灌溉|受灾|焚烧|还田|叶|单位|cover|grass|irrigat|intercrop|burn|per ))(?:.{0,6}面积|(?:\w+ ){0,2}area(?: \w+)?)|亩数|hectares|(?:plot|field|orchard|farm) size",
    "burnt": r".*(?:焚烧|烧除|烧枝|枝条?燃烧).*|.*\bburn(?:t|ed|ing)\b.*",
    "straw_returned": r"(?:秸秆)?还田(?:比例|率)|秸秆还田|(?:share of )?(?:straw|residues?) (?:returned|return(?: rate)?)",
    "delivered": r"交售(?:比例|率)|(?:share )?delivered",
    "harvest": r".*(?:产量|产果量|收获量|采收量|采摘量).*|.{0,4}(?:亩产|单产|总产|株产)|.{0,3}(?:[鲜青]叶|茶青|鲜果)(?:重?量|[合总]计)?|产果|收成|fruit|(?:\w+ )*(?:yield|harvest(?:ed)?|production|output|fresh leaf)(?: \w+)*",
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
    "n": r".*含[氮n][量率]?|.*(?:氮|(?<![a-z])n ?)含量|[总全纯]?氮素?|施氮量|纯n|(?:\w+ )?n(?: ?含量| content)?|nitrogen(?: content)?",
    "p2o5": r".*含磷量?|.*(?:磷|p2o5 ?)含量|纯?磷|施磷量|五氧化二磷|p|(?:\w+ )?p2o5(?: ?含量| content)?",
    "k2o": r".*含钾量?|.*(?:钾|k2o ?)含量|纯?钾|施钾量|氧化钾|k|(?:\w+ )?k2o(?: ?含量| content)?",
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
    rf"|(?:item|product|material|input|fertili[sz]er|pesticide|fuel|energy|chemical|commodity|stream|utility)s?(?: name| description| {DONE})?|(?:trade )?name|description|active ingredient|(?:fuel|energy|fertili[sz]er) (?:type|source)",
    "rate": rf"(?:每?亩均?|每公顷|单位(?:面积)?){USE}+量|(?:application |use )?rate|dose|dosage",
    "amount": rf"(?:肥料|化肥|农药|有效成分)??{PLAIN}{USE}+总?[数重]?量|总量|净重|[袋件包瓶桶]数|消耗|{PLAIN}(?:quantity|qty|amount|weight|mass|volume|consumption|usage)(?: {DONE})?|{PLAIN}{DONE}|(?:no\.? of |number of )(?:bags|bottles|packs)",
    "subtotal": r".*小计|[上下]半年.*|.*季度.*|(?:q[1-4]|h[12])(?: (?:sub-?)?total)?|sub-?total|.*half.*|.*quarter.*|\d\d? ?月? ?[-~至] ?\d\d? ?月份?(?:[累合]计)?|(?:jan|apr|jul|oct)[a-z]* ?(?:-|to) ?(?:mar|jun|sep|dec)[a-z]*(?: total)?",
    "total": r"(?:全?年度?|本年)?(?:合计|累计|总计)|全年|(?:annual |year |yearly |grand |fy ?)?total|annual|full year|fy|ytd|sum|cumulative",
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


@lru_cache(CACHED)
def role_of(words: str) -> str | None:
    """Of 地块/区域 or 地块 Plot, the first word that is known."""
    spellings = (words, *words.split("/"), *halves(words)) if len(words) < 60 else ()
    return next((role for text in spellings for role, one in _PATTERNS.items() if one.fullmatch(text)), None)
