"""Conducting a load: which files, what each replaces, and landing those that pass validation."""
