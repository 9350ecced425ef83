"""What the uncertainty analysis draws and compares."""

from cfp_xl.blocks.uncertain import Uncertain
from cfp_xl.standards.polypropylene import footprint as t

UNCERTAIN = Uncertain(
    stages=(t.materials, t.process, t.energy, t.transport, t.recovered),
    sinks={"recovered": t.recovered},
    balances=(t.balance,),
    english={"heat_factor": "default factor of heat"},
)
