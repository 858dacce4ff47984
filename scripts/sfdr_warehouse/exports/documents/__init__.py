"""What the statement and the periodic report are made of, and how it is laid out as Word and as HTML."""
