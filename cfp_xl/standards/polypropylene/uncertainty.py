"""What the uncertainty analysis draws and compares."""

from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.standards.polypropylene.model import Model


def plan(model: Model) -> UncertaintyPlan:
    totals = model.totals
    return UncertaintyPlan(
        stages=(totals.materials, totals.process, totals.energy, totals.transport, totals.recovered),
        sinks={"recovered": totals.recovered},
        balances=(totals.balance,),
        flows=(model.materials.process,),
        english={"heat_factor": "default factor of heat"},
    )
