format: 1
title: 活动数据和自有因子的缺省不确定度 | Default uncertainty of activity data and own factors
source: cfp-xl 的假设，三项标准都没有给出 | An assumption of cfp-xl, since none of the three standards gives one
table: none
year: 2026
unit: ±
note: 95% 区间的一半，占数值的比例。只用于“不确定度”列空白的行。 | Half the 95% interval, as a fraction of the figure. It serves only a row whose uncertainty is blank.
rows:
  - {name: 实测, en: measured, value: 0.05, basis: assumed}
  - {name: 发票, en: invoice, value: 0.05, basis: assumed}
  - {name: 台账, en: ledger, value: 0.10, basis: assumed}
  - {name: 估算, en: estimate, value: 0.30, basis: assumed}
  - {name: 缺省值, en: default, value: 0.50, basis: assumed}
  - {name: 未注明类型的用量, en: amount, value: 0.10, basis: assumed,
     note: 数据类型空白的行按台账计 | A row without a type of data is taken for a ledger's}
  - {name: 未注明类型的自有因子, en: own_factor, value: 0.30, basis: assumed,
     note: 数据类型空白的自有因子按估算计 | An own factor without a type of data is taken for an estimate}
