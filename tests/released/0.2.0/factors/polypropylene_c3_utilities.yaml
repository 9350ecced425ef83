format: 1
title: "示例：能源消耗排放 | Example: energy"
source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
table: C.3
year: 2024
unit: kg CO2/(t, kWh, Nm³); t CO2
note: "读自质量很差的扫描件。附录 C 的示例值，仅供查阅，不可用作缺省值。 | Read from a poor scan. Annex C's example: for look-up, and never a default."
rows:
  - {name: 新鲜水, en: fresh water, value: 0.528, per: t, amount: 29000, emissions: 15.312,
     note: 名称系推断 | The name is inferred}
  - {name: 除盐水, en: demineralised water, value: 3.517, per: t, amount: 5000, emissions: 17.585,
     note: 名称系推断 | The name is inferred}
  - {name: 电, en: electricity, value: 0.6838, per: kWh, amount: 5000, emissions: 3.419}
  - {name: 中压蒸汽（3.5 MPa）, en: medium-pressure steam, value: 262.64, per: t, amount: 22000, emissions: 5778.08,
     note: 名称系推断 | The name is inferred}
  - {name: 低压蒸汽（1.0 MPa）, en: low-pressure steam, value: 226.82, per: t, amount: 6200, emissions: 1406.284,
     note: 名称系推断 | The name is inferred}
  - {name: 氮气, en: nitrogen, value: 0.528, per: Nm³, amount: 21560, emissions: 11.384,
     note: 名称系推断 | The name is inferred}
  - {name: 净化风, en: instrument air, value: 0.134, per: Nm³, amount: 6100, emissions: 0.817,
     note: 名称系推断 | The name is inferred}
  - {name: 循环水, en: cooling water, value: 0.211, per: t, amount: 12313705, emissions: 2598.192,
     note: 名称系推断 | The name is inferred}
  - {name: 燃料气, en: fuel gas, value: 2649.48, per: t, amount: 42, emissions: 111.278,
     note: 名称系推断 | The name is inferred}
  - {name: 合计, en: total, emissions: 14364.243,
     doubt: "以上九行之和为 9942.351 | The nine rows above sum to 9,942.351"}
