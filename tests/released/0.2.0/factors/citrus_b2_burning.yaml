format: 1
title: 枝叶焚烧的参数 | Parameters of burning residues
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B2
year: undated
unit: g/kg
note: 读自质量很差的扫描件。按干物质计。 | Read from a poor scan. Per kg of dry matter.
rows:
  - {name: 燃烧系数, en: combustion_factor, value: 0.80}
  - {name: CH4 排放因子, en: ef_ch4, value: 2.7, unit: g/kg}
  - {name: N2O 排放因子, en: ef_n2o, value: 0.07, unit: g/kg}
