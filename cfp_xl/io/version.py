"""The versions that files record."""

VERSION = "0.1.0"

# A YAML study's or factor file's `format`.
FORMAT = 1
# Rises when a workbook's tables, formulas or wording change, since `verify` compares them all. See `Input.since`.
LAYOUT = 1
# Rises when the same inputs and factors give another result.
METHOD = 1
