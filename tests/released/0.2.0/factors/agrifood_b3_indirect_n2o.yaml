format: 1
title: 农田土壤 N2O 间接排放因子 | Indirect N2O factors of farmland
source: 农食产品碳足迹核算标准（草案）附录 B，引自 IPCC 2019 年修订版指南 | Agri-food standard (draft), Appendix B, after the IPCC's 2019 refinement
table: B3
year: 2019
unit: kg N2O-N/kg N; kg N/kg N
note: 湿润：温带年降水量大于潜在蒸散量，或热带年降水量超过 1000 mm；其余为干燥。 | Wet means more rain than potential evapotranspiration in a temperate zone, or over 1000 mm a year in the tropics. The rest is dry.
rows:
  - {name: 挥发沉降排放因子, en: ef_volatilisation, value: 0.010, low: 0.002, high: 0.018}
  - {name: 挥发沉降排放因子（湿润气候）, en: ef_volatilisation_wet, value: 0.014, low: 0.011, high: 0.017}
  - {name: 挥发沉降排放因子（干燥气候）, en: ef_volatilisation_dry, value: 0.005, low: 0.000, high: 0.011}
  - {name: 淋溶及流失排放因子, en: ef_leaching, value: 0.011, low: 0.000, high: 0.020}
  - {name: 化肥气态氮损失比例, en: frac_synthetic, value: 0.11, low: 0.02, high: 0.33}
  - {name: 化肥气态氮损失比例（尿素）, en: frac_synthetic_urea, value: 0.15, low: 0.03, high: 0.43}
  - {name: 化肥气态氮损失比例（铵盐肥料）, en: frac_synthetic_ammonium, value: 0.08, low: 0.02, high: 0.30}
  - {name: 化肥气态氮损失比例（硝酸盐肥料）, en: frac_synthetic_nitrate, value: 0.01, low: 0.00, high: 0.02}
  - {name: 化肥气态氮损失比例（硝酸铵肥料）, en: frac_synthetic_ammonium_nitrate, value: 0.05, low: 0.00, high: 0.20}
  - {name: 有机肥气态氮损失比例, en: frac_organic, value: 0.21, low: 0.00, high: 0.31}
  - {name: 氮肥淋溶及流失比例, en: frac_leaching, value: 0.24, low: 0.01, high: 0.73}
