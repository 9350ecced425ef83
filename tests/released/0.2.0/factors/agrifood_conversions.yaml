format: 1
title: 公式中的换算系数 | Conversions in the equations
source: 农食产品碳足迹核算标准（草案）第 9 章，经 cfp-xl 更正 | Agri-food standard (draft), clause 9, as cfp-xl corrects it
table: none
year: undated
unit: —
note: 理由见“偏离”表。 | The Departures sheet gives the reasons.
rows:
  - {name: 式12, en: eq12, value: 1, as_printed: 1000}
  - {name: 式17, en: eq17, value: 44/12, as_printed: 1}
  - {name: 式19, en: eq19, value: 44/12, as_printed: 1}
  - {name: 式20, en: eq20, value: 4400/12, as_printed: 44/28}
