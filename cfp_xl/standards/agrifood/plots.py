"""A plot's own inputs. Its emissions are in `cultivation`, after the tables that it sums."""

from cfp_xl.blocks import hints
from cfp_xl.blocks.checks import require, unlikely
from cfp_xl.blocks.extra_factors import CLASS_TAKEN, CROP_CLASS, CROP_NAMES
from cfp_xl.blocks.land import Land
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import At, Match, Shorthand, any_of, apply, choose, count, key_of, when
from cfp_xl.model.quantity import RATIO
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.study import Settings

_MEASURED = _("A measured value, which replaces the table's. May be blank.")
_RICE = ("稻", "rice")


class Plots:
    def __init__(self, settings: Settings) -> None:
        basics = settings.basics
        self.table = plots = Rows(
            basics.scope, "plots", "地块 | Plots", _("A row for each plot and season (Appendix A: cultivation).")
        )
        self.land = land = Land(basics, plots, "plot", "地块 | Plot")
        self.crop = crop = plots.input("crop", "作物 | Crop", need=Need.REQUIRED, offers=f.CROPS.name, names_row=False)
        self.system = system = plots.choice(
            "system",
            "种植类型 | System",
            {
                "upland": ["旱地一年生 | upland", "旱地"],
                "perennial": "多年生 | perennial",
                "single_rice": [f.RICE_SYSTEMS["single_rice"], "单季稻", "中稻", "一季晚稻"],
                "early_rice": [f.RICE_SYSTEMS["early_rice"], "早稻"],
                "late_rice": f.RICE_SYSTEMS["late_rice"],
            },
            need=Need.REQUIRED,
        )
        land.declare_area_and_harvest()
        basics.date(plots, "收获时间 | Harvested on", "harvest_date")
        self.delivered = plots.number(
            "delivered",
            "交售比例 | Share delivered",
            domain=RATIO,
            default=1,
            hint=_("The share of the harvest that goes into this product."),
        )
        self.returned = returned = plots.argument(
            "straw_returned", eq.Returned, short="还田比例 | Returned", hint=_("Required, except on a perennial plot.")
        )
        self.residue = residue = [
            plots.argument(column.id, annotation, hint=_MEASURED)
            for column, annotation in zip(f.RESIDUE, (eq.HarvestIndex, eq.NInResidue, eq.RootShoot), strict=True)
        ]
        for column, short in zip(residue[1:], ("Residue N", "Root ratio"), strict=True):
            column.short = Text(column.label.zh, short)
        self.dry_matter = plots.argument(
            "dry_matter",
            eq.DryMatter,
            short="干物质比例 | DM",
            hint=_("Selects eq 8′. The table of dry matter, on Other factors, has typical values."),
        )
        self.ef_direct = plots.argument("ef_direct", eq.DirectFactor, hint=_MEASURED)
        self.ef_ch4 = ef_ch4 = plots.argument("ef_ch4", eq.PaddyFactor, hint=_MEASURED, short="实测CH4因子 | Own_CH4")
        self.group = plots.input("group", "分组 | Group", hint=_("Such as a village. Results has a line for each."))
        basics.end_activity_row(plots, repeats_at=None)

        self.crop_key = crop_key = plots.key(crop)
        crop_key.short = Text("作物键", "Key")
        # A crop takes its class only where it needs one of table B4's figures.
        needs_class = returned.given & any_of(*(column.blank for column in residue))
        common = Match(crop_key, CROP_NAMES.keys, spellings=True)
        listed_class = Shorthand(
            when(common > 0, At(CROP_CLASS, common), ""),
            lambda formulas: f'IFERROR(INDEX({formulas.references.whole(CROP_CLASS)},{formulas.row_of(common)}),"")',
        )
        self.crop_class = plots.working(
            "crop_class", "表B4类别 | B4 class", when(needs_class, listed_class, ""), role="figure"
        )
        takes_class = self.crop_class.ne("")
        in_b4 = when(takes_class, key_of(self.crop_class, keys.NAME), crop_key)
        self.crop_row = crop_row = f.CROPS.find(plots, "crop_row", in_b4)
        crop_name = plots.working(
            "crop_name",
            "作物名 | Crop name",
            when(crop_row.found, key_of(crop_row[f.CROPS.name], keys.NAME), crop_key),
            cell="inline",
        )
        self.usual = usual = plots.row(
            "usual_row",
            "常见范围 | Usual",
            when(f.USUAL.position(crop_name) > 0, f.USUAL.position(crop_name), f.USUAL.named("other")),
        )
        dry_land = plots.working("dry_land", "非稻田 | Dry land", system.is_("upland", "perennial"), cell="inline")
        is_rice = crop_row.number.eq(f.CROPS.named("水稻"))
        season = system.pick({"upland": 0, "perennial": 0, **{id: number for number, id in enumerate(f.PADDY, 1)}})
        season = plots.working("season", "稻季 | Season", apply(ops.IF_ERROR, season, 0), role="index")
        self.paddy = paddy = plots.working("paddy", "稻田 | Paddy", season > 0, cell="inline")
        self.paddy_factor = choose(season, *settings.paddy_factors.values())

        plots.error_if(
            is_rice & dry_land, "rice_system", _("Rice emits CH4. Choose one of the rice systems."), system.input
        )
        plots.error_if(
            crop_row.found & ~is_rice & paddy,
            "conflict",
            _("This crop is not rice, yet its system is. Correct one of them."),
            system.input,
        )
        plots.error_if(
            dry_land & ef_ch4.is_number & (ef_ch4 > 0),
            "conflict",
            _("Only a paddy counts CH4. Empty this cell, or choose a rice system."),
            ef_ch4,
        )
        require(
            plots,
            paddy | system.is_("upland"),
            returned,
            _("A plot that is not perennial needs the share of straw returned. Enter 0 for none."),
        )
        plots.error_if(
            crop.given & crop_row.missing & needs_class,
            "unknown_item",
            _(
                "Table B4 does not list this crop. Use one of its names, or enter a measured harvest index, residue N "
                "and root to shoot ratio."
            ),
            crop,
        )

        self.hectares = land.hectares
        self.harvest_per_ha = harvest_per_ha = plots.value(
            "harvest_per_ha",
            "单位面积产量 | Yield",
            land.harvest.per_hectare(self.hectares),
            "kg/hm²",
            symbol="Y",
            digits=0,
        )

        grown = plots.working("grown", "所种作物 | Grown", when(takes_class, crop_key, crop_name), cell="none")
        message = _(
            "Table B4 does not list this crop, so it takes the figures of its class, in the B4 class column. "
            "Enter measured ones if you have them."
        )
        plots.warn_if(takes_class, CLASS_TAKEN, message, crop)
        plots.scope.hints[crop, CLASS_TAKEN] = hints.class_of
        plots.warn_if(
            count((grown, grown)) < plots.filled,
            "several_crops",
            _(
                "The plots grow different crops, and the result averages them as one. "
                "Check them, or make a study for each."
            ),
            crop,
            live=False,
        )
        named_rice = any_of(*(apply(ops.WITHIN, word, crop_key) for word in _RICE))
        self.looks_like_rice = plots.working(
            "looks_like_rice", "像水稻 | Like rice", dry_land & named_rice, cell="inline"
        )
        self.like_rice = plots.tallied(
            self.looks_like_rice,
            lambda formulas: "+".join(
                f'COUNTIFS({formulas.references.whole(crop_key)},"*{word}*",{formulas.references.whole(season)},0)'
                for word in _RICE
            ),
        )
        plots.doubt_if(
            self.looks_like_rice,
            "unlikely",
            _("This reads like rice, and no CH4 is counted. If it is grown in a paddy, choose a rice system."),
            system.input,
        )
        plots.warn_if(
            returned.blank & any_of(*(column.given for column in (*residue, self.dry_matter))),
            "unused_value",
            _(
                "With this blank no residue N is counted, and the measured residue values go unused. "
                "Fill it in to count them."
            ),
            returned,
            live=False,
        )
        unlikely(
            plots,
            (harvest_per_ha > usual[f.MOST_YIELD]) | ((harvest_per_ha > 0) & (harvest_per_ha < usual[f.LEAST_YIELD])),
            land.harvest.number,
        )
        unlikely(plots, residue[0].given & (residue[0] < f.LIMITS["least_harvest_index"]), residue[0])
        for measured in (residue[1], self.ef_direct, ef_ch4):
            unlikely(plots, measured.given & (measured > f.LIMITS[measured.id]), measured)
        unlikely(plots, residue[2].given & (residue[2] > 1), residue[2])
        # Cane, ramie and some vegetables stand for years.
        lasting = any_of(*(crop_row.number.eq(f.CROPS.named(name)) for name in ("甘蔗", "麻类", "蔬菜类")))
        plots.doubt_if(
            crop_row.found & ~lasting & system.is_("perennial"),
            "unlikely",
            _("This crop is an annual. As a perennial it may miss its residue N and claim sinks. Check the system."),
            system.input,
        )
