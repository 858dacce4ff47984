"""The investor's impact calculator. The page's script only scales a figure per euro, and writes it."""
