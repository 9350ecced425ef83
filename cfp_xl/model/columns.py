"""Columns, which are expressions too, and the checks on them."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import TYPE_CHECKING, Literal

from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model.expr import ABSENT, NA, At, Call, Expr, Operand, Probe, any_of, when
from cfp_xl.model.operations import Kind
from cfp_xl.model.quantity import SIGNED, Domain

if TYPE_CHECKING:
    from cfp_xl.model.tables import Table


class Need(Enum):
    OPTIONAL = "optional"
    REQUIRED = "required"
    # A row whose amount is 0 states "none", and needs no item, unit or content.
    UNLESS_NONE = "unless_none"


@dataclass(eq=False, repr=False)
class Column(Expr):
    table: Table
    id: str
    label: Text
    unit: str = ""
    # Whether its cells are the names of units.
    is_unit: bool = field(default=False, kw_only=True)

    def __repr__(self) -> str:
        return f"{self.table.id}.{self.id}"


@dataclass(frozen=True)
class Option:
    id: str
    label: Text
    aliases: tuple[str, ...] = ()

    @property
    def spellings(self) -> str:
        return keys.NAME.listing(keys.BAR.join(dict.fromkeys((self.id, self.label.zh, self.label.en, *self.aliases))))


@dataclass(eq=False, repr=False)
class Input(Column):
    """`offers` fills a drop-down that does not bind, as `options` does. `since` is the first layout with the column."""

    holds: Literal["number", "text", "id", "date"] = "text"
    need: Need = Need.OPTIONAL
    domain: Domain = SIGNED
    default: float | str | None = None
    options: tuple[Option, ...] = ()
    offers: tuple[str | Text, ...] | Column = ()
    hint: Text | None = None
    group: Text | None = None
    symbol: str = ""
    since: int = 1
    # Whether a share of 1% or less is ordinary here.
    may_be_tiny: bool = False
    # Whether a text helps to name its row. By default, one that is required does.
    names_row: bool | None = None
    # The input that gives this number's unit.
    unit_input: Input | None = None
    # This text as look-ups compare it.
    key: Computed | None = None

    def measured_in(self, unit: Input) -> None:
        self.unit_input, unit.is_unit = unit, True

    @property
    def percent(self) -> bool:
        """Shown as a percentage. A figure with a unit of its own, such as kg N/kg, is shown as its source prints it."""
        return self.holds == "number" and self.domain.percent and "/" not in self.unit

    @property
    def kind(self) -> Kind:
        return "number" if self.holds in ("number", "date") else "text"

    @property
    def blank(self) -> Expr:
        return Probe("blank", self)

    @property
    def given(self) -> Expr:
        return ~self.blank

    @property
    def is_number(self) -> Expr:
        return Probe("number", self)

    def otherwise(self, fallback: Operand) -> Expr:
        """Replaces a blank, and nothing else."""
        return when(self.blank, fallback, self)

    @property
    def or_default(self) -> Expr:
        assert self.default is not None
        return self.otherwise(self.default)

    def option(self, text: str) -> Option | None:
        key = keys.NAME(text)
        return next((option for option in self.options if key in option.spellings), None)


Role = Literal["working", "figure", "factor", "result"]


@dataclass(eq=False, repr=False)
class Computed(Column):
    """`gate` is the code of the row's first failed check. Where `own` holds, a factor is the user's own.
    Where `absent` holds, there rightly is no figure."""

    expr: Expr = NA
    gate: Computed | None = None
    role: Role = "working"
    symbol: str = ""
    percent: bool = False
    own: Expr | None = None
    absent: Expr | None = None
    digits: int | None = None
    # The name of the unit that a factor is per, which differs from row to row.
    per: Expr | None = None
    _kind: Kind = field(init=False)

    def __post_init__(self) -> None:
        self._kind = self.expr.kind

    @property
    def kind(self) -> Kind:
        return self._kind

    @property
    def guarded(self) -> Expr:
        expr = self.expr if self.absent is None else when(self.absent, ABSENT, self.expr)
        return expr if self.gate is None else when(self.gate > 0, NA, expr)

    @property
    def calls(self) -> list[Call]:
        return [node for node in self.expr.walk() if isinstance(node, Call)]


@dataclass(frozen=True)
class Choice:
    """An input with options, and the chosen one's id: "" for a blank without a default, an error if unknown."""

    input: Input
    id: Computed

    def is_(self, *options: str) -> Expr:
        assert set(options) <= {option.id for option in self.input.options}, options
        return any_of(*(self.id.eq(option) for option in options))


@dataclass(frozen=True)
class Row:
    """The row of another table that a look-up found, if it found one."""

    number: Computed

    @property
    def found(self) -> Expr:
        return self.number > 0

    @property
    def missing(self) -> Expr:
        return self.number < 0

    def __getitem__(self, column: Column) -> Expr:
        return At(column, self.number)

    def get(self, column: Column, otherwise: Operand) -> Expr:
        return when(self.found, self[column], otherwise)


class Level(IntEnum):
    OK = 0
    WARNING = 1
    DRAFT = 2
    ERROR = 3
    # Nothing is wrong here, but a number cannot be had until an error elsewhere is put right.
    WAITING = 4


LEVELS = {
    Level.OK: Text("通过", "OK"),
    Level.WARNING: Text("提醒", "Warning"),
    Level.DRAFT: Text("未达要求", "Unmet"),
    Level.ERROR: Text("错误", "Error"),
    Level.WAITING: Text("待改正", "Waiting"),
}
# A check's number starts with its level, so that a sheet can count levels without a look-up.
PER_LEVEL = 1000
UNEXPLAINED = Level.WAITING * PER_LEVEL
Culprits = tuple[tuple[Input, Computed], ...]


@dataclass(frozen=True, eq=False)
class Check:
    """`at` is the input to put right, and `subject` names a study-wide check in a list.

    Such a check may be about several tables: `among` has each one's input, and the flag of its rows that fail.
    """

    number: int
    code: str
    message: Text
    condition: Expr
    at: Input | None
    subject: Text | None = None
    among: Culprits = ()

    @property
    def level(self) -> Level:
        return Level(self.number // PER_LEVEL)
