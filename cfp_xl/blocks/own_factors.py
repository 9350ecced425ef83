"""The user's own factors, each of which wins over the library for the item of the same name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.basics import PRIMARY, Basics
from cfp_xl.blocks.borrowed import BackgroundChoice, SupplierFacts
from cfp_xl.blocks.factors import LEAST_OWN, MOST_OWN, OWN_LIMITS, UNITS
from cfp_xl.blocks.ranges import FACTOR_RANGES
from cfp_xl.blocks.units import PIECES, Unit, is_water, listed_unit, typed_unit, unit_parts
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed, Need, Option, Row
from cfp_xl.model.expr import (
    NOT_FOUND,
    TRUE,
    At,
    Expr,
    Match,
    Shorthand,
    any_of,
    apply,
    count,
    first,
    is_number,
    join,
    lift,
    plus,
    when,
)
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.rows import Rows

MAINS = Option(
    "电力",
    Text("电力", "electricity"),
    ("电", "电能", "用电", "市电", "网电", "电网电力", "外购电力", "购入电力", "grid electricity"),
)
_LIBRARIES_IN_A_CELL = 5
# A row of the supplement may be any kind of item, so its use of a factor clashes with no other.
ANY_ROLE = "any"


def _spellings(key: Expr, libraries: Sequence[FactorTable], otherwise: Expr) -> Expr:
    """All the spellings of an item, from the first of the libraries that lists it."""
    if not libraries:
        return otherwise
    row, rest = Match(key, libraries[0].keys, spellings=True), _spellings(key, libraries[1:], otherwise)
    return Shorthand(
        when(row > 0, At(row.keys, row), rest),
        lambda formulas: (
            f"IFERROR(INDEX({formulas.references.whole(row.keys)},{formulas.row_of(row)}),{formulas(rest)})"
        ),
    )


class OwnFactors:
    """`libraries` lend their aliases. Factors are turned into `co2e`, the standard's unit of emissions.

    With `suppliers`, a row may also keep what a supplier states about its footprint.
    """

    def __init__(
        self,
        basics: Basics,
        libraries: Sequence[FactorTable],
        co2e: str,
        units: tuple[str, ...],
        *,
        suppliers: bool = False,
    ) -> None:
        about = _(
            "An own factor wins over the library's item of the same name. An item that the library lacks needs one."
        )
        self.table = basics.own_factors = table = Rows(
            basics.scope, "own_factors", "自有因子 | Own factors", about, optional=True
        )
        table.usual_size = 8
        basics.own, self.co2e = self, co2e
        self.name = table.input(
            "name", "名称 | Name", need=Need.REQUIRED, hint=_("The same as on the row that uses it.")
        )
        value = table.roles.quantity = table.number("value", "数值 | Value")
        unit = table.input("unit", "单位 | Unit", offers=units)
        value.measured_in(unit)
        self.source = table.roles.source = table.input("source", "来源 | Source")
        self.background = background = BackgroundChoice(table, value, unit, self.source)
        self.reason = table.roles.reason = table.input("reason", "选用理由 | Reason")
        self.supplier = SupplierFacts(table) if suppliers else None
        basics.end_row(table)

        key = table.key(self.name)
        self._mains = mains = basics.study.working(
            "mains_spellings", "电力的写法 | Spellings of electricity", MAINS.spellings
        )
        rest: Expr = key
        if more := libraries[_LIBRARIES_IN_A_CELL:]:
            rest = table.working("more_keys", "其他写法 | More spellings", _spellings(key, more, key), cell="own")
        spellings = when(apply(ops.WITHIN, key, mains), mains, _spellings(key, libraries[:_LIBRARIES_IN_A_CELL], rest))
        self.keys = table.working("keys", "写法 | Spellings", spellings)
        table.unique(self.name, self.keys, _("This item has two own factors, aliases included. Keep one."))

        top, after = unit_parts(table, unit)
        emitted = Unit.look_up(
            table, "emitted", "排放单位 | Emitted", when(background.row.found, UNITS.named("kgCO2e"), typed_unit(top))
        )
        per = Unit.look_up(table, "per", "分母 | Per", when(background.row.found, background.per, typed_unit(after)))
        self.per_row = per.row.number
        table.error_if(
            unit.given & (~emitted.measures("co2e") | per.row.missing | per.measures("co2e")),
            "unknown_unit",
            _("This unit is not known. Write kgCO2e/ or tCO2e/ and then a unit, as in kgCO2e/kg."),
            unit,
        )
        for name in (*PIECES, "m²"):
            UNITS.named(name)
        self.factor = table.value(
            "factor",
            "换算后的因子 | Factor, converted",
            background.row.get(BACKGROUND.values, value) * emitted.scale / UNITS[co2e],
            co2e.replace("CO2e", " CO2e"),
            "factor",
            own=table.used > 0,
            digits=6,
            short="因子 | Factor",
        )
        self.factor.per = table.value("per", "每 | Per", per.row[UNITS.name])
        self.cited = background.cite()
        if self.supplier is not None:
            removals = self.supplier.removals.otherwise(0) * emitted.scale / UNITS[co2e]
            self.removals = table.value(
                "removals_used", "换算后的清除量 | Removals, converted", removals, self.factor.unit, "working", digits=6
            )
        self._unit, self._value, self._key, self._per, self._basics = unit, value, key, per, basics
        self._listed = self.keys.ne(key) | ~per.measures("mass", "volume", "gas")
        self._usual = table.row(
            "usual_row", "常见范围 | Usual", OWN_LIMITS.position(join(keys.BAR, per.measure, keys.BAR))
        )
        self._per_base = value * emitted.scale / per.scale
        # Each table's flag of the rows that take an own factor.
        self.users: dict[Rows, Computed] = {}
        self.background_users: dict[Rows, Computed] = {}
        self._found: dict[Rows, list[Row]] = defaultdict(list)
        self._materials: list[Computed] = []
        self._uses: dict[str, list[Expr]] = defaultdict(list)

    def find(
        self, table: Rows, key: Expr, role: str | Mapping[str, Computed], id: str = "own", where: Expr | None = None
    ) -> Row:
        """Declare a row's look-up of its own factor. `role` is what it serves there, or a flag for each role."""
        found: Expr = Match(key, self.keys, spellings=True)
        for wanted in (where, None if table.none is None else ~table.none):
            found = found if wanted is None else when(wanted, found, NOT_FOUND)
        row = table.row(f"{id}_row", "自有 | Own" if id == "own" else "上游自有 | Up own", found)
        for name, flags in (
            {role: []}.items() if isinstance(role, str) else ((name, [(flag, 1)]) for name, flag in role.items())
        ):
            self._uses[name].append(count((row.number, self.table.position), *flags))
        table.wait_if(
            row.found & ~is_number(row[self.factor]), _("Its own factor has an error. Put that right on Own factors.")
        )
        self._found[table].append(row)
        if role == "material":
            self._materials.append(row.number)
        if table not in self.users:
            borrowed = row.get(self.background.row.number, NOT_FOUND) > 0
            self.users[table] = table.working(
                "on_own_factor", "用自有因子 | Takes an own factor", row.found & ~borrowed
            )
            self.background_users[table] = table.working(
                "on_background", "用背景因子 | Takes a background factor", borrowed
            )
        return row

    @cached_property
    def _primary(self) -> Computed:
        """A supplier's own primary share, or else all or nothing by the type of data. A background factor has none."""
        data_type = self.table.roles.data_type
        assert data_type is not None
        share = when(data_type.is_(*PRIMARY), 1, 0)
        share = share if self.supplier is None else self.supplier.primary_share.otherwise(share)
        return self.table.working(
            "primary", "初级数据 | Primary", when(self.background.row.found, 0, share), cell="none"
        )

    def primary_share(self, table: Rows) -> Expr:
        """How much of each row's own factors rests on primary data: the least of them, and 0 without any."""
        share: Expr = lift(0)
        for number, row in enumerate(self._found[table]):
            earlier = [other.found for other in self._found[table][:number]]
            least = (
                when(any_of(*earlier) & (share < row[self._primary]), share, row[self._primary])
                if earlier
                else row[self._primary]
            )
            share = when(row.found, least, share)
        return share

    def water(self, table: Rows, key: Expr) -> Computed:
        """Flags a row whose m³ is a tonne: by its name, or by the kind of its background factor."""
        by_factor = apply(ops.IF_ERROR, At(self.background.is_water, Match(key, self.keys, spellings=True)), 0)
        return table.working("water", "是水 | Is water", is_water(key) | by_factor.eq(1))

    def is_made(self, row: Row) -> Expr:
        """Whether the factor that a row has found also serves for making a material."""
        return row.found & (plus(*(count((number, row.number)) for number in self._materials)) > 0)

    @cached_property
    def in_doubt(self) -> Computed:
        """Counts the faults that leave it unknown which rows an own factor is for. No look-up may follow."""
        table, uses = self.table, self._uses
        del self._uses
        counts = [
            table.working(
                f"uses_as_{role}",
                Text.of("引用行数：{role} | Rows that use it: {role}", role=role),
                plus(*found),
                role="index",
                short=Text.of("用作 {role} | As {role}", role=role),
            )
            for role, found in uses.items()
        ]
        self.uses = table.working(
            "uses", "引用它的行数 | Rows that use it", plus(*counts), role="figure", digits=0, short="引用行数 | Uses"
        )
        clashing = (used for role, used in zip(uses, counts, strict=True) if role != ANY_ROLE)
        roles = table.working(
            "roles", "用途数 | Roles", plus(*(when(used > 0, 1, 0) for used in clashing)), role="index"
        )
        message = _("This factor serves two roles, such as burning and upstream. Give each its own name and factor.")
        table.error_if(roles > 1, "two_roles", message, self.name)
        table.warn_if(
            self.uses.eq(0),
            "unused_factor",
            _("No row uses this factor. Check that the names are the same, or delete it."),
            self.name,
        )
        self._warn_of_wrong_units(dict(zip(uses, counts, strict=True)))
        clear = table.working(
            "clear", "用途明确 | Its use is clear", ~apply(ops.IS_ERROR, self.keys) & self.name.given & (roles <= 1)
        )
        unclear = table.filled - count((clear, 1)) + table.stray
        return table.tally.working("in_doubt", "用途不明的因子 | Factors whose use is unclear", unclear, role="index")

    def _warn_of_wrong_units(self, uses: Mapping[str, Computed]) -> None:
        """kg for t, or kWh for MWh, is a factor of 1,000. A released gas's factor is its warming potential."""
        made = any_of(self._listed, *(uses[role] > 0 for role in ("pesticide", "material") if role in uses))
        low = made & (self._per_base > 0) & (self._per_base < self._usual[LEAST_OWN])
        high = (self._per_base > self._usual[MOST_OWN]) & (uses["release"].eq(0) if "release" in uses else TRUE)
        message = _(
            "This factor is far from the usual. Check its unit: kgCO2e and tCO2e, kg and t, kWh and MWh each differ a "
            "thousandfold."
        )
        self.table.doubt_if(
            self.background.row.missing & self._usual.found & (low | high), "unlikely", message, self._unit
        )
        self._doubt_the_value(uses, made)

    def _doubt_the_value(self, uses: Mapping[str, Computed], made: Expr) -> None:
        """Against the background library or the grid. Manure and waste may rightly carry nothing."""
        table, value, per = self.table, self._value, self._per
        spared = plus(*(uses[role] for role in ("fertiliser", "waste", "release") if role in uses))
        typed = self.background.row.missing & (self.uses > spared)
        fit = table.row("fit_row", "同类背景 | Alike", BACKGROUND.first_fit(self._key))
        unit = table.row(
            "fit_unit_row", "其单位 | Its per", listed_unit(apply(ops.AFTER_SLASH, fit.get(BACKGROUND.unit, "")))
        )
        grid = self._basics.grid.factor
        usual = first(
            (apply(ops.WITHIN, self._key, self._mains) & per.measures("electricity") & is_number(grid), grid),
            (fit.found & unit.found & unit[UNITS.measure].eq(per.measure), fit[BACKGROUND.values] / unit[UNITS.values]),
            otherwise=0,
        )
        usual = table.working("compared_with", "对照值 | Compared with", usual, role="index", cell="own")
        message = _(
            "This factor is several times above or below the grid's, or the background library's for such an item. "
            "Check its value, unit and source."
        )
        is_far = FACTOR_RANGES.excludes("own_ratio", self._per_base / usual)
        table.doubt_if(typed & (usual > 0) & is_far, "unlikely", message, value)
        message = _("A factor of 0 claims that this has no emissions at all. Check its value and source.")
        table.doubt_if(typed & made & usual.eq(0) & value.eq(0), "unlikely", message, value)
