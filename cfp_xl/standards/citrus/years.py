"""What lasts from one year's study to the next, and how two years are compared."""

from cfp_xl.locale.text import Text
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus.model import Model
from cfp_xl.years.plan import Practice, Stock, YearPlan, inputs


def plan(model: Model) -> YearPlan:
    orchards, county = model.orchards, model.county
    table, cover = orchards.table, model.activities.biomass["end"].table
    pools = {
        Text("生物量碳汇", "Carbon gained in biomass"): county.biomass_change,
        Text("土壤碳汇", "Carbon gained in soil"): county.soil_change,
    }
    dated = (orchards.trees, orchards.diameters, orchards.masses, orchards.soc)
    return YearPlan(
        sources=[
            *((column.label, column / county.area) for column in county.sources),
            *((label, eq.citrus_net(0, carbon) / county.area) for label, carbon in pools.items()),
        ],
        outputs=dict.fromkeys(inputs(table, "area harvest")),
        kept=[
            *inputs(table, "planted area practice_changed"),
            model.activities.product.n,
            *inputs(cover, "moisture carbon"),
        ],
        reviewed=[orchards.stage.input, *inputs(table, "tillage_now input_now")],
        # The stocks open where last year's closed.
        advanced={orchards.years: lambda years: 1.0},
        stocks=[
            *(Stock(pair["start"], pair["end"], orchards.years) for pair in dated),
            *(Stock(*inputs(cover, f"{what}_start {what}_end")) for what in ("share", "biomass")),
        ],
        practices=[Practice(*inputs(table, f"{what}_before {what}_now")) for what in ("tillage", "input")],
        identities={table: [orchards.land.id], cover: inputs(cover, "orchard kind")},
    )
