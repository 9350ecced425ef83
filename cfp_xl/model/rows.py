"""A table with any number of rows. A row works out its look-ups, then its first failed check, then its figures."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import (
    RANKS,
    UNEXPLAINED,
    Check,
    Column,
    Computed,
    Input,
    Level,
    Row,
    count_of_numbers,
)
from cfp_xl.model.expr import (
    FALSE,
    Expr,
    Fact,
    FirstFailure,
    If,
    Repeats,
    Shorthand,
    Signature,
    Writer,
    apply,
    count,
    first,
    plus,
    total,
    when,
)
from cfp_xl.model.form import Form
from cfp_xl.model.tables import Scope, Table

UNEXPLAINED_MESSAGE = _(
    "There is no result: a figure is too large, a formula has been changed, or Python is not answering (see Start)."
)
# So many warnings are tested in the column of the message itself.
_MOST_INLINE = 4


class Rows(Table):
    """An `optional` table is one that many studies leave empty."""

    # The number of the row's gravest message, or 0.
    problem: Computed
    unexplained: Expr
    # Whether the row's own entries pass their checks. Unlike `failed`, it waits for no other row of the table.
    valid: Computed
    # Whether no result reads its rows.
    is_aside = False
    # The rows that a study often needs, for which a new workbook has room.
    usual_size = 0

    def __init__(self, scope: Scope, id: str, title: str, about: str | Text, *, optional: bool = False) -> None:
        super().__init__(scope, id, title)
        self.about, self.optional = Text.of(about), optional
        self.used = self.working("_used", "已填 | Used", Fact("used", self), role="index", unguarded=True)
        self.position = self.working("_position", "行号 | Row", Fact("position", self), role="index")
        self.tally = Form(scope, f"{id}_tally", self.title)
        self.stray = self.tally.working("damage", "表格受损 | Damage", Fact("damage", self), role="index")
        self.filled = self.tally.working("rows", "已填行 | Rows", total(self.used), role="index")
        self.levels: dict[Level, Computed] = {}
        self._error: Computed | None = None
        self._doubt: Expr | None = None
        self._warnings: dict[str, Computed] = {}
        self._warned: dict[str, Computed] = {}
        self._counted: dict[str, tuple[Text, list[Check]]] = {}

    def _seal(self) -> Computed | None:
        if checks := self._take_checks(Level.ERROR):
            self._gates += 1
            is_first = self._gates == 1
            if is_first:
                message = _("Row {row} holds an error value, such as #N/A. Correct it, or empty its cell.")
                errors = Fact("error_values", self)
                anywhere = self.scope.check(self, Level.ERROR, errors, "error_in_row", message, None, where="sheet")
                checks.insert(sum(check.is_generated for check in checks), anywhere)
            suffix = "" if is_first else f"_{self._gates}"
            label = Text.of("错误号 | Error" if is_first else "等待号 | Waits")
            self._error = self.working(f"_error{suffix}", label, FirstFailure(tuple(checks), self._error), role="index")
            sound = apply(ops.IF_ERROR, self._error.eq(0), FALSE) & Fact("refused", self).eq(0)
            label = Text.of("有效 | Valid" if is_first else "齐全 | Ready")
            self._gate = self.working(f"_valid{suffix}", label, sound, cell="own", unguarded=True)
            self.valid = self._gate if is_first else self.valid
        return self._gate

    def unique(self, column: Input, key: Computed, message: str | Text) -> None:
        """Refuse every row whose key another row has too, since it is not known which one is meant."""
        too_long = _("This is too long. Keep it under 200 characters.")
        self.error_if(apply(ops.LENGTH, key) > keys.LONGEST_KEY, "too_long", too_long, column)
        self.error_if(count((key, key)) > 1, "duplicate", message, column)

    def repeats(self, id: str, *columns: Input) -> Expr:
        return Repeats(self.working(id, "查重内容 | Content", Signature(columns)))

    @cached_property
    def failed(self) -> Computed:
        """Flags a row with a failed check, or with a figure that is not a number. No figure may follow."""
        gate = self._seal()
        assert gate is not None
        self._closed = True
        figures = [
            column
            for column in self.computed
            if column.gate is not None and column.kind == "number" and column.absent is None and column.cell == "auto"
        ]
        # A figure that another always reads fails with it.
        read = {column for figure in figures for column in _always_read(figure.expr)}
        last = [figure for figure in figures if figure not in read]
        sound = gate & apply(ops.ALL_NUMBERS, *last) if last else gate
        return self.working("_failed", "无结果 | Fails", ~sound, cell="own")

    @cached_property
    def failures(self) -> Computed:
        """The rows that fail, and more if the sheet has data that no formula reads."""
        # Counted from the sound rows, so that a row whose flag is itself damaged counts too.
        unsound = self.filled - count((self.failed, 0))
        failing = apply(ops.IF_ERROR, unsound + self.stray, 1)
        return self.tally.working("failures", "无结果的行 | Failing", failing, role="index")

    def collect(self, message: str | Text, *links: Row) -> None:
        """Let the rows of other tables be summed here. Each link is their look-up of this table."""
        tables = [link.number.table for link in links if isinstance(link.number.table, Rows)]
        self._summed.update(tables)
        own = (
            count((link.number, self.position), (table.failed, 1)) for link, table in zip(links, tables, strict=True)
        )
        label = "出错明细 | Failing rows"
        in_all = self.tally.working("failed_rows", label, plus(*(table.failures for table in tables)), role="index")
        # A sound study is spared a search of every table for every row.
        failing = self.working("_failed_rows", label, when(in_all.eq(0), 0, plus(*own)), role="index")
        anyones = in_all - total(failing) + self.stray
        unplaced = self.tally.working("unplaced", "归属不明的行 | Rows without an owner", anyones, role="index")
        self.wait_if(
            unplaced > 0,
            _("A row elsewhere names no known id, or lies outside its table, and could be anyone's. See Checks."),
        )
        self.wait_if(failing > 0, message)

    def sum_of(self, column: Column, link: Row, *criteria: tuple[Column, str | float]) -> Expr:
        return total(column, (link.number, self.position), *criteria)

    def count_of(self, link: Row, *criteria: tuple[Column, str | float]) -> Expr:
        return count((link.number, self.position), *criteria)

    def has_none(self, link: Row) -> Expr:
        """Whether no row names this one. MATCH stops at the first, and so is quicker than a count."""
        return Shorthand(
            self.count_of(link).eq(0),
            lambda formulas: f"ISERROR(MATCH({formulas(self.position)},{formulas.references.whole(link.number)},0))",
        )

    def tallied(self, flag: Computed, write: Writer) -> Computed:
        """How many rows have a flag. A sheet counts them from the inputs, by `write`, and has no column for it."""
        rows = Shorthand(count((flag, 1)), write)
        return self.tally.working(flag.id, flag.label, rows, role="index")

    def warned(self, code: str, label: str | Text) -> Computed | None:
        """How many rows have a warning of this code, whichever of their warnings their status shows.

        `label` heads their column, if they need one of their own.
        """
        if code not in self._warned and (checks := [check for check in self._pending if check.code == code]):
            self._pending = [check for check in self._pending if check.code != code]
            self.checks += checks
            self._counted[code] = (Text.of(label), checks)
            holds = when(self.failed, 0, FirstFailure(tuple(checks), tolerant=True)) > 0
            flag = self.working(f"_has_{code}", label, holds, cell="none")
            flag.criterion = lambda formulas, _one: count_of_numbers(
                formulas.references.whole(self._warnings.get(code, self.problem)),
                checks[0].number,
                checks[-1].number + 1,
            )
            self._warned[code] = self.tally.working(code, label, count((flag, 1)), role="index")
        return self._warned.get(code)

    @cached_property
    def open_doubts(self) -> Computed | None:
        """How many rows have a doubt and no justification, whatever their status shows. No doubt may follow."""
        failed, answer = self.failed, self.roles.justification
        if answer is None or not (checks := [check for check in self._pending if check.is_doubt]):
            return None
        self._pending = [check for check in self._pending if not check.is_doubt]
        self.checks += checks
        doubt = self.working("_doubt", "疑点号 | Doubt", when(failed, 0, _first_of(checks)), role="index", cell="own")
        self._doubt = self._answered(doubt)
        is_open = self.working("doubts", "未答复的疑点 | Open doubts", (doubt > 0) & answer.blank, cell="none")
        return self.tallied(
            is_open,
            lambda formulas: "+".join(
                f'COUNTIFS({formulas.references.whole(doubt)},">0",{formulas.references.whole(answer)},"{blank}")'
                for blank in ("", " ", "  ")
            ),
        )

    def _gravest_warning(self) -> Expr:
        """A counted kind must not be hidden by another. One may come before all others, and the rest have columns."""
        doubts = [] if self.open_doubts is None or self._doubt is None else [self._doubt]
        others, lead = self._take_checks(Level.WARNING), list[Check]()
        assert not any(check.is_doubt for check in others), f"{self.id} has counted its doubts"
        highest = max(
            (RANKS[check.level] for check in (*others, *(checks[0] for _label, checks in self._counted.values()))),
            default=0,
        )
        for code, (label, checks) in sorted(self._counted.items(), key=lambda item: -item[1][1][0].number):
            in_a_run = checks[-1].number - checks[0].number == len(checks) - 1
            if not lead and in_a_run and len(checks) <= _MOST_INLINE and RANKS[checks[0].level] == highest:
                lead = checks
            else:
                self._warnings[code] = self._warn(code, label, checks)
        rest = (
            [_first_of(others)]
            if sum(check.where != "python" for check in (*lead, *others)) <= _MOST_INLINE
            else [self._warn("warning", "提醒号 | Warning", others)]
        )
        cases = ((apply(ops.IF_ERROR, check.condition, FALSE), check.number) for check in lead)
        return first(*cases, otherwise=apply(ops.GREATEST, *self._warnings.values(), *rest, *doubts))

    def _warn(self, id: str, label: str | Text, checks: list[Check]) -> Computed:
        return self.working(f"_{id}", label, when(self.failed, 0, _first_of(checks)), role="index", cell="own")

    def close(self) -> None:
        failed, error = self.failed, self._error
        assert error is not None
        warning = self._gravest_warning()
        self._judged = True
        number = when(
            failed,
            apply(ops.IF_ERROR, when(error > 0, error, UNEXPLAINED), UNEXPLAINED),
            warning,
        )
        problem = self.problem = self.working("_problem", "提示号 | Code", number, role="index", cell="own")
        self.unexplained = problem.eq(UNEXPLAINED)
        labels = {Level.ERROR: "错误 | Errors", Level.DRAFT: "未达要求 | Unmet", Level.WARNING: "提醒 | Warnings"}
        for level, label in labels.items():
            low, high = level.numbers
            flag = self.working(f"_is_{level.name.lower()}", label, (problem >= low) & (problem < high), cell="inline")
            flag.criterion = lambda formulas, _one, level=level: count_of_numbers(
                formulas.references.whole(problem), *level.numbers
            )
            self.levels[level] = self.tally.working(level.name.lower(), label, count((flag, 1)), role="index")


def _first_of(warnings: list[Check]) -> Expr:
    return FirstFailure(tuple(sorted(warnings, key=lambda check: -RANKS[check.level])), tolerant=True)


def _always_read(expr: Expr) -> Iterator[Column]:
    if isinstance(expr, Column):
        yield expr
    for operand in (expr.condition,) if isinstance(expr, If) else expr.operands:
        yield from _always_read(operand)
