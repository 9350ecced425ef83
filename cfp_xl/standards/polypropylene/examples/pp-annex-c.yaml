# Annex C of T/CSPCI 70014-2024, row by row. It gives 0.623; the annex prints 0.644 (see docs/departures.md).
# The feedstock factors are table C.2's emissions over its masses. They are far too low to reuse.
format: 1
standard: polypropylene
study: {producer: 附录C示例, product: 聚丙烯, year: 2023, allocation: none, process_t_co2: 1402.777}
materials:
  - {name: 丙烯1, role: feedstock, amount: 89874, unit: t}
  - {name: 丙烯2, role: feedstock, amount: 109563, unit: t}
  - {name: 乙烯, role: feedstock, amount: 22502, unit: t}
  - {name: 聚丙烯, role: product, amount: 211939, unit: t}
  - {name: 副产品1, role: coproduct, amount: 1704, unit: t}
  - {name: 副产品2, role: coproduct, amount: 8296, unit: t}
utilities:
  - {name: 新鲜水, kind: water, amount: 29000, unit: t}
  - {name: 除盐水, kind: water, amount: 5000, unit: t}
  - {name: 循环水, kind: water, amount: 12313705, unit: t}
  - {name: 电力, kind: electricity, amount: 5000, unit: kWh}
  - {name: 氮气, kind: gas, amount: 21560, unit: Nm³}
  - {name: 净化风, kind: gas, amount: 6100, unit: Nm³}
steam:
  - {name: 中压蒸汽, amount: 22000, unit: t}
  - {name: 低压蒸汽, amount: 6200, unit: t}
fuels:
  - {name: 燃料气, amount: 42, unit: t}
own_factors:
  - {name: 丙烯1, value: 0.2230575027, unit: tCO2e/t, source: 表C.2}
  - {name: 丙烯2, value: 0.1248222484, unit: tCO2e/t, source: 表C.2}
  - {name: 乙烯, value: 3.864468936, unit: tCO2e/t, source: 表C.2}
  - {name: 新鲜水, value: 0.528, unit: kgCO2e/t, source: 表C.3}
  - {name: 除盐水, value: 3.517, unit: kgCO2e/t, source: 表C.3}
  - {name: 循环水, value: 0.211, unit: kgCO2e/t, source: 表C.3}
  - {name: 电力, value: 0.6838, unit: kgCO2e/kWh, source: 表C.3}
  - {name: 氮气, value: 0.528, unit: kgCO2e/Nm³, source: 表C.3}
  - {name: 净化风, value: 0.134, unit: kgCO2e/Nm³, source: 表C.3}
  - {name: 中压蒸汽, value: 262.64, unit: kgCO2e/t, source: 表C.3}
  - {name: 低压蒸汽, value: 226.82, unit: kgCO2e/t, source: 表C.3}
  - {name: 燃料气, value: 2649.48, unit: kgCO2e/t, source: 表C.3}
