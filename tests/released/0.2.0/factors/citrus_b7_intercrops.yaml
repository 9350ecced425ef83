format: 1
title: 间作作物的含碳率 | Carbon content of intercrops
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B7
year: undated
unit: —
note: 读自质量很差的扫描件。仅供查阅。 | Read from a poor scan. For look-up only.
rows:
  - {name: 大豆秸秆, en: soybean straw, carbon: 0.453, straw_to_grain: 1.6,
     note: 名称系推断 | The name is inferred}
  - {name: 甘薯藤, en: sweet-potato vine, carbon: 0.367, straw_to_grain: 1.7,
     note: 名称系推断 | The name is inferred}
  - {name: 油菜秸秆, en: rape straw, carbon: 0.449, straw_to_grain: 1.5,
     note: 名称系推断 | The name is inferred}
  - {name: 花生秸秆, en: peanut straw, carbon: 0.426, straw_to_grain: 0.8,
     note: 名称系推断 | The name is inferred}
  - {name: 第5行, en: row 5, carbon: 0.299,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第6行, en: row 6, carbon: 0.379,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第7行, en: row 7, carbon: 0.374,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第8行, en: row 8, carbon: 0.4, straw_to_grain: 1.6,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
