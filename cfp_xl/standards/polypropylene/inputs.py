"""The settings and the input tables, in the order in which they are declared."""

from cfp_xl.standards.polypropylene.fuels import Fuels
from cfp_xl.standards.polypropylene.gases import Gases
from cfp_xl.standards.polypropylene.materials import Materials
from cfp_xl.standards.polypropylene.study import Settings
from cfp_xl.standards.polypropylene.transport import Transport
from cfp_xl.standards.polypropylene.utilities import Utilities


class Inputs:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.materials = materials = Materials(settings)
        self.fuels = Fuels(settings, materials.grades)
        self.gases = Gases(settings)
        self.utilities = Utilities(settings, materials.grades)
        self.transport = Transport(settings)
