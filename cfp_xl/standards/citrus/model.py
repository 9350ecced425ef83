"""The parts of the model, in the order in which they are declared. Each takes those that it builds on."""

from cfp_xl.standards.citrus import plausibility
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.conformance import Conformance
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.ledgers import Ledgers
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings


class Model:
    def __init__(self) -> None:
        self.settings = settings = Settings()
        self.orchards = orchards = Orchards(settings)
        self.ledgers = ledgers = Ledgers(settings, orchards)
        self.account = account = Account(settings, orchards, ledgers)
        self.county = county = County(settings, orchards, ledgers, account)
        plausibility.declare(settings, orchards, ledgers, account, county)
        self.conformance = Conformance(settings, orchards, ledgers, account, county)
