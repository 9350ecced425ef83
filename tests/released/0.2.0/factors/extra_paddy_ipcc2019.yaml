format: 1
title: 稻田 CH4 的基准排放因子和调节因子 | Baseline and scaling factors of paddy CH4
source: IPCC 2019 年修订版指南第 4 卷第 5 章 | IPCC 2019 refinement, volume 4, chapter 5
table: none
year: 2019
unit: kg CH4/(hm²·d); 1; hm²/t
note: 不在三项标准之内，取自该来源的转载本。kg CH4/hm² = 基准 × 天数 × 水分管理 × 季前水分 × (1 + Σ 有机物料 × 其因子)^指数。秸秆按干重，其余按鲜重，单位 t/hm²。 | Not in the three standards, and taken from a secondary copy of its source. kg CH4/hm² = baseline × days × water × preseason × (1 + Σ amendment × its factor)^exponent. Straw is in dry t/hm², and the rest in fresh t/hm².
rows:
  - {name: 东亚基准排放因子（kg CH4/hm²·天）, en: "baseline for East Asia, per day", value: 1.32, unit: kg CH4/(hm²·d), kind: baseline, aliases: [east_asia]}
  - {name: 持续淹水, en: continuously flooded, value: 1, kind: water, aliases: [continuous]}
  - {name: 晒田一次, en: drained once, value: 0.71, kind: water, aliases: [single_drainage]}
  - {name: 多次排水（干湿交替）, en: drained several times, value: 0.55, kind: water, aliases: [multiple_drainage]}
  - {name: 雨养, en: rainfed, value: 0.54, kind: water}
  - {name: 季前不淹水，不足 180 天, en: not flooded for under 180 days before, value: 1, kind: preseason, aliases: [dry_short]}
  - {name: 季前不淹水，超过 180 天, en: not flooded for over 180 days before, value: 0.89, kind: preseason, aliases: [dry_long]}
  - {name: 季前淹水超过 30 天, en: flooded for over 30 days before, value: 2.41, kind: preseason, aliases: [flooded]}
  - {name: 栽种前 30 天内还田的秸秆, en: straw returned under 30 days before planting, value: 1, unit: hm²/t, kind: amendment, aliases: [recent]}
  - {name: 栽种前 30 天以上还田的秸秆, en: straw returned over 30 days before planting, value: 0.19, unit: hm²/t, kind: amendment, aliases: [early]}
  - {name: 厩肥, en: farmyard manure, value: 0.21, unit: hm²/t, kind: amendment, aliases: [manure]}
  - {name: 堆肥, en: compost, value: 0.17, unit: hm²/t, kind: amendment}
  - {name: 绿肥, en: green manure, value: 0.45, unit: hm²/t, kind: amendment, aliases: [green_manure]}
  - {name: 有机物料调节因子的指数, en: exponent of the amendments, value: 0.59, kind: exponent, aliases: [amendments],
     note: "指数是公式的一部分，改动此行不起作用 | The exponent is part of the equation: editing this row changes nothing"}
