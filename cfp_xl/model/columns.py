"""Columns, which are expressions too, and the checks on them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import TYPE_CHECKING, Literal

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import keys
from cfp_xl.model.expr import ABSENT, NA, At, Call, Expr, Operand, Probe, Shorthand, any_of, choose, first, when
from cfp_xl.model.operations import Kind
from cfp_xl.model.quantity import SIGNED, Domain

if TYPE_CHECKING:
    from cfp_xl.model.formula import Formulas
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
    # Its heading on a sheet, where the label is too long to read well in a formula.
    short: Text | None = field(default=None, kw_only=True)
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
    """`offers` fills a drop-down that does not bind, as `options` does."""

    holds: Literal["number", "text", "id", "date"] = "text"
    need: Need = Need.OPTIONAL
    domain: Domain = SIGNED
    default: float | str | None = None
    options: tuple[Option, ...] = ()
    offers: tuple[str | Text, ...] | Column = ()
    hint: Text | None = None
    group: Text | None = None
    symbol: str = ""
    # Whether a share of 1% or less is ordinary here.
    may_be_tiny: bool = False
    # Whether a text helps to name its row. By default, one that is required does.
    names_row: bool | None = None
    # The input that gives this number's unit.
    unit_input: Input | None = None
    # This text as look-ups compare it.
    key: Computed | None = None
    key_style: keys.KeyStyle | None = None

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
    def is_required(self) -> bool:
        return self.need is Need.REQUIRED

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


# An index counts or numbers something, as a row number does. With the flags and keys, it is folded away on a sheet.
Role = Literal["index", "working", "figure", "factor", "result"]
# Whether a sheet gives a column a cell of its `own`, spells it out `inline` wherever it is read, or has `none` of it.
# Left to `auto`, a figure has a cell, and so has a working that more than one formula reads.
CellRule = Literal["auto", "own", "inline", "none"]


@dataclass(eq=False, repr=False)
class Computed(Column):
    """`gate` flags the rows whose checks so far pass. Where `own` holds, a factor is the user's own. Where `absent`
    holds, there rightly is no figure."""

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
    # The table that a factor comes from, where the study chooses among several.
    source: Expr | None = None
    cell: CellRule = "auto"
    # Whether it is worked out on an empty row too.
    unguarded: bool = False
    # For a column without a cell: the range and the criterion by which COUNTIFS finds the rows with a given value.
    criterion: Callable[[Formulas, object], str] | None = None
    _kind: Kind = field(init=False)

    def __post_init__(self) -> None:
        self._kind = self.expr.kind

    @property
    def kind(self) -> Kind:
        return self._kind

    @property
    def shown(self) -> Expr:
        return self.expr if self.absent is None else when(self.absent, ABSENT, self.expr)

    @property
    def guarded(self) -> Expr:
        return self.shown if self.gate is None else when(self.gate, self.shown, NA)

    @property
    def calls(self) -> list[Call]:
        return [node for node in self.expr.walk() if isinstance(node, Call)]


UNKNOWN_OPTION = "?"


@dataclass(frozen=True)
class Choice:
    """An input with options, and the chosen one's id: "" for a blank without a default, and "?" if it is unknown.

    A sheet holds the options' labels, and its formulas compare with those.
    """

    input: Input
    id: Computed

    def labels(self, lang: Lang, ids: Collection[object] | None = None) -> list[str]:
        return [option.label[lang] for option in self.input.options if ids is None or option.id in ids]

    def _among(self, formulas: Formulas, labels: list[str], row: Row | None = None) -> str:
        quoted = ",".join('"' + label + '"' for label in labels)
        cell = formulas(self.input if row is None else row.get(self.input, ""))
        return f"{cell}={quoted}" if len(labels) == 1 else f"OR({cell}={{{quoted}}})"

    def is_(self, *options: str, row: Row | None = None) -> Expr:
        """False for an unknown choice, which has its own error. From another table, `row` is its look-up of this."""
        assert set(options) <= {option.id for option in self.input.options}, options
        blank = [""] * (self.input.default in options)
        return Shorthand(
            any_of(*((self.id if row is None else row.get(self.id, "")).eq(option) for option in options)),
            lambda formulas: self._among(formulas, [*blank, *self.labels(formulas.lang, options)], row),
        )

    @property
    def unknown(self) -> Expr:
        return Shorthand(
            self.id.eq(UNKNOWN_OPTION),
            lambda formulas: f"NOT({self._among(formulas, ['', *self.labels(formulas.lang)])})",
        )

    def differs_from(self, other: Choice) -> Expr:
        return Shorthand(self.id.ne(other.id), lambda formulas: f"{formulas(self.input)}<>{formulas(other.input)}")

    def pick(self, values: Mapping[str, Operand]) -> Expr:
        """The chosen option's value. An unknown choice, or a blank without a default, has none."""
        ids = [option.id for option in self.input.options]

        def write(formulas: Formulas) -> str:
            quoted = ",".join('"' + label + '"' for label in self.labels(formulas.lang))
            cell, default = formulas(self.input), self.input.default
            match = f"MATCH({cell},{{{quoted}}},0)"
            return match if default is None else f'IF({cell}="",{ids.index(str(default)) + 1},{match})'

        number = first(*((self.id.eq(id), number) for number, id in enumerate(ids, 1)), otherwise=NA)
        return choose(Shorthand(number, write), *(values[id] for id in ids))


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

    @property
    def numbers(self) -> tuple[int, int]:
        """Its checks' numbers run from the first to below the second."""
        return RANKS[self] * PER_LEVEL, (RANKS[self] + 1) * PER_LEVEL


LEVELS = {
    Level.OK: Text("通过", "OK"),
    Level.WARNING: Text("提醒", "Warning"),
    Level.DRAFT: Text("未达要求", "Unmet"),
    Level.ERROR: Text("错误", "Error"),
    Level.WAITING: Text("待改正", "Waiting"),
}
# A check's number starts with its level's rank, so that the gravest message is the one with the greatest number.
RANKS = {Level.OK: 0, Level.WARNING: 1, Level.DRAFT: 2, Level.WAITING: 3, Level.ERROR: 4}
PER_LEVEL = 1000
# A warning and a graver check that cannot be tested until an error is put right, and a failure that no check explains.
UNTESTED, NOT_YET, UNEXPLAINED = 1, 3000, 3999
# Doubts take the upper half of a draft's numbers. Once answered, each has the same place among the warnings.
FIRST_DOUBT = 2500
# Who tests a check.
Where = Literal["both", "sheet", "python"]
Culprits = tuple[tuple[Input, Computed], ...]


@dataclass(frozen=True, eq=False)
class Check:
    """`at` is the input to put right, and `subject` names a study-wide check in a list.

    Such a check may be about several tables: `among` has each one's input, and the flag of its rows that fail.
    """

    # Its table, column and code. Unlike its number, this stays when other checks come and go.
    id: str
    number: int
    level: Level
    code: str
    message: Text
    condition: Expr
    at: Input | None
    subject: Text | None = None
    among: Culprits = ()
    where: Where = "both"
    # Whether it follows from an input's declaration.
    is_generated: bool = False
    # Of a doubt: the warning that it becomes once it has a justification.
    answered: Check | None = None

    @property
    def is_doubt(self) -> bool:
        return self.answered is not None


def count_of_numbers(numbers: str, low: int, high: int | None) -> str:
    """COUNTIFS' criteria for the checks' numbers from `low` to below `high`."""
    if high == low + 1:
        return f"{numbers},{low}"
    return f'{numbers},">={low}"' + ("" if high is None else f',{numbers},"<{high}"')
