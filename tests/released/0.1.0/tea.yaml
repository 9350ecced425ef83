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
  version: '2026.12'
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
      - {name: kgN, en: kgN, value: 1.0, measure: n, aliases: [千克氮]}
      - {name: tN, en: tN, value: 1000.0, measure: n}
      - {name: kgP2O5, en: kgP2O5, value: 1.0, measure: p2o5, aliases: [kgP₂O₅]}
      - {name: tP2O5, en: tP2O5, value: 1000.0, measure: p2o5, aliases: [tP₂O₅]}
      - {name: kgK2O, en: kgK2O, value: 1.0, measure: k2o, aliases: [kgK₂O]}
      - {name: tK2O, en: tK2O, value: 1000.0, measure: k2o, aliases: [tK₂O]}
      - {name: kgCO2e, en: kgCO2e, value: 1.0, measure: co2e, aliases: [kgCO₂e, kgCO2, kgCO₂, kgCO2eq, kgCO2-eq, kgco2e, KgCO2e, kgCO2E, 千克二氧化碳当量]}
      - {name: tCO2e, en: tCO2e, value: 1000.0, measure: co2e, aliases: [tCO₂e, tCO2, tCO₂, tCO2eq, tCO2-eq, tco2e, tCO2E, 吨CO2e, 吨二氧化碳当量]}
