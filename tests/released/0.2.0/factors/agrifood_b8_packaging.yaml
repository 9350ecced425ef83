format: 1
title: 各类包装的排放因子 | Emission factors of packaging
source: 农食产品碳足迹核算标准（草案）附录 B，引自《中国产品全生命周期温室气体排放系数集（2022）》 | Agri-food standard (draft), Appendix B, after the China products carbon footprint factors database (2022)
table: B8
year: 2022
unit: kg CO2e/kg
rows:
  - {name: 塑料编织布包装袋, en: woven plastic sack, value: 2.51, aliases: [编织袋, 塑料编织袋]}
  - {name: 塑料薄膜包装袋, en: plastic film bag, value: 3.24, aliases: [薄膜袋, 塑料薄膜袋]}
  - {name: 塑料袋, en: plastic bag, value: 8.21,
     doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
  - {name: 包装纸, en: wrapping paper, value: 0.14,
     doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
  - {name: 瓦楞纸箱, en: corrugated carton, value: 7.10, aliases: [纸箱, corrugated box],
     doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
  - {name: 透明胶带, en: adhesive tape, value: 2.77, aliases: [胶带]}
