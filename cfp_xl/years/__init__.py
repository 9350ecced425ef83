"""A study from year to year: starting the next one, and comparing several.

Nothing here knows a standard by name. Each standard declares a `YearPlan` in its own `years.py`.
"""
