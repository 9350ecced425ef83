"""What cfp-xl refuses as too large. Each is far above a county's needs. See docs/limits.md."""

LARGEST_FILE = 200 * 2**20
LARGEST_UNPACKED = 2 * 2**30
# A part that is read whole, as the styles are.
LARGEST_PART = 32 * 2**20
# How many times its packed size a part above LARGEST_PART may be. Real sheets stay under 50.
MOST_PACKING = 200
# XML elements in memory at once, each of which takes a hundred bytes or more. A sheet's rows count as one each.
MOST_ELEMENTS = 2_000_000
MOST_PARTS = 5_000
# In one table of a workbook.
MOST_ROWS = 50_000
# In all the sheets of a ledger.
MOST_LEDGER_ROWS = 500_000
MOST_LEDGER_CELLS = 12_000_000
LONGEST_CELL = 32_767
MOST_YAML_VALUES = 12_000_000
DEEPEST_YAML = 12
# An alias repeats what it names, so a small file could otherwise fill the memory.
MOST_REPEATED = 1_000_000
