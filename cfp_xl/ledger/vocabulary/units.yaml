# Units that the factor library lacks, by their spellings in lower case.

# Each as a multiple of one that the library has.
multiples:
  两: [50, g]
  担 市担: [50, kg]
  lb lbs pound pounds 磅: [0.45359237, kg]
  kilo kilos kilogram kilograms: [1, kg]
  metricton metrictons: [1, t]
  kt 千吨: [1000, t]
  cc millilitre millilitres milliliter milliliters: [1, mL]
  kw-h kw*h kw/h 千瓦·时 千瓦小时 度电: [1, kWh]
  gwh: [1000, MWh]
  百万千焦: [1, GJ]
  usgal usgallon usgallons 美制加仑: [3.785411784, L]
  ukgal impgal 英制加仑: [4.54609, L]
  m2 平方米 平米: [0.0001, hm²]
  667m2 667平方米: [1, 亩]
  acre acres ac 英亩: [0.40468564224, hm²]

# Each with its size and what it measures. The first spelling is its name.
other_units:
  株 棵 tree trees plant plants: [1, count]
  cm 厘米 公分: [1, length]
  mm 毫米: [0.1, length]
  "% pct percent": [1, share]

same_packs: {包: 袋, bag: 袋, sack: 袋, bottle: 瓶, drum: 桶, 件: 箱, case: 箱}
