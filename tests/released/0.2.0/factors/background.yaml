format: 1
title: 背景因子 | Background factors
source: ADEME、DESNZ、MOENV、US EPA 和 GB/T 51366—2019，见各行 | ADEME, DESNZ, MOENV, US EPA and GB/T 51366—2019, as each row says
table: none
year: 2013–2025
unit: kg CO2e/(kg, t, Nm³, m², t·km)
note: "不在三项标准之内，取自各来源的转载本，多为境外数据，只有在自有因子中选用才生效。水和污水的 m³ 按 t，气体的按 Nm³。中文名称、注意事项和适用名称由模型标注。ADEME Base Carbone V23.6 依 Licence Ouverte，DESNZ 依 Open Government Licence v3.0，MOENV CFP_P_02 依 Open Government Data License 1.0 使用。 | Not in the three standards, and taken from a secondary copy of each source. Most rows are foreign, and a row applies only where Own factors chooses it. A m³ is a t for water and wastewater, and a Nm³ for gas. Chinese names, cautions and item names are model-labelled. Source: ADEME, Base Carbone V23.6, Licence Ouverte. DESNZ rows contain public sector information licensed under the Open Government Licence v3.0. MOENV, carbon footprint emission factors CFP_P_02, 2026-11, is released under the Open Government Data License 1.0 (https://data.gov.tw/license)."
# A row's alias is its id. `fits` has item names in lower case, without spaces, between bars.
# Of the rows that fit one name, the most typical comes first. `low` and `high` are the source's own range.
rows:
  - {aliases: [desnz_grass_or_straw], name: 秸秆、草类燃料 · GB, en: grass or straw · GB,
     value: 0.116007, unit: kgCO2e/kg, region: GB, year: 2025, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: "|grassorstraw|生物质燃料|生物质|biomassfuel|秸秆|稻壳|straw|ricehusk|"}
  - {aliases: [desnz_wood_chips], name: 木片 · GB, en: wood chips · GB,
     value: 0.0738396, unit: kgCO2e/kg, region: GB, year: 2025, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: "|木片|woodchips|生物质燃料|生物质|biomassfuel|"}
  - {aliases: [desnz_wood_pellets], name: 木颗粒 · GB, en: wood pellets · GB,
     value: 0.232194, unit: kgCO2e/kg, region: GB, year: 2025, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: "|木颗粒|woodpellets|生物质燃料|生物质|biomassfuel|生物质颗粒|",
     caution: 为 ADEME 的五倍 | Five times ADEME's}
  - {aliases: [ademe_wood_chips_25_moisture], name: 木片（含水 25%） · FR, en: "wood chips, 25% moisture · FR",
     value: 0.0503, unit: kgCO2e/kg, low: 0.037725, high: 0.062875, region: FR, year: 2022, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: "|木片|woodchips|"}
  - {aliases: [ademe_wood_chips_45_moisture], name: 木片（含水 45%） · FR, en: "wood chips, 45% moisture · FR",
     value: 0.0311, unit: kgCO2e/kg, low: 0.023325, high: 0.038875, region: FR, year: 2022, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: "|木片|woodchips|"}
  - {aliases: [ademe_wood_pellets_8_moisture], name: 木颗粒（含水 8%） · FR, en: "wood pellets, 8% moisture · FR",
     value: 0.0469, unit: kgCO2e/kg, low: 0.035175, high: 0.058625, region: FR, year: 2022, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: "|生物质颗粒|木颗粒|woodpellets|",
     caution: 为 DESNZ 的五分之一 | A fifth of DESNZ's}
  - {aliases: [desnz_wood_logs], name: 薪柴 · GB, en: wood logs · GB,
     value: 0.0991251, unit: kgCO2e/kg, region: GB, year: 2025, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: biomass fuel, fits: "|薪柴|woodlogs|木柴|柴火|firewood|"}
  - {aliases: [ademe_bark_and_sawmill_offcuts], name: 树皮及锯材边角料 · FR, en: bark and sawmill offcuts · FR,
     value: 0.0256, unit: kgCO2e/kg, low: 0.0192, high: 0.032, region: FR, year: 2022, boundary: "供应和燃烧，不含生物源 CO2 | supply and combustion, no biogenic CO2",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: biomass fuel, fits: "|树皮及锯材边角料|barkandsawmilloffcuts|树皮|锯末|木屑|bark|sawdust|"}

  - {aliases: [ademe_bentonite_or_kaolin], name: 膨润土、高岭土 · FR, en: bentonite or kaolin · FR,
     value: 1.1, unit: kgCO2e/kg, low: 0.55, high: 1.65, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|bentoniteorkaolin|膨润土|高岭土|bentonite|kaolin|"}
  - {aliases: [ademe_boiler_water_treatment_chemicals], name: 锅炉水处理剂 · FR, en: boiler water treatment chemicals · FR,
     value: 3.67, unit: kgCO2e/kg, low: 1.835, high: 5.505, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|锅炉水处理剂|boilerwatertreatmentchemicals|水处理剂|"}
  - {aliases: [ademe_citric_acid_monohydrate], name: 一水柠檬酸 · FR, en: citric acid monohydrate · FR,
     value: 3.3, unit: kgCO2e/kg, low: 1.65, high: 4.95, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|一水柠檬酸|citricacidmonohydrate|柠檬酸|citricacid|"}
  - {aliases: [ademe_hexane], name: 己烷 · FR, en: hexane · FR,
     value: 0.313, unit: kgCO2e/kg, low: 0.1565, high: 0.4695, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|己烷|hexane|正己烷|",
     caution: 就炼油产品而言偏低。2018 年后未更新 | Low for a refinery product. Not renewed since 2018}
  - {aliases: [moenv_sodium_hydroxide_32], name: 烧碱（32%） · TW, en: "sodium hydroxide, 32% · TW",
     value: 0.667, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|",
     caution: 未说明按溶液还是按 NaOH 计 | Not stated whether per kg of solution or of NaOH}
  - {aliases: [moenv_sodium_hydroxide_45], name: 烧碱（45%） · TW, en: "sodium hydroxide, 45% · TW",
     value: 0.675, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|",
     caution: 未说明按溶液还是按 NaOH 计。2014 年为 1.54 | Not stated whether per kg of solution or of NaOH. It was 1.54 in 2014}
  - {aliases: [ademe_sodium_hydroxide_50], name: 烧碱（50%） · FR, en: "sodium hydroxide, 50% · FR",
     value: 0.587, unit: kgCO2e/kg, low: 0.2935, high: 0.8805, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|烧碱|液碱|氢氧化钠|causticsoda|sodiumhydroxide|",
     caution: 2018 年后未更新 | Not renewed since 2018}
  - {aliases: [ademe_yeast_and_bacterial_cultures], name: 发酵用菌种、酵母 · FR, en: yeast and bacterial cultures · FR,
     value: 2.2, unit: kgCO2e/kg, low: 1.1, high: 3.3, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|yeastandbacterialcultures|酵母|菌种|yeast|"}
  - {aliases: [moenv_concentrated_sulphuric_acid], name: 浓硫酸 · TW, en: concentrated sulphuric acid · TW,
     value: 0.289, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|浓硫酸|concentratedsulphuricacid|硫酸|sulphuricacid|"}
  - {aliases: [moenv_ethanol], name: 乙醇 · TW, en: ethanol · TW,
     value: 2.57, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|乙醇|ethanol|酒精|alcohol|"}
  - {aliases: [moenv_hydrochloric_acid_32_direct_synthesis], name: 盐酸（32%，合成法） · TW, en: "hydrochloric acid, 32%, direct synthesis · TW",
     value: 0.5627, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|盐酸|hydrochloricacid|"}
  - {aliases: [moenv_lubricating_oil_unburnt], name: 润滑油（未燃烧） · TW, en: "lubricating oil, unburnt · TW",
     value: 1.09, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|润滑油|lubricatingoil|"}
  - {aliases: [moenv_nitric_acid_98], name: 硝酸（98%） · TW, en: "nitric acid, 98% · TW",
     value: 1.37, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|硝酸|nitricacid|"}
  - {aliases: [moenv_polyaluminium_chloride], name: 聚合氯化铝（铝灰盐酸法） · TW, en: polyaluminium chloride · TW,
     value: 0.5, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|polyaluminiumchloride|聚合氯化铝|pac|",
     caution: 同一来源另有 0.03 和 3.57 | The source also has 0.03 and 3.57}
  - {aliases: [moenv_sodium_bicarbonate], name: 碳酸氢钠 · TW, en: sodium bicarbonate · TW,
     value: 2.13, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|碳酸氢钠|sodiumbicarbonate|小苏打|bakingsoda|"}
  - {aliases: [moenv_sodium_carbonate], name: 纯碱 · TW, en: sodium carbonate · TW,
     value: 1.9, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|纯碱|sodiumcarbonate|碳酸钠|sodaash|"}
  - {aliases: [moenv_sodium_chloride], name: 氯化钠（工业） · TW, en: sodium chloride · TW,
     value: 0.44, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|sodiumchloride|氯化钠|工业盐|"}
  - {aliases: [ademe_calcium_carbonate], name: 碳酸钙 · FR, en: calcium carbonate · FR,
     value: 0.075, unit: kgCO2e/kg, low: 0.0375, high: 0.1125, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|碳酸钙|calciumcarbonate|"}
  - {aliases: [ademe_phosphoric_acid], name: 磷酸 · FR, en: phosphoric acid · FR,
     value: 1.424, unit: kgCO2e/kg, low: 0.712, high: 2.136, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|磷酸|phosphoricacid|",
     caution: 2018 年后未更新 | Not renewed since 2018}
  - {aliases: [ademe_sorbic_acid], name: 山梨酸 · FR, en: sorbic acid · FR,
     value: 0.807, unit: kgCO2e/kg, low: 0.4035, high: 1.2105, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: chemical, fits: "|山梨酸|sorbicacid|"}
  - {aliases: [moenv_isopropanol], name: 异丙醇 · TW, en: isopropanol · TW,
     value: 1.499, unit: kgCO2e/kg, region: TW, year: 2013, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|异丙醇|isopropanol|"}
  - {aliases: [moenv_paraffin_wax], name: 石蜡 · TW, en: paraffin wax · TW,
     value: 1.31, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|石蜡|paraffinwax|"}
  - {aliases: [moenv_sodium_hypochlorite], name: 次氯酸钠 · TW, en: sodium hypochlorite · TW,
     value: 0.51, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: chemical, fits: "|次氯酸钠|sodiumhypochlorite|",
     caution: "工业用，未说明浓度 | Industrial grade, strength not stated"}

  - {aliases: [desnz_refrigerated_truck_average], name: 冷藏车（平均） · GB, en: "refrigerated truck, average · GB",
     value: 0.14663, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [desnz_refrigerated_articulated_truck_over_33_t_gross], name: 冷藏半挂车（总重 >33 t） · GB, en: "refrigerated articulated truck, over 33 t gross · GB",
     value: 0.10994, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [desnz_refrigerated_articulated_truck_to_33_t_gross], name: 冷藏半挂车（总重 ≤33 t） · GB, en: "refrigerated articulated truck, to 33 t gross · GB",
     value: 0.17778, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [desnz_refrigerated_rigid_truck_over_17_t_gross], name: 冷藏车（总重 >17 t） · GB, en: "refrigerated rigid truck, over 17 t gross · GB",
     value: 0.24873, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [desnz_refrigerated_rigid_truck_7_5_17_t_gross], name: 冷藏车（总重 7.5–17 t） · GB, en: "refrigerated rigid truck, 7.5-17 t gross · GB",
     value: 0.54337, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [desnz_refrigerated_rigid_truck_3_5_7_5_t_gross], name: 冷藏车（总重 3.5–7.5 t） · GB, en: "refrigerated rigid truck, 3.5-7.5 t gross · GB",
     value: 0.77506, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [moenv_refrigerated_truck_7_5_16_t_65_laden], name: 冷藏车（7.5–16 t，装载率 65%） · TW, en: "refrigerated truck 7.5-16 t, 65% laden · TW",
     value: 0.961, unit: kgCO2e/t·km, region: TW, year: 2017, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 含营业网点。约为 DESNZ 的两倍 | Includes depots. About twice DESNZ's}
  - {aliases: [moenv_refrigerated_truck_3_5_7_4_t_69_laden], name: 冷藏车（3.5–7.4 t，装载率 69%） · TW, en: "refrigerated truck 3.5-7.4 t, 69% laden · TW",
     value: 0.959, unit: kgCO2e/t·km, region: TW, year: 2017, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 含营业网点 | Includes depots}
  - {aliases: [moenv_refrigerated_truck_3_49_t_77_laden], name: 冷藏车（3.49 t，装载率 77%） · TW, en: "refrigerated truck 3.49 t, 77% laden · TW",
     value: 1.55, unit: kgCO2e/t·km, region: TW, year: 2017, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: cold chain, fits: "|冷藏车|冷链运输|冷藏运输|refrigeratedtruck|",
     caution: 含营业网点 | Includes depots}
  - {aliases: [desnz_refrigerated_cargo_ship], name: 冷藏船 · GB, en: refrigerated cargo ship · GB,
     value: 0.01602, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: cold chain, fits: "|冷藏船|refrigeratedcargoship|冷藏集装箱|reefer|",
     caution: 只含燃料，制冷剂泄漏和冷库另计 | Fuel only. Add refrigerant leaks and cold stores}
  - {aliases: [ademe_container_ship_reefer_average], name: 远洋冷藏集装箱（平均） · FR, en: "container ship, reefer, average · FR",
     value: 0.0141, unit: kgCO2e/t·km, low: 0.00564, high: 0.02256, region: FR, year: 2020, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: cold chain, fits: "|冷藏船|冷藏集装箱|reefer|"}

  - {aliases: [ademe_growth_regulator_active_ingredient], name: 植物生长调节剂（有效成分） · FR, en: "growth regulator, active ingredient · FR",
     value: 8.59, unit: kgCO2e/kg, low: 4.295, high: 12.885, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: "|植物生长调节剂|生长调节剂|growthregulator|",
     caution: 2018 年后未更新 | Not renewed since 2018}
  - {aliases: [ademe_horticultural_peat_black], name: 园艺泥炭（黑色） · EU, en: "horticultural peat, black · EU",
     value: 0.63, unit: kgCO2e/kg, low: 0.504, high: 0.756, region: EU, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: "|泥炭|草炭|peat|",
     caution: 2020 年后未更新 | Not renewed since 2020}
  - {aliases: [ademe_horticultural_peat_blond], name: 园艺泥炭（浅色） · EU, en: "horticultural peat, blond · EU",
     value: 0.115, unit: kgCO2e/kg, low: 0.092, high: 0.138, region: EU, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: "|泥炭|草炭|peat|",
     caution: 2020 年后未更新 | Not renewed since 2020}
  - {aliases: [ademe_molluscicide_active_ingredient], name: 杀螺剂（有效成分） · FR, en: "molluscicide, active ingredient · FR",
     value: 8.89, unit: kgCO2e/kg, low: 4.445, high: 13.335, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: farm input, fits: "|杀螺剂|molluscicide|",
     caution: 2018 年后未更新 | Not renewed since 2018}

  - {aliases: [moenv_air_freight], name: 航空货运 · TW, en: air freight · TW,
     value: 1.16, unit: kgCO2e/t·km, region: TW, year: 2017, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: "|航空货运|airfreight|空运|"}
  - {aliases: [desnz_air_freight_short_haul_without_rf], name: 航空货运（短途，不含辐射强迫） · GB, en: "air freight, short-haul, without RF · GB",
     value: 0.96054, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|空运|航空货运|airfreight|"}
  - {aliases: [desnz_air_freight_international_without_rf], name: 航空货运（国际，不含辐射强迫） · GB, en: "air freight, international, without RF · GB",
     value: 0.66646, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|空运|航空货运|airfreight|"}
  - {aliases: [ademe_cargo_aircraft_1000_2000_km_no_contrails], name: 全货机（1000–2000 km，不含尾迹） · FR, en: "cargo aircraft, 1000-2000 km, no contrails · FR",
     value: 1.58, unit: kgCO2e/t·km, low: 1.422, high: 1.738, region: FR, year: 2025, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: "|空运|航空货运|airfreight|"}
  - {aliases: [ademe_cargo_aircraft_2000_5000_km_no_contrails], name: 全货机（2000–5000 km，不含尾迹） · FR, en: "cargo aircraft, 2000-5000 km, no contrails · FR",
     value: 0.669, unit: kgCO2e/t·km, low: 0.6021, high: 0.7359, region: FR, year: 2025, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: "|空运|航空货运|airfreight|"}
  - {aliases: [ademe_cargo_aircraft_over_5000_km_no_contrails], name: 全货机（>5000 km，不含尾迹） · FR, en: "cargo aircraft, over 5000 km, no contrails · FR",
     value: 0.556, unit: kgCO2e/t·km, low: 0.5004, high: 0.6116, region: FR, year: 2025, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: "|空运|航空货运|airfreight|"}
  - {aliases: [moenv_international_sea_freight], name: 国际海运 · TW, en: international sea freight · TW,
     value: 0.0198, unit: kgCO2e/t·km, region: TW, year: 2016, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: "|国际海运|internationalseafreight|海运|seafreight|"}
  - {aliases: [moenv_coastal_sea_freight], name: 沿海海运 · TW, en: coastal sea freight · TW,
     value: 0.0354, unit: kgCO2e/t·km, region: TW, year: 2016, boundary: 运输服务 | transport service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: freight, fits: "|沿海海运|coastalseafreight|海运|seafreight|"}
  - {aliases: [desnz_container_ship_average], name: 集装箱船（平均） · GB, en: "container ship, average · GB",
     value: 0.01977, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|海运|seafreight|集装箱船|containership|"}
  - {aliases: [desnz_container_ship_1000_1999_teu], name: 集装箱船（1000–1999 TEU） · GB, en: "container ship, 1000-1999 TEU · GB",
     value: 0.03987, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|集装箱船|containership|"}
  - {aliases: [desnz_container_ship_8000_plus_teu], name: 集装箱船（8000+ TEU） · GB, en: "container ship, 8000+ TEU · GB",
     value: 0.01553, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|集装箱船|containership|"}
  - {aliases: [ademe_container_ship_dry_average], name: 远洋集装箱（干货箱，平均） · FR, en: "container ship, dry, average · FR",
     value: 0.00847, unit: kgCO2e/t·km, low: 0.003388, high: 0.013552, region: FR, year: 2020, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: "|集装箱船|containership|",
     caution: 为 DESNZ 平均值的一半 | Half of DESNZ's average}
  - {aliases: [desnz_bulk_carrier_average], name: 散货船（平均） · GB, en: "bulk carrier, average · GB",
     value: 0.00433, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|散货船|bulkcarrier|"}
  - {aliases: [ademe_bulk_carrier_10_000_100_000_t], name: 散货船（1–10 万 t） · FR, en: "bulk carrier, 10,000-100,000 t · FR",
     value: 0.00741, unit: kgCO2e/t·km, low: 0.002964, high: 0.011856, region: FR, year: 2020, boundary: 运输，含燃料供应 | transport and fuel supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: freight, fits: "|散货船|bulkcarrier|"}
  - {aliases: [desnz_chemical_tanker_average], name: 化学品船（平均） · GB, en: "chemical tanker, average · GB",
     value: 0.01265, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|化学品船|chemicaltanker|"}
  - {aliases: [desnz_diesel_van_to_3_5_t], name: 柴油厢式货车（≤3.5 t） · GB, en: "diesel van, to 3.5 t · GB",
     value: 0.78225, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|厢式货车|van|"}
  - {aliases: [desnz_general_cargo_ship_average], name: 杂货船（平均） · GB, en: "general cargo ship, average · GB",
     value: 0.01621, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|杂货船|generalcargoship|"}
  - {aliases: [desnz_lng_tanker_average], name: 液化天然气船（平均） · GB, en: "LNG tanker, average · GB",
     value: 0.01415, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|液化天然气船|lng船|lngtanker|"}
  - {aliases: [desnz_lpg_tanker_average], name: 液化石油气船（平均） · GB, en: "LPG tanker, average · GB",
     value: 0.01272, unit: kgCO2e/t·km, region: GB, year: 2025, boundary: 油井到车轮 | well-to-wheel,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: freight, fits: "|液化石油气船|lpg船|lpgtanker|"}

  - {aliases: [ademe_hydrogen_steam_reforming_of_natural_gas], name: 氢气（天然气蒸汽重整） · FR, en: "hydrogen, steam reforming of natural gas · FR",
     value: 11.1, unit: kgCO2e/kg, low: 7.77, high: 14.43, region: FR, year: 2020, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|氢气|hydrogen|",
     caution: 不含压缩和运输。MOENV 为 5.36。不可用于煤制氢 | No compression or transport. MOENV gives 5.36. Not for hydrogen from coal}
  - {aliases: [ademe_hydrogen_electrolysis_on_solar_power], name: 氢气（光伏电解） · FR, en: "hydrogen, electrolysis on solar power · FR",
     value: 2.58, unit: kgCO2e/kg, low: 1.806, high: 3.354, region: FR, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|绿氢|greenhydrogen|"}
  - {aliases: [ademe_hydrogen_electrolysis_on_wind_power], name: 氢气（风电电解） · FR, en: "hydrogen, electrolysis on wind power · FR",
     value: 0.7, unit: kgCO2e/kg, low: 0.49, high: 0.91, region: FR, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|绿氢|greenhydrogen|"}
  - {aliases: [ademe_hydrogen_electrolysis_on_hydropower], name: 氢气（水电电解） · FR, en: "hydrogen, electrolysis on hydropower · FR",
     value: 0.45, unit: kgCO2e/kg, low: 0.315, high: 0.585, region: FR, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|绿氢|greenhydrogen|"}
  - {aliases: [ademe_carbon_dioxide_chemical_origin], name: 二氧化碳（化工来源） · FR, en: "carbon dioxide, chemical origin · FR",
     value: 0.818, unit: kgCO2e/kg, low: 0, high: 1.636, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|食品级二氧化碳|液态二氧化碳|liquidco2|"}
  - {aliases: [ademe_liquid_sulphur_dioxide], name: 液态二氧化硫 · FR, en: liquid sulphur dioxide · FR,
     value: 0.44, unit: kgCO2e/kg, low: 0, high: 0.88, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: industrial gas, fits: "|液态二氧化硫|liquidsulphurdioxide|二氧化硫|sulphurdioxide|"}
  - {aliases: [moenv_nitrogen_by_volume], name: 氮气（按体积） · TW, en: "nitrogen, by volume · TW",
     value: 0.13, unit: kgCO2e/Nm³, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: "|氮气|nitrogen|",
     caution: 未说明体积的基准状态。T/CSPCI 的示例为 0.528 | Reference conditions not stated. T/CSPCI's example has 0.528}
  - {aliases: [moenv_nitrogen_99_9999], name: 氮气（99.9999%） · TW, en: "nitrogen, 99.9999% · TW",
     value: 0.123, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: "|氮气|nitrogen|"}
  - {aliases: [moenv_argon], name: 氩气 · TW, en: argon · TW,
     value: 0.3, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: "|氩气|argon|"}
  - {aliases: [moenv_liquid_oxygen], name: 液氧 · TW, en: liquid oxygen · TW,
     value: 0.3671, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: "|液氧|liquidoxygen|"}
  - {aliases: [moenv_oxygen], name: 氧气 · TW, en: oxygen · TW,
     value: 0.16, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: industrial gas, fits: "|氧气|oxygen|"}

  - {aliases: [moenv_refined_sugar_bulk_bag], name: 精制白砂糖（吨袋） · TW, en: "refined sugar, bulk bag · TW",
     value: 0.60655, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|糖|白糖|白砂糖|砂糖|sugar|",
     caution: 同一企业 2022 年的数据折合 1.15 | The same firm's 2022 figures imply 1.15}
  - {aliases: [moenv_cane_sugar], name: 蔗糖 · TW, en: cane sugar · TW,
     value: 0.37, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|蔗糖|canesugar|糖|白糖|白砂糖|砂糖|sugar|"}
  - {aliases: [moenv_fresh_milk], name: 鲜乳 · TW, en: fresh milk · TW,
     value: 2.48, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|鲜乳|freshmilk|牛奶|鲜奶|生乳|milk|",
     caution: 只是一家牧场的数据 | From one farm}
  - {aliases: [moenv_refined_table_salt], name: 食用精盐 · TW, en: refined table salt · TW,
     value: 0.0688, unit: kgCO2e/kg, region: TW, year: 2021, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|食用精盐|refinedtablesalt|盐|食盐|食用盐|salt|",
     caution: 2017 年为 0.17。ADEME 的零售食盐为 0.606 | It was 0.17 in 2017. ADEME's retail salt is 0.606}
  - {aliases: [moenv_rice_vinegar], name: 糯米醋 · TW, en: rice vinegar · TW,
     value: 0.42, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|糯米醋|ricevinegar|醋|食醋|米醋|vinegar|"}
  - {aliases: [moenv_sesame_oil], name: 芝麻油 · TW, en: sesame oil · TW,
     value: 1.4, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|芝麻油|sesameoil|香油|",
     caution: "2015 年的 614.64 是单位错误，未收录 | The 614.64 of 2015 is a unit error, and is left out"}
  - {aliases: [moenv_soy_sauce], name: 酱油（黄豆酿造） · TW, en: soy sauce · TW,
     value: 1.68, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|soysauce|酱油|"}
  - {aliases: [moenv_soybean_oil], name: 大豆油 · TW, en: soybean oil · TW,
     value: 1.23, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|大豆油|soybeanoil|豆油|食用油|植物油|vegetableoil|",
     caution: ADEME 为 2.65。此值可能未含土地利用变化 | ADEME gives 2.65. This probably leaves out land use change}
  - {aliases: [moenv_peanut_oil], name: 花生油 · TW, en: peanut oil · TW,
     value: 1.95, unit: kgCO2e/kg, region: TW, year: 2018, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|花生油|peanutoil|食用油|植物油|vegetableoil|"}
  - {aliases: [moenv_wheat_flour], name: 小麦粉 · TW, en: wheat flour · TW,
     value: 0.72, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|小麦粉|wheatflour|面粉|flour|",
     caution: 同一来源 2016 年的面粉为 0.531 | The source has 0.531 for flour in 2016}
  - {aliases: [moenv_molasses], name: 糖蜜 · TW, en: molasses · TW,
     value: 0.32, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|糖蜜|molasses|"}
  - {aliases: [moenv_sesame_paste], name: 芝麻酱 · TW, en: sesame paste · TW,
     value: 1.96, unit: kgCO2e/kg, region: TW, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: ingredient, fits: "|芝麻酱|sesamepaste|"}

  - {aliases: [gbt51366_carbon_steel_market_average], name: 普通碳钢（市场平均） · CN, en: "carbon steel, market average · CN",
     value: 2.05, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: "|钢材|碳钢|steel|"}
  - {aliases: [gbt51366_cold_rolled_steel_coil], name: 冷轧碳钢板卷 · CN, en: cold-rolled steel coil · CN,
     value: 2.53, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: "|冷轧碳钢板卷|cold-rolledsteelcoil|钢桶|铁桶|steeldrum|"}
  - {aliases: [gbt51366_hot_dip_galvanised_steel_coil], name: 碳钢热镀锌板卷 · CN, en: hot-dip galvanised steel coil · CN,
     value: 3.11, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: "|碳钢热镀锌板卷|hot-dipgalvanisedsteelcoil|钢桶|铁桶|steeldrum|镀锌板|galvanisedsteel|"}
  - {aliases: [gbt51366_primary_aluminium_national_grid], name: 电解铝（全国平均电网电力） · CN, en: "primary aluminium, national grid · CN",
     value: 20.3, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: "|铝|电解铝|铝箔|铝罐|aluminium|",
     caution: 天工数据库的国内研究为 14.7 和 19.5 | TianGong's Chinese studies give 14.7 and 19.5}
  - {aliases: [gbt51366_tinplate_coil], name: 碳钢电镀锡板卷 · CN, en: tinplate coil · CN,
     value: 2.87, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: metal, fits: "|碳钢电镀锡板卷|tinplatecoil|马口铁|马口铁罐|铁罐|tinplate|tincan|",
     caution: 只含板材，制罐另计 | Sheet only. Add can making}
  - {aliases: [moenv_recycled_aluminium_ingot], name: 再生铝锭 · TW, en: recycled aluminium ingot · TW,
     value: 0.7, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: metal, fits: "|再生铝锭|recycledaluminiumingot|再生铝|recycledaluminium|"}

  - {aliases: [gbt51366_quicklime_market_average], name: 石灰（市场平均） · CN, en: "quicklime, market average · CN",
     value: 1.19, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: "|石灰|生石灰|lime|quicklime|"}
  - {aliases: [moenv_quicklime], name: 生石灰 · TW, en: quicklime · TW,
     value: 1.25, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: "|生石灰|quicklime|石灰|lime|"}
  - {aliases: [gbt51366_slaked_lime], name: 消石灰（熟石灰、氢氧化钙） · CN, en: slaked lime · CN,
     value: 0.747, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: mineral, fits: "|slakedlime|消石灰|熟石灰|氢氧化钙|"}
  - {aliases: [moenv_diatomite], name: 硅藻土 · TW, en: diatomite · TW,
     value: 1.02, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: "|硅藻土|diatomite|"}
  - {aliases: [moenv_limestone], name: 石灰石 · TW, en: limestone · TW,
     value: 0.00535, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: mineral, fits: "|石灰石|limestone|",
     caution: 只含开采，施用时放出的 CO2 另计 | Quarrying only. Add the CO2 of liming}

  - {aliases: [moenv_tinplate], name: 马口铁 · TW, en: tinplate · TW,
     value: 2.683, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|马口铁|tinplate|马口铁罐|铁罐|tincan|",
     caution: 只含板材，制罐另计 | Sheet only. Add can making}
  - {aliases: [ademe_steel_or_tinplate_virgin], name: 钢或马口铁（原生） · FR, en: "steel or tinplate, virgin · FR",
     value: 2.211, unit: kgCO2e/kg, low: 1.9899, high: 2.4321, region: FR, year: 2018, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|马口铁|马口铁罐|铁罐|tinplate|tincan|",
     caution: 2021 年后未更新 | Not renewed since 2021}
  - {aliases: [ademe_steel_or_tinplate_recycled], name: 钢或马口铁（再生） · FR, en: "steel or tinplate, recycled · FR",
     value: 0.938, unit: kgCO2e/kg, low: 0.8442, high: 1.0318, region: FR, year: 2018, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|马口铁|马口铁罐|铁罐|tinplate|tincan|",
     caution: 2021 年后未更新 | Not renewed since 2021}
  - {aliases: [ademe_aluminium_recycled], name: 再生铝 · FR, en: "aluminium, recycled · FR",
     value: 0.562, unit: kgCO2e/kg, low: 0.3934, high: 0.7306, region: FR, year: 2018, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|再生铝|recycledaluminium|",
     caution: 2021 年后未更新 | Not renewed since 2021}
  - {aliases: [ademe_aluminium_screw_cap], name: 铝制螺旋盖 · FR, en: aluminium screw cap · FR,
     value: 7.63, unit: kgCO2e/kg, low: 5.341, high: 9.919, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|铝制螺旋盖|aluminiumscrewcap|铝盖|aluminiumcap|"}
  - {aliases: [moenv_glass_container], name: 玻璃容器 · TW, en: glass container · TW,
     value: 1.15, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|玻璃容器|glasscontainer|玻璃瓶|玻璃罐|glassbottle|glassjar|"}
  - {aliases: [ademe_container_glass], name: 包装玻璃 · EU, en: container glass · EU,
     value: 0.809, unit: kgCO2e/kg, region: EU, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|包装玻璃|containerglass|玻璃瓶|玻璃罐|glassbottle|glassjar|",
     caution: 2017 年后未更新 | Not renewed since 2017}
  - {aliases: [ademe_natural_cork], name: 天然软木塞 · FR, en: natural cork · FR,
     value: 2.31, unit: kgCO2e/kg, low: 1.155, high: 3.465, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|天然软木塞|naturalcork|软木塞|cork|"}
  - {aliases: [moenv_kraft_paper], name: 牛皮纸 · TW, en: kraft paper · TW,
     value: 1.22, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|牛皮纸|kraftpaper|包装纸|纸袋|wrappingpaper|paperbag|",
     caution: 农食表 B8 的包装纸为 0.14 | Agri-food table B8's wrapping paper is 0.14}
  - {aliases: [moenv_unbleached_sack_kraft], name: 纸袋纸（本色） · TW, en: unbleached sack kraft · TW,
     value: 1.24, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|unbleachedsackkraft|包装纸|纸袋|wrappingpaper|paperbag|"}
  - {aliases: [ademe_paper_average], name: 纸（平均） · FR, en: "paper, average · FR",
     value: 0.919, unit: kgCO2e/kg, region: FR, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|包装纸|纸袋|wrappingpaper|paperbag|纸|paper|"}
  - {aliases: [moenv_uncoated_printing_paper], name: 未涂布印刷书写纸 · TW, en: uncoated printing paper · TW,
     value: 1.377, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|未涂布印刷书写纸|uncoatedprintingpaper|纸|paper|"}
  - {aliases: [ademe_printed_paper_label], name: 印刷纸标签 · FR, en: printed paper label · FR,
     value: 2.93, unit: kgCO2e/kg, low: 1.465, high: 4.395, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|印刷纸标签|printedpaperlabel|标签|纸标签|label|"}
  - {aliases: [moenv_corrugated_board_ab_flute], name: 瓦楞纸板（AB 楞） · TW, en: "corrugated board, AB flute · TW",
     value: 1.3, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|",
     caution: 农食表 B8 的纸箱为 7.10 | Agri-food table B8's carton is 7.10}
  - {aliases: [moenv_corrugated_board_a_flute], name: 瓦楞纸板（A 楞） · TW, en: "corrugated board, A flute · TW",
     value: 1.06, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|"}
  - {aliases: [moenv_corrugated_board_b_flute], name: 瓦楞纸板（B 楞） · TW, en: "corrugated board, B flute · TW",
     value: 0.813, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|"}
  - {aliases: [moenv_double_wall_carton], name: 双瓦楞纸箱 · TW, en: double-wall carton · TW,
     value: 1.46, unit: kgCO2e/m², region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|双瓦楞纸箱|double-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|"}
  - {aliases: [moenv_single_wall_carton], name: 单瓦楞纸箱 · TW, en: single-wall carton · TW,
     value: 1.1, unit: kgCO2e/m², region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|单瓦楞纸箱|single-wallcarton|瓦楞纸箱|纸箱|瓦楞纸板|corrugatedcarton|carton|"}
  - {aliases: [moenv_opp_tape], name: OPP 胶带 · TW, en: OPP tape · TW,
     value: 0.385, unit: kgCO2e/m², region: TW, year: 2016, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|opp胶带|opptape|透明胶带|胶带|adhesivetape|"}
  - {aliases: [moenv_pet_bottle_body], name: PET 瓶身 · TW, en: PET bottle body · TW,
     value: 4.32, unit: kgCO2e/kg, region: TW, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|pet瓶身|petbottlebody|pet瓶|塑料瓶|petbottle|"}
  - {aliases: [moenv_stretch_film_lldpe], name: 缠绕膜（LLDPE） · TW, en: "stretch film, LLDPE · TW",
     value: 3.69, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|缠绕膜|地膜|农膜|棚膜|塑料袋|重包装膜|stretchfilm|mulchfilm|plasticbag|",
     caution: 用于地膜时只是近似 | Only a proxy for mulch film}
  - {aliases: [ademe_nylon], name: 尼龙 · FR, en: nylon · FR,
     value: 7.63, unit: kgCO2e/kg, low: 5.7225, high: 9.5375, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|尼龙|nylon|",
     caution: 2018 年后未更新 | Not renewed since 2018}
  - {aliases: [ademe_pet_film], name: PET 薄膜 · FR, en: PET film · FR,
     value: 5.5, unit: kgCO2e/kg, low: 4.4, high: 6.6, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|pet薄膜|petfilm|",
     caution: 2018 年后未更新 | Not renewed since 2018}
  - {aliases: [ademe_starch_glue], name: 淀粉胶 · FR, en: starch glue · FR,
     value: 0.55, unit: kgCO2e/kg, low: 0.275, high: 0.825, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|淀粉胶|starchglue|"}
  - {aliases: [ademe_wooden_crate], name: 木箱 · FR, en: wooden crate · FR,
     value: 0.7, unit: kgCO2e/kg, low: 0, high: 1.4, region: FR, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: packaging, fits: "|木箱|woodencrate|"}
  - {aliases: [moenv_hot_melt_adhesive], name: 热熔胶 · TW, en: hot-melt adhesive · TW,
     value: 3.41, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|热熔胶|hot-meltadhesive|"}
  - {aliases: [moenv_paper_pallet], name: 纸托盘 · TW, en: paper pallet · TW,
     value: 1.01, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: packaging, fits: "|纸托盘|paperpallet|"}

  - {aliases: [moenv_ethylene], name: 乙烯 · TW, en: ethylene · TW,
     value: 1.88, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: "|乙烯|ethylene|",
     caution: 两条数据中较高者。不可用于煤制乙烯 | The higher of two figures. Not for coal-based ethylene}
  - {aliases: [moenv_ethylene_glycol], name: 乙二醇 · TW, en: ethylene glycol · TW,
     value: 1.81, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: "|乙二醇|ethyleneglycol|"}
  - {aliases: [moenv_methanol], name: 甲醇 · TW, en: methanol · TW,
     value: 2.34, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: "|甲醇|methanol|",
     caution: ADEME 为 0.521。IPCC 的煤制甲醇直接排放约为 5 | ADEME gives 0.521. IPCC's direct CO2 from coal is about 5}
  - {aliases: [moenv_propylene], name: 丙烯 · TW, en: propylene · TW,
     value: 1.488, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: petrochemical, fits: "|丙烯|propylene|",
     caution: 未说明工艺路线。2015 年为 1.75 和 1.88。不可用于煤基（CTO/MTO）丙烯 | Route not stated. It was 1.75 and 1.88 in 2015. Not for coal-based (CTO/MTO) propylene}

  - {aliases: [gbt51366_general_purpose_polystyrene], name: 普通聚苯乙烯 · CN, en: general-purpose polystyrene · CN,
     value: 4.62, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: "|普通聚苯乙烯|general-purposepolystyrene|聚苯乙烯|ps|polystyrene|",
     caution: 其他来源为 2.7 至 2.8 | Other sources give 2.7 to 2.8}
  - {aliases: [moenv_gpps], name: 通用聚苯乙烯 · TW, en: GPPS · TW,
     value: 2.74, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|通用聚苯乙烯|gpps|聚苯乙烯|ps|polystyrene|"}
  - {aliases: [gbt51366_hdpe], name: 高密度聚乙烯 · CN, en: HDPE · CN,
     value: 2.62, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: "|高密度聚乙烯|hdpe|聚乙烯|pe|polyethylene|"}
  - {aliases: [moenv_hdpe_resin], name: 高密度聚乙烯树脂 · TW, en: HDPE resin · TW,
     value: 2.21, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|高密度聚乙烯树脂|hdperesin|高密度聚乙烯|hdpe|"}
  - {aliases: [gbt51366_ldpe], name: 低密度聚乙烯 · CN, en: LDPE · CN,
     value: 2.81, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: "|低密度聚乙烯|ldpe|聚乙烯|pe|polyethylene|"}
  - {aliases: [moenv_ldpe_resin], name: 低密度聚乙烯树脂 · TW, en: LDPE resin · TW,
     value: 1.9, unit: kgCO2e/kg, region: TW, year: 2013, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|低密度聚乙烯树脂|ldperesin|低密度聚乙烯|ldpe|"}
  - {aliases: [gbt51366_lldpe], name: 线性低密度聚乙烯 · CN, en: LLDPE · CN,
     value: 1.99, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: "|线性低密度聚乙烯|lldpe|聚乙烯|pe|polyethylene|"}
  - {aliases: [moenv_lldpe_resin], name: 线性低密度聚乙烯树脂 · TW, en: LLDPE resin · TW,
     value: 2.02, unit: kgCO2e/kg, region: TW, year: 2020, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|线性低密度聚乙烯树脂|lldperesin|线性低密度聚乙烯|lldpe|"}
  - {aliases: [gbt51366_pvc_market_average], name: 聚氯乙烯（市场平均） · CN, en: "PVC, market average · CN",
     value: 7.3, unit: kgCO2e/kg, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: plastic, fits: "|聚氯乙烯|pvc|",
     caution: "约为其他来源的三倍，可能是电石法 | About three times the other sources, perhaps for the carbide route"}
  - {aliases: [moenv_pvc_resin], name: 聚氯乙烯树脂 · TW, en: PVC resin · TW,
     value: 2.571, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|聚氯乙烯树脂|pvcresin|聚氯乙烯|pvc|",
     caution: GB/T 51366 的市场平均值为 7.3 | GB/T 51366's market average is 7.3}
  - {aliases: [moenv_eps], name: 发泡聚苯乙烯 · TW, en: EPS · TW,
     value: 2.31, unit: kgCO2e/kg, region: TW, year: 2020, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|发泡聚苯乙烯|eps|泡沫箱|foambox|"}
  - {aliases: [moenv_eva_resin], name: EVA 树脂 · TW, en: EVA resin · TW,
     value: 3.27, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|eva树脂|evaresin|eva|"}
  - {aliases: [moenv_evoh_resin], name: EVOH 树脂 · TW, en: EVOH resin · TW,
     value: 6.19, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|evoh树脂|evohresin|evoh|"}
  - {aliases: [moenv_pet_resin], name: PET 树脂 · TW, en: PET resin · TW,
     value: 2.74, unit: kgCO2e/kg, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|pet树脂|petresin|pet|"}
  - {aliases: [moenv_polypropylene_resin], name: 聚丙烯树脂 · TW, en: polypropylene resin · TW,
     value: 1.95, unit: kgCO2e/kg, region: TW, year: 2023, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|聚丙烯树脂|polypropyleneresin|聚丙烯|pp|polypropylene|"}
  - {aliases: [moenv_recycled_pp_pellets], name: 再生聚丙烯粒 · TW, en: recycled PP pellets · TW,
     value: 0.4426, unit: kgCO2e/kg, region: TW, year: 2025, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: plastic, fits: "|再生聚丙烯粒|recycledpppellets|再生聚丙烯|recycledpp|"}

  - {aliases: [moenv_benzotriazole_uv_absorber], name: 苯并三唑紫外线吸收剂 · TW, en: benzotriazole UV absorber · TW,
     value: 9.16, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: "|苯并三唑紫外线吸收剂|benzotriazoleuvabsorber|紫外线吸收剂|uvabsorber|"}
  - {aliases: [moenv_hindered_amine_light_stabiliser], name: 受阻胺光稳定剂 · TW, en: hindered amine light stabiliser · TW,
     value: 5.33, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: "|受阻胺光稳定剂|hinderedaminelightstabiliser|光稳定剂|lightstabiliser|"}
  - {aliases: [moenv_titanium_dioxide], name: 二氧化钛 · TW, en: titanium dioxide · TW,
     value: 4.28, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: "|二氧化钛|titaniumdioxide|钛白粉|",
     caution: 非食品级 | Not food grade}
  - {aliases: [moenv_carbon_black], name: 炭黑 · TW, en: carbon black · TW,
     value: 1.5, unit: kgCO2e/kg, region: TW, year: 2015, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: polymer additive, fits: "|炭黑|carbonblack|"}

  - {aliases: [ademe_cardboard_incineration], name: 废纸板焚烧 · FR, en: "cardboard, incineration · FR",
     value: 0.12, unit: kgCO2e/kg, low: 0.096, high: 0.144, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废纸板焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|"}
  - {aliases: [epa_corrugated_containers_combusted], name: 废瓦楞纸箱焚烧 · US, en: "corrugated containers, combusted · US",
     value: 0.0551, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废瓦楞纸箱焚烧|废纸箱焚烧|纸箱焚烧|cartonincineration|",
     caution: 原值只有两位小数 | Published to only two decimals}
  - {aliases: [ademe_cardboard_landfill], name: 废纸板填埋 · FR, en: "cardboard, landfill · FR",
     value: 0.95, unit: kgCO2e/kg, low: 0.76, high: 1.14, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废纸板填埋|废纸箱填埋|纸箱填埋|cartonlandfill|"}
  - {aliases: [epa_corrugated_containers_landfilled], name: 废瓦楞纸箱填埋 · US, en: "corrugated containers, landfilled · US",
     value: 1.1, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废瓦楞纸箱填埋|废纸箱填埋|纸箱填埋|cartonlandfill|"}
  - {aliases: [epa_corrugated_containers_recycled], name: 废瓦楞纸箱回收 · US, en: "corrugated containers, recycled · US",
     value: 0.121, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和分拣，不计避免排放 | transport and sorting, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废瓦楞纸箱回收|废纸箱回收|纸箱回收|cartonrecycling|"}
  - {aliases: [ademe_food_and_green_waste_industrial_composting], name: 厨余及园林垃圾工业堆肥 · FR, en: "food and green waste, industrial composting · FR",
     value: 0.14, unit: kgCO2e/kg, low: 0.07, high: 0.21, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|厨余及园林垃圾工业堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|"}
  - {aliases: [epa_food_waste_composted], name: 食品废物堆肥 · US, en: "food waste, composted · US",
     value: 0.121, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|食品废物堆肥|堆肥处理|厨余堆肥|果渣堆肥|composting|"}
  - {aliases: [ademe_food_waste_anaerobic_digestion], name: 厨余垃圾厌氧消化 · FR, en: "food waste, anaerobic digestion · FR",
     value: 0.173, unit: kgCO2e/kg, low: 0, high: 0.346, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|厨余垃圾厌氧消化|厌氧消化|anaerobicdigestion|"}
  - {aliases: [ademe_putrescible_waste_incineration], name: 易腐垃圾焚烧 · FR, en: "putrescible waste, incineration · FR",
     value: 0.045, unit: kgCO2e/kg, low: 0.0225, high: 0.0675, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|易腐垃圾焚烧|厨余焚烧|foodwasteincineration|"}
  - {aliases: [epa_food_waste_combusted], name: 食品废物焚烧 · US, en: "food waste, combusted · US",
     value: 0.0551, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|食品废物焚烧|厨余焚烧|foodwasteincineration|",
     caution: 原值只有两位小数 | Published to only two decimals}
  - {aliases: [ademe_putrescible_waste_landfill], name: 易腐垃圾填埋 · FR, en: "putrescible waste, landfill · FR",
     value: 0.692, unit: kgCO2e/kg, low: 0.346, high: 1.038, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|易腐垃圾填埋|厨余填埋|果渣填埋|foodwastelandfill|"}
  - {aliases: [epa_food_waste_landfilled], name: 食品废物填埋 · US, en: "food waste, landfilled · US",
     value: 0.75, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|食品废物填埋|厨余填埋|果渣填埋|foodwastelandfill|"}
  - {aliases: [ademe_hazardous_industrial_waste_incineration], name: 危险废物焚烧 · FR, en: "hazardous industrial waste, incineration · FR",
     value: 0.844, unit: kgCO2e/kg, low: 0.6752, high: 1.0128, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|危险废物焚烧|危废焚烧|hazardouswasteincineration|"}
  - {aliases: [ademe_hazardous_industrial_waste_landfill], name: 危险废物填埋 · FR, en: "hazardous industrial waste, landfill · FR",
     value: 0.128, unit: kgCO2e/kg, low: 0.064, high: 0.192, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|危险废物填埋|危废填埋|hazardouswastelandfill|"}
  - {aliases: [moenv_municipal_waste_incineration], name: 生活垃圾焚烧 · TW, en: municipal waste incineration · TW,
     value: 0.36, unit: kgCO2e/kg, region: TW, year: 2020, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: "|生活垃圾焚烧|municipalwasteincineration|生活垃圾|垃圾焚烧|municipalwaste|",
     caution: 另三家焚烧厂为 0.327 至 0.340 | Three other plants give 0.327 to 0.340}
  - {aliases: [ademe_municipal_waste_incineration], name: 生活垃圾焚烧 · FR, en: "municipal waste, incineration · FR",
     value: 0.374, unit: kgCO2e/kg, low: 0.2992, high: 0.4488, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|"}
  - {aliases: [epa_mixed_msw_combusted], name: 生活垃圾焚烧 · US, en: "mixed MSW, combusted · US",
     value: 0.474, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|生活垃圾焚烧|生活垃圾|垃圾焚烧|municipalwaste|"}
  - {aliases: [ademe_municipal_waste_landfill], name: 生活垃圾填埋 · FR, en: "municipal waste, landfill · FR",
     value: 0.412, unit: kgCO2e/kg, low: 0, high: 0.824, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|",
     caution: 法国的填埋场收集填埋气 | French landfills capture gas}
  - {aliases: [epa_mixed_msw_landfilled], name: 生活垃圾填埋 · US, en: "mixed MSW, landfilled · US",
     value: 0.639, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|生活垃圾填埋|生活垃圾|垃圾填埋|municipalwaste|"}
  - {aliases: [epa_mixed_plastics_combusted], name: 混合废塑料焚烧 · US, en: "mixed plastics, combusted · US",
     value: 2.58, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|混合废塑料焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [ademe_pe_incineration], name: 废聚乙烯焚烧 · FR, en: "PE, incineration · FR",
     value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [epa_ldpe_combusted], name: 废低密度聚乙烯焚烧 · US, en: "LDPE, combusted · US",
     value: 3.09, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废低密度聚乙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [ademe_pp_incineration], name: 废聚丙烯焚烧 · FR, en: "PP, incineration · FR",
     value: 2.769, unit: kgCO2e/kg, low: 2.2152, high: 3.3228, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [epa_pp_combusted], name: 废聚丙烯焚烧 · US, en: "PP, combusted · US",
     value: 3.09, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废聚丙烯焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [ademe_pet_incineration], name: 废 PET 焚烧 · FR, en: "PET, incineration · FR",
     value: 2.139, unit: kgCO2e/kg, low: 1.7112, high: 2.5668, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废pet焚烧|废塑料焚烧|塑料焚烧|plasticincineration|"}
  - {aliases: [epa_mixed_plastics_landfilled], name: 混合废塑料填埋 · US, en: "mixed plastics, landfilled · US",
     value: 0.022, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|混合废塑料填埋|废塑料填埋|塑料填埋|plasticlandfill|",
     caution: 原值只有两位小数 | Published to only two decimals}
  - {aliases: [ademe_pe_landfill], name: 废聚乙烯填埋 · FR, en: "PE, landfill · FR",
     value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废聚乙烯填埋|废塑料填埋|塑料填埋|plasticlandfill|"}
  - {aliases: [epa_mixed_plastics_recycled], name: 混合废塑料回收 · US, en: "mixed plastics, recycled · US",
     value: 0.243, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和分拣，不计避免排放 | transport and sorting, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|混合废塑料回收|废塑料回收|塑料回收|plasticrecycling|"}
  - {aliases: [ademe_rigid_pp_recycling_to_pellets], name: 废聚丙烯回收造粒 · FR, en: "rigid PP, recycling to pellets · FR",
     value: 0.173, unit: kgCO2e/kg, low: 0.1557, high: 0.1903, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废聚丙烯回收造粒|废塑料回收|塑料回收|plasticrecycling|"}
  - {aliases: [ademe_farm_pe_film_recycling_to_pellets], name: 废农膜回收造粒 · FR, en: "farm PE film, recycling to pellets · FR",
     value: 0.159, unit: kgCO2e/kg, low: 0.1431, high: 0.1749, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废农膜回收造粒|废塑料回收|塑料回收|plasticrecycling|废农膜回收|地膜回收|"}
  - {aliases: [moenv_sludge_landfill], name: 污泥填埋 · TW, en: sludge landfill · TW,
     value: 0.3, unit: kgCO2e/kg, region: TW, year: 2016, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: "|污泥填埋|sludgelandfill|污泥|sludge|"}
  - {aliases: [ademe_glass_landfill], name: 废玻璃填埋 · FR, en: "glass, landfill · FR",
     value: 0.041, unit: kgCO2e/kg, low: 0.0328, high: 0.0492, region: FR, year: 2021, boundary: "处理，不计避免排放 | treatment, no avoided emissions",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: waste, fits: "|废玻璃填埋|"}
  - {aliases: [epa_aluminum_cans_recycled], name: 废铝罐回收 · US, en: "aluminium cans, recycled · US",
     value: 0.0661, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和分拣，不计避免排放 | transport and sorting, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废铝罐回收|"}
  - {aliases: [epa_branches_composted], name: 枝条堆肥 · US, en: "branches, composted · US",
     value: 0.154, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|枝条堆肥|"}
  - {aliases: [epa_branches_landfilled], name: 枝条填埋 · US, en: "branches, landfilled · US",
     value: 0.639, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|枝条填埋|"}
  - {aliases: [epa_glass_landfilled], name: 废玻璃填埋 · US, en: "glass, landfilled · US",
     value: 0.022, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废玻璃填埋|",
     caution: 原值只有两位小数 | Published to only two decimals}
  - {aliases: [epa_glass_recycled], name: 废玻璃回收 · US, en: "glass, recycled · US",
     value: 0.0551, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和分拣，不计避免排放 | transport and sorting, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废玻璃回收|",
     caution: 原值只有两位小数 | Published to only two decimals}
  - {aliases: [epa_steel_cans_recycled], name: 废钢罐回收 · US, en: "steel cans, recycled · US",
     value: 0.353, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和分拣，不计避免排放 | transport and sorting, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|废钢罐回收|"}
  - {aliases: [epa_yard_trimmings_composted], name: 园林废物堆肥 · US, en: "yard trimmings, composted · US",
     value: 0.154, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|园林废物堆肥|"}
  - {aliases: [epa_yard_trimmings_landfilled], name: 园林废物填埋 · US, en: "yard trimmings, landfilled · US",
     value: 0.397, unit: kgCO2e/kg, region: US, year: 2025, boundary: "运输和处理，不计避免排放 | transport and treatment, no avoided emissions",
     source: US EPA GHG Emission Factors Hub 2025 table 9, licence: US public domain, kind: waste, fits: "|园林废物填埋|"}
  - {aliases: [moenv_industrial_waste_incineration], name: 工业废物焚烧 · TW, en: industrial waste incineration · TW,
     value: 0.73714, unit: kgCO2e/kg, region: TW, year: 2014, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: "|工业废物焚烧|industrialwasteincineration|"}
  - {aliases: [moenv_organic_waste_to_fertiliser_unfermented], name: 有机废物免发酵制肥 · TW, en: "organic waste to fertiliser, unfermented · TW",
     value: 0.0483, unit: kgCO2e/kg, region: TW, year: 2017, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: waste, fits: "|有机废物免发酵制肥|",
     caution: "按处理的废物计，不是按肥料计 | Per kg of waste treated, not of fertiliser"}

  - {aliases: [moenv_wastewater_treatment_industrial_park], name: 污水处理（工业园区污水厂） · TW, en: "wastewater treatment, industrial park · TW",
     value: 0.45, unit: kgCO2e/t, region: TW, year: 2018, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: "|污水|废水|污水处理|废水处理|wastewater|",
     caution: 其他污水厂为 0.3 至 1.7 | Other plants give 0.3 to 1.7}
  - {aliases: [moenv_wastewater_treatment_municipal_plant], name: 污水处理（城镇污水厂） · TW, en: "wastewater treatment, municipal plant · TW",
     value: 0.4, unit: kgCO2e/t, region: TW, year: 2018, boundary: 处理服务 | treatment service,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: wastewater, fits: "|污水|废水|污水处理|废水处理|wastewater|"}
  - {aliases: [ademe_wastewater_treatment], name: 污水处理 · FR, en: wastewater treatment · FR,
     value: 0.262, unit: kgCO2e/t, low: 0.2096, high: 0.3144, region: FR, year: 2014, boundary: "处理，不含基础设施 | treatment, no infrastructure",
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: wastewater, fits: "|污水处理|wastewatertreatment|污水|废水|废水处理|wastewater|",
     caution: "基于法国电网，用于中国偏低。2017 年后未更新 | On the French grid, so low for China. Not renewed since 2017"}
  - {aliases: [desnz_water_treatment], name: 污水处理 · GB, en: water treatment · GB,
     value: 0.17088, unit: kgCO2e/t, region: GB, year: 2025, boundary: 处理 | treatment,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: wastewater, fits: "|污水处理|watertreatment|污水|废水|废水处理|wastewater|"}

  - {aliases: [gbt51366_tap_water], name: 自来水 · CN, en: tap water · CN,
     value: 0.168, unit: kgCO2e/t, region: CN, year: 2019, boundary: 摇篮到大门 | cradle-to-gate,
     source: GB/T 51366—2019 D.0.1, licence: 国家标准 | national standard, kind: water, fits: "|自来水|tapwater|水|新鲜水|water|freshwater|"}
  - {aliases: [moenv_tap_water], name: 自来水 · TW, en: tap water · TW,
     value: 0.233, unit: kgCO2e/t, region: TW, year: 2022, boundary: 摇篮到大门 | cradle-to-gate,
     source: MOENV CFP_P_02 (2026-11), licence: Open Government Data License 1.0, kind: water, fits: "|自来水|tapwater|水|新鲜水|water|freshwater|",
     caution: 2020 年的数据 | Data of 2020}
  - {aliases: [desnz_water_supply], name: 自来水 · GB, en: water supply · GB,
     value: 0.1913, unit: kgCO2e/t, region: GB, year: 2025, boundary: 供应 | supply,
     source: DESNZ conversion factors 2025, licence: Open Government Licence 3.0, kind: water, fits: "|自来水|watersupply|水|新鲜水|water|tapwater|freshwater|"}
  - {aliases: [ademe_mains_water], name: 自来水 · FR, en: mains water · FR,
     value: 0.132, unit: kgCO2e/t, low: 0.11748, high: 0.14652, region: FR, year: 2014, boundary: 供应 | supply,
     source: ADEME Base Carbone V23.6, licence: Licence Ouverte, kind: water, fits: "|自来水|mainswater|水|新鲜水|water|tapwater|freshwater|",
     caution: 2017 年后未更新 | Not renewed since 2017}
