format: 1
title: "示例：原料获取排放 | Example: acquiring the feedstock"
source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
table: C.2
year: 2024
unit: t; t CO2
note: "读自质量很差的扫描件。附录 C 的示例值，仅供查阅，不可用作缺省值。 | Read from a poor scan. Annex C's example: for look-up, and never a default."
rows:
  - {name: 丙烯1, en: propylene 1, tonnes: 89874, emissions: 20047.07,
     note: 名称系推断 | The name is inferred}
  - {name: 丙烯2, en: propylene 2, tonnes: 109563, emissions: 13675.9,
     note: 名称系推断 | The name is inferred}
  - {name: 乙烯, en: ethylene, tonnes: 22502, emissions: 86958.28,
     note: 名称系推断 | The name is inferred}
  - {name: 合计, en: total, tonnes: 221939, emissions: 120681.25}
