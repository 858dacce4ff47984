"""The static report and the investor's impact calculator. They format the marts and compute no figure."""
