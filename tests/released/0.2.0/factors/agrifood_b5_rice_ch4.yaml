format: 1
title: 各区域不同稻田类型 CH4 平均排放因子 | Mean CH4 factors of paddies, by region and season
source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
table: B5
year: 2011
unit: kg CH4/hm²
note: 横线表示没有因子，不是 0。 | A dash means that there is no factor, not 0.
rows:
  - {name: 华北, en: North, single_rice: 234.0, aliases: [北京, 天津, 河北, 山西, 内蒙古]}
  - {name: 华东, en: East, single_rice: 215.5, early_rice: 211.4, late_rice: 224.0, aliases: [上海, 江苏, 浙江, 安徽, 福建, 江西, 山东]}
  - {name: 中南华南, en: Central and South, single_rice: 236.7, early_rice: 241.0, late_rice: 273.2, aliases: [河南, 湖北, 湖南, 广东, 广西, 海南]}
  - {name: 西南, en: Southwest, single_rice: 156.2, early_rice: 156.2, late_rice: 171.7, aliases: [重庆, 四川, 贵州, 云南, 西藏]}
  - {name: 东北, en: Northeast, single_rice: 168.0, aliases: [辽宁, 吉林, 黑龙江]}
  - {name: 西北, en: Northwest, single_rice: 231.2, aliases: [陕西, 甘肃, 青海, 宁夏, 新疆]}
