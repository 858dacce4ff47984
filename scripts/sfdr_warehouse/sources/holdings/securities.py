"""The columns that describe a security, in a holdings file or a file of securities."""

import re

from stdnum import cusip

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, is_missing, read_numbers, sql
from sfdr_warehouse.reading.words import fold, shown, suggest, synonyms
from sfdr_warehouse.sources import identifiers, scaling, stated, units
from sfdr_warehouse.sources.holdings import classes, contents
from sfdr_warehouse.sources.holdings.class_words import ASSET_CLASSES, class_of
from sfdr_warehouse.sources.holdings.headers import Columns

BOND_LABELS = ("green", "social", "sustainability")
_LABELS = synonyms(
    {
        "green": "green, green bond, verde, bono verde, grün, vert, verte",
        "social": "social, social bond, bono social, sozial, sociale",
        "sustainability": "sustainability, sustainability bond, sustainable, sostenible, nachhaltigkeit, sostenibile",
        "": "none, no, conventional, unlabelled, unlabeled, sustainability-linked",
    }
)
_AS_WRITTEN = ("name", "ticker", "issuer_id", "issuer_name", "look_through_portfolio_id")


def security_columns(table: Table, columns: Columns, heading: str | None = None) -> dict[str, str]:
    """SQL for each column of raw.securities that the table gives."""
    at = columns.at
    _classify_identifier(table, columns)
    result = {name: stated.text(table, at[name], name) for name in _AS_WRITTEN if name in at}
    result["asset_class"] = classes.asset_class(table, columns, heading)
    if "sector" in at:
        result["sector"] = _sector(table, at["sector"])
    if "country" in at:
        is_sovereign = f"{result['asset_class']} = 'sovereign_bond'"
        result["country"] = table.country(at["country"], strict=False, needed_where=is_sovereign)
    if "bond_label" in at:
        reworded = table.reworded("bond_label")
        result["bond_label"] = table.translate(at["bond_label"], lambda text: _bond_label(reworded(text)))
    if "is_eu_green_bond" in at:
        result["is_eu_green_bond"] = stated.flag(table, at["is_eu_green_bond"], "is_eu_green_bond")
    if "taxonomy_proceeds_share" in at:
        result["taxonomy_proceeds_share"] = _share(table, at["taxonomy_proceeds_share"])
    if "lei" in at:
        result["lei"] = _code(table, at["lei"])
        if "lei_type" in at:  # in a TPT, 1 marks an LEI
            result["lei"] = f"case when coalesce(c{at['lei_type']}, '1') = '1' then {result['lei']} end"
        identifiers.check_digits(table, result["lei"], "lei")
    result |= _identifiers(table, columns, result)
    if "put_call" in at:
        result["security_id"] = _apart_from_underlying(table, columns, result["security_id"])
    return result


def _apart_from_underlying(table: Table, columns: Columns, code: str) -> str:
    """Filings list an option under the code of its share, with which it must not be netted."""
    kind = contents.words(table, columns, "put_call")
    shared = table.distinct(f"case when {kind} is null then {code} end")
    is_filing = "cusip" in columns.at and "issuer_name" in columns.at and "name" not in columns.at
    is_share = "false"
    if "asset_class" in columns.at:
        is_share = table.translate(columns.at["asset_class"], lambda text: class_of(text) == "equity", "boolean")
    is_shared = f"{kind} is not null and ({is_filing} or {is_share} or {sql.one_of(code, shared)})"
    for row, _ in table.fetch(is_shared, limit=1):
        message = (
            "Puts and calls that have the code of their underlying count as derivatives. Their value may be that of "
            "the underlying, as in Form 13F, which overstates all investments. If so, correct or delete those rows."
        )
        table.findings.append(Finding("option_value_in_doubt", "warning", message, row))
    return f"case when {is_shared} then {code} || ':' || {kind} else {code} end"


def _sector(table: Table, column: int) -> str:
    """The sector as written or reworded. Rewording it to an asset class only settles the class."""
    reworded = table.reworded("sector")

    def read(text: str) -> str | None:
        words = text if reworded(text) in ASSET_CLASSES else reworded(text)
        return None if is_missing(words) else words

    return table.translate(column, read)


def _share(table: Table, column: int) -> str:
    share = scaling.scaled(table, column, read_numbers(table, [column])[column].sql, "share")
    units.refuse_beyond_whole(table, column, share)
    return share


def _bond_label(text: str) -> str | None:
    if not is_missing(text) and fold(text) not in _LABELS:
        raise InputError(f"{shown(text)} is not a bond label", suggest(text, BOND_LABELS))
    return _LABELS.get(fold(text)) or None


def _code(table: Table, column: int) -> str:
    """A code in capitals and without spaces."""
    return table.translate(column, lambda text: None if _is_blank(text) else "".join(text.upper().split()))


def _is_blank(text: str) -> bool:
    return is_missing(text) or text.lower() in ("na", "none", "unassigned", "0") or text.startswith("_")


def _classify_identifier(table: Table, columns: Columns) -> None:
    """A column headed "Identifier" holds what most of its cells are."""
    at = columns.at
    if "identifier" in at and "cusip" not in at and "identifier_type" not in at:
        sample = [text for text in list(table.distinct(f"c{at['identifier']}"))[:200] if not is_missing(text)]
        if sum(cusip.is_valid(identifiers.whole_cusip(text) or "") for text in sample) > 0.7 * len(sample):
            at["cusip"] = at.pop("identifier")


def _identifiers(table: Table, columns: Columns, described: dict[str, str]) -> dict[str, str]:
    at = columns.at
    isins, own = [], None
    if "isin" in at:
        isins.append(_code(table, at["isin"]))
        identifiers.check_digits(table, isins[0], "isin")
    if (column := at.get("security_id", at.get("identifier"))) is not None:
        own, as_isin = _own_code(table, column, report="isin" not in at)
        isins.append(as_isin)
    isin = f"coalesce({', '.join(isins)})" if isins else "null::varchar"
    result = {"isin": isin}
    if "cusip" in at:
        from_isin = f"case when regexp_full_match({isin}, '(US|CA).{{10}}') then ({isin})[3:11] end"
        whole = identifiers.whole_cusips(table.distinct(f"c{at['cusip']}"))
        result["cusip"] = f"coalesce({table.translate(at['cusip'], whole.get)}, {from_isin})"
    elif "identifier_type" in at:
        result["cusip"] = f"case when c{at['identifier_type']} = '2' then {own} end"
    if own and "security_id" in columns.exact:
        return result | {"security_id": own}

    def qualified(text: str | None) -> str | None:
        """Tickers and names recur across countries, and across a company's shares and bonds."""
        parts = [text, described.get("country"), f"nullif({described['asset_class']}, 'equity')"]
        return text and f"case when {text} is not null then concat_ws(':', {', '.join(filter(None, parts))}) end"

    sedol = _code(table, at["sedol"]) if "sedol" in at else None
    # A word such as CASH in the ISIN column is shared by lines that are not one security.
    ladder = [f"case when strlen({isin}) = 12 then {isin} end", own, result.get("cusip"), sedol]
    ladder += [
        *map(qualified, (described.get("ticker"), _full_name(table, described), described.get("issuer_name"))),
        isin,
    ]
    currency = next((f"upper(c{at[name]})" for name in ("nominal_currency", "currency") if name in at), "null")
    needs_no_name = f"{described['asset_class']} in ('cash', 'derivative', 'other')"
    ladder.append(f"case when {needs_no_name} then concat_ws(':', {currency}, {described['asset_class']}) end")
    return result | {"security_id": f"coalesce({', '.join(filter(None, ladder))})"}


def _full_name(table: Table, described: dict[str, str]) -> str | None:
    """A description such as `3.1% due 2031` or `Ordinary shares` names a security only together with its issuer."""
    name, issuer = described.get("name"), described.get("issuer_name")
    if not name or not issuer:
        return name
    query = f"select {name} from {table.rows} group by 1 having count(distinct {issuer}) > 1"
    shared = [text for (text,) in table.connection.execute(query).fetchall() if text]
    return f"(case when {sql.one_of(name, shared)} then concat_ws(' ', {issuer}, {name}) else {name} end)"


def _own_code(table: Table, column: int, *, report: bool) -> tuple[str, str]:
    """SQL for a column of ISINs or the firm's own codes, and for the ISINs among them."""
    reworded = table.reworded("security_id")
    codes = {text: reworded(text) for text in table.distinct(f"c{column}")}
    damaged = [text for text in codes if re.fullmatch(r"\d[.,]\d+E\+\d+", text)]
    cause = "{} is a code that a spreadsheet has turned into a number"
    table.refuse(sql.one_of(f"c{column}", damaged), column, cause, "Export the column as text.")
    shaped = {text: code.upper() for text, code in codes.items() if re.fullmatch(identifiers.ISIN_SHAPE, code.upper())}
    valid = {text: code for text, code in shaped.items() if identifiers.has_isin_check_digit(code)}
    # Own codes such as SEC000000001 have the shape too. One in ten of those passes by chance.
    are_isins = len(shaped) < 5 or len(valid) * 2 > len(shaped)
    isins = {text: code for text, code in shaped.items() if are_isins and (text in valid or codes[text] == code)}
    if report:
        rows = table.distinct(f"c{column}")
        identifiers.report(table, [(code, rows[text]) for text, code in isins.items() if text not in valid], "isin")
    own = table.translate(column, lambda text: None if is_missing(codes[text]) else isins.get(text, codes[text]))
    return own, table.translate(column, isins.get)
