"""Opening and checking workbooks with the installed standards."""

from cfp_xl.audit import sync as syncing
from cfp_xl.audit import verify as verifying
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook.located import Located


def located(path):
    return Located(path, REGISTRY)


def verify(path, factors=None):
    return verifying.verify(path, REGISTRY, factors)


def sync(path, factors=None):
    return syncing.sync(path, REGISTRY, factors)
