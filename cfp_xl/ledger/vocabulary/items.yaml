# The words of items. They only propose: a name with a word that is not known raises a question.

# The factor files that list items, and the kind of each.
library:
  agrifood_b9_fertilisers: 'synthetic'
  agrifood_b10_pesticides: 'pesticide'
  agrifood_b8_packaging: 'packaging'
  agrifood_b6_fuels: 'fuel'
  citrus_b3_fuels: 'fuel'
  extra_fuels: 'fuel'
  polypropylene_b1_electricity_2023: 'electricity'
  polypropylene_carbon: 'chemical'

# The kind of an item that the library does not list. The first that fits a whole name wins.
names:
  ignore: |-
    .*(?:人工|工资|劳务|运费|租金|维修|保险)费?|labou?r|wages|rent|repairs?|freight|insurance
    |.*(?:[运开停][行工车转]时[间数]|[运开停][行工车转]天数|负荷率?|[收格工]率|综合能耗|库存量?|结存量?|销售?量|读数
    |示数|表底|金额|单价|费用|成本|[电水汽油气]费|[同环]比|标准?煤)|(?:operating|running|on-?stream) (?:hours|days|time)
    |.*\b(?:stock|inventory|load factor|sales|reading|cost|price)
  steam: '(?!.*(?:凝|condensate))(?:.*(?:蒸[汽气]|热力|供热).*|.*\bsteam\b.*|heat)'
  electricity: |-
    (?:.*[用耗购供网市总尖峰平谷段]|动力|灌溉|加工|[浇抽]水)?电[力量能耗]?|正向有功.*|.*电力|.*(?:electricity|\bpower)\b.*
    |irrigation
  fuel: |-
    .*(?:[柴汽煤]油|燃料[油气]|天然气|液化气|煤)|.*\b(?:diesel|petrol|gasoline|natural gas|fuel gas|coal|lpg)\b.*
    |.*长明灯.*|.*\bpilot\b.*
  synthetic: '化肥|化学肥料|无机肥|[氮磷钾]肥|磷酸二氢钾|硝酸钾|(?:synthetic|chemical|mineral) fertili[sz]ers?'
  fertiliser: '.*肥料?|.*\bfertili[sz]ers?'
  pesticide: '农药|.*(?:除草|杀虫|杀菌|杀螨)剂|.*\b(?:pesti|herbi|insecti|fungi)cides?'
  material: |-
    .*(?:[地农棚]膜|种子|[稻麦]种|种苗|苗木|滴灌带|遮阳网)|.*\b(?:mulch|seeds?|seedlings?)\b.*|(?:plastic )?film
  water: '.*(?:[鲜环盐业来却化活产用]水|纯水|软水)|水|.*\bwater'
  gas: '.*(?:氮气|氧气|仪表风|净化风|工厂风|空气)|.*\b(?:nitrogen|oxygen|air)'
  flared: '.*(?:火炬|放空燃烧).*|.*\bflar(?:e|ed|ing)\b.*'
  auxiliary: '.*(?:催化剂|添加剂|助剂|给电子体|抗氧剂|三乙基铝)|.*\b(?:catalyst|additive|donor|antioxidant)s?\b.*|teal?'
  packaging: |-
    .*(?:包装|编织|[铝纸]箔?|塑料|真空|[内外吨])[袋盒箱罐膜]|.*(?:[礼纸铁][盒罐箱]|标签|瓶盖|玻璃瓶|托盘|缠绕膜)
    |.*\b(?:cartons?|pouch(?:es)?|labels?|pallets?)

# The kind that a category or a section's title gives.
categories:
  organic: '有机肥料?|农家肥|organic(?: fertili[sz]ers?)?|manure'
  synthetic: |-
    化肥|化学肥料|无机肥|[氮磷钾]肥|磷酸二氢钾|硝酸钾|(?:synthetic|chemical|mineral) fertili[sz]ers?|synthetic|复合肥
  fertiliser: '.*肥料?|.*\bfertili[sz]ers?'
  pesticide: '农药|.*(?:除草|杀虫|杀菌|杀螨)剂|.*\b(?:pesti|herbi|insecti|fungi)cides?|药剂?|植保'
  packaging: '包装(?:材料|物)?|包材|packaging'
  fuel: '燃[料油]|油料|fuels?'
  feedstock: '主?原材?料|单体|feedstocks?|raw materials?'
  auxiliary: |-
    三剂|辅料|辅助材料|化学品|auxiliar(?:y|ies)|chemicals|.*(?:催化剂|添加剂|助剂|给电子体|抗氧剂|三乙基铝)
    |.*\b(?:catalyst|additive|donor|antioxidant)s?\b.*|teal?
  coproduct: '[副联]产[品物]?|(?:co|by)-?products?'
  product: '主?产品|产?成品|产出|产量|products?|outputs?'
  waste: '[三固危]废|废弃?物|废料|wastes?'
  gas: '气体?|工业气体|gas(?:es)?'
  ignore: |-
    .*(?:人工|工资|劳务|运费|租金|维修|保险)费?|labou?r|wages|rent|repairs?|freight|insurance
    |.*(?:[运开停][行工车转]时[间数]|[运开停][行工车转]天数|负荷率?|[收格工]率|综合能耗|库存量?|结存量?|销售?量|读数
    |示数|表底|金额|单价|费用|成本|[电水汽油气]费|[同环]比|标准?煤)|(?:operating|running|on-?stream) (?:hours|days|time)
    |.*\b(?:stock|inventory|load factor|sales|reading|cost|price)
  material: |-
    .*(?:[地农棚]膜|种子|[稻麦]种|种苗|苗木|滴灌带|遮阳网)|.*\b(?:mulch|seeds?|seedlings?)\b.*|(?:plastic )?film
  electricity: |-
    (?:.*[用耗购供网市总尖峰平谷段]|动力|灌溉|加工|[浇抽]水)?电[力量能耗]?|.*电力|.*(?:electricity|\bpower)\b.*|irrigation
  steam: '(?!.*(?:凝|condensate))(?:.*(?:蒸[汽气]|热力|供热).*|.*\bsteam\b.*|heat)'
  water: '.*(?:[鲜环盐业来却化活产用]水|纯水|软水)|水|.*\bwater'
  raw: '(?:外购|收购)(?:原料|鲜叶|茶青|稻谷|原粮|鲜果)|(?:原料|鲜叶|原粮)收购|bought (?:harvest|crop)'
  ingredient: '[配佐]料|ingredients?'

# Words within a name.
item:
  organic: |-
    有机.{0,6}肥|有机物料|农家肥|[粪饼]|[堆厩绿圈沤]肥|沼[液渣]|[菜豆]粕|菜枯|油枯|manure|compost
    |organic(?: \w+)? (?:fert|matter)|^organic$|slurry|digestate|\bcake\b
  strength: '[≥>]?\d+(?:\.\d+)? ?(?:%|(?:克|g)/(?:升|l))'
  size: '\d+(?:\.\d+)? ?(?:kg|g|ml|l|千克|公斤|克|斤|毫升|升)(?: ?/ ?(?:${packs})|装)?$'
  # An item's code, and the class that an invoice puts first between stars.
  asides: '\([^()]*\)|^\*[^*]*\*|^\[[a-z]*[-_]?\d+]'
  # Not the end of 50kg/袋 or 100g/L.
  may_be_a_unit: '\([^()]*\)|\[[^][]*]|(?<!\d.)(?<!\d..)(?<!\d ..)[/,].*'
  of_ingredients: '[灵唑啉脒酯磷膦胺腈素菌虫螨酮威醚脲隆净锌铜硫酸盐嗪碱油液剂药草a-z]'
  mixed: '无机|复[合混]|mineral'
  compound: '复[合混]肥|(?:专用|配方|掺混|水溶|[缓控]释|bb)肥|\bnpk\b|compound|blend'
  straight_n: |-
    硫酸?铵$|硝酸铵?钙$|氮肥$|氨水$|石灰氮$|纯氮$|^n(?:itrogen)? fertili[sz]ers?$|ammonium sul[fp]h?ate
    |calcium (?:ammonium )?nitrate|\buan\b
  as_nutrient: '(?<=肥)折纯量?$'
  booked: |-
    ^(?:购[入买进]?|采购|领用|施用|[基底追春夏秋冬]肥|总|total )(?=..)|(?<=.)(?:总?(?:消耗|消费|耗用|使用|投入|投料|进料
    |采购|购[入进]|产)量?|[用耗]量)?(?:[合总]计)?$| (?:consumption|consumed|used?|usage|feed|production|produced|output
    |total)$
  of_a_chemical: |-
    ^(?:新鲜|聚合级|外购|自产|管输|原料|精制?|液[相态]|fresh |purchased |refinery |polymer[- ]grade )|(?:单体|原料
    | (?:co-?)?monomer)$
  forms: |-
    (?:可[湿溶]性?[粉液粒]剂|乳油|悬浮剂|[水微]乳剂|水分散粒剂|颗粒剂|水剂|粉剂|[粒粉]料|树脂| (?:wp|ec|sc|sl|wg
    |pellets?|powder|resin))$
  common_fuel: '[柴汽]油|天然气|\b(?:diesel|petrol|gasoline|natural gas)\b'
  other_fuel: '生物|液化|合成|[甲乙]醇|bio|renewable|liquef|synthetic|ethanol|\b[be]\d'
  brand: |-
    ^(?:心连心|史丹利|云天化|金正大|新洋丰|洋丰|芭田|鲁西|中化|开磷|瓮福|六国|红四方|司尔特|罗布泊|盐桥|华鲁恒升|泸天化
    |宜化|撒可富|雅苒|昆仑|富岛|大颗粒|小颗粒|颗粒|农用|国产|进口|granular |prilled )+牌? ?(?=..)
  exported: '外[送供售输]|输出|送出|转供|上网|\bexport|\bsold\b|\bout\b'
  plain_resin: '(?:(?:抗冲|无规)?[均共]聚|prime |homo-? ?(?:polymer )?)?(?:聚丙烯|polypropylene|pp) ?(?:产品|product)?'
  inputs: '投入|进料|入方|消耗|input'
  own_steam: '[副自]产|[产发]汽|并网|\(产出?\)|generat|produc'
  resin: |-
    ^(?!.*(?:合成|废|副|等外|次品|落地|过渡|袋|膜|剂|包装|off|waste|scrap|bag|film)).*(?:聚丙烯|polypropylene|\bpp\b)
    |^(?:合格品|正品|优[等级]品|一等品)$
  joined: '[+、和加及]| and '
  harvest: |-
    (?:外购|收购)?(?:茶?[鲜青]叶|茶青|稻谷|小麦|玉米|鲜果|原粮|鲜?(?:番茄|辣椒|苹果|柑橘|葡萄|马铃薯)|大豆|花生|油菜籽
    |fresh leaf|paddy)
  pure: '折纯|纯量|纯养分|纯氮|折百|有效成分用?量|pure nutrient|\bas (?:n|p2o5|k2o)\b|\bkg a\.?i\b'
  dry: '干基|干重|烘干|dry|\bd[mwb]\b'
  elemental: '单质|元素|以纯?[pk磷钾](?:计|表示)|\belemental\b|\bas [pk]\b'

# The library's names for fertilisers that are named only by their nutrient, and for power by its source.
general:
  光伏发电: '.*(?:光伏|太阳能|\bsolar\b|\bpv\b).*'
  其他氮肥: '氮肥|纯氮|n(?:itrogen)? fertili[sz]ers?'
  其他磷肥: '磷肥'
  其他钾肥: '钾肥'
  复合肥: 'compound|(?:[高低中][氮磷钾塔]|硫酸钾型?|[硫氯]基)+复合肥料?'

# The Chinese for a utility that a ledger names in English, for finding its own factor.
utilities:
  氮气: '^nitrogen$'
  仪表风: '^instrument air$'
  新鲜水: '^(?:fresh|raw) water$'
  循环水: '^(?:cooling|circulating) water$'
  除盐水: '^demin(?:erali[sz]ed)? water$'
  蒸汽: '^steam$'

# A plant's outputs other than its product.
side_streams:
  waste: '废|waste|scrap'
  coproduct: |-
    副[牌产]|等外|次品|不合格|协议品|落地料|过渡料|wide-?spec|尾气|不凝气|[返回]收?[气丙]|off-?(?:spec|grade|gas)
    |tail gas|by-?product

# What a farm's energy was used for.
uses:
  irrigation: '灌(?!装)|抽水|抗旱|水泵|浇|排水|irrigat|pump'
  packaging: '包装|灌装|封口|packag|packing'
  processing: '加工|[制炒]茶|[初精]制|烘干|杀青|碾米|(?<!包装)车间|茶厂|揉捻|清洗|浓缩|杀菌(?!剂)|蒸煮|锅炉|蒸汽|热力|steam|boiler|process|drying|milling'
  machinery: '农机|机械|耕|修剪|[采收]割|采摘|除草|喷|打药|播种|拖拉机|田间|machine|tractor|till|prun|harvest|spray|mow'

# The labels of contents.
nutrients:
  total: '总养分|养分|氮磷钾|n ?\+ ?p(?:2o5)? ?\+ ?k(?:2o)?|npk|total nutrients?'
  other: '有机质|腐[植殖]酸|[硝铵]态氮|缩二脲|organic matter|(?<![a-z])om'
  moisture: '水分|含水[率量]?|moisture|water'
  n: '[总全含纯]?氮|nitrogen|(?<![a-z])t?n'
  p2o5: '五氧化二磷|(?:有效|含)?磷|p2o5'
  k2o: '氧化钾|含?钾|k2o'
