format: 1
title: 2024 年电力碳足迹因子 | Carbon footprint factors of electricity, 2024
source: 生态环境部 | Ministry of Ecology and Environment
table: none
year: 2024
unit: kg CO2e/kWh
note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
rows:
  - {name: 全国电力平均, en: national average, value: 0.5777, aliases: [全国平均]}
  - {name: 燃煤发电, en: coal-fired power, value: 0.924, aliases: [煤电, coal power]}
  - {name: 燃气发电, en: gas-fired power, value: 0.4503, aliases: [气电, gas power]}
  - {name: 水力发电, en: hydropower, value: 0.0141, aliases: [水电, hydro]}
  - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
  - {name: 风力发电, en: wind power, value: 0.0324, aliases: [风电, wind]}
  - {name: 光伏发电, en: solar PV, value: 0.052, aliases: [光伏, 太阳能光伏, solar, PV]}
  - {name: 光热发电, en: solar thermal, value: 0.0312, aliases: [光热]}
  - {name: 生物质发电, en: biomass power, value: 0.0404}
  - {name: 输配电（不含线损）, en: "transmission and distribution, excluding losses", value: 0.0046}
  - {name: 输配电（含线损）, en: "transmission and distribution, including losses", value: 0.0327}
