format: 1
title: 其他化石燃料的参数 | Parameters of further fossil fuels
source: GB/T 32151 其他部分的缺省值表 | Default tables of other parts of GB/T 32151
table: none
year: undated
unit: GJ/t; t C/GJ
note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
rows:
  - {name: 洗精煤, en: cleaned coal, per: t, ncv: 26.334, carbon_per_gj: 0.02541, oxidation: 0.9}
  - {name: 焦炭, en: coke, per: t, ncv: 28.435, carbon_per_gj: 0.0295, oxidation: 0.93}
  - {name: 燃料油, en: fuel oil, per: t, ncv: 41.816, carbon_per_gj: 0.0211, oxidation: 0.98, aliases: [重油]}
  - {name: 液化天然气, en: LNG, per: t, ncv: 44.2, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [liquefied natural gas]}
  - {name: 液化石油气, en: LPG, per: t, ncv: 50.179, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [液化气, liquefied petroleum gas]}
  - {name: 炼厂干气, en: refinery dry gas, per: t, ncv: 45.998, carbon_per_gj: 0.0182, oxidation: 0.99}
  - {name: 煤油, en: kerosene, per: t, ncv: 43.07, carbon_per_gj: 0.0196, oxidation: 0.98,
     note: 由农食产品表 B6 推得 | Derived from agri-food table B6}
