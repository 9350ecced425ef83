format: 1
title: 电力排放因子 | Electricity factor
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B4
year: 2012
unit: kg CO2/kWh
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 华东, en: East, value: 0.7035,
     doubt: 2012 年的区域因子 | A regional factor of 2012}
