"""The fields that an EET needs only in some cases: for entity-level reporting, or for a kind of product."""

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
    of_product = _of_product(row)
    for code, field in fields().items():
        if not row.get(code) and (condition := _condition(code, row) if field.is_conditional else of_product.get(code)):
            yield condition, code


def _of_product(row: Mapping[str, str]) -> dict[str, str]:
    """Field -> why this product needs it. The template flags none of these for entity-level reporting."""
    kind = article(row)

    def says(*codes: str) -> bool:
        return any(row.get(code) == "Y" for code in codes)

    if kind not in ("8", "9"):
        return {"20100": "The product is under the SFDR"} if kind == "6" else {}
    periodic = [code for code in fields() if is_periodic(code)]
    cases = {
        "The product is under Article 8 or 9": (
            True,
            "20100 20110 20120 20130 20140 20150 20160 20370 20390 20400 90000 90030",
        ),
        "The product is under Article 8": (kind == "8", "20170"),
        "The product is under Article 9": (kind == "9", "20220 20230 20240 20250 20570 20580"),
        "20170 says that it makes sustainable investments": (kind == "8" and says("20170"), "20180 20190 20200 20210"),
        "It commits to sustainable investments, and a blank means 0%": (
            kind == "9" or says("20170"),
            "20420 20430 20440 20450 20460 20470",
        ),
        "20370 says that it has a reference benchmark": (says("20370"), "20380"),
        "90000 says that it invests in aligned fossil gas": (says("90000"), "90010 90020"),
        "90030 says that it invests in aligned nuclear energy": (says("90030"), "90040 90050"),
        "It invests in aligned fossil gas or nuclear energy": (says("90000", "90030"), "90060 90070"),
        "00070 says that it has periodic data": (says("00070"), " ".join(periodic)),
    }
    return {code: why for why, (holds, codes) in cases.items() if holds for code in codes.split()}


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
