"""The Explanation column, drafted from a row of marts.pai_statement."""

from collections.abc import Sequence

from sfdr_warehouse.formatting import is_applicable, percent
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.project import seed

METHODS = {"esa": "the European supervisors'", "sp_global": "S&P Global's", "datia": "Datia's"}

_CLASSES = {"company": "companies", "sovereign": "sovereigns or supranationals", "real_estate": "real estate assets"}
_OVER = {
    "none": "",
    "all": ", over all investments",
    "in_scope": ", over the investments whose investee has any data",
    "covered": ", over the covered investments",
    "regulated": ", over the covered assets that must follow the EPC and NZEB rules",
    "countries": ", over all countries held",
    "owned_whole": ", over the area or weight owned",
}
_DETAILS = {
    "all_scopes_share": "All three scopes are known for {}.",
    "late_data_share": "Data dated after the year serves for {}.",
}
_WITH_ESTIMATES = {
    "all_scopes_share": "All three scopes are known or estimated for {}.",
    "peer_estimate_share": "Our own estimates from sector peers serve, in whole or in part, for {}.",
}
_ESTIMATES = (
    " Where a company lacks emissions, energy, waste or water, we estimate them from the narrowest sector with five or "
    "more peers: their total over their total revenue, or over their total EVIC where its own revenue or EVIC is "
    "unknown. The estimate for a single company can be far off."
)
_SUPPLEMENTARY = ("T1.6.all", "T1.16.investments")


def explanation(row: Record) -> str:
    if row["year"] is None:
        return "No figure was computed or loaded for this year."
    sentences = ["Supplementary: Annex I does not ask for this line."] if row["metric_id"] in _SUPPLEMENTARY else []
    if not is_applicable(row["value"], row["eligible_share"]):
        where = "companies of this sector" if _is_one_sector(row) else _CLASSES[row["investee_class"]]
        return " ".join([*sentences, f"No investment is known to be in {where}."])
    if row["coverage_share"] is not None:
        eligible = f" ({percent(row['eligible_share'])} are eligible)" if row["eligible_share"] is not None else ""
        sentences.append(f"Data covers {percent(row['coverage_share'])} of all investments{eligible}.")
    if row["method"] is None:
        return " ".join([*sentences, "The figure is the one published at the time; its method is not on record."])
    if row["value"] is None:
        return " ".join([*sentences, _why_none(row)])
    sentences.append(_quality(row))
    details = _DETAILS | _WITH_ESTIMATES if row["peer_estimate_share"] else _DETAILS
    sentences += [text.format(percent(row[name])) for name, text in details.items() if row[name]]
    if row["fallback_share"]:
        stand_in = "CO₂ stands in for all gases" if row["investee_class"] == "sovereign" else "Book value replaces EVIC"
        sentences.append(f"{stand_in} for {percent(row['fallback_share'])}.")
    sentences.append(f"Method: {_method(row)}.")
    if row["is_published"] and row["publication_id"] is None:
        sentences.append("The figure is the one published at the time.")
    return " ".join(sentences)


def basis(rows: Sequence[Record]) -> str:
    """What holds for every computed row."""
    row = next((row for row in rows if row["method"]), None)
    if row is None:
        return ""
    dates = "the four quarter-ends" if row["quarters"] == 4 else f"only {row['quarters']} of the four quarter-ends"
    data = "Each quarter uses the data and prices of its own date."
    if row["statement_basis"] == "esa":
        data = (
            "All quarters use the investee data of the year's end, and "
            f"{percent(row['repriced_share'])} of investments are valued at the price on the date of the investee's "
            "enterprise value including cash (EVIC)."
        )
    if any(each["peer_estimate_share"] for each in rows):
        data += _ESTIMATES
    return (
        f"Each figure is the mean of the results at {dates}, on {METHODS[row['method']]} denominators. {data} "
        "Percentages in the explanations are of all investments. “No data” means that a figure is unknown, "
        "and “not applicable” that no investment is known to fall under the indicator."
    )


def _is_one_sector(row: Record) -> bool:
    return row["kind"] == "sector_intensity" and row["metric_id"] not in _SUPPLEMENTARY


def _why_none(row: Record) -> str:
    if not row["coverage_share"]:
        return "There is no figure, because no eligible investment has the data that it needs."
    if row["kind"] == "owned_total":
        return "There is no total, because the holdings are weights without a net asset value."
    return "There is no figure, because its denominator is zero."


def _quality(row: Record) -> str:
    reported, estimated = row["reported_share"] or 0, row["estimated_share"] or 0
    if not reported and not estimated:
        return "The sources do not say whether it is reported or estimated."
    rest = ", the rest not stated" if row["coverage_share"] - reported - estimated > 1e-9 else ""
    return f"Reported {percent(reported)}, estimated {percent(estimated)}{rest}."


def _method(row: Record) -> str:
    """From the row's own method: a published one may no longer be the warehouse's."""
    rule = next(rule for rule in seed("pai_methods") if (rule["kind"], rule["method"]) == (row["kind"], row["method"]))
    over = _OVER[rule["denominator"]]
    if rule["weighting"] == "count":
        return f"number of such countries held{over}"
    if rule["weighting"] == "ownership":
        whole = "asset value" if row["investee_class"] == "real_estate" else "EVIC"
        unit = " in EUR m" if rule["denominator"] not in ("none", "owned_whole") else ""
        return f"sum of value held / {whole} × the investee's amount{over}{unit}"
    if row["kind"].endswith("share"):
        return f"value of such investments{over}"
    return f"weighted by value held{over}"
