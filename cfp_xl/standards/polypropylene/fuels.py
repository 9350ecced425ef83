"""Fuel burnt on site (eq 6), and the emissions of making it."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.fuels import USUAL_FUELS, Fuel
from cfp_xl.blocks.quantities import CalorificValue, CarbonPerHeat, Oxidation
from cfp_xl.blocks.row_factor import Candidate, RowFactor
from cfp_xl.blocks.units import Amount, Density
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input, Need
from cfp_xl.model.expr import any_of, when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.grade_names import GradeNames
from cfp_xl.standards.polypropylene.study import Settings

_KINDS = (
    *USUAL_FUELS,
    Text("炼厂干气", "refinery dry gas"),
    Text("液化石油气", "LPG"),
    Text("燃料油", "fuel oil"),
    Text("烟煤", "bituminous coal"),
)
_MEASURED = _("A measured value, which replaces the table's. A fuel outside the tables needs all three.")


class Fuels:
    def __init__(self, settings: Settings, grades: GradeNames) -> None:
        own = settings.own
        self.table = table = Rows(
            settings.basics.scope, "fuels", "燃料 | Fuels", _("A row for each fuel that is burnt on site.")
        )
        self.name = name = table.input("name", "燃料 | Fuel", need=Need.UNLESS_NONE, offers=_KINDS)
        amount = Amount.of_row(table, "消耗量 | Amount", ("t", "kg", "万t", "Nm³", "万Nm³", "L"))
        self.upstream = upstream = table.input(
            "upstream",
            "上游因子的名称 | Its upstream factor",
            offers=own.name,
            hint=_("The name of an own factor, for making the fuel."),
        )
        self.measured = measured = [
            table.argument(id, annotation, hint=_MEASURED)
            for id, annotation in (("ncv", CalorificValue), ("carbon_per_gj", CarbonPerHeat), ("oxidation", Oxidation))
        ]
        grades.link(table)
        settings.basics.end_activity_row(table, repeats_at=name)

        some, key = amount.some, table.key(name)
        own_row = own.find(table, key, "burning")
        fuel, density = Fuel(table, key), Density(table, key)
        all_measured = measured[0].given & measured[1].given & measured[2].given
        measured_per = when(amount.unit.measures("gas"), UNITS.named("万Nm³"), UNITS.named("t"))
        # Refinery gas is listed per tonne, and often metered by volume.
        by_volume = amount.unit.measures("gas") & density.measure.ne("gas")
        as_measured = table.working("as_measured", "只用实测值 | Measured", all_measured & (~fuel.listed | by_volume))
        row_factor = RowFactor(
            table,
            own,
            own_row,
            [Candidate(as_measured, 0, measured_per, Text("实测值", "Measured")), *fuel.candidates(0)],
        )
        row_factor.require(
            name,
            _(
                "The tables do not list this fuel. Enter all three measured values, or add a row of the same name to "
                "Own factors."
            ),
        )
        table.error_if(
            own_row.found & any_of(*(column.given for column in measured)),
            "conflict",
            _("This fuel has both an own factor and measured values. Keep one or the other."),
            name,
        )
        bridge = amount.bridge("bridge", row_factor.per, density)

        self.upstream_row = upstream_row = own.find(table, table.key(upstream), "upstream", "upstream", upstream.given)
        self.making = making = RowFactor(table, own, upstream_row, id="upstream_factor")
        table.error_if(
            some & upstream.given & upstream_row.missing,
            "unknown_reference",
            _("Own factors has no such name. Correct it, or add it there."),
            upstream,
        )
        upstream_bridge = amount.bridge("upstream_bridge", making.per, density, at=upstream)

        self.by_parameters = by_parameters = table.working("by_parameters", "按式6 | By_eq6", some & own_row.missing)
        in_tables = fuel.listed_parameters()
        burnt = row_factor.amount(amount.base * bridge)

        def _used(column: Input, listed: Computed) -> Computed:
            label = Text.of("所用{of} | {of}, as used", of=column.label)
            return table.value(
                f"{column.id}_used",
                label,
                column.otherwise(listed),
                column.unit,
                "factor",
                own=column.given,
                absent=~by_parameters,
                digits=4,
            )

        self.parameters = parameters = [
            _used(column, listed) for column, listed in zip(measured, in_tables, strict=True)
        ]
        factor = row_factor.factor("自有因子 | Own factor", absent=by_parameters)
        row_factor.source()
        self.combustion = table.result(
            "combustion", when(by_parameters, eq.pp_combustion(burnt, *parameters), burnt * factor)
        )
        made = making.amount(
            when(upstream_row.found, amount.base * upstream_bridge, 0), "计上游排放的数量 | Amount, for upstream"
        )
        making_factor = making.factor("上游因子 | Upstream factor")
        self.upstream_emissions = table.result(
            "upstream_emissions",
            when(upstream_row.found, eq.pp_materials(made, making_factor), 0),
            "燃料上游排放 | Making the fuel",
        )

        table.warn_if(
            some & upstream.blank,
            "no_upstream",
            _("Making this fuel is not counted. Add its upstream factor to Own factors, and name it here."),
            upstream,
        )
        for column, listed in zip(measured[:2], in_tables[:2], strict=True):
            ratio, most = column / listed, f.LIMITS["ncv_ratio"]
            unlikely(
                table,
                by_parameters & column.given & fuel.listed & ~as_measured & ((ratio > most) | (ratio < 1 / most)),
                column,
            )
        unlikely(table, by_parameters & (parameters[2] < f.LIMITS["least_oxidation"]), measured[2])
        unlikely(
            table,
            by_parameters & row_factor.per.measures("mass") & (parameters[0] > f.LIMITS["ncv_per_t"]),
            measured[0],
        )
