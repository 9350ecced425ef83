"""A row's emission factor: the user's own, or else the first that the library offers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.blocks import hints
from cfp_xl.blocks.factors import FUEL_FACTORS, UNITS
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.blocks.units import Unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import CellRule, Computed, Input, Row
from cfp_xl.model.expr import NOT_FOUND, Expr, Operand, choose, first, join, when
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.roles import AppliedFactor
from cfp_xl.model.rows import Rows

NO_FACTOR = _(
    "Neither the library nor your own factors have this name. "
    "Use a name from the factor sheets, or add a row to Own factors."
)
NEEDS_OWN = _(
    "This item needs an own factor. Add a row of the same name to Own factors, with a value or a background factor."
)


@dataclass(frozen=True)
class Candidate:
    """A factor that a row may take. `per` is the row, in the table of units, of what it is per."""

    applies: Expr
    value: Operand
    per: Operand
    source: Operand


def first_of(table: Rows, id: str, label: str, candidates: Sequence[Candidate], unit: str) -> Candidate:
    """The first candidate that applies, in cells of its own, so that a row's factor stays a short formula."""

    def named(words: str) -> Text:
        return Text.of(words, of=Text.of(label))

    cases = ((candidate.applies, number) for number, candidate in enumerate(candidates, 1))
    basis = table.working(f"{id}_basis", named("{of}依据 | {of} basis"), first(*cases, otherwise=0), role="index")
    value = choose(basis, *(candidate.value for candidate in candidates))
    source = when(basis > 0, choose(basis, *(candidate.source for candidate in candidates)), "")
    return Candidate(
        basis > 0,
        table.working(f"{id}_factor", named("{of}因子 | {of} EF"), value, unit, absent=basis.eq(0), digits=6),
        table.working(
            f"{id}_per",
            named("{of}单位行 | {of} per"),
            when(basis > 0, choose(basis, *(candidate.per for candidate in candidates)), NOT_FOUND),
            role="index",
        ),
        table.working(f"{id}_source", named("{of}来源 | {of} source"), source),
    )


class RowFactor:
    """Declares which factor each row takes, with its unit and source. `known` holds where it has one."""

    def __init__(
        self,
        table: Rows,
        own: OwnFactors,
        own_row: Row,
        candidates: Sequence[Candidate] = (),
        *,
        id: str = "factor",
        water: Expr | None = None,
        scale_cell: CellRule = "auto",
    ) -> None:
        self.table, self.own_row, self._id, self._co2e = table, own_row, id, own.co2e
        self.kg_of_emissions = UNITS[own.co2e]
        self.columns = AppliedFactor()
        table.roles.factors.append(self.columns)
        source = join(Text("自有：", "Own: "), own_row[own.cited])
        self._candidates = [Candidate(own_row.found, own_row[own.factor], own_row[own.per_row], source), *candidates]
        cases = [(candidate.applies, number) for number, candidate in enumerate(self._candidates, 1)]
        without = len(cases) + 1
        # The id of a row's second factor says what that is for.
        self._for = Text("", "") if id == "factor" else Text("上游", "Up ")
        self._basis = table.working(
            f"{id}_basis",
            self._label("因子依据 | Basis"),
            first(*([] if table.none is None else [(table.none, without)]), *cases, otherwise=without),
            role="index",
        )
        self.known = self._basis < without
        self.per = Unit.look_up(
            table, f"{id}_per", self._label("因子单位 | Per"), self._of_candidate("per", NOT_FOUND), water, scale_cell
        )

    def _label(self, label: str) -> Text:
        return Text.of("{use}{label} | {use}{label}", use=self._for, label=Text.of(label))

    def flag_of(self, candidate: Candidate, id: str, label: str) -> Computed:
        """Flags the rows that take a candidate."""
        number = [known is candidate for known in self._candidates].index(True) + 1
        flag = self.table.working(id, label, self._basis.eq(number), cell="inline")
        flag.criterion = lambda formulas, _one: f"{formulas.references.whole(self._basis)},{number}"
        return flag

    def require(self, item: Input, message: str | Text = NO_FACTOR, where: Expr | None = None) -> None:
        missing = item.given & ~self.known
        for wanted in (where, None if self.table.none is None else ~self.table.none):
            missing = missing if wanted is None else wanted & missing
        self.table.error_if(missing, "unknown_item", message, item)
        self.table.scope.hints[item, "unknown_item"] = hints.fitting_rows

    def _of_candidate(self, part: str, otherwise: Operand) -> Expr:
        return choose(self._basis, *(getattr(candidate, part) for candidate in self._candidates), otherwise)

    def amount(
        self, converted: Expr, label: str = "换算后用量 | Amount, converted", per_hectare: bool = False
    ) -> Computed:
        """Show the amount in the factor's unit, and that unit."""
        table = self.table
        amount = self.columns.amount = table.value(
            f"{self._id}_amount",
            label,
            converted if table.none is None else when(table.none, 0, converted),
            digits=3,
            short=self._label("计算用量 | Charged"),
        )
        name = join(self.per.row[UNITS.name], "/hm²") if per_hectare else self.per.row[UNITS.name]
        self.columns.unit = table.value(
            f"{self._id}_unit",
            "其单位 | Its unit",
            when(self.per.row.found, name, ""),
            short=self._label("其单位 | Its unit"),
        )
        self.columns.unit.is_unit = True
        return amount

    def factor(self, label: str = "排放因子 | Factor", absent: Expr | None = None) -> Computed:
        unit = self._co2e.replace("CO2e", " CO2e")
        factor = self.columns.value = self.table.value(
            self._id,
            label,
            self._of_candidate("value", 0),
            unit,
            "factor",
            own=self.own_row.found,
            digits=6,
            short=self._label("因子 | Factor"),
        )
        factor.absent, factor.per = absent, self.per.row.get(UNITS.name, "")
        return factor

    def source(self) -> Computed:
        self.columns.source = self.table.value(
            f"{self._id}_source",
            "因子来源 | Source",
            self._of_candidate("source", Text("无", "none")),
            role="factor",
            own=self.own_row.found,
        )
        return self.columns.source


def warn_of_doubt(table: Rows, library: FactorTable, row: Row, own_row: Row, item: Input) -> Computed:
    """Gives the flag of the rows that use a doubtful factor."""
    used = own_row.missing & row.get(library.doubt, "").ne("")
    doubtful = table.working(
        f"doubts_{library.id}", "因子有疑点 | Factor in doubt", used if table.none is None else ~table.none & used
    )
    message = _(
        "Its factor is doubtful: see the Doubt column of “{table}”. Use an own factor if you have a better one."
    )
    table.scope.hints[item, "doubtful_factor"] = hints.burning_alone if library is FUEL_FACTORS else hints.fitting_rows
    table.warn_if(doubtful, "doubtful_factor", Text.of(message, table=library.title), item)
    return doubtful
