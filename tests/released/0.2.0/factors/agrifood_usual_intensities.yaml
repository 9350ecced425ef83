format: 1
title: 各作物的常见强度 | Usual intensities by crop
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 超出范围即提出疑点，不影响结果。没有单列的作物用最后一行。 | A figure outside its range raises a doubt. No result changes. A crop without a row takes the last.
rows:
  - {name: 水稻, en: rice, least_n: 75, most_n: 450, most_energy: 1500, most_raw: 2.5, least_processing: 0.005, most_processing: 0.25, most_packaging: 0.3}
  - {name: 小麦, en: wheat, least_n: 75, most_n: 450, most_energy: 2000, most_raw: 2, least_processing: 0.005, most_processing: 0.25, most_packaging: 0.3}
  - {name: 玉米, en: maize, least_n: 75, most_n: 500, most_energy: 2000, most_raw: 5, least_processing: 0.005, most_processing: 1, most_packaging: 0.3}
  - {name: 大豆, en: soybean, least_n: 0, most_n: 200, most_energy: 1500, most_raw: 8, least_processing: 0.005, most_processing: 2, most_packaging: 1}
  - {name: 油菜籽, en: rapeseed, least_n: 40, most_n: 400, most_energy: 1500, most_raw: 4, least_processing: 0.005, most_processing: 2, most_packaging: 1.5}
  - {name: 薯类, en: tubers, least_n: 40, most_n: 600, most_energy: 3000, most_raw: 10, least_processing: 0.005, most_processing: 3, most_packaging: 1}
  - {name: 甘蔗, en: sugar cane, least_n: 75, most_n: 800, most_energy: 3000, most_raw: 15, least_processing: 0, most_processing: 3, most_packaging: 0.5}
  - {name: 蔬菜类, en: vegetables, least_n: 40, most_n: 1000, most_energy: 6000, most_raw: 30, least_processing: 0.002, most_processing: 10, most_packaging: 1}
  - {name: 茶, en: tea, least_n: 100, most_n: 900, most_energy: 1500, most_raw: 7, least_processing: 0.6, most_processing: 8, most_packaging: 3}
  - {name: 其他作物, en: other, least_n: 0, most_n: 1000, most_energy: 6000, most_raw: 30, least_processing: 0.002, most_processing: 10, most_packaging: 1}
