format: 1
title: 不常见数值的界限 | Limits of usual values
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
rows:
  - {name: 单位面积净排放（绝对值）, en: per_ha, value: 100, unit: t CO2e/hm²}
  - {name: 施氮量, en: n_rate, value: 1.5, unit: t N/hm²}
  - {name: 产量, en: yield, value: 120, unit: t/hm²}
  - {name: 每公顷株数, en: trees_per_ha, value: 4000, unit: 1/hm²}
  - {name: 直径年增长, en: diameter_growth, value: 4, unit: cm/a}
  - {name: 单株干重, en: tree_kg, value: 500, unit: kg}
  - {name: 土壤有机碳库, en: soc, value: 250, unit: t C/hm²}
  - {name: 一行耗能的排放, en: energy, value: 10, unit: t CO2e/hm²}
  - {name: 地被干生物量, en: cover_biomass, value: 25, unit: t/hm²}
  - {name: 化肥养分含量下限, en: least_content, value: 0.01}
  - {name: 土壤碳库的年变化, en: soil_change, value: 3, unit: t C/hm²}
  - {name: 有机肥含氮量, en: organic_n, value: 0.15}
  - {name: 表B9化肥所含养分的下限, en: least_held, value: 0.05}
