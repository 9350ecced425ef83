format: 1
title: 全球增温潜势 | Global warming potentials
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B1
year: 2021
unit: t CO2e/t
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: AR6 100 年, en: ar6_100, ch4: 27.0, n2o: 273}
  - {name: AR6 20 年, en: ar6_20, ch4: 79.7, n2o: 273}
  - {name: AR5 100 年, en: ar5_100, ch4: 28, n2o: 265}
  - {name: AR5 20 年, en: ar5_20, ch4: 84, n2o: 264}
