# The words of headings. Each value is a regular expression, in any case, and may go on over several lines.
# ${name} stands for one of the parts.

# Pieces of the other expressions.
parts:
  land: |-
    (?:地块|田块|果园|茶园|橘园|桔园|柑橘园|园区|园[地块]?|样地|地段|片区|种植区|区域|农户|农场|基地|种植户|小区|大?棚
    |社员|[茶果菜]农|经营主体|plot|field|orchard|farm|block|(?:land )?parcel|site|grower|farmer|paddock|garden|grove|household)
  plain: '(?:[总全]|全?年度?|[本当][次期月]|(?:工业)?生产|实际?|平均|合计|total |annual |mean |average |actual |net )*'
  use: |-
    (?:用|施用?|使用|施肥|用肥|用药|施药|加油|加注|消费|耗用|耗|投入|投料|购入|购进|进货|采购|购买|领用|领料|发[放出料]?
    |实发|消耗?|抄见|计费|[出入]库|实物|折纯|折百|制剂|数|重|质)
  thing: |-
    (?:投入品|农资|物资|物料|材料|原[材辅]?料|肥料|化肥|农药|药剂|药品|商品|产品|货物|货品|存货|能源|燃料|项目|指标|物品
    |介质|油品|货物或应税劳务、?(?:服务)?)
  done: '(?:used|applied|consumed|purchased|bought|issued|received|withdrawn)'
  packs: |-
    袋|包|瓶|桶|箱|件|卷|捆|盒|罐|支|壶|车|bags?|sacks?|bottles?|drums?|box(?:es)?|rolls?|cans?|packs?|loads?|个|只|条
    |张|cases?|cartons?|pieces?|pcs?|ea
  digits: '(?:\d{1,3}(?:[ ''’]\d{3})+(?!\d)(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)'
  size: '(?<![\d.~-])(?<!\d,(?=\d\d\d))(\d+(?:\.\d+)?) ?(kg|g|ml|l|t|千克|公斤|克|斤|毫升|升|吨)'
  number: '(\d+(?:[.,]\d+)?)'
  share: '(\d\d?(?:\.\d+)?)%?'

# What a column holds. The first that fits a whole heading, less its unit, wins.
roles:
  supplier: '供应商(?:名称)?|supplier|vendor|contact ?name'
  movement: |-
    (?:业务|单据|出入库|[出入]库|收发|移动|事务|交易|领[用料]|发票|示数|记录|操作)(?:类[型别]|标[志识]|方[向式])|方向
    |[收出][/]?[发入]|库存方向|进/?出|出/?入库|借/?贷|红蓝字?(?:标[志识])?|时段|计量项|(?:movement|mvt|transaction|trans|txn|document|doc
    |entry) ?type|in/out|movement|mvt|transaction
  stock: |-
    (?:[期年月][初末底]|[上本][月期年]末?|账面|当前|即时)?(?:库存|结存|结余|盘存)(?:数量|量|数)?|(?:[期年月][初末]
    |余额)数量|期初余额数量|期末余额数量|(?:opening|closing) (?:stock|balance|qty|quantity)
  received: |-
    (?:[本当][期月年]|总)?(?:收入|实收|收货|(?:采购)?入库|购[入进]|[采收]购|[进到][货厂]|借方)(?:数量|量|数)?|(?:qty |quantity )?(?:receipts?
    |received|purchase[sd]|bought)(?: qty| quantity)?|qty in|total receipts
  returned: '(?:退[库料回货还]|[交归][回还])(?:数量|量|数)?|(?:qty |quantity )?return(?:s|ed)(?: qty| quantity)?'
  piece: '单[个件只条]?(?:自)?重量?|每[个只条]重量?|克重|个重|(?:piece|empty) (?:weight|mass)|weight (?:each|per piece)'
  department: |-
    (?:领[用料]|使用|用[电能]|所属|核算|[发收]货|生产|发起人|申请|发料)?(?:部门|车间|装置|班组|仓库|工厂|分厂|组织|公司)(?:名称)?|(?:领[用料]|使用
    |[收发]货)单位|购[买货]?方(?:名称)?|(?:安装|用电)(?:位置|地点)|库存(?:组织|地点)|[客用]户(?:名称|编号)?|户名|往来单位|subinventory|成本中心|(?:电能?|水)表(?:名称|编?号)?|表计(?:名称|编号)?|(?:机井|水泵)编?号|计量点|department|dept
    |cost cent(?:er|re)|warehouse|storage location|plant|customer|meter(?: name| id| no)?
  ignore: |-
    .*(?:金额|单价|价格|总价|价税|税[额率]|费用|[电油水]价(?!倍率)|[电油水运药肥]费(?![年月])|成本(?!项目)|产值|(?:销售|营业|总)收入|利润|单耗|吨耗|占比|同比
    |环比|电话|手机|身份证|签[字名]|厂家|供应商|供货|供方|销[售货]?方|购买?方|税号|品牌|登记证|批号|间隔期|防治对象|稀释
    |地址|[经纬]度|有效期|保质期|生产日期|产地|折标|标准?煤|功率因数|无功|海拔|坡[度向]|降[雨水]|气温|糖度|人[数口]|年龄
    |土壤有机质|兑水|热值|销量|时长|积分).*|增减.?|用工.?|.*用工量?|其中.*|月平?均.*|平均值?|.*(?:计划|预算|定额|同期).*
    |(?:monthly )?(?:average|avg|mean)|序号?|行号|#|no|s/n|.*(?:经办|经手|操作|记录|负责|审核|填报|联系|施药|施肥|采购
    |领用|保管|调查|制单|领料|录入|过磅|司磅|开票|抄表|使用|验收|收货|业务|记账|制表|创建|加油|驾驶|发起|提交|申请|审批
    |持卡|开单|[交接]班|作业)[人员](?:姓名|名称|签[字名]|编?号)?|[飞机]手|班次|架次|换算率|发票票种|[实应][付收]款?|天气|剂型|司机
    |车[牌号]号?|[卡户]号|币[种别]|汇率|页[码次]|加?油站(?:名称)?|购买(?:渠道|地点)|(?:供电|生产|销售|经销)(?:单位|商
    |企业)|(?:存货|物料|材料|商品|产品|货物|物品|科目|税收分类|发票)(?:编[码号]|长?代码)|条形?码|批次|[货库]位
    |辅(?:计量)?(?:单位|数量)?|amount in \w+|unit ?amount|requirements? (?:quantity|qty)|(?:申请|请领|应[发收]|订[单购货]).{0,2}量|(?:销售|调拨|盘[亏盈]
    |报[废损])(?:[出入]库)?(?:数?量)?|村[组名]?|行政村|所在村|.*\b(?:price|cost|value|vat|tax|revenue|income|budget|target
    |supplier|vendor|brand|phone|operator|signature|altitude|elevation|slope|ph|rainfall|brix|labou?r|workers|latitude
    |longitude|per (?:t|ton|tonne)|specific consumption)\b.*|source row|row|of which.*|village|(?:item|material
    |product) (?:code|no|number)|batch|lot(?: no)?|currency|driver|vehicle|(?:entered|recorded|applied) by
    |user(?: name)?|weather|.*(?:[库结]存|结余|余额)(?!单位).*|.*\b(?:stock|balance)\b.*
  machine: '机[具型]|(?:使用|用能)?(?:机械|设备|农机)(?:名称)?|machine|equipment'
  season: '茬[口次]|季[别节次]|稻[季别]|生长季|(?:crop(?:ping)? )?season'
  times: '(?:全?年)?(?:用药|施[药肥用]|使用|喷[药施]|防治|作业)?[次遍]数|(?:no\.? of |number of )?(?:passes|times|applications)'
  distance: '(?:运输|单程)?(?:运距|距离|里程)|distance'
  gross: '毛重|gross(?: weight)?'
  tare: '皮重|tare(?: weight)?'
  sku: 'sku(?:编?[码号]| id| code)?|(?:适用|对应|所属)(?:产品|牌号)'
  voucher: |-
    (?:凭证|发票|单据|票据|收据)(?:编?号|号码|字号)?|(?:审批|数电发?票|记录|任务|订单)(?:编号|号码)|.{0,2}单号|(?:voucher|invoice|receipt|ref|reference|doc
    |document)(?: no| ?number| id| ?#)?|num|order|material doc(?:ument)?|(?:物料|会计)凭证|凭证字|流水号|订单号?
  note: |-
    备注(?:说明|信息)?|.{0,2}说明|附[注记]|注|notes?|remarks?|comments?|memo|observations?|摘要|事由|(?:item )?text
    |narration|particulars
  opening: |-
    (?:上[月期次]|期初|月初|[起开]始)(?:表底|读数|示数|抄见|表码|抄表数?|止[码度数]|底[度数])|起[码度数]|(?:opening|previous
    |start) reading
  closing: |-
    (?:本[月期次]|期末|月末|[终截]止|结束)(?:表底|读数|示数|抄见|表码|抄表数?|止[码度数]|底[度数])|止[码度数]|(?:电表
    |抄表)?(?:读数|示数|表底|表码)|(?:closing |current |end |meter )?reading
  multiplier: '(?:综合|互感器|电表|电价)?倍率|(?:[cp]t ?|互感器)?变比|multiplier|[cp]t ratio|meter constant'
  harvest_date: '(?:收获|采收|采摘)(?:日期|时间)|harvest(?:ed on| date)'
  planted: |-
    (?:定植|种植|栽植|栽种|建园)年[份度月]?|(?:定植|栽植|建园)(?:时间|日期)|(?:year )?(?:planted|established)(?: in)?
    |plant(?:ing|ed)? year|year of (?:planting|establishment)
  practice_changed: |-
    .*(?:改变|变更|转变|变化|调整)的?(?:年[份度]?|时间)|(?:practice )?change(?:d(?: in)?| year)
    |year (?:of (?:\w+ )?change|(?:\w+ )?changed)
  date: |-
    .{0,4}(?:日期|时间|月份|年月)|年月日?|账期|期间|结算期|季度|period|quarter|月[份度日]?|(?:\w+ ?(?<=[e ]))?date(?: \w+){0,2}|[^月]{2}日|\w+ed on|month|when
  day: '日|day'
  row_year: '(?:统计|核算|调查)?年[份度]|年|year'
  owner: |-
    (?:[一-龥]{2})?${land} ?(?:编?号|编码|名称?|代[码号]|姓名|id|no|name|code|number|ref|#)?|(?:施[用肥药]|使用
    |作业)?地点|[地田]号|位置|where used|(?:户主|园主|业主)(?:姓名)?|姓名|地区|owner|location
  serial: '编[号码]|户号|代码|id|code'
  area: |-
    (?!.*(?:生草|绿肥|间作|套种|灌溉|受灾|焚烧|还田|叶|单位|cover|grass|irrigat|intercrop|burn|per ))(?:.{0,6}面积
    |(?:\w+ ){0,2}area(?: \w+)?|.{0,2}亩数)|hectares|(?:plot|field|orchard|farm) size
  burnt: '.*(?:焚烧|烧除|烧枝|枝条?燃烧).*|.*\bburn(?:t|ed|ing)\b.*'
  straw_returned: '(?:秸秆)?还田(?:比例|率)|秸秆还田|(?:share of )?(?:straw|residues?) (?:returned|return(?: rate)?)'
  delivered: '交售(?:比例|率)|(?:share )?delivered'
  harvest: |-
    .*(?:产量|(?:生产|完工)数量|产果量|收获量|采收量|采摘量).*|.{0,4}(?:亩产|单产|总产|株产)|.{0,3}(?:[鲜青]叶|茶青|鲜果)(?:重?量
    |[合总]计)?|产果|收成|fruit|(?:\w+ )*(?:yield|harvest(?:ed)?|production|output|fresh leaf)(?: \w+)*
  density: '(?:种植|栽植|定植)?密度|株行距|行株距|亩株数|(?:tree |plant |planting |stand )?(?:density|spacing)'
  trees: |-
    .*(?:株数|棵数).*|(?:果树|树木)数量|(?:(?:number|no\.?) of |total )?trees(?: ?(?:at )?(?:start|end|opening|closing
    |[01]|\d{4}))?|tree (?:count|number)
  girth: '.*(?:干周|周长|胸围|地围).*|.*\b(?:girth|circumference)\b.*'
  diameter: '.*(?:地径|干径|直径|基径|胸径|[干茎]粗).*|.*\b(?:diam(?:eter.*)?|dia|dbh)\b.*'
  tillage: '.*(?:耕作|[耕整]地方式|翻耕|土壤管理).*|.*\btillage.*'
  input: |-
    .*(?:有机[物质]+料?投入|有机物料还[田园]|有机投入|投入水平|碳投入).*
    |(?:(?:organic |carbon )?(?:matter )?inputs?(?: level)? ?(?:before|now|after|[01]))|(?:organic
    |carbon) (?:matter )?inputs?(?: level)?|input level
  cover: '.*(?:生草|绿肥).*(?:比例|率|盖度)|(?:grass|ground cover|cover crop)(?: cover| share)?'
  years: '.*(?:间隔|相隔)年[数限]|years(?: between.*)?'
  age: '(?:平均)?树龄|园龄|(?:tree |orchard )?age'
  propagation: '繁殖方[式法]|苗木类型|propagation(?: method)?'
  stage: '(?:生长|生育)(?:阶段|期)|树龄阶段|(?:growth )?stage'
  status: '.{0,2}状态|审[批核](?:结果|标志)|是否正数发票|(?:\w+ )?status'
  town: '(?:所[在属])?(?:乡镇|镇|乡)(?:街道|名称)?|town(?:ship)?'
  variety: '(?:柑橘|主栽)?品种|(?:产品)?牌号|variety|cultivar'
  crop: '(?:种植)?作物(?:名称|种类)?|crop(?: name| type)?'
  system: '(?:种植|稻作|水稻)(?:类型|制度)|(?:cropping )?system'
  n: |-
    .*含[氮n][量率]?|.*(?:氮|(?<![a-z])n ?)含量|[总全纯]?氮素?|施氮量|纯n|(?:\w+ )?n(?: ?含量| content)?
    |nitrogen(?: content)?
  p2o5: '.*含磷量?|.*(?:磷|p2o5 ?)含量|纯?磷|施磷量|五氧化二磷|p|(?:\w+ )?p2o5(?: ?含量| content)?'
  k2o: '.*含钾量?|.*(?:钾|k2o ?)含量|纯?钾|施钾量|氧化钾|k|(?:\w+ )?k2o(?: ?含量| content)?'
  moisture: '.*(?:含水[率量]|水分)(?:含量)?|(?:\w+ )?moisture(?: content)?'
  pack: |-
    包装规格|包装|净含量|[每单]?[袋件包瓶桶](?:重量?|净重|规格|容量)|每[袋包瓶桶]|(?:pack|bag|package|unit) (?:size|weight)|packing
  content: |-
    .*(?:规格|含量|配比|配合式).*|.*养分(?:比例?)?|.*配方|成分|比例|ratio|composition|浓度|型号|氮磷钾(?:比例)?
    |n[-:/]?p(?:2o5)?[-:/]?k(?:2o)?(?: ratio)?|(?:.* )?(?:grade|content|analysis|spec|specification|concentration
    |formula|formulation|strength|npk|nutrients?)|active
  pressure: '(?:蒸汽)?(?:压力|表压|绝压)(?:等级)?|(?:gauge |absolute )?pressure'
  temperature: '(?:蒸汽)?温度|temp(?:erature)?'
  enthalpy: '焓值?|enthalpy'
  unit: '(?:(?:基本|主)?计量|数量|库存|基本|主|用量|面积|产量|录入)?单位|(?:\w+ )?units?|(?:\w+ )?uom|u/m|主计量|(?:base )?unit of measure|unit of \w+'
  category: |-
    .{0,3}(?:类别|分类|大类|分组)|类型|种类|品类|(?:投入品|农资|物料|物资)类型
    |(?:input |item |material |product )?(?:category|type|kind|class|group)|role|section
  method: '(?:施肥|施用|施药|防治|使用|运输)(?:方式|方法)|(?:application |transport )?(?:method|mode)'
  use: |-
    用途|作业(?:内容|项目|类型)?|农事(?:操作|活动|内容|项目)|(?:领用|材料)用途|(?:施[肥药]|灌溉)(?:时期|轮次)|工序|环节|use|used for|purpose|operation
    |activity
  item: |-
    ${thing}(?:名称?|品名|品种|种类|类型|描述)?|.{0,2}(?:商品|通用)名称?|[品货]名|名称|品目|成本项目|有效成分(?:名称)?|(?:item
    |product|material|input|fertili[sz]er|pesticide|fuel|energy|chemical|commodity|stream|utility)s?(?: name
    | description| ${done})?|(?:trade )?name|description|active ingredient|(?:fuel|energy|fertili[sz]er) (?:type|source)
  rate: '(?:每?亩均?|每公顷|单位(?:面积)?)${use}+量|亩[施用]|(?:application |use )?rate|dose|dosage'
  amount: |-
    (?:肥料|化肥|农药|有效成分|基本单位|以录入单位表示的)??${plain}${use}+总?[数重]?量|总量
    |${plain}(?:发出|出库|[耗领]用|领出数?量?|消耗|发货数?量)|(?:实[发收])?主数量|结算量|贷方数量|(?:生产)?领用出库|qty out|(?:total )?issues
    |[用耗]气量|运输?量|[每单]?[株次][施用]用?量?|transaction (?:quantity|qty)
    |(?:qty|quantity) in (?:unit|un\.?) of entry
    |净重|[袋件包瓶桶]数|${plain}(?:quantity|qty|amount|weight|mass|volume|consumption|usage)(?: ${done})?
    |${plain}${done}|(?:no\.? of |number of )(?:bags|bottles|packs)
  subtotal: |-
    .*小计|[上下]半年.*|.*季度.*|(?:q[1-4]|h[12])(?: (?:sub-?)?total)?|sub-?total|.*half.*|.*quarter.*
    |\d\d? ?月? ?[-~至] ?\d\d? ?月份?(?:[累合]计)?|(?:jan|apr|jul|oct)[a-z]* ?(?:-|to) ?(?:mar|jun|sep
    |dec)[a-z]*(?: total)?
  total: |-
    (?:全?年度?|本年)?(?:合计|累计|总计)|全年|(?:annual |year |yearly |grand |fy ?)?total|annual|full year|fy|ytd|sum
    |cumulative

# These say what they are only where all stand together. Alone, 期初 may be a reading, and Out a product.
stock_summary:
  stock: '[期年月][初末]|opening|closing'
  received: '入|进|收|in'
  amount: '出|发|out'

# Words within a heading.
heading:
  brackets: '[(\[【]([^()\[\]【】]*)[)\]】]'
  before_a_unit: '^|[ /,:]|(?<=[量数积产])|(?<=[一-鿿])(?=[a-z%])'
  like_a_unit: '\(?(?:万?元|[-/¥$年]|单位)\)?'
  movement_code: '移动|movement|mvt'
  # Over words, such a heading names something else than the figure that is ignored.
  of_a_figure: '[价税费]|金额|成本|[库结]存|结余|余额|计划|预算|定额|\b(?:price|cost|value|tax|budget|target|stock)\b'
  store: '仓库|库存地点|warehouse|location|subinventory'
  dispatched: '出库|发[出货]|出厂|issue|dispatch|ship'
  of_a_movement: '[入出退]库|[借贷]方|采购|购[买入]|领[用料]|[施使]用|供应商|销售|作废|退[货料]|红冲|supplier|debit|credit|sales|void|return'
  day_of_use: '[施使领耗]用|施[肥药]|作业|appl|\buse'
  spray_rate: '(?:亩|公顷).*兑水|兑水.*(?:亩|公顷)'
  issued: '(?:[领耗使施]用|消耗|出库|发[出放]|领料).{0,2}量|\b(?:used|issued|applied)\b'
  # Part of a total that has another factor.
  other_supply: '光伏|绿电|自发|solar'
  dilution: '稀释|倍[数液]|兑水|dilut'
  carriage: '运输|transport'
  a_ratio: '比|倍率|ratio|\b[cp]t\b'
  of_months: '月|month'
  money: '万?元|¥|\$|€|rmb|cny|usd|eur|yuan'
  cost: '(?:费用?|金额|成本|支出)$|\b(?:costs?|spend|bill)\b'
  monthly_mean: '月平?均(.+)'
  price: '价|price|[库结]存|计划|预算|budget'
  not_used: |-
    其中|[库结]存|结余|计划|预算|定额|同[期比]|[单吨]耗|平均|月均|of which|\bstock|balance|budget|target|per t|average
  per_words: '每公顷|每亩|(?<=量)/亩$|\bper (?:mu|ha|hectare|hm2|acre)\b'
  each_other: '[每单][株棵次吨天日月]|株[产施均用]|[日月户]均|单产|单位面积|\bper [a-z]'
  beside_a_unit: |-
    ^ ?(?:单位|unit|in )[: ]*|[干鲜湿][重基]|实物量?|折[纯百]量?|\b(?:dry|fresh|wet|d[mw]|fw)(?: weight| matter
    | mass)?\b
  led_by_a_unit: '(\w+) (?:of )?(${done}|harvested|burnt)'
  in_a_pack: '(.+?) ?(?:/|每|per ) ?(?:${packs})'
  count_of_packs: '(${packs})数|.* of (${packs})'
  about_an_item: '(?:种类|类型|名称|品种|方式|方法|次数|时间|日期|来源|\b(?:type|kind|name|method|source|date))$'
  this_month: '[本当][月期年](?:完成|实际)?|今年|实[际绩]|actual|month'
  item_words: |-
    ^(?:平均|每?亩均?[施用]?|[每单]株|[总全]|合计|全?年|[本当][期月]|抄见|结算|计费|有功)+|${plain}${use}*总?量$|(?:购[入买进]|采购|施用|使用)$|消耗$
    |[合小总]计$|\b(?:use|used|applied|bought|purchased|amount|total|rate|quantity|consumption)\b
  opening: |-
    期初|年初|上年|去年|改变前|之前|以[前往]|过去|基[准期]|原|(?<![目当])前$|former|baseline|\bold\b|\bpast\b|before
    |start|opening|previous|[a-z]0(?!\d)|initial|last year|prior
  closing: |-
    期末|年末|年底|本年|今年|当年|改变后|现|目前|当前|后$|now|after|end|closing|current|[a-z]1(?!\d)|final|this year
  of_something: '面积|area'
  unit_price: '单价|price|cost|rate'
  price_each: '单价|价格|[电油水气]价|(?<!total )price|unit cost'
  priced_by: '(?:(?:元|[¥$€]|rmb|cny|usd|eur|yuan) ?/ ?|每|per )(?!unit)([^ /()]+?)(?:单价|价格|[ ()]|$)'
  money_paid: '金额|总价|价税|[电油水气]费|总成本|amount|value|total|cost'
  quantity_on: '(?:数?量|qty|quantity|\().*'
  opening_stock: '初|上[月期年]|opening'
  other_movement: '^(?!.*(?:金额|价)).*(?:销售|调拨|盘[亏盈]|报[废损])'
  used: '用|耗|施|投[入料]|出库|领料|发[放出]|实发|消费|use|applied|consum|issued'
  of_pesticides: '(?:农药|药剂)(?:商品|通用)?(?:名称?|品名)?|pesticide(?: name)?'
  by_the_area: '单位.*量|application rate'
  whole: '总|合计|小计|全年|total|annual'
  bought: '购[入买进]|采购|入库|bought|purchased'
  all_power: '[用耗]?电力?|electricity|power'
  residue: '秸秆|稻草|枝条|straw|residue|stover'
  derived: '[干毛]茶|成品|大米|商品果|优质|预[计估]|目标|made tea|dry tea|milled|marketable|expected|forecast'
  part_of_the_area: '挂果|结果|投产|采摘|收获|bearing|harvested'
  of_facts: 'm|米|°c?|[个人户天年岁]|工日|小时|h|hours|days|years'
  harvest_part: |-
    [春夏秋冬早中晚头]|[一二三四五\d][茬批次轮季级等月]|等外|spring|summer|autumn|fall|winter|early|late|first|second
    |third|grade|class
  base_unit: '基本|\bbase\b'
  net: '实[用耗]|实际[使施耗]?用|净|\bnet\b'
  last_year: '上年|去年|last year|previous'
  fresh: '[鲜湿]|fresh|wet'
  season: |-
    [早中晚]稻|[一二]季稻|(?:头|再生|第[一二三])[季茬]|[冬春]?小麦|[春夏]?玉米|油菜|(?:early|late) rice|(?:first
    |second) crop

# Words that make a column a rate on an area.
each:
  亩: '每 ?亩|亩[均用施产株耗]|(?:^|/)亩[^数/(]|量/亩|(?:\bper[ _]|/)mu\b'
  hm²: '每公顷|公顷[均用产]|(?:(?<![a-z])per[ _]|/)(?:ha|hectare|hm2)\b'
  acre: '(?:\bper[ _]|/)ac(?:re)?\b'

# Where several columns name the plot, a code beats a name, and a plot beats its farmer and its farm.
worse_owner:
  no_code: '^(?!.*(?:号|[代编]码|\b(?:id|no|code)\b|_id))'
  farmer: '[户主]|姓名|grower|farmer|owner|地区|location'
  farm: '基地|农场|farm'
