"""What one cell says: a quantity, a unit, a date, a content, an item or a heading. Every stage reads cells by it."""

from cfp_xl.ledger.cells.headings import Column
from cfp_xl.ledger.cells.numbers import Quantity
from cfp_xl.ledger.cells.text import Raw, folded, shown, spaced, tidy
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.vocabulary import CACHED, pattern

__all__ = ["CACHED", "Column", "Quantity", "Raw", "Unit", "folded", "pattern", "shown", "spaced", "tidy"]
