format: 1
title: 化石能源的排放因子 | Emission factors of fossil fuels
source: 农食产品碳足迹核算标准（草案）附录 B | Agri-food standard (draft), Appendix B
table: B6
year: undated
unit: kg CO2e/(kg, L, Nm³)
note: 原表把每千克的因子除以密度，而应当相乘，使用因子已更正（b6）。密度由原表数值反推。 | The printed factors for burning divide by the density where they should multiply, and are corrected (b6). The densities are those that the printed figures imply.
rows:
  - {name: 无烟煤, en: anthracite, per: kg, value: 2.5215, as_printed: 2.5215, production: 2.522,
     doubt: "生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice"}
  - {name: 焦炭, en: coke, per: kg, value: 2.8569, as_printed: 2.8569, production: 3.076,
     doubt: "生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice"}
  - {name: 汽油, en: gasoline, per: L, value: 2.1572, as_printed: 3.9662, production: 0.634, density: 0.7375, aliases: [petrol, 车用汽油]}
  - {name: 柴油, en: diesel, per: L, value: 2.6315, as_printed: 3.6421, production: 0.651, density: 0.85, aliases: [0号柴油, "0#柴油"]}
  - {name: 煤油, en: kerosene, per: L, value: 2.4267, as_printed: 3.7918, production: 3.33, density: 0.80,
     doubt: "生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice"}
  - {name: 液化天然气, en: LNG, per: L, value: 1.2600, as_printed: 6.3627, production: 2.61, density: 0.445, aliases: [liquefied natural gas],
     doubt: "生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice",
     note: 这项更正最没有把握 | This is the least sure of the corrections}
  - {name: 天然气, en: natural gas, per: Nm³, value: 2.1622, as_printed: 3.0138, production: 0.07, density: 0.7174, aliases: [管道天然气]}
