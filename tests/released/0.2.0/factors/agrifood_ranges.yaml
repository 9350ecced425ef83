format: 1
title: 常见范围 | Usual ranges
source: cfp-xl 的假设 | cfp-xl's own assumption
table: none
year: 2026
unit: —
note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
rows:
  - {name: 产出与投入的质量之比, en: mass_out, least: 0, most: 1.02, unit: "kg/kg",
     note: "留 2% 给称量误差和回潮 | 2% is allowed for weighing and for moisture taken up"}
  - {name: 地块供应的原料与交售量之比, en: supplied, least: 0.667, most: 1.05, unit: "kg/kg",
     note: "下限留给干燥和贮藏损耗 | The least allows for drying and losses in store"}
  - {name: 副产品与主产品的单价之比, en: price_ratio, least: 0.005, most: 1}
  - {name: 主产品的分配比例, en: main_share, least: 0.4, most: 1}
  - {name: 碳汇与种植排放之比, en: sink_ratio, least: 0, most: 1,
     note: "超过 1 即种植阶段为净碳汇 | Above 1, cultivation is a net sink"}
  - {name: 植物干物质含碳率, en: plant_carbon, least: 0.3, most: 0.6, unit: "kg C/kg",
     note: "标准对枯落物给出 35% 至 40% | The standard gives 35% to 40% for litter"}
  - {name: 采收年限, en: harvest_years, least: 5, most: 100, unit: "a"}
  - {name: 一个器官的年碳汇, en: organ_sink, least: 20, most: 4000, unit: "kg CO2e/hm²"}
  - {name: 当年与上年枯落物之比, en: litter_ratio, least: 0.33, most: 3}
  - {name: 枯落物分解率, en: decay, least: 0.2, most: 0.8,
     note: "标准给出 30% 至 60% | The standard gives 30% to 60%"}
  - {name: 土壤容重, en: bulk_density, least: 0.7, most: 1.9, unit: "g/cm³"}
  - {name: 砾石含量, en: stones, least: 0, most: 0.6}
  - {name: 土壤监测年数, en: soil_years, least: 1, most: 30, unit: "a"}
  - {name: 土壤碳汇或碳源的绝对值, en: soil_sink, least: 0, most: 3700, unit: "kg CO2e/hm²",
     note: "约每年 1 t C/hm² | About 1 t C/hm² a year"}
  - {name: 一行肥料的施用量, en: product_rate, least: 1, most: 90000, unit: "kg/hm²"}
  - {name: 一行有机肥的施用量, en: organic_rate, least: 300, most: 90000, unit: "kg/hm²"}
  - {name: 一行的磷或钾, en: pk_rate, least: 0, most: 450, unit: "kg/hm²"}
  - {name: 有机肥含氮量, en: organic_n, least: 0.001, most: 0.15, unit: "kg N/kg"}
  - {name: 有机肥的因子, en: organic_factor, least: 0, most: 1, unit: "kg CO2e/kg"}
  - {name: 一行田间耗能的排放, en: field_energy, least: 1, most: 6000, unit: "kg CO2e/hm²"}
  - {name: 一行其他投入品的排放, en: material, least: 0, most: 5000, unit: "kg CO2e/hm²"}
  - {name: 一行加工耗能的排放, en: machine, least: 0.0005, most: 10, unit: "kg CO2e/kg"}
  - {name: 一行包装材料的排放, en: pack, least: 0.0001, most: 10, unit: "kg CO2e/kg"}
  - {name: 株数与该作物上限之比, en: plants, least: 0.033, most: 1}
  - {name: 外购收获物的因子, en: bought, least: 0.03, most: 5, unit: "kg CO2e/kg"}
  - {name: 每失重一千克的加工排放, en: drying, least: 0.05, most: 0.9, unit: "kg CO2e/kg",
     note: "蒸发 1 kg 水需 2.3 MJ，四效蒸发约为其四分之一 | Boiling off 1 kg of water takes 2.3 MJ, or a quarter of that in four effects"}
  - {name: 一台机器的加工质量与原料之比, en: passes, least: 0, most: 5}
