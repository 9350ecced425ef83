format: 1
title: 自有因子与对照值之比 | Own factors against their like
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
rows:
  - {name: 自有因子与对照值之比, en: own_ratio, least: 0.3, most: 5,
     note: "对照值是电网因子，或背景库中第一个适用的行 | It is compared with the grid's factor, or the first row of the background library that fits"}
