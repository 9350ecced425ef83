format: 1
title: 不常见数值的界限 | Limits of usual values
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
rows:
  - {name: 施氮量, en: n_rate, value: 1000, unit: kg N/hm²}
  - {name: 磷钾施用量, en: pk_rate, value: 1000, unit: kg/hm²}
  - {name: 化肥养分含量下限, en: least_content, value: 0.01}
  - {name: 农药有效成分用量, en: active_rate, value: 20, unit: kg/hm²}
  - {name: 一行田间耗能的排放, en: field_energy, value: 6000, unit: kg CO2e/hm²}
  - {name: 一个器官的生物量, en: organ_biomass, value: 100000, unit: kg/hm²}
  - {name: 枯落物, en: litter, value: 20000, unit: kg/hm²}
  - {name: 土壤碳汇或碳源, en: soil_sink, value: 10000, unit: kg CO2e/hm²}
  - {name: 土壤有机碳含量, en: soc, value: 100, unit: g/kg}
  - {name: 土层深度下限, en: least_depth, value: 10, unit: cm}
  - {name: 土层深度, en: depth, value: 100, unit: cm}
  - {name: 土壤监测年数下限, en: least_soil_years, value: 3, unit: a}
  - {name: N2O 直接排放因子, en: ef_direct, value: 0.05, unit: kg N2O-N/kg N}
  - {name: 稻田 CH4 排放因子, en: ef_ch4, value: 1000, unit: kg CH4/hm²}
  - {name: 秸秆含氮量, en: residue_n, value: 0.04, unit: kg N/kg}
  - {name: 收获指数下限, en: least_harvest_index, value: 0.1}
  - {name: 每千克产品的原料, en: raw_per_product, value: 30, unit: kg/kg}
  - {name: 每千克产品的原料下限, en: least_raw_per_product, value: 0.5, unit: kg/kg}
  - {name: 每千克产品的加工或包装排放, en: stage_per_kg, value: 10, unit: kg CO2e/kg}
  - {name: 有机肥含氮量, en: organic_n, value: 0.15}
  - {name: 表B9化肥所含养分的下限, en: least_held, value: 0.05}
