"""Each row's stake in the footprint, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, no_row_has, primary, without
from cfp_xl.blocks.quality import Stakes
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import TRUE, any_of, apply, count, is_number, when
from cfp_xl.standards.agrifood import cultivation as c
from cfp_xl.standards.agrifood import energy, fertiliser, plots, sinks, supplies
from cfp_xl.standards.agrifood import footprint as t
from cfp_xl.standards.agrifood import study as s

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

basics, table, sound = s.basics, plots.plots, is_number(t.footprint)
to_product = table.working(
    "to_product",
    "每公顷折为每千克产品 | From a hectare to a kg of product",
    when(sound, c.delivered_ha / t.harvest * t.raw_per_product * t.share, 0),
)
all_n = c.f_sn + c.f_on + c.f_st
n2o_per_n = table.working("n2o_per_n", "每千克氮的 N2O | N2O of a kg of N", when(sound & (all_n > 0), c.n2o / all_n, 0))

stakes = Stakes(basics, t.footprint)
stakes.of((c.ch4 + c.f_st * n2o_per_n) * to_product, plots.land.id)
stakes.of(
    (fertiliser.emissions + fertiliser.pure["N"] * fertiliser.owner.row[n2o_per_n]) * fertiliser.owner.row[to_product],
    fertiliser.product.name,
)
for emissions, name in (
    (energy.field_emissions, "energy"),
    (supplies.pesticide_emissions, "name"),
    (supplies.material_emissions, "name"),
):
    stakes.of(emissions * plots.land.of_owner(emissions.table, to_product), emissions.table.input_of(name))
for sink in (sinks.soil_sink, sinks.plant_sink, sinks.litter_sink):
    stakes.of(0 - sink * plots.land.of_owner(sink.table, to_product), sink.table.input_of("plot"), removal=True)
stakes.of(
    energy.machine_emissions / s.product_kg * when(energy.stage.is_("processing"), t.share, 1), energy.machine_kind
)
stakes.of(supplies.packaging_emissions / s.product_kg, supplies.packaging.input_of("name"))
quality = stakes.quality(s.own, s.grid)

livestock = any_of(*(apply(ops.WITHIN, word, plots.crop_key) for word in _LIVESTOCK))
table.warn_if(
    livestock,
    "out_of_scope",
    _("The standard covers crops, and no livestock. Check this."),
    plots.crop,
)
tables = [one for sheet in t.SHEETS for one in sheet.tables]
in_field = (table, fertiliser.table, energy.field, supplies.pesticides, supplies.materials)
fields_covered = without("no_rows", table)
processing_covered, packing_covered = (count((energy.stage.id, stage)) > 0 for stage in ("processing", "packaging"))
days, perennial = basics.period_end - basics.period_start, count((plots.system.id, "perennial")) > 0
tests = common_tests(basics, s.grid, s.exclusions, tables) | {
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
    "fields_primary": primary(basics, in_field),
    "machines_primary": primary(basics, [energy.machines]),
    "packaging_primary": primary(basics, [supplies.packaging]),
    # Its three parts above say what to do.
    "primary": Test(primary(basics, [*in_field, energy.machines, supplies.packaging]).met),
    "rice": Test(no_row_has(plots.looks_like_rice)),
    # A breach is an error, which holds up every test.
    "sinks": Test(TRUE),
    "soil_years": Test(without("doubtful_factor", sinks.soil)),
}
status, requirements = close(basics, t.SHEETS, t.footprint, tests)
