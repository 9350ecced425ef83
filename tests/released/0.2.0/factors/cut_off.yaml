format: 1
title: 取舍准则 | Cut-off criteria
source: 农食产品标准 6.4.3；T/CSPCI 70014—2024 6.5 | Agri-food standard 6.4.3; T/CSPCI 70014—2024, 6.5
table: none
year: 2024
unit: —
rows:
  - {name: 单项, en: single, value: 0.01}
  - {name: 合计, en: together, value: 0.05}
