"""One module for each family of layouts. Each has `write(folder)`."""
