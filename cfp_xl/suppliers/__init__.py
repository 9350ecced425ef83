"""A supplier's footprint, from a PACT file or from its own study, as an own factor."""
