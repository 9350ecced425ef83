format: 1
title: 全球变暖潜势 | Global warming potentials
source: 农食产品碳足迹核算标准（草案）附录 B，引自 IPCC 第六次评估报告 | Agri-food standard (draft), Appendix B, after the IPCC's sixth assessment report
table: B1
year: 2021
unit: kg CO2e/kg
rows:
  - {name: CO2, en: carbon dioxide, value: 1, aliases: [二氧化碳]}
  - {name: CH4, en: methane, value: 27, aliases: [甲烷]}
  - {name: N2O, en: nitrous oxide, value: 273, aliases: [氧化亚氮]}
