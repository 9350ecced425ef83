format: 1
title: 生草的含碳率和产量 | Carbon content and yield of cover crops
source: 柑橘果园碳排放核算方法（DB3308/T 草案） | Citrus orchard standard (DB3308/T draft)
table: B8
year: undated
unit: t/hm²
note: 读自质量很差的扫描件。仅供查阅。产量是鲜重。 | Read from a poor scan. For look-up only. The yields are fresh.
rows:
  - {name: 紫云英, en: Chinese milk vetch, carbon: 0.46, carbon_fresh: 0.052, least_fresh: 72.75, most_fresh: 72.75, moisture: 0.888,
     note: 名称系推断 | The name is inferred}
  - {name: 苕子, en: vetch, carbon: 0.43, carbon_fresh: 0.083, least_fresh: 30, most_fresh: 45, moisture: 0.811,
     note: 名称系推断 | The name is inferred}
  - {name: 箭筈豌豆, en: common vetch, carbon: 0.416, carbon_fresh: 0.094, least_fresh: 15, most_fresh: 30, moisture: 0.798,
     note: 名称系推断 | The name is inferred}
  - {name: 草木樨, en: sweet clover, carbon: 0.452, carbon_fresh: 0.088, least_fresh: 22.5, most_fresh: 30, moisture: 0.808,
     note: 名称系推断 | The name is inferred}
  - {name: 田菁, en: sesbania, carbon: 0.464, carbon_fresh: 0.102, least_fresh: 15, most_fresh: 60, moisture: 0.706,
     note: 名称系推断 | The name is inferred}
  - {name: 苜蓿（种未定）, en: Medicago (species undetermined), carbon: 0.437, carbon_fresh: 0.118, least_fresh: 30, most_fresh: 90, moisture: 0.79,
     note: 名称系推断 | The name is inferred}
  - {name: 三叶草, en: clover, carbon: 0.413, carbon_fresh: 0.078, least_fresh: 30, most_fresh: 75, moisture: 0.81,
     note: 名称系推断 | The name is inferred}
  - {name: 肥田萝卜, en: fodder radish, carbon: 0.411, carbon_fresh: 0.056, least_fresh: 30, most_fresh: 45, moisture: 0.858,
     note: 名称系推断 | The name is inferred}
  - {name: 第9行, en: row 9, carbon: 0.296, carbon_fresh: 0.068, moisture: 0.772,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第10行, en: row 10, carbon: 0.442, carbon_fresh: 0.096, least_fresh: 7.5, most_fresh: 7.5, moisture: 0.805,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第11行, en: row 11, carbon: 0.301, carbon_fresh: 0.103, least_fresh: 3, most_fresh: 4.5, moisture: 0.65,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第12行, en: row 12, carbon: 0.332, carbon_fresh: 0.146, moisture: 0.566,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第13行, en: row 13, carbon: 0.403, carbon_fresh: 0.094, moisture: 0.754,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第14行, en: row 14, carbon: 0.42, carbon_fresh: 0.0974, least_fresh: 37.5, most_fresh: 90, moisture: 0.768,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第15行, en: row 15, carbon: 0.418, carbon_fresh: 0.085, least_fresh: 15, most_fresh: 45, moisture: 0.797,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第16行, en: row 16, carbon: 0.485, carbon_fresh: 0.046, least_fresh: 15, most_fresh: 22.5, moisture: 0.892,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
  - {name: 第17行, en: row 17, carbon: 0.448, carbon_fresh: 0.126, least_fresh: 22.5, most_fresh: 27, moisture: 0.732,
     note: "名称无法辨认，仅供查阅 | The name is unreadable: for look-up only"}
