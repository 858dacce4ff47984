"""Vendors' extracts. No vendor has code of its own: the mappings say which headers are whose, and what they hold."""

from sfdr_warehouse.sources.layout import Layout, SheetLayout
from sfdr_warehouse.sources.vendors import bare_eet, extracts, mappings
from sfdr_warehouse.sources.vendors.refusals import why_unread

__all__ = ["LAYOUTS", "why_unread"]

LAYOUTS: list[Layout] = [SheetLayout(mappings.KINDS, extracts.read), SheetLayout(("eet",), bare_eet.read)]
