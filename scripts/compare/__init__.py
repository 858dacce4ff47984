"""Every mart against those of an earlier commit: `make compare`."""
