"""A comparison of years for people: its content once, and that as a report's chapter or as a workbook."""
