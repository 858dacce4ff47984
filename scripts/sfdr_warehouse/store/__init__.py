"""The warehouse file: its raw schema, what lands in it, and changing it all or nothing."""
