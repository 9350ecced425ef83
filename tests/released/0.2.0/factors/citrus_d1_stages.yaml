format: 1
title: 柑橘的生长阶段 | Growth stages of citrus
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: D1
year: undated
unit: a
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 幼树期, en: juvenile, grafted_from: 2, grafted_to: 4, seedling_from: 5, seedling_to: 8}
  - {name: 初果期, en: early_bearing, grafted_from: 5, grafted_to: 10, seedling_from: 8, seedling_to: 15}
  - {name: 盛果期, en: full_bearing, grafted_from: 10, grafted_to: 40, seedling_from: 15, seedling_to: 50}
  - {name: 衰老期, en: senescent, grafted_from: 40, seedling_from: 50}
