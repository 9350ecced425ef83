"""What the stages are told, and what they hand to each other."""

from cfp_xl.ledger.common.context import Context, Plot
from cfp_xl.ledger.common.entry import Entry, Farm, Item, Places, Reading, entry_of, identify
from cfp_xl.ledger.common.notices import NO_VALUE, Log, Notice, is_unknown, unknown
from cfp_xl.ledger.common.sheet import Merge, Sheet
from cfp_xl.ledger.common.table import Line, Table
from cfp_xl.model.groups import grouped

__all__ = ["Context", "Entry", "Farm", "Item", "Line", "Merge", "Places", "Plot", "Reading", "Sheet", "Table"]
__all__ += ["NO_VALUE", "Log", "Notice", "entry_of", "grouped", "identify", "is_unknown", "unknown"]
