"""The versions that files record."""

VERSION = "0.1.0"

# A YAML study's or factor file's `format`.
FORMAT = 1
# Rises when a workbook gains a table or an input column; see `Input.since`.
LAYOUT = 1
# Rises when the same inputs and factors give another result.
METHOD = 1
