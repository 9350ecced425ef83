"""What builds and measures the product, and is not installed with it."""
