"""The tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, primary, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import TRUE, any_of, apply, count, when
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs

_DAYS_IN_A_YEAR = (364, 365)
_LIVESTOCK = (
    "猪肉",
    "牛肉",
    "羊肉",
    "鸡肉",
    "鸭肉",
    "鸡蛋",
    "鸭蛋",
    "牛奶",
    "生猪",
    "奶牛",
    "肉牛",
    "肉鸡",
    "蛋鸡",
    "|pork|",
    "|beef|",
    "|milk|",
    "|eggs|",
    "|chicken|",
)


class Conformance:
    def __init__(self, inputs: Inputs, totals: Totals, contributions: Contributions) -> None:
        settings, plots, energy = inputs.settings, inputs.plots, inputs.energy
        supplies, sinks, purchases = inputs.supplies, inputs.sinks, inputs.purchases
        basics, table = settings.basics, plots.table
        self.contributions = contributions.declared
        self.quality = contributions.quality(settings.own, settings.grid)

        livestock = any_of(*(apply(ops.WITHIN, word, plots.crop_key) for word in _LIVESTOCK))
        table.warn_if(
            livestock, "out_of_scope", _("The standard covers crops, and no livestock. Check this."), plots.crop
        )
        tables = totals.tables
        in_field = (
            table,
            inputs.fertiliser.table,
            energy.field,
            supplies.pesticides,
            supplies.materials,
            inputs.paddies.table,
        )
        fields_covered = without("no_rows", table)
        processing_covered, packing_covered = (
            count((energy.stage.id, stage)) > 0 for stage in ("processing", "packaging")
        )
        days, perennial = basics.period_end - basics.period_start, count((plots.system.id, "perennial")) > 0
        tests = common_tests(basics, settings.grid, settings.exclusions, tables) | {
            "crop": Test(without("out_of_scope", table)),
            "complete": Test(fields_covered & processing_covered & (packing_covered | (supplies.packaging.filled > 0))),
            "one_reading": Test(
                ~any_of(*basics.printed) | ~any_of(*(~printed for printed in basics.printed)),
                _("Some corrections are on and some off, which is no one reading. Make them alike."),
                basics.switches["eq12"].input,
            ),
            "once": Test(
                without("identical_rows", *tables) & without("soil_in_two_seasons", sinks.soil),
                _("Some rows may be counted twice. Follow the warnings on them."),
            ),
            "fields_covered": Test(fields_covered),
            "processing_covered": Test(processing_covered),
            "packaging_covered": Test(packing_covered & (supplies.packaging.filled > 0)),
            "period_fits": Test(
                basics.has_period
                & (days > 0)
                & (days <= _DAYS_IN_A_YEAR[1])
                & when(perennial, days >= _DAYS_IN_A_YEAR[0], TRUE)
            ),
            "fields_primary": primary(basics, [*in_field, purchases.table]),
            "machines_primary": primary(basics, [energy.machines]),
            "packaging_primary": primary(basics, [supplies.packaging]),
            # Its three parts above say what to do.
            "primary": Test(primary(basics, [*in_field, purchases.table, energy.machines, supplies.packaging]).met),
            "rice": Test(plots.like_rice.eq(0)),
            "soil_years": Test(without("doubtful_factor", sinks.soil)),
        }
        self.status, self.requirements = close(basics, totals.tables, totals.footprint, tests)
