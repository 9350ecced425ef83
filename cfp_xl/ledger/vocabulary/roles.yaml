# What a column's role means beside the others.
#
# A condition such as `a|b c -d` holds where a table has a column of the role a or b, one of c, and none of d. Besides
# the roles it may name `stocks` or `periods` (two or more), `many_amounts` (three or more), `total_with_unit`, the words
# `unit_price`, `issued` or `bought` in any heading, and `item_column` (not only a title). A rule for a role may also ask whether its own column
# is `mapped`, `has_unit`, stands `after_a_month` or has a `twin` in that role, and what it or a twin says of the words under
# `telling`, as `says_worked` or `twin_says_worked`.

groups:
  amounts: amount rate use_of also month year total subtotal received returned
  other_figures: >-
    opening closing multiplier stock gross tare times factor area burnt straw_returned delivered harvest density trees
    girth diameter cover years n p2o5 k2o moisture enthalpy distance
  # What a row of totals adds up.
  summed: area harvest use_of amount received burnt trees month
  filled_down: date day row_year owner item category town crop season
  # Where items stand side by side, each has its own.
  of_an_item: item amount rate unit content pack moisture n p2o5 k2o
  # They go with an amount into its row of the study.
  details: date unit note use content moisture pack piece n p2o5 k2o sku pressure temperature enthalpy
  # They only describe a row, or their values are checked one by one, so they are not asked about as columns.
  descriptive: >-
    ignore stock supplier voucher serial owner date day row_year town variety planted age stage propagation machine
    harvest_date system gross tare movement status category department use note method crop season item
  # Every value of these must be known.
  sorting: movement status category department use note summary method crop season item content variety unknown
  # These are only searched for signs that a row does not count.
  searched: voucher pack machine sku supplier ignore
  # What a mapping file may give for a column that a sheet lacks.
  fixed: owner item category unit content use note crop system stage propagation season sku

# A table's shape. The first that holds wins.
shapes:
  - [meter, closing opening|date]
  - [months, item|category month]
  - [months, item|category year|periods -amount]
  - [purchases, item|category amount|rate|also|received|tare]
  - [purchases, use_of date -harvest -item]
  - [purchases, use_of machine|department|use -harvest -item -owner -serial]
  - [farms, owner|serial area|harvest|use_of -item_column]

# What a table needs in order to be read, where a mapping file has given its shape.
needs:
  farms: owner|serial
  purchases: item|category|use_of amount|rate|use_of|also|received|tare
  months: item|category month|year|subtotal
  meter: closing

# A role, the one that it becomes, and when. These come first, and hold for mapped columns too.
amount_roles:
  # The mapping's choice of the amount stands.
  - [used, amount, used]
  - [amount, ignore, used]
  - [received, ignore, used]
  # Without a column of use, what was sold or is left over bears on it.
  - [ignore, unknown, says_moved received -mapped -used -amount -rate -use_of -harvest -month]
  - [stock, unknown, received -stocks -mapped -used -amount -rate -use_of -harvest -month]
  # Without a column of use or both stocks, receipts are the amount.
  - [received, amount, -used -amount -rate -use_of -harvest -month -stocks]

# The same, for the columns that no mapping names.
other_roles:
  - [variety, item, amount|rate|month|periods -item -harvest]
  - [variety, item, harvest -item -amount -rate -month -use_of -area -owner -serial]
  - [total, amount, item|category -amount -rate -month -area -subtotal -also]
  - [total, amount, item total_with_unit -amount -month -also]
  - [subtotal, amount, item rate -amount -month -total]
  - [serial, owner, -owner -item -amount]
  - [day, date, -date]
  # A table of what was made has no other amount.
  - [harvest, amount, item -amount -rate -month -use_of -area -owner]
  - [harvest, amount, variety -amount -rate -month -use_of -area -owner -serial]
  - [date, planted, says_planted harvest -item]
  - [ignore, owner, says_village area harvest -owner -serial]
  - [ignore, unknown, says_share]
  # A balance beside a bare quantity may be all that tells receipts from issues.
  - [stock, unknown, date amount -issued -bought -received -movement -note -stocks]
  - [total, ignore, amount unit unit_price -has_unit -month -rate]
  - [row_year, total, after_a_month]
  # Beside a quantity, an invoice's Amount is money.
  - [amount, ignore, says_money twin -has_unit unit|unit_price]
  - [content, pack, says_pack twin_not_of_the_pack -pack -use_of -many_amounts]
  # A rate is on the area that was treated, which may be less than the plot's.
  - [area, ignore, item twin_says_worked -says_worked]

telling:
  moved: '^(?!.*(?:金额|价)).*(?:销[售量]|调拨|盘[亏盈]|报[废损])'
  # A share of a row's amount, a count of tanks, or a part of the plant.
  share: '分摊|^(?!金额|成本|费用|能耗|用量|电量|数量|面积|产量)..+占比|兑水[桶壶]数'
  planted: '种植|栽种|planting'
  village: '^(?:村名?|村组|行政村|所在村|village)$'
  money: '^(?:(?:total |net )?amount|total)$'
  pack: '规格|型号|spec'
  worked: '作业|施[用肥药]|防治|喷|treated|applied|sprayed'
