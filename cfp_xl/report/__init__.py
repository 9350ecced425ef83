"""What an analyst hands over: a standard's report, its record of activity data, a PACT footprint, a summary of many.

Nothing here knows a standard by name. Each one declares a `Deliverables` in its own `report/outline.py`, from the blocks of
`report.Report` and the passages in `parts/`. `word/` turns the blocks into a document.
"""
