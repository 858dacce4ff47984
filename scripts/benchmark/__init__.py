"""The benchmark: `make benchmark`."""
