format: 1
title: 数据质量的界限 | Limits of data quality
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: a
note: 标准要求因子不过时，但没有给出年限。 | The standards want current factors, and give no number of years.
rows:
  - {name: 因子比数据早的最多年数, en: oldest_factor, value: 5, unit: a}
