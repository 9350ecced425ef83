"""One module for each command: its `NAME` and `HELP`, `declare` for its arguments, and `run`."""
