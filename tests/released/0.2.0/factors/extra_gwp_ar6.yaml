format: 1
title: 制冷剂和熏蒸剂的全球变暖潜势 | Global warming potentials of refrigerants and fumigants
source: IPCC 第六次评估报告第一工作组 | IPCC sixth assessment report, working group I
table: "7.SM.7"
year: 2021
unit: kg CO2e/kg
note: 不在三项标准之内，取自该来源的转载本。100 年值。R4xx 和 R5xx 是混合物，按美国环保署公布的质量比例算出。 | Not in the three standards, and taken from a secondary copy of its source. Over 100 years. R4xx and R5xx are blends, worked out from the US EPA's mass shares.
rows:
  - {name: N2O, en: nitrous oxide, value: 273, aliases: [氧化亚氮]}
  - {name: 硫酰氟, en: sulphuryl fluoride, value: 4630, aliases: [SO2F2, sulfuryl fluoride]}
  - {name: 溴甲烷, en: methyl bromide, value: 2.43, aliases: [CH3Br, 甲基溴, bromomethane]}
  - {name: R23, en: HFC-23, value: 14600, aliases: [R-23, HFC23, 制冷剂R23, R23制冷剂, 三氟甲烷, CHF3]}
  - {name: R32, en: HFC-32, value: 771, aliases: [R-32, HFC32, 制冷剂R32, R32制冷剂, 二氟甲烷, CH2F2]}
  - {name: R125, en: HFC-125, value: 3740, aliases: [R-125, HFC125, 制冷剂R125, R125制冷剂, 五氟乙烷]}
  - {name: R134a, en: HFC-134a, value: 1530, aliases: [R-134a, HFC134a, 制冷剂R134a, R134a制冷剂, 四氟乙烷]}
  - {name: R143a, en: HFC-143a, value: 5810, aliases: [R-143a, HFC143a, 制冷剂R143a, R143a制冷剂, 三氟乙烷]}
  - {name: R152a, en: HFC-152a, value: 164, aliases: [R-152a, HFC152a, 制冷剂R152a, R152a制冷剂, 二氟乙烷]}
  - {name: R227ea, en: HFC-227ea, value: 3600, aliases: [R-227ea, HFC227ea, 制冷剂R227ea, R227ea制冷剂, 七氟丙烷, FM-200]}
  - {name: R245fa, en: HFC-245fa, value: 962, aliases: [R-245fa, HFC245fa, 制冷剂R245fa, R245fa制冷剂, 五氟丙烷]}
  - {name: R22, en: HCFC-22, value: 1960, aliases: [R-22, HCFC22, 制冷剂R22, R22制冷剂, 氟利昂22, 氟利昂R22, 二氟一氯甲烷, F22]}
  - {name: R123, en: HCFC-123, value: 90.4, aliases: [R-123, HCFC123, 制冷剂R123, R123制冷剂]}
  - {name: R1234yf, en: HFO-1234yf, value: 0.501, aliases: [R-1234yf, HFO1234yf, 制冷剂R1234yf, R1234yf制冷剂]}
  - {name: R1234ze(E), en: HFO-1234ze(E), value: 1.37, aliases: [R-1234ze(E), HFO1234ze(E), 制冷剂R1234ze(E), R1234ze(E)制冷剂, R1234ze, R-1234ze]}
  - {name: R404A, en: R404A, value: 4728, aliases: [R-404A, HFC-404A, 制冷剂R404A, R404A制冷剂, R404]}
  - {name: R407A, en: R407A, value: 2262, aliases: [R-407A, HFC-407A, 制冷剂R407A, R407A制冷剂]}
  - {name: R407C, en: R407C, value: 1908, aliases: [R-407C, HFC-407C, 制冷剂R407C, R407C制冷剂]}
  - {name: R410A, en: R410A, value: 2256, aliases: [R-410A, HFC-410A, 制冷剂R410A, R410A制冷剂, R410]}
  - {name: R417A, en: R417A, value: 2508, aliases: [R-417A, HFC-417A, 制冷剂R417A, R417A制冷剂]}
  - {name: R422D, en: R422D, value: 2917, aliases: [R-422D, HFC-422D, 制冷剂R422D, R422D制冷剂]}
  - {name: R507A, en: R507A, value: 4775, aliases: [R-507A, HFC-507A, 制冷剂R507A, R507A制冷剂, R507, R-507]}
  - {name: R508B, en: R508B, value: 13412, aliases: [R-508B, HFC-508B, 制冷剂R508B, R508B制冷剂]}
