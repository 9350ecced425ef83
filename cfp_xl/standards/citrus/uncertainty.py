"""What the uncertainty analysis draws and compares."""

from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.standards.citrus.model import Model


def plan(model: Model) -> UncertaintyPlan:
    orchards, account, county = model.orchards, model.account, model.county
    return UncertaintyPlan(
        stages=(county.n2o, county.burning, county.fuel, county.electricity, county.removals),
        amounts=(
            (orchards.land.harvest.number,),
            (orchards.burnt,),
            *((pair["end"], pair["start"]) for pair in (orchards.trees, orchards.soc, model.activities.biomass)),
        ),
        sinks={"biomass": account.biomass_change, "soil": account.soil_change},
        english={
            "f_mg_reduced": "reduced tillage",
            "f_mg_none": "no tillage",
            "f_i_low": "low input",
            "f_i_high": "high input",
            "f_i_high_manure": "high input with manure",
            "thin": "thin trunks",
            "middle": "medium trunks",
            "thick": "thick trunks",
        },
    )
