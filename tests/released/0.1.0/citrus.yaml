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
  version: '2026.12'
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
      - {name: kgN, en: kgN, value: 1.0, measure: n, aliases: [千克氮]}
      - {name: tN, en: tN, value: 1000.0, measure: n}
      - {name: kgP2O5, en: kgP2O5, value: 1.0, measure: p2o5, aliases: [kgP₂O₅]}
      - {name: tP2O5, en: tP2O5, value: 1000.0, measure: p2o5, aliases: [tP₂O₅]}
      - {name: kgK2O, en: kgK2O, value: 1.0, measure: k2o, aliases: [kgK₂O]}
      - {name: tK2O, en: tK2O, value: 1000.0, measure: k2o, aliases: [tK₂O]}
      - {name: kgCO2e, en: kgCO2e, value: 1.0, measure: co2e, aliases: [kgCO₂e, kgCO2, kgCO₂, kgCO2eq, kgCO2-eq, kgco2e, KgCO2e, kgCO2E, 千克二氧化碳当量]}
      - {name: tCO2e, en: tCO2e, value: 1000.0, measure: co2e, aliases: [tCO₂e, tCO2, tCO₂, tCO2eq, tCO2-eq, tco2e, tCO2E, 吨CO2e, 吨二氧化碳当量]}
