"""The study's province and grid, and the factor of a row's electricity."""

from __future__ import annotations

from cfp_xl.blocks.basics import BASICS, METHOD, Basics
from cfp_xl.blocks.checks import require
from cfp_xl.blocks.factors import FOOTPRINT_2023, FOOTPRINT_2024, GRID_2012, GRID_2022, GRID_2023, PROVINCES, UNITS
from cfp_xl.blocks.own_factors import MAINS, OwnFactors
from cfp_xl.blocks.row_factor import Candidate
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed, Input, Need, Row
from cfp_xl.model.expr import NOT_FOUND, Const, Expr, Match, apply, count, is_number, key_of, plus, when
from cfp_xl.model.rows import Rows

# What a drop-down of energies offers for electricity.
SOURCES = (MAINS.label, Text("光伏发电", "solar PV"), Text("风力发电", "wind power"), Text("水力发电", "hydropower"))
_GRIDS = {
    "provincial_2022": "省级电网 2022 | provincial grid, 2022",
    "provincial_2023": "省级电网 2023 | provincial grid, 2023",
    "east_china_2012": "华东电网 2012 | East China grid, 2012",
    "footprint_2023": "全国电力碳足迹 2023 | national footprint, 2023",
    "footprint_2024": "全国电力碳足迹 2024 | national footprint, 2024",
}
_EAST_GRID = ("上海", "江苏", "浙江", "安徽", "福建")
_NATIONAL = "全国电力平均"


class Grid:
    def __init__(self, basics: Basics, own: OwnFactors, default: str, province: Need = Need.OPTIONAL) -> None:
        basics.grid = self
        self._study = study = basics.study
        self._totals, self._on_grid = basics.totals, list[Computed]()
        # Where a table's row names a source of electricity, and each table's factor under the location-based method.
        self.named: dict[Rows, Expr] = {}
        # Each table's inputs for its item and its supply.
        self.supplies: dict[Rows, tuple[Input, Input]] = {}
        self.location_factors: dict[Computed, Computed] = {}
        self.province = study.input("province", "省份 | Province", need=province, offers=PROVINCES.name, group=BASICS)
        self.province_row = row = PROVINCES.find(study, "province_row", study.key(self.province))
        self.province_key = study.working(
            "province_name", "省份：标准名称 | Province: its usual name", key_of(row.get(PROVINCES.name, ""), keys.NAME)
        )
        message = _("This province is not known. Choose one from the list, such as Zhejiang.")
        study.error_if(self.province.given & row.missing, "unknown_item", message, self.province)

        self.choice = choice = study.choice("grid", "电力因子 | Grid", _GRIDS, default=default, group=METHOD)
        if province is Need.OPTIONAL:
            require(
                study,
                choice.is_("provincial_2022", "provincial_2023"),
                self.province,
                _("A provincial grid needs the province. Fill it in, or choose another grid."),
            )
        in_2022, in_2023 = (table.find(study, f"{table.id}_row", self.province_key) for table in (GRID_2022, GRID_2023))
        factors = {
            "provincial_2022": (GRID_2022, in_2022[GRID_2022.values]),
            "provincial_2023": (GRID_2023, in_2023[GRID_2023.values]),
            "east_china_2012": (GRID_2012, GRID_2012["华东"]),
            "footprint_2023": (FOOTPRINT_2023, FOOTPRINT_2023[_NATIONAL]),
            "footprint_2024": (FOOTPRINT_2024, FOOTPRINT_2024[_NATIONAL]),
        }
        factor = choice.pick({id: value for id, (_table, value) in factors.items()})
        self.factor = study.working(
            "grid_factor",
            "电网因子 | Grid factor",
            factor,
            "kg CO2e/kWh",
            "factor",
            absent=~is_number(factor),
            digits=4,
            symbol="EF_grid",
        )
        source = when(choice.unknown, "", choice.pick({id: table.title for id, (table, _value) in factors.items()}))
        self._source = study.working("grid_source", "电网因子的来源 | Its source", source)
        self.factor.source = self._source
        year = apply(ops.IF_ERROR, choice.pick({id: int(id[-4:]) for id in _GRIDS}), 0)
        self.year = study.working("grid_year", "电网因子的年份 | Its year", year, role="index")
        outside_east = row.found & ~apply(ops.WITHIN, self.province_key, keys.NAME.listing(keys.BAR.join(_EAST_GRID)))
        self.elsewhere = study.working(
            "grid_is_elsewhere",
            "电网因子属于别的区域 | The grid is another region's",
            choice.is_("east_china_2012") & outside_east,
        )
        self._in_2024 = study.working(
            "sources_of_2024",
            "电源按 2024 年因子 | Named sources take 2024's factors",
            choice.is_("footprint_2024"),
        )
        own_mains = study.row("own_mains", own.table.title, Match(Const(keys.NAME(MAINS.id)), own.keys, spellings=True))
        lacking = row.found & own_mains.missing & choice.is_("provincial_2022", "provincial_2023")
        lacking = study.working(
            "lacks_grid", "本省没有电网因子 | The province has no grid factor", lacking & ~is_number(self.factor)
        )
        study.error_if(
            lacking,
            "no_grid_factor",
            _(
                "This province (Tibet) has no provincial grid factor. "
                "Choose a national one, or give electricity an own factor."
            ),
            choice.input,
        )

    def candidates(self, table: Rows, key: Expr, own_row: Row, per: str) -> tuple[Computed, list[Candidate]]:
        """Whether a row's item is electricity, and its factors. They are kg per kWh, which is t per MWh."""
        mains = table.working("mains", "电网电力 | Mains", apply(ops.WITHIN, key, MAINS.spellings))
        old = table.row(
            "source_2023_row", "电源2023 | Power23", when(self._in_2024, NOT_FOUND, FOOTPRINT_2023.position(key))
        )
        new = table.row(
            "source_2024_row", "电源2024 | Power24", when(self._in_2024, FOOTPRINT_2024.position(key), NOT_FOUND)
        )
        self.named[table] = (old.found & old.number.ne(FOOTPRINT_2023.named(_NATIONAL))) | (
            new.found & new.number.ne(FOOTPRINT_2024.named(_NATIONAL))
        )
        on_grid = mains & own_row.missing
        self._on_grid.append(
            table.working(
                "on_grid",
                "用电网因子 | On grid",
                on_grid if table.none is None else ~table.none & on_grid,
            )
        )
        table.wait_if(
            self._on_grid[-1] & ~is_number(self.factor),
            _("There is no grid factor yet. Put the province or the grid right on Study."),
        )
        candidates = [
            Candidate(mains, self.factor, UNITS.named(per), self._source),
            Candidate(old.found, old[FOOTPRINT_2023.values], UNITS.named(per), FOOTPRINT_2023.title),
            Candidate(new.found, new[FOOTPRINT_2024.values], UNITS.named(per), FOOTPRINT_2024.title),
        ]
        return table.working("electricity", "是电力 | Is electricity", mains | old.found | new.found), candidates

    @property
    def rows(self) -> Expr:
        """How many take the grid's factor."""
        return plus(*(count((flag, 1)) for flag in self._on_grid))

    @property
    def in_use(self) -> Expr:
        return is_number(self.factor) & (self.rows > 0)

    def uses(self, grid: str) -> Expr:
        return self.choice.is_(grid) & (self.rows > 0)

    def warn_of_old_factors(self) -> None:
        """Declared once every table has asked for its candidates."""
        doubts = {
            "provincial_2022": _(
                "This factor is direct CO2 alone, of 2022. "
                "Clause 9.2 of the agri-food standard recommends the national footprint factor for processing."
            ),
            "east_china_2012": _("0.7035 is a regional factor of 2012. Choose a newer grid if you may."),
        }
        for grid, message in doubts.items():
            self._study.warn_if(self.uses(grid), "doubtful_factor", message, self.choice.input)
