format: 1
standard: citrus
study:
  producer: 示例县
  product: 柑橘
  year: 2025
  mature_trees: stock_change
orchards:
  - {id: GY1, town: 甲镇, stage: juvenile, area: 5, area_unit: hm², harvest: 0, harvest_unit: t, burnt_dry_kg: 0, years: 1, trees_start: 3750, trees_end: 3750, diameter_start: 4.5, diameter_end: 5.7, tillage_before: full, tillage_now: full, input_before: medium, input_now: medium}
  - {id: GY2, town: 甲镇, stage: full_bearing, area: 180, area_unit: 亩, harvest: 78, harvest_unit: 万斤, burnt_dry_kg: 18000, years: 3, trees_start: 7200, trees_end: 7200, diameter_start: 16, diameter_end: 18, tillage_before: full, tillage_now: reduced, input_before: medium, input_now: high, practice_changed: 2022}
  - {id: GY3, town: 乙乡, stage: early_bearing, area: 30, area_unit: 亩, harvest: 1500, harvest_unit: kg/亩, burnt_dry_kg: 500, years: 1, trees_start: 1800, trees_end: 1790, diameter_start: 11.8, diameter_end: 12.2, soc_start: 44, soc_end: 44.7}
  - {id: GY4, town: 乙乡, stage: senescent, area: 12, area_unit: 亩, harvest: 14, harvest_unit: t, burnt_dry_kg: 2500, years: 1, trees_start: 600, trees_end: 590, diameter_end: 23.5, tree_kg_start: 171, tree_kg_end: 172, tillage_before: full, tillage_now: none, input_before: low, input_now: medium, practice_changed: 2001}
fertiliser:
  - {orchard: GY1, name: 尿素, amount: 120, unit: kg/hm², n: 1}
  - {orchard: GY1, name: 商品有机肥, kind: organic, amount: 10, unit: t, n: 0.02}
  - {orchard: GY2, name: 复合肥, amount: 2000, unit: kg/hm², n: 0.15}
  - {orchard: GY2, name: 羊粪, kind: organic, amount: 0.75, unit: t/亩, n: 0.008}
  - {orchard: GY3, name: 尿素, amount: 60, unit: 斤/亩}
  - {orchard: GY3, name: 硫酸钾, amount: 20, unit: kg/亩}
  - {orchard: GY4, name: 尿素, amount: 400, unit: kg}
energy:
  - {orchard: GY1, energy: 柴油, amount: 0.3, unit: t}
  - {orchard: GY1, energy: 汽油, amount: 120, unit: kg}
  - {orchard: GY1, energy: 电力, amount: 1500, unit: kWh}
  - {orchard: GY2, energy: 柴油, amount: 1500, unit: kg}
  - {orchard: GY2, energy: 汽油, amount: 0.6, unit: t}
  - {orchard: GY2, energy: 电力, amount: 50, unit: kWh/亩}
  - {orchard: GY3, energy: 柴油, amount: 200, unit: L}
  - {orchard: GY4, energy: 电力, amount: 600, unit: kWh}
ground_cover:
  - {orchard: GY1, kind: intercrop, name: 大豆, perennial: false, share_start: 0.3, share_end: 0.4, biomass_start: 2.4, biomass_end: 2.6, moisture: 0, carbon: 0.453}
  - {orchard: GY2, kind: cover, name: 三叶草, perennial: true, share_start: 0.3, share_end: 0.6, biomass_start: 45, biomass_end: 45, moisture: 0.81, carbon: 0.413}
factors:
  version: 2026.12.1
  citrus_b1_gwp:
    title: 全球增温潜势 | Global warming potentials
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B1
    year: '2021'
    unit: t CO2e/t
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: AR6 100 年, en: ar6_100, ch4: 27.0, n2o: 273.0}
      - {name: AR6 20 年, en: ar6_20, ch4: 79.7, n2o: 273.0}
      - {name: AR5 100 年, en: ar5_100, ch4: 28.0, n2o: 265.0}
      - {name: AR5 20 年, en: ar5_20, ch4: 84.0, n2o: 264.0}
  citrus_b2_burning:
    title: 枝叶焚烧的参数 | Parameters of burning residues
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B2
    year: undated
    unit: g/kg
    note: 读自质量很差的扫描件。按干物质计。 | Read from a poor scan. Per kg of dry matter.
    rows:
      - {name: 燃烧系数, en: combustion_factor, value: 0.8}
      - {name: CH4 排放因子, en: ef_ch4, value: 2.7, unit: g/kg}
      - {name: N2O 排放因子, en: ef_n2o, value: 0.07, unit: g/kg}
  citrus_b3_fuels:
    title: 化石燃料的参数 | Parameters of fossil fuels
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B3
    year: undated
    unit: GJ/(t, 万Nm³); t C/GJ
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 无烟煤, en: anthracite, ncv: 26.7, per: t, carbon_per_gj: 0.0274, oxidation: 0.94}
      - {name: 烟煤, en: bituminous coal, ncv: 19.57, per: t, carbon_per_gj: 0.0261, oxidation: 0.93}
      - {name: 褐煤, en: lignite, ncv: 11.9, per: t, carbon_per_gj: 0.028, oxidation: 0.96}
      - {name: 型煤, en: briquette, ncv: 17.46, per: t, carbon_per_gj: 0.0336, oxidation: 0.9, note: 名称系推断 | The name is inferred}
      - {name: 汽油, en: gasoline, ncv: 43.07, per: t, carbon_per_gj: 0.0189, oxidation: 0.98, aliases: [petrol, 车用汽油]}
      - {name: 柴油, en: diesel, ncv: 42.652, per: t, carbon_per_gj: 0.0202, oxidation: 0.98, aliases: [0号柴油, 0#柴油]}
      - {name: 天然气, en: natural gas, ncv: 389.31, per: 万Nm³, carbon_per_gj: 0.0153, oxidation: 0.99, aliases: [管道天然气]}
      - {name: 其他煤气, en: other coal gas, ncv: 52.27, per: 万Nm³, carbon_per_gj: 0.0122, oxidation: 0.99}
  citrus_b4_grid_2012:
    title: 电力排放因子 | Electricity factor
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B4
    year: '2012'
    unit: kg CO2/kWh
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 华东, en: East, value: 0.7035, doubt: 2012 年的区域因子 | A regional factor of 2012}
  citrus_b5_organ_shares:
    title: 各器官占单株生物量的比例 | Shares of a tree's biomass, by organ
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B5
    year: undated
    unit: —
    note: '读自质量很差的扫描件。器官名称系推断，果实为最后一列。数值照原文，各行合计不是 100%，使用时按比例调整（b5）。每一级含其上限。 | Read from a poor scan. The organs'' names are inferred, fruit being the last. The shares are as printed: no row sums to 100%, so they are scaled in use (b5). A class includes its upper edge.'
    rows:
      - {name: 4–12 cm, en: thin, above: 4.0, up_to: 12.0, trunk: 0.319, root: 0.2274, branch: 0.1891, leaf: 0.124, fruit: 0.1109}
      - {name: 12–20 cm, en: middle, above: 12.0, up_to: 20.0, trunk: 0.3609, root: 0.3074, branch: 0.1326, leaf: 0.0637, fruit: 0.143}
      - {name: 20–24 cm, en: thick, above: 20.0, up_to: 24.0, trunk: 0.3756, root: 0.3488, branch: 0.1263, leaf: 0.0382, fruit: 0.1378}
  citrus_b6_organ_carbon:
    title: 各器官的含碳率 | Carbon content, by organ
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B6
    year: undated
    unit: —
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 第1列, en: column 1, value: 0.5382, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第2列, en: column 2, value: 0.5171, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第3列, en: column 3, value: 0.4974, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第4列, en: column 4, value: 0.4865, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第5列, en: column 5, value: 0.5153, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 平均, en: mean, value: 0.5109, note: '各列顺序无法辨认，故取平均值 | The columns'' order is unreadable, so their mean is used'}
  citrus_b7_intercrops:
    title: 间作作物的含碳率 | Carbon content of intercrops
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B7
    year: undated
    unit: —
    note: 读自质量很差的扫描件。仅供查阅。 | Read from a poor scan. For look-up only.
    rows:
      - {name: 大豆秸秆, en: soybean straw, carbon: 0.453, straw_to_grain: 1.6, note: 名称系推断 | The name is inferred}
      - {name: 甘薯藤, en: sweet-potato vine, carbon: 0.367, straw_to_grain: 1.7, note: 名称系推断 | The name is inferred}
      - {name: 油菜秸秆, en: rape straw, carbon: 0.449, straw_to_grain: 1.5, note: 名称系推断 | The name is inferred}
      - {name: 花生秸秆, en: peanut straw, carbon: 0.426, straw_to_grain: 0.8, note: 名称系推断 | The name is inferred}
      - {name: 第5行, en: row 5, carbon: 0.299, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第6行, en: row 6, carbon: 0.379, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第7行, en: row 7, carbon: 0.374, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第8行, en: row 8, carbon: 0.4, straw_to_grain: 1.6, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
  citrus_b8_cover_crops:
    title: 生草的含碳率和产量 | Carbon content and yield of cover crops
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B8
    year: undated
    unit: t/hm²
    note: 读自质量很差的扫描件。仅供查阅。产量是鲜重。 | Read from a poor scan. For look-up only. The yields are fresh.
    rows:
      - {name: 紫云英, en: Chinese milk vetch, carbon: 0.46, carbon_fresh: 0.052, least_fresh: 72.75, most_fresh: 72.75, moisture: 0.888, note: 名称系推断 | The name is inferred}
      - {name: 苕子, en: vetch, carbon: 0.43, carbon_fresh: 0.083, least_fresh: 30.0, most_fresh: 45.0, moisture: 0.811, note: 名称系推断 | The name is inferred}
      - {name: 箭筈豌豆, en: common vetch, carbon: 0.416, carbon_fresh: 0.094, least_fresh: 15.0, most_fresh: 30.0, moisture: 0.798, note: 名称系推断 | The name is inferred}
      - {name: 草木樨, en: sweet clover, carbon: 0.452, carbon_fresh: 0.088, least_fresh: 22.5, most_fresh: 30.0, moisture: 0.808, note: 名称系推断 | The name is inferred}
      - {name: 田菁, en: sesbania, carbon: 0.464, carbon_fresh: 0.102, least_fresh: 15.0, most_fresh: 60.0, moisture: 0.706, note: 名称系推断 | The name is inferred}
      - {name: 苜蓿（种未定）, en: Medicago (species undetermined), carbon: 0.437, carbon_fresh: 0.118, least_fresh: 30.0, most_fresh: 90.0, moisture: 0.79, note: 名称系推断 | The name is inferred}
      - {name: 三叶草, en: clover, carbon: 0.413, carbon_fresh: 0.078, least_fresh: 30.0, most_fresh: 75.0, moisture: 0.81, note: 名称系推断 | The name is inferred}
      - {name: 肥田萝卜, en: fodder radish, carbon: 0.411, carbon_fresh: 0.056, least_fresh: 30.0, most_fresh: 45.0, moisture: 0.858, note: 名称系推断 | The name is inferred}
      - {name: 第9行, en: row 9, carbon: 0.296, carbon_fresh: 0.068, moisture: 0.772, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第10行, en: row 10, carbon: 0.442, carbon_fresh: 0.096, least_fresh: 7.5, most_fresh: 7.5, moisture: 0.805, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第11行, en: row 11, carbon: 0.301, carbon_fresh: 0.103, least_fresh: 3.0, most_fresh: 4.5, moisture: 0.65, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第12行, en: row 12, carbon: 0.332, carbon_fresh: 0.146, moisture: 0.566, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第13行, en: row 13, carbon: 0.403, carbon_fresh: 0.094, moisture: 0.754, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第14行, en: row 14, carbon: 0.42, carbon_fresh: 0.0974, least_fresh: 37.5, most_fresh: 90.0, moisture: 0.768, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第15行, en: row 15, carbon: 0.418, carbon_fresh: 0.085, least_fresh: 15.0, most_fresh: 45.0, moisture: 0.797, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第16行, en: row 16, carbon: 0.485, carbon_fresh: 0.046, least_fresh: 15.0, most_fresh: 22.5, moisture: 0.892, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第17行, en: row 17, carbon: 0.448, carbon_fresh: 0.126, least_fresh: 22.5, most_fresh: 27.0, moisture: 0.732, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
  citrus_b9_soil:
    title: 土壤有机碳库及其变化因子 | Soil organic carbon and its change factors
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B9
    year: '2019'
    unit: t C/hm²
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 参考土壤有机碳库（0–30 cm）, en: reference, value: 64.0, unit: t C/hm²}
      - {name: 多年生/树木作物, en: f_lu, value: 0.72, note: '原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5'}
      - {name: 耕作：充分耕作, en: f_mg_full, value: 1.0}
      - {name: 耕作：减少耕作, en: f_mg_reduced, value: 1.05}
      - {name: 耕作：免耕, en: f_mg_none, value: 1.1}
      - {name: 投入：低, en: f_i_low, value: 0.92, note: '原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5'}
      - {name: 投入：中, en: f_i_medium, value: 1.0}
      - {name: 投入：高（无粪肥）, en: f_i_high, value: 1.11, note: '原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5'}
      - {name: 投入：高（有粪肥）, en: f_i_high_manure, value: 1.44}
  citrus_c1_operations:
    title: 田间作业的能耗范围 | Energy used by field operations
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: C1
    year: undated
    unit: —
    note: 读自质量很差的扫描件。无法辨认哪个范围属于哪种能源，仅供查阅。每次作业的用量。 | Read from a poor scan. Which range belongs to which fuel is lost, so this is for look-up only. Amounts are for one operation.
    rows:
      - {name: 第1行, en: row 1, first_low: 1.5, first_high: 3.0, per: 亩, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第2行, en: row 2, first_low: 1.5, first_high: 6.0, second_low: 1.5, second_high: 6.0, per: 亩, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 第3行, en: row 3, first_low: 0.5, first_high: 4.0, per: 亩, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
      - {name: 打药, en: spraying, first_low: 0.5, first_high: 2.0, second_low: 0.5, second_high: 2.0, per: 亩, note: 名称系推断 | The name is inferred}
      - {name: 灌溉, en: irrigation, first_low: 2.0, first_high: 6.0, second_low: 1.0, second_high: 8.0, per: 亩, note: 名称系推断 | The name is inferred}
      - {name: 第6行, en: row 6, first_low: 1.0, first_high: 2.5, per: t, note: '名称无法辨认，仅供查阅 | The name is unreadable: for look-up only'}
  citrus_constants:
    title: 公式中的常数 | Constants in the equations
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: none
    year: undated
    unit: —
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: N2O 排放系数, en: n2o_factor, value: 0.0084, unit: t N2O-N/t N}
      - {name: N2O 背景排放, en: a1, value: 0.00196, unit: t N2O-N/hm², as_printed: 1.96}
      - {name: 土壤碳过渡期, en: eq15, value: 20.0, unit: a, as_printed: 0.0}
      - {name: 生物量曲线系数, en: curve_scale, value: 4.1201, unit: kg, note: '表 B5，原件残损 | Table B5, damaged in our copy'}
      - {name: 生物量曲线指数, en: curve_growth, value: 0.1486, unit: 1/cm, note: '表 B5，原件残损 | Table B5, damaged in our copy'}
      - {name: 一级的上限, en: edge_1, value: -4.0, unit: t CO2e/hm²}
      - {name: 二级的上限, en: edge_2, value: -2.0, unit: t CO2e/hm²}
      - {name: 三级的上限, en: edge_3, value: 0.0, unit: t CO2e/hm²}
  citrus_d1_stages:
    title: 柑橘的生长阶段 | Growth stages of citrus
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: D1
    year: undated
    unit: a
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 幼树期, en: juvenile, grafted_from: 2.0, grafted_to: 4.0, seedling_from: 5.0, seedling_to: 8.0}
      - {name: 初果期, en: early_bearing, grafted_from: 5.0, grafted_to: 10.0, seedling_from: 8.0, seedling_to: 15.0}
      - {name: 盛果期, en: full_bearing, grafted_from: 10.0, grafted_to: 40.0, seedling_from: 15.0, seedling_to: 50.0}
      - {name: 衰老期, en: senescent, grafted_from: 40.0, seedling_from: 50.0}
  citrus_limits:
    title: 不常见数值的界限 | Limits of usual values
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
    rows:
      - {name: 单位面积净排放（绝对值）, en: per_ha, value: 100.0, unit: t CO2e/hm²}
      - {name: 施氮量, en: n_rate, value: 1.5, unit: t N/hm²}
      - {name: 产量, en: yield, value: 120.0, unit: t/hm²}
      - {name: 每公顷株数, en: trees_per_ha, value: 4000.0, unit: 1/hm²}
      - {name: 直径年增长, en: diameter_growth, value: 4.0, unit: cm/a}
      - {name: 单株干重, en: tree_kg, value: 500.0, unit: kg}
      - {name: 土壤有机碳库, en: soc, value: 250.0, unit: t C/hm²}
      - {name: 一行耗能的排放, en: energy, value: 10.0, unit: t CO2e/hm²}
      - {name: 地被干生物量, en: cover_biomass, value: 25.0, unit: t/hm²}
      - {name: 化肥养分含量下限, en: least_content, value: 0.01}
      - {name: 土壤碳库的年变化, en: soil_change, value: 3.0, unit: t C/hm²}
      - {name: 有机肥含氮量, en: organic_n, value: 0.15}
      - {name: 表B9化肥所含养分的下限, en: least_held, value: 0.05}
  citrus_ranges:
    title: 常见范围 | Usual ranges
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
    rows:
      - {name: 盛果期产量, en: full_yield, least: 5.0, most: 120.0, unit: t/hm²}
      - {name: 每公顷株数, en: trees, least: 200.0, most: 4000.0, unit: 1/hm²}
      - {name: 期末与期初株数之比, en: tree_ratio, least: 0.5, most: 2.0}
      - {name: 间隔年数, en: years, least: 0.5, most: 8.0, unit: a}
      - {name: 焚烧量, en: burnt, least: 0.0, most: 8000.0, unit: kg/hm²}
      - {name: 生物量碳的年变化的绝对值, en: growth, least: 0.0, most: 5.0, unit: t C/hm²}
      - {name: 施氮量, en: nitrogen, least: 0.13, most: 1.0, unit: t N/hm², note: 下限只用于盛果期 | The least is for full bearing alone}
      - {name: 平均耗能排放, en: energy, least: 0.0, most: 2.5, unit: t CO2e/hm²}
      - {name: 地被含碳率, en: cover_carbon, least: 0.25, most: 0.6, unit: t C/t, note: 表 B7 和 B8 的干基值都在其中 | It holds every dry value of tables B7 and B8}
      - {name: 期末与期初地被生物量之比, en: cover_ratio, least: 0.2, most: 5.0}
      - {name: 一行耗能的排放, en: energy_row, least: 0.0, most: 1.5, unit: t CO2e/hm²}
      - {name: 地被碳储量的变化的绝对值, en: cover_change, least: 0.0, most: 1.8, unit: t C/hm²}
      - {name: 多年生地被保留的比例, en: cover_kept, least: 0.33, most: 1.0}
  agrifood_b6_fuels:
    title: 化石能源的排放因子 | Emission factors of fossil fuels
    source: 农食产品碳足迹核算标准（草案）附录 B | Agri-food standard (draft), Appendix B
    table: B6
    year: undated
    unit: kg CO2e/(kg, L, Nm³)
    note: 原表把每千克的因子除以密度，而应当相乘，使用因子已更正（b6）。密度由原表数值反推。 | The printed factors for burning divide by the density where they should multiply, and are corrected (b6). The densities are those that the printed figures imply.
    rows:
      - {name: 无烟煤, en: anthracite, value: 2.5215, as_printed: 2.5215, production: 2.522, per: kg, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 焦炭, en: coke, value: 2.8569, as_printed: 2.8569, production: 3.076, per: kg, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 汽油, en: gasoline, value: 2.1572, as_printed: 3.9662, production: 0.634, per: L, density: 0.7375, aliases: [petrol, 车用汽油]}
      - {name: 柴油, en: diesel, value: 2.6315, as_printed: 3.6421, production: 0.651, per: L, density: 0.85, aliases: [0号柴油, 0#柴油]}
      - {name: 煤油, en: kerosene, value: 2.4267, as_printed: 3.7918, production: 3.33, per: L, density: 0.8, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 液化天然气, en: LNG, value: 1.26, as_printed: 6.3627, production: 2.61, per: L, density: 0.445, aliases: [liquefied natural gas], doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice', note: 这项更正最没有把握 | This is the least sure of the corrections}
      - {name: 天然气, en: natural gas, value: 2.1622, as_printed: 3.0138, production: 0.07, per: Nm³, density: 0.7174, aliases: [管道天然气]}
  agrifood_b7_grid_2022:
    title: 各地电网电力排放因子 | Grid factors, by province
    source: 农食产品碳足迹核算标准（草案）附录 B，引自生态环境部、国家统计局 2022 年电力二氧化碳排放因子公告 | Agri-food standard (draft), Appendix B, after the Ministry of Ecology and Environment and the National Bureau of Statistics
    table: B7
    year: '2022'
    unit: kg CO2/kWh
    note: 只含直接 CO2，没有西藏。 | Direct CO2 only, with no row for Tibet.
    rows:
      - {name: 北京, en: Beijing, value: 0.558}
      - {name: 浙江, en: Zhejiang, value: 0.5153}
      - {name: 海南, en: Hainan, value: 0.4184}
      - {name: 天津, en: Tianjin, value: 0.7041}
      - {name: 安徽, en: Anhui, value: 0.6782}
      - {name: 重庆, en: Chongqing, value: 0.5227}
      - {name: 河北, en: Hebei, value: 0.7252}
      - {name: 福建, en: Fujian, value: 0.4092}
      - {name: 四川, en: Sichuan, value: 0.1404}
      - {name: 山西, en: Shanxi, value: 0.7096}
      - {name: 江西, en: Jiangxi, value: 0.5752}
      - {name: 贵州, en: Guizhou, value: 0.4989}
      - {name: 内蒙古, en: Inner Mongolia, value: 0.6849}
      - {name: 山东, en: Shandong, value: 0.641}
      - {name: 云南, en: Yunnan, value: 0.1073}
      - {name: 辽宁, en: Liaoning, value: 0.5626}
      - {name: 河南, en: Henan, value: 0.6058}
      - {name: 陕西, en: Shaanxi, value: 0.6558}
      - {name: 吉林, en: Jilin, value: 0.4932}
      - {name: 湖北, en: Hubei, value: 0.4364}
      - {name: 甘肃, en: Gansu, value: 0.4772}
      - {name: 黑龙江, en: Heilongjiang, value: 0.5368}
      - {name: 湖南, en: Hunan, value: 0.49}
      - {name: 青海, en: Qinghai, value: 0.1567}
      - {name: 上海, en: Shanghai, value: 0.5849}
      - {name: 广东, en: Guangdong, value: 0.4403}
      - {name: 宁夏, en: Ningxia, value: 0.6423}
      - {name: 江苏, en: Jiangsu, value: 0.5978}
      - {name: 广西, en: Guangxi, value: 0.4044}
      - {name: 新疆, en: Xinjiang, value: 0.6231}
  agrifood_b9_fertilisers:
    title: 农业投入品的排放因子 | Emission factors of fertilisers
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《中国氮磷钾肥制造温室气体排放系数的估算》 | Agri-food standard (draft), Appendix B, after an estimate of the emissions of making N, P and K fertilisers in China
    table: B9
    year: '2015'
    unit: kg CO2e/kg (N, P2O5, K2O)
    note: 所含养分、缺省含氮量和氮形态三列是本库所加。 | The columns for nutrients held, default N and form of N are ours.
    rows:
      - {name: 合成氨/液氨, en: ammonia, value: 6.13, per: kgN, holds: N, n_form: ammonium, aliases: [合成氨, 液氨]}
      - {name: 尿素, en: urea, value: 7.48, per: kgN, holds: N, default_n: 0.46, n_form: urea}
      - {name: 碳铵, en: ammonium bicarbonate, value: 7.07, per: kgN, holds: N, n_form: ammonium, aliases: [碳酸氢铵]}
      - {name: 硝酸铵, en: ammonium nitrate, value: 15.41, per: kgN, holds: N, n_form: ammonium_nitrate, aliases: [硝铵]}
      - {name: 氯化铵, en: ammonium chloride, value: 8.14, per: kgN, holds: N, n_form: ammonium}
      - {name: 其他氮肥, en: other nitrogen fertiliser, value: 7.76, per: kgN, holds: N}
      - {name: 重钙, en: triple superphosphate, value: 1.71, per: kgP2O5, holds: P2O5, aliases: [重过磷酸钙, TSP]}
      - {name: 磷酸二铵, en: diammonium phosphate, value: 4.07, per: kgP2O5, holds: N+P2O5, n_form: ammonium, aliases: [二铵, DAP]}
      - {name: 磷酸一铵, en: monoammonium phosphate, value: 2.71, per: kgP2O5, holds: N+P2O5, n_form: ammonium, aliases: [一铵, MAP]}
      - {name: 普钙, en: single superphosphate, value: 0.72, per: kgP2O5, holds: P2O5, aliases: [过磷酸钙, 普通过磷酸钙, SSP]}
      - {name: 钙镁磷肥, en: calcium magnesium phosphate, value: 7.72, per: kgP2O5, holds: P2O5}
      - {name: 其他磷肥, en: other phosphate fertiliser, value: 2.33, per: kgP2O5, holds: P2O5}
      - {name: 氯化钾, en: potassium chloride, value: 0.62, per: kgK2O, holds: K2O, aliases: [MOP]}
      - {name: 硫酸钾, en: potassium sulphate, value: 1.5, per: kgK2O, holds: K2O, aliases: [potassium sulfate, SOP]}
      - {name: 其他钾肥, en: other potash fertiliser, value: 0.66, per: kgK2O, holds: K2O}
      - {name: 复合肥, en: compound fertiliser, per: kg, holds: N+P2O5+K2O, aliases: [复混肥, 三元复合肥, NPK, compound fertilizer], note: 原表没有此行。三种养分分别按“其他”氮、磷、钾肥计 | Not in the printed table. Each nutrient is charged at its “other” factor}
  background:
    title: 背景因子 | Background factors
    source: ADEME、DESNZ、MOENV、US EPA 和 GB/T 51366—2019，见各行 | ADEME, DESNZ, MOENV, US EPA and GB/T 51366—2019, as each row says
    table: none
    year: 2013–2025
    unit: kg CO2e/(kg, t, Nm³, m², t·km)
    note: '不在三项标准之内，取自各来源的转载本，多为境外数据，只有在自有因子中选用才生效。水和污水的 m³ 按 t，气体的按 Nm³。中文名称、注意事项和适用名称由模型标注。ADEME Base Carbone V23.6 依 Licence Ouverte，DESNZ 依 Open Government Licence v3.0，MOENV CFP_P_02 依 Open Government Data License 1.0 使用。 | Not in the three standards, and taken from a secondary copy of each source. Most rows are foreign, and a row applies only where Own factors chooses it. A m³ is a t for water and wastewater, and a Nm³ for gas. Chinese names, cautions and item names are model-labelled. Source: ADEME, Base Carbone V23.6, Licence Ouverte. DESNZ rows contain public sector information licensed under the Open Government Licence v3.0. MOENV, carbon footprint emission factors CFP_P_02, 2026-11, is released under the Open Government Data License 1.0 (https://data.gov.tw/license).'
    rows:
      - {name: 秸秆、草类燃料 · GB, en: grass or straw · GB, value: 0.116007, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|grassorstraw|生物质燃料|生物质|biomassfuel|秸秆|稻壳|straw|ricehusk|', aliases: [desnz_grass_or_straw]}
      - {name: 木片 · GB, en: wood chips · GB, value: 0.0738396, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|木片|woodchips|生物质燃料|生物质|biomassfuel|', aliases: [desnz_wood_chips]}
      - {name: 木颗粒 · GB, en: wood pellets · GB, value: 0.232194, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', caution: 为 ADEME 的五倍 | Five times ADEME's, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|木颗粒|woodpellets|生物质燃料|生物质|biomassfuel|生物质颗粒|', aliases: [desnz_wood_pellets]}
      - {name: 木片（含水 25%） · FR, en: 'wood chips, 25% moisture · FR', value: 0.0503, unit: kgCO2e/kg, low: 0.037725, high: 0.062875, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|木片|woodchips|', aliases: [ademe_wood_chips_25_moisture]}
      - {name: 木片（含水 45%） · FR, en: 'wood chips, 45% moisture · FR', value: 0.0311, unit: kgCO2e/kg, low: 0.023325, high: 0.038875, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|木片|woodchips|', aliases: [ademe_wood_chips_45_moisture]}
      - {name: 木颗粒（含水 8%） · FR, en: 'wood pellets, 8% moisture · FR', value: 0.0469, unit: kgCO2e/kg, low: 0.035175, high: 0.058625, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', caution: 为 DESNZ 的五分之一 | A fifth of DESNZ's, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|生物质颗粒|木颗粒|woodpellets|', aliases: [ademe_wood_pellets_8_moisture]}
      - {name: 薪柴 · GB, en: wood logs · GB, value: 0.0991251, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|薪柴|woodlogs|木柴|柴火|firewood|', aliases: [desnz_wood_logs]}
      - {name: 树皮及锯材边角料 · FR, en: bark and sawmill offcuts · FR, value: 0.0256, unit: kgCO2e/kg, low: 0.0192, high: 0.032, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|树皮及锯材边角料|barkandsawmilloffcuts|树皮|锯末|木屑|bark|sawdust|', aliases: [ademe_bark_and_sawmill_offcuts]}
      - {name: 膨润土、高岭土 · FR, en: bentonite or kaolin · FR, value: 1.1, unit: kgCO2e/kg, low: 0.55, high: 1.65, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|bentoniteorkaolin|膨润土|高岭土|bentonite|kaolin|', aliases: [ademe_bentonite_or_kaolin]}
      - {name: 锅炉水处理剂 · FR, en: boiler water treatment chemicals · FR, value: 3.67, unit: kgCO2e/kg, low: 1.835, high: 5.505, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|锅炉水处理剂|boilerwatertreatmentchemicals|水处理剂|', aliases: [ademe_boiler_water_treatment_chemicals]}
      - {name: 一水柠檬酸 · FR, en: citric acid monohydrate · FR, value: 3.3, unit: kgCO2e/kg, low: 1.65, high: 4.95, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|一水柠檬酸|citricacidmonohydrate|柠檬酸|citricacid|', aliases: [ademe_citric_acid_monohydrate]}
      - {name: 己烷 · FR, en: hexane · FR, value: 0.313, unit: kgCO2e/kg, low: 0.1565, high: 0.4695, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 就炼油产品而言偏低。2018 年后未更新 | Low for a refinery product. Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|己烷|hexane|正己烷|', aliases: [ademe_hexane]}
      - {name: 烧碱（32%） · TW, en: 'sodium hydroxide, 32% · TW', value: 0.667, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明按溶液还是按 NaOH 计 | Not stated whether per kg of solution or of NaOH, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [moenv_sodium_hydroxide_32]}
      - {name: 烧碱（45%） · TW, en: 'sodium hydroxide, 45% · TW', value: 0.675, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明按溶液还是按 NaOH 计。2014 年为 1.54 | Not stated whether per kg of solution or of NaOH. It was 1.54 in 2014, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [moenv_sodium_hydroxide_45]}
      - {name: 烧碱（50%） · FR, en: 'sodium hydroxide, 50% · FR', value: 0.587, unit: kgCO2e/kg, low: 0.2935, high: 0.8805, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [ademe_sodium_hydroxide_50]}
      - {name: 发酵用菌种、酵母 · FR, en: yeast and bacterial cultures · FR, value: 2.2, unit: kgCO2e/kg, low: 1.1, high: 3.3, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|yeastandbacterialcultures|酵母|菌种|yeast|', aliases: [ademe_yeast_and_bacterial_cultures]}
      - {name: 浓硫酸 · TW, en: concentrated sulphuric acid · TW, value: 0.289, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|浓硫酸|concentratedsulphuricacid|硫酸|sulphuricacid|', aliases: [moenv_concentrated_sulphuric_acid]}
      - {name: 乙醇 · TW, en: ethanol · TW, value: 2.57, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|乙醇|ethanol|酒精|alcohol|', aliases: [moenv_ethanol]}
      - {name: 盐酸（32%，合成法） · TW, en: 'hydrochloric acid, 32%, direct synthesis · TW', value: 0.5627, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|盐酸|hydrochloricacid|', aliases: [moenv_hydrochloric_acid_32_direct_synthesis]}
      - {name: 润滑油（未燃烧） · TW, en: 'lubricating oil, unburnt · TW', value: 1.09, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|润滑油|lubricatingoil|', aliases: [moenv_lubricating_oil_unburnt]}
      - {name: 硝酸（98%） · TW, en: 'nitric acid, 98% · TW', value: 1.37, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|硝酸|nitricacid|', aliases: [moenv_nitric_acid_98]}
      - {name: 聚合氯化铝（铝灰盐酸法） · TW, en: polyaluminium chloride · TW, value: 0.5, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一来源另有 0.03 和 3.57 | The source also has 0.03 and 3.57, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|polyaluminiumchloride|聚合氯化铝|pac|', aliases: [moenv_polyaluminium_chloride]}
      - {name: 碳酸氢钠 · TW, en: sodium bicarbonate · TW, value: 2.13, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|碳酸氢钠|sodiumbicarbonate|小苏打|bakingsoda|', aliases: [moenv_sodium_bicarbonate]}
      - {name: 纯碱 · TW, en: sodium carbonate · TW, value: 1.9, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|纯碱|sodiumcarbonate|碳酸钠|sodaash|', aliases: [moenv_sodium_carbonate]}
      - {name: 氯化钠（工业） · TW, en: sodium chloride · TW, value: 0.44, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|sodiumchloride|氯化钠|工业盐|', aliases: [moenv_sodium_chloride]}
      - {name: 碳酸钙 · FR, en: calcium carbonate · FR, value: 0.075, unit: kgCO2e/kg, low: 0.0375, high: 0.1125, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|碳酸钙|calciumcarbonate|', aliases: [ademe_calcium_carbonate]}
      - {name: 磷酸 · FR, en: phosphoric acid · FR, value: 1.424, unit: kgCO2e/kg, low: 0.712, high: 2.136, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|磷酸|phosphoricacid|', aliases: [ademe_phosphoric_acid]}
      - {name: 山梨酸 · FR, en: sorbic acid · FR, value: 0.807, unit: kgCO2e/kg, low: 0.4035, high: 1.2105, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|山梨酸|sorbicacid|', aliases: [ademe_sorbic_acid]}
      - {name: 异丙醇 · TW, en: isopropanol · TW, value: 1.499, unit: kgCO2e/kg, region: TW, year: '2013', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|异丙醇|isopropanol|', aliases: [moenv_isopropanol]}
      - {name: 石蜡 · TW, en: paraffin wax · TW, value: 1.31, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|石蜡|paraffinwax|', aliases: [moenv_paraffin_wax]}
      - {name: 次氯酸钠 · TW, en: sodium hypochlorite · TW, value: 0.51, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: '工业用，未说明浓度 | Industrial grade, strength not stated', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|次氯酸钠|sodiumhypochlorite|', aliases: [moenv_sodium_hypochlorite]}
      - {name: 冷藏车（平均） · GB, en: 'refrigerated truck, average · GB', value: 0.14663, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_truck_average]}
      - {name: 冷藏半挂车（总重 >33 t） · GB, en: 'refrigerated articulated truck, over 33 t gross · GB', value: 0.10994, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_articulated_truck_over_33_t_gross]}
      - {name: 冷藏半挂车（总重 ≤33 t） · GB, en: 'refrigerated articulated truck, to 33 t gross · GB', value: 0.17778, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_articulated_truck_to_33_t_gross]}
      - {name: 冷藏车（总重 >17 t） · GB, en: 'refrigerated rigid truck, over 17 t gross · GB', value: 0.24873, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_over_17_t_gross]}
      - {name: 冷藏车（总重 7.5–17 t） · GB, en: 'refrigerated rigid truck, 7.5-17 t gross · GB', value: 0.54337, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_7_5_17_t_gross]}
      - {name: 冷藏车（总重 3.5–7.5 t） · GB, en: 'refrigerated rigid truck, 3.5-7.5 t gross · GB', value: 0.77506, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_3_5_7_5_t_gross]}
      - {name: 冷藏车（7.5–16 t，装载率 65%） · TW, en: 'refrigerated truck 7.5-16 t, 65% laden · TW', value: 0.961, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点。约为 DESNZ 的两倍 | Includes depots. About twice DESNZ's, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_7_5_16_t_65_laden]}
      - {name: 冷藏车（3.5–7.4 t，装载率 69%） · TW, en: 'refrigerated truck 3.5-7.4 t, 69% laden · TW', value: 0.959, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点 | Includes depots, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_3_5_7_4_t_69_laden]}
      - {name: 冷藏车（3.49 t，装载率 77%） · TW, en: 'refrigerated truck 3.49 t, 77% laden · TW', value: 1.55, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点 | Includes depots, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_3_49_t_77_laden]}
      - {name: 冷藏船 · GB, en: refrigerated cargo ship · GB, value: 0.01602, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏船|refrigeratedcargoship|冷藏集装箱|reefer|', aliases: [desnz_refrigerated_cargo_ship]}
      - {name: 远洋冷藏集装箱（平均） · FR, en: 'container ship, reefer, average · FR', value: 0.0141, unit: kgCO2e/t·km, low: 0.00564, high: 0.02256, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: cold chain, fits: '|冷藏船|冷藏集装箱|reefer|', aliases: [ademe_container_ship_reefer_average]}
      - {name: 植物生长调节剂（有效成分） · FR, en: 'growth regulator, active ingredient · FR', value: 8.59, unit: kgCO2e/kg, low: 4.295, high: 12.885, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|植物生长调节剂|生长调节剂|growthregulator|', aliases: [ademe_growth_regulator_active_ingredient]}
      - {name: 园艺泥炭（黑色） · EU, en: 'horticultural peat, black · EU', value: 0.63, unit: kgCO2e/kg, low: 0.504, high: 0.756, region: EU, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年后未更新 | Not renewed since 2020, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|泥炭|草炭|peat|', aliases: [ademe_horticultural_peat_black]}
      - {name: 园艺泥炭（浅色） · EU, en: 'horticultural peat, blond · EU', value: 0.115, unit: kgCO2e/kg, low: 0.092, high: 0.138, region: EU, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年后未更新 | Not renewed since 2020, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|泥炭|草炭|peat|', aliases: [ademe_horticultural_peat_blond]}
      - {name: 杀螺剂（有效成分） · FR, en: 'molluscicide, active ingredient · FR', value: 8.89, unit: kgCO2e/kg, low: 4.445, high: 13.335, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|杀螺剂|molluscicide|', aliases: [ademe_molluscicide_active_ingredient]}
      - {name: 航空货运 · TW, en: air freight · TW, value: 1.16, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|航空货运|airfreight|空运|', aliases: [moenv_air_freight]}
      - {name: 航空货运（短途，不含辐射强迫） · GB, en: 'air freight, short-haul, without RF · GB', value: 0.96054, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [desnz_air_freight_short_haul_without_rf]}
      - {name: 航空货运（国际，不含辐射强迫） · GB, en: 'air freight, international, without RF · GB', value: 0.66646, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [desnz_air_freight_international_without_rf]}
      - {name: 全货机（1000–2000 km，不含尾迹） · FR, en: 'cargo aircraft, 1000-2000 km, no contrails · FR', value: 1.58, unit: kgCO2e/t·km, low: 1.422, high: 1.738, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_1000_2000_km_no_contrails]}
      - {name: 全货机（2000–5000 km，不含尾迹） · FR, en: 'cargo aircraft, 2000-5000 km, no contrails · FR', value: 0.669, unit: kgCO2e/t·km, low: 0.6021, high: 0.7359, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_2000_5000_km_no_contrails]}
      - {name: 全货机（>5000 km，不含尾迹） · FR, en: 'cargo aircraft, over 5000 km, no contrails · FR', value: 0.556, unit: kgCO2e/t·km, low: 0.5004, high: 0.6116, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_over_5000_km_no_contrails]}
      - {name: 国际海运 · TW, en: international sea freight · TW, value: 0.0198, unit: kgCO2e/t·km, region: TW, year: '2016', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|国际海运|internationalseafreight|海运|seafreight|', aliases: [moenv_international_sea_freight]}
      - {name: 沿海海运 · TW, en: coastal sea freight · TW, value: 0.0354, unit: kgCO2e/t·km, region: TW, year: '2016', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|沿海海运|coastalseafreight|海运|seafreight|', aliases: [moenv_coastal_sea_freight]}
      - {name: 集装箱船（平均） · GB, en: 'container ship, average · GB', value: 0.01977, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|海运|seafreight|集装箱船|containership|', aliases: [desnz_container_ship_average]}
      - {name: 集装箱船（1000–1999 TEU） · GB, en: 'container ship, 1000-1999 TEU · GB', value: 0.03987, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|集装箱船|containership|', aliases: [desnz_container_ship_1000_1999_teu]}
      - {name: 集装箱船（8000+ TEU） · GB, en: 'container ship, 8000+ TEU · GB', value: 0.01553, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|集装箱船|containership|', aliases: [desnz_container_ship_8000_plus_teu]}
      - {name: 远洋集装箱（干货箱，平均） · FR, en: 'container ship, dry, average · FR', value: 0.00847, unit: kgCO2e/t·km, low: 0.003388, high: 0.013552, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, caution: 为 DESNZ 平均值的一半 | Half of DESNZ's average, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|集装箱船|containership|', aliases: [ademe_container_ship_dry_average]}
      - {name: 散货船（平均） · GB, en: 'bulk carrier, average · GB', value: 0.00433, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|散货船|bulkcarrier|', aliases: [desnz_bulk_carrier_average]}
      - {name: 散货船（1–10 万 t） · FR, en: 'bulk carrier, 10,000-100,000 t · FR', value: 0.00741, unit: kgCO2e/t·km, low: 0.002964, high: 0.011856, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|散货船|bulkcarrier|', aliases: [ademe_bulk_carrier_10_000_100_000_t]}
      - {name: 化学品船（平均） · GB, en: 'chemical tanker, average · GB', value: 0.01265, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|化学品船|chemicaltanker|', aliases: [desnz_chemical_tanker_average]}
      - {name: 柴油厢式货车（≤3.5 t） · GB, en: 'diesel van, to 3.5 t · GB', value: 0.78225, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|厢式货车|van|', aliases: [desnz_diesel_van_to_3_5_t]}
      - {name: 杂货船（平均） · GB, en: 'general cargo ship, average · GB', value: 0.01621, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|杂货船|generalcargoship|', aliases: [desnz_general_cargo_ship_average]}
      - {name: 液化天然气船（平均） · GB, en: 'LNG tanker, average · GB', value: 0.01415, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|液化天然气船|lng船|lngtanker|', aliases: [desnz_lng_tanker_average]}
      - {name: 液化石油气船（平均） · GB, en: 'LPG tanker, average · GB', value: 0.01272, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|液化石油气船|lpg船|lpgtanker|', aliases: [desnz_lpg_tanker_average]}
      - {name: 氢气（天然气蒸汽重整） · FR, en: 'hydrogen, steam reforming of natural gas · FR', value: 11.1, unit: kgCO2e/kg, low: 7.77, high: 14.43, region: FR, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, caution: 不含压缩和运输。MOENV 为 5.36。不可用于煤制氢 | No compression or transport. MOENV gives 5.36. Not for hydrogen from coal, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|氢气|hydrogen|', aliases: [ademe_hydrogen_steam_reforming_of_natural_gas]}
      - {name: 氢气（光伏电解） · FR, en: 'hydrogen, electrolysis on solar power · FR', value: 2.58, unit: kgCO2e/kg, low: 1.806, high: 3.354, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_solar_power]}
      - {name: 氢气（风电电解） · FR, en: 'hydrogen, electrolysis on wind power · FR', value: 0.7, unit: kgCO2e/kg, low: 0.49, high: 0.91, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_wind_power]}
      - {name: 氢气（水电电解） · FR, en: 'hydrogen, electrolysis on hydropower · FR', value: 0.45, unit: kgCO2e/kg, low: 0.315, high: 0.585, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_hydropower]}
      - {name: 二氧化碳（化工来源） · FR, en: 'carbon dioxide, chemical origin · FR', value: 0.818, unit: kgCO2e/kg, low: 0.0, high: 1.636, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|食品级二氧化碳|液态二氧化碳|liquidco2|', aliases: [ademe_carbon_dioxide_chemical_origin]}
      - {name: 液态二氧化硫 · FR, en: liquid sulphur dioxide · FR, value: 0.44, unit: kgCO2e/kg, low: 0.0, high: 0.88, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|液态二氧化硫|liquidsulphurdioxide|二氧化硫|sulphurdioxide|', aliases: [ademe_liquid_sulphur_dioxide]}
      - {name: 氮气（按体积） · TW, en: 'nitrogen, by volume · TW', value: 0.13, unit: kgCO2e/Nm³, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明体积的基准状态。T/CSPCI 的示例为 0.528 | Reference conditions not stated. T/CSPCI's example has 0.528, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氮气|nitrogen|', aliases: [moenv_nitrogen_by_volume]}
      - {name: 氮气（99.9999%） · TW, en: 'nitrogen, 99.9999% · TW', value: 0.123, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氮气|nitrogen|', aliases: [moenv_nitrogen_99_9999]}
      - {name: 氩气 · TW, en: argon · TW, value: 0.3, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氩气|argon|', aliases: [moenv_argon]}
      - {name: 液氧 · TW, en: liquid oxygen · TW, value: 0.3671, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|液氧|liquidoxygen|', aliases: [moenv_liquid_oxygen]}
      - {name: 氧气 · TW, en: oxygen · TW, value: 0.16, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氧气|oxygen|', aliases: [moenv_oxygen]}
      - {name: 精制白砂糖（吨袋） · TW, en: 'refined sugar, bulk bag · TW', value: 0.60655, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一企业 2022 年的数据折合 1.15 | The same firm's 2022 figures imply 1.15, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糖|白糖|白砂糖|砂糖|sugar|', aliases: [moenv_refined_sugar_bulk_bag]}
      - {name: 蔗糖 · TW, en: cane sugar · TW, value: 0.37, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|蔗糖|canesugar|糖|白糖|白砂糖|砂糖|sugar|', aliases: [moenv_cane_sugar]}
      - {name: 鲜乳 · TW, en: fresh milk · TW, value: 2.48, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: 只是一家牧场的数据 | From one farm, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|鲜乳|freshmilk|牛奶|鲜奶|生乳|milk|', aliases: [moenv_fresh_milk]}
      - {name: 食用精盐 · TW, en: refined table salt · TW, value: 0.0688, unit: kgCO2e/kg, region: TW, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2017 年为 0.17。ADEME 的零售食盐为 0.606 | It was 0.17 in 2017. ADEME's retail salt is 0.606, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|食用精盐|refinedtablesalt|盐|食盐|食用盐|salt|', aliases: [moenv_refined_table_salt]}
      - {name: 糯米醋 · TW, en: rice vinegar · TW, value: 0.42, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糯米醋|ricevinegar|醋|食醋|米醋|vinegar|', aliases: [moenv_rice_vinegar]}
      - {name: 芝麻油 · TW, en: sesame oil · TW, value: 1.4, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: '2015 年的 614.64 是单位错误，未收录 | The 614.64 of 2015 is a unit error, and is left out', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|芝麻油|sesameoil|香油|', aliases: [moenv_sesame_oil]}
      - {name: 酱油（黄豆酿造） · TW, en: soy sauce · TW, value: 1.68, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|soysauce|酱油|', aliases: [moenv_soy_sauce]}
      - {name: 大豆油 · TW, en: soybean oil · TW, value: 1.23, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: ADEME 为 2.65。此值可能未含土地利用变化 | ADEME gives 2.65. This probably leaves out land use change, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|大豆油|soybeanoil|豆油|食用油|植物油|vegetableoil|', aliases: [moenv_soybean_oil]}
      - {name: 花生油 · TW, en: peanut oil · TW, value: 1.95, unit: kgCO2e/kg, region: TW, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|花生油|peanutoil|食用油|植物油|vegetableoil|', aliases: [moenv_peanut_oil]}
      - {name: 小麦粉 · TW, en: wheat flour · TW, value: 0.72, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一来源 2016 年的面粉为 0.531 | The source has 0.531 for flour in 2016, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|小麦粉|wheatflour|面粉|flour|', aliases: [moenv_wheat_flour]}
      - {name: 糖蜜 · TW, en: molasses · TW, value: 0.32, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糖蜜|molasses|', aliases: [moenv_molasses]}
      - {name: 芝麻酱 · TW, en: sesame paste · TW, value: 1.96, unit: kgCO2e/kg, region: TW, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|芝麻酱|sesamepaste|', aliases: [moenv_sesame_paste]}
      - {name: 普通碳钢（市场平均） · CN, en: 'carbon steel, market average · CN', value: 2.05, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|钢材|碳钢|steel|', aliases: [gbt51366_carbon_steel_market_average]}
      - {name: 冷轧碳钢板卷 · CN, en: cold-rolled steel coil · CN, value: 2.53, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|冷轧碳钢板卷|cold-rolledsteelcoil|钢桶|铁桶|steeldrum|', aliases: [gbt51366_cold_rolled_steel_coil]}
      - {name: 碳钢热镀锌板卷 · CN, en: hot-dip galvanised steel coil · CN, value: 3.11, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|碳钢热镀锌板卷|hot-dipgalvanisedsteelcoil|钢桶|铁桶|steeldrum|镀锌板|galvanisedsteel|', aliases: [gbt51366_hot_dip_galvanised_steel_coil]}
      - {name: 电解铝（全国平均电网电力） · CN, en: 'primary aluminium, national grid · CN', value: 20.3, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 天工数据库的国内研究为 14.7 和 19.5 | TianGong's Chinese studies give 14.7 and 19.5, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|铝|电解铝|铝箔|铝罐|aluminium|', aliases: [gbt51366_primary_aluminium_national_grid]}
      - {name: 碳钢电镀锡板卷 · CN, en: tinplate coil · CN, value: 2.87, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含板材，制罐另计 | Sheet only. Add can making, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|碳钢电镀锡板卷|tinplatecoil|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [gbt51366_tinplate_coil]}
      - {name: 再生铝锭 · TW, en: recycled aluminium ingot · TW, value: 0.7, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: metal, fits: '|再生铝锭|recycledaluminiumingot|再生铝|recycledaluminium|', aliases: [moenv_recycled_aluminium_ingot]}
      - {name: 石灰（市场平均） · CN, en: 'quicklime, market average · CN', value: 1.19, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: '|石灰|生石灰|lime|quicklime|', aliases: [gbt51366_quicklime_market_average]}
      - {name: 生石灰 · TW, en: quicklime · TW, value: 1.25, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|生石灰|quicklime|石灰|lime|', aliases: [moenv_quicklime]}
      - {name: 消石灰（熟石灰、氢氧化钙） · CN, en: slaked lime · CN, value: 0.747, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: '|slakedlime|消石灰|熟石灰|氢氧化钙|', aliases: [gbt51366_slaked_lime]}
      - {name: 硅藻土 · TW, en: diatomite · TW, value: 1.02, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|硅藻土|diatomite|', aliases: [moenv_diatomite]}
      - {name: 石灰石 · TW, en: limestone · TW, value: 0.00535, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含开采，施用时放出的 CO2 另计 | Quarrying only. Add the CO2 of liming, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|石灰石|limestone|', aliases: [moenv_limestone]}
      - {name: 马口铁 · TW, en: tinplate · TW, value: 2.683, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含板材，制罐另计 | Sheet only. Add can making, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|马口铁|tinplate|马口铁罐|铁罐|tincan|', aliases: [moenv_tinplate]}
      - {name: 钢或马口铁（原生） · FR, en: 'steel or tinplate, virgin · FR', value: 2.211, unit: kgCO2e/kg, low: 1.9899, high: 2.4321, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [ademe_steel_or_tinplate_virgin]}
      - {name: 钢或马口铁（再生） · FR, en: 'steel or tinplate, recycled · FR', value: 0.938, unit: kgCO2e/kg, low: 0.8442, high: 1.0318, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [ademe_steel_or_tinplate_recycled]}
      - {name: 再生铝 · FR, en: 'aluminium, recycled · FR', value: 0.562, unit: kgCO2e/kg, low: 0.3934, high: 0.7306, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|再生铝|recycledaluminium|', aliases: [ademe_aluminium_recycled]}
      - {name: 铝制螺旋盖 · FR, en: aluminium screw cap · FR, value: 7.63, unit: kgCO2e/kg, low: 5.341, high: 9.919, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|铝制螺旋盖|aluminiumscrewcap|铝盖|aluminiumcap|', aliases: [ademe_aluminium_screw_cap]}
      - {name: 玻璃容器 · TW, en: glass container · TW, value: 1.15, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|玻璃容器|glasscontainer|玻璃瓶|玻璃罐|glassbottle|glassjar|', aliases: [moenv_glass_container]}
      - {name: 包装玻璃 · EU, en: container glass · EU, value: 0.809, unit: kgCO2e/kg, region: EU, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2017 年后未更新 | Not renewed since 2017, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|包装玻璃|containerglass|玻璃瓶|玻璃罐|glassbottle|glassjar|', aliases: [ademe_container_glass]}
      - {name: 天然软木塞 · FR, en: natural cork · FR, value: 2.31, unit: kgCO2e/kg, low: 1.155, high: 3.465, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|天然软木塞|naturalcork|软木塞|cork|', aliases: [ademe_natural_cork]}
      - {name: 牛皮纸 · TW, en: kraft paper · TW, value: 1.22, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 农食表 B8 的包装纸为 0.14 | Agri-food table B8's wrapping paper is 0.14, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|牛皮纸|kraftpaper|包装纸|纸袋|wrappingpaper|paperbag|', aliases: [moenv_kraft_paper]}
      - {name: 纸袋纸（本色） · TW, en: unbleached sack kraft · TW, value: 1.24, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|unbleachedsackkraft|包装纸|纸袋|wrappingpaper|paperbag|', aliases: [moenv_unbleached_sack_kraft]}
      - {name: 纸（平均） · FR, en: 'paper, average · FR', value: 0.919, unit: kgCO2e/kg, region: FR, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|包装纸|纸袋|wrappingpaper|paperbag|纸|paper|', aliases: [ademe_paper_average]}
      - {name: 未涂布印刷书写纸 · TW, en: uncoated printing paper · TW, value: 1.377, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|未涂布印刷书写纸|uncoatedprintingpaper|纸|paper|', aliases: [moenv_uncoated_printing_paper]}
      - {name: 印刷纸标签 · FR, en: printed paper label · FR, value: 2.93, unit: kgCO2e/kg, low: 1.465, high: 4.395, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|印刷纸标签|printedpaperlabel|标签|纸标签|label|', aliases: [ademe_printed_paper_label]}
      - {name: 瓦楞纸板（AB 楞） · TW, en: 'corrugated board, AB flute · TW', value: 1.3, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 农食表 B8 的纸箱为 7.10 | Agri-food table B8's carton is 7.10, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_ab_flute]}
      - {name: 瓦楞纸板（A 楞） · TW, en: 'corrugated board, A flute · TW', value: 1.06, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_a_flute]}
      - {name: 瓦楞纸板（B 楞） · TW, en: 'corrugated board, B flute · TW', value: 0.813, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_b_flute]}
      - {name: 双瓦楞纸箱 · TW, en: double-wall carton · TW, value: 1.46, unit: kgCO2e/m², region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|双瓦楞纸箱|double-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_double_wall_carton]}
      - {name: 单瓦楞纸箱 · TW, en: single-wall carton · TW, value: 1.1, unit: kgCO2e/m², region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|单瓦楞纸箱|single-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_single_wall_carton]}
      - {name: OPP 胶带 · TW, en: OPP tape · TW, value: 0.385, unit: kgCO2e/m², region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|opp胶带|opptape|透明胶带|胶带|adhesivetape|', aliases: [moenv_opp_tape]}
      - {name: PET 瓶身 · TW, en: PET bottle body · TW, value: 4.32, unit: kgCO2e/kg, region: TW, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|pet瓶身|petbottlebody|pet瓶|塑料瓶|petbottle|', aliases: [moenv_pet_bottle_body]}
      - {name: 缠绕膜（LLDPE） · TW, en: 'stretch film, LLDPE · TW', value: 3.69, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 用于地膜时只是近似 | Only a proxy for mulch film, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|缠绕膜|地膜|农膜|棚膜|塑料袋|重包装膜|stretchfilm|mulchfilm|plasticbag|', aliases: [moenv_stretch_film_lldpe]}
      - {name: 尼龙 · FR, en: nylon · FR, value: 7.63, unit: kgCO2e/kg, low: 5.7225, high: 9.5375, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|尼龙|nylon|', aliases: [ademe_nylon]}
      - {name: PET 薄膜 · FR, en: PET film · FR, value: 5.5, unit: kgCO2e/kg, low: 4.4, high: 6.6, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|pet薄膜|petfilm|', aliases: [ademe_pet_film]}
      - {name: 淀粉胶 · FR, en: starch glue · FR, value: 0.55, unit: kgCO2e/kg, low: 0.275, high: 0.825, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|淀粉胶|starchglue|', aliases: [ademe_starch_glue]}
      - {name: 木箱 · FR, en: wooden crate · FR, value: 0.7, unit: kgCO2e/kg, low: 0.0, high: 1.4, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|木箱|woodencrate|', aliases: [ademe_wooden_crate]}
      - {name: 热熔胶 · TW, en: hot-melt adhesive · TW, value: 3.41, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|热熔胶|hot-meltadhesive|', aliases: [moenv_hot_melt_adhesive]}
      - {name: 纸托盘 · TW, en: paper pallet · TW, value: 1.01, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|纸托盘|paperpallet|', aliases: [moenv_paper_pallet]}
      - {name: 乙烯 · TW, en: ethylene · TW, value: 1.88, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 两条数据中较高者。不可用于煤制乙烯 | The higher of two figures. Not for coal-based ethylene, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|乙烯|ethylene|', aliases: [moenv_ethylene]}
      - {name: 乙二醇 · TW, en: ethylene glycol · TW, value: 1.81, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|乙二醇|ethyleneglycol|', aliases: [moenv_ethylene_glycol]}
      - {name: 甲醇 · TW, en: methanol · TW, value: 2.34, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: ADEME 为 0.521。IPCC 的煤制甲醇直接排放约为 5 | ADEME gives 0.521. IPCC's direct CO2 from coal is about 5, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|甲醇|methanol|', aliases: [moenv_methanol]}
      - {name: 丙烯 · TW, en: propylene · TW, value: 1.488, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明工艺路线。2015 年为 1.75 和 1.88。不可用于煤基（CTO/MTO）丙烯 | Route not stated. It was 1.75 and 1.88 in 2015. Not for coal-based (CTO/MTO) propylene, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|丙烯|propylene|', aliases: [moenv_propylene]}
      - {name: 普通聚苯乙烯 · CN, en: general-purpose polystyrene · CN, value: 4.62, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 其他来源为 2.7 至 2.8 | Other sources give 2.7 to 2.8, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|普通聚苯乙烯|general-purposepolystyrene|聚苯乙烯|ps|polystyrene|', aliases: [gbt51366_general_purpose_polystyrene]}
      - {name: 通用聚苯乙烯 · TW, en: GPPS · TW, value: 2.74, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|通用聚苯乙烯|gpps|聚苯乙烯|ps|polystyrene|', aliases: [moenv_gpps]}
      - {name: 高密度聚乙烯 · CN, en: HDPE · CN, value: 2.62, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|高密度聚乙烯|hdpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_hdpe]}
      - {name: 高密度聚乙烯树脂 · TW, en: HDPE resin · TW, value: 2.21, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|高密度聚乙烯树脂|hdperesin|高密度聚乙烯|hdpe|', aliases: [moenv_hdpe_resin]}
      - {name: 低密度聚乙烯 · CN, en: LDPE · CN, value: 2.81, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|低密度聚乙烯|ldpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_ldpe]}
      - {name: 低密度聚乙烯树脂 · TW, en: LDPE resin · TW, value: 1.9, unit: kgCO2e/kg, region: TW, year: '2013', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|低密度聚乙烯树脂|ldperesin|低密度聚乙烯|ldpe|', aliases: [moenv_ldpe_resin]}
      - {name: 线性低密度聚乙烯 · CN, en: LLDPE · CN, value: 1.99, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|线性低密度聚乙烯|lldpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_lldpe]}
      - {name: 线性低密度聚乙烯树脂 · TW, en: LLDPE resin · TW, value: 2.02, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|线性低密度聚乙烯树脂|lldperesin|线性低密度聚乙烯|lldpe|', aliases: [moenv_lldpe_resin]}
      - {name: 聚氯乙烯（市场平均） · CN, en: 'PVC, market average · CN', value: 7.3, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: '约为其他来源的三倍，可能是电石法 | About three times the other sources, perhaps for the carbide route', source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|聚氯乙烯|pvc|', aliases: [gbt51366_pvc_market_average]}
      - {name: 聚氯乙烯树脂 · TW, en: PVC resin · TW, value: 2.571, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: GB/T 51366 的市场平均值为 7.3 | GB/T 51366's market average is 7.3, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|聚氯乙烯树脂|pvcresin|聚氯乙烯|pvc|', aliases: [moenv_pvc_resin]}
      - {name: 发泡聚苯乙烯 · TW, en: EPS · TW, value: 2.31, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|发泡聚苯乙烯|eps|泡沫箱|foambox|', aliases: [moenv_eps]}
      - {name: EVA 树脂 · TW, en: EVA resin · TW, value: 3.27, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|eva树脂|evaresin|eva|', aliases: [moenv_eva_resin]}
      - {name: EVOH 树脂 · TW, en: EVOH resin · TW, value: 6.19, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|evoh树脂|evohresin|evoh|', aliases: [moenv_evoh_resin]}
      - {name: PET 树脂 · TW, en: PET resin · TW, value: 2.74, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|pet树脂|petresin|pet|', aliases: [moenv_pet_resin]}
      - {name: 聚丙烯树脂 · TW, en: polypropylene resin · TW, value: 1.95, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|聚丙烯树脂|polypropyleneresin|聚丙烯|pp|polypropylene|', aliases: [moenv_polypropylene_resin]}
      - {name: 再生聚丙烯粒 · TW, en: recycled PP pellets · TW, value: 0.4426, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|再生聚丙烯粒|recycledpppellets|再生聚丙烯|recycledpp|', aliases: [moenv_recycled_pp_pellets]}
      - {name: 苯并三唑紫外线吸收剂 · TW, en: benzotriazole UV absorber · TW, value: 9.16, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|苯并三唑紫外线吸收剂|benzotriazoleuvabsorber|紫外线吸收剂|uvabsorber|', aliases: [moenv_benzotriazole_uv_absorber]}
      - {name: 受阻胺光稳定剂 · TW, en: hindered amine light stabiliser · TW, value: 5.33, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|受阻胺光稳定剂|hinderedaminelightstabiliser|光稳定剂|lightstabiliser|', aliases: [moenv_hindered_amine_light_stabiliser]}
      - {name: 二氧化钛 · TW, en: titanium dioxide · TW, value: 4.28, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 非食品级 | Not food grade, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|二氧化钛|titaniumdioxide|钛白粉|', aliases: [moenv_titanium_dioxide]}
      - {name: 炭黑 · TW, en: carbon black · TW, value: 1.5, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|炭黑|carbonblack|', aliases: [moenv_carbon_black]}
      - {name: 废纸板焚烧 · FR, en: 'cardboard, incineration · FR', value: 0.12, unit: kgCO2e/kg, low: 0.096, high: 0.144, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废纸板焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|', aliases: [ademe_cardboard_incineration]}
      - {name: 废瓦楞纸箱焚烧 · US, en: 'corrugated containers, combusted · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|', aliases: [epa_corrugated_containers_combusted]}
      - {name: 废纸板填埋 · FR, en: 'cardboard, landfill · FR', value: 0.95, unit: kgCO2e/kg, low: 0.76, high: 1.14, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废纸板填埋|废纸箱填埋|纸箱填埋|cartonlandfill|', aliases: [ademe_cardboard_landfill]}
      - {name: 废瓦楞纸箱填埋 · US, en: 'corrugated containers, landfilled · US', value: 1.1, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱填埋|废纸箱填埋|纸箱填埋|cartonlandfill|', aliases: [epa_corrugated_containers_landfilled]}
      - {name: 废瓦楞纸箱回收 · US, en: 'corrugated containers, recycled · US', value: 0.121, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱回收|废纸箱回收|纸箱回收|cartonrecycling|', aliases: [epa_corrugated_containers_recycled]}
      - {name: 厨余及园林垃圾工业堆肥 · FR, en: 'food and green waste, industrial composting · FR', value: 0.14, unit: kgCO2e/kg, low: 0.07, high: 0.21, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|厨余及园林垃圾工业堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|', aliases: [ademe_food_and_green_waste_industrial_composting]}
      - {name: 食品废物堆肥 · US, en: 'food waste, composted · US', value: 0.121, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|', aliases: [epa_food_waste_composted]}
      - {name: 厨余垃圾厌氧消化 · FR, en: 'food waste, anaerobic digestion · FR', value: 0.173, unit: kgCO2e/kg, low: 0.0, high: 0.346, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|厨余垃圾厌氧消化|厌氧消化|anaerobicdigestion|', aliases: [ademe_food_waste_anaerobic_digestion]}
      - {name: 易腐垃圾焚烧 · FR, en: 'putrescible waste, incineration · FR', value: 0.045, unit: kgCO2e/kg, low: 0.0225, high: 0.0675, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|易腐垃圾焚烧|厨余焚烧|foodwasteincineration|', aliases: [ademe_putrescible_waste_incineration]}
      - {name: 食品废物焚烧 · US, en: 'food waste, combusted · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物焚烧|厨余焚烧|foodwasteincineration|', aliases: [epa_food_waste_combusted]}
      - {name: 易腐垃圾填埋 · FR, en: 'putrescible waste, landfill · FR', value: 0.692, unit: kgCO2e/kg, low: 0.346, high: 1.038, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|易腐垃圾填埋|厨余填埋|果渣填埋|foodwastelandfill|', aliases: [ademe_putrescible_waste_landfill]}
      - {name: 食品废物填埋 · US, en: 'food waste, landfilled · US', value: 0.75, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物填埋|厨余填埋|果渣填埋|foodwastelandfill|', aliases: [epa_food_waste_landfilled]}
      - {name: 危险废物焚烧 · FR, en: 'hazardous industrial waste, incineration · FR', value: 0.844, unit: kgCO2e/kg, low: 0.6752, high: 1.0128, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|危险废物焚烧|危废焚烧|hazardouswasteincineration|', aliases: [ademe_hazardous_industrial_waste_incineration]}
      - {name: 危险废物填埋 · FR, en: 'hazardous industrial waste, landfill · FR', value: 0.128, unit: kgCO2e/kg, low: 0.064, high: 0.192, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|危险废物填埋|危废填埋|hazardouswastelandfill|', aliases: [ademe_hazardous_industrial_waste_landfill]}
      - {name: 生活垃圾焚烧 · TW, en: municipal waste incineration · TW, value: 0.36, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 处理服务 | treatment service, caution: 另三家焚烧厂为 0.327 至 0.340 | Three other plants give 0.327 to 0.340, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|生活垃圾焚烧|municipalwasteincineration|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [moenv_municipal_waste_incineration]}
      - {name: 生活垃圾焚烧 · FR, en: 'municipal waste, incineration · FR', value: 0.374, unit: kgCO2e/kg, low: 0.2992, high: 0.4488, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [ademe_municipal_waste_incineration]}
      - {name: 生活垃圾焚烧 · US, en: 'mixed MSW, combusted · US', value: 0.474, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [epa_mixed_msw_combusted]}
      - {name: 生活垃圾填埋 · FR, en: 'municipal waste, landfill · FR', value: 0.412, unit: kgCO2e/kg, low: 0.0, high: 0.824, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', caution: 法国的填埋场收集填埋气 | French landfills capture gas, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|', aliases: [ademe_municipal_waste_landfill]}
      - {name: 生活垃圾填埋 · US, en: 'mixed MSW, landfilled · US', value: 0.639, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|', aliases: [epa_mixed_msw_landfilled]}
      - {name: 混合废塑料焚烧 · US, en: 'mixed plastics, combusted · US', value: 2.58, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_mixed_plastics_combusted]}
      - {name: 废聚乙烯焚烧 · FR, en: 'PE, incineration · FR', value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pe_incineration]}
      - {name: 废低密度聚乙烯焚烧 · US, en: 'LDPE, combusted · US', value: 3.09, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废低密度聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_ldpe_combusted]}
      - {name: 废聚丙烯焚烧 · FR, en: 'PP, incineration · FR', value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pp_incineration]}
      - {name: 废聚丙烯焚烧 · US, en: 'PP, combusted · US', value: 3.09, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_pp_combusted]}
      - {name: 废 PET 焚烧 · FR, en: 'PET, incineration · FR', value: 2.139, unit: kgCO2e/kg, low: 1.7112, high: 2.5668, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废pet焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pet_incineration]}
      - {name: 混合废塑料填埋 · US, en: 'mixed plastics, landfilled · US', value: 0.022, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料填埋|废塑料填埋|塑料填埋|plasticlandfill|', aliases: [epa_mixed_plastics_landfilled]}
      - {name: 废聚乙烯填埋 · FR, en: 'PE, landfill · FR', value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚乙烯填埋|废塑料填埋|塑料填埋|plasticlandfill|', aliases: [ademe_pe_landfill]}
      - {name: 混合废塑料回收 · US, en: 'mixed plastics, recycled · US', value: 0.243, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料回收|废塑料回收|塑料回收|plasticrecycling|', aliases: [epa_mixed_plastics_recycled]}
      - {name: 废聚丙烯回收造粒 · FR, en: 'rigid PP, recycling to pellets · FR', value: 0.173, unit: kgCO2e/kg, low: 0.1557, high: 0.1903, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚丙烯回收造粒|废塑料回收|塑料回收|plasticrecycling|', aliases: [ademe_rigid_pp_recycling_to_pellets]}
      - {name: 废农膜回收造粒 · FR, en: 'farm PE film, recycling to pellets · FR', value: 0.159, unit: kgCO2e/kg, low: 0.1431, high: 0.1749, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废农膜回收造粒|废塑料回收|塑料回收|plasticrecycling|废农膜回收|地膜回收|', aliases: [ademe_farm_pe_film_recycling_to_pellets]}
      - {name: 污泥填埋 · TW, en: sludge landfill · TW, value: 0.3, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|污泥填埋|sludgelandfill|污泥|sludge|', aliases: [moenv_sludge_landfill]}
      - {name: 废玻璃填埋 · FR, en: 'glass, landfill · FR', value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废玻璃填埋|', aliases: [ademe_glass_landfill]}
      - {name: 废铝罐回收 · US, en: 'aluminium cans, recycled · US', value: 0.0661, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废铝罐回收|', aliases: [epa_aluminum_cans_recycled]}
      - {name: 枝条堆肥 · US, en: 'branches, composted · US', value: 0.154, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|枝条堆肥|', aliases: [epa_branches_composted]}
      - {name: 枝条填埋 · US, en: 'branches, landfilled · US', value: 0.639, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|枝条填埋|', aliases: [epa_branches_landfilled]}
      - {name: 废玻璃填埋 · US, en: 'glass, landfilled · US', value: 0.022, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废玻璃填埋|', aliases: [epa_glass_landfilled]}
      - {name: 废玻璃回收 · US, en: 'glass, recycled · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废玻璃回收|', aliases: [epa_glass_recycled]}
      - {name: 废钢罐回收 · US, en: 'steel cans, recycled · US', value: 0.353, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废钢罐回收|', aliases: [epa_steel_cans_recycled]}
      - {name: 园林废物堆肥 · US, en: 'yard trimmings, composted · US', value: 0.154, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|园林废物堆肥|', aliases: [epa_yard_trimmings_composted]}
      - {name: 园林废物填埋 · US, en: 'yard trimmings, landfilled · US', value: 0.397, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|园林废物填埋|', aliases: [epa_yard_trimmings_landfilled]}
      - {name: 工业废物焚烧 · TW, en: industrial waste incineration · TW, value: 0.73714, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|工业废物焚烧|industrialwasteincineration|', aliases: [moenv_industrial_waste_incineration]}
      - {name: 有机废物免发酵制肥 · TW, en: 'organic waste to fertiliser, unfermented · TW', value: 0.0483, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 处理服务 | treatment service, caution: '按处理的废物计，不是按肥料计 | Per kg of waste treated, not of fertiliser', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|有机废物免发酵制肥|', aliases: [moenv_organic_waste_to_fertiliser_unfermented]}
      - {name: 污水处理（工业园区污水厂） · TW, en: 'wastewater treatment, industrial park · TW', value: 0.45, unit: kgCO2e/t, region: TW, year: '2018', boundary: 处理服务 | treatment service, caution: 其他污水厂为 0.3 至 1.7 | Other plants give 0.3 to 1.7, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: '|污水|废水|污水处理|废水处理|wastewater|', aliases: [moenv_wastewater_treatment_industrial_park]}
      - {name: 污水处理（城镇污水厂） · TW, en: 'wastewater treatment, municipal plant · TW', value: 0.4, unit: kgCO2e/t, region: TW, year: '2018', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: '|污水|废水|污水处理|废水处理|wastewater|', aliases: [moenv_wastewater_treatment_municipal_plant]}
      - {name: 污水处理 · FR, en: wastewater treatment · FR, value: 0.262, unit: kgCO2e/t, low: 0.2096, high: 0.3144, region: FR, year: '2014', boundary: '处理，不含基础设施 | treatment, no infrastructure', caution: '基于法国电网，用于中国偏低。2017 年后未更新 | On the French grid, so low for China. Not renewed since 2017', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: wastewater, fits: '|污水处理|wastewatertreatment|污水|废水|废水处理|wastewater|', aliases: [ademe_wastewater_treatment]}
      - {name: 污水处理 · GB, en: water treatment · GB, value: 0.17088, unit: kgCO2e/t, region: GB, year: '2025', boundary: 处理 | treatment, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: wastewater, fits: '|污水处理|watertreatment|污水|废水|废水处理|wastewater|', aliases: [desnz_water_treatment]}
      - {name: 自来水 · CN, en: tap water · CN, value: 0.168, unit: kgCO2e/t, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: water, fits: '|自来水|tapwater|水|新鲜水|water|freshwater|', aliases: [gbt51366_tap_water]}
      - {name: 自来水 · TW, en: tap water · TW, value: 0.233, unit: kgCO2e/t, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年的数据 | Data of 2020, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: water, fits: '|自来水|tapwater|水|新鲜水|water|freshwater|', aliases: [moenv_tap_water]}
      - {name: 自来水 · GB, en: water supply · GB, value: 0.1913, unit: kgCO2e/t, region: GB, year: '2025', boundary: 供应 | supply, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: water, fits: '|自来水|watersupply|水|新鲜水|water|tapwater|freshwater|', aliases: [desnz_water_supply]}
      - {name: 自来水 · FR, en: mains water · FR, value: 0.132, unit: kgCO2e/t, low: 0.11748, high: 0.14652, region: FR, year: '2014', boundary: 供应 | supply, caution: 2017 年后未更新 | Not renewed since 2017, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: water, fits: '|自来水|mainswater|水|新鲜水|water|tapwater|freshwater|', aliases: [ademe_mains_water]}
  cut_off:
    title: 取舍准则 | Cut-off criteria
    source: 农食产品标准 6.4.3；T/CSPCI 70014—2024 6.5 | Agri-food standard 6.4.3; T/CSPCI 70014—2024, 6.5
    table: none
    year: '2024'
    unit: —
    rows:
      - {name: 单项, en: single, value: 0.01}
      - {name: 合计, en: together, value: 0.05}
  extra_electricity_footprint_2024:
    title: 2024 年电力碳足迹因子 | Carbon footprint factors of electricity, 2024
    source: 生态环境部 | Ministry of Ecology and Environment
    table: none
    year: '2024'
    unit: kg CO2e/kWh
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 全国电力平均, en: national average, value: 0.5777, aliases: [全国平均]}
      - {name: 燃煤发电, en: coal-fired power, value: 0.924, aliases: [煤电, coal power]}
      - {name: 燃气发电, en: gas-fired power, value: 0.4503, aliases: [气电, gas power]}
      - {name: 水力发电, en: hydropower, value: 0.0141, aliases: [水电, hydro]}
      - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
      - {name: 风力发电, en: wind power, value: 0.0324, aliases: [风电, wind]}
      - {name: 光伏发电, en: solar PV, value: 0.052, aliases: [光伏, 太阳能光伏, solar, PV]}
      - {name: 光热发电, en: solar thermal, value: 0.0312, aliases: [光热]}
      - {name: 生物质发电, en: biomass power, value: 0.0404}
      - {name: 输配电（不含线损）, en: 'transmission and distribution, excluding losses', value: 0.0046}
      - {name: 输配电（含线损）, en: 'transmission and distribution, including losses', value: 0.0327}
  extra_fuels:
    title: 其他化石燃料的参数 | Parameters of further fossil fuels
    source: GB/T 32151 其他部分的缺省值表 | Default tables of other parts of GB/T 32151
    table: none
    year: undated
    unit: GJ/t; t C/GJ
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 洗精煤, en: cleaned coal, ncv: 26.334, per: t, carbon_per_gj: 0.02541, oxidation: 0.9}
      - {name: 焦炭, en: coke, ncv: 28.435, per: t, carbon_per_gj: 0.0295, oxidation: 0.93}
      - {name: 燃料油, en: fuel oil, ncv: 41.816, per: t, carbon_per_gj: 0.0211, oxidation: 0.98, aliases: [重油]}
      - {name: 液化天然气, en: LNG, ncv: 44.2, per: t, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [liquefied natural gas]}
      - {name: 液化石油气, en: LPG, ncv: 50.179, per: t, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [液化气, liquefied petroleum gas]}
      - {name: 炼厂干气, en: refinery dry gas, ncv: 45.998, per: t, carbon_per_gj: 0.0182, oxidation: 0.99}
      - {name: 煤油, en: kerosene, ncv: 43.07, per: t, carbon_per_gj: 0.0196, oxidation: 0.98, note: 由农食产品表 B6 推得 | Derived from agri-food table B6}
  extra_grid_2023:
    title: 2023 年电力二氧化碳排放因子 | CO2 factors of electricity, 2023
    source: 生态环境部、国家统计局 | Ministry of Ecology and Environment and National Bureau of Statistics
    table: none
    year: '2023'
    unit: kg CO2/kWh
    note: 不在三项标准之内，取自该来源的转载本。没有西藏。 | Not in the three standards, and taken from a secondary copy of its source. It has no row for Tibet.
    rows:
      - {name: 全国, en: national average, value: 0.5306, level: national}
      - {name: 全国（不含市场化交易的非化石能源电量）, en: national residual mix, value: 0.6096, level: national}
      - {name: 全国化石能源电力, en: national fossil power, value: 0.8273, level: national}
      - {name: 华北, en: North, value: 0.6361, level: regional}
      - {name: 东北, en: Northeast, value: 0.5122, level: regional}
      - {name: 华东, en: East, value: 0.55, level: regional}
      - {name: 华中, en: Central, value: 0.5271, level: regional}
      - {name: 西北, en: Northwest, value: 0.5543, level: regional}
      - {name: 南方, en: South, value: 0.4042, level: regional}
      - {name: 西南, en: Southwest, value: 0.2472, level: regional}
      - {name: 北京, en: Beijing, value: 0.5554, level: provincial}
      - {name: 天津, en: Tianjin, value: 0.6796, level: provincial}
      - {name: 河北, en: Hebei, value: 0.6516, level: provincial}
      - {name: 山西, en: Shanxi, value: 0.6634, level: provincial}
      - {name: 内蒙古, en: Inner Mongolia, value: 0.6479, level: provincial}
      - {name: 辽宁, en: Liaoning, value: 0.4878, level: provincial}
      - {name: 吉林, en: Jilin, value: 0.4671, level: provincial}
      - {name: 黑龙江, en: Heilongjiang, value: 0.5229, level: provincial}
      - {name: 上海, en: Shanghai, value: 0.5737, level: provincial}
      - {name: 江苏, en: Jiangsu, value: 0.5827, level: provincial}
      - {name: 浙江, en: Zhejiang, value: 0.4974, level: provincial}
      - {name: 安徽, en: Anhui, value: 0.6553, level: provincial}
      - {name: 福建, en: Fujian, value: 0.4211, level: provincial}
      - {name: 江西, en: Jiangxi, value: 0.5836, level: provincial}
      - {name: 山东, en: Shandong, value: 0.6191, level: provincial}
      - {name: 河南, en: Henan, value: 0.5897, level: provincial}
      - {name: 湖北, en: Hubei, value: 0.4044, level: provincial}
      - {name: 湖南, en: Hunan, value: 0.4976, level: provincial}
      - {name: 广东, en: Guangdong, value: 0.4419, level: provincial}
      - {name: 广西, en: Guangxi, value: 0.4476, level: provincial}
      - {name: 海南, en: Hainan, value: 0.3648, level: provincial}
      - {name: 重庆, en: Chongqing, value: 0.5581, level: provincial}
      - {name: 四川, en: Sichuan, value: 0.1564, level: provincial}
      - {name: 贵州, en: Guizhou, value: 0.5683, level: provincial}
      - {name: 云南, en: Yunnan, value: 0.1333, level: provincial}
      - {name: 陕西, en: Shaanxi, value: 0.6335, level: provincial}
      - {name: 甘肃, en: Gansu, value: 0.4471, level: provincial}
      - {name: 青海, en: Qinghai, value: 0.1796, level: provincial}
      - {name: 宁夏, en: Ningxia, value: 0.6187, level: provincial}
      - {name: 新疆, en: Xinjiang, value: 0.6021, level: provincial}
  own_factor_limits:
    title: 自有因子的常见范围 | Usual ranges of own factors
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: kg CO2e/(kg, L, Nm³, kWh, MJ, t·km)
    note: 只用于提醒单位错误，不影响结果。水、气体和有机肥可以更低，所以下限只用于因子库中的物料、农药和材料。 | These only warn of a slip of unit, and change no result. Water, gases and manure can be lower, so the least applies only to items of the library, pesticides and materials.
    rows:
      - {name: 质量, en: mass, least: 0.04, most: 35.0}
      - {name: 体积, en: volume, least: 0.04, most: 35.0}
      - {name: 气体, en: gas, least: 0.02, most: 35.0}
      - {name: 电量, en: electricity, least: 0.002, most: 2.0}
      - {name: 热量, en: heat, least: 0.002, most: 0.5}
      - {name: 周转量, en: freight, least: 0.002, most: 2.0}
      - {name: 养分, en: n, least: 0.04, most: 40.0, aliases: [p2o5, k2o]}
  own_factor_ranges:
    title: 自有因子与对照值之比 | Own factors against their like
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
    rows:
      - {name: 自有因子与对照值之比, en: own_ratio, least: 0.3, most: 5.0, note: '对照值是电网因子，或背景库中第一个适用的行 | It is compared with the grid''s factor, or the first row of the background library that fits'}
  polypropylene_b1_electricity_2023:
    title: 2023 年电力碳足迹因子 | Carbon footprint factors of electricity, 2023
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: B.1
    year: '2023'
    unit: kg CO2e/kWh
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 全国电力平均, en: national average, value: 0.6205, aliases: [全国平均]}
      - {name: 燃煤发电, en: coal-fired power, value: 0.944, aliases: [煤电, coal power]}
      - {name: 燃气发电, en: gas-fired power, value: 0.4792, aliases: [气电, gas power]}
      - {name: 水力发电, en: hydropower, value: 0.0143, aliases: [水电, hydro]}
      - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
      - {name: 风力发电, en: wind power, value: 0.0336, aliases: [风电, wind]}
      - {name: 光伏发电, en: solar PV, value: 0.0545, aliases: [光伏, 太阳能光伏, solar, PV]}
      - {name: 光热发电, en: solar thermal, value: 0.0313, aliases: [光热]}
      - {name: 生物质发电, en: biomass power, value: 0.0457}
      - {name: 输配电（不含线损）, en: 'transmission and distribution, excluding losses', value: 0.0036}
  provinces:
    title: 省份 | Provinces
    source: 中国大陆的省级行政区 | The provincial divisions of mainland China
    table: none
    year: undated
    unit: —
    rows:
      - {name: 北京, en: Beijing, aliases: [北京市]}
      - {name: 天津, en: Tianjin, aliases: [天津市]}
      - {name: 河北, en: Hebei, aliases: [河北省]}
      - {name: 山西, en: Shanxi, aliases: [山西省]}
      - {name: 内蒙古, en: Inner Mongolia, aliases: [内蒙古自治区, 内蒙, Nei Mongol]}
      - {name: 辽宁, en: Liaoning, aliases: [辽宁省]}
      - {name: 吉林, en: Jilin, aliases: [吉林省]}
      - {name: 黑龙江, en: Heilongjiang, aliases: [黑龙江省]}
      - {name: 上海, en: Shanghai, aliases: [上海市]}
      - {name: 江苏, en: Jiangsu, aliases: [江苏省]}
      - {name: 浙江, en: Zhejiang, aliases: [浙江省]}
      - {name: 安徽, en: Anhui, aliases: [安徽省]}
      - {name: 福建, en: Fujian, aliases: [福建省]}
      - {name: 江西, en: Jiangxi, aliases: [江西省]}
      - {name: 山东, en: Shandong, aliases: [山东省]}
      - {name: 河南, en: Henan, aliases: [河南省]}
      - {name: 湖北, en: Hubei, aliases: [湖北省]}
      - {name: 湖南, en: Hunan, aliases: [湖南省]}
      - {name: 广东, en: Guangdong, aliases: [广东省]}
      - {name: 广西, en: Guangxi, aliases: [广西壮族自治区, 广西自治区]}
      - {name: 海南, en: Hainan, aliases: [海南省]}
      - {name: 重庆, en: Chongqing, aliases: [重庆市]}
      - {name: 四川, en: Sichuan, aliases: [四川省]}
      - {name: 贵州, en: Guizhou, aliases: [贵州省]}
      - {name: 云南, en: Yunnan, aliases: [云南省]}
      - {name: 陕西, en: Shaanxi, aliases: [陕西省]}
      - {name: 甘肃, en: Gansu, aliases: [甘肃省]}
      - {name: 青海, en: Qinghai, aliases: [青海省]}
      - {name: 宁夏, en: Ningxia, aliases: [宁夏回族自治区, 宁夏自治区]}
      - {name: 新疆, en: Xinjiang, aliases: [新疆维吾尔自治区, 新疆自治区]}
      - {name: 西藏, en: Tibet, aliases: [西藏自治区, Xizang]}
  units:
    title: 单位 | Units
    source: 法定计量单位及市制单位的定义 | The definitions of legal and market units
    table: none
    year: undated
    unit: kg, L, Nm³, kWh, MJ, t·km, hm²
    note: '区分大小写：mWh 不是 MWh。气体的 m³ 按 Nm³，水的 m³ 按 t。 | Case matters: mWh is not MWh. A gas''s m³ is Nm³, and water''s is t.'
    rows:
      - {name: g, en: g, value: 0.001, measure: mass, aliases: [克, gram, grams, G, ｇ]}
      - {name: 斤, en: jin, value: 0.5, measure: mass, aliases: [市斤, catty]}
      - {name: kg, en: kg, value: 1.0, measure: mass, aliases: [千克, 公斤, Kg, KG, kgs, kG, ｋｇ, ＫＧ, Ｋｇ, ㎏]}
      - {name: t, en: t, value: 1000.0, measure: mass, aliases: [吨, T, tonne, tonnes, 公吨, ｔ, Ｔ]}
      - {name: 万斤, en: wan jin, value: 5000.0, measure: mass}
      - {name: 万t, en: wan t, value: 10000000.0, measure: mass, aliases: [万吨, 10⁴t, 万T, 万ｔ]}
      - {name: mL, en: mL, value: 0.001, measure: volume, aliases: [毫升, ml, ｍｌ, ｍＬ]}
      - {name: L, en: L, value: 1.0, measure: volume, aliases: [升, l, 公升, litre, litres, liter, liters, Ｌ, ｌ]}
      - {name: Nm³, en: Nm3, value: 1.0, measure: gas, aliases: [标方, 标准立方米, 标立方米, NM3, nm3, nm³, NM³, Ｎｍ３]}
      - {name: 万Nm³, en: 万Nm3, value: 10000.0, measure: gas, aliases: [万标方, 万标准立方米, 万标立方米, 10⁴Nm³, 万NM3, 万nm3, 万nm³, 万NM³]}
      - {name: m³, en: m3, value: 1.0, measure: gas, water_kg: 1000.0, aliases: [立方米, 立方, 方, M3, ㎥]}
      - {name: 万m³, en: 万m3, value: 10000.0, measure: gas, water_kg: 10000000.0, aliases: [万立方米, 万方, 10⁴m³]}
      - {name: kWh, en: kWh, value: 1.0, measure: electricity, aliases: [度, 千瓦时, kW·h, kW.h, kwh, KWh, KWH, Kwh, kw·h, KW·h, kWH, kwH, ｋＷｈ, ｋｗｈ, ＫＷＨ]}
      - {name: MWh, en: MWh, value: 1000.0, measure: electricity, aliases: [兆瓦时, MW·h, MWH, Mwh, ＭＷｈ]}
      - {name: 万kWh, en: wan kWh, value: 10000.0, measure: electricity, aliases: [万度, 万千瓦时, 万kW·h, 万kwh, 万KWh, 万KWH, 10⁴kWh]}
      - {name: MJ, en: MJ, value: 1.0, measure: heat, aliases: [兆焦]}
      - {name: GJ, en: GJ, value: 1000.0, measure: heat, aliases: [吉焦, gj, Gj, ＧＪ]}
      - {name: t·km, en: tkm, value: 1.0, measure: freight, aliases: [吨公里, 吨·公里, 吨千米, t.km, t-km, t•km, t*km, (t·km)]}
      - {name: hm², en: ha, value: 1.0, measure: area, aliases: [公顷, hm2, HM2, Hm2, HM², ｈａ, hm^2, Ha, HA, hectare, hectares]}
      - {name: 亩, en: mu, value: 0.0666666666666667, measure: area, aliases: [市亩, Mu, MU]}
      - {name: m², en: m2, value: 0.0001, measure: area, aliases: [平方米, 平米, M2, M², ㎡, m^2]}
      - {name: 个, en: piece, value: 1.0, measure: pieces, aliases: [件, 只, 条, pieces, pcs]}
      - {name: 万个, en: wan pieces, value: 10000.0, measure: pieces, aliases: [万件, 万只, 万条]}
      - {name: kgN, en: kgN, value: 1.0, measure: n, aliases: [千克氮]}
      - {name: tN, en: tN, value: 1000.0, measure: n}
      - {name: kgP2O5, en: kgP2O5, value: 1.0, measure: p2o5, aliases: [kgP₂O₅]}
      - {name: tP2O5, en: tP2O5, value: 1000.0, measure: p2o5, aliases: [tP₂O₅]}
      - {name: kgK2O, en: kgK2O, value: 1.0, measure: k2o, aliases: [kgK₂O]}
      - {name: tK2O, en: tK2O, value: 1000.0, measure: k2o, aliases: [tK₂O]}
      - {name: kgCO2e, en: kgCO2e, value: 1.0, measure: co2e, aliases: [kgCO₂e, kgCO2, kgCO₂, kgCO2eq, kgCO2-eq, kgco2e, KgCO2e, kgCO2E, 千克二氧化碳当量]}
      - {name: tCO2e, en: tCO2e, value: 1000.0, measure: co2e, aliases: [tCO₂e, tCO2, tCO₂, tCO2eq, tCO2-eq, tco2e, tCO2E, 吨CO2e, 吨二氧化碳当量]}
