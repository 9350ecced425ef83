format: 1
title: 农业投入品的排放因子 | Emission factors of fertilisers
source: 农食产品碳足迹核算标准（草案）附录 B，引自《中国氮磷钾肥制造温室气体排放系数的估算》 | Agri-food standard (draft), Appendix B, after an estimate of the emissions of making N, P and K fertilisers in China
table: B9
year: 2015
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
  - {name: 硫酸钾, en: potassium sulphate, value: 1.50, per: kgK2O, holds: K2O, aliases: [potassium sulfate, SOP]}
  - {name: 其他钾肥, en: other potash fertiliser, value: 0.66, per: kgK2O, holds: K2O}
  - {name: 复合肥, en: compound fertiliser, per: kg, holds: N+P2O5+K2O, aliases: [复混肥, 三元复合肥, NPK, compound fertilizer],
     note: 原表没有此行。三种养分分别按“其他”氮、磷、钾肥计 | Not in the printed table. Each nutrient is charged at its “other” factor}
