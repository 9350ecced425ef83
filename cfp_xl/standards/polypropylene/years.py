"""What lasts from one year's study to the next, and how two years are compared."""

from cfp_xl.standards.polypropylene.model import Model
from cfp_xl.years.plan import YearPlan, inputs


def plan(model: Model) -> YearPlan:
    materials, totals = model.materials, model.totals
    per_tonne = totals.share / totals.product_t
    parts = (totals.materials, totals.process, *totals.energies, totals.transport)
    return YearPlan(
        sources=[
            *((column.label, column * per_tonne) for column in parts),
            (totals.recovered.label, 0 - totals.recovered * per_tonne),
        ],
        outputs=dict.fromkeys((materials.amount.number, materials.price), materials.role.is_("product", "coproduct")),
        kept=[materials.carbon, *inputs(model.transport.table, "km share")],
        reviewed=[
            materials.price,
            *inputs(model.utilities.steam, "enthalpy"),
            *model.fuels.measured,
            model.gases.purity,
        ],
    )
