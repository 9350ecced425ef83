# The words of remarks, and of columns that sort rows into kinds.

# What a whole cell says became of its amount. The first that fits wins.
movements:
  return: |-
    (?:(?:简单)?生产|领[用料]|车间|材料|余料)?退[料库](?:入库)?单?|(?:余料|剩余)?退回(?:仓库|入库)|红字(?:领料|出库)单?
    |returned to (?:store|stock)|(?:material|production|wip) return|issue reversal
  sent_back: |-
    (?:采购|购货)退[货回](?:出库)?单?|退回?(?:供应商|厂家)|红字入库单?|return(?:ed)? to (?:supplier|vendor)
    |purchase return
  refund: '退[货回]单?|return(?:s|ed)?|(?:bill )?credit(?: note)?|refund'
  reversed: '(?:已被?|被)(?:红冲|冲[销红])|reversed'
  reversal: '红字?(?:发票|冲[销回]?|单据?)?|冲[销红回账减]|reversal'
  void: '已?(?:作废|取消|删除|撤销|拒绝|驳回)|交易关闭|rejected|void(?:ed)?|cancell?ed|deleted'
  made: '(?:产?成品|产品|完工|生产)入库单?|production receipt|wip completion'
  receipt: |-
    (?:采购|外购|材料)?入库单?|购[入进买]|采购|进货|入|purchased?|bought|receipt|received|delivery|in|进|收[入料货]?|借方?|[进入]仓
    |(?:goods|po) receipt|grn?|bill
  issue: |-
    实[际绩]|actual|(?:领[用料]|生产|材料)?出库单?
    |(?:(?:简单)?生产|车间|材料|直接)?(?:领[用料]|耗用|投料)单?|[使施耗]用|消[耗费]|贷方|出仓|出|applied|application
    |used?|issued?|consumed|out|发[出料放]?|贷|consumption|usage|(?:goods|wip) issue
  transfer: '(?:调拨|移库|转[库仓]|借)(?:[出入]库?)?单?|调[出入]|(?:stock )?transfer(?:red)?(?: in| out)?'
  sale: '(?:销售|外销|转[售卖])(?:出库|发货|退[货回])?单?|sales?(?: order issue)?|sold'
  loss: '(?:盘[亏盈点]|报[废损])(?:[出入]库)?单?|stock ?(?:take|count)|scrap(?:ped)?|write-?off'
  stock: |-
    (?:[上去本]?[年期][初末底]?)?(?:结[转存余]|库存|盘存|余额)|(?:in |for |to |opening |closing )?(?:stock|balance)
    |期[初末]|结转下年|(?:balance )?[bc]/f
  plan: '(?:计划|预算|定额|目标|(?:[上去]年)?同期)[数量值]?|plan(?:ned)?|budget|target|last year'
  reactive: '.{0,2}无功.*|最大需量|reactive.*'

# SAP's movement types, which are read only under a heading that says so.
movement_codes:
  receipt: '10[135]|501'
  sent_back: '10[26]|122|161'
  issue: '2[06]1'
  return: '2[06]2'
  transfer: '3[01][1-6]'
  loss: '55[12]|70[12]'
  sale: '60[12]|651'
  stock: '56[12]'

# Signs, anywhere in a text, that its row does not count as it stands. `waived` takes such words back.
remark:
  alarm: |-
    作废|红冲|冲销|取消|重复[登记录]|\b(?:void|cancell?ed|duplicate|credit note)\b|退[货回库还料]|已退|\breturn(?:s
    |ed)?\b|未使用|未施|[未没]用|剩[余下]|计划用?量|未到货|^[待备]用$|留[待作到]|[明来下次]年(?:再|春|使)?[用施]
    |用了(?:一半|一?部分)|\b(?:unused|left over|next (?:year|season)|not (?:yet )?(?:used|applied|delivered|received)
    |(?:only|half) used|used half)\b|(?:实际?[用施]|[退剩]|(?<![\d其])余|每次|各)了? ?[\d一二两三四五六七八九十半]
    |误[录记填]|[录记填]错|[勿不]计|转[卖售让]|调拨|借[给出]|赠送|报废|生活|家用|民用|住宅|宿舍|办公|食堂|\b(?:twice
    |in error|resold|household|domestic|office|canteen)\b
  grade: '(?:pp[- ]?)?[a-z]{0,5}-?\d[-a-z\d]*'
  code: '[a-z]{0,2}\d+'
  undoing: '销售(?:金额|单?价|数?量)|作废|退|红冲|sales|void|return'
  series: '[a-z]{2,}|[入出退领收发销]'
  cancelled: '作废|误录|驳回|不同意|红字|宿舍|住宅|食堂|轿车|\b(?:void|cancell?ed)\b'
  returned: '退|红[冲字]|冲[销红回]|更正|\b(?:return|revers|credit|correct)'
  outgoing: '外[送供售输销]|出厂|送出|转供|上网|销售|^输?出$|\b(?:export(?:s|ed)?|sold|sales?)\b|^out$'
  rate: '(?:按|为|系)?(?:每亩|每公顷|亩用量|/亩|per (?:mu|ha|hectare))\D*'
  unit: '(?:单位[:为是]? ?|按|unit:? |in )?(.{1,8}?)计?'
  waived: |-
    不含[^,;。 \d]*|(?:已?扣除|已扣)[^,;。 ]*
    |(?:包装[袋物瓶]?|空[瓶袋桶])均?已?(?:统一|全部)?(?:回收|[退交][回还]|处理|完好)[^,;。 \d]*
    |[无未没]有?[退剩].?|用(?:去年|上年)?库存|\b(?:excluding|net of
    |empty|no return)[^,;]*
  reference: |-
    (?:记|凭证|单号|发票号?|单据|批[号次]|\b(?:no|inv|invoice|ref|po|lot|batch)\b)[ .:#-]*[a-z]*[\d-]+号?|(?:(?:19
    |20)\d\d年(?=\d\d?月))?\d\d?月份?(?:\d\d?[日号])?|第[\d一二三四五六]+[次遍批期]|[\d一二三四五六七八九十]+[号#]|#\d+
    |\bline \d+
  measure: |-
    (?:\d+(?:\.\d+)?) ?(?:[mk]pa|bar)(?: ?\(?[ga]\)?)?|\d+(?:\.\d+)? ?(?:°c?|kj/kg|km|公里|mm|丝)
    |\d+ ?kg bags

# Whether a text speaks of an item's coming or of its use. One item under both may be counted twice.
ways:
  coming: '购|买|进[货仓库]|入[仓库]|[送到收]货|借方|供应商|purchas|bought|deliver|receiv|supplier|debit'
  using: '施|追肥|[基底]肥|领|[使耗]用|消耗|加油|出[仓库]|贷方|dressing|appl|\bused?\b|issue|credit'

# Words that are harmless, but not where a condition holds. It may name the table's roles, the kinds of the rows' items,
# `per_area` for their rates, and the study's crops.
out_of_place:
  - ['返气分|出料|产出|去火炬|放空|output|purge|to flare', feedstock|auxiliary|steam|electricity]
  - ['自产', steam|electricity]
  - ['半片|投产|幼龄', per_area -area]
  - ['[本当][月期].*量', date]
  - ['\d\d-\d\d?-\d\d?', content synthetic]
  - ['换表', closing -opening]
  - ['茶', known_crop -tea]
  - ['稻', known_crop -rice]
  - ['麦', known_crop -wheat]
  - ['玉米', known_crop -maize]
  - ['[柑橘]', known_crop -citrus]

crops: {tea: 茶|tea, rice: 稻|rice, wheat: 麦|wheat, maize: 玉米|maize|corn, citrus: 柑|橘|橙|citrus}

# Plain words, not expressions. A text that is made only of these, and of known items and plots, changes no amount.
# Those under `items` are harmless in a name, a heading or a specification, and not in a remark.
harmless:
  records: >-
    台账 明细 记录 sheet data y 是 交易成功 已缴 已缴费 fertilising fertilizing 一般工商业 工商业 大工业 农业 耕作 深翻 开沟
    普通 同意 通过 done completed 甲班 乙班 丙班 丁班 白班 夜班 中班
    正常 有效 蓝字 蓝 已审核 审核 已记账 已过账 已完成 完成 已付款 未付款 已付 已开票 已收货 已验收 合格 已结算 现金
    转账 赊购 实际 实绩 数量 用量 消耗量 实物 实物量 本月 本期 当月 无 同上 略 用 用于 的 及 和 与 第一 普通发票
    专用发票 增值税 电子发票 发票 抄表 换表 领用 领料 使用 施用 消耗 耗用 购 购买 购入 采购 外购 进货 生产 投入 投入品
    农资 农资店 供销社 送货 自提 自产 峰 平 谷 尖 尖峰 高峰 平段 低谷 深谷 段 时 正向有功 有功 电量 表 ok normal
    posted approved paid actual peak shoulder valley for of the and on in at to a as per with used use applied
    purchased bought invoice delivered input inputs quantity
  farming: >-
    肥 电 用电 水 进 入
    基施 割草 中耕 植保 灌水 泡田 清洗 浓缩 杀菌 灌装 封口 蒸煮 冷藏 分选 仓 成品 化工 药品 材料 工段
    基肥 上年基肥 底肥 追肥 种肥 催芽 催芽肥 萌芽 稳果 保果 壮果 膨果 采果 还阳 越冬 返青 拔节 分蘖 穗 孕穗 苗 促花 叶面
    施 施肥 追施 沟施 撒施 穴施 条施 冲施 深施 喷施 喷雾 喷药 打药 滴灌 灌溉 浇水 抽水 排灌 抗旱 水泵 泵房 机井 春 夏 秋
    冬 季 茶 春茶 夏茶 秋茶 前 后 雨后 晴 阴 雨 防治 防 治 病 虫 病虫害 蚜虫 红蜘蛛 小绿叶蝉 杂草 除草 清园 修剪 采摘
    采收 收割 机收 机耕 耕地 旋耕 翻耕 整地 播种 插秧 覆盖 田间 农机 机械 拖拉机 机 作业 加油 运输 幼龄 幼龄园 投产 园
    茶园 果园 基地 种植 部 生产部 车间 加工 初制 精制 杀青 揉捻 烘干 碾米 包装 茶厂 库 仓库 原料库 只施上半片 只施下半片
    base basal top dressing topdressing side spring summer autumn winter first second broadcast spray spraying
    irrigation pump pumping tractor tillage pruning harvest sowing planting weeding field farm processing drying packing
  plants: >-
    进料 出料 罐区 tank fg wip
    装置 聚合 造粒 挤压 照明 动力 能源 公用工程 锅炉 加热炉 管输 槽车 单程 气分来 返气分 大修 检修 停工 开工 表压 绝压
    饱和 过热 标况 输入 产出 高压 中压 低压 工业 新鲜 循环 除盐 脱盐 软化 冷却 压缩 净化 工厂 仪表 风 电网 市 网 排 去火炬
    火炬 长明灯 放空 燃烧 粒料 粉料 均聚 共聚 抗冲 无规 油 rto
    utilities utility output outputs saturated gauge absolute grid hp mp lp cooling boiler feed fresh instrument plant
    compressed purge flare flared pilot spec polymer grade homopolymer copolymer co
  items: >-
    借方 贷方 汇总 上半年 下半年 总表
    废 off 尾气 不凝气 副牌 副产 等外 次品 落地 过渡 料 品 全年 总 total
    进厂 国 五 六 vi via vib 总养分 养分 总氮 全氮 有机质 氮磷钾 比例 含量 以 计 单质 净含量 净重 装 颗粒 粉状 国标 有效
    电力 量 级 为 按 重量 外送 外供 优级品 一等品 electricity comonomer export bag bags
    肥 肥料 化肥 复合 复混 专用 配方 掺混 水溶 缓释 控释 有机 商品 生物 农家 腐熟 堆 绿 鸡粪 猪粪 牛粪 羊粪 菜籽饼 豆饼
    饼 沼液 沼渣 茶叶 柑橘 水稻 小麦 玉米 氮 磷 钾 纯 折纯 折纯量 折百 型 高钾 高氮 硫基 氯基 硫酸铵 硫铵 硝酸铵钙
    硝酸钙 硝酸钾 磷酸二氢钾 农药 除草剂 杀虫剂 杀菌剂 黑 白 地膜 农膜 棚膜 大棚膜 种子 稻种 麦种 杂交 种苗 电 用电 耗电
    水 汽 蒸汽 热力 气 氮气 氧气 空气 燃料 燃油 车用柴油 车用汽油 农用 主 复配 催化剂 添加剂 助剂 抗氧剂 给电子体 三乙基铝 含 含氮
    干基 水分 袋 箱 盒 罐 礼盒 铝箔 标签 fertiliser fertilizer compound organic commercial manure cattle compost
    rapeseed cake ammonium sulphate sulfate black plastic mulch film seed seeds power steam water nitrogen air gas fuel
    catalyst additive masterbatch teal n p2o5 k2o
