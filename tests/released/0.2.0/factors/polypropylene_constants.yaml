format: 1
title: 公式中的常数 | Constants in the equations
source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
table: none
year: 2024
unit: —
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 热力排放因子, en: heat_factor, value: 0.11, unit: t CO2/GJ}
  - {name: 20 °C 水的焓值, en: water_enthalpy, value: 83.74, unit: kJ/kg}
  - {name: CO2 密度, en: co2_density, value: 19.7, unit: t/万Nm³}
