format: 1
title: 2023 年电力碳足迹因子 | Carbon footprint factors of electricity, 2023
source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
table: B.1
year: 2023
unit: kg CO2e/kWh
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 全国电力平均, en: national average, value: 0.6205, aliases: [全国平均]}
  - {name: 燃煤发电, en: coal-fired power, value: 0.944, aliases: [煤电, coal power]}
  - {name: 燃气发电, en: gas-fired power, value: 0.4792, aliases: [气电, gas power]}
  - {name: 水力发电, en: hydropower, value: 0.0143, aliases: [水电, hydro]}
  - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
  - {name: 风力发电, en: wind power, value: 0.0336, aliases: [风电, wind]}
  - {name: 光伏发电, en: solar PV, value: 0.0545, aliases: [光伏, 太阳能光伏, solar, PV]}
  - {name: 光热发电, en: solar thermal, value: 0.0313, aliases: [光热]}
  - {name: 生物质发电, en: biomass power, value: 0.0457}
  - {name: 输配电（不含线损）, en: "transmission and distribution, excluding losses", value: 0.0036}
