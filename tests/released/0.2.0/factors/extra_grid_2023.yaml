format: 1
title: 2023 年电力二氧化碳排放因子 | CO2 factors of electricity, 2023
source: 生态环境部、国家统计局 | Ministry of Ecology and Environment and National Bureau of Statistics
table: none
year: 2023
unit: kg CO2/kWh
note: 不在三项标准之内，取自该来源的转载本。没有西藏。 | Not in the three standards, and taken from a secondary copy of its source. It has no row for Tibet.
rows:
  - {name: 全国, en: national average, value: 0.5306, level: national}
  - {name: 全国（不含市场化交易的非化石能源电量）, en: national residual mix, value: 0.6096, level: national}
  - {name: 全国化石能源电力, en: national fossil power, value: 0.8273, level: national}
  - {name: 华北, en: North, value: 0.6361, level: regional}
  - {name: 东北, en: Northeast, value: 0.5122, level: regional}
  - {name: 华东, en: East, value: 0.55, level: regional}
  - {name: 华中, en: Central, value: 0.5271, level: regional}
  - {name: 西北, en: Northwest, value: 0.5543, level: regional}
  - {name: 南方, en: South, value: 0.4042, level: regional}
  - {name: 西南, en: Southwest, value: 0.2472, level: regional}
  - {name: 北京, en: Beijing, value: 0.5554, level: provincial}
  - {name: 天津, en: Tianjin, value: 0.6796, level: provincial}
  - {name: 河北, en: Hebei, value: 0.6516, level: provincial}
  - {name: 山西, en: Shanxi, value: 0.6634, level: provincial}
  - {name: 内蒙古, en: Inner Mongolia, value: 0.6479, level: provincial}
  - {name: 辽宁, en: Liaoning, value: 0.4878, level: provincial}
  - {name: 吉林, en: Jilin, value: 0.4671, level: provincial}
  - {name: 黑龙江, en: Heilongjiang, value: 0.5229, level: provincial}
  - {name: 上海, en: Shanghai, value: 0.5737, level: provincial}
  - {name: 江苏, en: Jiangsu, value: 0.5827, level: provincial}
  - {name: 浙江, en: Zhejiang, value: 0.4974, level: provincial}
  - {name: 安徽, en: Anhui, value: 0.6553, level: provincial}
  - {name: 福建, en: Fujian, value: 0.4211, level: provincial}
  - {name: 江西, en: Jiangxi, value: 0.5836, level: provincial}
  - {name: 山东, en: Shandong, value: 0.6191, level: provincial}
  - {name: 河南, en: Henan, value: 0.5897, level: provincial}
  - {name: 湖北, en: Hubei, value: 0.4044, level: provincial}
  - {name: 湖南, en: Hunan, value: 0.4976, level: provincial}
  - {name: 广东, en: Guangdong, value: 0.4419, level: provincial}
  - {name: 广西, en: Guangxi, value: 0.4476, level: provincial}
  - {name: 海南, en: Hainan, value: 0.3648, level: provincial}
  - {name: 重庆, en: Chongqing, value: 0.5581, level: provincial}
  - {name: 四川, en: Sichuan, value: 0.1564, level: provincial}
  - {name: 贵州, en: Guizhou, value: 0.5683, level: provincial}
  - {name: 云南, en: Yunnan, value: 0.1333, level: provincial}
  - {name: 陕西, en: Shaanxi, value: 0.6335, level: provincial}
  - {name: 甘肃, en: Gansu, value: 0.4471, level: provincial}
  - {name: 青海, en: Qinghai, value: 0.1796, level: provincial}
  - {name: 宁夏, en: Ningxia, value: 0.6187, level: provincial}
  - {name: 新疆, en: Xinjiang, value: 0.6021, level: provincial}
