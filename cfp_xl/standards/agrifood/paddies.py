"""A paddy's CH4 factor from its water and organic amendments, by IPCC 2019's method, in place of table B5's."""

from cfp_xl.blocks.checks import require, unlikely
from cfp_xl.blocks.extra_factors import PADDY_IPCC
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Choice, Computed, Input, Need
from cfp_xl.model.expr import Expr, count, is_number, plus, when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.study import Settings

_WATER = {
    "continuous": "持续淹水 | continuous",
    "single_drainage": "晒田一次 | drained once",
    "multiple_drainage": ["多次排水 | drained often", "干湿交替"],
    "rainfed": "雨养 | rainfed",
}
_PRESEASON = {
    "dry_short": "不淹水不足180天 | dry, short",
    "dry_long": "不淹水超过180天 | dry, long",
    "flooded": "淹水超过30天 | flooded",
}
_TIMING = {"recent": "栽种前30天内 | recent", "early": "栽种前30天以上 | early"}
_FRESH = _("Fresh mass. It changes CH4 only: enter its nitrogen on Fertiliser.")
# Beyond these, a figure is likely to be in kg, or to be for the whole year.
_FEWEST_DAYS, _MOST_DAYS, _MOST_STRAW, _MOST_FRESH = 60, 200, 20, 60


def _listed(id: str) -> Expr:
    return PADDY_IPCC.fixed(PADDY_IPCC.values, id, f"IPCC_{id}")


class Paddies:
    def __init__(self, settings: Settings, plots: Plots) -> None:
        about = _("At most a row for each rice plot. It replaces table B5's CH4 factor, by IPCC 2019's method.")
        self.table = table = Rows(settings.basics.scope, "paddies", "稻田管理 | Paddies", about, optional=True)
        self.owner = owner = plots.land.owner(table)
        self.days = days = table.argument("days", eq.Days, need=Need.REQUIRED, short="天数 | Days")
        table.roles.quantity = days
        self.water = table.choice("water", "水分管理 | Water", _WATER, need=Need.REQUIRED)
        self.preseason = table.choice(
            "preseason",
            "季前水分 | Preseason",
            _PRESEASON,
            need=Need.REQUIRED,
            hint=_("Before planting: not flooded for under or over 180 days, or flooded for over 30."),
        )
        straw = table.number(
            "straw", "秸秆 | Straw", "t/hm²", need=Need.REQUIRED, hint=_("Dry mass returned. Enter 0 for none.")
        )
        self.timing = timing = table.choice(
            "straw_timing",
            "还田时间 | Timing",
            _TIMING,
            hint=_("Required with straw. Recent is under 30 days before planting."),
        )
        fresh: list[Input] = [
            table.number("manure", "厩肥 | Manure", "t/hm²", need=Need.REQUIRED, hint=_FRESH),
            table.number("compost", "堆肥 | Compost", "t/hm²", default=0, hint=_FRESH),
            table.number("green_manure", "绿肥 | Green manure", "t/hm²", default=0, hint=_FRESH),
        ]
        self.amendments = (straw, *fresh)
        settings.basics.end_activity_row(table, repeats_at=None)

        plot, has_straw = owner.row, straw.is_number & (straw > 0)
        message = _("This plot has another row here. Keep one.")
        table.error_if(plot.found & (count((plot.number, plot.number)) > 1), "duplicate", message, owner.input)
        message = _("This plot is not a paddy. Choose a rice system on Plots, or delete this row.")
        table.error_if(plots.system.is_("upland", "perennial", row=plot), "conflict", message, owner.input)
        message = _("This plot has a measured CH4 factor on Plots too. Empty that cell, or delete this row.")
        table.error_if(is_number(plot[plots.ef_ch4]), "conflict", message, owner.input)
        require(table, has_straw, timing.input, _("Straw needs the time of its return. Choose it."))

        def _picked(choice: Choice) -> Expr:
            return choice.pick({option.id: _listed(option.id) for option in choice.input.options})

        def _factor(id: str, label: str, value: Expr, symbol: str) -> Computed:
            return table.value(id, label, value, role="factor", symbol=symbol, digits=2)

        sf_water = _factor("sf_water", "水分管理因子 | Scaling for water", _picked(self.water), "SF_w")
        sf_preseason = _factor("sf_preseason", "季前因子 | Scaling for preseason", _picked(self.preseason), "SF_p")
        straw_factor = _factor(
            "straw_factor", "秸秆换算因子 | Straw's factor", when(has_straw, _picked(timing), 0), "CFOA"
        )
        weighed = ((column if column.is_required else column.or_default) * _listed(column.id) for column in fresh)
        amendments = table.value(
            "amendments", "有机物料加权和 | Amendments, weighted", plus(straw * straw_factor, *weighed), digits=3
        )
        self.factor = table.result(
            "ef_ch4",
            eq.ch4_rice_ef(days, sf_water, sf_preseason, amendments, _listed("east_asia")),
            digits=1,
            short="CH4因子 | EF",
        )
        unlikely(table, (days < _FEWEST_DAYS) | (days > _MOST_DAYS), days)
        for column in self.amendments:
            unlikely(table, column.given & (column > (_MOST_STRAW if column is straw else _MOST_FRESH)), column)

        self.managed = plots.table.working(
            "managed", "有稻田管理 | Managed", plots.table.count_of(plot) > 0, cell="inline"
        )
        require(
            plots.table,
            plots.paddy & ~self.managed & settings.rice_region.found & ~is_number(plots.paddy_factor),
            plots.ef_ch4,
            _(
                "Table B5 has a dash, not 0, for this season in this region. "
                "Enter a measured factor, add a row to Paddies, or check the system."
            ),
        )
