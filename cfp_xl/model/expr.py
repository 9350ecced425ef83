"""Expression nodes. Each reader (formulas, values, words) has one case for each kind."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Literal, NoReturn, TypeAlias

from cfp_xl.locale.text import Text
from cfp_xl.model import operations as ops
from cfp_xl.model.keys import KeyStyle
from cfp_xl.model.operations import Kind, Operation

if TYPE_CHECKING:
    from cfp_xl.model.columns import Check, Column, Computed, Input
    from cfp_xl.model.equation import Equation
    from cfp_xl.model.formula import Formulas
    from cfp_xl.model.tables import Table

Operand: TypeAlias = "Expr | float | str | Text"
Writer: TypeAlias = "Callable[[Formulas], str]"

FIRST_ROW = 1
# Not 0: INDEX(column, 0) is the whole column, while INDEX(column, -1) is an error in every engine.
NOT_FOUND = -1


class Expr:
    """A value in each row of a table. `&` and `|` stop at the first operand that decides, as nested IFs do."""

    @property
    def kind(self) -> Kind:
        return "number"

    @property
    def operands(self) -> tuple[Expr, ...]:
        """What the node reads in its own row."""
        return ()

    def walk(self) -> Iterator[Expr]:
        waiting: list[Expr] = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.operands)

    def __bool__(self) -> NoReturn:
        raise TypeError("an expression has no truth of its own: use where(), & or |")

    def __add__(self, other: Operand) -> Expr:
        return apply(ops.ADD, self, other)

    def __radd__(self, other: Operand) -> Expr:
        return apply(ops.ADD, other, self)

    def __sub__(self, other: Operand) -> Expr:
        return apply(ops.SUBTRACT, self, other)

    def __rsub__(self, other: Operand) -> Expr:
        return apply(ops.SUBTRACT, other, self)

    def __mul__(self, other: Operand) -> Expr:
        return apply(ops.MULTIPLY, self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return apply(ops.MULTIPLY, other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return apply(ops.DIVIDE, self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return apply(ops.DIVIDE, other, self)

    def __lt__(self, other: Operand) -> Expr:
        return apply(ops.BELOW, self, other)

    def __le__(self, other: Operand) -> Expr:
        return apply(ops.AT_MOST, self, other)

    def __gt__(self, other: Operand) -> Expr:
        return apply(ops.ABOVE, self, other)

    def __ge__(self, other: Operand) -> Expr:
        return apply(ops.AT_LEAST, self, other)

    def eq(self, other: Operand) -> Expr:
        return apply(ops.EQUAL, self, other)

    def ne(self, other: Operand) -> Expr:
        return apply(ops.UNEQUAL, self, other)

    def __and__(self, other: Expr) -> Expr:
        return If(self, other, FALSE)

    def __or__(self, other: Expr) -> Expr:
        return If(self, TRUE, other)

    def __invert__(self) -> Expr:
        return apply(ops.NOT, self)

    def __abs__(self) -> Expr:
        return apply(ops.ABSOLUTE, self)


@dataclass(frozen=True, eq=False)
class Const(Expr):
    value: float | str | Text

    @property
    def kind(self) -> Kind:
        return "text" if isinstance(self.value, str | Text) else "flag" if isinstance(self.value, bool) else "number"


@dataclass(frozen=True, eq=False)
class Symbol(Expr):
    """An equation's argument by its symbol, or by the cell that holds it."""

    name: str


@dataclass(frozen=True, eq=False)
class Op(Expr):
    operation: Operation
    arguments: tuple[Expr, ...]

    @property
    def kind(self) -> Kind:
        return self.arguments[0].kind if self.operation is ops.IF_ERROR else self.operation.kind

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False)
class If(Expr):
    condition: Expr
    yes: Expr
    no: Expr

    @cached_property
    def kind(self) -> Kind:
        kinds = {self.yes.kind, self.no.kind}
        return "text" if "text" in kinds else "flag" if "flag" in kinds else "number"

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.condition, self.yes, self.no


@dataclass(frozen=True, eq=False)
class Choose(If):
    """The option that `index` counts from 1. All but a formula read it as the chain of IFs that it also is."""

    index: Expr
    options: tuple[Expr, ...]


@dataclass(frozen=True, eq=False)
class Shorthand(Expr):
    """A test that a sheet can say more briefly than its `meaning` would. `write` gives that formula."""

    meaning: Expr
    write: Writer

    @property
    def kind(self) -> Kind:
        return self.meaning.kind

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.meaning,)


@dataclass(frozen=True, eq=False)
class FirstFailure(Expr):
    """The number of the first check that fails, or 0. A failure that `after` holds comes before them all.

    With `tolerant`, a check that cannot be worked out does not fail.
    """

    checks: tuple[Check, ...]
    after: Computed | None = None
    tolerant: bool = False

    @property
    def operands(self) -> tuple[Expr, ...]:
        return *(() if self.after is None else (self.after,)), *(check.condition for check in self.checks)


@dataclass(frozen=True, eq=False)
class Call(Expr):
    equation: Equation
    arguments: tuple[Expr, ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False)
class Probe(Expr):
    """What an input cell holds."""

    test: Literal["blank", "error", "number"]
    column: Input

    @property
    def kind(self) -> Kind:
        return "flag"

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.column,)


@dataclass(frozen=True, eq=False)
class Match(Expr):
    """The row of `keys` that is `key`, or that lists it among its `spellings`. Case does not count."""

    key: Expr
    keys: Column
    spellings: bool

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.key,)


@dataclass(frozen=True, eq=False)
class At(Expr):
    column: Column
    row: Expr

    @property
    def kind(self) -> Kind:
        return self.column.kind

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.row,)


@dataclass(frozen=True, eq=False)
class Sum(Expr):
    """The sum of `column`, or without one the count, over the rows in which each criterion's column has its value."""

    column: Column | None
    criteria: tuple[tuple[Column, Expr], ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return tuple(value for _, value in self.criteria)


@dataclass(frozen=True, eq=False)
class Signature(Expr):
    """Several inputs as one key."""

    columns: tuple[Input, ...]

    @property
    def kind(self) -> Kind:
        return "text"


@dataclass(frozen=True, eq=False)
class Repeats(Expr):
    """Whether an earlier row has the same `Signature`."""

    signature: Computed

    @property
    def kind(self) -> Kind:
        return "flag"


@dataclass(frozen=True, eq=False)
class Fact(Expr):
    """What only a sheet, or only its reader, must find out.

    Of a row: whether it is `used`, its `position`, whether it holds `error_values`, and whether its reader has
    `refused` it. Of a table: its `damage`. Of a form: where its `verdicts` stand, whether a `field` has been `moved`,
    and how many `gaps` the factor sheets have.
    """

    fact: Literal["used", "position", "error_values", "refused", "damage", "verdicts", "moved", "gaps"]
    table: Table
    field: Input | None = None


TRUE, FALSE, NA = Const(True), Const(False), Const(math.nan)
# No figure, and no error either: a sheet shows a dash.
ABSENT = Const(math.nan)
DASH = "—"


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Const(operand)


def apply(operation: Operation, *operands: Operand) -> Expr:
    return Op(operation, tuple(map(lift, operands)))


def when(condition: Expr, yes: Operand, no: Operand) -> Expr:
    return If(condition, lift(yes), lift(no))


def first(*cases: tuple[Expr, Operand], otherwise: Operand) -> Expr:
    """The value of the first case that holds."""
    return reduce(lambda rest, case: when(case[0], case[1], rest), reversed(cases), lift(otherwise))


def choose(index: Expr, *options: Operand) -> Expr:
    """`index` is never past the last option."""
    *earlier, last = values = tuple(map(lift, options))
    chain = first(*((index.eq(number), value) for number, value in enumerate(earlier, 1)), otherwise=last)
    return Choose(chain.condition, chain.yes, chain.no, index, values) if earlier and isinstance(chain, If) else last


def any_of(*conditions: Expr) -> Expr:
    return first(*((condition, TRUE) for condition in conditions[:-1]), otherwise=conditions[-1])


def plus(*terms: Expr) -> Expr:
    return reduce(Expr.__add__, terms) if terms else Const(0)


def join(*texts: Operand) -> Expr:
    return reduce(lambda left, right: apply(ops.JOIN, left, right), map(lift, texts))


def key_of(text: Expr, style: KeyStyle) -> Expr:
    return apply(ops.keyed(style), text)


def is_number(value: Expr) -> Expr:
    return apply(ops.IS_NUMBER, value)


def on_edge(value: Expr) -> Expr:
    """Rounded, for comparing with an edge."""
    return apply(ops.ROUNDED, value)


def count(*criteria: tuple[Column, Operand]) -> Expr:
    return Sum(None, tuple((column, lift(value)) for column, value in criteria))


def total(column: Column, *criteria: tuple[Column, Operand]) -> Expr:
    return Sum(column, tuple((by, lift(value)) for by, value in criteria))
