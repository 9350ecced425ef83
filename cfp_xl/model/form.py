"""A table of one row: a study's settings, or its totals. Each subject of a check has a verdict of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import FIRST_DOUBT, NOT_YET, RANKS, UNTESTED, Check, Computed, Input, Level, count_of_numbers
from cfp_xl.model.expr import Expr, Fact, FirstFailure, Shorthand, apply, plus, when
from cfp_xl.model.tables import Scope, Table

MOVED_MESSAGE = _(
    "This cell was dragged or cut away, and the formulas still read {cell}. "
    "Press Ctrl+Z, or cut {cell} and paste it back here."
)


@dataclass(frozen=True)
class Verdict:
    """`field` is the form's own input that the checks are about, if they are about one.

    `problem` is the number of the first that fails, or 0.
    """

    subject: Text
    field: Input | None
    checks: tuple[Check, ...]
    problem: Computed

    @property
    def is_grave(self) -> bool:
        return any(check.level >= Level.ERROR for check in self.checks)


class Form(Table):
    single = True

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
            own = check.at is not None and check.at.table is self and not check.is_doubt
            subjects.setdefault(check.at if own and check.at is not None else check, []).append(check)
        for subject, checks in subjects.items():
            checks.sort(key=lambda check: -RANKS[check.level])
            field = subject if isinstance(subject, Input) else None
            label = field.label if field is not None else checks[0].subject
            if checks[0].is_doubt and checks[0].at is not None:
                label = label or checks[0].at.label
            assert label is not None, f"{checks[0].code} needs a subject"
            if field is not None:
                checks.insert(0, self._guard_place(field))
            # A check may read totals that other errors withhold.
            untested = NOT_YET if checks[0].level >= Level.ERROR else UNTESTED
            number: Expr = FirstFailure(tuple(checks))
            number = apply(ops.MAXIMUM, 0, self._answered(number)) if checks[0].is_doubt else number
            chain = apply(ops.IF_ERROR, number, untested)
            name = f"_{checks[0].id.replace('.', '_') if field is None else field.id}_problem"
            problem = self.working(name, label, chain, role="index", cell="own")
            self.verdicts.append(Verdict(label, field, tuple(checks), problem))

    def _guard_place(self, field: Input) -> Check:
        """A field's name follows its cell when that is dragged away from its label."""
        moved = Fact("moved", self, field) > 0
        return self.scope.check(self, Level.ERROR, moved, "name_moved", MOVED_MESSAGE, field, where="sheet")

    def _seal(self) -> Computed | None:
        self._judge(Level.ERROR)
        if fresh := self.verdicts[self._gated :]:
            passes = [verdict.problem.eq(0) for verdict in fresh]
            label = Text.of("前面的检查都已通过 | The checks so far pass")
            every = reduce(Expr.__and__, passes if self._gate is None else [self._gate, *passes])
            self._gates += 1
            self._gate = self.working(f"valid_{self._gates}", label, every, cell="own")
            self._gated = len(self.verdicts)
        return self._gate

    def close(self) -> None:
        if not self._judged:
            self._judge(Level.WARNING)
            self._closed = self._judged = True

    def _count(self, low: int, high: int | None, verdicts: Sequence[Verdict]) -> Expr:
        """How many verdicts have a number from `low` to below `high`. On a sheet they stand in one column."""
        tests = (verdict.problem >= low for verdict in verdicts)
        within = (
            test if high is None else test & (verdict.problem < high)
            for test, verdict in zip(tests, verdicts, strict=True)
        )
        return Shorthand(
            plus(*(when(test, 1, 0) for test in within)),
            lambda formulas: f"COUNTIFS({count_of_numbers(formulas(Fact('verdicts', self)), low, high)})",
        )

    def tally(self, level: Level) -> Expr:
        assert self._closed
        reaching = [
            verdict
            for verdict in self.verdicts
            if any(check.level is level or (check.is_doubt and level is Level.WARNING) for check in verdict.checks)
        ]
        return self._count(*level.numbers, reaching)

    @property
    def open_doubts(self) -> Expr:
        """How many of the doubts declared so far have no justification."""
        self._judge(Level.WARNING)
        return self._count(FIRST_DOUBT, NOT_YET, [verdict for verdict in self.verdicts if verdict.checks[0].is_doubt])

    @cached_property
    def failures(self) -> Computed:
        """How many verdicts stand in the way of a result."""
        self.close()
        grave = [verdict for verdict in self.verdicts if verdict.is_grave]
        failing = self._count(NOT_YET, None, grave) + Fact("refused", self)
        return self.working("failures", "未通过的项数 | Entries that fail", failing, role="index")

    def failures_but(self, *spared: Input) -> Expr:
        failures: Expr = self.failures
        for verdict in (verdict for verdict in self.verdicts if verdict.field in spared):
            failures = failures - when(verdict.problem >= NOT_YET, 1, 0)
        return failures
