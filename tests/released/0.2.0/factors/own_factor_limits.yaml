format: 1
title: 自有因子的常见范围 | Usual ranges of own factors
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: kg CO2e/(kg, L, Nm³, kWh, MJ, t·km)
note: 只用于提醒单位错误，不影响结果。水、气体和有机肥可以更低，所以下限只用于因子库中的物料、农药和材料。 | These only warn of a slip of unit, and change no result. Water, gases and manure can be lower, so the least applies only to items of the library, pesticides and materials.
rows:
  - {name: 质量, en: mass, least: 0.04, most: 35}
  - {name: 体积, en: volume, least: 0.04, most: 35}
  - {name: 气体, en: gas, least: 0.02, most: 35}
  - {name: 电量, en: electricity, least: 0.002, most: 2}
  - {name: 热量, en: heat, least: 0.002, most: 0.5}
  - {name: 周转量, en: freight, least: 0.002, most: 2}
  - {name: 养分, en: n, least: 0.04, most: 40, aliases: [p2o5, k2o]}
