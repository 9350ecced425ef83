format: 1
title: 不常见数值的界限 | Limits of usual values
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
rows:
  - {name: 物料平衡的差额, en: imbalance, value: 0.05}
  - {name: 蒸汽焓值下限, en: least_enthalpy, value: 2000, unit: kJ/kg}
  - {name: 产品碳足迹, en: footprint, value: 15, unit: t CO2e/t}
  - {name: 每吨产品的电力排放, en: electricity, value: 1, unit: t CO2e/t}
  - {name: 实测低位发热量与缺省值之比, en: ncv_ratio, value: 2}
  - {name: 碳氧化率下限, en: least_oxidation, value: 0.8}
  - {name: 原料上游因子下限, en: least_feedstock, value: 0.04, unit: t CO2e/t}
  - {name: 每吨的低位发热量, en: ncv_per_t, value: 125, unit: GJ/t}
