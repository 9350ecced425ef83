"""A table of one row: a study's settings, or its totals. Each subject of a check has a verdict of its own."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import PER_LEVEL, Check, Computed, Input, Level
from cfp_xl.model.expr import Const, Expr, apply, first, is_number, plus, when
from cfp_xl.model.tables import CHECKS_IN_A_CELL, Scope, Table, first_failed


@dataclass(frozen=True)
class Verdict:
    """`field` is the form's own input that the checks are about, if they are about one."""

    subject: Text
    field: Input | None
    checks: tuple[Check, ...]
    problem: Computed
    level: Computed


def level_of(problem: Expr) -> Expr:
    return when(is_number(problem), apply(ops.FLOOR, problem / PER_LEVEL), int(Level.WAITING))


class Form(Table):
    single = True
    # The number of the first check that fails at the highest level.
    gravest: Computed

    def __init__(self, scope: Scope, id: str, title: str | Text) -> None:
        super().__init__(scope, id, title)
        self.verdicts: list[Verdict] = []
        self._gated = 0

    def wait_for(self, failures: Expr, *tables: Table) -> None:
        """Withhold what follows while there are `failures`, which count those of `tables`."""
        self._summed.update(tables)
        message = _("The inputs have errors: see the table above.")
        self.wait_if(failures > 0, message, "输入没有错误 | The inputs are free of errors")

    def _judge(self, at_least: Level) -> None:
        subjects: dict[Input | Check, list[Check]] = {}
        for check in self._take_checks(at_least):
            own = check.at is not None and check.at.table is self
            subjects.setdefault(check.at if own and check.at is not None else check, []).append(check)
        for subject, checks in subjects.items():
            checks.sort(key=lambda check: -check.level)
            field = subject if isinstance(subject, Input) else None
            label = subject.label if isinstance(subject, Input) else subject.subject
            assert label is not None, f"{checks[0].code} needs a subject"
            name = f"_{checks[0].number if field is None else field.id}"
            problem = self.working(f"{name}_problem", label, first_failed(checks))
            level = self.working(f"{name}_level", label, level_of(problem))
            self.verdicts.append(Verdict(label, field, tuple(checks), problem, level))

    def _seal(self) -> Computed | None:
        self._judge(Level.ERROR)
        if fresh := self.verdicts[self._gated :]:
            earlier = [] if self._gate is None else [self._gate]
            codes = [*earlier, *(verdict.problem for verdict in fresh)]
            label = "首个未通过的检查 | First failed check"
            self._gate = self.working(
                f"_gate{self._gated + 1}", label, first(*((c > 0, c) for c in codes), otherwise=0)
            )
            self._gated = len(self.verdicts)
        return self._gate

    def close(self) -> None:
        if self._judged:
            return
        self._judge(Level.WARNING)
        self._closed = self._judged = True
        gravest: Expr = Const(0)
        for level in (Level.WARNING, Level.DRAFT, Level.ERROR):
            able = [verdict for verdict in self.verdicts if any(check.level is level for check in verdict.checks)]
            for start in reversed(range(0, len(able), CHECKS_IN_A_CELL)):
                cases = (
                    (verdict.level.eq(int(level)), verdict.problem)
                    for verdict in able[start : start + CHECKS_IN_A_CELL]
                )
                label = "最严重的提示 | Gravest message"
                gravest = self.gravest = self.working(
                    f"_gravest{level}_{start}", label, first(*cases, otherwise=gravest)
                )

    def tally(self, level: Level) -> Expr:
        assert self._closed
        reaching = [verdict for verdict in self.verdicts if any(check.level is level for check in verdict.checks)]
        return plus(*(when(verdict.level.eq(int(level)), 1, 0) for verdict in reaching))

    @cached_property
    def failures(self) -> Computed:
        """How many verdicts stand in the way of a result."""
        self.close()
        return self.working("_failures", "未通过的项数 | Entries that fail", self._failing(self.verdicts))

    def failures_but(self, *spared: Input) -> Expr:
        failures = self.failures
        return failures - self._failing([verdict for verdict in self.verdicts if verdict.field in spared])

    @staticmethod
    def _failing(verdicts: list[Verdict]) -> Expr:
        grave = [verdict for verdict in verdicts if verdict.checks[0].level >= Level.ERROR]
        return plus(*(when(verdict.level >= int(Level.ERROR), 1, 0) for verdict in grave))
