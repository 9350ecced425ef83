# All that the import may ask or warn of. A sentence has its Chinese in the catalogue, and a label may be "中文 | English".
#
# A question has a `code`, a `text` with {fields}, unless it takes both from its cause. It may also have:
#   level       query (the default) holds the result back, open makes it provisional, and warning only tells
#   answers     its drop-down. Each is written out, or is one of the shared answers. A query's default is of_a_cell
#   once        it is put once for all the rows of a table that give the same text here, and not for each cell
#   topic       its key under the mapping's `answers`, which names all that the answer depends on
#   saved_role  the role that a saved mapping gives a column that is not counted, so that it reads the same
#
# An answer has a `label`, and the value that it gives to each of some places. … stands for what the user types, which
# is required only where the label ends in it. The first such answer also takes what is typed without a choice.
#   if          when it is offered, written as in vocabulary/roles.yaml: of the fields that are set, the table's
#               shape or `unread`, and has_ROLE for each of its columns
#   each        it is repeated for each {choice} of this field, with that choice's {label}
#   typed: no   it must be chosen, since a bare number could mean something else

# Paths in the mapping file. The first three hold for one ledger only, and are never saved.
places:
  cell: cells/{cell}
  confirmed: confirmed/{cell}
  row: rows/{row}
  sheet: sheets/{sheet}
  column: sheets/{sheet}/columns/{column}
  answer: sheets/{sheet}/answers/{topic}
  value: sheets/{sheet}/values/{column}/{text}
  values: sheets/{sheet}/values/{column}
  item: items/{name}
  exact: items/{exact}

kinds:
  synthetic: 化肥 | synthetic fertiliser
  organic: 有机肥 | organic fertiliser
  fertiliser: 肥料 | a fertiliser
  pesticide: 农药 | a pesticide
  material: 农膜、种子等 | film, seed or the like
  packaging: 包装材料 | packaging
  raw: 外购原料 | bought harvest
  ingredient: 配料 | an ingredient
  electricity: 电 | electricity
  fuel: 燃料 | a fuel
  steam: 蒸汽 | steam
  water: 水 | water
  gas: 工业气体 | an industrial gas
  flared: 排火炬的气体 | gas that is flared
  feedstock: 原料 | feedstock
  auxiliary: 辅料 | an auxiliary
  product: 产品 | the product
  coproduct: 副产品 | a co-product
  waste: 废弃物 | waste

# Why an amount is left out, as the reconciliation gives it.
reasons:
  void: 已作废 | Cancelled
  transfer: 调拨 | Transferred
  sale: 销售 | Sold
  loss: 盘点或报废 | Stocktaking or scrap
  stock: 库存 | Stock
  plan: 计划或对比数 | A plan or a comparison
  reactive: 无功电量或需量 | Reactive energy or demand
  cost: 金额或指标 | Money or an indicator
  answered: 按答复或映射文件 | By an answer or the mapping
  received: 入库，不是用量 | Received, not used
  dispatched: 发出，不是产量 | Dispatched, not made
  return: 退回或冲销的行 | Rows of returns or reversals
  taken_off: 已退回或冲销 | Returned or reversed
  twice: 已含在别的行里 | Included in other rows
  outside: 在标准的边界之外 | Outside the standard's boundary
  period: 不在核算期内 | Of another period

# Why a file cannot be used at all.
refusals:
  too_large:
    code: too_large
    text: "{path} is over the limit of {rows} rows or {cells} cells. Split it, and import each part."
  too_long:
    code: too_large
    text: "{path} has a cell over the limit of {n} characters, or a line of unnatural length. Check the file."
  encrypted:
    code: encrypted_file
    text: "{path} is encrypted. Save it without its password."
  broken_csv:
    code: damaged_file
    text: >-
      {path} is not a whole CSV ({cause}): a quotation mark is not closed, or a cell is too long. Open it in Excel, and
      save it anew.
  without_table:
    code: foreign_file
    text: "{path} holds no table. Open it in Excel, and save it as .xlsx."
  a_study:
    code: foreign_file
    text: "{path} is a cfp-xl study, not a ledger. Choose the ledger that is to go into the study (--into)."
  a_query_list:
    code: foreign_file
    text: "{path} is a query list, not a ledger. Choose it with its ledger under “Import answers” (--answers)."
  no_query_list:
    code: foreign_file
    text: "{path} is not a query list that cfp-xl import wrote, or its headings have been changed."
  unclear_answer:
    code: bad_answer
    text: >-
      The answer “{answer}” for {cell} in {path} cannot be read. Choose from its list, and give an answer that ends in “…”
      its detail in the next cell.
  stale_answer:
    code: bad_answer
    text: >-
      {path} answers {cell}, which in the ledger is not as the list has it. Use the ledger that the list was made from, or
      delete this answer.
  two_answers:
    code: bad_answer
    text: "{path} has two different answers for {cell}. Keep one."
  bad_map:
    code: bad_map
    text: "In the mapping file {path}, at {where}: {cause}."

answers:
  new_value: {label: 此格应为… | The cell should hold…, if: one_cell, cell: …}
  cell_choices: {label: "{label} | {label}", each: choices, cell: "{choice}"}
  confirm: {label: 无误，照此计入 | It is right as it stands, confirmed: use}
  leave_row: {label: 此行不计 | Leave the row out, row: leave out}
  row_amount: {label: 实际用量是… | The amount used is…, if: one_amount, row: amount …}
  split_row: {label: "Split it: name amount; name amount…", row: split …}
  of_a_cell: [new_value, leave_row]
  of_a_figure: [confirm, of_a_cell]
  of_a_choice: [cell_choices, of_a_cell]
  use_or_not:
    - {label: 计入 | Use, answer: use}
    - {label: 不计 | Leave out, answer: leave out}
  of_all_rows:
    - {label: 计入 | Use, answer: use}
    - {label: 扣减 | Subtract, answer: subtract}
    - {label: 不计 | Leave out, answer: leave out}
    - {label: 乘以… | Multiply by…, answer: × …}
  of_negative_rows:
    - {label: 扣减 | Subtract, answer: subtract}
    - {label: 不计 | Leave out, answer: leave out}
    - {label: "The negative rows are the use: count only them", answer: only}
    - new_value
  totals_or_parts:
    - {label: 只计总数 | Count only the totals, answer: totals}
    - {label: 只计分项 | Count only the parts, answer: parts}
    - {label: 都计入 | Count both, answer: use}
  of_a_value:
    - {label: 计入 | Use, value: use}
    - {label: 扣减 | Subtract, value: subtract}
    - {label: 不计 | Leave out, value: leave out}
    - {label: 乘以… | Multiply by…, value: × …, typed: no}
    - {label: 每行减去… | Take off each row…, value: "- …", typed: no}
    - row_amount
    - {label: "Split it: name amount; name amount…", if: one_amount, row: split …, typed: no}
  of_a_word:
    - {label: "{label} | {label}", if: text, each: choices, value: "= {choice}"}
    - {label: 应读作… | Read it as…, if: text, value: = …}
    - {label: 不计 | Leave out, if: text, value: leave out}
  leave_item: {label: 不计 | Leave out, item/action: leave out}
  of_an_item:
    - {label: 计入 | Use, item/action: use}
    - {label: 扣减 | Subtract, item/action: subtract}
    - leave_item
  which_item:
    - {label: "是{label} | It is {label}", each: names, item/name: "{choice}", item/content: …}
    - {label: 是此物品… | This is the item…, item/name: …}
    - {label: "是{label} | It is {label}", each: kinds, item/kind: "{choice}", item/content: …}
    - leave_item
  each_unit_is: {label: "每{unit}是… | Each {unit} is…", "exact/units/{unit}": …}
  table_item: {label: 全表的物品是… | The whole table is of…, sheet/fixed/item: …}
  ignore_column: {label: 此列与数量无关 | Ignore this column, column/is: ignore}
  is_used: {label: 是用量（可补单位） | It is the amount (add any unit), if: purchases|meter|unread, column/is: used, column/unit: …}
  is_also: {label: 也是用量，另加 | Add it to the amount, if: purchases|unread, column/is: also, column/unit: …}
  is_returned: {label: 从用量中扣减 | Subtract it from the amount, if: purchases|unread, column/is: returned, column/unit: …}
  is_use_of: {label: It is an item's amount (add its name), if: purchases|farms|unread, column/is: use_of, column/item: …}
  is_area: {label: 是面积 | It is the area, if: purchases|farms|unread -has_area -plant, column/is: area, column/unit: …}
  of_figures:
    - is_used
    - is_use_of
    - is_also
    - is_returned
    - {label: 用量乘以此列 | Multiply the amount by it, if: purchases|months|meter|unread, column/is: factor}
    - {label: 是又一个月的量 | It is one more month, if: months|unread, column/is: month, column/unit: …}
    - {label: 是单位面积用量 | It is the rate on an area, if: purchases|unread, column/is: rate, column/unit: …}
    - is_area
    - {label: 是产量 | It is the harvest, if: farms|unread, column/is: harvest, column/unit: …}
  of_contents:
    - {label: 是包装规格 | It is a pack's size, if: purchases|unread -has_pack, column/is: pack, column/unit: …}
    - {label: 是含量 | It is the content, if: has_item|has_use_of|unread -has_content, column/is: content}
  of_names:
    - {label: 是物品名称 | It is the item, if: purchases|months|meter|unread, column/is: item}
    - {label: 是地块或果园 | It is the plot or orchard, column/is: owner}
  of_labels:
    - of_names
    - {label: 是日期 | It is the date, if: purchases|meter|unread -has_date, column/is: date}
    - {label: 是单位 | It is the unit, if: purchases|months|meter|unread, column/is: unit}

questions:
  # Cells
  blank:
    code: blank
    text: A blank is not a zero. Fill it in, or enter 0 if there was none.
  dash:
    code: not_a_number
    text: Does the dash mean none, or not recorded? Enter 0 for none.
  blank_amount:
    code: blank
    text: A blank is not a zero. Fill it in, or enter 0 if there was none.
    topic: blanks
    once: "{cell}"
    answers:
      - {label: "没有，是 0 | None: it is 0", cell: "0"}
      - {label: 本表的空白都是 0 | Every blank on this sheet is 0, answer: "0"}
      - of_a_cell
  dash_amount:
    code: not_a_number
    text: Does the dash mean none, or not recorded? Enter 0 for none.
    topic: dashes
    once: "{cell}"
    answers:
      - {label: "没有，是 0 | None: it is 0", cell: "0"}
      - {label: 本表的横线都是 0 | Every dash on this sheet is 0, answer: "0"}
      - of_a_cell
  not_measured:
    code: blank
    text: This is blank. Fill in what was measured.
  error_value:
    code: error_value
    text: The cell holds an error, or a formula with no stored value. What should it be?
  placeholder:
    code: error_value
    text: This formula was never calculated, and the file holds only a placeholder. What should it be?
  scaled_format:
    code: magnitude
    text: The cell shows {seen}, and holds {stored}. Which is right? Give it with its unit.
    topic: scaled formats
    once: "{cell}"
    answers:
      - of_a_cell
      - {label: 本表都以显示的为准 | What each cell of this sheet shows, answer: seen}
      - {label: 本表都以存储的为准 | What each cell of this sheet holds, answer: stored}
  not_a_quantity:
    code: not_a_number
    text: This is not one definite quantity. Give a number and its unit, and the method if it is an estimate.
  date_for_quantity:
    code: not_a_number
    text: This is a date where a quantity belongs, perhaps made by Excel. What was typed?
  decimal_mark:
    code: decimal_mark
    text: The decimal mark cannot be told from a thousands separator. Write it without separators, or say which it is.
    answers:
      - {label: 小数点是“.” | The decimal mark is “.”, sheet/decimal: .}
      - {label: "小数点是“,” | The decimal mark is “,”", sheet/decimal: ","}
      - of_a_cell
  struck:
    code: struck
    text: This is struck through. What is the right figure? Enter 0 for none.
    answers: of_a_figure
  below_zero:
    code: negative
    text: This cannot be negative. What should it be?
  percent_or_fraction:
    code: percent
    text: Is this {number}% or {percent}%?
    answers: of_a_choice
  unknown_choice:
    code: unknown_choice
    text: "Choose from: {listed}."
    once: "{column} {text}"
    answers: of_a_word
  blank_choice:
    code: unknown_choice
    text: "Choose from: {listed}."
    answers: of_a_choice

  # Units
  two_multipliers:
    code: unit
    text: Both the cell and its unit carry a multiplier. Write out the number and its unit.
  no_unit:
    code: unit
    text: There is no unit. What is it?
  no_unit_in_column:
    code: unit
    text: There is no unit. What is it?
    answers:
      - ignore_column
      - {label: 单位是… | The unit is…, column/unit: …}
      - label: 单位是…，再乘以“{label}” | Times “{label}”, in the unit…
        each: choices
        column/unit: …
        sheet/answers/{column} times: "{choice}"
  unknown_unit:
    code: unit
    text: The unit “{unit}” is not known. Use kg, t, L, kWh or the like.
    once: "{unit}"
    answers: [of_a_word, {label: 单位是… | The unit is…, if: titled, sheet/fixed/unit: …}]
  pack_for_unit:
    code: unit
    text: “{unit}” is no unit of measure. How many kg or litres does this amount come to? Give the unit.
  unit_misfit:
    code: unit
    text: The unit {unit} does not fit this item. Check it, or convert the amount.
  unit_of_item:
    once: "{exact} {unit}"
    answers: [new_value, each_unit_is, leave_item]
  other_measure:
    code: unit
    text: This unit measures something else than the other months'. Check it.
  rate_of_what:
    code: unit
    text: Is this for each 亩 or each hectare?
    once: "{unit}"
    answers: [{label: "{label} | {label}", each: choices, column/unit: "{choice}"}, new_value]
  rates_or_totals:
    code: unit
    text: The title, a footnote or a heading speaks of rates, and this column is read as totals. Which is it?
    topic: "{column} as totals"
    answers:
      - {label: 是总量 | They are totals, answer: use}
      - {label: "{label} | {label}", each: choices, column/unit: "{choice}"}
  taken_as_rate:
    level: warning
    code: unit
    text: This is taken as a rate, as its heading says. Convert it if it is the total.
  ton:
    level: warning
    code: unit
    text: A ton is taken as a metric tonne, 1,000 kg.
  piece_weight:
    code: unit
    text: What does one empty “{piece}” weigh? Its specification gives what it holds, not its weight.
    once: "{exact}"
    answers: [{label: 每个重（如 80 g）… | Each weighs (such as 80 g)…, "exact/units/{unit}": …}, leave_item]

  # Dates and periods
  not_a_date:
    code: not_a_date
    text: This does not read as a date. Write it like 2025-03-01.
  unclear_date:
    code: date
    text: The date is unclear. Write it like 2025-03-01, with its year.
    answers: of_a_choice
  unclear_year:
    code: date
    text: "The year is unclear: by the order of the rows it may not be {year}. Which is it?"
    answers: of_a_choice
  either_date:
    level: warning
    code: date
    text: This may be {options}, in the same year, which changes no result. It is taken as {date}.
  months_missing:
    level: warning
    code: months_missing
    text: "These months are missing: {months}. Check that the ledger covers the whole period."
    once: "{months}"
  stray_years:
    level: open
    code: year
    text: "{n} rows are of {year}, and the study is of {own}. They are counted. Should they be?"
    topic: "{first} to {last}"
    answers: use_or_not
  long_period:
    code: year
    text: The dates run from {first} to {last}, which is more than one period, and every row is counted. Which rows count?
    topic: "{first} to {last}"
    answers:
      - {label: 全部计入 | Use them all, answer: use}
      - {label: 只计研究年度的 | Only those of the study's year, answer: year}
      - {label: 只计此日期起的… | Only those from the date…, answer: …}
  rows_of_other_years:
    level: warning
    code: left_out
    text: The {n} rows of other years are not counted.
  column_of_other_year:
    level: warning
    code: left_out
    text: This is outside the year, and is not counted.
  table_of_other_year:
    level: warning
    code: year
    text: This table is of {year} and the study of {own}, so it is not imported.
  ledger_of_other_year:
    level: open
    code: year
    text: The ledger is of {year}, and the study of {own}. Check that.
    topic: "{year} for {own}"
    answers: use_or_not
  which_year:
    code: year
    text: There is no column for the study's year ({year}). Which is to be taken?
    topic: column for {year}
    answers: {label: "{label} | {label}", each: choices, answer: "{choice}"}
  month_twice:
    code: duplicate
    text: Month {month} has two columns, and this one is not counted. Does it count?
    topic: second {column}
    answers: use_or_not
  merged_months:
    level: warning
    code: merged
    text: Several months share this cell, which is counted once.
  running_totals:
    code: running_total
    text: These rise month by month, as running totals do. Are they?
    topic: rising months
    answers:
      - {label: "是累计数，取最后一月 | They are running totals: take the last", answer: running}
      - {label: "是各月的数，相加 | They are each month's own: add them up", answer: use}

  # Sheets, tables and columns
  unknown_headings:
    code: unknown_sheet
    text: >-
      These headings are not recognised, so the table is not imported. Say what each column is, in the questions below.
      Answer this one only if the whole table is of one item, or is to be left out.
    answers: [{label: 此表不导入 | Leave the sheet out, sheet/shape: skip}, table_item]
  unknown_heading:
    level: open
    code: unknown_sheet
    text: What does this column hold?
    answers:
      - ignore_column
      - of_figures
      - of_contents
      - of_labels
      - {label: 是表的本次读数（可补单位） | It is a meter's reading (add any unit), column/is: closing, column/unit: …}
      - {label: 是表的上次读数 | It is the meter's reading before, column/is: opening}
      - {label: 是业务类型 | It is the kind of movement, column/is: movement}
      - {label: 是备注 | It is a remark, column/is: note}
  no_table:
    level: warning
    code: left_out
    text: The sheet “{name}” has no table to import.
  figures_outside:
    level: open
    code: unknown_sheet
    text: >-
      There are figures here that are in no table that is recognised, and they are not counted. If they are a use, enter
      them in the study.
    answers: {label: 不计 | Leave out, confirmed: use}
  hidden_sheet:
    level: open
    code: hidden
    text: The sheet “{name}” is hidden, and is not read.
    topic: hidden sheet
    answers: use_or_not
  hidden_column:
    level: warning
    code: hidden
    text: The column “{column}” is hidden, and is counted.
  hidden_row:
    level: warning
    code: hidden
    text: This row is hidden, and is counted.
  unread_figures:
    level: open
    code: unknown_column
    text: This column is not recognised, and its figures are not counted. What does it hold?
    saved_role: unknown
    answers: [ignore_column, of_figures, of_contents]
  # Among items that have a column each, there is no one amount for it to be or to change.
  unread_among_items:
    level: open
    code: unknown_column
    text: This column is not recognised, and its figures are not counted. What does it hold?
    saved_role: unknown
    answers: [ignore_column, is_use_of, is_area]
  unread_words:
    level: open
    code: unknown_column
    text: This column is not read. What does it hold?
    saved_role: unknown
    answers: [ignore_column, of_figures, of_contents, of_labels]
  another_amount:
    level: open
    code: unknown_column
    text: Several columns look like the amount, and “{used}” is taken, not this one. Is that right?
    saved_role: unknown
    answers: [ignore_column, is_used, is_also, is_returned]
  lesser_amount:
    level: warning
    code: left_out
    text: Several columns look like the amount, and “{used}” is taken, not this one. Is that right?
  bought_beside_used:
    level: warning
    code: left_out
    text: What was used is taken, so what was bought is not counted again.
    saved_role: ignore
  not_the_harvest:
    level: warning
    code: left_out
    text: This is not the harvest itself, and is not counted.
    saved_role: ignore
  another_harvest:
    code: unknown_column
    text: Several columns look like the harvest, and may not add up, so this one is not counted. Does it count?
    saved_role: unknown
    answers:
      - ignore_column
      - {label: 与前面的产量相加 | Add it to the other harvest, column/is: harvest, "sheet/columns/{other}/is": harvest}
      - {label: 只计此列 | Count it in place of the others, column/is: harvest, "sheet/columns/{other}/is": ignore}
  cost_without_amount:
    code: unknown_column
    text: >-
      “{item}” has a cost or a monthly mean, and no amount for the year, so it is not counted. What amount does 1 in this
      column stand for?
    saved_role: unknown
    answers:
      - ignore_column
      - {label: 1 in this column is (such as 0.13 L)…, column/is: use_of, column/item: "{item}", column/unit: …}
  column_outside:
    level: open
    code: void
    text: This “of which” may be outside the boundary, yet it is part of a total that is counted. Should it be subtracted?
    saved_role: unknown
    answers: [ignore_column, is_returned, is_used]
  in_a_title:
    level: open
    code: unknown_value
    text: A title or a footnote says “{text}”, which may change the amounts. Every row is counted. Do they count?
    topic: "{yearless}"
    answers: of_all_rows
  in_a_heading:
    level: open
    code: unknown_value
    text: This heading also says “{text}”, which may change its amounts. They are counted. Do they count?
    topic: "{column}"
    answers: of_all_rows

  # Rows and their remarks
  filled_down:
    level: warning
    code: filled_down
    text: This label is blank, and is taken from the row above.
  ragged:
    code: ragged
    text: This row has more cells than there are headings, and may have shifted, as by a comma in a number. Check its columns.
    answers: [confirm, {label: 不计 | Leave out, row: leave out}, {label: 实际用量是… | The amount used is…, row: amount …}]
  aside_row:
    level: warning
    code: left_out
    text: This row looks like a mean, an example or the columns' numbers, and is not counted.
    answers: {label: 计入 | Use, row: use}
  title_row:
    level: warning
    code: left_out
    text: This row has no amount, and is taken as a title or a remark.
  row_outside:
    level: open
    code: void
    text: This “of which” may be outside the boundary, yet it is part of a total that is counted. Should it be subtracted?
    answers: [confirm, {label: 扣减 | Subtract, row: subtract}]
  sign_in_value:
    code: void
    text: “{text}” suggests that these rows do not count as they stand. What is to be done with them?
    once: "{column} {text}"
    answers: of_a_value
  unknown_value:
    level: open
    code: unknown_value
    text: It is not known whether “{text}” changes an amount, and its rows are counted. Do they count?
    once: "{column} {text}"
    answers:
      - of_a_value
      - {label: 此列与数量无关 | Ignore this column, if: unknown|department, column/is: ignore}
      - {label: 是地块或果园 | It is the plot or orchard, if: unknown, column/is: owner}
      - {label: 是物品名称 | It is the item, if: unknown -has_item, column/is: item}
  no_use:
    level: warning
    code: left_out
    text: “{word}” is no use ({kind}), so its rows are not counted.
    once: "{column} {text}"
    answers: of_a_value
  many_remarks:
    level: open
    code: unknown_column
    text: &many It is not known whether this column's words, such as “{text}”, change an amount. Every row is counted.
    answers:
      - {label: 都不影响数量 | None of them changes an amount, values/*: use}
      - &others
        - {label: 不计 | Leave out, values/*: leave out}
        - {label: 不计这些值所在的行… | Leave out the rows that say…, values/…: leave out, values/*: use, typed: no}
        - {label: 只计这些值所在的行… | Count only the rows that say…, values/…: use, values/*: leave out, typed: no}
  unknown_words:
    level: open
    code: unknown_column
    text: *many
    answers: [ignore_column, *others, of_contents, of_labels]

  # Plots
  no_id:
    code: owner
    text: The id is missing, or Excel has changed it. What is this row's?
  id_twice:
    code: duplicate
    text: This id is on a row above too. What is this row's?
    topic: repeated ids
    once: "{cell}"
    answers:
      - of_a_cell
      - {label: "Pickings of the same land: add up the harvests", if: -has_use_of, answer: pickings}
      - {label: "Parts of one plot: add up the areas and the harvests", if: -has_use_of, answer: parts}
  no_such_plot:
    level: open
    code: owner
    text: The study has no such plot or orchard. Which is it?
    once: "{plot}"
    answers: [of_a_word, {label: "{label} | {label}", if: titled, each: choices, sheet/fixed/owner: "{choice}"}]
  which_plot:
    code: owner
    text: Which plot or orchard was this used on?
    once: ""
    answers:
      - {label: "{label} | {label}", each: choices, sheet/fixed/owner: "{choice}"}
      - {label: "全部，按面积分摊 | All of them, by area", sheet/fixed/owner: 全部}
      - {label: "见“{label}”列 | As in the column “{label}”", each: columns, "sheet/columns/{choice}/is": owner}
      - new_value
      - {label: 是… | It is…, sheet/fixed/owner: …}
  only_plot:
    level: warning
    code: one_owner
    text: The ledger names no plot or orchard, so it all goes to “{id}”.
  no_treated_area:
    code: blank
    text: There is no total, and the treated area cannot be read. What is it?
  treated_area:
    level: warning
    code: treated_area
    text: The treated area is not the plot's. The amount counts as a total, and the plot keeps its area.
  split_by_area:
    level: warning
    code: split
    text: This row is for several plots, and is split by their areas.
  how_split:
    code: owner
    text: >-
      This row is for several plots, whose areas are unknown or do not add up. How much went on each? Write it like
      “East 60kg; West 40kg”.
    answers: [new_value, split_row, leave_row]
  no_harvest:
    level: warning
    code: no_harvest
    text: There is no harvest. Its emissions still count, but it has no result for each tonne.

  # Items and their contents
  no_item:
    code: blank
    text: What is the item on this row?
  meter_of_what:
    code: blank
    text: What does this meter measure?
    once: ""
    answers: table_item
  unknown_item:
    code: unknown_item
    text: It is not known what “{name}” is. Choose one, and add the content of a fertiliser or a pesticide.
    once: "{exact}"
    answers: which_item
  guessed_item:
    level: open
    code: guessed_item
    text: “{name}” is only partly recognised, and is counted as “{meant}” ({kind}). Is that right?
    once: "{name}"
    answers: [{label: 对 | That is right, item/action: use}, which_item]
  several_items:
    code: several
    text: This row has several items. How much of each? Write it like “urea 60kg; NPK 15-15-15 40kg”.
    answers: [split_row, which_item]
  sign_in_name:
    code: direction
    text: "“{name}” may not count as it stands: it may have left the site, or not be for production. What is to be done with it?"
    once: "{name}"
    answers: of_an_item
  outside_boundary:
    level: warning
    code: left_out
    text: “{name}” is outside this standard's boundary, and is not imported.
    once: "{name}"
  only_a_cost:
    level: open
    code: left_out
    text: “{name}” is a cost with no amount, so it is not counted. Is the amount imported elsewhere?
    once: "{name}"
    answers: leave_item
  unclear_content:
    code: content
    text: The nutrient content cannot be read. Write it like 15-15-15 or N 4.6%.
  content_of_row:
    answers: [new_value, {label: 此物品各行的含量都是… | On every such row the content is…, exact/content: …}, leave_row]
  content_of_item:
    once: "{exact}"
    answers: [{label: 含量是… | The content is…, exact/content: …}, leave_item]
  no_content:
    code: content
    text: The {nutrients} content is missing, and cannot be taken as 0. Give it from the bag or a test report.
  content_of_what:
    code: content
    text: This percentage may be all nutrients or organic matter, not N. Give the N-P2O5-K2O grade, or write it like N 4.6%.
  two_contents:
    code: content
    text: This row gives two different contents. Which is right?
  element_or_oxide:
    code: content
    text: Is this the element or its oxide? Write it like “P2O5 12%” or “elemental P 5.2%”.
  no_moisture:
    code: content
    text: The content is of dry matter, with no moisture given. What was the moisture as applied?
  grade_as_date:
    code: grade_as_date
    text: Excel has turned the grade into a date. What was the grade{was}?
  bare_share:
    code: percent
    text: Is this a percentage or a fraction? Write it with a % sign.
  noted_content:
    level: warning
    code: derived
    text: The content is taken from this note.
  bare_element:
    level: open
    code: content
    text: “{column}” is read as the oxide (P2O5 or K2O), as on a Chinese bag. Is it the oxide, or the element?
    topic: P and K
    answers: [{label: 氧化物 | The oxide, answer: oxide}, {label: 单质 | The element, answer: element}]
  pure_or_product:
    code: content
    text: The title or a note speaks of pure nutrient. Is this the product's mass, or the nutrient's?
    topic: pure nutrient
    answers: [{label: 实物量 | The product's mass, answer: "no"}, {label: 折纯量 | Pure nutrient, answer: "yes"}]
  pure_of_several:
    code: content
    text: This is pure nutrient, of a fertiliser that holds several. Give the product's mass and its grade.
    answers: [{label: 实物量是… | The product's mass is…, row: amount …}, {label: 不计 | Leave out, row: leave out}]

  # Receipts and returns
  negative:
    code: negative
    text: This is negative. Is it a return or a correction, to be subtracted?
    topic: negative amounts
    answers: of_negative_rows
  likely_returns:
    level: open
    code: negative
    text: Negative rows are subtracted, as returns or corrections. Is that right?
    topic: negative amounts
    answers: of_negative_rows
  negative_month:
    code: negative
    text: This is negative. Is it a return or a correction, to be subtracted?
    answers: of_a_figure
  negative_export:
    level: warning
    code: direction
    text: This is both negative and named an export. It is subtracted once.
  return_too_large:
    code: negative
    text: This takes off more than the item's rows on that plot hold. What should it be?
  which_return:
    code: void
    text: Are the rows that say “{text}” to be subtracted from others, left out themselves, or used?
    once: "{column} {text}"
    answers: of_a_value
  receipts_beside_issues:
    level: warning
    code: left_out
    text: “{item}” is counted as it was issued, so its receipts are not counted again.
    topic: receipts of {item}
    answers: use_or_not
  dispatches:
    level: warning
    code: left_out
    text: 发出，不是产量 | Dispatched, not made
    topic: receipts of {item}
    answers: use_or_not
  only_dispatched:
    level: open
    code: receipts
    text: Only the dispatches of “{item}” are given, and they are counted as what was made. Are they the same?
    topic: receipts of {item}
    answers: use_or_not
  never_issued:
    level: open
    code: receipts
    text: “{item}” was received and never issued, so it is not counted. Is what was received its use?
    topic: receipts of {item}
    answers: use_or_not
  receipts_beside_others:
    level: open
    code: twice
    text: Both the receipts of “{item}” and its other rows are counted, which may be twice. Do the receipts count?
    topic: receipts of {item}
    answers: use_or_not

  # Totals, and what may be counted twice
  against_its_row:
    code: rate_and_total
    text: The row's other columns give {worked}, which is not this total. Which is right?
    topic: "{column} against its row"
    once: "{cell}"
    answers:
      - confirm
      - {label: "{worked} | {worked}", cell: "{worked}"}
      - {label: "各行都以算得的为准 | On every row, the other columns", answer: worked}
      - {label: "各行都以此列为准 | On every row, this column", answer: use}
      - of_a_cell
  meter_backwards:
    code: magnitude
    text: This reading is below the one before. If the meter was changed or ran over, give the use with its unit.
    answers: [{label: 实际用量是… | The amount used is…, row: amount …, typed: no}, of_a_cell]
  total_across:
    code: total
    text: The parts add up to {worked}, which is not this total. Which is right?
    answers: [confirm, {label: 以此合计为准 | Take this total, if: whole, row: "amount {whole}", confirmed: use}, of_a_cell]
  total_down:
    code: total
    text: The parts add up to {worked}, which is not this total. Which is right?
    answers:
      - {label: 以各行为准 | The rows are right, confirmed: use}
      - {label: "此行不是合计，应计入 | This row is no total: count it", row: use}
      - new_value
  stock_unbalanced:
    level: open
    code: total
    text: Opening + received − issued is {worked}, which is not this row's closing stock. Is this amount right?
    topic: stocks that do not balance
    once: "{cell}"
    answers: &of_every_figure
      - of_a_figure
      - {label: "各行都以此列为准 | On every row, this column", answer: use}
  price_against_money:
    level: open
    code: magnitude
    text: At its price this amount comes to {worked}, which is far from the row's money. Is it in another unit?
    topic: "{column} against its money"
    once: "{cell}"
    answers: *of_every_figure
  unmarked_total:
    level: open
    code: twice
    text: This equals the sum of the item's earlier rows, and is counted besides them. Is it their total?
    answers:
      - {label: "是合计，不计 | It is a total: leave it out", row: leave out}
      - {label: "不是合计，计入 | It is no total: count it", confirmed: use}
  total_misses_text:
    level: warning
    code: total
    text: The parts add up to {worked}. This total misses the cells that are typed as text, and is not used.
  total_not_used:
    level: warning
    code: total
    text: "The parts add up to {worked}, which is not this total. It is not used: check that no row is missing."
  part_over_whole:
    level: warning
    code: total
    text: "This “of which” is more than the row above, of which it should be part. It is not counted: check it."
  column_is_sum:
    level: warning
    code: left_out
    text: This column is the sum of others, and is not counted again.
  column_may_repeat:
    code: twice
    text: This column may repeat others, whose figures do not bear that out, so it is not counted. Is it a separate amount?
    saved_role: unknown
    answers:
      - ignore_column
      - {label: 另行计入 | Count it besides the others, column/is: use_of}
      - {label: 只计此列 | Count it in place of the others, column/is: use_of, "sheet/columns/{other}/is": ignore}
  item_repeats:
    level: warning
    code: left_out
    text: Other rows hold this already, so it is not counted again.
    once: "{name}"
    answers: of_an_item
  item_may_repeat:
    code: twice
    text: This row and others of its kind may count the same thing, as a whole and its parts do. Does it count besides them?
    once: "{name}"
    answers: of_an_item
  total_repeats:
    level: warning
    code: left_out
    text: Other rows hold this already, so it is not counted again.
    topic: totals and parts
    answers: totals_or_parts
  total_may_repeat:
    code: twice
    text: This row and others of its kind may count the same thing, as a whole and its parts do. Does it count besides them?
    topic: totals and parts
    answers: totals_or_parts
  entered_twice:
    level: open
    code: twice
    text: This row has the voucher, the item and the amount of a row above, and both are counted. Was it entered twice?
    topic: equal rows
    once: "{copy}"
    answers:
      - {label: 计入 | Use, if: one_row, row: use}
      - {label: 不计 | Leave out, if: one_row, row: leave out}
      - {label: 这样的行都计入 | Count every such row, answer: use}
      - {label: 这样的行都不计 | Leave out every such row, answer: leave out}
  meter_differs:
    level: open
    code: meter
    text: The meter gives {metered} and the ledger {booked}, and the meter is not counted. Is it another supply?
    topic: meter beside the ledger
    answers: use_or_not
  table_repeats:
    level: warning
    code: left_out
    text: This table's amounts are just those of the others, which it sums up or copies. They are not counted again.
  table_may_repeat:
    level: open
    code: twice
    text: This table has the same items as others, and may sum them up or copy them. All are counted. Does it count?
    topic: table at row {top}
    answers: use_or_not

  # Slips of unit
  over_other_months:
    code: magnitude
    text: This is about {ratio} times the other months. Is it in another unit?
    answers: of_a_figure
  high_month:
    level: warning
    code: magnitude
    text: This is far above the other months. Check it.
  over_other_rows:
    code: magnitude
    text: This is over a hundred times the item's other rows. Is it in another unit?
    answers: of_a_figure
  over_other_farms:
    code: magnitude
    text: For its area this is over a hundred times the other rows'. Is it in another unit?
    answers: of_a_figure
  too_thick:
    code: magnitude
    text: This is over 30 t of synthetic fertiliser on each hectare, which cannot be. Is it in another unit?
    answers: of_a_figure
  spray_for_product:
    code: magnitude
    text: This is over 150 kg or litres of pesticide on each hectare. Is it the diluted spray? Give the product's amount.
    answers: of_a_figure
  outsized_area:
    code: magnitude
    text: This area is over a hundred times the other rows', and its harvest is not. Is it in another unit?
    answers: of_a_figure
  impossible_yield:
    code: magnitude
    text: This is {t} t on each hectare, which cannot be. Is it in another unit?
    answers: of_a_figure

  # Importing again
  answered:
    level: warning
    code: answered
    text: This is read as “{value}”, by the answer in {file}.
  new_version:
    level: warning
    code: imported_before
    text: >-
      {n} rows have the items, plots and dates of the earlier {file}, and differ otherwise. They are taken as its new
      version, and replace it. If it is another ledger, go back to the study as it was, and use “Another ledger”
      (--as-new).
  may_be_new_version:
    level: warning
    code: imported_before
    text: >-
      {n} rows have the items, plots and dates of {file}, which was imported before, and both are counted. If this is its
      new version, give it that file name and import again.
  shared_rows:
    level: warning
    code: imported_before
    text: >-
      This ledger shares {n} rows with {file}, which was imported before, and they are not counted twice. If it is a
      different ledger, go back to the study as it was, and use “Another ledger” (--as-new).
  same_rows:
    level: warning
    code: imported_before
    text: "{n} rows are the same as in {file}, which was imported before. They are counted: check that they are no repeats."
  value_replaced:
    level: warning
    code: differs
    text: This row is unchanged, but a heading or the mapping is not, so the {value} of the earlier import is replaced.
  value_kept:
    level: warning
    code: differs
    text: The study already has another value ({value}), which is kept.
  row_removed:
    level: warning
    code: removed
    text: "The ledger's new version no longer gives this row of {table}, so it is taken out of the study: {origin}"
