format: 1
title: 各器官占单株生物量的比例 | Shares of a tree's biomass, by organ
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B5
year: undated
unit: —
note: "读自质量很差的扫描件。器官名称系推断，果实为最后一列。数值照原文，各行合计不是 100%，使用时按比例调整（b5）。每一级含其上限。 | Read from a poor scan. The organs' names are inferred, fruit being the last. The shares are as printed: no row sums to 100%, so they are scaled in use (b5). A class includes its upper edge."
rows:
  - {name: 4–12 cm, en: thin, above: 4, up_to: 12, trunk: 0.319, root: 0.2274, branch: 0.1891, leaf: 0.124, fruit: 0.1109}
  - {name: 12–20 cm, en: middle, above: 12, up_to: 20, trunk: 0.3609, root: 0.3074, branch: 0.1326, leaf: 0.0637, fruit: 0.143}
  - {name: 20–24 cm, en: thick, above: 20, up_to: 24, trunk: 0.3756, root: 0.3488, branch: 0.1263, leaf: 0.0382, fruit: 0.1378}
