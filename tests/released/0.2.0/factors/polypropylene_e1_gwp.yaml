format: 1
title: 全球变暖潜势 | Global warming potentials
source: T/CSPCI 70014—2024 | T/CSPCI 70014—2024
table: E.1
year: 2021
unit: t CO2e/t
note: 读自质量很差的扫描件。N2O 一行已不可见。 | Read from a poor scan. No row for N2O survives.
rows:
  - {name: CO2, en: carbon dioxide, value: 1, aliases: [二氧化碳]}
  - {name: CH4, en: methane, value: 27.9, aliases: [甲烷]}
