"""The third stage: tables into entries, each an amount of an item, and into plots."""
