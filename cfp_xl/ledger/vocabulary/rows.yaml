# The words of titles, and of rows that are not data.

# A whole cell that says what its row is. `aside` is a row of figures such as a mean or an example.
row_kinds:
  aside: |-
    (?:加权|.{0,3}[县镇乡村亩户])?平?均值?|最[大小高低]值?|(?:填写)?[示样范举]?例(?:[ :].*|如.*|\d*)|average|mean|median
    |m(?:ax|in)(?:imum)?|example(?: ?\d*| row| only| ?[:(-].*)|e\.g\..*
  total: |-
    .{0,20}(?:小计|合计|总计|累计|共计)[ :]*(?:\(.*\))?|(?:小计|合计|总计)[ :(-].*|.{0,20}(?:汇总|[小合总]计[用数]?量)
    |总和|.{0,20}[县镇乡村组月季年页]计|全[县市区镇乡村社年]|[过转][次下]页|[承接][前上]页|(?:carried|brought) forward
    |(?:.{0,30} )?(?:sub-? ?)?totals?[ :]*(?:\(.*\))?|(?:sub-? ?)?total[ :].*|sum
  part: '[-( ]*(?:其中|内含|含:|of which|o/w |incl\.|including|thereof).*|.*\(其中\)'
  note: |-
    (?:备?注\d*|附注|说明|数据来源|来源|(?:制[表单]|填[表报]|审核)人?|(?:负责|开单|经[手办]|收货)人|单位
    |notes?|sources?|prepared by
    |checked by) ?[:(].*|\*.*|第.{1,4}页.*|page \d.*|续表.*|以下空白

# Words within a row.
row:
  bare_total: '[小合总]计|(?:sub-? ?)?total'
  bare_part: '(?:其中|of which)[ :]*'
  for_each_tonne: '单耗|吨耗|^吨产品| per (?:t|ton|tonne)\b.*|^specific[ ]|[ ]intensity'
  named_whole: '总|全厂|主[变表]|进线|关口|\b(?:total|overall|main meter|incomer)\b'
  of_which: '^[-( ]*(?:其中|of which)[ :]*'
  powder: '粉|powder'
  pellets: '粒|pellet'
  stage: |-
    [入出]库|出厂|发[货运]|包装量|精制|进料|购[入进]|采购|合格|优[级等]|一[级等]品|正品|dispatch|shipp|received|on-?spec
    |prime
  a_place: '.{1,8}(?:[镇乡村县]|街道| town(?:ship)?| village| county)'
  ditto: '[〃々"”“〞↑]+|\''\''|′′|同[上前日]?。?|ditto|do\.|-do-|ibid\.?|same(?: as above)?|as above'
  zero: |-
    无|没有|否|不还田|零|〇|停|停[工产车机用](?:[检大]修)?|(?:未|不|没有?)(?:[用施]|[使施]用|施肥)|未开[工车机]?
    |无(?:用量|消耗|产量|收)|(?:幼[龄树])?尚?未(?:投产|[挂结]果|开?采摘?)|绝[收产]|none|nil|zero|shut ?down|stopped
    |not (?:used|applied)|no (?:harvest|use)|(?:not (?:yet )?|non-?)bearing
  every_plot: '全部(?:地块|果园)?|所有(?:地块|果园)|各地块|全[园场]|all(?: plots| orchards| fields)?'
  running: '累计|cumulative|year.to.date|\bytd\b'
  all: '全[部量](?:还田|交售)?|all'

# Words within a title or a footnote.
title:
  # What follows one of the labels under `stated`.
  after_a_label: ' ?: ?([^ ,;]+(?: (?![^ ]*:)[^ ,;]+)*)'
  when_made: '(?:填|制表|打印|导出|报送|编号|单号|print|export|generated|created|©|copyright).*'
  sheet_unit: '(?:(?:单位|units?) ?: ?|(?<=[表报账量计])\()([^ ,;、)]+(?: ?[,;、] ?[^ ,;、)]+)*)'
  rates: '每(?:亩|公顷)的?(?:[用施投计填量肥]|[;。]|$)|亩均?(?:施?用|施肥)量|\bper (?:mu|ha|hectare|acre)\b'
  alarm: |-
    单位 ?: ?[万千百](?: |$)|[×x] ?10|in thousands|已折(?:算?[为成])?标|[(:] ?[万吨折]*标准?煤|\btce\b
    |倍率|互感器|变比|multiplier|(?:比例|系数) ?: ?\d
    |计划|预算|定额|估算|[预暂]估|销售|退[货料库]|调拨|盘点|作废|\b(?:plan(?:ned)?|budget|forecast|sales|returns|draft)\b
    |其[他它][出入]库|订[货购]?单(?:列?表|明细|清单|汇总|统计|执行|$)|请购|申请单|[报询]价|红字|委外|借[出入]|报废|盘[亏盈]|(?<![及与和、])(?:[单吨]耗|[日月]均)
    |\b(?:orders|quotation|requisitions?)\b
  # Over a table that has no column of stocks or of receipts, its one quantity may be the stock.
  stock: '(?:[库结现]存|余额)(?:量|数量)?(?:表|查询|清单|列表|汇总|统计|报表|$)|\b(?:stock|inventory) (?:list|report|on hand)'
  one_month: '(?<![-~至到\d])(\d\d?)月份?(?![-~至到\d])'
  made: '(?:成品|完工)入库|finished goods (?:receipts?|received)'
  signature: '.{0,4}(?:制表|填[表报]|审核|负责|打印|导出|单位|日期)|prepared|checked|print'
  footnote: '(?:备?注\d*|附注|说明|notes?) ?[:(].*|\*.*|.*(?:以[下上]|均为|其中|包[括含]|两年|\binclud).*'

# The labels by which a title gives what no column does, as in 品名：尿素.
stated:
  item: '品名|(?:存货|物料|材料|商品|货物|物资)(?:名称)?|明细科目|item|material'
  unit: '(?:计量)?单位|unit'
  content: '规格(?:型号)?|含量'
  owner: '(?:地块|田块|果园|plot|field|orchard)(?:名称|编号)?'

# What a meter measures, by the words around its readings.
meters:
  水: '水表|用水|water'
  天然气: '[燃天]然?气|气表|natural gas'
  蒸汽: '蒸汽|steam'
  电: '电|倍率|变比|kwh|electric|power|multiplier'

# What ledgers say for a study's choices.
choices:
  full: '全耕|(?:传统|常规|全园)?(?:翻耕|深[耕翻])|清耕|[常传][规统]耕作|conventional(?: tillage)?|full tillage'
  reduced: '少耕(?:\(.*\))?|浅[耕翻]|(?:reduced|min(?:imum)?)[- ]till(?:age)?'
  none: '不耕|no[- ]?till(?:age)?|zero tillage'
  low: '低投入|较低'
  medium: '中等|中投入'
  high: '高[ ,(]*(?:无|不施)粪肥\)?|high[ ,(]*(?:without|no) manure\)?'
  high_manure: '高[ ,(]*[有含施]粪肥\)?|high[ ,(]*with manure\)?'
  juvenile: '幼[龄树年]期?'
  early_bearing: '初[果产]期?|初结果期'
  full_bearing: '盛[果产]期?'
  senescent: '衰老|衰退期'
  early_rice: '(?:双季)?早[稻季造]|头季|early(?: rice)?'
  late_rice: '(?:双季|连作)?晚[稻季造]|二晚|late(?: rice)?'
  single_rice: '(?:中|[单一]季[中晚]?)稻'
