"""Named sets of changes to a study. They never touch its own result."""

from __future__ import annotations

from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Scope


class Scenarios:
    def __init__(self, scope: Scope) -> None:
        about = "每行是某个情景的一项改动，由 cfp-xl uncertainty 与基准比较。不影响本研究的结果。 | Each row is one change of a scenario, which cfp-xl uncertainty compares with the base. The study's own result does not use them."
        self.table = table = Rows(scope, "scenarios", "情景 | Scenarios", about, 12)
        self.name = table.input("scenario", "情景 | Scenario")
        self.of_table = table.input("table", "表 | Table")
        self.where = table.input("where", "哪些行 | Which rows")
        self.column = table.input("column", "列 | Column")
        self.times = table.number("times", "乘以 | Times")
        self.value = table.input("value", "或改为 | Or set to")
        table.input("note", "备注 | Note")
