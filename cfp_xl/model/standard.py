"""A standard as the rest of the product sees it: its equations, tables, departures and results."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, Protocol, TypeVar

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Choice, Column, Computed, Input
from cfp_xl.model.equation import Equation
from cfp_xl.model.expr import At, Expr, Match, Probe, first, lift, when
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.form import Form
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Scope, Table

if TYPE_CHECKING:
    from cfp_xl.model.registry import Registry

Extension = TypeVar("Extension")

INCOMPLETE = "incomplete"
STATUSES = {
    INCOMPLETE: _("Incomplete: there are errors, so there is no overall result."),
    "draft": _("Draft: the result stands, but some of the standard's requirements are unmet."),
    "ready": _("Ready for verification: no error or unmet requirement was found. It has not been verified."),
}
DEPARTURE_KINDS = {
    "corrected": Text.of("已更正 | Corrected"),
    "ours": Text.of("我们的读法 | Our reading"),
    "kept": Text.of("保留并提醒 | Kept, in doubt"),
}
# Only a check can be met. What a person states is never more than stated.
STATES = {
    "provided": Text.of("由软件提供 | provided"),
    "met": Text.of("满足 | met"),
    "unmet": Text.of("未满足 | unmet"),
    "pending": Text.of("待改正错误 | waits for the errors"),
    "stated": Text.of("已说明 | stated"),
    "missing": Text.of("缺少说明 | missing"),
}
# The two sides of a correction's switch.
CORRECTED, PRINTED = "corrected", "printed"
# The list of the switches that are turned, and the start of each one's column.
SWITCHES = "as_printed"


@dataclass(frozen=True)
class Departure:
    """A place where the standard is not, or not surely, followed as printed. `touches` says whether it matters here."""

    kind: Literal["corrected", "kept", "ours"]
    where: Text
    printed: Text
    used: Text
    why: Text
    touches: Expr
    # The id that turns the correction off.
    switch: str | None

    @staticmethod
    def of(
        kind: Literal["corrected", "kept", "ours"],
        where: str,
        printed: str | Text,
        used: str | Text,
        why: str | Text,
        touches: Expr,
        switch: str | None = None,
    ) -> Departure:
        return Departure(kind, Text.of(where), Text.of(printed), Text.of(used), Text.of(why), touches, switch)


@dataclass(frozen=True)
class Requirement:
    """The software provides it, or a flag checks it, or a field asks for it. A `weak` one's content is a guess."""

    id: str
    clause: str
    force: str
    weak: bool
    text: Text
    flag: Computed | None
    field: Input | None

    @property
    def kind(self) -> str:
        return "check" if self.flag is not None else "do" if self.field is None else "ask"

    def state(self, status: Expr, words: Mapping[str, Text] | None = None) -> Expr:
        """A key of `STATES`, or with `words` what those say for it."""
        say: Mapping[str, str | Text] = words or {id: id for id in STATES}
        if self.flag is not None:
            return first((status.eq(INCOMPLETE), say["pending"]), (self.flag, say["met"]), otherwise=say["unmet"])
        if self.field is None:
            return lift(say["provided"])
        return when(Probe("error", self.field) | self.field.blank, say["missing"], say["stated"])


@dataclass(frozen=True)
class ContributionColumn:
    """What each row adds to the headline. `name` says what the row is."""

    column: Computed
    name: Input
    removal: bool


@dataclass(frozen=True)
class FormLine:
    """An item of the standard's own data form, as printed, and the input that takes it."""

    stage: Text
    item: Text
    unit: Text
    column: Input

    @staticmethod
    def of_stage(stage: str, *lines: tuple[str, str, Input]) -> list[FormLine]:
        return [
            FormLine(Text.of(stage), Text.of(item), Text.of(unit) if " | " in unit else Text(unit, unit), column)
            for item, unit, column in lines
        ]


@dataclass(frozen=True)
class Section:
    """A table of results. Each line's share is of `total`."""

    title: Text
    lines: Sequence[Computed]
    total: Computed | None = None
    chart: Literal["column", "bar"] | None = None
    # The most decimals to show.
    digits: int = 3


@dataclass(frozen=True)
class Crosstab:
    """Counts and sums that stand whatever fails elsewhere. The chart shows the column `charted`."""

    title: Text
    headings: Sequence[Text]
    lines: Sequence[tuple[Text, Sequence[Computed]]]
    charted: int


@dataclass(frozen=True)
class Listing:
    """A line for each distinct value of `order`, which is the number of the row that the line reads.

    So it is a row's own number, or for a group of rows its first one's. With `status`, a line ends in its row's status.
    """

    title: Text
    order: Computed
    columns: Sequence[Column]
    status: bool = False


@dataclass(frozen=True)
class RowResults:
    """Published under `name`, or else under their table's id. With `only`, just the rows that have that flag."""

    key: Input
    columns: Sequence[Computed]
    name: str | None = None
    only: Computed | None = None

    @property
    def id(self) -> str:
        return self.name or self.key.table.id


@dataclass(frozen=True)
class Products:
    """A study's SKUs or grades. `made` is each one's mass, in the unit that the headline is per.

    `figures` has, for each of the study's totals that differs between them, the column with each one's own.
    """

    rows: RowResults
    made: Column
    figures: Mapping[Computed, Computed]
    name: Input | None = None
    # The mass in a declared unit, and that unit's name.
    content: Input | None = None
    unit_name: Input | None = None
    product_id: Input | None = None
    # The figures that lie outside the standard's boundary.
    beyond: Sequence[Computed] = ()


@dataclass(frozen=True)
class Outline:
    """What is published: `results` and `rows` by their ids, and `sections` for people."""

    status: Computed
    headline: Computed
    results: Sequence[Computed]
    sections: Sequence[Section]
    contributions: Sequence[ContributionColumn]
    # How good the data are.
    quality: Sequence[Computed]
    rows: Sequence[RowResults] = ()
    crosstabs: Sequence[Crosstab] = ()
    listings: Sequence[Listing] = ()
    # The headline's grade, where the standard gives one. Each published row has a column of the same id.
    grade: Computed | None = None
    products: Products | None = None
    # For each factor that may be electricity's, the column that stands in for it under the location-based method.
    location_factors: Mapping[Computed, Computed] = field(default_factory=dict)


class Common(Protocol):
    """The parts that every study has."""

    scope: Scope
    study: Form
    totals: Form
    # By the ids that `as_printed` lists.
    switches: dict[str, Choice]
    # Their flags, which hold where a correction is turned off.
    printed: list[Computed]
    # Holds whatever a YAML study has under names that the standard does not know.
    unrecognised: Input
    own_factors: Rows
    evidence: Rows
    producer: Input
    product: Input
    year: Input
    # What an import could not settle, one question a line. While there is any, the headline is provisional.
    open_questions: Input


@dataclass(frozen=True, eq=False)
class Standard:
    id: str
    title: Text
    # Stands before a tab's name where a workbook holds several standards.
    tag: Text
    colour: str
    # Stands above every result.
    edition: Text
    equations: Sequence[Equation]
    common: Common
    tables: Sequence[Rows]
    # The standard's form for collecting data, which Start shows.
    form_title: Text
    form: Sequence[FormLine]
    outline: Outline
    departures: Sequence[Departure]
    requirements: Sequence[Requirement]
    # Factor tables that no formula reads.
    references: Sequence[FactorTable] = ()
    # The choices of method whose other options are worked out beside the chosen one.
    alternatives: Sequence[Choice] = ()
    # What the standard declares for a higher layer, such as its report: a function that makes it, by the name of its
    # class. The name stands for the class so that the layer is not imported until it asks.
    extensions: Mapping[str, Callable[[], object]] = field(default_factory=dict)
    # The standards that are installed with it. A workbook's macros serve the functions of them all.
    registry: Registry | None = None
    _made: dict[type, object] = field(default_factory=dict, init=False, repr=False)

    def has_extension(self, kind: type) -> bool:
        return kind.__name__ in self.extensions

    def extension(self, kind: type[Extension]) -> Extension:
        """The standard's declaration of this class, which is made when it is first asked for."""
        if kind not in self._made:
            self._made[kind] = self.extensions[kind.__name__]()
        made = self._made[kind]
        assert isinstance(made, kind), f"{self.id} declares {made!r} as its {kind.__name__}"
        return made

    @property
    def study(self) -> Form:
        return self.common.study

    @property
    def totals(self) -> Form:
        return self.common.totals

    @property
    def input_tables(self) -> list[Table]:
        return [self.study, *self.tables]

    @cached_property
    def factor_tables(self) -> list[FactorTable]:
        """This standard's own tables first, by number, then those that it borrows."""
        tables = [self.study, self.totals, *self.tables]
        roots = [column.guarded for table in tables for column in table.computed]
        nodes = [
            node for root in (*roots, *(departure.touches for departure in self.departures)) for node in root.walk()
        ]
        read = [node.column.table for node in nodes if isinstance(node, At)]
        read += [node.keys.table for node in nodes if isinstance(node, Match)]
        found = {table for table in (*read, *self.references) if isinstance(table, FactorTable)}
        return sorted(found, key=lambda table: (not table.id.startswith(self.id), _by_number(table.id)))


def _by_number(id: str) -> list[str]:
    """Puts b2 before b10."""
    return [part[0] + part[1:].zfill(2) if part[1:].isdigit() else part for part in id.split("_")]
