format: 1
title: 常见范围 | Usual ranges
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
rows:
  - {name: 盛果期产量, en: full_yield, least: 5, most: 120, unit: "t/hm²"}
  - {name: 每公顷株数, en: trees, least: 200, most: 4000, unit: "1/hm²"}
  - {name: 期末与期初株数之比, en: tree_ratio, least: 0.5, most: 2}
  - {name: 间隔年数, en: years, least: 0.5, most: 8, unit: "a"}
  - {name: 焚烧量, en: burnt, least: 0, most: 8000, unit: "kg/hm²"}
  - {name: 生物量碳的年变化的绝对值, en: growth, least: 0, most: 5, unit: "t C/hm²"}
  - {name: 施氮量, en: nitrogen, least: 0.13, most: 1, unit: "t N/hm²",
     note: 下限只用于盛果期 | The least is for full bearing alone}
  - {name: 平均耗能排放, en: energy, least: 0, most: 2.5, unit: "t CO2e/hm²"}
  - {name: 地被含碳率, en: cover_carbon, least: 0.25, most: 0.6, unit: "t C/t",
     note: "表 B7 和 B8 的干基值都在其中 | It holds every dry value of tables B7 and B8"}
  - {name: 期末与期初地被生物量之比, en: cover_ratio, least: 0.2, most: 5}
  - {name: 一行耗能的排放, en: energy_row, least: 0, most: 1.5, unit: "t CO2e/hm²"}
  - {name: 地被碳储量的变化的绝对值, en: cover_change, least: 0, most: 1.8, unit: "t C/hm²"}
  - {name: 多年生地被保留的比例, en: cover_kept, least: 0.33, most: 1}
