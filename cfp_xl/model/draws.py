"""The draws and the seed of a Monte Carlo run. They stand apart so that the command line can name them cheaply."""

DRAWS, SEED = 10_000, 1
FEWEST_DRAWS, MOST_DRAWS = 2, 5_000_000
LARGEST_SEED = 2**64 - 1
