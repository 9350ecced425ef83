"""A small spreadsheet engine, for the formulas of our own layouts and no others.

It gives the value that each formula cell stores. A released layout therefore needs only its formulas to be verified
and synced, and none of the code that wrote it.
"""
