format: 1
title: 田间作业的能耗范围 | Energy used by field operations
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: C1
year: undated
unit: —
note: 读自质量很差的扫描件。无法辨认哪个范围属于哪种能源，仅供查阅。每次作业的用量。 | Read from a poor scan. Which range belongs to which fuel is lost, so this is for look-up only. Amounts are for one operation.
rows:
  - {name: 第1行, en: row 1, first_low: 1.5, first_high: 3, per: 亩,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第2行, en: row 2, first_low: 1.5, first_high: 6, second_low: 1.5, second_high: 6, per: 亩,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第3行, en: row 3, first_low: 0.5, first_high: 4, per: 亩,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 打药, en: spraying, first_low: 0.5, first_high: 2, second_low: 0.5, second_high: 2, per: 亩,
     note: 名称系推断 | The name is inferred}
  - {name: 灌溉, en: irrigation, first_low: 2, first_high: 6, second_low: 1, second_high: 8, per: 亩,
     note: 名称系推断 | The name is inferred}
  - {name: 第6行, en: row 6, first_low: 1, first_high: 2.5, per: t,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
