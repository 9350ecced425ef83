"""What the uncertainty analysis draws and compares."""

from cfp_xl.blocks.uncertain import Uncertain
from cfp_xl.standards.agrifood import cultivation, energy, footprint, plots, sinks, study

UNCERTAIN = Uncertain(
    stages=(footprint.cultivation, footprint.processing, footprint.packaging),
    amounts=(
        (plots.land.harvest.number,),
        (plots.ef_direct,),
        (plots.ef_ch4,),
        (sinks.per_plant,),
        (sinks.now, sinks.before),
        (sinks.soc_end, sinks.soc_start, sinks.stated),
        (energy.metered, energy.power),
        (study.coproduct_kg,),
    ),
    factors=(plots.ef_direct, plots.ef_ch4, sinks.stated),
    sinks={"trees": cultivation.plant, "litter": cultivation.litter, "soil": cultivation.soil},
    choices=(study.volatilisation,),
    english={
        f"frac_synthetic_{form.replace(' ', '_')}": f"N volatilised from {form}"
        for form in ("urea", "ammonium", "nitrate", "ammonium nitrate")
    },
)
