"""What an analyst hands over: a standard's report, its record of activity data, a PACT footprint, a summary of many.

Nothing here knows a standard by name. Each standard declares its `Deliverables` in its own `report/outline.py`, using
`report.Report` and the shared `sections/`. `word/` turns the blocks into a document.
"""
