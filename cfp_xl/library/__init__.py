"""The factor library: tables of figures with their sources, from `factors/` or frozen in a study."""
