format: 1
title: 土壤有机碳库及其变化因子 | Soil organic carbon and its change factors
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B9
year: 2019
unit: t C/hm²
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 参考土壤有机碳库（0–30 cm）, en: reference, value: 64, unit: t C/hm²}
  - {name: 多年生/树木作物, en: f_lu, value: 0.72,
     note: "原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5"}
  - {name: 耕作：充分耕作, en: f_mg_full, value: 1.00}
  - {name: 耕作：减少耕作, en: f_mg_reduced, value: 1.05}
  - {name: 耕作：免耕, en: f_mg_none, value: 1.10}
  - {name: 投入：低, en: f_i_low, value: 0.92,
     note: "原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5"}
  - {name: 投入：中, en: f_i_medium, value: 1.00}
  - {name: 投入：高（无粪肥）, en: f_i_high, value: 1.11,
     note: "原件残损，按 IPCC 2019 表 5.5 补回 | Damaged, and restored from IPCC 2019, table 5.5"}
  - {name: 投入：高（有粪肥）, en: f_i_high_manure, value: 1.44}
