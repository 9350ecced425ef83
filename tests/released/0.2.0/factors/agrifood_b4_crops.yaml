format: 1
title: 主要农作物种类的参数 | Parameters of the main crops
source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
table: B4
year: 2011
unit: kg/kg
note: 收获指数原表为百分数，此处为比例。表中没有茶和果树。 | The harvest index is printed as a percentage, and is a fraction here. The table has no tea or fruit.
rows:
  - {name: 水稻, en: rice, harvest_index: 0.489, residue_n: 0.0075, root_shoot: 0.125, aliases: [稻, 稻谷, 稻米, 早稻, 晚稻, 中稻, 单季稻, 双季稻, 一季稻, 粳稻, 籼稻, 糯稻, paddy]}
  - {name: 小麦, en: wheat, harvest_index: 0.434, residue_n: 0.0052, root_shoot: 0.166, aliases: [冬小麦, 春小麦]}
  - {name: 玉米, en: maize, harvest_index: 0.438, residue_n: 0.0058, root_shoot: 0.170, aliases: [春玉米, 夏玉米, corn]}
  - {name: 高粱, en: sorghum, harvest_index: 0.393, residue_n: 0.0073, root_shoot: 0.185}
  - {name: 谷子, en: millet, harvest_index: 0.385, residue_n: 0.0085, root_shoot: 0.166, aliases: [粟]}
  - {name: 其他谷类, en: other cereals, harvest_index: 0.455, residue_n: 0.0056, root_shoot: 0.166}
  - {name: 大豆, en: soybean, harvest_index: 0.425, residue_n: 0.0181, root_shoot: 0.130, aliases: [黄豆, soybeans, soya]}
  - {name: 其他豆类, en: other pulses, harvest_index: 0.385, residue_n: 0.0220, root_shoot: 0.130}
  - {name: 油菜籽, en: rapeseed, harvest_index: 0.271, residue_n: 0.0055, root_shoot: 0.150, aliases: [油菜]}
  - {name: 花生, en: peanut, harvest_index: 0.556, residue_n: 0.0182, root_shoot: 0.200, aliases: [groundnut]}
  - {name: 芝麻, en: sesame, harvest_index: 0.417, residue_n: 0.0131, root_shoot: 0.200}
  - {name: 籽棉, en: seed cotton, harvest_index: 0.383, residue_n: 0.0055, root_shoot: 0.200, aliases: [棉花, cotton]}
  - {name: 甜菜, en: sugar beet, harvest_index: 0.667, residue_n: 0.0051, root_shoot: 0.050}
  - {name: 甘蔗, en: sugar cane, harvest_index: 0.75, residue_n: 0.0058, root_shoot: 0.260}
  - {name: 麻类, en: bast fibre crops, harvest_index: 0.83, residue_n: 0.0131, root_shoot: 0.200}
  - {name: 薯类, en: tubers, harvest_index: 0.667, residue_n: 0.0110, root_shoot: 0.050, aliases: [马铃薯, 土豆, 甘薯, 红薯, potato]}
  - {name: 蔬菜类, en: vegetables, harvest_index: 0.83, residue_n: 0.0080, root_shoot: 0.250, aliases: [蔬菜]}
  - {name: 烟叶, en: tobacco, harvest_index: 0.83, residue_n: 0.0144, root_shoot: 0.200, aliases: [烟草]}
