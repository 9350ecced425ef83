"""Named sets of changes to a study. They never touch its own result."""

from __future__ import annotations

from functools import cached_property

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Check, Computed, Level, Need
from cfp_xl.model.expr import TRUE, Fact, Shorthand, count, when
from cfp_xl.model.input_checks import input_checks
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Scope


class _WarningOnlyRows(Rows):
    """No result reads these rows, so what would be an error elsewhere only warns."""

    is_aside = True

    def _take_checks(self, at_least: Level) -> list[Check]:
        self._pending[:0] = [
            self.scope.check(self, Level.WARNING, condition, code, message, column, where=where, is_generated=True)
            for column, chosen in self._unchecked.items()
            for _level, condition, code, message, where in input_checks(column, chosen, None)
        ]
        self._unchecked.clear()
        return super()._take_checks(at_least)

    def _seal(self) -> Computed | None:
        if self._gate is None:
            self._error = self.working("_error", "错误号 | Error", 0, role="index", cell="inline")
            self._gate = self.valid = self.working(
                "_valid", "有效 | Valid", TRUE & Fact("refused", self).eq(0), cell="own"
            )
        return self._gate

    @cached_property
    def failures(self) -> Computed:
        """Only a row with an entry that the reader had no place for."""
        refused = Shorthand(count((self.failed, 1)), lambda _formulas: "0")
        return self.tally.working("failures", "无结果 | Failing", refused, role="index", cell="inline")


class Scenarios:
    def __init__(self, scope: Scope) -> None:
        about = _(
            "A row for each change. Rows of one name make a scenario, which the Uncertainty button compares with the "
            "base. The study's own result does not use them."
        )
        self.table = table = _WarningOnlyRows(scope, "scenarios", "情景 | Scenarios", about, optional=True)
        self.name = table.input("scenario", "情景 | Scenario", need=Need.REQUIRED, hint=_("Such as “20% less urea”."))
        self.of_table = table.input(
            "table",
            "表 | Table",
            hint=_("Such as Fertiliser or Study. A blank is every table of amounts."),
        )
        self.where = table.input(
            "where",
            "哪些行 | Which rows",
            "id",
            hint=_("Such as “urea”, or “plot=P1; urea”. A blank is every row of the table."),
        )
        self.column = table.input(
            "column",
            "列 | Column",
            hint=_(
                "The heading of the column to change. A blank is the amount or, for a new name, the column that "
                "picked the rows."
            ),
        )
        self.times = table.number("times", "乘以 | Times", hint=_("Enter 0.8 for 20% less."))
        self.value = table.input(
            "value",
            "或改为 | Or set to",
            hint=_("A new figure or name, such as “solar PV”."),
        )
        table.roles.note = table.input("note", "备注 | Note")
        message = _("Fill in either Times or Or set to, and not both.")
        table.warn_if(when(self.times.blank, self.value.blank, self.value.given), "bad_scenario", message, self.times)
        message = _("This row is the same as one above, so its change would be made twice. Delete one.")
        table.warn_if(table.repeats("content", *table.inputs[:-1]), "identical_rows", message, self.name)
