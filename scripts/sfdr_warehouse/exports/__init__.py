"""Files to hand in or pass on. They show what the marts hold, and compute no figure."""
