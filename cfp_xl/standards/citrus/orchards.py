"""An orchard's own inputs. Its account is in `account`, after the tables that it sums."""

from cfp_xl.blocks.checks import is_exactly, require, together
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.land import Land
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Choice, Need
from cfp_xl.model.expr import count, is_number, plus, when
from cfp_xl.model.quantity import POSITIVE, YEAR
from cfp_xl.model.rows import Rows
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus.study import Settings

REQUIRED = Need.REQUIRED
DATES = {"start": Text("期初", "opening"), "end": Text("期末", "closing")}
_STAGES = {
    "juvenile": "幼树期 | juvenile",
    "early_bearing": "初果期 | early bearing",
    "full_bearing": "盛果期 | full bearing",
    "senescent": "衰老期 | senescent",
}
_MATURE = ("full_bearing", "senescent")
TILLAGE = {"full": "充分耕作 | full", "reduced": "减少耕作 | reduced", "none": "免耕 | none"}
INPUTS = {
    "low": "低 | low",
    "medium": "中 | medium",
    "high": ["高（无粪肥） | high", "高"],
    "high_manure": "高（有粪肥） | high, with manure",
}


def _dated(label: str, date: str) -> Text:
    return Text.of(label, date=DATES[date])


class Orchards:
    def __init__(self, settings: Settings) -> None:
        basics, mature_trees = settings.basics, settings.mature_trees
        self.table = orchards = Rows(
            basics.scope,
            "orchards",
            "果园 | Orchards",
            _("A row for each orchard. Emissions and harvest are one year's, and stocks are of two dates."),
        )
        self.land = land = Land(basics, orchards, "orchard", "果园 | Orchard")
        self.grower = orchards.input("grower", "种植户 | Grower")
        self.town = orchards.input("town", "乡镇 | Town")
        orchards.input("variety", "品种 | Variety")
        self.planted = planted = orchards.number("planted", "定植年份 | Year planted", domain=YEAR)
        self.stage = stage = orchards.choice("stage", "生长阶段 | Stage", _STAGES, need=REQUIRED)
        land.declare_area_and_harvest()
        self.burnt = orchards.argument("burnt_dry_kg", eq.Burnt, need=REQUIRED, hint=_("Enter 0 if nothing is burnt."))
        self.years = orchards.argument("years", eq.Years, need=REQUIRED, short="间隔年数 | Years")

        self.trees = trees = {
            date: orchards.number(
                f"trees_{date}",
                _dated("{date}全园株数 | Trees in all, {date}", date),
                need=REQUIRED,
                short=_dated("{date}株数 | Trees {date}", date),
            )
            for date in DATES
        }
        self.diameters = diameters = {
            date: orchards.number(
                f"diameter_{date}",
                _dated("{date}树干直径 | Trunk diameter, {date}", date),
                "cm",
                short=_dated("{date}直径 | Diameter {date}", date),
                hint=_("From 4 to 24 cm. Outside that, enter a measured dry mass."),
            )
            for date in DATES
        }
        self.masses = masses = {
            date: orchards.number(
                f"tree_kg_{date}",
                _dated("{date}实测单株干重 | Measured dry mass of a tree, {date}", date),
                "kg",
                hint=_("It wins over the diameter."),
                short=_dated("{date}实测干重 | Tree mass {date}", date),
            )
            for date in DATES
        }
        self.practices: dict[str, Choice] = {
            f"{what}_{date}": orchards.choice(f"{what}_{date}", Text.of(label, when=Text.of(words)), options)
            for what, label, options in (
                ("tillage", "{when}耕作方式 | Tillage {when}", TILLAGE),
                ("input", "{when}有机投入 | Input {when}", INPUTS),
            )
            for date, words in (("before", "原 | before"), ("now", "现 | now"))
        }
        self.changed = changed = orchards.number(
            "practice_changed",
            "管理改变的年份 | Year that the practice changed",
            domain=YEAR,
            short="改变年份 | Changed in",
        )
        self.soc = soc = {
            date: orchards.number(
                f"soc_{date}",
                _dated("{date}实测土壤碳库 | Measured soil carbon, {date}", date),
                "t C/hm²",
                POSITIVE,
                hint=_("It wins over table B9."),
                short=_dated("{date}土壤碳 | Soil C {date}", date),
            )
            for date in DATES
        }
        basics.end_activity_row(orchards, repeats_at=None)

        self.mature = mature = orchards.working("mature", "成年果园 | Mature", stage.is_(*_MATURE), cell="inline")
        self.any_mature = plus(*(count((stage.id, id)) for id in _MATURE)) > 0
        require(
            settings.study,
            self.any_mature,
            mature_trees.input,
            _("There is a mature orchard, and table 5's rule for it is unreadable and moves grades. Choose a reading."),
        )
        self.by_fruit = orchards.working(
            "by_fruit", "计果实 | By_fruit", mature & mature_trees.is_("fruit"), cell="inline"
        )
        self.by_stock = orchards.working(
            "by_stock", "计树体 | By_stock", ~mature | mature_trees.is_("stock_change"), cell="inline"
        )

        self.planted_at = planted_at = {
            date: orchards.working(
                f"has_trees_{date}",
                _dated("{date}有树 | Has trees, {date}", date),
                ~is_exactly(count_, 0),
                cell="inline",
            )
            for date, count_ in trees.items()
        }
        self.weighed = weighed = orchards.working(
            "weighed", "有实测干重 | Weighed", masses["start"].given | masses["end"].given
        )
        for date in DATES:
            orchards.error_if(
                planted_at[date] & weighed & masses[date].blank,
                "half_filled",
                _("Both dates need the same method. Fill this in, or empty the other measured mass."),
                masses[date],
            )
            needed = planted_at[date] & (~weighed | self.by_fruit if date == "end" else ~weighed)
            require(
                orchards,
                needed,
                diameters[date],
                _(
                    "The diameter is needed, for the biomass unless a tree's mass is measured, or for the fruit's "
                    "share. Fill it in."
                ),
            )
            outside = eq.DIAMETERS.outside(diameters[date])
            assert outside is not None
            orchards.error_if(
                needed & diameters[date].is_number & outside,
                "out_of_range",
                _(
                    "Table B5 covers 4 to 24 cm only. Check that it is the diameter in cm, or enter a measured dry "
                    "mass."
                ),
                diameters[date],
            )

        self.sampled = sampled = together(orchards, *soc.values())
        for practice in self.practices.values():
            require(
                orchards,
                ~sampled,
                practice.input,
                _("Without measured soil carbon, all four practices are needed. Choose one."),
            )
        self.differs = differs = orchards.working(
            "differs",
            "管理有改变 | Changed",
            ~sampled
            & (
                self.practices["tillage_before"].differs_from(self.practices["tillage_now"])
                | self.practices["input_before"].differs_from(self.practices["input_now"])
            ),
        )
        require(orchards, differs, changed, _("The practices before and now differ. Enter the year of the change."))
        orchards.error_if(
            differs & changed.is_number & basics.year.is_number & (changed > basics.year),
            "out_of_range",
            _("This is after the study's year, so the change has not happened. Correct it."),
            changed,
        )

        self.hectares = hectares = land.hectares
        self.harvest_t = orchards.value(
            "harvest_t", "产量 | Harvest", land.harvest.total(hectares) / UNITS["t"], "t", short="产量吨 | Tonnes"
        )

        age = basics.year - planted
        stage_row = orchards.row(
            "stage_row", "生长阶段 | Stage", stage.pick({id: f.STAGES.named(id) for id in _STAGES})
        )
        too_young = when(stage.is_("juvenile"), age < 0, age < stage_row[f.GRAFTED_FROM])
        too_old = is_number(stage_row[f.SEEDLING_TO]) & (age > stage_row[f.SEEDLING_TO])
        orchards.warn_if(
            planted.given & (too_young | too_old),
            "stage_and_age",
            _("This stage does not fit the year of planting (Annex D). Check both."),
            stage.input,
            live=False,
        )
        for pair in (diameters, masses):
            orchards.warn_if(
                pair["start"].given & pair["end"].given & (pair["end"] < pair["start"]),
                "shrinking_trunk",
                _("This is less than at the opening date, and trees do not shrink. Check that they are not swapped."),
                pair["end"],
                live=False,
            )
