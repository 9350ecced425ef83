format: 1
title: 常见范围 | Usual ranges
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
rows:
  - {name: 每吨产品的用电, en: power, least: 100, most: 1200, unit: "kWh/t",
     note: "聚合加造粒通常为 200 至 500 | Polymerising and pelletising usually take 200 to 500"}
  - {name: 每吨产品的原料获取排放, en: materials, least: 0.3, most: 8, unit: "t CO2e/t",
     note: "煤制烯烃路线可能更高 | The route from coal may be higher"}
  - {name: 每吨产品的过程排放, en: process, least: 0, most: 0.12, unit: "t CO2e/t"}
  - {name: 每吨产品的燃烧排放, en: combustion, least: 0, most: 0.15, unit: "t CO2e/t"}
  - {name: 每吨产品的蒸汽净排放, en: steam, least: 0, most: 0.25, unit: "t CO2e/t"}
  - {name: 每吨产品的水和气体排放, en: supplies, least: 0, most: 0.15, unit: "t CO2e/t"}
  - {name: 每吨产品的运输排放, en: transport, least: 0, most: 0.15, unit: "t CO2e/t"}
  - {name: 可外供的反应热, en: reaction_heat, least: 0, most: 0.05, unit: "t CO2e/t",
     note: "约 0.45 GJ/t，为聚合热的五分之一 | About 0.45 GJ/t, a fifth of the heat of polymerisation"}
  - {name: 副产品与主产品的单价之比, en: price_ratio, least: 0.005, most: 1.5}
  - {name: 主产品的分配比例, en: main_share, least: 0.8, most: 1}
  - {name: 原料因子与背景库丙烯之比, en: feedstock, least: 0.3, most: 15}
