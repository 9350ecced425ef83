"""The inputs, and what is worked out from them, in the order in which it is declared."""

from cfp_xl.standards.polypropylene import plausibility
from cfp_xl.standards.polypropylene.conformance import Conformance
from cfp_xl.standards.polypropylene.contributions import contributions_of
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.grades import Grades
from cfp_xl.standards.polypropylene.inputs import Inputs


class Model(Inputs):
    def __init__(self) -> None:
        super().__init__()
        self.totals = totals = Totals(self)
        self.grades = Grades(self, totals)
        plausibility.declare(self, totals)
        self.conformance = Conformance(self, totals, contributions_of(self, totals))
