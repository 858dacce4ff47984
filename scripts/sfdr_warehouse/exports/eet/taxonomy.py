"""The fields of Taxonomy alignment: the periodic report's graphs, and the commitments."""

from collections import defaultdict
from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.eet.template import as_number
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_BAR = ("aligned", "fossil_gas", "nuclear", "no_gas_or_nuclear")
# The template names no KPI for these.
_BY_TURNOVER = {
    "mitigation": "20721",
    "adaptation": "20731",
    "water": "20741",
    "circular_economy": "20751",
    "pollution": "20761",
    "biodiversity": "20771",
    "transitional": "20780",
    "enabling": "20790",
}
# By KPI and whether sovereigns are included.
_GRAPHS = {
    ("turnover", True): dict(zip(_BAR, ("20660", "90080", "90100", "90120"), strict=True)) | _BY_TURNOVER,
    ("turnover", False): dict(zip(_BAR, ("20690", "90090", "90110", "90130"), strict=True)),
    ("capex", True): dict(zip(_BAR, ("20670", "90140", "90160", "90180"), strict=True)),
    ("capex", False): dict(zip(_BAR, ("20700", "90150", "90170", "90190"), strict=True)),
    ("opex", True): dict(zip(_BAR, ("20680", "90200", "90220", "90240"), strict=True)),
    ("opex", False): dict(zip(_BAR, ("20710", "90210", "90230", "90250"), strict=True)),
}
_MINIMUMS = {"taxonomy": "20600", "taxonomy_ex_sovereigns": "20610", "transitional": "20640", "enabling": "20650"}
_BARS = """
    select bars.* from marts.periodic_taxonomy as bars join marts.periodic_reports using (portfolio_id, year)
    where year = ? and (bars.coverage_share > 0 or not claims_taxonomy_alignment)
"""
_KPIS = {"turnover": "R", "capex": "C", "opex": "O"}


def read_graphs(connection: DuckDBPyConnection, year: int) -> defaultdict[str, dict[str, str]]:
    """Portfolio -> field number -> value. A bar without any data is unknown, and left out."""
    graphs: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for bar in records(connection, _BARS, [year]):
        shares = {code: bar[f"{part}_share"] for part, code in _GRAPHS[bar["kpi"], bar["includes_sovereigns"]].items()}
        graphs[bar["portfolio_id"]] |= {code: as_number(share) for code, share in shares.items() if share is not None}
    return graphs


def fields_of(product: Record, graphs: Mapping[str, str], given: Mapping[str, str]) -> tuple[dict[str, str], bool]:
    """The marts' fields, and whether the firm's own differ from them.

    A firm may compute alignment elsewhere, so its fields win. Its graphs are never mixed with the marts'.
    """
    shares = {code: product[f"minimum_{name}_share"] for name, code in _MINIMUMS.items()}
    minimums = {code: as_number(share) for code, share in shares.items() if share is not None}
    if product["claims_taxonomy_alignment"] is False and not any(shares.values()):
        minimums = dict.fromkeys(_MINIMUMS.values(), "0")
    # The allocation repeats the minimum, and a blank there would mean 0%.
    if minimum := given.get("20600") or minimums.get("20600"):
        minimums["20450"] = minimum
    if product["taxonomy_kpi"]:
        minimums["20630"] = _KPIS[product["taxonomy_kpi"]]
    differs = any(given.get(code, value) != value for code, value in {**minimums, **graphs}.items())
    has_own_graphs = any(code in given for codes in _GRAPHS.values() for code in codes.values())
    return minimums | ({} if has_own_graphs else dict(graphs)), differs
