format: 1
standard: polypropylene
study:
  producer: 示例石化
  product: 聚丙烯
  year: 2025
  allocation: mass
materials:
  - {name: 丙烯, role: feedstock, amount: 29.9, unit: 万t}
  - {name: 乙烯, role: feedstock, amount: 6000, unit: t}
  - {name: 氢气, role: feedstock, amount: 60, unit: t}
  - {name: 催化剂和助剂, role: auxiliary, amount: 520000, unit: kg}
  - {name: 聚丙烯, role: product, amount: 300000, unit: t, price: 7600}
  - {name: 丙烷, role: coproduct, amount: 3100, unit: t, price: 4200}
  - {name: 废聚合物, role: waste, amount: 400, unit: t, carbon: 0.8563}
utilities:
  - {name: 电力, kind: electricity, amount: 9000, unit: 万kWh}
  - {name: 光伏发电, kind: electricity, amount: 3000, unit: MWh}
  - {name: 新鲜水, kind: water, amount: 40000, unit: t}
  - {name: 循环水, kind: water, amount: 3300, unit: 万t}
  - {name: 氮气, kind: gas, amount: 1200, unit: 万Nm³}
steam:
  - {name: 3.5 MPa 蒸汽, amount: 18000, unit: t, enthalpy: 3223}
  - {name: 1.0 MPa 蒸汽, amount: 42000, unit: t, enthalpy: 2943.2}
  - {name: 0.3 MPa 蒸汽, direction: out, amount: 9000, unit: t, enthalpy: 2724.9}
  - {name: 园区供热, amount: 5000, unit: GJ}
fuels:
  - {name: 天然气, amount: 120, unit: 万Nm³, upstream: 天然气上游, ncv: 360}
  - {name: 柴油, amount: 40, unit: t}
transport:
  - {cargo: 丙烯, carrier: 槽车柴油, amount: 850, unit: t, share: 0.6}
  - {cargo: 乙烯, carrier: 重型柴油货车（30t）, amount: 6000, unit: t, km: 180}
releases:
  - {name: CH4, amount: 3, unit: t}
recovery:
  - {amount: 100, unit: 万Nm³, purity: 0.995}
own_factors:
  - {name: 丙烯, value: 1.45, unit: tCO2e/t, source: 示例值, uncertainty: 0.2}
  - {name: 乙烯, value: 1550, unit: kgCO2e/t, source: 示例值}
  - {name: 氢气, value: 11, unit: kgCO2e/kg, source: 示例值}
  - {name: 催化剂和助剂, value: 4, unit: tCO2e/t, source: 示例值}
  - {name: 废聚合物, value: 0.05, unit: tCO2e/t, source: 示例值}
  - {name: 新鲜水, value: 0.528, unit: kgCO2e/t, source: 表C.3}
  - {name: 循环水, value: 0.211, unit: kgCO2e/t, source: 表C.3}
  - {name: 氮气, value: 0.528, unit: kgCO2e/Nm³, source: 表C.3}
  - {name: 园区供热, value: 0.095, unit: tCO2e/GJ, source: 示例值}
  - {name: 天然气上游, value: 0.35, unit: kgCO2e/Nm³, source: 示例值}
  - {name: 槽车柴油, value: 3.766, unit: tCO2e/t, source: 示例值}
factors:
  version: '2026.12'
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
  polypropylene_c2_feedstock:
    title: '示例：原料获取排放 | Example: acquiring the feedstock'
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: C.2
    year: '2024'
    unit: t; t CO2
    note: '读自质量很差的扫描件。附录 C 的示例值，仅供查阅，不可用作缺省值。 | Read from a poor scan. Annex C''s example: for look-up, and never a default.'
    rows:
      - {name: 丙烯1, en: propylene 1, tonnes: 89874.0, emissions: 20047.07, note: 名称系推断 | The name is inferred}
      - {name: 丙烯2, en: propylene 2, tonnes: 109563.0, emissions: 13675.9, note: 名称系推断 | The name is inferred}
      - {name: 乙烯, en: ethylene, tonnes: 22502.0, emissions: 86958.28, note: 名称系推断 | The name is inferred}
      - {name: 合计, en: total, tonnes: 221939.0, emissions: 120681.25}
  polypropylene_c3_utilities:
    title: '示例：能源消耗排放 | Example: energy'
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: C.3
    year: '2024'
    unit: kg CO2/(t, kWh, Nm³); t CO2
    note: '读自质量很差的扫描件。附录 C 的示例值，仅供查阅，不可用作缺省值。 | Read from a poor scan. Annex C''s example: for look-up, and never a default.'
    rows:
      - {name: 新鲜水, en: fresh water, value: 0.528, per: t, amount: 29000.0, emissions: 15.312, note: 名称系推断 | The name is inferred}
      - {name: 除盐水, en: demineralised water, value: 3.517, per: t, amount: 5000.0, emissions: 17.585, note: 名称系推断 | The name is inferred}
      - {name: 电, en: electricity, value: 0.6838, per: kWh, amount: 5000.0, emissions: 3.419}
      - {name: 中压蒸汽（3.5 MPa）, en: medium-pressure steam, value: 262.64, per: t, amount: 22000.0, emissions: 5778.08, note: 名称系推断 | The name is inferred}
      - {name: 低压蒸汽（1.0 MPa）, en: low-pressure steam, value: 226.82, per: t, amount: 6200.0, emissions: 1406.284, note: 名称系推断 | The name is inferred}
      - {name: 氮气, en: nitrogen, value: 0.528, per: Nm³, amount: 21560.0, emissions: 11.384, note: 名称系推断 | The name is inferred}
      - {name: 净化风, en: instrument air, value: 0.134, per: Nm³, amount: 6100.0, emissions: 0.817, note: 名称系推断 | The name is inferred}
      - {name: 循环水, en: cooling water, value: 0.211, per: t, amount: 12313705.0, emissions: 2598.192, note: 名称系推断 | The name is inferred}
      - {name: 燃料气, en: fuel gas, value: 2649.48, per: t, amount: 42.0, emissions: 111.278, note: 名称系推断 | The name is inferred}
      - {name: 合计, en: total, emissions: 14364.243, doubt: '以上九行之和为 9942.351 | The nine rows above sum to 9,942.351'}
  polypropylene_carbon:
    title: 物料的含碳量 | Carbon content of materials
    source: 按分子式计算 | Worked out from the molecular formulas
    table: none
    year: undated
    unit: t C/t
    rows:
      - {name: 丙烯, en: propylene, value: 0.8563, aliases: [propene, C3H6]}
      - {name: 乙烯, en: ethylene, value: 0.8563, aliases: [ethene, C2H4]}
      - {name: 聚丙烯, en: polypropylene, value: 0.8563, aliases: [PP, PP-H, PP-B, PP-R]}
      - {name: 丙烷, en: propane, value: 0.8171, aliases: [C3H8]}
      - {name: 氢气, en: hydrogen, value: 0.0, aliases: [H2]}
  polypropylene_constants:
    title: 公式中的常数 | Constants in the equations
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: none
    year: '2024'
    unit: —
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 热力排放因子, en: heat_factor, value: 0.11, unit: t CO2/GJ}
      - {name: 20 °C 水的焓值, en: water_enthalpy, value: 83.74, unit: kJ/kg}
      - {name: CO2 密度, en: co2_density, value: 19.7, unit: t/万Nm³}
  polypropylene_e1_gwp:
    title: 全球变暖潜势 | Global warming potentials
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: E.1
    year: '2021'
    unit: t CO2e/t
    note: 读自质量很差的扫描件。N2O 一行已不可见。 | Read from a poor scan. No row for N2O survives.
    rows:
      - {name: CO2, en: carbon dioxide, value: 1.0, aliases: [二氧化碳]}
      - {name: CH4, en: methane, value: 27.9, aliases: [甲烷]}
  polypropylene_limits:
    title: 不常见数值的界限 | Limits of usual values
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
    rows:
      - {name: 物料平衡的差额, en: imbalance, value: 0.05}
      - {name: 蒸汽焓值下限, en: least_enthalpy, value: 2000.0, unit: kJ/kg}
      - {name: 产品碳足迹, en: footprint, value: 15.0, unit: t CO2e/t}
      - {name: 每吨产品的电力排放, en: electricity, value: 1.0, unit: t CO2e/t}
      - {name: 实测低位发热量与缺省值之比, en: ncv_ratio, value: 2.0}
      - {name: 碳氧化率下限, en: least_oxidation, value: 0.8}
      - {name: 原料上游因子下限, en: least_feedstock, value: 0.04, unit: t CO2e/t}
      - {name: 每吨的低位发热量, en: ncv_per_t, value: 125.0, unit: GJ/t}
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
  extra_freight:
    title: 各类运输方式的排放因子 | Emission factors of freight
    source: GB/T 51366—2019 | GB/T 51366—2019
    table: E.0.1
    year: '2019'
    unit: kg CO2e/(t·km)
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 轻型汽油货车（2t）, en: gasoline truck 2 t, value: 0.334}
      - {name: 中型汽油货车（8t）, en: gasoline truck 8 t, value: 0.115}
      - {name: 重型汽油货车（10t/18t）, en: gasoline truck 10/18 t, value: 0.104, aliases: [重型汽油货车（10t）, 重型汽油货车（18t）]}
      - {name: 轻型柴油货车（2t）, en: diesel truck 2 t, value: 0.286}
      - {name: 中型柴油货车（8t）, en: diesel truck 8 t, value: 0.179}
      - {name: 重型柴油货车（10t）, en: diesel truck 10 t, value: 0.162}
      - {name: 重型柴油货车（18t）, en: diesel truck 18 t, value: 0.129}
      - {name: 重型柴油货车（30t）, en: diesel truck 30 t, value: 0.078}
      - {name: 重型柴油货车（46t）, en: diesel truck 46 t, value: 0.057}
      - {name: 铁路（中国市场平均）, en: 'rail, China average', value: 0.01, aliases: [铁路, rail]}
      - {name: 电力机车, en: 'rail, electric', value: 0.01}
      - {name: 内燃机车, en: 'rail, diesel', value: 0.011}
      - {name: 液货船（2000t）, en: tanker 2000 t, value: 0.019}
      - {name: 干散货船（2500t）, en: bulk ship 2500 t, value: 0.015}
      - {name: 集装箱船（200TEU）, en: container ship 200 TEU, value: 0.012}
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
