format: 1
title: 公式中的常数 | Constants in the equations
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: none
year: undated
unit: —
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: N2O 排放系数, en: n2o_factor, value: 0.0084, unit: t N2O-N/t N}
  - {name: N2O 背景排放, en: a1, value: 0.00196, as_printed: 1.96, unit: t N2O-N/hm²}
  - {name: 土壤碳过渡期, en: eq15, value: 20, as_printed: 0, unit: a}
  - {name: 生物量曲线系数, en: curve_scale, value: 4.1201, unit: kg,
     note: "表 B5，原件残损 | Table B5, damaged in our copy"}
  - {name: 生物量曲线指数, en: curve_growth, value: 0.1486, unit: 1/cm,
     note: "表 B5，原件残损 | Table B5, damaged in our copy"}
  - {name: 一级的上限, en: edge_1, value: -4, unit: t CO2e/hm²}
  - {name: 二级的上限, en: edge_2, value: -2, unit: t CO2e/hm²}
  - {name: 三级的上限, en: edge_3, value: 0, unit: t CO2e/hm²}
