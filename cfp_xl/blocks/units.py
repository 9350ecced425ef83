"""Amounts with their units, and their conversion into the unit of a factor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.blocks.checks import is_exactly
from cfp_xl.blocks.factors import FUEL_FACTORS, UNITS
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import CellRule, Computed, Input, Need, Row
from cfp_xl.model.expr import (
    FALSE,
    NOT_FOUND,
    At,
    Expr,
    Match,
    Operand,
    Shorthand,
    any_of,
    apply,
    choose,
    first,
    is_number,
    join,
    key_of,
    lift,
    when,
)
from cfp_xl.model.formula import Formulas, listed
from cfp_xl.model.roles import AppliedDensity
from cfp_xl.model.tables import Table

MASSES = ("kg", "t", "g", "斤", "万斤", "万t")
ENERGIES = ("kWh", "MWh", "万kWh", "L", "kg", "t", "Nm³", "万Nm³", "MJ", "GJ")
PIECES = ("个", "万个")
MJ_PER_KWH = 3.6


def with_rates(*units: str) -> tuple[str, ...]:
    return tuple(unit + area for unit in units for area in ("", "/亩", "/hm²"))


def listed_unit(name: Expr) -> Expr:
    """The row of a unit that a factor table names, in its listed spelling."""
    return UNITS.position(join(keys.BAR, name, keys.BAR))


def typed_unit(key: Expr) -> Expr:
    """The row of a unit as a user types it. A look-up alone ignores case, and would take mWh for MWh."""
    number = Match(key, UNITS.keys, spellings=True)

    def write(formulas: Formulas) -> str:
        row, spellings = formulas.row_of(number), formulas.references.whole(UNITS.keys)
        return f"IFERROR(IF(FIND({formulas(key)},INDEX({spellings},{row}))>0,{row},{NOT_FOUND}),{NOT_FOUND})"

    return Shorthand(when(apply(ops.WITHIN, key, At(UNITS.keys, number)), number, NOT_FOUND), write)


@dataclass(frozen=True)
class Unit:
    """`scale` is its size in the first unit of its measure: kg, L, Nm³, kWh, MJ, t·km or hm²."""

    row: Row
    measure: Computed
    scale: Computed

    @staticmethod
    def look_up(
        table: Table, id: str, label: str | Text, number: Expr, water: Expr | None = None, scale_cell: CellRule = "auto"
    ) -> Unit:
        """`number` is its row in the table of units. An inline scale is an error where there is no such row."""
        label = Text.of(label)
        row = table.row(f"{id}_row", label, number, "own")
        measure = row.get(UNITS.measure, "")
        scale = row[UNITS.values] if scale_cell == "inline" else row.get(UNITS.values, 1)
        if water is not None:
            by_volume = water & is_number(row[UNITS.water_kg])
            measure, scale = when(by_volume, "mass", measure), when(by_volume, row[UNITS.water_kg], scale)
        return Unit(
            row,
            table.working(f"{id}_measure", Text.of("{of}量纲 | {of} kind", of=label), measure),
            table.working(f"{id}_scale", Text.of("{of}倍数 | {of} scale", of=label), scale, cell=scale_cell),
        )

    def measures(self, *measures: str) -> Expr:
        holds = any_of(*(self.measure.eq(measure) for measure in measures))
        if len(measures) == 1:
            return holds
        return Shorthand(holds, lambda formulas: f"OR({formulas(self.measure)}={listed(measures)})")


class Amount:
    """A number and its unit. With `rates`, the unit may be per area."""

    def __init__(
        self,
        table: Table,
        number: Input,
        unit: Input,
        *,
        rates: bool = False,
        water: Expr | None = None,
        scale_cell: CellRule = "auto",
    ) -> None:
        self.table, self.number, self.unit_name = table, number, unit
        number.measured_in(unit)
        self.is_rate: Expr = FALSE
        label = unit.short or unit.label
        if rates:
            before, after = unit_parts(table, unit)
            self.unit = Unit.look_up(
                table, unit.id, label, typed_unit(before), water, "auto" if water is not None else "inline"
            )
            # 0 stands for no slash.
            area = when(is_rate(unit), typed_unit(after), 0)
            self._area = Unit.look_up(
                table, f"{unit.id}_area", Text.of("{of}分母 | {of} area", of=label), area, None, "inline"
            )
            self.is_rate = self._area.row.number.ne(0)
            unknown = self.unit.row.missing | (self.is_rate & ~self._area.measures("area"))
        else:
            self.unit = Unit.look_up(
                table, unit.id, label, typed_unit(table.key(unit, keys.UNIT, "inline")), water, scale_cell
            )
            unknown = self.unit.row.missing
        message = _("This unit is not known, and case matters. Use one of: {units}.")
        table.error_if(unit.given & unknown, "unknown_unit", Text.of(message, units=self._offered), unit)

    @staticmethod
    def of_row(table: Table, label: str, units: tuple[str, ...], *, water: Expr | None = None) -> Amount:
        """A row's `amount` and `unit`. An amount of 0 states "none"."""
        hint = _("Enter 0 to state none. The rest may then stay blank.")
        number = table.number("amount", label, need=Need.REQUIRED, hint=hint)
        rates = any("/" in unit for unit in units)
        unit = table.input("unit", "单位 | Unit", need=Need.UNLESS_NONE, offers=units)
        if rates:
            unit.hint = _("With /亩 or /hm² it is a rate, and without it the total.")
        declare_amount(table, number)
        return Amount(table, number, unit, rates=rates, water=water)

    @property
    def _offered(self) -> str:
        assert isinstance(self.unit_name.offers, tuple)
        return ", ".join(map(str, self.unit_name.offers))

    @property
    def some(self) -> Expr:
        return ~FALSE if self.table.none is None else ~self.table.none

    def must_measure(self, *measures: str, message: str | Text | None = None, where: Expr | None = None) -> None:
        wrong = self.unit.row.found & ~self.unit.measures(*measures)
        wrong = wrong if self.table.none is None else self.some & wrong
        text = Text.of(message or _("This unit does not fit here. Use one of: {units}."), units=self._offered)
        self.table.error_if(wrong if where is None else where & wrong, "unit_mismatch", text, self.unit_name)

    @property
    def base(self) -> Expr:
        return self.number * self.unit.scale

    def in_unit(self, name: str) -> Expr:
        return self.base / UNITS[name]

    def _times(self, label: str, factor: Expr) -> Expr:
        """The amount times a factor, which is declared as a step of its own."""
        short = Text.of("{of}换算 | {of} factor", of=self.unit_name.short or self.unit_name.label)
        step = self.table.value(f"{self.number.id}_factor", label, factor, role="working", short=short, digits=6)
        step.absent = self.table.none
        return self.number * step

    def total(self, hectares: Expr) -> Expr:
        factor = self.unit.scale * when(self.is_rate, hectares / self._area.scale, 1)
        return self._times("换算为总量的系数 | Conversion to the total", factor)

    def per_hectare(self, hectares: Expr) -> Expr:
        factor = self.unit.scale / when(self.is_rate, self._area.scale, hectares)
        return self._times("换算为每公顷的系数 | Conversion to a hectare", factor)

    def bridge(
        self,
        id: str,
        to: Unit,
        density: Density | None = None,
        where: Expr | None = None,
        at: Input | None = None,
        *,
        electric: Expr | None = None,
        also: Sequence[tuple[Expr, Operand]] = (),
    ) -> Computed:
        """What turns the amount's base unit into `to`. A mismatch is an error.

        Where `electric` holds, heat converts to electricity. `also` has more conversions, each after its condition.
        """
        cases: list[tuple[Expr, Operand]] = [(self.unit.measure.eq(to.measure), 1)]
        cases += also
        if electric is not None:
            from_heat = electric & self.unit.measures("heat") & to.measures("electricity")
            cases.append((from_heat, lift(1) / MJ_PER_KWH))
        if density is not None:
            to_mass = self.unit.measure.eq(density.measure) & to.measures("mass")
            from_mass = to.measure.eq(density.measure) & self.unit.measures("mass")
            cases += [(to_mass, density.kg), (from_mass, 1 / density.kg)]
            if self.table.roles.density is None:
                self.table.roles.density = AppliedDensity(
                    density.kg, density.measure, self.some & (to_mass | from_mass)
                )
        use = Text("", "") if at is None else Text("上游", "Up ")
        way = self.table.working(
            f"{id}_way",
            Text.of("{use}换算方式 | {use}Way", use=use),
            first(*((holds, number) for number, (holds, _factor) in enumerate(cases, 1)), otherwise=len(cases) + 1),
            role="index",
        )
        bridge = self.table.working(
            id,
            "换算为因子单位的系数 | Conversion to the factor's unit",
            (when(cases[0][0], 1, 0) if len(cases) == 1 else choose(way, *(factor for _holds, factor in cases), 0))
            / to.scale,
            short=Text.of("{use}换算系数 | {use}Conversion", use=use),
            digits=6,
        )
        mismatch = self.some & self.unit.row.found & to.row.found & bridge.eq(0)
        self.table.error_if(
            mismatch if where is None else where & mismatch,
            "unit_mismatch",
            _("The amount cannot be converted to its factor's unit. Use that unit, or give an own factor in this one."),
            self.unit_name if at is None else at,
        )
        return bridge


def unit_parts(table: Table, unit: Input) -> tuple[Computed, Computed]:
    """The keys of what stands before and after the slash."""
    table.key(unit, keys.UNIT, "inline")
    label = unit.short or unit.label
    before, after = (
        table.working(
            f"{unit.id}_{id}_key", Text.of(words, of=label), key_of(apply(part, unit), keys.UNIT), cell="inline"
        )
        for id, words, part in (
            ("top", "{of}分子键 | {of} top key", ops.BEFORE_SLASH),
            ("per", "{of}分母键 | {of} per key", ops.AFTER_SLASH),
        )
    )
    return before, after


def is_rate(unit: Input) -> Expr:
    assert unit.key is not None
    return Shorthand(apply(ops.WITHIN, "/", unit.key), lambda formulas: formulas(apply(ops.WITHIN, "/", unit)))


def is_water(key: Expr) -> Expr:
    """By the name's end, since 水煤气 is a gas."""
    return any_of(*(apply(ops.WITHIN, ending + keys.BAR, key) for ending in ("水", "water")))


def declare_amount(table: Table, number: Input) -> None:
    """Make `number` the row's amount, of which 0 states "none"."""
    table.roles.amount = table.roles.quantity = number
    if number.is_required:
        table.none = table.working("none", "为零 | None", is_exactly(number, 0), cell="inline")
    else:
        table.none = table.working("none", "为零 | None", number.is_number & number.eq(0))


class Density:
    """A fuel's kg in a litre or a Nm³, where table B6 has it."""

    def __init__(self, table: Table, key: Expr) -> None:
        self.row = FUEL_FACTORS.find(table, "fuel_row", key)
        known = is_number(self.row[FUEL_FACTORS.density])
        per = self.row[FUEL_FACTORS.per]
        measure = first((~known, "none"), (per.eq("L"), "volume"), (per.eq("Nm³"), "gas"), otherwise="none")
        self.measure = table.working("density_measure", "密度量纲 | Density kind", measure)
        self.kg = table.working(
            "density",
            "密度 | Density",
            when(self.measure.eq("none"), 1, self.row[FUEL_FACTORS.density]),
            "kg/L, kg/Nm³",
        )
