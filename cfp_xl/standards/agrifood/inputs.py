"""The settings and the input tables, in the order in which they are declared."""

from cfp_xl.standards.agrifood.energy import Energy
from cfp_xl.standards.agrifood.fertiliser import FertiliserRows
from cfp_xl.standards.agrifood.paddies import Paddies
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.purchases import Purchases
from cfp_xl.standards.agrifood.sinks import Sinks
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings
from cfp_xl.standards.agrifood.supplement import Supplement
from cfp_xl.standards.agrifood.supplies import Supplies


class Inputs:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.plots = plots = Plots(settings)
        self.paddies = Paddies(settings, plots)
        self.skus = skus = Skus(settings)
        self.energy = Energy(settings, plots, skus)
        self.fertiliser = FertiliserRows(settings, plots)
        self.sinks = Sinks(settings, plots)
        self.supplies = Supplies(settings, plots, skus)
        self.purchases = Purchases(settings, skus)
        self.supplement = Supplement(settings, skus)
