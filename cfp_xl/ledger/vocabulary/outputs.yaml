# The fixed words of the query workbook and of the mapping file.

# Each sheet's columns, with their widths. A list is read back by these headings, so a released one never changes.
question_columns:
  number: [序号 | No., 5]
  cell: [单元格 | Cell, 12]
  about: [哪一行 | Which row, 18]
  heading: [哪一列 | Which column, 13]
  held: [现在的内容 | What it holds, 13]
  question: [问题 | Question, 52]
  answer: [答复 | Answer, 26]
  detail: [补充（带…的答复必填） | Detail (for an answer with …), 18]
  effect: [影响 | What it changes, 36]
  key: [请勿改动 | Do not change, 0]

account_columns:
  item: [物品 | Item, 24]
  unit: [单位 | Unit, 9]
  in_ledger: [台账所记 | In the ledger, 16]
  imported: [已导入 | Imported, 16]
  queried: [待答复 | Queried, 16]
  left_out: [未计入 | Left out, 16]
  reasons: [未计入的原因 | Why, 60]

mapping_file: |
  # 请核对并改正此文件，再用 --map 导入。明年可以再用。
  # Check and correct this file, then import with --map. It serves again next year.
  # 列也可写成 / A column may also be: {is: amount, unit: kg}, {is: use_of, item: 柴油, unit: L}
  # 表中没有的列 / For a column that the sheet lacks: fixed: {owner: P1}
  # 某列的值 / A column's values: values: {类别: {调拨: leave out, 退料: subtract, 自用: use}}
