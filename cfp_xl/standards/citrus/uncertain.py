"""What the uncertainty analysis draws and compares."""

from cfp_xl.standards.citrus import account, county, ledgers, orchards
from cfp_xl.standards.shared.uncertain import Uncertain

UNCERTAIN = Uncertain(
    stages=(county.n2o, county.burning, county.fuel, county.electricity, county.removals),
    amounts=(
        (orchards.land.harvest.number,),
        (orchards.burnt,),
        *((pair["end"], pair["start"]) for pair in (orchards.trees, orchards.soc, ledgers.biomass)),
    ),
    sinks={"biomass": account.biomass_change, "soil": account.soil_change},
)
