"""The parts of the model, in the order in which they are declared. Each takes those that it builds on."""

from cfp_xl.standards.polypropylene import plausibility
from cfp_xl.standards.polypropylene.conformance import Conformance
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.fuels import Fuels
from cfp_xl.standards.polypropylene.gases import Gases
from cfp_xl.standards.polypropylene.grades import Grades
from cfp_xl.standards.polypropylene.materials import Materials
from cfp_xl.standards.polypropylene.study import Settings
from cfp_xl.standards.polypropylene.transport import Transport
from cfp_xl.standards.polypropylene.utilities import Utilities


class Model:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.materials = materials = Materials(settings)
        self.fuels = fuels = Fuels(settings, materials.grades)
        self.gases = gases = Gases(settings)
        self.utilities = utilities = Utilities(settings, materials.grades)
        self.transport = transport = Transport(settings)
        self.totals = totals = Totals(settings, fuels, gases, utilities, materials, transport)
        self.grades = Grades(materials, utilities, fuels, totals)
        plausibility.declare(settings, fuels, utilities, materials, transport, totals)
        self.conformance = Conformance(settings, fuels, gases, utilities, materials, transport, totals)
