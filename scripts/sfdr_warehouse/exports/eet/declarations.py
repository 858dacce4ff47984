"""The fields that say yes or no, as far as a product's figures, settings and commitments settle them."""

from collections.abc import Mapping
from itertools import pairwise

from sfdr_warehouse.exports.eet import conditions
from sfdr_warehouse.exports.eet.figures import value_fields
from sfdr_warehouse.exports.eet.template import fields
from sfdr_warehouse.marts.lookup import Record


def declarations(product: Record, row: Mapping[str, str]) -> dict[str, str]:
    """`row` has all other fields, and those of these that the firm gave itself."""
    answers = {"00070": any(value and conditions.is_periodic(code) for code, value in row.items())}
    if conditions.article(row) in ("8", "9"):
        answers |= _adverse_impacts(product, row) | _minimums(product, row)
    return {code: "Y" if answer else "N" for code, answer in answers.items()}


def _adverse_impacts(product: Record, row: Mapping[str, str]) -> dict[str, bool]:
    """Those that its periodic report shows as considered. The answer on each follows its value in the template."""
    considered = product["considered_pais"]
    if considered is None:
        return {}
    if not considered or row.get("20100") == "N":
        return {"20100": False}
    after = dict(pairwise(fields()))
    on_each = {after[code]: metric in considered for metric, code in value_fields().items()}
    return {"20100": True} | {code: answer for code, answer in on_each.items() if "_Considered" in fields()[code].name}


def _minimums(product: Record, row: Mapping[str, str]) -> dict[str, bool]:
    """A minimum that is not stated leaves its question open."""

    def has(*codes: str) -> bool | None:
        stated = [float(row[code]) for code in codes if row.get(code)]
        return any(stated) if stated else None

    aligned = has("20450", "20600", "20610")
    answers = {"20230": aligned}
    if conditions.article(row) == "8":
        sustainable = has("20180", "20420", "20440", "20470") or aligned or has("20180", "20420")
        answers = {"20170": sustainable, "20190": aligned, "20210": has("20470")}
    if product["claims_taxonomy_alignment"] is False and not aligned:
        answers |= {"90000": False, "90030": False}
    return {code: answer for code, answer in answers.items() if answer is not None}
