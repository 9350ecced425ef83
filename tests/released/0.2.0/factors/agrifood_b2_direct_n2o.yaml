format: 1
title: 不同区域农田 N2O 直接排放因子 | Direct N2O factors of farmland, by region
source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
table: B2
year: 2011
unit: kg N2O-N/kg N
note: "原表未给区域命名，编号是本库所加。 | The printed table does not name its regions: the numbers are ours."
rows:
  - {name: 区域1, en: region 1, value: 0.0056, aliases: [内蒙古, 新疆, 甘肃, 青海, 西藏, 陕西, 山西, 宁夏]}
  - {name: 区域2, en: region 2, value: 0.0114, aliases: [黑龙江, 吉林, 辽宁]}
  - {name: 区域3, en: region 3, value: 0.0057, aliases: [北京, 天津, 河北, 河南, 山东]}
  - {name: 区域4, en: region 4, value: 0.0109, aliases: [浙江, 上海, 江苏, 安徽, 江西, 湖南, 湖北, 四川, 重庆]}
  - {name: 区域5, en: region 5, value: 0.0178, aliases: [广东, 广西, 海南, 福建]}
  - {name: 区域6, en: region 6, value: 0.0106, aliases: [云南, 贵州]}
