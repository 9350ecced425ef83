"""What all tables share: declaring inputs, look-ups, values and checks, in the order in which a row is worked out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack

from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import (
    FIRST_DOUBT,
    PER_LEVEL,
    RANKS,
    UNKNOWN_OPTION,
    CellRule,
    Check,
    Choice,
    Column,
    Computed,
    Culprits,
    Input,
    Level,
    Need,
    Option,
    Role,
    Row,
    Where,
)
from cfp_xl.model.expr import FALSE, Call, Expr, Match, Operand, Shorthand, Sum, apply, first, key_of, lift, when
from cfp_xl.model.input_checks import input_checks
from cfp_xl.model.quantity import AMOUNT, Domain, Quantity
from cfp_xl.model.roles import Roles

if TYPE_CHECKING:
    from cfp_xl.model.evaluate import Evaluation

Hint = Callable[["Evaluation", str], Iterable[Text]]


class InputStyle(TypedDict, total=False):
    need: Need
    default: float | str
    offers: tuple[str | Text, ...] | Column
    hint: Text
    short: str | Text
    # The heading under which a form shows it.
    group: Text
    names_row: bool


class ValueStyle(TypedDict, total=False):
    symbol: str
    percent: bool
    own: Expr
    absent: Expr
    digits: int
    short: str | Text
    cell: CellRule
    unguarded: bool


@dataclass
class Scope:
    """What one standard's tables share: the prefix of their names, and the numbering of their checks."""

    prefix: str
    checks: list[Check] = field(default_factory=list)
    # By a finding's input and code: what gives more sentences for it, from what the cell holds.
    hints: dict[tuple[Input, str], Hint] = field(default_factory=dict)
    _issued: Counter[Level | str] = field(default_factory=Counter)

    def check(
        self,
        table: Table,
        level: Level,
        condition: Expr,
        code: str,
        message: Text,
        at: Input | None,
        subject: Text | None = None,
        among: Culprits = (),
        *,
        where: Where = "both",
        is_generated: bool = False,
        is_doubt: bool = False,
    ) -> Check:
        column = [] if at is None else [at.id] if at.table is table else [at.table.id, at.id]
        stem = ".".join((table.id, *column, code))
        # Checks that only Python tests have no number of their own, so that a sheet's run on without gaps.
        series = "doubts" if is_doubt else level
        self._issued.update((stem,) if where == "python" else (stem, series))
        assert self._issued[series] < (PER_LEVEL if level >= Level.ERROR else FIRST_DOUBT % PER_LEVEL) - 1
        id = f"{stem}.{self._issued[stem]}" if self._issued[stem] > 1 else stem
        number = (FIRST_DOUBT if is_doubt else RANKS[level] * PER_LEVEL) + max(1, self._issued[series])
        check = Check(id, number, level, code, message, condition, at, subject, among, where, is_generated)
        if is_doubt:
            text = Text.of("{doubt}（已答复） | {doubt} (Answered.)", doubt=message)
            self.checks.append(
                replace(check, id=f"{id}.answered", number=number - PER_LEVEL, level=Level.WARNING, message=text)
            )
            cure = (
                _("{doubt} If it is right, say why under Justification on Study.", doubt=message)
                if table.single
                else _("{doubt} If it is right, say why in this row's Justification.", doubt=message)
            )
            check = replace(check, message=cure, answered=self.checks[-1])
        self.checks.append(check)
        return check


class Table:
    single = False

    def __init__(self, scope: Scope, id: str, title: str | Text) -> None:
        self.scope, self.id, self.title = scope, id, Text.of(title)
        self.inputs: list[Input] = []
        self.computed: list[Computed] = []
        self.checks: list[Check] = []
        # Where it holds, the row states "none".
        self.none: Expr | None = None
        self.roles = Roles()
        self._ids: set[str] = set()
        self._unchecked: dict[Input, Choice | None] = {}
        # The checks that no column carries yet.
        self._pending: list[Check] = []
        self._gate: Computed | None = None
        self._gates = 0
        self._summed: set[Table] = set()
        # Once closed it takes no more values or errors, and once judged no more warnings.
        self._closed = self._judged = False

    def __repr__(self) -> str:
        return self.id

    @property
    def columns(self) -> list[Column]:
        return [*self.inputs, *self.computed]

    def input_of(self, id: str) -> Input:
        return next(column for column in self.inputs if column.id == id)

    def input(
        self,
        id: str,
        label: str | Text,
        holds: Literal["number", "text", "id", "date"] = "text",
        unit: str = "",
        domain: Domain = AMOUNT,
        **style: Unpack[InputStyle],
    ) -> Input:
        assert self._gate is None, "inputs come before values"
        column = Input(
            self,
            self._fresh(id),
            Text.of(label),
            unit,
            holds,
            style.get("need", Need.OPTIONAL),
            domain,
            style.get("default"),
            offers=style.get("offers", ()),
            hint=Text.of(style["hint"]) if "hint" in style else None,
            group=style.get("group"),
            names_row=style.get("names_row"),
            short=Text.of(style["short"]) if "short" in style else None,
        )
        self.inputs.append(column)
        self._unchecked[column] = None
        return column

    def number(
        self, id: str, label: str | Text, unit: str = "", domain: Domain = AMOUNT, **style: Unpack[InputStyle]
    ) -> Input:
        return self.input(id, label, "number", unit, domain, **style)

    def argument(self, id: str, annotation: object, **style: Unpack[InputStyle]) -> Input:
        """An input that goes straight into an equation, with that argument's label, unit and domain."""
        quantity = Quantity.of(annotation)
        column = self.number(id, quantity.label, quantity.unit, quantity.domain, **style)
        column.symbol = quantity.symbol
        return column

    def choice(
        self, id: str, label: str | Text, options: Mapping[str, str | Sequence[str]], **style: Unpack[InputStyle]
    ) -> Choice:
        """Each option is its label, or its label and then its other spellings."""
        column = self.input(id, label, **style)
        listed = ((key, [words] if isinstance(words, str) else words) for key, words in options.items())
        column.options = tuple(Option(key, Text.of(words[0]), tuple(words[1:])) for key, words in listed)
        # Every spelling counts here. A workbook's reader refuses those that its formulas do not know.
        key = apply(replace(ops.keyed(keys.NAME), strict=None), column)
        cases = ((apply(ops.WITHIN, key, option.spellings), option.id) for option in column.options)
        title = Text.of("{of}：所选 | {of}: chosen", of=column.label)
        ids = first((column.blank, column.default or ""), *cases, otherwise=UNKNOWN_OPTION)
        choice = self._unchecked[column] = Choice(column, self.working(f"{id}_id", title, ids, cell="none"))
        choice.id.criterion = lambda formulas, chosen: (
            f'{formulas.references.whole(column)},"{choice.labels(formulas.lang, (chosen,))[0]}"'
        )
        return choice

    def key(self, column: Input, style: keys.KeyStyle = keys.NAME, cell: CellRule = "auto") -> Computed:
        label = Text.of("{of}键 | {of} key", of=column.short or column.label)
        column.key, column.key_style = self.working(f"{column.id}_key", label, key_of(column, style), cell=cell), style
        return column.key

    def row(self, id: str, label: str | Text, number: Expr, cell: CellRule = "auto") -> Row:
        """`label` says in a word or two what is looked up."""
        return Row(self.working(id, Text.of("{of}行 | {of} row", of=Text.of(label)), number, role="index", cell=cell))

    def reference(self, id: str, column: Input, among: Computed, cell: CellRule = "auto") -> tuple[Row, Expr]:
        """The row of another table whose id the column holds, and whether there is none. Case matters."""
        key = self.key(column, keys.ID, "inline")
        row = self.row(id, column.short or column.label, Match(key, among, spellings=False), cell)
        (ids,) = (node for node in among.expr.walk() if isinstance(node, Input))
        same = Shorthand(
            apply(ops.IF_ERROR, apply(ops.SAME, key, row[among]), FALSE),
            lambda formulas: f"IFERROR(EXACT(TRIM({formulas(column)}),TRIM({formulas(row[ids])})),FALSE)",
        )
        return row, column.given & ~same

    def working(
        self,
        id: str,
        label: str | Text,
        expr: Operand,
        unit: str = "",
        role: Role = "working",
        **style: Unpack[ValueStyle],
    ) -> Computed:
        """A look-up or a flag. It is worked out whatever the checks say, so it must bear any input."""
        return self._add(id, label, lift(expr), unit, None, role, style)

    def value(
        self,
        id: str,
        label: str | Text,
        expr: Operand,
        unit: str = "",
        role: Role = "figure",
        **style: Unpack[ValueStyle],
    ) -> Computed:
        """A figure, which is an error unless every check declared before it passes."""
        assert not self._closed, f"{self.id} is closed"
        for node in lift(expr).walk():
            # One engine's SUMIF skips errors, so the summed rows must be known to be sound.
            if isinstance(node, Sum) and node.column is not None:
                assert node.column.table in self._summed, f"{self.id} sums {node.column} without waiting for it"
        return self._add(id, label, lift(expr), unit, self._seal(), role, style)

    def result(
        self,
        id: str,
        call: Expr,
        label: str | None = None,
        unit: str | None = None,
        role: Role = "result",
        **style: Unpack[ValueStyle],
    ) -> Computed:
        """A value that is one equation's result, and takes its title, symbol and unit."""
        (equation,) = {node.equation for node in call.walk() if isinstance(node, Call)}
        style.setdefault("symbol", equation.symbol)
        return self.value(id, label or equation.title, call, equation.unit if unit is None else unit, role, **style)

    def error_if(
        self, condition: Expr, code: str, message: str | Text, at: Input | None, subject: str | None = None
    ) -> None:
        self._check(Level.ERROR, condition, code, message, at, subject)

    def draft_if(
        self,
        condition: Expr,
        code: str,
        message: str | Text,
        at: Input | None,
        subject: str | Text | None = None,
        among: Culprits = (),
    ) -> None:
        self._check(Level.DRAFT, condition, code, message, at, subject, among)

    def warn_if(
        self,
        condition: Expr,
        code: str,
        message: str | Text,
        at: Input,
        subject: str | Text | None = None,
        *,
        live: bool = True,
    ) -> None:
        """One that is not `live` is left to `calc`, to keep a sheet's row short. A warning of a wrong unit is live."""
        assert code != "unlikely", "an implausible figure is a doubt"
        self._check(Level.WARNING, condition, code, message, at, subject, where="both" if live else "python")

    def doubt_if(
        self, condition: Expr, code: str, message: str | Text, at: Input, subject: str | Text | None = None
    ) -> None:
        """A figure is implausible, or a balance does not close. That makes a draft until it has a justification."""
        self._check(Level.DRAFT, condition, code, message, at, subject, is_doubt=True)

    def _answered(self, number: Expr) -> Expr:
        """A doubt's number as it stands with the justification. No doubt gives 0 or less."""
        assert self.roles.justification is not None, f"{self.id} has no justification"
        return number - when(self.roles.justification.blank, 0, PER_LEVEL)

    def wait_if(self, condition: Expr, message: str | Text, subject: str | None = None) -> None:
        self._check(Level.WAITING, condition, "waiting", message, None, subject)

    def _check(
        self,
        level: Level,
        condition: Expr,
        code: str,
        message: str | Text,
        at: Input | None,
        subject: str | Text | None,
        among: Culprits = (),
        where: Where = "both",
        is_doubt: bool = False,
    ) -> None:
        assert not (self._closed if level >= Level.ERROR else self._judged), f"{self.id} is closed"
        self._own_row(condition)
        about = None if subject is None else Text.of(subject)
        self._pending.append(
            self.scope.check(
                self, level, condition, code, Text.of(message), at, about, among, where=where, is_doubt=is_doubt
            )
        )

    def _take_checks(self, at_least: Level) -> list[Check]:
        """The pending checks from a level up: each input's own first, then those declared."""
        generated = [
            self.scope.check(
                self,
                level,
                condition,
                code,
                message,
                column,
                where=where,
                is_generated=True,
                is_doubt=level is Level.DRAFT,
            )
            for column in self.inputs
            if column in self._unchecked
            for level, condition, code, message, where in input_checks(column, self._unchecked.pop(column), self.none)
        ]
        waiting = [*generated, *self._pending]
        self._pending = [check for check in waiting if check.level < at_least]
        # What a row can put right itself is said before what it waits for.
        taken = sorted(
            (check for check in waiting if check.level >= at_least), key=lambda check: check.level is Level.WAITING
        )
        self.checks += taken
        return taken

    def _seal(self) -> Computed | None:
        """The gate for a value declared now."""
        return None

    def _add(
        self, id: str, label: str | Text, expr: Expr, unit: str, gate: Computed | None, role: Role, style: ValueStyle
    ) -> Computed:
        self._own_row(expr)
        options: dict[str, Any] = {**style, "short": Text.of(style["short"]) if "short" in style else None}
        self.computed.append(Computed(self, self._fresh(id), Text.of(label), unit, expr, gate, role, **options))
        return self.computed[-1]

    def _fresh(self, id: str) -> str:
        assert id not in self._ids, f"{self.id}.{id} is declared twice"
        self._ids.add(id)
        return id

    def _own_row(self, expr: Expr) -> None:
        for node in expr.walk():
            if isinstance(node, Column):
                assert node.table is self or node.table.single, f"{self.id} reads {node} without a look-up"
