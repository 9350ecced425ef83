"""A table with any number of rows. A row works out its look-ups, then its first failed check, then its figures."""

from __future__ import annotations

from functools import cached_property

from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import UNEXPLAINED, Column, Computed, Input, Level, Row
from cfp_xl.model.expr import (
    TRUE,
    Expr,
    Fact,
    Repeats,
    Running,
    Signature,
    any_of,
    apply,
    count,
    first,
    is_number,
    plus,
    total,
    when,
)
from cfp_xl.model.form import Form, level_of
from cfp_xl.model.tables import CHECKS_IN_A_CELL, Scope, Table, first_failed

UNEXPLAINED_MESSAGE = _(
    "There is no result: a figure is too large, a formula has been changed, or Python is not answering (see Start)."
)


class Rows(Table):
    """`capacity` is the number of rows that a new sheet lays out."""

    problem: Computed
    level: Computed
    unexplained: Expr

    def __init__(self, scope: Scope, id: str, title: str, about: str | Text, capacity: int) -> None:
        super().__init__(scope, id, title)
        self.about, self.capacity = Text.of(about), capacity
        self.cells = self.working("_cells", "已填单元格 | Filled cells", Fact("cells", self))
        self.used = self.working("_used", "本行在用 | Row in use", Fact("used", self))
        self.position = self.working("_position", "本行行号 | This row", Fact("position", self))
        self.tally = Form(scope, f"{id}_tally", self.title)
        self.stray = self.tally.working("stray", "表外单元格 | Stray cells", Fact("stray", self))
        self.filled = self.tally.working("rows", "已填行 | Rows", total(self.used))
        self.levels: dict[Level, Computed] = {}
        self._gates = 0
        self._flags: dict[str, Computed] = {}

    def _seal(self) -> Computed | None:
        checks = self._take_checks(Level.ERROR)
        for start in range(0, len(checks), CHECKS_IN_A_CELL):
            self._gates += 1
            label = Text.of("检查 {n} | Check {n}", n=self._gates)
            chain = first_failed(checks[start : start + CHECKS_IN_A_CELL], self._gate)
            self._gate = self.working(f"_check{self._gates}", label, chain)
        return self._gate

    def unique(self, column: Input, key: Computed, message: str | Text) -> None:
        """Refuse every row whose key another row has too, since it is not known which one is meant."""
        too_long = _("This is too long. Keep it under 200 characters.")
        self.error_if(apply(ops.LENGTH, key) > keys.LONGEST_KEY, "too_long", too_long, column)
        self.error_if(count((key, key)) > 1, "duplicate", message, column)

    def repeats(self, id: str, *columns: Input) -> Expr:
        return Repeats(self.working(id, "用于查重的内容 | Content, to find repeats", Signature(columns)))

    def numbering(self, id: str, flag: Computed) -> Computed:
        """1, 2, 3 down the rows that have the flag, and 0 on the others."""
        return self.working(id, Text.of("序号：{of} | Number: {of}", of=flag.label), when(flag, Running(flag), 0))

    @cached_property
    def failed(self) -> Computed:
        """Flags a row with a failed check, or with a figure that is not a number. No figure may follow."""
        gate = self._seal()
        assert gate is not None
        self._closed = True
        figures = [
            column
            for column in self.computed
            if column.gate is not None and column.kind == "number" and column.absent is None
        ]
        return self.working(
            "_failed", "本行无结果 | Row fails", when(apply(ops.ALL_NUMBERS, gate, *figures), gate > 0, TRUE)
        )

    @cached_property
    def failures(self) -> Computed:
        """The rows that fail, and 1 more if the sheet has data where no formula reads it."""
        damaged = when(is_number(self.stray), when(self.stray.eq(0), 0, 1), 1)
        # Counted from the sound rows, so that a row whose flag is itself damaged counts too.
        unsound = self.filled - count((self.failed, 0))
        return self.tally.working("failures", "无结果 | Failing", when(is_number(self.filled), unsound + damaged, 1))

    def collect(self, message: str | Text, *links: Row) -> None:
        """Let the rows of other tables be summed here. Each link is their look-up of this table."""
        own, anyones = [], []
        for link in links:
            table = link.number.table
            assert isinstance(table, Rows)
            self._summed.add(table)
            own.append(count((link.number, self.position), (table.failed, 1)))
            placed = table.working("_placed", "已找到所属 | Owner found", is_number(link.number) & link.found)
            anyones.append(table.failures - count((placed, 1), (table.failed, 1)))
        unplaced = self.tally.working(
            "unplaced", "归属不明的行 | Rows without an owner", plus(*anyones) + when(self.stray.eq(0), 0, 1)
        )
        self.wait_if(
            unplaced > 0,
            _("A row elsewhere names no known id, or lies outside its table, and could be anyone's. See Checks."),
        )
        self.wait_if(self.working("_failed_rows", "出错的明细行 | Its rows that fail", plus(*own)) > 0, message)

    def sum_of(self, column: Column, link: Row, *criteria: tuple[Column, str | float]) -> Expr:
        return total(column, (link.number, self.position), *criteria)

    def count_of(self, link: Row, *criteria: tuple[Column, str | float]) -> Expr:
        return count((link.number, self.position), *criteria)

    def flag_of(self, code: str) -> Computed | None:
        """Flags the rows with a warning of this code, whichever of their warnings their status shows."""
        if code not in self._flags and (conditions := self.conditions(code)):
            self._flags[code] = self.working(
                f"_has_{code}",
                Text.of("有提醒 {code} | Warns of {code}", code=code),
                ~self.failed & any_of(*conditions),
            )
        return self._flags.get(code)

    def close(self) -> None:
        failed, gate = self.failed, self._gate
        self._judged = True
        assert gate is not None
        cautions = sorted(self._take_checks(Level.WARNING), key=lambda check: -check.level)
        caution = self.working("_caution", "首个提醒 | First warning", when(failed, 0, first_failed(cautions)))
        problem = first(
            (~is_number(gate), UNEXPLAINED),
            (gate > 0, gate),
            (failed, UNEXPLAINED),
            (is_number(caution), caution),
            otherwise=0,
        )
        self.problem = self.working("_problem", "提示编号 | Message number", problem)
        self.unexplained = self.problem.eq(UNEXPLAINED)
        self.level = self.working("_level", "级别 | Level", level_of(self.problem))
        labels = {
            Level.ERROR: "错误 | Errors",
            Level.DRAFT: "未达要求 | Unmet",
            Level.WARNING: "提醒 | Warnings",
        }
        for level, label in labels.items():
            self.levels[level] = self.tally.working(level.name.lower(), label, count((self.level, int(level))))
