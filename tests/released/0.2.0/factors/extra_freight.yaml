format: 1
title: 各类运输方式的排放因子 | Emission factors of freight
source: GB/T 51366—2019 | GB/T 51366—2019
table: E.0.1
year: 2019
unit: kg CO2e/(t·km)
note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
rows:
  - {name: 轻型汽油货车（2t）, en: gasoline truck 2 t, value: 0.334}
  - {name: 中型汽油货车（8t）, en: gasoline truck 8 t, value: 0.115}
  - {name: 重型汽油货车（10t/18t）, en: gasoline truck 10/18 t, value: 0.104, aliases: [重型汽油货车（10t）, 重型汽油货车（18t）]}
  - {name: 轻型柴油货车（2t）, en: diesel truck 2 t, value: 0.286}
  - {name: 中型柴油货车（8t）, en: diesel truck 8 t, value: 0.179}
  - {name: 重型柴油货车（10t）, en: diesel truck 10 t, value: 0.162}
  - {name: 重型柴油货车（18t）, en: diesel truck 18 t, value: 0.129}
  - {name: 重型柴油货车（30t）, en: diesel truck 30 t, value: 0.078}
  - {name: 重型柴油货车（46t）, en: diesel truck 46 t, value: 0.057}
  - {name: 铁路（中国市场平均）, en: "rail, China average", value: 0.01, aliases: [铁路, rail]}
  - {name: 电力机车, en: "rail, electric", value: 0.01}
  - {name: 内燃机车, en: "rail, diesel", value: 0.011}
  - {name: 液货船（2000t）, en: tanker 2000 t, value: 0.019}
  - {name: 干散货船（2500t）, en: bulk ship 2500 t, value: 0.015}
  - {name: 集装箱船（200TEU）, en: container ship 200 TEU, value: 0.012}
