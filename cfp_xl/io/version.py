"""The versions that files record."""

VERSION = "0.2.0"

# A YAML study's or factor file's `format`.
FORMAT = 1
# Rises when a released workbook's tables, formulas, words or macros change. Each layout is frozen as data.
LAYOUT = 2
# Rises when the same inputs and factors give another result.
METHOD = 1
