format: 1
title: 化石燃料的参数 | Parameters of fossil fuels
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B3
year: undated
unit: GJ/(t, 万Nm³); t C/GJ
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 无烟煤, en: anthracite, per: t, ncv: 26.7, carbon_per_gj: 0.0274, oxidation: 0.94}
  - {name: 烟煤, en: bituminous coal, per: t, ncv: 19.57, carbon_per_gj: 0.0261, oxidation: 0.93}
  - {name: 褐煤, en: lignite, per: t, ncv: 11.9, carbon_per_gj: 0.028, oxidation: 0.96}
  - {name: 型煤, en: briquette, per: t, ncv: 17.46, carbon_per_gj: 0.0336, oxidation: 0.9,
     note: 名称系推断 | The name is inferred}
  - {name: 汽油, en: gasoline, per: t, ncv: 43.07, carbon_per_gj: 0.0189, oxidation: 0.98, aliases: [petrol, 车用汽油]}
  - {name: 柴油, en: diesel, per: t, ncv: 42.652, carbon_per_gj: 0.0202, oxidation: 0.98, aliases: [0号柴油, "0#柴油"]}
  - {name: 天然气, en: natural gas, per: 万Nm³, ncv: 389.31, carbon_per_gj: 0.0153, oxidation: 0.99, aliases: [管道天然气]}
  - {name: 其他煤气, en: other coal gas, per: 万Nm³, ncv: 52.27, carbon_per_gj: 0.0122, oxidation: 0.99}
