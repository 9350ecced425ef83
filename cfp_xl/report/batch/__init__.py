"""Many studies in one summary. Each is read and calculated on its own, so that one bad file stops no other."""
