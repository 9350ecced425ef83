format: 1
title: 常见的产量和种植密度 | Usual yields and planting densities
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: kg/hm²; 1/hm²
note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
rows:
  - {name: 水稻, en: rice, least_yield: 1500, most_yield: 20000, most_plants: 6000}
  - {name: 小麦, en: wheat, least_yield: 1000, most_yield: 15000, most_plants: 6000}
  - {name: 玉米, en: maize, least_yield: 1200, most_yield: 25000, most_plants: 6000}
  - {name: 高粱, en: sorghum, least_yield: 800, most_yield: 18000, most_plants: 6000}
  - {name: 谷子, en: millet, least_yield: 600, most_yield: 14000, most_plants: 6000}
  - {name: 其他谷类, en: other cereals, least_yield: 500, most_yield: 15000, most_plants: 6000}
  - {name: 大豆, en: soybean, least_yield: 400, most_yield: 8000, most_plants: 6000}
  - {name: 其他豆类, en: other pulses, least_yield: 400, most_yield: 8000, most_plants: 6000}
  - {name: 油菜籽, en: rapeseed, least_yield: 400, most_yield: 7000, most_plants: 6000}
  - {name: 花生, en: peanut, least_yield: 600, most_yield: 13000, most_plants: 6000}
  - {name: 芝麻, en: sesame, least_yield: 200, most_yield: 5000, most_plants: 6000}
  - {name: 籽棉, en: seed cotton, least_yield: 700, most_yield: 14000, most_plants: 6000}
  - {name: 甜菜, en: sugar beet, least_yield: 10000, most_yield: 180000, most_plants: 6000}
  - {name: 甘蔗, en: sugar cane, least_yield: 12000, most_yield: 250000, most_plants: 6000}
  - {name: 麻类, en: bast fibre crops, least_yield: 400, most_yield: 20000, most_plants: 6000}
  - {name: 薯类, en: tubers, least_yield: 3000, most_yield: 130000, most_plants: 6000}
  - {name: 蔬菜类, en: vegetables, least_yield: 4000, most_yield: 300000, most_plants: 6000}
  - {name: 烟叶, en: tobacco, least_yield: 400, most_yield: 8000, most_plants: 6000}
  - {name: 茶, en: tea, least_yield: 150, most_yield: 35000, most_plants: 150000, aliases: [茶叶, 茶树, 茶鲜叶, 鲜叶, 绿茶]}
  - {name: 其他作物, en: other, least_yield: 150, most_yield: 150000, most_plants: 6000}
