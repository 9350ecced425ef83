"""The fourth stage: what becomes of each entry, and what has not been accounted for."""
