"""The pieces that small ledgers are made of."""

HEAD = "日期,地块,名称,含量,用量（kg）\n"
UREA = HEAD + "2025-03-01,东坡,尿素,46%,100.5\n2025-04-01,西坞,尿素,46%,1200\n"
MONTHS = "项目,单位," + ",".join(f"{month}月" for month in range(1, 13))
ORCHARDS = "果园编号,面积(亩),产量(t),尿素(kg),柴油(L)\n"


def amounts(outcome, table="fertiliser"):
    return outcome.rows(table, "amount", "unit")
