format: 1
title: 各地电网电力排放因子 | Grid factors, by province
source: 农食产品碳足迹核算标准（草案）附录 B，引自生态环境部、国家统计局 2022 年电力二氧化碳排放因子公告 | Agri-food standard (draft), Appendix B, after the Ministry of Ecology and Environment and the National Bureau of Statistics
table: B7
year: 2022
unit: kg CO2/kWh
note: 只含直接 CO2，没有西藏。 | Direct CO2 only, with no row for Tibet.
rows:
  - {name: 北京, en: Beijing, value: 0.5580}
  - {name: 浙江, en: Zhejiang, value: 0.5153}
  - {name: 海南, en: Hainan, value: 0.4184}
  - {name: 天津, en: Tianjin, value: 0.7041}
  - {name: 安徽, en: Anhui, value: 0.6782}
  - {name: 重庆, en: Chongqing, value: 0.5227}
  - {name: 河北, en: Hebei, value: 0.7252}
  - {name: 福建, en: Fujian, value: 0.4092}
  - {name: 四川, en: Sichuan, value: 0.1404}
  - {name: 山西, en: Shanxi, value: 0.7096}
  - {name: 江西, en: Jiangxi, value: 0.5752}
  - {name: 贵州, en: Guizhou, value: 0.4989}
  - {name: 内蒙古, en: Inner Mongolia, value: 0.6849}
  - {name: 山东, en: Shandong, value: 0.641}
  - {name: 云南, en: Yunnan, value: 0.1073}
  - {name: 辽宁, en: Liaoning, value: 0.5626}
  - {name: 河南, en: Henan, value: 0.6058}
  - {name: 陕西, en: Shaanxi, value: 0.6558}
  - {name: 吉林, en: Jilin, value: 0.4932}
  - {name: 湖北, en: Hubei, value: 0.4364}
  - {name: 甘肃, en: Gansu, value: 0.4772}
  - {name: 黑龙江, en: Heilongjiang, value: 0.5368}
  - {name: 湖南, en: Hunan, value: 0.49}
  - {name: 青海, en: Qinghai, value: 0.1567}
  - {name: 上海, en: Shanghai, value: 0.5849}
  - {name: 广东, en: Guangdong, value: 0.4403}
  - {name: 宁夏, en: Ningxia, value: 0.6423}
  - {name: 江苏, en: Jiangsu, value: 0.5978}
  - {name: 广西, en: Guangxi, value: 0.4044}
  - {name: 新疆, en: Xinjiang, value: 0.6231}
