"""The second stage: sheets into tables, whose columns have roles and whose rows have kinds."""
