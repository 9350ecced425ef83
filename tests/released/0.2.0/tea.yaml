format: 1
standard: agrifood
study:
  producer: 示例茶叶合作社
  product: 绿茶
  year: 2025
  province: 浙江
  raw_kg: 67500
  product_kg: 15000
plots:
  - {id: 东坡, crop: 茶, system: perennial, area: 150, area_unit: 亩, harvest: 900, harvest_unit: 斤/亩}
fertiliser:
  - {plot: 东坡, date: 2025-02-18, name: 尿素, method: 沟施, amount: 35, unit: kg/亩}
  - {plot: 东坡, date: 2025-05-06, name: 复合肥, amount: 4, unit: t, n: 0.15, p2o5: 0.15, k2o: 0.15}
  - {plot: 东坡, date: 2025-05-06, name: 硫酸钾, amount: 60, unit: kg/hm², k2o: 0.5}
  - {plot: 东坡, date: 2025-10-20, name: 菜籽饼, kind: organic, amount: 260, unit: 斤/亩, n: 0.046}
field_energy:
  - {plot: 东坡, use: irrigation, water_m3_per_ha: 450, energy: 电力, amount: 1500, unit: kWh}
  - {plot: 东坡, use: machinery, machine: 采茶机, energy: 汽油, amount: 60, unit: L/hm²}
  - {plot: 东坡, use: machinery, machine: 微耕机, energy: 柴油, amount: 170, unit: kg}
pesticides:
  - {plot: 东坡, date: 2025-05-20, name: 联苯菊酯, amount: 60, unit: mL/亩, active: 0.1}
soil:
  - {plot: 东坡, soc_start: 14.2, soc_end: 14.8, bulk_density: 1.25, stones: 0.08, depth_cm: 20, years: 5}
trees:
  - {plot: 东坡, organ: 茎, dry_kg_per_plant: 0.35, carbon: 0.47, plants_per_ha: 45000, harvest_years: 30}
  - {plot: 东坡, organ: 根, dry_kg_per_plant: 0.22, carbon: 0.45, plants_per_ha: 45000, harvest_years: 30}
litter:
  - {plot: 东坡, now_kg_per_ha: 2400, before_kg_per_ha: 2200, carbon: 0.37, decay: 0.55}
machines:
  - {stage: processing, machine: 杀青机, energy: 天然气, amount: 5250, unit: Nm³}
  - {stage: processing, machine: 揉捻机, energy: 电力, power_kw: 3, throughput_kg_per_h: 60, mass_kg: 42000}
  - {stage: processing, machine: 烘干机, energy: 电力, amount: 1.14, unit: 万kWh}
  - {stage: packaging, machine: 封口机, energy: 电力, amount: 450, unit: kWh}
packaging:
  - {name: 塑料薄膜包装袋, amount: 450, unit: kg}
  - {name: 包装纸, amount: 600, unit: kg}
  - {name: 瓦楞纸箱, amount: 1.2, unit: t}
  - {name: 透明胶带, amount: 15, unit: kg}
exclusions:
  - {item: 标签, estimate: 60, unit: kgCO2e, reason: 低于1%}
own_factors:
  - {name: 菜籽饼, value: 0.2, unit: kgCO2e/kg, source: 示例值，非参考数据}
factors:
  version: 2026.12.1
  agrifood_b1_gwp:
    title: 全球变暖潜势 | Global warming potentials
    source: 农食产品碳足迹核算标准（草案）附录 B，引自 IPCC 第六次评估报告 | Agri-food standard (draft), Appendix B, after the IPCC's sixth assessment report
    table: B1
    year: '2021'
    unit: kg CO2e/kg
    rows:
      - {name: CO2, en: carbon dioxide, value: 1.0, aliases: [二氧化碳]}
      - {name: CH4, en: methane, value: 27.0, aliases: [甲烷]}
      - {name: N2O, en: nitrous oxide, value: 273.0, aliases: [氧化亚氮]}
  agrifood_b2_direct_n2o:
    title: 不同区域农田 N2O 直接排放因子 | Direct N2O factors of farmland, by region
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
    table: B2
    year: '2011'
    unit: kg N2O-N/kg N
    note: '原表未给区域命名，编号是本库所加。 | The printed table does not name its regions: the numbers are ours.'
    rows:
      - {name: 区域1, en: region 1, value: 0.0056, aliases: [内蒙古, 新疆, 甘肃, 青海, 西藏, 陕西, 山西, 宁夏]}
      - {name: 区域2, en: region 2, value: 0.0114, aliases: [黑龙江, 吉林, 辽宁]}
      - {name: 区域3, en: region 3, value: 0.0057, aliases: [北京, 天津, 河北, 河南, 山东]}
      - {name: 区域4, en: region 4, value: 0.0109, aliases: [浙江, 上海, 江苏, 安徽, 江西, 湖南, 湖北, 四川, 重庆]}
      - {name: 区域5, en: region 5, value: 0.0178, aliases: [广东, 广西, 海南, 福建]}
      - {name: 区域6, en: region 6, value: 0.0106, aliases: [云南, 贵州]}
  agrifood_b3_indirect_n2o:
    title: 农田土壤 N2O 间接排放因子 | Indirect N2O factors of farmland
    source: 农食产品碳足迹核算标准（草案）附录 B，引自 IPCC 2019 年修订版指南 | Agri-food standard (draft), Appendix B, after the IPCC's 2019 refinement
    table: B3
    year: '2019'
    unit: kg N2O-N/kg N; kg N/kg N
    note: 湿润：温带年降水量大于潜在蒸散量，或热带年降水量超过 1000 mm；其余为干燥。 | Wet means more rain than potential evapotranspiration in a temperate zone, or over 1000 mm a year in the tropics. The rest is dry.
    rows:
      - {name: 挥发沉降排放因子, en: ef_volatilisation, value: 0.01, low: 0.002, high: 0.018}
      - {name: 挥发沉降排放因子（湿润气候）, en: ef_volatilisation_wet, value: 0.014, low: 0.011, high: 0.017}
      - {name: 挥发沉降排放因子（干燥气候）, en: ef_volatilisation_dry, value: 0.005, low: 0.0, high: 0.011}
      - {name: 淋溶及流失排放因子, en: ef_leaching, value: 0.011, low: 0.0, high: 0.02}
      - {name: 化肥气态氮损失比例, en: frac_synthetic, value: 0.11, low: 0.02, high: 0.33}
      - {name: 化肥气态氮损失比例（尿素）, en: frac_synthetic_urea, value: 0.15, low: 0.03, high: 0.43}
      - {name: 化肥气态氮损失比例（铵盐肥料）, en: frac_synthetic_ammonium, value: 0.08, low: 0.02, high: 0.3}
      - {name: 化肥气态氮损失比例（硝酸盐肥料）, en: frac_synthetic_nitrate, value: 0.01, low: 0.0, high: 0.02}
      - {name: 化肥气态氮损失比例（硝酸铵肥料）, en: frac_synthetic_ammonium_nitrate, value: 0.05, low: 0.0, high: 0.2}
      - {name: 有机肥气态氮损失比例, en: frac_organic, value: 0.21, low: 0.0, high: 0.31}
      - {name: 氮肥淋溶及流失比例, en: frac_leaching, value: 0.24, low: 0.01, high: 0.73}
  agrifood_b4_crops:
    title: 主要农作物种类的参数 | Parameters of the main crops
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
    table: B4
    year: '2011'
    unit: kg/kg
    note: 收获指数原表为百分数，此处为比例。表中没有茶和果树。 | The harvest index is printed as a percentage, and is a fraction here. The table has no tea or fruit.
    rows:
      - {name: 水稻, en: rice, harvest_index: 0.489, residue_n: 0.0075, root_shoot: 0.125, aliases: [稻, 稻谷, 稻米, 早稻, 晚稻, 中稻, 单季稻, 双季稻, 一季稻, 粳稻, 籼稻, 糯稻, paddy]}
      - {name: 小麦, en: wheat, harvest_index: 0.434, residue_n: 0.0052, root_shoot: 0.166, aliases: [冬小麦, 春小麦]}
      - {name: 玉米, en: maize, harvest_index: 0.438, residue_n: 0.0058, root_shoot: 0.17, aliases: [春玉米, 夏玉米, corn]}
      - {name: 高粱, en: sorghum, harvest_index: 0.393, residue_n: 0.0073, root_shoot: 0.185}
      - {name: 谷子, en: millet, harvest_index: 0.385, residue_n: 0.0085, root_shoot: 0.166, aliases: [粟]}
      - {name: 其他谷类, en: other cereals, harvest_index: 0.455, residue_n: 0.0056, root_shoot: 0.166}
      - {name: 大豆, en: soybean, harvest_index: 0.425, residue_n: 0.0181, root_shoot: 0.13, aliases: [黄豆, soybeans, soya]}
      - {name: 其他豆类, en: other pulses, harvest_index: 0.385, residue_n: 0.022, root_shoot: 0.13}
      - {name: 油菜籽, en: rapeseed, harvest_index: 0.271, residue_n: 0.0055, root_shoot: 0.15, aliases: [油菜]}
      - {name: 花生, en: peanut, harvest_index: 0.556, residue_n: 0.0182, root_shoot: 0.2, aliases: [groundnut]}
      - {name: 芝麻, en: sesame, harvest_index: 0.417, residue_n: 0.0131, root_shoot: 0.2}
      - {name: 籽棉, en: seed cotton, harvest_index: 0.383, residue_n: 0.0055, root_shoot: 0.2, aliases: [棉花, cotton]}
      - {name: 甜菜, en: sugar beet, harvest_index: 0.667, residue_n: 0.0051, root_shoot: 0.05}
      - {name: 甘蔗, en: sugar cane, harvest_index: 0.75, residue_n: 0.0058, root_shoot: 0.26}
      - {name: 麻类, en: bast fibre crops, harvest_index: 0.83, residue_n: 0.0131, root_shoot: 0.2}
      - {name: 薯类, en: tubers, harvest_index: 0.667, residue_n: 0.011, root_shoot: 0.05, aliases: [马铃薯, 土豆, 甘薯, 红薯, potato]}
      - {name: 蔬菜类, en: vegetables, harvest_index: 0.83, residue_n: 0.008, root_shoot: 0.25, aliases: [蔬菜]}
      - {name: 烟叶, en: tobacco, harvest_index: 0.83, residue_n: 0.0144, root_shoot: 0.2, aliases: [烟草]}
  agrifood_b5_rice_ch4:
    title: 各区域不同稻田类型 CH4 平均排放因子 | Mean CH4 factors of paddies, by region and season
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《省级温室气体清单指南（试行）》 | Agri-food standard (draft), Appendix B, after the provincial greenhouse gas inventory guidelines (trial)
    table: B5
    year: '2011'
    unit: kg CH4/hm²
    note: 横线表示没有因子，不是 0。 | A dash means that there is no factor, not 0.
    rows:
      - {name: 华北, en: North, single_rice: 234.0, aliases: [北京, 天津, 河北, 山西, 内蒙古]}
      - {name: 华东, en: East, single_rice: 215.5, early_rice: 211.4, late_rice: 224.0, aliases: [上海, 江苏, 浙江, 安徽, 福建, 江西, 山东]}
      - {name: 中南华南, en: Central and South, single_rice: 236.7, early_rice: 241.0, late_rice: 273.2, aliases: [河南, 湖北, 湖南, 广东, 广西, 海南]}
      - {name: 西南, en: Southwest, single_rice: 156.2, early_rice: 156.2, late_rice: 171.7, aliases: [重庆, 四川, 贵州, 云南, 西藏]}
      - {name: 东北, en: Northeast, single_rice: 168.0, aliases: [辽宁, 吉林, 黑龙江]}
      - {name: 西北, en: Northwest, single_rice: 231.2, aliases: [陕西, 甘肃, 青海, 宁夏, 新疆]}
  agrifood_b6_fuels:
    title: 化石能源的排放因子 | Emission factors of fossil fuels
    source: 农食产品碳足迹核算标准（草案）附录 B | Agri-food standard (draft), Appendix B
    table: B6
    year: undated
    unit: kg CO2e/(kg, L, Nm³)
    note: 原表把每千克的因子除以密度，而应当相乘，使用因子已更正（b6）。密度由原表数值反推。 | The printed factors for burning divide by the density where they should multiply, and are corrected (b6). The densities are those that the printed figures imply.
    rows:
      - {name: 无烟煤, en: anthracite, value: 2.5215, as_printed: 2.5215, production: 2.522, per: kg, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 焦炭, en: coke, value: 2.8569, as_printed: 2.8569, production: 3.076, per: kg, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 汽油, en: gasoline, value: 2.1572, as_printed: 3.9662, production: 0.634, per: L, density: 0.7375, aliases: [petrol, 车用汽油]}
      - {name: 柴油, en: diesel, value: 2.6315, as_printed: 3.6421, production: 0.651, per: L, density: 0.85, aliases: [0号柴油, 0#柴油]}
      - {name: 煤油, en: kerosene, value: 2.4267, as_printed: 3.7918, production: 3.33, per: L, density: 0.8, doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice'}
      - {name: 液化天然气, en: LNG, value: 1.26, as_printed: 6.3627, production: 2.61, per: L, density: 0.445, aliases: [liquefied natural gas], doubt: '生产因子看来已含燃烧排放，可能重复计算 | The production factor seems to include burning, which is then counted twice', note: 这项更正最没有把握 | This is the least sure of the corrections}
      - {name: 天然气, en: natural gas, value: 2.1622, as_printed: 3.0138, production: 0.07, per: Nm³, density: 0.7174, aliases: [管道天然气]}
  agrifood_b7_grid_2022:
    title: 各地电网电力排放因子 | Grid factors, by province
    source: 农食产品碳足迹核算标准（草案）附录 B，引自生态环境部、国家统计局 2022 年电力二氧化碳排放因子公告 | Agri-food standard (draft), Appendix B, after the Ministry of Ecology and Environment and the National Bureau of Statistics
    table: B7
    year: '2022'
    unit: kg CO2/kWh
    note: 只含直接 CO2，没有西藏。 | Direct CO2 only, with no row for Tibet.
    rows:
      - {name: 北京, en: Beijing, value: 0.558}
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
  agrifood_b8_packaging:
    title: 各类包装的排放因子 | Emission factors of packaging
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《中国产品全生命周期温室气体排放系数集（2022）》 | Agri-food standard (draft), Appendix B, after the China products carbon footprint factors database (2022)
    table: B8
    year: '2022'
    unit: kg CO2e/kg
    rows:
      - {name: 塑料编织布包装袋, en: woven plastic sack, value: 2.51, aliases: [编织袋, 塑料编织袋]}
      - {name: 塑料薄膜包装袋, en: plastic film bag, value: 3.24, aliases: [薄膜袋, 塑料薄膜袋]}
      - {name: 塑料袋, en: plastic bag, value: 8.21, doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
      - {name: 包装纸, en: wrapping paper, value: 0.14, doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
      - {name: 瓦楞纸箱, en: corrugated carton, value: 7.1, aliases: [纸箱, corrugated box], doubt: 在所引数据库中查不到此值 | This could not be traced to the database that is cited}
      - {name: 透明胶带, en: adhesive tape, value: 2.77, aliases: [胶带]}
  agrifood_b9_fertilisers:
    title: 农业投入品的排放因子 | Emission factors of fertilisers
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《中国氮磷钾肥制造温室气体排放系数的估算》 | Agri-food standard (draft), Appendix B, after an estimate of the emissions of making N, P and K fertilisers in China
    table: B9
    year: '2015'
    unit: kg CO2e/kg (N, P2O5, K2O)
    note: 所含养分、缺省含氮量和氮形态三列是本库所加。 | The columns for nutrients held, default N and form of N are ours.
    rows:
      - {name: 合成氨/液氨, en: ammonia, value: 6.13, per: kgN, holds: N, n_form: ammonium, aliases: [合成氨, 液氨]}
      - {name: 尿素, en: urea, value: 7.48, per: kgN, holds: N, default_n: 0.46, n_form: urea}
      - {name: 碳铵, en: ammonium bicarbonate, value: 7.07, per: kgN, holds: N, n_form: ammonium, aliases: [碳酸氢铵]}
      - {name: 硝酸铵, en: ammonium nitrate, value: 15.41, per: kgN, holds: N, n_form: ammonium_nitrate, aliases: [硝铵]}
      - {name: 氯化铵, en: ammonium chloride, value: 8.14, per: kgN, holds: N, n_form: ammonium}
      - {name: 其他氮肥, en: other nitrogen fertiliser, value: 7.76, per: kgN, holds: N}
      - {name: 重钙, en: triple superphosphate, value: 1.71, per: kgP2O5, holds: P2O5, aliases: [重过磷酸钙, TSP]}
      - {name: 磷酸二铵, en: diammonium phosphate, value: 4.07, per: kgP2O5, holds: N+P2O5, n_form: ammonium, aliases: [二铵, DAP]}
      - {name: 磷酸一铵, en: monoammonium phosphate, value: 2.71, per: kgP2O5, holds: N+P2O5, n_form: ammonium, aliases: [一铵, MAP]}
      - {name: 普钙, en: single superphosphate, value: 0.72, per: kgP2O5, holds: P2O5, aliases: [过磷酸钙, 普通过磷酸钙, SSP]}
      - {name: 钙镁磷肥, en: calcium magnesium phosphate, value: 7.72, per: kgP2O5, holds: P2O5}
      - {name: 其他磷肥, en: other phosphate fertiliser, value: 2.33, per: kgP2O5, holds: P2O5}
      - {name: 氯化钾, en: potassium chloride, value: 0.62, per: kgK2O, holds: K2O, aliases: [MOP]}
      - {name: 硫酸钾, en: potassium sulphate, value: 1.5, per: kgK2O, holds: K2O, aliases: [potassium sulfate, SOP]}
      - {name: 其他钾肥, en: other potash fertiliser, value: 0.66, per: kgK2O, holds: K2O}
      - {name: 复合肥, en: compound fertiliser, per: kg, holds: N+P2O5+K2O, aliases: [复混肥, 三元复合肥, NPK, compound fertilizer], note: 原表没有此行。三种养分分别按“其他”氮、磷、钾肥计 | Not in the printed table. Each nutrient is charged at its “other” factor}
  agrifood_b10_pesticides:
    title: 各类农药排放因子 | Emission factors of pesticides
    source: 农食产品碳足迹核算标准（草案）附录 B，引自《我国主粮作物的化学农药用量及其温室气体排放估算》 | Agri-food standard (draft), Appendix B, after an estimate of pesticide use on China's staple crops and its emissions
    table: B10
    year: '2016'
    unit: kg CO2e/kg
    note: 因子按有效成分计。原表把 14 种杀菌剂列在除草剂之下。英文名称是本库所加。 | The factors apply to active ingredient. The printed table lists 14 fungicides among the herbicides. The English names are ours.
    rows:
      - {name: S-氰戊菊酯, en: esfenvalerate, value: 16.9, class: insecticide}
      - {name: 胺菊酯, en: tetramethrin, value: 11.9, class: insecticide}
      - {name: 巴丹, en: cartap, value: 13.2, class: insecticide, aliases: [杀螟丹]}
      - {name: 吡虫啉, en: imidacloprid, value: 20.6, class: insecticide}
      - {name: 吡蚜酮, en: pymetrozine, value: 23.5, class: insecticide}
      - {name: 丙硫苯咪唑, en: albendazole, value: 16.5, class: insecticide}
      - {name: 丙溴磷, en: profenofos, value: 16.5, class: insecticide}
      - {name: 虫酰肼, en: tebufenozide, value: 23.5, class: insecticide}
      - {name: 哒螨灵, en: pyridaben, value: 21.8, class: insecticide}
      - {name: 稻丰散, en: phenthoate, value: 14.8, class: insecticide}
      - {name: 敌百虫, en: trichlorfon, value: 9.0, class: insecticide}
      - {name: 敌敌畏, en: dichlorvos, value: 7.8, class: insecticide}
      - {name: 啶虫脒, en: acetamiprid, value: 24.7, class: insecticide}
      - {name: 毒死蜱, en: chlorpyrifos, value: 12.4, class: insecticide}
      - {name: 呋喃丹, en: carbofuran, value: 18.1, class: insecticide, aliases: [克百威]}
      - {name: 氟虫双酰胺, en: flubendiamide, value: 28.8, class: insecticide}
      - {name: 氟铃脲, en: hexaflumuron, value: 19.8, class: insecticide}
      - {name: 氟氯氰菊酯, en: cyfluthrin, value: 20.2, class: insecticide}
      - {name: 高效氟氯氰菊酯, en: beta-cyfluthrin, value: 23.9, class: insecticide}
      - {name: 高效氯氰菊酯, en: beta-cypermethrin, value: 19.8, class: insecticide}
      - {name: 甲胺磷, en: methamidophos, value: 14.4, class: insecticide}
      - {name: 甲拌磷, en: phorate, value: 9.3, class: insecticide}
      - {name: 甲萘威, en: carbaryl, value: 6.6, class: insecticide}
      - {name: 甲氰菊酯, en: fenpropathrin, value: 14.8, class: insecticide}
      - {name: 久效磷, en: monocrotophos, value: 12.3, class: insecticide}
      - {name: 乐果, en: dimethoate, value: 6.6, class: insecticide}
      - {name: 联苯肼酯, en: bifenazate, value: 25.1, class: insecticide}
      - {name: 联苯菊酯, en: bifenthrin, value: 20.2, class: insecticide}
      - {name: 林丹, en: lindane, value: 2.8, class: insecticide}
      - {name: 硫丹, en: endosulfan, value: 8.6, class: insecticide}
      - {name: 氯虫苯甲酰胺, en: chlorantraniliprole, value: 29.2, class: insecticide}
      - {name: 氯菊酯, en: permethrin, value: 15.6, class: insecticide}
      - {name: 氯氰菊酯, en: cypermethrin, value: 24.6, class: insecticide}
      - {name: 马拉硫磷, en: malathion, value: 9.5, class: insecticide}
      - {name: 灭多威, en: methomyl, value: 13.6, class: insecticide}
      - {name: 灭幼脲, en: chlorbenzuron, value: 15.2, class: insecticide}
      - {name: 氰戊菊酯, en: fenvalerate, value: 16.0, class: insecticide}
      - {name: 噻虫嗪, en: thiamethoxam, value: 23.1, class: insecticide}
      - {name: 噻嗪酮, en: buprofezin, value: 17.3, class: insecticide}
      - {name: 三苯基乙酸锡, en: fentin acetate, value: 7.8, class: insecticide}
      - {name: 三氯杀螨醇, en: dicofol, value: 8.6, class: insecticide}
      - {name: 三氯杀螨砜, en: tetradifon, value: 8.2, class: insecticide}
      - {name: 三唑磷, en: triazophos, value: 14.4, class: insecticide}
      - {name: 杀虫单, en: monosultap, value: 16.5, class: insecticide}
      - {name: 杀虫双, en: bisultap, value: 13.2, class: insecticide}
      - {name: 水胺硫磷, en: isocarbophos, value: 17.3, class: insecticide}
      - {name: 烯啶虫胺, en: nitenpyram, value: 23.9, class: insecticide}
      - {name: 辛硫磷, en: phoxim, value: 12.3, class: insecticide}
      - {name: 溴氰菊酯, en: deltamethrin, value: 16.0, class: insecticide}
      - {name: 氧乐果, en: omethoate, value: 12.3, class: insecticide, aliases: [氧化乐果]}
      - {name: 乙基对硫磷, en: parathion, value: 4.5, class: insecticide, aliases: [对硫磷]}
      - {name: 乙酰甲胺磷, en: acephate, value: 11.9, class: insecticide}
      - {name: 异丙威, en: isoprocarb, value: 14.0, class: insecticide}
      - {name: 仲丁威, en: fenobucarb, value: 11.1, class: insecticide}
      - {name: 百菌清, en: chlorothalonil, value: 12.0, class: fungicide}
      - {name: 苯醚甲环唑, en: difenoconazole, value: 21.8, class: fungicide}
      - {name: 丙环唑, en: propiconazole, value: 18.1, class: fungicide}
      - {name: 代森锰锌, en: mancozeb, value: 10.7, class: fungicide}
      - {name: 稻瘟灵, en: isoprothiolane, value: 16.5, class: fungicide}
      - {name: 敌瘟磷, en: edifenphos, value: 13.6, class: fungicide}
      - {name: 多菌灵, en: carbendazim, value: 15.7, class: fungicide}
      - {name: 噁霉灵, en: hymexazol, value: 12.7, class: fungicide, aliases: [恶霉灵]}
      - {name: 氟硅唑, en: flusilazole, value: 20.2, class: fungicide}
      - {name: 氟环唑, en: epoxiconazole, value: 23.9, class: fungicide, class_as_printed: herbicide}
      - {name: 福美双, en: thiram, value: 2.8, class: fungicide, class_as_printed: herbicide}
      - {name: 己唑醇, en: hexaconazole, value: 6.7, class: fungicide, class_as_printed: herbicide}
      - {name: 甲基硫菌灵, en: thiophanate-methyl, value: 14.4, class: fungicide, class_as_printed: herbicide, aliases: [甲基托布津]}
      - {name: 甲霜灵, en: metalaxyl, value: 25.2, class: fungicide, class_as_printed: herbicide}
      - {name: 腈菌唑, en: myclobutanil, value: 21.0, class: fungicide, class_as_printed: herbicide}
      - {name: 咪鲜胺, en: prochloraz, value: 17.3, class: fungicide, class_as_printed: herbicide}
      - {name: 噻呋酰胺, en: thifluzamide, value: 23.5, class: fungicide, class_as_printed: herbicide}
      - {name: 三环唑, en: tricyclazole, value: 16.9, class: fungicide, class_as_printed: herbicide}
      - {name: 三唑醇, en: triadimenol, value: 17.7, class: fungicide, class_as_printed: herbicide}
      - {name: 三唑酮, en: triadimefon, value: 15.6, class: fungicide, class_as_printed: herbicide}
      - {name: 戊唑醇, en: tebuconazole, value: 21.0, class: fungicide, class_as_printed: herbicide}
      - {name: 烯唑醇, en: diniconazole, value: 19.8, class: fungicide, class_as_printed: herbicide}
      - {name: 异稻瘟净, en: iprobenfos, value: 13.6, class: fungicide, class_as_printed: herbicide}
      - {name: '2,4-滴丁酯', en: '2,4-D butyl ester', value: 4.3, class: herbicide}
      - {name: 2甲4氯钠, en: MCPA-sodium, value: 6.1, class: herbicide, aliases: [二甲四氯钠]}
      - {name: 百草枯, en: paraquat, value: 19.5, class: herbicide}
      - {name: 苯磺隆, en: tribenuron-methyl, value: 20.6, class: herbicide}
      - {name: 苯噻酰草胺, en: mefenacet, value: 20.2, class: herbicide}
      - {name: 吡嘧磺隆, en: pyrazosulfuron-ethyl, value: 22.2, class: herbicide, aliases: [毗嘧磺隆], note: 原表误作毗嘧磺隆 | Misprinted as 毗嘧磺隆}
      - {name: 苄嘧磺隆, en: bensulfuron-methyl, value: 19.8, class: herbicide}
      - {name: 丙草胺, en: pretilachlor, value: 21.8, class: herbicide}
      - {name: 丙炔噁草酮, en: oxadiargyl, value: 25.1, class: herbicide}
      - {name: 草甘膦, en: glyphosate, value: 19.3, class: herbicide}
      - {name: 草枯醚, en: chlornitrofen, value: 12.7, class: herbicide}
      - {name: 除草醚, en: nitrofen, value: 11.5, class: herbicide}
      - {name: 敌草隆, en: diuron, value: 11.2, class: herbicide}
      - {name: 丁草胺, en: butachlor, value: 14.4, class: herbicide}
      - {name: 噁草酮, en: oxadiazon, value: 14.0, class: herbicide, aliases: [恶草酮]}
      - {name: 噁唑酰草胺, en: metamifop, value: 28.0, class: herbicide}
      - {name: 二甲戊(乐)灵, en: pendimethalin, value: 6.1, class: herbicide, aliases: [二甲戊灵, 二甲戊乐灵]}
      - {name: 二氯喹啉酸, en: quinclorac, value: 20.6, class: herbicide}
      - {name: 氟吡甲禾灵, en: haloxyfop-methyl, value: 20.6, class: herbicide}
      - {name: 氟乐灵, en: trifluralin, value: 6.9, class: herbicide}
      - {name: 氟唑磺隆, en: flucarbazone-sodium, value: 26.4, class: herbicide}
      - {name: 禾草丹, en: thiobencarb, value: 14.4, class: herbicide}
      - {name: 禾草敌, en: molinate, value: 12.7, class: herbicide}
      - {name: 禾草灵, en: diclofop-methyl, value: 16.5, class: herbicide}
      - {name: 磺草酮, en: sulcotrione, value: 23.1, class: herbicide}
      - {name: 甲草胺, en: alachlor, value: 11.4, class: herbicide}
      - {name: 甲磺隆, en: metsulfuron-methyl, value: 20.5, class: herbicide}
      - {name: 精噁唑禾草灵, en: fenoxaprop-P-ethyl, value: 22.2, class: herbicide}
      - {name: 精喹禾灵, en: quizalofop-P-ethyl, value: 19.8, class: herbicide}
      - {name: 绿麦隆, en: chlorotoluron, value: 14.0, class: herbicide}
      - {name: 氯氟吡氧乙酸, en: fluroxypyr, value: 19.8, class: herbicide}
      - {name: 氯磺隆, en: chlorsulfuron, value: 14.7, class: herbicide}
      - {name: 麦草畏, en: dicamba, value: 12.0, class: herbicide}
      - {name: 灭草松, en: bentazone, value: 17.3, class: herbicide, aliases: [苯达松]}
      - {name: 扑草净, en: prometryn, value: 11.1, class: herbicide}
      - {name: 氰氟草酯, en: cyhalofop-butyl, value: 20.6, class: herbicide}
      - {name: 炔草酯, en: clodinafop-propargyl, value: 22.2, class: herbicide}
      - {name: 噻吩磺隆, en: thifensulfuron-methyl, value: 21.4, class: herbicide}
      - {name: 莎稗磷, en: anilofos, value: 18.9, class: herbicide}
      - {name: 五氟磺草胺, en: penoxsulam, value: 28.0, class: herbicide}
      - {name: 西草净, en: simetryn, value: 13.6, class: herbicide}
      - {name: 硝磺草酮, en: mesotrione, value: 26.4, class: herbicide}
      - {name: 烟嘧磺隆, en: nicosulfuron, value: 22.7, class: herbicide}
      - {name: 乙草胺, en: acetochlor, value: 14.4, class: herbicide}
      - {name: 异丙草胺, en: propisochlor, value: 26.8, class: herbicide}
      - {name: 异丙甲草胺, en: metolachlor, value: 11.3, class: herbicide}
      - {name: 莠去津, en: atrazine, value: 8.5, class: herbicide, aliases: [阿特拉津]}
      - {name: 仲丁灵, en: butralin, value: 14.8, class: herbicide}
      - {name: 唑草酮, en: carfentrazone-ethyl, value: 23.9, class: herbicide}
  agrifood_conversions:
    title: 公式中的换算系数 | Conversions in the equations
    source: 农食产品碳足迹核算标准（草案）第 9 章，经 cfp-xl 更正 | Agri-food standard (draft), clause 9, as cfp-xl corrects it
    table: none
    year: undated
    unit: —
    note: 理由见“偏离”表。 | The Departures sheet gives the reasons.
    rows:
      - {name: 式12, en: eq12, value: 1.0, as_printed: 1000.0}
      - {name: 式17, en: eq17, value: 3.66666666666667, as_printed: 1.0}
      - {name: 式19, en: eq19, value: 3.66666666666667, as_printed: 1.0}
      - {name: 式20, en: eq20, value: 366.666666666667, as_printed: 1.57142857142857}
  agrifood_crop_names:
    title: 常见作物在表 B4 中的类别 | Common crops and their classes in table B4
    source: cfp-xl 的归类，由模型标注 | cfp-xl's own reading, model-labelled
    table: none
    year: '2026'
    unit: —
    note: '标准只列类别，未列各类包含的作物。类别不明确的不收：瓜果、果树、茶、食用菌、向日葵、胡麻、山药、芋头、毛豆、芸豆、鲜食和青贮玉米。 | The standard lists classes, and not the crops in them. Crops with no clear class are left out: melons, fruit, tea, mushrooms, sunflower, linseed, yam, taro, green soybean, kidney bean, and sweet or silage maize.'
    rows:
      - {name: 杂交稻, en: hybrid rice, class: 水稻, aliases: [杂交水稻]}
      - {name: 再生稻, en: ratoon rice, class: 水稻}
      - {name: 双季早稻, en: early rice, class: 水稻, aliases: [早籼稻]}
      - {name: 双季晚稻, en: late rice, class: 水稻, aliases: [晚籼稻, 晚粳稻]}
      - {name: 一季晚稻, en: single late rice, class: 水稻, aliases: [单季晚稻]}
      - {name: 硬粒小麦, en: durum wheat, class: 小麦}
      - {name: 强筋小麦, en: strong wheat, class: 小麦}
      - {name: 弱筋小麦, en: soft wheat, class: 小麦}
      - {name: 籽粒玉米, en: grain maize, class: 玉米, aliases: [苞谷, 包谷, 苞米, 玉蜀黍, 秋玉米]}
      - {name: 酿酒高粱, en: brewing sorghum, class: 高粱, aliases: [糯高粱, 红高粱]}
      - {name: 小米, en: foxtail millet, class: 谷子, aliases: [粟谷, 春谷, 夏谷]}
      - {name: 大麦, en: barley, class: 其他谷类, aliases: [啤酒大麦]}
      - {name: 青稞, en: highland barley, class: 其他谷类, aliases: [裸大麦, 元麦]}
      - {name: 燕麦, en: oats, class: 其他谷类, aliases: [oat]}
      - {name: 莜麦, en: naked oats, class: 其他谷类, aliases: [裸燕麦]}
      - {name: 荞麦, en: buckwheat, class: 其他谷类, aliases: [甜荞]}
      - {name: 苦荞, en: Tartary buckwheat, class: 其他谷类, aliases: [苦荞麦]}
      - {name: 黑麦, en: rye, class: 其他谷类}
      - {name: 小黑麦, en: triticale, class: 其他谷类}
      - {name: 黍子, en: proso millet, class: 其他谷类, aliases: [黍, 糜子]}
      - {name: 薏苡, en: adlay, class: 其他谷类, aliases: [薏米, 薏仁]}
      - {name: 藜麦, en: quinoa, class: 其他谷类}
      - {name: 黑豆, en: black soybean, class: 大豆, aliases: [黑大豆]}
      - {name: 春大豆, en: spring soybean, class: 大豆}
      - {name: 夏大豆, en: summer soybean, class: 大豆}
      - {name: 绿豆, en: mung bean, class: 其他豆类}
      - {name: 红小豆, en: adzuki bean, class: 其他豆类, aliases: [红豆, 赤豆, 小豆]}
      - {name: 赤小豆, en: rice bean, class: 其他豆类}
      - {name: 豌豆, en: pea, class: 其他豆类, aliases: [干豌豆, peas], doubt: 按干籽粒计。鲜食的请填蔬菜类 | Taken as dry seed. Enter vegetables if it is picked green}
      - {name: 蚕豆, en: faba bean, class: 其他豆类, aliases: [干蚕豆, 胡豆, broad bean], doubt: 按干籽粒计。鲜食的请填蔬菜类 | Taken as dry seed. Enter vegetables if it is picked green}
      - {name: 干芸豆, en: dry kidney bean, class: 其他豆类, aliases: [红芸豆, 白芸豆, 奶花芸豆]}
      - {name: 鹰嘴豆, en: chickpea, class: 其他豆类}
      - {name: 小扁豆, en: lentil, class: 其他豆类, aliases: [兵豆]}
      - {name: 爬豆, en: dry cowpea, class: 其他豆类}
      - {name: 木豆, en: pigeon pea, class: 其他豆类}
      - {name: 冬油菜, en: winter rapeseed, class: 油菜籽}
      - {name: 春油菜, en: spring rapeseed, class: 油菜籽}
      - {name: 菜籽, en: oilseed rape, class: 油菜籽, aliases: [双低油菜, canola]}
      - {name: 落花生, en: peanuts, class: 花生, aliases: [春花生, 夏花生, groundnuts]}
      - {name: 黑芝麻, en: black sesame, class: 芝麻}
      - {name: 白芝麻, en: white sesame, class: 芝麻}
      - {name: 陆地棉, en: upland cotton, class: 籽棉, aliases: [细绒棉]}
      - {name: 长绒棉, en: long-staple cotton, class: 籽棉, aliases: [海岛棉]}
      - {name: 糖用甜菜, en: beet for sugar, class: 甜菜, aliases: [糖萝卜]}
      - {name: 糖料蔗, en: cane for sugar, class: 甘蔗, aliases: [糖蔗]}
      - {name: 果蔗, en: chewing cane, class: 甘蔗}
      - {name: 苎麻, en: ramie, class: 麻类}
      - {name: 黄麻, en: jute, class: 麻类, aliases: [黄红麻]}
      - {name: 红麻, en: kenaf, class: 麻类}
      - {name: 亚麻, en: fibre flax, class: 麻类, aliases: [纤维亚麻], doubt: '按纤维用计，不适用于油用或籽用 | Taken as grown for fibre, not for oil or seed'}
      - {name: 工业大麻, en: fibre hemp, class: 麻类, aliases: [汉麻, 线麻], doubt: '按纤维用计，不适用于油用或籽用 | Taken as grown for fibre, not for oil or seed'}
      - {name: 番薯, en: sweet potato, class: 薯类, aliases: [地瓜, 白薯, 山芋, 红苕]}
      - {name: 紫薯, en: purple sweet potato, class: 薯类}
      - {name: 洋芋, en: potatoes, class: 薯类, aliases: [山药蛋]}
      - {name: 木薯, en: cassava, class: 薯类}
      - {name: 烤烟, en: flue-cured tobacco, class: 烟叶}
      - {name: 晒烟, en: sun-cured tobacco, class: 烟叶}
      - {name: 白肋烟, en: burley tobacco, class: 烟叶}
      - {name: 雪茄烟, en: cigar tobacco, class: 烟叶}
      - {name: 大白菜, en: Chinese cabbage, class: 蔬菜类, aliases: [白菜, 黄芽白]}
      - {name: 小白菜, en: pak choi, class: 蔬菜类, aliases: [青菜, 小青菜, 上海青, 小油菜, bok choy]}
      - {name: 娃娃菜, en: baby Chinese cabbage, class: 蔬菜类}
      - {name: 黄心菜, en: yellow-heart cabbage, class: 蔬菜类}
      - {name: 乌塌菜, en: tatsoi, class: 蔬菜类}
      - {name: 菜心, en: choy sum, class: 蔬菜类, aliases: [菜薹]}
      - {name: 甘蓝, en: cabbage, class: 蔬菜类, aliases: [包菜, 卷心菜, 圆白菜, 结球甘蓝, 莲花白]}
      - {name: 紫甘蓝, en: red cabbage, class: 蔬菜类}
      - {name: 花椰菜, en: cauliflower, class: 蔬菜类, aliases: [菜花, 花菜]}
      - {name: 西兰花, en: broccoli, class: 蔬菜类, aliases: [西蓝花, 青花菜]}
      - {name: 芥蓝, en: Chinese kale, class: 蔬菜类}
      - {name: 芥菜, en: leaf mustard, class: 蔬菜类, aliases: [雪里蕻]}
      - {name: 榨菜, en: stem mustard, class: 蔬菜类, aliases: [青菜头]}
      - {name: 苤蓝, en: kohlrabi, class: 蔬菜类}
      - {name: 菠菜, en: spinach, class: 蔬菜类}
      - {name: 芹菜, en: celery, class: 蔬菜类, aliases: [西芹]}
      - {name: 生菜, en: lettuce, class: 蔬菜类}
      - {name: 油麦菜, en: leaf lettuce, class: 蔬菜类}
      - {name: 莴笋, en: stem lettuce, class: 蔬菜类, aliases: [莴苣]}
      - {name: 空心菜, en: water spinach, class: 蔬菜类, aliases: [蕹菜]}
      - {name: 苋菜, en: leaf amaranth, class: 蔬菜类}
      - {name: 茼蒿, en: crown daisy, class: 蔬菜类}
      - {name: 香菜, en: coriander, class: 蔬菜类, aliases: [芫荽]}
      - {name: 木耳菜, en: Malabar spinach, class: 蔬菜类}
      - {name: 荠菜, en: shepherd's purse, class: 蔬菜类}
      - {name: 韭菜, en: garlic chives, class: 蔬菜类, aliases: [韭黄]}
      - {name: 大葱, en: Welsh onion, class: 蔬菜类, aliases: [葱]}
      - {name: 小葱, en: spring onion, class: 蔬菜类, aliases: [香葱]}
      - {name: 洋葱, en: onion, class: 蔬菜类, aliases: [圆葱]}
      - {name: 大蒜, en: garlic, class: 蔬菜类, aliases: [蒜, 蒜头]}
      - {name: 蒜苗, en: green garlic, class: 蔬菜类, aliases: [青蒜]}
      - {name: 生姜, en: ginger, class: 蔬菜类, aliases: [姜]}
      - {name: 番茄, en: tomato, class: 蔬菜类, aliases: [西红柿, 加工番茄, tomatoes]}
      - {name: 樱桃番茄, en: cherry tomato, class: 蔬菜类, aliases: [圣女果, 小番茄]}
      - {name: 茄子, en: aubergine, class: 蔬菜类, aliases: [eggplant]}
      - {name: 辣椒, en: chilli pepper, class: 蔬菜类, aliases: [尖椒, 朝天椒, 线椒, chilli, chili]}
      - {name: 青椒, en: sweet pepper, class: 蔬菜类, aliases: [甜椒, 彩椒, bell pepper]}
      - {name: 秋葵, en: okra, class: 蔬菜类, aliases: [黄秋葵]}
      - {name: 黄瓜, en: cucumber, class: 蔬菜类}
      - {name: 南瓜, en: pumpkin, class: 蔬菜类}
      - {name: 冬瓜, en: wax gourd, class: 蔬菜类}
      - {name: 丝瓜, en: luffa, class: 蔬菜类}
      - {name: 苦瓜, en: bitter gourd, class: 蔬菜类}
      - {name: 西葫芦, en: courgette, class: 蔬菜类, aliases: [zucchini]}
      - {name: 瓠瓜, en: bottle gourd, class: 蔬菜类, aliases: [瓠子]}
      - {name: 佛手瓜, en: chayote, class: 蔬菜类}
      - {name: 萝卜, en: radish, class: 蔬菜类, aliases: [白萝卜, 青萝卜, 水萝卜, 红萝卜]}
      - {name: 胡萝卜, en: carrot, class: 蔬菜类}
      - {name: 芜菁, en: turnip, class: 蔬菜类}
      - {name: 牛蒡, en: burdock, class: 蔬菜类}
      - {name: 豇豆, en: yardlong bean, class: 蔬菜类, aliases: [豆角, 长豆角], doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
      - {name: 四季豆, en: green bean, class: 蔬菜类, aliases: [菜豆], doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
      - {name: 刀豆, en: sword bean, class: 蔬菜类, doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
      - {name: 荷兰豆, en: snow pea, class: 蔬菜类}
      - {name: 芦笋, en: asparagus, class: 蔬菜类}
      - {name: 莲藕, en: lotus root, class: 蔬菜类, aliases: [藕], doubt: 淹水田的 CH4 未计入 | The CH4 of its flooded field is not counted}
      - {name: 茭白, en: water bamboo, class: 蔬菜类, doubt: 淹水田的 CH4 未计入 | The CH4 of its flooded field is not counted}
  agrifood_limits:
    title: 不常见数值的界限 | Limits of usual values
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
    rows:
      - {name: 施氮量, en: n_rate, value: 1000.0, unit: kg N/hm²}
      - {name: 磷钾施用量, en: pk_rate, value: 1000.0, unit: kg/hm²}
      - {name: 化肥养分含量下限, en: least_content, value: 0.01}
      - {name: 农药有效成分用量, en: active_rate, value: 20.0, unit: kg/hm²}
      - {name: 一行田间耗能的排放, en: field_energy, value: 6000.0, unit: kg CO2e/hm²}
      - {name: 一个器官的生物量, en: organ_biomass, value: 100000.0, unit: kg/hm²}
      - {name: 枯落物, en: litter, value: 20000.0, unit: kg/hm²}
      - {name: 土壤碳汇或碳源, en: soil_sink, value: 10000.0, unit: kg CO2e/hm²}
      - {name: 土壤有机碳含量, en: soc, value: 100.0, unit: g/kg}
      - {name: 土层深度下限, en: least_depth, value: 10.0, unit: cm}
      - {name: 土层深度, en: depth, value: 100.0, unit: cm}
      - {name: 土壤监测年数下限, en: least_soil_years, value: 3.0, unit: a}
      - {name: N2O 直接排放因子, en: ef_direct, value: 0.05, unit: kg N2O-N/kg N}
      - {name: 稻田 CH4 排放因子, en: ef_ch4, value: 1000.0, unit: kg CH4/hm²}
      - {name: 秸秆含氮量, en: residue_n, value: 0.04, unit: kg N/kg}
      - {name: 收获指数下限, en: least_harvest_index, value: 0.1}
      - {name: 每千克产品的原料, en: raw_per_product, value: 30.0, unit: kg/kg}
      - {name: 每千克产品的原料下限, en: least_raw_per_product, value: 0.5, unit: kg/kg}
      - {name: 每千克产品的加工或包装排放, en: stage_per_kg, value: 10.0, unit: kg CO2e/kg}
      - {name: 有机肥含氮量, en: organic_n, value: 0.15}
      - {name: 表B9化肥所含养分的下限, en: least_held, value: 0.05}
  agrifood_ranges:
    title: 常见范围 | Usual ranges
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
    rows:
      - {name: 产出与投入的质量之比, en: mass_out, least: 0.0, most: 1.02, unit: kg/kg, note: 留 2% 给称量误差和回潮 | 2% is allowed for weighing and for moisture taken up}
      - {name: 地块供应的原料与交售量之比, en: supplied, least: 0.667, most: 1.05, unit: kg/kg, note: 下限留给干燥和贮藏损耗 | The least allows for drying and losses in store}
      - {name: 副产品与主产品的单价之比, en: price_ratio, least: 0.005, most: 1.0}
      - {name: 主产品的分配比例, en: main_share, least: 0.4, most: 1.0}
      - {name: 碳汇与种植排放之比, en: sink_ratio, least: 0.0, most: 1.0, note: '超过 1 即种植阶段为净碳汇 | Above 1, cultivation is a net sink'}
      - {name: 植物干物质含碳率, en: plant_carbon, least: 0.3, most: 0.6, unit: kg C/kg, note: 标准对枯落物给出 35% 至 40% | The standard gives 35% to 40% for litter}
      - {name: 采收年限, en: harvest_years, least: 5.0, most: 100.0, unit: a}
      - {name: 一个器官的年碳汇, en: organ_sink, least: 20.0, most: 4000.0, unit: kg CO2e/hm²}
      - {name: 当年与上年枯落物之比, en: litter_ratio, least: 0.33, most: 3.0}
      - {name: 枯落物分解率, en: decay, least: 0.2, most: 0.8, note: 标准给出 30% 至 60% | The standard gives 30% to 60%}
      - {name: 土壤容重, en: bulk_density, least: 0.7, most: 1.9, unit: g/cm³}
      - {name: 砾石含量, en: stones, least: 0.0, most: 0.6}
      - {name: 土壤监测年数, en: soil_years, least: 1.0, most: 30.0, unit: a}
      - {name: 土壤碳汇或碳源的绝对值, en: soil_sink, least: 0.0, most: 3700.0, unit: kg CO2e/hm², note: 约每年 1 t C/hm² | About 1 t C/hm² a year}
      - {name: 一行肥料的施用量, en: product_rate, least: 1.0, most: 90000.0, unit: kg/hm²}
      - {name: 一行有机肥的施用量, en: organic_rate, least: 300.0, most: 90000.0, unit: kg/hm²}
      - {name: 一行的磷或钾, en: pk_rate, least: 0.0, most: 450.0, unit: kg/hm²}
      - {name: 有机肥含氮量, en: organic_n, least: 0.001, most: 0.15, unit: kg N/kg}
      - {name: 有机肥的因子, en: organic_factor, least: 0.0, most: 1.0, unit: kg CO2e/kg}
      - {name: 一行田间耗能的排放, en: field_energy, least: 1.0, most: 6000.0, unit: kg CO2e/hm²}
      - {name: 一行其他投入品的排放, en: material, least: 0.0, most: 5000.0, unit: kg CO2e/hm²}
      - {name: 一行加工耗能的排放, en: machine, least: 0.0005, most: 10.0, unit: kg CO2e/kg}
      - {name: 一行包装材料的排放, en: pack, least: 0.0001, most: 10.0, unit: kg CO2e/kg}
      - {name: 株数与该作物上限之比, en: plants, least: 0.033, most: 1.0}
      - {name: 外购收获物的因子, en: bought, least: 0.03, most: 5.0, unit: kg CO2e/kg}
      - {name: 每失重一千克的加工排放, en: drying, least: 0.05, most: 0.9, unit: kg CO2e/kg, note: '蒸发 1 kg 水需 2.3 MJ，四效蒸发约为其四分之一 | Boiling off 1 kg of water takes 2.3 MJ, or a quarter of that in four effects'}
      - {name: 一台机器的加工质量与原料之比, en: passes, least: 0.0, most: 5.0}
  agrifood_usual_crops:
    title: 常见的产量和种植密度 | Usual yields and planting densities
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: kg/hm²; 1/hm²
    note: 只用于提醒，不影响结果。 | These only raise warnings, and change no result.
    rows:
      - {name: 水稻, en: rice, least_yield: 1500.0, most_yield: 20000.0, most_plants: 6000.0}
      - {name: 小麦, en: wheat, least_yield: 1000.0, most_yield: 15000.0, most_plants: 6000.0}
      - {name: 玉米, en: maize, least_yield: 1200.0, most_yield: 25000.0, most_plants: 6000.0}
      - {name: 高粱, en: sorghum, least_yield: 800.0, most_yield: 18000.0, most_plants: 6000.0}
      - {name: 谷子, en: millet, least_yield: 600.0, most_yield: 14000.0, most_plants: 6000.0}
      - {name: 其他谷类, en: other cereals, least_yield: 500.0, most_yield: 15000.0, most_plants: 6000.0}
      - {name: 大豆, en: soybean, least_yield: 400.0, most_yield: 8000.0, most_plants: 6000.0}
      - {name: 其他豆类, en: other pulses, least_yield: 400.0, most_yield: 8000.0, most_plants: 6000.0}
      - {name: 油菜籽, en: rapeseed, least_yield: 400.0, most_yield: 7000.0, most_plants: 6000.0}
      - {name: 花生, en: peanut, least_yield: 600.0, most_yield: 13000.0, most_plants: 6000.0}
      - {name: 芝麻, en: sesame, least_yield: 200.0, most_yield: 5000.0, most_plants: 6000.0}
      - {name: 籽棉, en: seed cotton, least_yield: 700.0, most_yield: 14000.0, most_plants: 6000.0}
      - {name: 甜菜, en: sugar beet, least_yield: 10000.0, most_yield: 180000.0, most_plants: 6000.0}
      - {name: 甘蔗, en: sugar cane, least_yield: 12000.0, most_yield: 250000.0, most_plants: 6000.0}
      - {name: 麻类, en: bast fibre crops, least_yield: 400.0, most_yield: 20000.0, most_plants: 6000.0}
      - {name: 薯类, en: tubers, least_yield: 3000.0, most_yield: 130000.0, most_plants: 6000.0}
      - {name: 蔬菜类, en: vegetables, least_yield: 4000.0, most_yield: 300000.0, most_plants: 6000.0}
      - {name: 烟叶, en: tobacco, least_yield: 400.0, most_yield: 8000.0, most_plants: 6000.0}
      - {name: 茶, en: tea, least_yield: 150.0, most_yield: 35000.0, most_plants: 150000.0, aliases: [茶叶, 茶树, 茶鲜叶, 鲜叶, 绿茶]}
      - {name: 其他作物, en: other, least_yield: 150.0, most_yield: 150000.0, most_plants: 6000.0}
  agrifood_usual_intensities:
    title: 各作物的常见强度 | Usual intensities by crop
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 超出范围即提出疑点，不影响结果。没有单列的作物用最后一行。 | A figure outside its range raises a doubt. No result changes. A crop without a row takes the last.
    rows:
      - {name: 水稻, en: rice, least_n: 75.0, most_n: 450.0, most_energy: 1500.0, most_raw: 2.5, least_processing: 0.005, most_processing: 0.25, most_packaging: 0.3}
      - {name: 小麦, en: wheat, least_n: 75.0, most_n: 450.0, most_energy: 2000.0, most_raw: 2.0, least_processing: 0.005, most_processing: 0.25, most_packaging: 0.3}
      - {name: 玉米, en: maize, least_n: 75.0, most_n: 500.0, most_energy: 2000.0, most_raw: 5.0, least_processing: 0.005, most_processing: 1.0, most_packaging: 0.3}
      - {name: 大豆, en: soybean, least_n: 0.0, most_n: 200.0, most_energy: 1500.0, most_raw: 8.0, least_processing: 0.005, most_processing: 2.0, most_packaging: 1.0}
      - {name: 油菜籽, en: rapeseed, least_n: 40.0, most_n: 400.0, most_energy: 1500.0, most_raw: 4.0, least_processing: 0.005, most_processing: 2.0, most_packaging: 1.5}
      - {name: 薯类, en: tubers, least_n: 40.0, most_n: 600.0, most_energy: 3000.0, most_raw: 10.0, least_processing: 0.005, most_processing: 3.0, most_packaging: 1.0}
      - {name: 甘蔗, en: sugar cane, least_n: 75.0, most_n: 800.0, most_energy: 3000.0, most_raw: 15.0, least_processing: 0.0, most_processing: 3.0, most_packaging: 0.5}
      - {name: 蔬菜类, en: vegetables, least_n: 40.0, most_n: 1000.0, most_energy: 6000.0, most_raw: 30.0, least_processing: 0.002, most_processing: 10.0, most_packaging: 1.0}
      - {name: 茶, en: tea, least_n: 100.0, most_n: 900.0, most_energy: 1500.0, most_raw: 7.0, least_processing: 0.6, most_processing: 8.0, most_packaging: 3.0}
      - {name: 其他作物, en: other, least_n: 0.0, most_n: 1000.0, most_energy: 6000.0, most_raw: 30.0, least_processing: 0.002, most_processing: 10.0, most_packaging: 1.0}
  background:
    title: 背景因子 | Background factors
    source: ADEME、DESNZ、MOENV、US EPA 和 GB/T 51366—2019，见各行 | ADEME, DESNZ, MOENV, US EPA and GB/T 51366—2019, as each row says
    table: none
    year: 2013–2025
    unit: kg CO2e/(kg, t, Nm³, m², t·km)
    note: '不在三项标准之内，取自各来源的转载本，多为境外数据，只有在自有因子中选用才生效。水和污水的 m³ 按 t，气体的按 Nm³。中文名称、注意事项和适用名称由模型标注。ADEME Base Carbone V23.6 依 Licence Ouverte，DESNZ 依 Open Government Licence v3.0，MOENV CFP_P_02 依 Open Government Data License 1.0 使用。 | Not in the three standards, and taken from a secondary copy of each source. Most rows are foreign, and a row applies only where Own factors chooses it. A m³ is a t for water and wastewater, and a Nm³ for gas. Chinese names, cautions and item names are model-labelled. Source: ADEME, Base Carbone V23.6, Licence Ouverte. DESNZ rows contain public sector information licensed under the Open Government Licence v3.0. MOENV, carbon footprint emission factors CFP_P_02, 2026-11, is released under the Open Government Data License 1.0 (https://data.gov.tw/license).'
    rows:
      - {name: 秸秆、草类燃料 · GB, en: grass or straw · GB, value: 0.116007, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|grassorstraw|生物质燃料|生物质|biomassfuel|秸秆|稻壳|straw|ricehusk|', aliases: [desnz_grass_or_straw]}
      - {name: 木片 · GB, en: wood chips · GB, value: 0.0738396, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|木片|woodchips|生物质燃料|生物质|biomassfuel|', aliases: [desnz_wood_chips]}
      - {name: 木颗粒 · GB, en: wood pellets · GB, value: 0.232194, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', caution: 为 ADEME 的五倍 | Five times ADEME's, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|木颗粒|woodpellets|生物质燃料|生物质|biomassfuel|生物质颗粒|', aliases: [desnz_wood_pellets]}
      - {name: 木片（含水 25%） · FR, en: 'wood chips, 25% moisture · FR', value: 0.0503, unit: kgCO2e/kg, low: 0.037725, high: 0.062875, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|木片|woodchips|', aliases: [ademe_wood_chips_25_moisture]}
      - {name: 木片（含水 45%） · FR, en: 'wood chips, 45% moisture · FR', value: 0.0311, unit: kgCO2e/kg, low: 0.023325, high: 0.038875, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|木片|woodchips|', aliases: [ademe_wood_chips_45_moisture]}
      - {name: 木颗粒（含水 8%） · FR, en: 'wood pellets, 8% moisture · FR', value: 0.0469, unit: kgCO2e/kg, low: 0.035175, high: 0.058625, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', caution: 为 DESNZ 的五分之一 | A fifth of DESNZ's, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|生物质颗粒|木颗粒|woodpellets|', aliases: [ademe_wood_pellets_8_moisture]}
      - {name: 薪柴 · GB, en: wood logs · GB, value: 0.0991251, unit: kgCO2e/kg, region: GB, year: '2025', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: '|薪柴|woodlogs|木柴|柴火|firewood|', aliases: [desnz_wood_logs]}
      - {name: 树皮及锯材边角料 · FR, en: bark and sawmill offcuts · FR, value: 0.0256, unit: kgCO2e/kg, low: 0.0192, high: 0.032, region: FR, year: '2022', boundary: '供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: '|树皮及锯材边角料|barkandsawmilloffcuts|树皮|锯末|木屑|bark|sawdust|', aliases: [ademe_bark_and_sawmill_offcuts]}
      - {name: 膨润土、高岭土 · FR, en: bentonite or kaolin · FR, value: 1.1, unit: kgCO2e/kg, low: 0.55, high: 1.65, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|bentoniteorkaolin|膨润土|高岭土|bentonite|kaolin|', aliases: [ademe_bentonite_or_kaolin]}
      - {name: 锅炉水处理剂 · FR, en: boiler water treatment chemicals · FR, value: 3.67, unit: kgCO2e/kg, low: 1.835, high: 5.505, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|锅炉水处理剂|boilerwatertreatmentchemicals|水处理剂|', aliases: [ademe_boiler_water_treatment_chemicals]}
      - {name: 一水柠檬酸 · FR, en: citric acid monohydrate · FR, value: 3.3, unit: kgCO2e/kg, low: 1.65, high: 4.95, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|一水柠檬酸|citricacidmonohydrate|柠檬酸|citricacid|', aliases: [ademe_citric_acid_monohydrate]}
      - {name: 己烷 · FR, en: hexane · FR, value: 0.313, unit: kgCO2e/kg, low: 0.1565, high: 0.4695, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 就炼油产品而言偏低。2018 年后未更新 | Low for a refinery product. Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|己烷|hexane|正己烷|', aliases: [ademe_hexane]}
      - {name: 烧碱（32%） · TW, en: 'sodium hydroxide, 32% · TW', value: 0.667, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明按溶液还是按 NaOH 计 | Not stated whether per kg of solution or of NaOH, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [moenv_sodium_hydroxide_32]}
      - {name: 烧碱（45%） · TW, en: 'sodium hydroxide, 45% · TW', value: 0.675, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明按溶液还是按 NaOH 计。2014 年为 1.54 | Not stated whether per kg of solution or of NaOH. It was 1.54 in 2014, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [moenv_sodium_hydroxide_45]}
      - {name: 烧碱（50%） · FR, en: 'sodium hydroxide, 50% · FR', value: 0.587, unit: kgCO2e/kg, low: 0.2935, high: 0.8805, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|', aliases: [ademe_sodium_hydroxide_50]}
      - {name: 发酵用菌种、酵母 · FR, en: yeast and bacterial cultures · FR, value: 2.2, unit: kgCO2e/kg, low: 1.1, high: 3.3, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|yeastandbacterialcultures|酵母|菌种|yeast|', aliases: [ademe_yeast_and_bacterial_cultures]}
      - {name: 浓硫酸 · TW, en: concentrated sulphuric acid · TW, value: 0.289, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|浓硫酸|concentratedsulphuricacid|硫酸|sulphuricacid|', aliases: [moenv_concentrated_sulphuric_acid]}
      - {name: 乙醇 · TW, en: ethanol · TW, value: 2.57, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|乙醇|ethanol|酒精|alcohol|', aliases: [moenv_ethanol]}
      - {name: 盐酸（32%，合成法） · TW, en: 'hydrochloric acid, 32%, direct synthesis · TW', value: 0.5627, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|盐酸|hydrochloricacid|', aliases: [moenv_hydrochloric_acid_32_direct_synthesis]}
      - {name: 润滑油（未燃烧） · TW, en: 'lubricating oil, unburnt · TW', value: 1.09, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|润滑油|lubricatingoil|', aliases: [moenv_lubricating_oil_unburnt]}
      - {name: 硝酸（98%） · TW, en: 'nitric acid, 98% · TW', value: 1.37, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|硝酸|nitricacid|', aliases: [moenv_nitric_acid_98]}
      - {name: 聚合氯化铝（铝灰盐酸法） · TW, en: polyaluminium chloride · TW, value: 0.5, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一来源另有 0.03 和 3.57 | The source also has 0.03 and 3.57, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|polyaluminiumchloride|聚合氯化铝|pac|', aliases: [moenv_polyaluminium_chloride]}
      - {name: 碳酸氢钠 · TW, en: sodium bicarbonate · TW, value: 2.13, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|碳酸氢钠|sodiumbicarbonate|小苏打|bakingsoda|', aliases: [moenv_sodium_bicarbonate]}
      - {name: 纯碱 · TW, en: sodium carbonate · TW, value: 1.9, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|纯碱|sodiumcarbonate|碳酸钠|sodaash|', aliases: [moenv_sodium_carbonate]}
      - {name: 氯化钠（工业） · TW, en: sodium chloride · TW, value: 0.44, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|sodiumchloride|氯化钠|工业盐|', aliases: [moenv_sodium_chloride]}
      - {name: 碳酸钙 · FR, en: calcium carbonate · FR, value: 0.075, unit: kgCO2e/kg, low: 0.0375, high: 0.1125, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|碳酸钙|calciumcarbonate|', aliases: [ademe_calcium_carbonate]}
      - {name: 磷酸 · FR, en: phosphoric acid · FR, value: 1.424, unit: kgCO2e/kg, low: 0.712, high: 2.136, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|磷酸|phosphoricacid|', aliases: [ademe_phosphoric_acid]}
      - {name: 山梨酸 · FR, en: sorbic acid · FR, value: 0.807, unit: kgCO2e/kg, low: 0.4035, high: 1.2105, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: '|山梨酸|sorbicacid|', aliases: [ademe_sorbic_acid]}
      - {name: 异丙醇 · TW, en: isopropanol · TW, value: 1.499, unit: kgCO2e/kg, region: TW, year: '2013', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|异丙醇|isopropanol|', aliases: [moenv_isopropanol]}
      - {name: 石蜡 · TW, en: paraffin wax · TW, value: 1.31, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|石蜡|paraffinwax|', aliases: [moenv_paraffin_wax]}
      - {name: 次氯酸钠 · TW, en: sodium hypochlorite · TW, value: 0.51, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: '工业用，未说明浓度 | Industrial grade, strength not stated', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: '|次氯酸钠|sodiumhypochlorite|', aliases: [moenv_sodium_hypochlorite]}
      - {name: 冷藏车（平均） · GB, en: 'refrigerated truck, average · GB', value: 0.14663, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_truck_average]}
      - {name: 冷藏半挂车（总重 >33 t） · GB, en: 'refrigerated articulated truck, over 33 t gross · GB', value: 0.10994, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_articulated_truck_over_33_t_gross]}
      - {name: 冷藏半挂车（总重 ≤33 t） · GB, en: 'refrigerated articulated truck, to 33 t gross · GB', value: 0.17778, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_articulated_truck_to_33_t_gross]}
      - {name: 冷藏车（总重 >17 t） · GB, en: 'refrigerated rigid truck, over 17 t gross · GB', value: 0.24873, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_over_17_t_gross]}
      - {name: 冷藏车（总重 7.5–17 t） · GB, en: 'refrigerated rigid truck, 7.5-17 t gross · GB', value: 0.54337, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_7_5_17_t_gross]}
      - {name: 冷藏车（总重 3.5–7.5 t） · GB, en: 'refrigerated rigid truck, 3.5-7.5 t gross · GB', value: 0.77506, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [desnz_refrigerated_rigid_truck_3_5_7_5_t_gross]}
      - {name: 冷藏车（7.5–16 t，装载率 65%） · TW, en: 'refrigerated truck 7.5-16 t, 65% laden · TW', value: 0.961, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点。约为 DESNZ 的两倍 | Includes depots. About twice DESNZ's, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_7_5_16_t_65_laden]}
      - {name: 冷藏车（3.5–7.4 t，装载率 69%） · TW, en: 'refrigerated truck 3.5-7.4 t, 69% laden · TW', value: 0.959, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点 | Includes depots, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_3_5_7_4_t_69_laden]}
      - {name: 冷藏车（3.49 t，装载率 77%） · TW, en: 'refrigerated truck 3.49 t, 77% laden · TW', value: 1.55, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, caution: 含营业网点 | Includes depots, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: '|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|', aliases: [moenv_refrigerated_truck_3_49_t_77_laden]}
      - {name: 冷藏船 · GB, en: refrigerated cargo ship · GB, value: 0.01602, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: '|冷藏船|refrigeratedcargoship|冷藏集装箱|reefer|', aliases: [desnz_refrigerated_cargo_ship]}
      - {name: 远洋冷藏集装箱（平均） · FR, en: 'container ship, reefer, average · FR', value: 0.0141, unit: kgCO2e/t·km, low: 0.00564, high: 0.02256, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: cold chain, fits: '|冷藏船|冷藏集装箱|reefer|', aliases: [ademe_container_ship_reefer_average]}
      - {name: 植物生长调节剂（有效成分） · FR, en: 'growth regulator, active ingredient · FR', value: 8.59, unit: kgCO2e/kg, low: 4.295, high: 12.885, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|植物生长调节剂|生长调节剂|growthregulator|', aliases: [ademe_growth_regulator_active_ingredient]}
      - {name: 园艺泥炭（黑色） · EU, en: 'horticultural peat, black · EU', value: 0.63, unit: kgCO2e/kg, low: 0.504, high: 0.756, region: EU, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年后未更新 | Not renewed since 2020, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|泥炭|草炭|peat|', aliases: [ademe_horticultural_peat_black]}
      - {name: 园艺泥炭（浅色） · EU, en: 'horticultural peat, blond · EU', value: 0.115, unit: kgCO2e/kg, low: 0.092, high: 0.138, region: EU, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年后未更新 | Not renewed since 2020, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|泥炭|草炭|peat|', aliases: [ademe_horticultural_peat_blond]}
      - {name: 杀螺剂（有效成分） · FR, en: 'molluscicide, active ingredient · FR', value: 8.89, unit: kgCO2e/kg, low: 4.445, high: 13.335, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: '|杀螺剂|molluscicide|', aliases: [ademe_molluscicide_active_ingredient]}
      - {name: 航空货运 · TW, en: air freight · TW, value: 1.16, unit: kgCO2e/t·km, region: TW, year: '2017', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|航空货运|airfreight|空运|', aliases: [moenv_air_freight]}
      - {name: 航空货运（短途，不含辐射强迫） · GB, en: 'air freight, short-haul, without RF · GB', value: 0.96054, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [desnz_air_freight_short_haul_without_rf]}
      - {name: 航空货运（国际，不含辐射强迫） · GB, en: 'air freight, international, without RF · GB', value: 0.66646, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [desnz_air_freight_international_without_rf]}
      - {name: 全货机（1000–2000 km，不含尾迹） · FR, en: 'cargo aircraft, 1000-2000 km, no contrails · FR', value: 1.58, unit: kgCO2e/t·km, low: 1.422, high: 1.738, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_1000_2000_km_no_contrails]}
      - {name: 全货机（2000–5000 km，不含尾迹） · FR, en: 'cargo aircraft, 2000-5000 km, no contrails · FR', value: 0.669, unit: kgCO2e/t·km, low: 0.6021, high: 0.7359, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_2000_5000_km_no_contrails]}
      - {name: 全货机（>5000 km，不含尾迹） · FR, en: 'cargo aircraft, over 5000 km, no contrails · FR', value: 0.556, unit: kgCO2e/t·km, low: 0.5004, high: 0.6116, region: FR, year: '2025', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|空运|航空货运|airfreight|', aliases: [ademe_cargo_aircraft_over_5000_km_no_contrails]}
      - {name: 国际海运 · TW, en: international sea freight · TW, value: 0.0198, unit: kgCO2e/t·km, region: TW, year: '2016', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|国际海运|internationalseafreight|海运|seafreight|', aliases: [moenv_international_sea_freight]}
      - {name: 沿海海运 · TW, en: coastal sea freight · TW, value: 0.0354, unit: kgCO2e/t·km, region: TW, year: '2016', boundary: 运输服务 | transport service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: '|沿海海运|coastalseafreight|海运|seafreight|', aliases: [moenv_coastal_sea_freight]}
      - {name: 集装箱船（平均） · GB, en: 'container ship, average · GB', value: 0.01977, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|海运|seafreight|集装箱船|containership|', aliases: [desnz_container_ship_average]}
      - {name: 集装箱船（1000–1999 TEU） · GB, en: 'container ship, 1000-1999 TEU · GB', value: 0.03987, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|集装箱船|containership|', aliases: [desnz_container_ship_1000_1999_teu]}
      - {name: 集装箱船（8000+ TEU） · GB, en: 'container ship, 8000+ TEU · GB', value: 0.01553, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|集装箱船|containership|', aliases: [desnz_container_ship_8000_plus_teu]}
      - {name: 远洋集装箱（干货箱，平均） · FR, en: 'container ship, dry, average · FR', value: 0.00847, unit: kgCO2e/t·km, low: 0.003388, high: 0.013552, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, caution: 为 DESNZ 平均值的一半 | Half of DESNZ's average, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|集装箱船|containership|', aliases: [ademe_container_ship_dry_average]}
      - {name: 散货船（平均） · GB, en: 'bulk carrier, average · GB', value: 0.00433, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|散货船|bulkcarrier|', aliases: [desnz_bulk_carrier_average]}
      - {name: 散货船（1–10 万 t） · FR, en: 'bulk carrier, 10,000-100,000 t · FR', value: 0.00741, unit: kgCO2e/t·km, low: 0.002964, high: 0.011856, region: FR, year: '2020', boundary: 运输，含燃料供应 | transport and fuel supply, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: '|散货船|bulkcarrier|', aliases: [ademe_bulk_carrier_10_000_100_000_t]}
      - {name: 化学品船（平均） · GB, en: 'chemical tanker, average · GB', value: 0.01265, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|化学品船|chemicaltanker|', aliases: [desnz_chemical_tanker_average]}
      - {name: 柴油厢式货车（≤3.5 t） · GB, en: 'diesel van, to 3.5 t · GB', value: 0.78225, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|厢式货车|van|', aliases: [desnz_diesel_van_to_3_5_t]}
      - {name: 杂货船（平均） · GB, en: 'general cargo ship, average · GB', value: 0.01621, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|杂货船|generalcargoship|', aliases: [desnz_general_cargo_ship_average]}
      - {name: 液化天然气船（平均） · GB, en: 'LNG tanker, average · GB', value: 0.01415, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|液化天然气船|lng船|lngtanker|', aliases: [desnz_lng_tanker_average]}
      - {name: 液化石油气船（平均） · GB, en: 'LPG tanker, average · GB', value: 0.01272, unit: kgCO2e/t·km, region: GB, year: '2025', boundary: 油井到车轮 | well-to-wheel, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: '|液化石油气船|lpg船|lpgtanker|', aliases: [desnz_lpg_tanker_average]}
      - {name: 氢气（天然气蒸汽重整） · FR, en: 'hydrogen, steam reforming of natural gas · FR', value: 11.1, unit: kgCO2e/kg, low: 7.77, high: 14.43, region: FR, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, caution: 不含压缩和运输。MOENV 为 5.36。不可用于煤制氢 | No compression or transport. MOENV gives 5.36. Not for hydrogen from coal, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|氢气|hydrogen|', aliases: [ademe_hydrogen_steam_reforming_of_natural_gas]}
      - {name: 氢气（光伏电解） · FR, en: 'hydrogen, electrolysis on solar power · FR', value: 2.58, unit: kgCO2e/kg, low: 1.806, high: 3.354, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_solar_power]}
      - {name: 氢气（风电电解） · FR, en: 'hydrogen, electrolysis on wind power · FR', value: 0.7, unit: kgCO2e/kg, low: 0.49, high: 0.91, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_wind_power]}
      - {name: 氢气（水电电解） · FR, en: 'hydrogen, electrolysis on hydropower · FR', value: 0.45, unit: kgCO2e/kg, low: 0.315, high: 0.585, region: FR, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|绿氢|greenhydrogen|', aliases: [ademe_hydrogen_electrolysis_on_hydropower]}
      - {name: 二氧化碳（化工来源） · FR, en: 'carbon dioxide, chemical origin · FR', value: 0.818, unit: kgCO2e/kg, low: 0.0, high: 1.636, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|食品级二氧化碳|液态二氧化碳|liquidco2|', aliases: [ademe_carbon_dioxide_chemical_origin]}
      - {name: 液态二氧化硫 · FR, en: liquid sulphur dioxide · FR, value: 0.44, unit: kgCO2e/kg, low: 0.0, high: 0.88, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: '|液态二氧化硫|liquidsulphurdioxide|二氧化硫|sulphurdioxide|', aliases: [ademe_liquid_sulphur_dioxide]}
      - {name: 氮气（按体积） · TW, en: 'nitrogen, by volume · TW', value: 0.13, unit: kgCO2e/Nm³, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明体积的基准状态。T/CSPCI 的示例为 0.528 | Reference conditions not stated. T/CSPCI's example has 0.528, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氮气|nitrogen|', aliases: [moenv_nitrogen_by_volume]}
      - {name: 氮气（99.9999%） · TW, en: 'nitrogen, 99.9999% · TW', value: 0.123, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氮气|nitrogen|', aliases: [moenv_nitrogen_99_9999]}
      - {name: 氩气 · TW, en: argon · TW, value: 0.3, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氩气|argon|', aliases: [moenv_argon]}
      - {name: 液氧 · TW, en: liquid oxygen · TW, value: 0.3671, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|液氧|liquidoxygen|', aliases: [moenv_liquid_oxygen]}
      - {name: 氧气 · TW, en: oxygen · TW, value: 0.16, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: '|氧气|oxygen|', aliases: [moenv_oxygen]}
      - {name: 精制白砂糖（吨袋） · TW, en: 'refined sugar, bulk bag · TW', value: 0.60655, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一企业 2022 年的数据折合 1.15 | The same firm's 2022 figures imply 1.15, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糖|白糖|白砂糖|砂糖|sugar|', aliases: [moenv_refined_sugar_bulk_bag]}
      - {name: 蔗糖 · TW, en: cane sugar · TW, value: 0.37, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|蔗糖|canesugar|糖|白糖|白砂糖|砂糖|sugar|', aliases: [moenv_cane_sugar]}
      - {name: 鲜乳 · TW, en: fresh milk · TW, value: 2.48, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: 只是一家牧场的数据 | From one farm, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|鲜乳|freshmilk|牛奶|鲜奶|生乳|milk|', aliases: [moenv_fresh_milk]}
      - {name: 食用精盐 · TW, en: refined table salt · TW, value: 0.0688, unit: kgCO2e/kg, region: TW, year: '2021', boundary: 摇篮到大门 | cradle-to-gate, caution: 2017 年为 0.17。ADEME 的零售食盐为 0.606 | It was 0.17 in 2017. ADEME's retail salt is 0.606, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|食用精盐|refinedtablesalt|盐|食盐|食用盐|salt|', aliases: [moenv_refined_table_salt]}
      - {name: 糯米醋 · TW, en: rice vinegar · TW, value: 0.42, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糯米醋|ricevinegar|醋|食醋|米醋|vinegar|', aliases: [moenv_rice_vinegar]}
      - {name: 芝麻油 · TW, en: sesame oil · TW, value: 1.4, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, caution: '2015 年的 614.64 是单位错误，未收录 | The 614.64 of 2015 is a unit error, and is left out', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|芝麻油|sesameoil|香油|', aliases: [moenv_sesame_oil]}
      - {name: 酱油（黄豆酿造） · TW, en: soy sauce · TW, value: 1.68, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|soysauce|酱油|', aliases: [moenv_soy_sauce]}
      - {name: 大豆油 · TW, en: soybean oil · TW, value: 1.23, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: ADEME 为 2.65。此值可能未含土地利用变化 | ADEME gives 2.65. This probably leaves out land use change, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|大豆油|soybeanoil|豆油|食用油|植物油|vegetableoil|', aliases: [moenv_soybean_oil]}
      - {name: 花生油 · TW, en: peanut oil · TW, value: 1.95, unit: kgCO2e/kg, region: TW, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|花生油|peanutoil|食用油|植物油|vegetableoil|', aliases: [moenv_peanut_oil]}
      - {name: 小麦粉 · TW, en: wheat flour · TW, value: 0.72, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 同一来源 2016 年的面粉为 0.531 | The source has 0.531 for flour in 2016, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|小麦粉|wheatflour|面粉|flour|', aliases: [moenv_wheat_flour]}
      - {name: 糖蜜 · TW, en: molasses · TW, value: 0.32, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|糖蜜|molasses|', aliases: [moenv_molasses]}
      - {name: 芝麻酱 · TW, en: sesame paste · TW, value: 1.96, unit: kgCO2e/kg, region: TW, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: '|芝麻酱|sesamepaste|', aliases: [moenv_sesame_paste]}
      - {name: 普通碳钢（市场平均） · CN, en: 'carbon steel, market average · CN', value: 2.05, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|钢材|碳钢|steel|', aliases: [gbt51366_carbon_steel_market_average]}
      - {name: 冷轧碳钢板卷 · CN, en: cold-rolled steel coil · CN, value: 2.53, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|冷轧碳钢板卷|cold-rolledsteelcoil|钢桶|铁桶|steeldrum|', aliases: [gbt51366_cold_rolled_steel_coil]}
      - {name: 碳钢热镀锌板卷 · CN, en: hot-dip galvanised steel coil · CN, value: 3.11, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|碳钢热镀锌板卷|hot-dipgalvanisedsteelcoil|钢桶|铁桶|steeldrum|镀锌板|galvanisedsteel|', aliases: [gbt51366_hot_dip_galvanised_steel_coil]}
      - {name: 电解铝（全国平均电网电力） · CN, en: 'primary aluminium, national grid · CN', value: 20.3, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 天工数据库的国内研究为 14.7 和 19.5 | TianGong's Chinese studies give 14.7 and 19.5, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|铝|电解铝|铝箔|铝罐|aluminium|', aliases: [gbt51366_primary_aluminium_national_grid]}
      - {name: 碳钢电镀锡板卷 · CN, en: tinplate coil · CN, value: 2.87, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含板材，制罐另计 | Sheet only. Add can making, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: '|碳钢电镀锡板卷|tinplatecoil|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [gbt51366_tinplate_coil]}
      - {name: 再生铝锭 · TW, en: recycled aluminium ingot · TW, value: 0.7, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: metal, fits: '|再生铝锭|recycledaluminiumingot|再生铝|recycledaluminium|', aliases: [moenv_recycled_aluminium_ingot]}
      - {name: 石灰（市场平均） · CN, en: 'quicklime, market average · CN', value: 1.19, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: '|石灰|生石灰|lime|quicklime|', aliases: [gbt51366_quicklime_market_average]}
      - {name: 生石灰 · TW, en: quicklime · TW, value: 1.25, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|生石灰|quicklime|石灰|lime|', aliases: [moenv_quicklime]}
      - {name: 消石灰（熟石灰、氢氧化钙） · CN, en: slaked lime · CN, value: 0.747, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: '|slakedlime|消石灰|熟石灰|氢氧化钙|', aliases: [gbt51366_slaked_lime]}
      - {name: 硅藻土 · TW, en: diatomite · TW, value: 1.02, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|硅藻土|diatomite|', aliases: [moenv_diatomite]}
      - {name: 石灰石 · TW, en: limestone · TW, value: 0.00535, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含开采，施用时放出的 CO2 另计 | Quarrying only. Add the CO2 of liming, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: '|石灰石|limestone|', aliases: [moenv_limestone]}
      - {name: 马口铁 · TW, en: tinplate · TW, value: 2.683, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: 只含板材，制罐另计 | Sheet only. Add can making, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|马口铁|tinplate|马口铁罐|铁罐|tincan|', aliases: [moenv_tinplate]}
      - {name: 钢或马口铁（原生） · FR, en: 'steel or tinplate, virgin · FR', value: 2.211, unit: kgCO2e/kg, low: 1.9899, high: 2.4321, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [ademe_steel_or_tinplate_virgin]}
      - {name: 钢或马口铁（再生） · FR, en: 'steel or tinplate, recycled · FR', value: 0.938, unit: kgCO2e/kg, low: 0.8442, high: 1.0318, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|马口铁|马口铁罐|铁罐|tinplate|tincan|', aliases: [ademe_steel_or_tinplate_recycled]}
      - {name: 再生铝 · FR, en: 'aluminium, recycled · FR', value: 0.562, unit: kgCO2e/kg, low: 0.3934, high: 0.7306, region: FR, year: '2018', boundary: 摇篮到大门 | cradle-to-gate, caution: 2021 年后未更新 | Not renewed since 2021, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|再生铝|recycledaluminium|', aliases: [ademe_aluminium_recycled]}
      - {name: 铝制螺旋盖 · FR, en: aluminium screw cap · FR, value: 7.63, unit: kgCO2e/kg, low: 5.341, high: 9.919, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|铝制螺旋盖|aluminiumscrewcap|铝盖|aluminiumcap|', aliases: [ademe_aluminium_screw_cap]}
      - {name: 玻璃容器 · TW, en: glass container · TW, value: 1.15, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|玻璃容器|glasscontainer|玻璃瓶|玻璃罐|glassbottle|glassjar|', aliases: [moenv_glass_container]}
      - {name: 包装玻璃 · EU, en: container glass · EU, value: 0.809, unit: kgCO2e/kg, region: EU, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2017 年后未更新 | Not renewed since 2017, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|包装玻璃|containerglass|玻璃瓶|玻璃罐|glassbottle|glassjar|', aliases: [ademe_container_glass]}
      - {name: 天然软木塞 · FR, en: natural cork · FR, value: 2.31, unit: kgCO2e/kg, low: 1.155, high: 3.465, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|天然软木塞|naturalcork|软木塞|cork|', aliases: [ademe_natural_cork]}
      - {name: 牛皮纸 · TW, en: kraft paper · TW, value: 1.22, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 农食表 B8 的包装纸为 0.14 | Agri-food table B8's wrapping paper is 0.14, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|牛皮纸|kraftpaper|包装纸|纸袋|wrappingpaper|paperbag|', aliases: [moenv_kraft_paper]}
      - {name: 纸袋纸（本色） · TW, en: unbleached sack kraft · TW, value: 1.24, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|unbleachedsackkraft|包装纸|纸袋|wrappingpaper|paperbag|', aliases: [moenv_unbleached_sack_kraft]}
      - {name: 纸（平均） · FR, en: 'paper, average · FR', value: 0.919, unit: kgCO2e/kg, region: FR, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|包装纸|纸袋|wrappingpaper|paperbag|纸|paper|', aliases: [ademe_paper_average]}
      - {name: 未涂布印刷书写纸 · TW, en: uncoated printing paper · TW, value: 1.377, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|未涂布印刷书写纸|uncoatedprintingpaper|纸|paper|', aliases: [moenv_uncoated_printing_paper]}
      - {name: 印刷纸标签 · FR, en: printed paper label · FR, value: 2.93, unit: kgCO2e/kg, low: 1.465, high: 4.395, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|印刷纸标签|printedpaperlabel|标签|纸标签|label|', aliases: [ademe_printed_paper_label]}
      - {name: 瓦楞纸板（AB 楞） · TW, en: 'corrugated board, AB flute · TW', value: 1.3, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 农食表 B8 的纸箱为 7.10 | Agri-food table B8's carton is 7.10, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_ab_flute]}
      - {name: 瓦楞纸板（A 楞） · TW, en: 'corrugated board, A flute · TW', value: 1.06, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_a_flute]}
      - {name: 瓦楞纸板（B 楞） · TW, en: 'corrugated board, B flute · TW', value: 0.813, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_corrugated_board_b_flute]}
      - {name: 双瓦楞纸箱 · TW, en: double-wall carton · TW, value: 1.46, unit: kgCO2e/m², region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|双瓦楞纸箱|double-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_double_wall_carton]}
      - {name: 单瓦楞纸箱 · TW, en: single-wall carton · TW, value: 1.1, unit: kgCO2e/m², region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|单瓦楞纸箱|single-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|', aliases: [moenv_single_wall_carton]}
      - {name: OPP 胶带 · TW, en: OPP tape · TW, value: 0.385, unit: kgCO2e/m², region: TW, year: '2016', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|opp胶带|opptape|透明胶带|胶带|adhesivetape|', aliases: [moenv_opp_tape]}
      - {name: PET 瓶身 · TW, en: PET bottle body · TW, value: 4.32, unit: kgCO2e/kg, region: TW, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|pet瓶身|petbottlebody|pet瓶|塑料瓶|petbottle|', aliases: [moenv_pet_bottle_body]}
      - {name: 缠绕膜（LLDPE） · TW, en: 'stretch film, LLDPE · TW', value: 3.69, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, caution: 用于地膜时只是近似 | Only a proxy for mulch film, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|缠绕膜|地膜|农膜|棚膜|塑料袋|重包装膜|stretchfilm|mulchfilm|plasticbag|', aliases: [moenv_stretch_film_lldpe]}
      - {name: 尼龙 · FR, en: nylon · FR, value: 7.63, unit: kgCO2e/kg, low: 5.7225, high: 9.5375, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|尼龙|nylon|', aliases: [ademe_nylon]}
      - {name: PET 薄膜 · FR, en: PET film · FR, value: 5.5, unit: kgCO2e/kg, low: 4.4, high: 6.6, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 2018 年后未更新 | Not renewed since 2018, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|pet薄膜|petfilm|', aliases: [ademe_pet_film]}
      - {name: 淀粉胶 · FR, en: starch glue · FR, value: 0.55, unit: kgCO2e/kg, low: 0.275, high: 0.825, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|淀粉胶|starchglue|', aliases: [ademe_starch_glue]}
      - {name: 木箱 · FR, en: wooden crate · FR, value: 0.7, unit: kgCO2e/kg, low: 0.0, high: 1.4, region: FR, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: '|木箱|woodencrate|', aliases: [ademe_wooden_crate]}
      - {name: 热熔胶 · TW, en: hot-melt adhesive · TW, value: 3.41, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|热熔胶|hot-meltadhesive|', aliases: [moenv_hot_melt_adhesive]}
      - {name: 纸托盘 · TW, en: paper pallet · TW, value: 1.01, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: '|纸托盘|paperpallet|', aliases: [moenv_paper_pallet]}
      - {name: 乙烯 · TW, en: ethylene · TW, value: 1.88, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, caution: 两条数据中较高者。不可用于煤制乙烯 | The higher of two figures. Not for coal-based ethylene, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|乙烯|ethylene|', aliases: [moenv_ethylene]}
      - {name: 乙二醇 · TW, en: ethylene glycol · TW, value: 1.81, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|乙二醇|ethyleneglycol|', aliases: [moenv_ethylene_glycol]}
      - {name: 甲醇 · TW, en: methanol · TW, value: 2.34, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: ADEME 为 0.521。IPCC 的煤制甲醇直接排放约为 5 | ADEME gives 0.521. IPCC's direct CO2 from coal is about 5, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|甲醇|methanol|', aliases: [moenv_methanol]}
      - {name: 丙烯 · TW, en: propylene · TW, value: 1.488, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: 未说明工艺路线。2015 年为 1.75 和 1.88。不可用于煤基（CTO/MTO）丙烯 | Route not stated. It was 1.75 and 1.88 in 2015. Not for coal-based (CTO/MTO) propylene, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: '|丙烯|propylene|', aliases: [moenv_propylene]}
      - {name: 普通聚苯乙烯 · CN, en: general-purpose polystyrene · CN, value: 4.62, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: 其他来源为 2.7 至 2.8 | Other sources give 2.7 to 2.8, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|普通聚苯乙烯|general-purposepolystyrene|聚苯乙烯|ps|polystyrene|', aliases: [gbt51366_general_purpose_polystyrene]}
      - {name: 通用聚苯乙烯 · TW, en: GPPS · TW, value: 2.74, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|通用聚苯乙烯|gpps|聚苯乙烯|ps|polystyrene|', aliases: [moenv_gpps]}
      - {name: 高密度聚乙烯 · CN, en: HDPE · CN, value: 2.62, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|高密度聚乙烯|hdpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_hdpe]}
      - {name: 高密度聚乙烯树脂 · TW, en: HDPE resin · TW, value: 2.21, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|高密度聚乙烯树脂|hdperesin|高密度聚乙烯|hdpe|', aliases: [moenv_hdpe_resin]}
      - {name: 低密度聚乙烯 · CN, en: LDPE · CN, value: 2.81, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|低密度聚乙烯|ldpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_ldpe]}
      - {name: 低密度聚乙烯树脂 · TW, en: LDPE resin · TW, value: 1.9, unit: kgCO2e/kg, region: TW, year: '2013', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|低密度聚乙烯树脂|ldperesin|低密度聚乙烯|ldpe|', aliases: [moenv_ldpe_resin]}
      - {name: 线性低密度聚乙烯 · CN, en: LLDPE · CN, value: 1.99, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|线性低密度聚乙烯|lldpe|聚乙烯|pe|polyethylene|', aliases: [gbt51366_lldpe]}
      - {name: 线性低密度聚乙烯树脂 · TW, en: LLDPE resin · TW, value: 2.02, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|线性低密度聚乙烯树脂|lldperesin|线性低密度聚乙烯|lldpe|', aliases: [moenv_lldpe_resin]}
      - {name: 聚氯乙烯（市场平均） · CN, en: 'PVC, market average · CN', value: 7.3, unit: kgCO2e/kg, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, caution: '约为其他来源的三倍，可能是电石法 | About three times the other sources, perhaps for the carbide route', source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: '|聚氯乙烯|pvc|', aliases: [gbt51366_pvc_market_average]}
      - {name: 聚氯乙烯树脂 · TW, en: PVC resin · TW, value: 2.571, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, caution: GB/T 51366 的市场平均值为 7.3 | GB/T 51366's market average is 7.3, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|聚氯乙烯树脂|pvcresin|聚氯乙烯|pvc|', aliases: [moenv_pvc_resin]}
      - {name: 发泡聚苯乙烯 · TW, en: EPS · TW, value: 2.31, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|发泡聚苯乙烯|eps|泡沫箱|foambox|', aliases: [moenv_eps]}
      - {name: EVA 树脂 · TW, en: EVA resin · TW, value: 3.27, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|eva树脂|evaresin|eva|', aliases: [moenv_eva_resin]}
      - {name: EVOH 树脂 · TW, en: EVOH resin · TW, value: 6.19, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|evoh树脂|evohresin|evoh|', aliases: [moenv_evoh_resin]}
      - {name: PET 树脂 · TW, en: PET resin · TW, value: 2.74, unit: kgCO2e/kg, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|pet树脂|petresin|pet|', aliases: [moenv_pet_resin]}
      - {name: 聚丙烯树脂 · TW, en: polypropylene resin · TW, value: 1.95, unit: kgCO2e/kg, region: TW, year: '2023', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|聚丙烯树脂|polypropyleneresin|聚丙烯|pp|polypropylene|', aliases: [moenv_polypropylene_resin]}
      - {name: 再生聚丙烯粒 · TW, en: recycled PP pellets · TW, value: 0.4426, unit: kgCO2e/kg, region: TW, year: '2025', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: '|再生聚丙烯粒|recycledpppellets|再生聚丙烯|recycledpp|', aliases: [moenv_recycled_pp_pellets]}
      - {name: 苯并三唑紫外线吸收剂 · TW, en: benzotriazole UV absorber · TW, value: 9.16, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|苯并三唑紫外线吸收剂|benzotriazoleuvabsorber|紫外线吸收剂|uvabsorber|', aliases: [moenv_benzotriazole_uv_absorber]}
      - {name: 受阻胺光稳定剂 · TW, en: hindered amine light stabiliser · TW, value: 5.33, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|受阻胺光稳定剂|hinderedaminelightstabiliser|光稳定剂|lightstabiliser|', aliases: [moenv_hindered_amine_light_stabiliser]}
      - {name: 二氧化钛 · TW, en: titanium dioxide · TW, value: 4.28, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 摇篮到大门 | cradle-to-gate, caution: 非食品级 | Not food grade, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|二氧化钛|titaniumdioxide|钛白粉|', aliases: [moenv_titanium_dioxide]}
      - {name: 炭黑 · TW, en: carbon black · TW, value: 1.5, unit: kgCO2e/kg, region: TW, year: '2015', boundary: 摇篮到大门 | cradle-to-gate, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: '|炭黑|carbonblack|', aliases: [moenv_carbon_black]}
      - {name: 废纸板焚烧 · FR, en: 'cardboard, incineration · FR', value: 0.12, unit: kgCO2e/kg, low: 0.096, high: 0.144, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废纸板焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|', aliases: [ademe_cardboard_incineration]}
      - {name: 废瓦楞纸箱焚烧 · US, en: 'corrugated containers, combusted · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|', aliases: [epa_corrugated_containers_combusted]}
      - {name: 废纸板填埋 · FR, en: 'cardboard, landfill · FR', value: 0.95, unit: kgCO2e/kg, low: 0.76, high: 1.14, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废纸板填埋|废纸箱填埋|纸箱填埋|cartonlandfill|', aliases: [ademe_cardboard_landfill]}
      - {name: 废瓦楞纸箱填埋 · US, en: 'corrugated containers, landfilled · US', value: 1.1, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱填埋|废纸箱填埋|纸箱填埋|cartonlandfill|', aliases: [epa_corrugated_containers_landfilled]}
      - {name: 废瓦楞纸箱回收 · US, en: 'corrugated containers, recycled · US', value: 0.121, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废瓦楞纸箱回收|废纸箱回收|纸箱回收|cartonrecycling|', aliases: [epa_corrugated_containers_recycled]}
      - {name: 厨余及园林垃圾工业堆肥 · FR, en: 'food and green waste, industrial composting · FR', value: 0.14, unit: kgCO2e/kg, low: 0.07, high: 0.21, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|厨余及园林垃圾工业堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|', aliases: [ademe_food_and_green_waste_industrial_composting]}
      - {name: 食品废物堆肥 · US, en: 'food waste, composted · US', value: 0.121, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|', aliases: [epa_food_waste_composted]}
      - {name: 厨余垃圾厌氧消化 · FR, en: 'food waste, anaerobic digestion · FR', value: 0.173, unit: kgCO2e/kg, low: 0.0, high: 0.346, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|厨余垃圾厌氧消化|厌氧消化|anaerobicdigestion|', aliases: [ademe_food_waste_anaerobic_digestion]}
      - {name: 易腐垃圾焚烧 · FR, en: 'putrescible waste, incineration · FR', value: 0.045, unit: kgCO2e/kg, low: 0.0225, high: 0.0675, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|易腐垃圾焚烧|厨余焚烧|foodwasteincineration|', aliases: [ademe_putrescible_waste_incineration]}
      - {name: 食品废物焚烧 · US, en: 'food waste, combusted · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物焚烧|厨余焚烧|foodwasteincineration|', aliases: [epa_food_waste_combusted]}
      - {name: 易腐垃圾填埋 · FR, en: 'putrescible waste, landfill · FR', value: 0.692, unit: kgCO2e/kg, low: 0.346, high: 1.038, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|易腐垃圾填埋|厨余填埋|果渣填埋|foodwastelandfill|', aliases: [ademe_putrescible_waste_landfill]}
      - {name: 食品废物填埋 · US, en: 'food waste, landfilled · US', value: 0.75, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|食品废物填埋|厨余填埋|果渣填埋|foodwastelandfill|', aliases: [epa_food_waste_landfilled]}
      - {name: 危险废物焚烧 · FR, en: 'hazardous industrial waste, incineration · FR', value: 0.844, unit: kgCO2e/kg, low: 0.6752, high: 1.0128, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|危险废物焚烧|危废焚烧|hazardouswasteincineration|', aliases: [ademe_hazardous_industrial_waste_incineration]}
      - {name: 危险废物填埋 · FR, en: 'hazardous industrial waste, landfill · FR', value: 0.128, unit: kgCO2e/kg, low: 0.064, high: 0.192, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|危险废物填埋|危废填埋|hazardouswastelandfill|', aliases: [ademe_hazardous_industrial_waste_landfill]}
      - {name: 生活垃圾焚烧 · TW, en: municipal waste incineration · TW, value: 0.36, unit: kgCO2e/kg, region: TW, year: '2020', boundary: 处理服务 | treatment service, caution: 另三家焚烧厂为 0.327 至 0.340 | Three other plants give 0.327 to 0.340, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|生活垃圾焚烧|municipalwasteincineration|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [moenv_municipal_waste_incineration]}
      - {name: 生活垃圾焚烧 · FR, en: 'municipal waste, incineration · FR', value: 0.374, unit: kgCO2e/kg, low: 0.2992, high: 0.4488, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [ademe_municipal_waste_incineration]}
      - {name: 生活垃圾焚烧 · US, en: 'mixed MSW, combusted · US', value: 0.474, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|', aliases: [epa_mixed_msw_combusted]}
      - {name: 生活垃圾填埋 · FR, en: 'municipal waste, landfill · FR', value: 0.412, unit: kgCO2e/kg, low: 0.0, high: 0.824, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', caution: 法国的填埋场收集填埋气 | French landfills capture gas, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|', aliases: [ademe_municipal_waste_landfill]}
      - {name: 生活垃圾填埋 · US, en: 'mixed MSW, landfilled · US', value: 0.639, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|', aliases: [epa_mixed_msw_landfilled]}
      - {name: 混合废塑料焚烧 · US, en: 'mixed plastics, combusted · US', value: 2.58, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_mixed_plastics_combusted]}
      - {name: 废聚乙烯焚烧 · FR, en: 'PE, incineration · FR', value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pe_incineration]}
      - {name: 废低密度聚乙烯焚烧 · US, en: 'LDPE, combusted · US', value: 3.09, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废低密度聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_ldpe_combusted]}
      - {name: 废聚丙烯焚烧 · FR, en: 'PP, incineration · FR', value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pp_incineration]}
      - {name: 废聚丙烯焚烧 · US, en: 'PP, combusted · US', value: 3.09, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [epa_pp_combusted]}
      - {name: 废 PET 焚烧 · FR, en: 'PET, incineration · FR', value: 2.139, unit: kgCO2e/kg, low: 1.7112, high: 2.5668, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废pet焚烧|废塑料焚烧|塑料焚烧|plasticincineration|', aliases: [ademe_pet_incineration]}
      - {name: 混合废塑料填埋 · US, en: 'mixed plastics, landfilled · US', value: 0.022, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料填埋|废塑料填埋|塑料填埋|plasticlandfill|', aliases: [epa_mixed_plastics_landfilled]}
      - {name: 废聚乙烯填埋 · FR, en: 'PE, landfill · FR', value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚乙烯填埋|废塑料填埋|塑料填埋|plasticlandfill|', aliases: [ademe_pe_landfill]}
      - {name: 混合废塑料回收 · US, en: 'mixed plastics, recycled · US', value: 0.243, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|混合废塑料回收|废塑料回收|塑料回收|plasticrecycling|', aliases: [epa_mixed_plastics_recycled]}
      - {name: 废聚丙烯回收造粒 · FR, en: 'rigid PP, recycling to pellets · FR', value: 0.173, unit: kgCO2e/kg, low: 0.1557, high: 0.1903, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废聚丙烯回收造粒|废塑料回收|塑料回收|plasticrecycling|', aliases: [ademe_rigid_pp_recycling_to_pellets]}
      - {name: 废农膜回收造粒 · FR, en: 'farm PE film, recycling to pellets · FR', value: 0.159, unit: kgCO2e/kg, low: 0.1431, high: 0.1749, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废农膜回收造粒|废塑料回收|塑料回收|plasticrecycling|废农膜回收|地膜回收|', aliases: [ademe_farm_pe_film_recycling_to_pellets]}
      - {name: 污泥填埋 · TW, en: sludge landfill · TW, value: 0.3, unit: kgCO2e/kg, region: TW, year: '2016', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|污泥填埋|sludgelandfill|污泥|sludge|', aliases: [moenv_sludge_landfill]}
      - {name: 废玻璃填埋 · FR, en: 'glass, landfill · FR', value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: '2021', boundary: '处理，不计避免排放 | treatment, no avoided emissions', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: '|废玻璃填埋|', aliases: [ademe_glass_landfill]}
      - {name: 废铝罐回收 · US, en: 'aluminium cans, recycled · US', value: 0.0661, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废铝罐回收|', aliases: [epa_aluminum_cans_recycled]}
      - {name: 枝条堆肥 · US, en: 'branches, composted · US', value: 0.154, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|枝条堆肥|', aliases: [epa_branches_composted]}
      - {name: 枝条填埋 · US, en: 'branches, landfilled · US', value: 0.639, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|枝条填埋|', aliases: [epa_branches_landfilled]}
      - {name: 废玻璃填埋 · US, en: 'glass, landfilled · US', value: 0.022, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废玻璃填埋|', aliases: [epa_glass_landfilled]}
      - {name: 废玻璃回收 · US, en: 'glass, recycled · US', value: 0.0551, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', caution: 原值只有两位小数 | Published to only two decimals, source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废玻璃回收|', aliases: [epa_glass_recycled]}
      - {name: 废钢罐回收 · US, en: 'steel cans, recycled · US', value: 0.353, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和分拣，不计避免排放 | transport and sorting, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|废钢罐回收|', aliases: [epa_steel_cans_recycled]}
      - {name: 园林废物堆肥 · US, en: 'yard trimmings, composted · US', value: 0.154, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|园林废物堆肥|', aliases: [epa_yard_trimmings_composted]}
      - {name: 园林废物填埋 · US, en: 'yard trimmings, landfilled · US', value: 0.397, unit: kgCO2e/kg, region: US, year: '2025', boundary: '运输和处理，不计避免排放 | transport and treatment, no avoided emissions', source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: '|园林废物填埋|', aliases: [epa_yard_trimmings_landfilled]}
      - {name: 工业废物焚烧 · TW, en: industrial waste incineration · TW, value: 0.73714, unit: kgCO2e/kg, region: TW, year: '2014', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|工业废物焚烧|industrialwasteincineration|', aliases: [moenv_industrial_waste_incineration]}
      - {name: 有机废物免发酵制肥 · TW, en: 'organic waste to fertiliser, unfermented · TW', value: 0.0483, unit: kgCO2e/kg, region: TW, year: '2017', boundary: 处理服务 | treatment service, caution: '按处理的废物计，不是按肥料计 | Per kg of waste treated, not of fertiliser', source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: '|有机废物免发酵制肥|', aliases: [moenv_organic_waste_to_fertiliser_unfermented]}
      - {name: 污水处理（工业园区污水厂） · TW, en: 'wastewater treatment, industrial park · TW', value: 0.45, unit: kgCO2e/t, region: TW, year: '2018', boundary: 处理服务 | treatment service, caution: 其他污水厂为 0.3 至 1.7 | Other plants give 0.3 to 1.7, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: '|污水|废水|污水处理|废水处理|wastewater|', aliases: [moenv_wastewater_treatment_industrial_park]}
      - {name: 污水处理（城镇污水厂） · TW, en: 'wastewater treatment, municipal plant · TW', value: 0.4, unit: kgCO2e/t, region: TW, year: '2018', boundary: 处理服务 | treatment service, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: '|污水|废水|污水处理|废水处理|wastewater|', aliases: [moenv_wastewater_treatment_municipal_plant]}
      - {name: 污水处理 · FR, en: wastewater treatment · FR, value: 0.262, unit: kgCO2e/t, low: 0.2096, high: 0.3144, region: FR, year: '2014', boundary: '处理，不含基础设施 | treatment, no infrastructure', caution: '基于法国电网，用于中国偏低。2017 年后未更新 | On the French grid, so low for China. Not renewed since 2017', source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: wastewater, fits: '|污水处理|wastewatertreatment|污水|废水|废水处理|wastewater|', aliases: [ademe_wastewater_treatment]}
      - {name: 污水处理 · GB, en: water treatment · GB, value: 0.17088, unit: kgCO2e/t, region: GB, year: '2025', boundary: 处理 | treatment, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: wastewater, fits: '|污水处理|watertreatment|污水|废水|废水处理|wastewater|', aliases: [desnz_water_treatment]}
      - {name: 自来水 · CN, en: tap water · CN, value: 0.168, unit: kgCO2e/t, region: CN, year: '2019', boundary: 摇篮到大门 | cradle-to-gate, source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: water, fits: '|自来水|tapwater|水|新鲜水|water|freshwater|', aliases: [gbt51366_tap_water]}
      - {name: 自来水 · TW, en: tap water · TW, value: 0.233, unit: kgCO2e/t, region: TW, year: '2022', boundary: 摇篮到大门 | cradle-to-gate, caution: 2020 年的数据 | Data of 2020, source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: water, fits: '|自来水|tapwater|水|新鲜水|water|freshwater|', aliases: [moenv_tap_water]}
      - {name: 自来水 · GB, en: water supply · GB, value: 0.1913, unit: kgCO2e/t, region: GB, year: '2025', boundary: 供应 | supply, source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: water, fits: '|自来水|watersupply|水|新鲜水|water|tapwater|freshwater|', aliases: [desnz_water_supply]}
      - {name: 自来水 · FR, en: mains water · FR, value: 0.132, unit: kgCO2e/t, low: 0.11748, high: 0.14652, region: FR, year: '2014', boundary: 供应 | supply, caution: 2017 年后未更新 | Not renewed since 2017, source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: water, fits: '|自来水|mainswater|水|新鲜水|water|tapwater|freshwater|', aliases: [ademe_mains_water]}
  citrus_b3_fuels:
    title: 化石燃料的参数 | Parameters of fossil fuels
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B3
    year: undated
    unit: GJ/(t, 万Nm³); t C/GJ
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 无烟煤, en: anthracite, ncv: 26.7, per: t, carbon_per_gj: 0.0274, oxidation: 0.94}
      - {name: 烟煤, en: bituminous coal, ncv: 19.57, per: t, carbon_per_gj: 0.0261, oxidation: 0.93}
      - {name: 褐煤, en: lignite, ncv: 11.9, per: t, carbon_per_gj: 0.028, oxidation: 0.96}
      - {name: 型煤, en: briquette, ncv: 17.46, per: t, carbon_per_gj: 0.0336, oxidation: 0.9, note: 名称系推断 | The name is inferred}
      - {name: 汽油, en: gasoline, ncv: 43.07, per: t, carbon_per_gj: 0.0189, oxidation: 0.98, aliases: [petrol, 车用汽油]}
      - {name: 柴油, en: diesel, ncv: 42.652, per: t, carbon_per_gj: 0.0202, oxidation: 0.98, aliases: [0号柴油, 0#柴油]}
      - {name: 天然气, en: natural gas, ncv: 389.31, per: 万Nm³, carbon_per_gj: 0.0153, oxidation: 0.99, aliases: [管道天然气]}
      - {name: 其他煤气, en: other coal gas, ncv: 52.27, per: 万Nm³, carbon_per_gj: 0.0122, oxidation: 0.99}
  citrus_b4_grid_2012:
    title: 电力排放因子 | Electricity factor
    source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
    table: B4
    year: '2012'
    unit: kg CO2/kWh
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 华东, en: East, value: 0.7035, doubt: 2012 年的区域因子 | A regional factor of 2012}
  cut_off:
    title: 取舍准则 | Cut-off criteria
    source: 农食产品标准 6.4.3；T/CSPCI 70014—2024 6.5 | Agri-food standard 6.4.3; T/CSPCI 70014—2024, 6.5
    table: none
    year: '2024'
    unit: —
    rows:
      - {name: 单项, en: single, value: 0.01}
      - {name: 合计, en: together, value: 0.05}
  data_quality:
    title: 数据质量的界限 | Limits of data quality
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: a
    note: 标准要求因子不过时，但没有给出年限。 | The standards want current factors, and give no number of years.
    rows:
      - {name: 因子比数据早的最多年数, en: oldest_factor, value: 5.0, unit: a}
  extra_dry_matter:
    title: 收获物的干物质比例 | Dry matter of harvests
    source: IPCC 2019 年修订版指南第 4 卷 | IPCC 2019 refinement, volume 4
    table: 11.1A
    year: '2019'
    unit: kg/kg
    note: '不在三项标准之内，取自该来源的转载本。仅供查阅：只有填了干物质比例的地块才用式 8′。 | Not in the three standards, and taken from a secondary copy of its source. For look-up: a plot uses eq 8′ only where its dry matter is filled in.'
    rows:
      - {name: 水稻, en: rice, value: 0.89}
      - {name: 小麦, en: wheat, value: 0.89}
      - {name: 玉米, en: maize, value: 0.87}
      - {name: 高粱, en: sorghum, value: 0.89}
      - {name: 谷子, en: millet, value: 0.9}
      - {name: 其他谷类, en: other cereals, value: 0.88}
      - {name: 大豆, en: soybean, value: 0.91}
      - {name: 其他豆类, en: other pulses, value: 0.91}
      - {name: 花生, en: peanut, value: 0.94}
      - {name: 薯类, en: tubers, value: 0.22}
  extra_electricity_footprint_2024:
    title: 2024 年电力碳足迹因子 | Carbon footprint factors of electricity, 2024
    source: 生态环境部 | Ministry of Ecology and Environment
    table: none
    year: '2024'
    unit: kg CO2e/kWh
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 全国电力平均, en: national average, value: 0.5777, aliases: [全国平均]}
      - {name: 燃煤发电, en: coal-fired power, value: 0.924, aliases: [煤电, coal power]}
      - {name: 燃气发电, en: gas-fired power, value: 0.4503, aliases: [气电, gas power]}
      - {name: 水力发电, en: hydropower, value: 0.0141, aliases: [水电, hydro]}
      - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
      - {name: 风力发电, en: wind power, value: 0.0324, aliases: [风电, wind]}
      - {name: 光伏发电, en: solar PV, value: 0.052, aliases: [光伏, 太阳能光伏, solar, PV]}
      - {name: 光热发电, en: solar thermal, value: 0.0312, aliases: [光热]}
      - {name: 生物质发电, en: biomass power, value: 0.0404}
      - {name: 输配电（不含线损）, en: 'transmission and distribution, excluding losses', value: 0.0046}
      - {name: 输配电（含线损）, en: 'transmission and distribution, including losses', value: 0.0327}
  extra_freight:
    title: 各类运输方式的排放因子 | Emission factors of freight
    source: GB/T 51366—2019 | GB/T 51366—2019
    table: E.0.1
    year: '2019'
    unit: kg CO2e/(t·km)
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 轻型汽油货车（2t）, en: gasoline truck 2 t, value: 0.334}
      - {name: 中型汽油货车（8t）, en: gasoline truck 8 t, value: 0.115}
      - {name: 重型汽油货车（10t/18t）, en: gasoline truck 10/18 t, value: 0.104, aliases: [重型汽油货车（10t）, 重型汽油货车（18t）]}
      - {name: 轻型柴油货车（2t）, en: diesel truck 2 t, value: 0.286}
      - {name: 中型柴油货车（8t）, en: diesel truck 8 t, value: 0.179}
      - {name: 重型柴油货车（10t）, en: diesel truck 10 t, value: 0.162}
      - {name: 重型柴油货车（18t）, en: diesel truck 18 t, value: 0.129}
      - {name: 重型柴油货车（30t）, en: diesel truck 30 t, value: 0.078}
      - {name: 重型柴油货车（46t）, en: diesel truck 46 t, value: 0.057}
      - {name: 铁路（中国市场平均）, en: 'rail, China average', value: 0.01, aliases: [铁路, rail]}
      - {name: 电力机车, en: 'rail, electric', value: 0.01}
      - {name: 内燃机车, en: 'rail, diesel', value: 0.011}
      - {name: 液货船（2000t）, en: tanker 2000 t, value: 0.019}
      - {name: 干散货船（2500t）, en: bulk ship 2500 t, value: 0.015}
      - {name: 集装箱船（200TEU）, en: container ship 200 TEU, value: 0.012}
  extra_fuels:
    title: 其他化石燃料的参数 | Parameters of further fossil fuels
    source: GB/T 32151 其他部分的缺省值表 | Default tables of other parts of GB/T 32151
    table: none
    year: undated
    unit: GJ/t; t C/GJ
    note: 不在三项标准之内，取自该来源的转载本。 | Not in the three standards, and taken from a secondary copy of its source.
    rows:
      - {name: 洗精煤, en: cleaned coal, ncv: 26.334, per: t, carbon_per_gj: 0.02541, oxidation: 0.9}
      - {name: 焦炭, en: coke, ncv: 28.435, per: t, carbon_per_gj: 0.0295, oxidation: 0.93}
      - {name: 燃料油, en: fuel oil, ncv: 41.816, per: t, carbon_per_gj: 0.0211, oxidation: 0.98, aliases: [重油]}
      - {name: 液化天然气, en: LNG, ncv: 44.2, per: t, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [liquefied natural gas]}
      - {name: 液化石油气, en: LPG, ncv: 50.179, per: t, carbon_per_gj: 0.0172, oxidation: 0.98, aliases: [液化气, liquefied petroleum gas]}
      - {name: 炼厂干气, en: refinery dry gas, ncv: 45.998, per: t, carbon_per_gj: 0.0182, oxidation: 0.99}
      - {name: 煤油, en: kerosene, ncv: 43.07, per: t, carbon_per_gj: 0.0196, oxidation: 0.98, note: 由农食产品表 B6 推得 | Derived from agri-food table B6}
  extra_grid_2023:
    title: 2023 年电力二氧化碳排放因子 | CO2 factors of electricity, 2023
    source: 生态环境部、国家统计局 | Ministry of Ecology and Environment and National Bureau of Statistics
    table: none
    year: '2023'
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
  extra_gwp_ar6:
    title: 制冷剂和熏蒸剂的全球变暖潜势 | Global warming potentials of refrigerants and fumigants
    source: IPCC 第六次评估报告第一工作组 | IPCC sixth assessment report, working group I
    table: 7.SM.7
    year: '2021'
    unit: kg CO2e/kg
    note: 不在三项标准之内，取自该来源的转载本。100 年值。R4xx 和 R5xx 是混合物，按美国环保署公布的质量比例算出。 | Not in the three standards, and taken from a secondary copy of its source. Over 100 years. R4xx and R5xx are blends, worked out from the US EPA's mass shares.
    rows:
      - {name: N2O, en: nitrous oxide, value: 273.0, aliases: [氧化亚氮]}
      - {name: 硫酰氟, en: sulphuryl fluoride, value: 4630.0, aliases: [SO2F2, sulfuryl fluoride]}
      - {name: 溴甲烷, en: methyl bromide, value: 2.43, aliases: [CH3Br, 甲基溴, bromomethane]}
      - {name: R23, en: HFC-23, value: 14600.0, aliases: [R-23, HFC23, 制冷剂R23, R23制冷剂, 三氟甲烷, CHF3]}
      - {name: R32, en: HFC-32, value: 771.0, aliases: [R-32, HFC32, 制冷剂R32, R32制冷剂, 二氟甲烷, CH2F2]}
      - {name: R125, en: HFC-125, value: 3740.0, aliases: [R-125, HFC125, 制冷剂R125, R125制冷剂, 五氟乙烷]}
      - {name: R134a, en: HFC-134a, value: 1530.0, aliases: [R-134a, HFC134a, 制冷剂R134a, R134a制冷剂, 四氟乙烷]}
      - {name: R143a, en: HFC-143a, value: 5810.0, aliases: [R-143a, HFC143a, 制冷剂R143a, R143a制冷剂, 三氟乙烷]}
      - {name: R152a, en: HFC-152a, value: 164.0, aliases: [R-152a, HFC152a, 制冷剂R152a, R152a制冷剂, 二氟乙烷]}
      - {name: R227ea, en: HFC-227ea, value: 3600.0, aliases: [R-227ea, HFC227ea, 制冷剂R227ea, R227ea制冷剂, 七氟丙烷, FM-200]}
      - {name: R245fa, en: HFC-245fa, value: 962.0, aliases: [R-245fa, HFC245fa, 制冷剂R245fa, R245fa制冷剂, 五氟丙烷]}
      - {name: R22, en: HCFC-22, value: 1960.0, aliases: [R-22, HCFC22, 制冷剂R22, R22制冷剂, 氟利昂22, 氟利昂R22, 二氟一氯甲烷, F22]}
      - {name: R123, en: HCFC-123, value: 90.4, aliases: [R-123, HCFC123, 制冷剂R123, R123制冷剂]}
      - {name: R1234yf, en: HFO-1234yf, value: 0.501, aliases: [R-1234yf, HFO1234yf, 制冷剂R1234yf, R1234yf制冷剂]}
      - {name: R1234ze(E), en: HFO-1234ze(E), value: 1.37, aliases: [R-1234ze(E), HFO1234ze(E), 制冷剂R1234ze(E), R1234ze(E)制冷剂, R1234ze, R-1234ze]}
      - {name: R404A, en: R404A, value: 4728.0, aliases: [R-404A, HFC-404A, 制冷剂R404A, R404A制冷剂, R404]}
      - {name: R407A, en: R407A, value: 2262.0, aliases: [R-407A, HFC-407A, 制冷剂R407A, R407A制冷剂]}
      - {name: R407C, en: R407C, value: 1908.0, aliases: [R-407C, HFC-407C, 制冷剂R407C, R407C制冷剂]}
      - {name: R410A, en: R410A, value: 2256.0, aliases: [R-410A, HFC-410A, 制冷剂R410A, R410A制冷剂, R410]}
      - {name: R417A, en: R417A, value: 2508.0, aliases: [R-417A, HFC-417A, 制冷剂R417A, R417A制冷剂]}
      - {name: R422D, en: R422D, value: 2917.0, aliases: [R-422D, HFC-422D, 制冷剂R422D, R422D制冷剂]}
      - {name: R507A, en: R507A, value: 4775.0, aliases: [R-507A, HFC-507A, 制冷剂R507A, R507A制冷剂, R507, R-507]}
      - {name: R508B, en: R508B, value: 13412.0, aliases: [R-508B, HFC-508B, 制冷剂R508B, R508B制冷剂]}
  extra_paddy_ipcc2019:
    title: 稻田 CH4 的基准排放因子和调节因子 | Baseline and scaling factors of paddy CH4
    source: IPCC 2019 年修订版指南第 4 卷第 5 章 | IPCC 2019 refinement, volume 4, chapter 5
    table: none
    year: '2019'
    unit: kg CH4/(hm²·d); 1; hm²/t
    note: 不在三项标准之内，取自该来源的转载本。kg CH4/hm² = 基准 × 天数 × 水分管理 × 季前水分 × (1 + Σ 有机物料 × 其因子)^指数。秸秆按干重，其余按鲜重，单位 t/hm²。 | Not in the three standards, and taken from a secondary copy of its source. kg CH4/hm² = baseline × days × water × preseason × (1 + Σ amendment × its factor)^exponent. Straw is in dry t/hm², and the rest in fresh t/hm².
    rows:
      - {name: 东亚基准排放因子（kg CH4/hm²·天）, en: 'baseline for East Asia, per day', value: 1.32, unit: kg CH4/(hm²·d), kind: baseline, aliases: [east_asia]}
      - {name: 持续淹水, en: continuously flooded, value: 1.0, kind: water, aliases: [continuous]}
      - {name: 晒田一次, en: drained once, value: 0.71, kind: water, aliases: [single_drainage]}
      - {name: 多次排水（干湿交替）, en: drained several times, value: 0.55, kind: water, aliases: [multiple_drainage]}
      - {name: 雨养, en: rainfed, value: 0.54, kind: water}
      - {name: 季前不淹水，不足 180 天, en: not flooded for under 180 days before, value: 1.0, kind: preseason, aliases: [dry_short]}
      - {name: 季前不淹水，超过 180 天, en: not flooded for over 180 days before, value: 0.89, kind: preseason, aliases: [dry_long]}
      - {name: 季前淹水超过 30 天, en: flooded for over 30 days before, value: 2.41, kind: preseason, aliases: [flooded]}
      - {name: 栽种前 30 天内还田的秸秆, en: straw returned under 30 days before planting, value: 1.0, unit: hm²/t, kind: amendment, aliases: [recent]}
      - {name: 栽种前 30 天以上还田的秸秆, en: straw returned over 30 days before planting, value: 0.19, unit: hm²/t, kind: amendment, aliases: [early]}
      - {name: 厩肥, en: farmyard manure, value: 0.21, unit: hm²/t, kind: amendment, aliases: [manure]}
      - {name: 堆肥, en: compost, value: 0.17, unit: hm²/t, kind: amendment}
      - {name: 绿肥, en: green manure, value: 0.45, unit: hm²/t, kind: amendment, aliases: [green_manure]}
      - {name: 有机物料调节因子的指数, en: exponent of the amendments, value: 0.59, kind: exponent, aliases: [amendments], note: '指数是公式的一部分，改动此行不起作用 | The exponent is part of the equation: editing this row changes nothing'}
  own_factor_limits:
    title: 自有因子的常见范围 | Usual ranges of own factors
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: kg CO2e/(kg, L, Nm³, kWh, MJ, t·km)
    note: 只用于提醒单位错误，不影响结果。水、气体和有机肥可以更低，所以下限只用于因子库中的物料、农药和材料。 | These only warn of a slip of unit, and change no result. Water, gases and manure can be lower, so the least applies only to items of the library, pesticides and materials.
    rows:
      - {name: 质量, en: mass, least: 0.04, most: 35.0}
      - {name: 体积, en: volume, least: 0.04, most: 35.0}
      - {name: 气体, en: gas, least: 0.02, most: 35.0}
      - {name: 电量, en: electricity, least: 0.002, most: 2.0}
      - {name: 热量, en: heat, least: 0.002, most: 0.5}
      - {name: 周转量, en: freight, least: 0.002, most: 2.0}
      - {name: 养分, en: n, least: 0.04, most: 40.0, aliases: [p2o5, k2o]}
  own_factor_ranges:
    title: 自有因子与对照值之比 | Own factors against their like
    source: cfp-xl 的假设 | cfp-xl's own assumption
    table: none
    year: '2026'
    unit: —
    note: 超出范围即提出疑点，不影响结果。 | A figure outside its range raises a doubt. No result changes.
    rows:
      - {name: 自有因子与对照值之比, en: own_ratio, least: 0.3, most: 5.0, note: '对照值是电网因子，或背景库中第一个适用的行 | It is compared with the grid''s factor, or the first row of the background library that fits'}
  polypropylene_b1_electricity_2023:
    title: 2023 年电力碳足迹因子 | Carbon footprint factors of electricity, 2023
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: B.1
    year: '2023'
    unit: kg CO2e/kWh
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 全国电力平均, en: national average, value: 0.6205, aliases: [全国平均]}
      - {name: 燃煤发电, en: coal-fired power, value: 0.944, aliases: [煤电, coal power]}
      - {name: 燃气发电, en: gas-fired power, value: 0.4792, aliases: [气电, gas power]}
      - {name: 水力发电, en: hydropower, value: 0.0143, aliases: [水电, hydro]}
      - {name: 核能发电, en: nuclear power, value: 0.0065, aliases: [核电, nuclear]}
      - {name: 风力发电, en: wind power, value: 0.0336, aliases: [风电, wind]}
      - {name: 光伏发电, en: solar PV, value: 0.0545, aliases: [光伏, 太阳能光伏, solar, PV]}
      - {name: 光热发电, en: solar thermal, value: 0.0313, aliases: [光热]}
      - {name: 生物质发电, en: biomass power, value: 0.0457}
      - {name: 输配电（不含线损）, en: 'transmission and distribution, excluding losses', value: 0.0036}
  polypropylene_constants:
    title: 公式中的常数 | Constants in the equations
    source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
    table: none
    year: '2024'
    unit: —
    note: 读自质量很差的扫描件。 | Read from a poor scan.
    rows:
      - {name: 热力排放因子, en: heat_factor, value: 0.11, unit: t CO2/GJ}
      - {name: 20 °C 水的焓值, en: water_enthalpy, value: 83.74, unit: kJ/kg}
      - {name: CO2 密度, en: co2_density, value: 19.7, unit: t/万Nm³}
  provinces:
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
  units:
    title: 单位 | Units
    source: 法定计量单位及市制单位的定义 | The definitions of legal and market units
    table: none
    year: undated
    unit: kg, L, Nm³, kWh, MJ, t·km, hm²
    note: '区分大小写：mWh 不是 MWh。气体的 m³ 按 Nm³，水的 m³ 按 t。 | Case matters: mWh is not MWh. A gas''s m³ is Nm³, and water''s is t.'
    rows:
      - {name: g, en: g, value: 0.001, measure: mass, aliases: [克, gram, grams, G, ｇ]}
      - {name: 斤, en: jin, value: 0.5, measure: mass, aliases: [市斤, catty]}
      - {name: kg, en: kg, value: 1.0, measure: mass, aliases: [千克, 公斤, Kg, KG, kgs, kG, ｋｇ, ＫＧ, Ｋｇ, ㎏]}
      - {name: t, en: t, value: 1000.0, measure: mass, aliases: [吨, T, tonne, tonnes, 公吨, ｔ, Ｔ]}
      - {name: 万斤, en: wan jin, value: 5000.0, measure: mass}
      - {name: 万t, en: wan t, value: 10000000.0, measure: mass, aliases: [万吨, 10⁴t, 万T, 万ｔ]}
      - {name: mL, en: mL, value: 0.001, measure: volume, aliases: [毫升, ml, ｍｌ, ｍＬ]}
      - {name: L, en: L, value: 1.0, measure: volume, aliases: [升, l, 公升, litre, litres, liter, liters, Ｌ, ｌ]}
      - {name: Nm³, en: Nm3, value: 1.0, measure: gas, aliases: [标方, 标准立方米, 标立方米, NM3, nm3, nm³, NM³, Ｎｍ３]}
      - {name: 万Nm³, en: 万Nm3, value: 10000.0, measure: gas, aliases: [万标方, 万标准立方米, 万标立方米, 10⁴Nm³, 万NM3, 万nm3, 万nm³, 万NM³]}
      - {name: m³, en: m3, value: 1.0, measure: gas, water_kg: 1000.0, aliases: [立方米, 立方, 方, M3, ㎥]}
      - {name: 万m³, en: 万m3, value: 10000.0, measure: gas, water_kg: 10000000.0, aliases: [万立方米, 万方, 10⁴m³]}
      - {name: kWh, en: kWh, value: 1.0, measure: electricity, aliases: [度, 千瓦时, kW·h, kW.h, kwh, KWh, KWH, Kwh, kw·h, KW·h, kWH, kwH, ｋＷｈ, ｋｗｈ, ＫＷＨ]}
      - {name: MWh, en: MWh, value: 1000.0, measure: electricity, aliases: [兆瓦时, MW·h, MWH, Mwh, ＭＷｈ]}
      - {name: 万kWh, en: wan kWh, value: 10000.0, measure: electricity, aliases: [万度, 万千瓦时, 万kW·h, 万kwh, 万KWh, 万KWH, 10⁴kWh]}
      - {name: MJ, en: MJ, value: 1.0, measure: heat, aliases: [兆焦]}
      - {name: GJ, en: GJ, value: 1000.0, measure: heat, aliases: [吉焦, gj, Gj, ＧＪ]}
      - {name: t·km, en: tkm, value: 1.0, measure: freight, aliases: [吨公里, 吨·公里, 吨千米, t.km, t-km, t•km, t*km, (t·km)]}
      - {name: hm², en: ha, value: 1.0, measure: area, aliases: [公顷, hm2, HM2, Hm2, HM², ｈａ, hm^2, Ha, HA, hectare, hectares]}
      - {name: 亩, en: mu, value: 0.0666666666666667, measure: area, aliases: [市亩, Mu, MU]}
      - {name: m², en: m2, value: 0.0001, measure: area, aliases: [平方米, 平米, M2, M², ㎡, m^2]}
      - {name: 个, en: piece, value: 1.0, measure: pieces, aliases: [件, 只, 条, pieces, pcs]}
      - {name: 万个, en: wan pieces, value: 10000.0, measure: pieces, aliases: [万件, 万只, 万条]}
      - {name: kgN, en: kgN, value: 1.0, measure: n, aliases: [千克氮]}
      - {name: tN, en: tN, value: 1000.0, measure: n}
      - {name: kgP2O5, en: kgP2O5, value: 1.0, measure: p2o5, aliases: [kgP₂O₅]}
      - {name: tP2O5, en: tP2O5, value: 1000.0, measure: p2o5, aliases: [tP₂O₅]}
      - {name: kgK2O, en: kgK2O, value: 1.0, measure: k2o, aliases: [kgK₂O]}
      - {name: tK2O, en: tK2O, value: 1000.0, measure: k2o, aliases: [tK₂O]}
      - {name: kgCO2e, en: kgCO2e, value: 1.0, measure: co2e, aliases: [kgCO₂e, kgCO2, kgCO₂, kgCO2eq, kgCO2-eq, kgco2e, KgCO2e, kgCO2E, 千克二氧化碳当量]}
      - {name: tCO2e, en: tCO2e, value: 1000.0, measure: co2e, aliases: [tCO₂e, tCO2, tCO₂, tCO2eq, tCO2-eq, tco2e, tCO2E, 吨CO2e, 吨二氧化碳当量]}
