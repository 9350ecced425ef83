"""Files, YAML, their limits and their format versions."""
