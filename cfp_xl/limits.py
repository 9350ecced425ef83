"""What cfp-xl refuses as too large. Each is far above a county's needs. See docs/limits.md."""

LARGEST_FILE = 200 * 2**20
LARGEST_UNPACKED = 2 * 2**30
# In one table of a workbook.
MOST_ROWS = 50_000
DEEPEST_YAML = 12
# An alias repeats what it names, so a small file could otherwise fill the memory.
MOST_REPEATED = 1_000_000
