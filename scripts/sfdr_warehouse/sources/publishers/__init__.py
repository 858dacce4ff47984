"""Public data in its publishers' own layouts."""

from sfdr_warehouse.sources.layout import FileLayout, Layout, SheetLayout
from sfdr_warehouse.sources.publishers import banca_ditalia, ecb, ecb_portal, edgar, gleif, sbti
from sfdr_warehouse.sources.publishers.world_bank import api, governance, income_groups, series

LAYOUTS: list[Layout] = [
    FileLayout(("world_bank",), api.read),
    SheetLayout(("fx_rates",), ecb.read),
    SheetLayout(("fx_rates",), ecb_portal.read),
    SheetLayout(("fx_rates",), banca_ditalia.read),
    SheetLayout(("edgar",), edgar.read),
    SheetLayout(("world_bank",), series.read),
    SheetLayout(("world_bank",), governance.read),
    SheetLayout(("world_bank",), income_groups.read),
    SheetLayout(("sbti",), sbti.read),
    SheetLayout(("gleif_isins",), gleif.read_isins),
    SheetLayout(("gleif_relationships",), gleif.read_relationships),
]
