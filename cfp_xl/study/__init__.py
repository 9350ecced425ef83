"""A study in memory, its YAML form, and its results and findings."""
