"""The worksheet functions of the installed standards."""

from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.standards import REGISTRY

CATALOGUE = Catalogue.of(REGISTRY)
EQUATIONS, FUNCTIONS = CATALOGUE.equations, CATALOGUE.functions
