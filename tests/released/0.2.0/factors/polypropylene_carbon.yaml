format: 1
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
  - {name: 氢气, en: hydrogen, value: 0, aliases: [H2]}
