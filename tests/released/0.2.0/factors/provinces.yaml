format: 1
title: 省份 | Provinces
source: 中国大陆的省级行政区 | The provincial divisions of mainland China
table: none
year: undated
unit: —
rows:
  - {name: 北京, en: Beijing, aliases: [北京市]}
  - {name: 天津, en: Tianjin, aliases: [天津市]}
  - {name: 河北, en: Hebei, aliases: [河北省]}
  - {name: 山西, en: Shanxi, aliases: [山西省]}
  - {name: 内蒙古, en: Inner Mongolia, aliases: [内蒙古自治区, 内蒙, Nei Mongol]}
  - {name: 辽宁, en: Liaoning, aliases: [辽宁省]}
  - {name: 吉林, en: Jilin, aliases: [吉林省]}
  - {name: 黑龙江, en: Heilongjiang, aliases: [黑龙江省]}
  - {name: 上海, en: Shanghai, aliases: [上海市]}
  - {name: 江苏, en: Jiangsu, aliases: [江苏省]}
  - {name: 浙江, en: Zhejiang, aliases: [浙江省]}
  - {name: 安徽, en: Anhui, aliases: [安徽省]}
  - {name: 福建, en: Fujian, aliases: [福建省]}
  - {name: 江西, en: Jiangxi, aliases: [江西省]}
  - {name: 山东, en: Shandong, aliases: [山东省]}
  - {name: 河南, en: Henan, aliases: [河南省]}
  - {name: 湖北, en: Hubei, aliases: [湖北省]}
  - {name: 湖南, en: Hunan, aliases: [湖南省]}
  - {name: 广东, en: Guangdong, aliases: [广东省]}
  - {name: 广西, en: Guangxi, aliases: [广西壮族自治区, 广西自治区]}
  - {name: 海南, en: Hainan, aliases: [海南省]}
  - {name: 重庆, en: Chongqing, aliases: [重庆市]}
  - {name: 四川, en: Sichuan, aliases: [四川省]}
  - {name: 贵州, en: Guizhou, aliases: [贵州省]}
  - {name: 云南, en: Yunnan, aliases: [云南省]}
  - {name: 陕西, en: Shaanxi, aliases: [陕西省]}
  - {name: 甘肃, en: Gansu, aliases: [甘肃省]}
  - {name: 青海, en: Qinghai, aliases: [青海省]}
  - {name: 宁夏, en: Ningxia, aliases: [宁夏回族自治区, 宁夏自治区]}
  - {name: 新疆, en: Xinjiang, aliases: [新疆维吾尔自治区, 新疆自治区]}
  - {name: 西藏, en: Tibet, aliases: [西藏自治区, Xizang]}
