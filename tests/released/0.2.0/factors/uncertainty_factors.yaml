format: 1
title: 没有公布范围的因子的缺省范围 | Default ranges of the factors that have no published one
source: cfp-xl 的假设，原表没有给出范围 | An assumption of cfp-xl, since the printed tables give no range
table: none
year: 2026
unit: —
note: "below 和 above 是 95% 区间低于和高于数值的比例。of 是因子表，column 和 row 可缩小范围，最具体的一行优先。表中自带 low 和 high 的因子用它自己的范围。basis 改为 published 时，请在 note 注明出处。 | The 95% interval reaches `below` and `above` a figure, as fractions of it. `of` is the factor table, `column` and `row` narrow it, and the narrowest entry wins. A factor with its own low and high takes those. Give the source in a note where the basis is published."
rows:
  - {name: N2O 直接排放因子, en: direct N2O, of: agrifood_b2_direct_n2o, below: 0.75, above: 1.00, basis: assumed,
     note: "宽而右偏，与表 B3 的 N2O 因子相当 | Wide and skewed, on the scale of table B3's N2O factors"}
  - {name: 作物参数, en: crop parameters, of: agrifood_b4_crops, below: 0.30, above: 0.30, basis: assumed}
  - {name: 收获指数, en: harvest index, of: agrifood_b4_crops, column: harvest_index, below: 0.15, above: 0.15, basis: assumed}
  - {name: 稻田 CH4, en: paddy CH4, of: agrifood_b5_rice_ch4, below: 0.35, above: 0.45, basis: assumed}
  - {name: 燃料使用因子, en: burning fuel, of: agrifood_b6_fuels, below: 0.05, above: 0.05, basis: assumed}
  - {name: 燃料生产因子, en: making fuel, of: agrifood_b6_fuels, column: production, below: 0.30, above: 0.30, basis: assumed}
  - {name: 包装材料, en: packaging, of: agrifood_b8_packaging, below: 0.40, above: 0.60, basis: assumed}
  - {name: 肥料生产, en: making fertiliser, of: agrifood_b9_fertilisers, column: value, below: 0.30, above: 0.30, basis: assumed}
  - {name: 农药生产, en: making pesticides, of: agrifood_b10_pesticides, below: 0.40, above: 0.60, basis: assumed}
  - {name: 电网 2012, en: grid 2012, of: citrus_b4_grid_2012, below: 0.10, above: 0.10, basis: assumed}
  - {name: 电网 2022, en: grid 2022, of: agrifood_b7_grid_2022, below: 0.10, above: 0.10, basis: assumed}
  - {name: 电网 2023, en: grid 2023, of: extra_grid_2023, below: 0.10, above: 0.10, basis: assumed}
  - {name: 电力碳足迹 2023, en: electricity 2023, of: polypropylene_b1_electricity_2023, below: 0.10, above: 0.10, basis: assumed}
  - {name: 电力碳足迹 2024, en: electricity 2024, of: extra_electricity_footprint_2024, below: 0.10, above: 0.10, basis: assumed}
  - {name: 燃料参数, en: fuel parameters, of: citrus_b3_fuels, below: 0.05, above: 0.05, basis: assumed}
  - {name: 碳氧化率, en: oxidation, of: citrus_b3_fuels, column: oxidation, below: 0.01, above: 0.01, basis: assumed}
  - {name: 其他燃料参数, en: more fuel parameters, of: extra_fuels, below: 0.05, above: 0.05, basis: assumed}
  - {name: 其他燃料的碳氧化率, en: oxidation of more fuels, of: extra_fuels, column: oxidation, below: 0.01, above: 0.01, basis: assumed}
  - {name: 运输, en: freight, of: extra_freight, below: 0.30, above: 0.30, basis: assumed}
  - {name: 热力, en: heat, of: polypropylene_constants, row: heat_factor, below: 0.20, above: 0.20, basis: assumed}
  - {name: 焚烧排放因子, en: gases of burning, of: citrus_b2_burning, below: 0.50, above: 0.70, basis: assumed}
  - {name: 燃烧系数, en: share that burns, of: citrus_b2_burning, row: combustion_factor, below: 0.15, above: 0.15, basis: assumed}
  - {name: 果园 N2O 排放系数, en: orchard N2O, of: citrus_constants, row: n2o_factor, below: 0.50, above: 0.70, basis: assumed}
  - {name: 果园 N2O 背景排放, en: background N2O, of: citrus_constants, row: a1, below: 0.50, above: 0.70, basis: assumed}
  - {name: 生物量曲线, en: biomass curve, of: citrus_constants, row: curve_scale, below: 0.25, above: 0.25, basis: assumed,
     note: "代表整条曲线的误差，指数不再另计 | It stands for the whole curve, whose exponent is held"}
  - {name: 果实的比例, en: the fruit's share, of: citrus_b5_organ_shares, column: fruit, below: 0.25, above: 0.25, basis: assumed}
  - {name: 果树含碳率, en: carbon in a tree, of: citrus_b6_organ_carbon, below: 0.05, above: 0.05, basis: assumed}
  - {name: 土壤投入因子, en: soil input, of: citrus_b9_soil, below: 0.10, above: 0.10, basis: assumed}
  - {name: 参考土壤有机碳库, en: reference soil carbon, of: citrus_b9_soil, row: reference, below: 0.20, above: 0.20, basis: assumed}
  - {name: 土地利用因子, en: land use, of: citrus_b9_soil, row: f_lu, below: 0.20, above: 0.20, basis: assumed}
  - {name: 减少耕作, en: reduced tillage, of: citrus_b9_soil, row: f_mg_reduced, below: 0.04, above: 0.04, basis: assumed}
  - {name: 免耕, en: no tillage, of: citrus_b9_soil, row: f_mg_none, below: 0.04, above: 0.04, basis: assumed}
  - {name: 背景因子, en: background factors, of: background, column: value, below: 0.40, above: 0.60, basis: assumed}
  - {name: 稻田调节因子, en: paddy scaling factors, of: extra_paddy_ipcc2019, below: 0.25, above: 0.25, basis: assumed}
  - {name: 稻田基准排放因子, en: paddy baseline, of: extra_paddy_ipcc2019, row: east_asia, below: 0.35, above: 0.45, basis: assumed}

  # Exact by definition or by convention, or covered by the uncertainty of the row that uses them.
  - {name: 充分耕作（基准）, en: full tillage, of: citrus_b9_soil, row: f_mg_full, below: 0, above: 0, basis: exact}
  - {name: 中等投入（基准）, en: medium input, of: citrus_b9_soil, row: f_i_medium, below: 0, above: 0, basis: exact}
  - {name: 农食 GWP, en: agri-food GWP, of: agrifood_b1_gwp, below: 0, above: 0, basis: exact}
  - {name: 柑橘 GWP, en: citrus GWP, of: citrus_b1_gwp, below: 0, above: 0, basis: exact}
  - {name: 聚丙烯 GWP, en: polypropylene GWP, of: polypropylene_e1_gwp, below: 0, above: 0, basis: exact}
  - {name: 单位, en: units, of: units, below: 0, above: 0, basis: exact}
  - {name: 换算系数, en: conversions, of: agrifood_conversions, below: 0, above: 0, basis: exact}
  - {name: 燃料密度, en: densities, of: agrifood_b6_fuels, column: density, below: 0, above: 0, basis: exact}
  - {name: 缺省含氮量, en: default N content, of: agrifood_b9_fertilisers, column: default_n, below: 0, above: 0, basis: exact}
  - {name: 其他器官的比例, en: other organs' shares, of: citrus_b5_organ_shares, below: 0, above: 0, basis: exact}
  - {name: 柑橘的其他常数, en: other citrus constants, of: citrus_constants, below: 0, above: 0, basis: exact}
  - {name: 分子的含碳量, en: carbon in a molecule, of: polypropylene_carbon, below: 0, above: 0, basis: exact}
  - {name: 聚丙烯的其他常数, en: other polypropylene constants, of: polypropylene_constants, below: 0, above: 0, basis: exact}
  - {name: 制冷剂等的 GWP, en: GWP of refrigerants, of: extra_gwp_ar6, below: 0, above: 0, basis: exact}
  - {name: 有机物料的指数, en: exponent of amendments, of: extra_paddy_ipcc2019, row: amendments, below: 0, above: 0, basis: exact}
