format: 1
title: 单位 | Units
source: 法定计量单位及市制单位的定义 | The definitions of legal and market units
table: none
year: undated
unit: kg, L, Nm³, kWh, MJ, t·km, hm²
note: "区分大小写：mWh 不是 MWh。气体的 m³ 按 Nm³，水的 m³ 按 t。 | Case matters: mWh is not MWh. A gas's m³ is Nm³, and water's is t."
rows:
  - {name: g, en: g, measure: mass, value: 0.001, aliases: [克, gram, grams, G, ｇ]}
  - {name: 斤, en: jin, measure: mass, value: 0.5, aliases: [市斤, catty]}
  - {name: kg, en: kg, measure: mass, value: 1, aliases: [千克, 公斤, Kg, KG, kgs, kG, ｋｇ, ＫＧ, Ｋｇ, ㎏]}
  - {name: t, en: t, measure: mass, value: 1000, aliases: [吨, T, tonne, tonnes, 公吨, ｔ, Ｔ]}
  - {name: 万斤, en: wan jin, measure: mass, value: 5000}
  - {name: 万t, en: wan t, measure: mass, value: 10000000, aliases: [万吨, 10⁴t, 万T, 万ｔ]}
  - {name: mL, en: mL, measure: volume, value: 0.001, aliases: [毫升, ml, ｍｌ, ｍＬ]}
  - {name: L, en: L, measure: volume, value: 1, aliases: [升, l, 公升, litre, litres, liter, liters, Ｌ, ｌ]}
  - {name: Nm³, en: Nm3, measure: gas, value: 1, aliases: [标方, 标准立方米, 标立方米, NM3, nm3, nm³, NM³, Ｎｍ３]}
  - {name: 万Nm³, en: 万Nm3, measure: gas, value: 10000, aliases: [万标方, 万标准立方米, 万标立方米, 10⁴Nm³, 万NM3, 万nm3, 万nm³, 万NM³]}
  - {name: m³, en: m3, measure: gas, value: 1, water_kg: 1000, aliases: [立方米, 立方, 方, M3, ㎥]}
  - {name: 万m³, en: 万m3, measure: gas, value: 10000, water_kg: 10000000, aliases: [万立方米, 万方, 10⁴m³]}
  - {name: kWh, en: kWh, measure: electricity, value: 1, aliases: [度, 千瓦时, kW·h, kW.h, kwh, KWh, KWH, Kwh, kw·h, KW·h, kWH, kwH, ｋＷｈ, ｋｗｈ, ＫＷＨ]}
  - {name: MWh, en: MWh, measure: electricity, value: 1000, aliases: [兆瓦时, MW·h, MWH, Mwh, ＭＷｈ]}
  - {name: 万kWh, en: wan kWh, measure: electricity, value: 10000, aliases: [万度, 万千瓦时, 万kW·h, 万kwh, 万KWh, 万KWH, 10⁴kWh]}
  - {name: MJ, en: MJ, measure: heat, value: 1, aliases: [兆焦]}
  - {name: GJ, en: GJ, measure: heat, value: 1000, aliases: [吉焦, gj, Gj, ＧＪ]}
  - {name: t·km, en: tkm, measure: freight, value: 1, aliases: [吨公里, 吨·公里, 吨千米, t.km, t-km, t•km, "t*km", (t·km)]}
  - {name: hm², en: ha, measure: area, value: 1, aliases: [公顷, hm2, HM2, Hm2, HM², ｈａ, hm^2, Ha, HA, hectare, hectares]}
  - {name: 亩, en: mu, measure: area, value: 1/15, aliases: [市亩, Mu, MU]}
  - {name: m², en: m2, measure: area, value: 0.0001, aliases: [平方米, 平米, M2, M², ㎡, m^2]}
  - {name: 个, en: piece, measure: pieces, value: 1, aliases: [件, 只, 条, pieces, pcs]}
  - {name: 万个, en: wan pieces, measure: pieces, value: 10000, aliases: [万件, 万只, 万条]}
  - {name: kgN, en: kgN, measure: n, value: 1, aliases: [千克氮]}
  - {name: tN, en: tN, measure: n, value: 1000}
  - {name: kgP2O5, en: kgP2O5, measure: p2o5, value: 1, aliases: [kgP₂O₅]}
  - {name: tP2O5, en: tP2O5, measure: p2o5, value: 1000, aliases: [tP₂O₅]}
  - {name: kgK2O, en: kgK2O, measure: k2o, value: 1, aliases: [kgK₂O]}
  - {name: tK2O, en: tK2O, measure: k2o, value: 1000, aliases: [tK₂O]}
  - {name: kgCO2e, en: kgCO2e, measure: co2e, value: 1, aliases: [kgCO₂e, kgCO2, kgCO₂, kgCO2eq, kgCO2-eq, kgco2e, KgCO2e, kgCO2E, 千克二氧化碳当量]}
  - {name: tCO2e, en: tCO2e, measure: co2e, value: 1000, aliases: [tCO₂e, tCO2, tCO₂, tCO2eq, tCO2-eq, tco2e, tCO2E, 吨CO2e, 吨二氧化碳当量]}
