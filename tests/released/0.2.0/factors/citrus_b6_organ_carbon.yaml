format: 1
title: 各器官的含碳率 | Carbon content, by organ
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B6
year: undated
unit: —
note: 读自质量很差的扫描件。 | Read from a poor scan.
rows:
  - {name: 第1列, en: column 1, value: 0.5382,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第2列, en: column 2, value: 0.5171,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第3列, en: column 3, value: 0.4974,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第4列, en: column 4, value: 0.4865,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第5列, en: column 5, value: 0.5153,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 平均, en: mean, value: 0.5109,
     note: "各列顺序无法辨认，故取平均值 | The columns' order is unreadable, so their mean is used"}
