"""What the uncertainty analysis draws and compares."""

from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.standards.agrifood.model import Model


def plan(model: Model) -> UncertaintyPlan:
    settings, plots, energy, sinks = model.settings, model.plots, model.energy, model.sinks
    cultivation = model.cultivation
    return UncertaintyPlan(
        stages=model.totals.stages,
        amounts=(
            (plots.land.harvest.number,),
            (plots.ef_direct,),
            (plots.ef_ch4,),
            (model.paddies.days,),
            model.paddies.amendments,
            (sinks.per_plant,),
            (sinks.now, sinks.before),
            (sinks.soc_end, sinks.soc_start, sinks.stated),
            (energy.metered, energy.power),
            (settings.coproduct_kg,),
        ),
        factors=(plots.ef_direct, plots.ef_ch4, sinks.stated),
        sinks={"trees": cultivation.plant, "litter": cultivation.litter, "soil": cultivation.soil},
        choices=(settings.volatilisation,),
        english={
            f"frac_synthetic_{form.replace(' ', '_')}": f"N volatilised from {form}"
            for form in ("urea", "ammonium", "nitrate", "ammonium nitrate")
        }
        | {"frac_synthetic": "N volatilised from synthetic fertiliser", "heat_factor": "default factor of heat"},
    )
