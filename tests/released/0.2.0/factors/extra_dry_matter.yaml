format: 1
title: 收获物的干物质比例 | Dry matter of harvests
source: IPCC 2019 年修订版指南第 4 卷 | IPCC 2019 refinement, volume 4
table: 11.1A
year: 2019
unit: kg/kg
note: "不在三项标准之内，取自该来源的转载本。仅供查阅：只有填了干物质比例的地块才用式 8′。 | Not in the three standards, and taken from a secondary copy of its source. For look-up: a plot uses eq 8′ only where its dry matter is filled in."
rows:
  - {name: 水稻, en: rice, value: 0.89}
  - {name: 小麦, en: wheat, value: 0.89}
  - {name: 玉米, en: maize, value: 0.87}
  - {name: 高粱, en: sorghum, value: 0.89}
  - {name: 谷子, en: millet, value: 0.9}
  - {name: 其他谷类, en: other cereals, value: 0.88}
  - {name: 大豆, en: soybean, value: 0.91}
  - {name: 其他豆类, en: other pulses, value: 0.91}
  - {name: 花生, en: peanut, value: 0.94}
  - {name: 薯类, en: tubers, value: 0.22}
