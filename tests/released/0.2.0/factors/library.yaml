format: 1
# Change the version with any figure: a workbook records the one that it was made from.
version: "2026.12.1"
