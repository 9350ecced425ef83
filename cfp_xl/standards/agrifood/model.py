"""The parts of the model, in the order in which they are declared. Each takes those that it builds on."""

from cfp_xl.standards.agrifood.breakdowns import Breakdowns
from cfp_xl.standards.agrifood.conformance import Conformance
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.energy import Energy
from cfp_xl.standards.agrifood.fertiliser import FertiliserRows
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.paddies import Paddies
from cfp_xl.standards.agrifood.plausibility import Plausibility
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.purchases import Purchases
from cfp_xl.standards.agrifood.sinks import Sinks
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings
from cfp_xl.standards.agrifood.supplement import Supplement
from cfp_xl.standards.agrifood.supplies import Supplies
from cfp_xl.standards.agrifood.whole import Beyond, SkuFootprints


class Model:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.plots = plots = Plots(settings)
        self.paddies = paddies = Paddies(settings, plots)
        self.skus = skus = Skus(settings)
        self.energy = energy = Energy(settings, plots, skus)
        self.fertiliser = fertiliser = FertiliserRows(settings, plots)
        self.sinks = sinks = Sinks(settings, plots)
        self.supplies = supplies = Supplies(settings, plots, skus)
        self.purchases = purchases = Purchases(settings, skus)
        self.supplement = supplement = Supplement(settings, skus)
        self.cultivation = cultivation = Cultivation(settings, plots, energy, fertiliser, sinks, supplies, paddies)
        self.totals = totals = Totals(
            settings, plots, energy, fertiliser, sinks, supplies, cultivation, paddies, purchases, skus, supplement
        )
        self.sku_footprints = SkuFootprints(settings, skus, purchases, energy, supplies, totals)
        self.beyond = Beyond(settings, skus, self.sku_footprints, supplement, totals)
        self.breakdowns = Breakdowns(settings, plots, energy, cultivation, totals)
        self.plausibility = plausibility = Plausibility(
            settings, plots, energy, fertiliser, sinks, supplies, cultivation, totals, purchases
        )
        self.conformance = Conformance(
            settings,
            plots,
            energy,
            fertiliser,
            sinks,
            supplies,
            cultivation,
            totals,
            paddies,
            purchases,
            plausibility.covered,
        )
