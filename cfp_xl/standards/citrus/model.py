"""The parts of the model, in the order in which they are declared. Each takes those that it builds on."""

from cfp_xl.standards.citrus import plausibility
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.conformance import Conformance
from cfp_xl.standards.citrus.contributions import contributions_of
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings


class Model:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.orchards = orchards = Orchards(settings)
        self.activities = activities = Activities(settings, orchards)
        self.account = account = Account(settings, orchards, activities)
        self.county = county = County(settings, orchards, activities, account)
        plausibility.declare(settings, orchards, activities, account, county)
        contributions = contributions_of(settings, orchards, activities, account, county)
        self.conformance = Conformance(settings, orchards, activities, county, contributions)
