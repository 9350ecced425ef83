"""What the uncertainty analysis draws and compares."""

from cfp_xl.standards.polypropylene import footprint as t
from cfp_xl.standards.shared.uncertain import Uncertain

UNCERTAIN = Uncertain(
    stages=(t.materials, t.process, t.energy, t.transport, t.recovered),
    sinks={"recovered": t.recovered},
    balances=(t.balance,),
    english={"heat_factor": "default factor of heat"},
)
