"""The inputs, and what is worked out from them, in the order in which it is declared."""

from cfp_xl.standards.agrifood.beyond import Beyond
from cfp_xl.standards.agrifood.breakdowns import Breakdowns
from cfp_xl.standards.agrifood.conformance import Conformance
from cfp_xl.standards.agrifood.contributions import contributions_of
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs
from cfp_xl.standards.agrifood.plausibility import Plausibility
from cfp_xl.standards.agrifood.sku_footprints import SkuFootprints


class Model(Inputs):
    def __init__(self) -> None:
        super().__init__()
        self.cultivation = cultivation = Cultivation(self)
        self.totals = totals = Totals(self, cultivation)
        self.beyond = Beyond(self, SkuFootprints(self, totals), totals)
        self.breakdowns = Breakdowns(self, cultivation, totals)
        covered = Plausibility(self, cultivation, totals).covered
        self.conformance = Conformance(self, totals, contributions_of(self, cultivation, totals, covered))
