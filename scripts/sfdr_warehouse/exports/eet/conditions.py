"""The fields that an EET for SFDR entity-level reporting needs only in some cases."""

from collections.abc import Iterator, Mapping

from sfdr_warehouse.exports.eet.template import fields


def article(row: Mapping[str, str]) -> str | None:
    """The article that the product falls under or follows, 0 for none, and None if that is not known."""
    return (row.get("20050") or "0") if row.get("20040") == "0" else row.get("20040")


def is_periodic(code: str) -> bool:
    """Whether the field repeats the periodic report, which only Article 8 and 9 products have."""
    name = fields()[code].name
    return 20480 <= int(code) <= 20560 or 20660 <= int(code) <= 20790 or "_Current_Percentage_" in name


def left_empty(row: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each empty conditional field whose condition holds, or may hold, with that condition."""
    for code, field in fields().items():
        if field.is_conditional and not row.get(code) and (condition := _condition(code, row)):
            yield condition, code


def _condition(code: str, row: Mapping[str, str]) -> str | None:
    may_promote = article(row) not in ("0", "6")
    has_exposure = row.get("80010") == "Y"
    if code == "10020":
        applies, condition = row.get("10010") == "L", "10010 says that the manufacturer has an LEI"
    elif code == "20050":
        applies, condition = row.get("20040") == "0", "The product is outside the SFDR"
    elif code in ("20070", "20080"):
        applies, condition = may_promote, "If it invests mainly in Article 8 or 9 funds"
    elif code in ("80000", "80010"):
        applies, condition = row.get("20040") == "0", "If it is a structured product"
    elif code in ("80020", "80030", "80040", "80050"):
        minimum = row.get("20420" if code < "80040" else "20450")
        applies, condition = has_exposure and bool(minimum), "A minimum rests on derivative exposure"
    elif code in ("100000", "100010"):
        count = row.get("31210" if code == "100000" else "31240")
        applies, condition = float(count or 0) > 0, "The fund holds such countries"
    else:
        applies, condition = may_promote, "If an Article 8 or 9 product discloses Taxonomy alignment"
    return condition if applies else None
