"""Check digits of ISINs and LEIs, and CUSIPs that a spreadsheet has damaged."""

import re
from collections.abc import Collection, Iterable

from stdnum import cusip, isin, lei

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, is_missing

ISIN_SHAPE = "[A-Z]{2}[A-Z0-9]{9}[0-9]"
ISIN_IN_TEXT = rf"(?:^|[^A-Za-z0-9])({ISIN_SHAPE})(?:$|[^A-Za-z0-9])"
_CUT_CUSIP = re.compile(r"[0-9A-Z][0-9]{2}[0-9A-Z]{5}")
_LISTED = 100
# A header with one of these words gives the ISIN of something else than its row.
OF_ANOTHER = re.compile(r"fund|fond|portfolio|class|underl|parent|benchmark|index|etf|basiswert|old|prev")


def compact_sql(cell: str) -> str:
    return f"upper(replace({cell}, ' ', ''))"


def has_isin_check_digit(code: str) -> bool:
    """Unlike `isin.is_valid`, this accepts any prefix: numbering agencies add new ones."""
    return (
        len(code) == 12 and code.isascii() and code.isalnum() and isin.calc_check_digit(code[:-1].upper()) == code[-1]
    )


def isin_in(text: str) -> str | None:
    match = re.search(ISIN_IN_TEXT, text)
    return match[1] if match and has_isin_check_digit(match[1]) else None


def are_isins(texts: Iterable[str]) -> bool:
    """Whether these cells, but for cash, headings and the like, each hold a valid ISIN."""
    filled = {text for text in texts if not is_missing(text)}
    shaped = sum(bool(re.search(ISIN_IN_TEXT, text)) for text in filled)
    valid = sum(isin_in(text) is not None for text in filled)
    return valid > 0 and valid >= 0.8 * shaped and valid * 3 >= len(filled)


def isin_columns(table: Table, among: Iterable[int]) -> list[int]:
    """Those of these columns that hold ISINs, by the top rows. The one with the most different codes is first."""
    below = [cells for row, cells in table.sheet.head if row > table.header_row]
    cells = {at: {row[at] for row in below if at < len(row)} for at in among if table.names[at] != "ignore"}
    found = [at for at in cells if are_isins(cells[at])]
    return sorted(found, key=lambda at: -len(set(map(isin_in, cells[at]))))


def part_isin(table: Table, column: int) -> tuple[str, str] | None:
    """SQL for the ISIN in each cell, and for the rest of its text. None if the cells hold nothing but ISINs."""
    cell = f"c{column}"
    isin = f"nullif(regexp_extract({cell}, '{ISIN_IN_TEXT}', 1), '')"
    if not table.fetch(f"strlen({cell}) > 14 and {isin} is not null", limit=1):
        return None
    rest = f"regexp_replace({cell}, '[(\\[]?((?i)ISIN:? *)?' || {isin} || '[)\\]]?', ' ')"
    rest = f"nullif(trim(regexp_replace({rest}, '\\s+', ' ', 'g'), ' -–/|,;:'), '')"
    return isin, f"case when {isin} is null then {cell} else {rest} end"


def check_digits(table: Table, expression: str, kind: str) -> None:
    """Add a finding for each distinct ISIN or LEI (`kind` is isin or lei) that fails its check."""
    is_valid = has_isin_check_digit if kind == "isin" else lambda code: len(code) == 20 and lei.is_valid(code)
    report(table, [(code, row) for code, row in table.distinct(expression).items() if not is_valid(code)], kind)


def report(table: Table, bad: list[tuple[str, int]], kind: str) -> None:
    for code, row in bad[:_LISTED]:
        message = f"{code} is not a valid {kind.upper()}: its length or check digit is wrong. It is loaded as written."
        table.findings.append(Finding("bad_check_digit", "warning", f"{message} Check it at its source.", row, code))
    if len(bad) > _LISTED:
        message = f"{len(bad) - _LISTED:,} more {kind.upper()}s are not valid. Check that the column holds them."
        table.findings.append(Finding("bad_check_digit", "warning", message, bad[_LISTED][1]))


def whole_cusips(texts: Collection[str]) -> dict[str, str | None]:
    """`whole_cusip` for a column. Research databases give the first eight characters, without the check digit.

    Eight digits may also have lost a zero, so the column decides: none is whole, and a zero leads or most checks fail.
    """
    codes = {text: text.upper().lstrip("'") for text in texts}
    short = [code for code in codes.values() if len(code) == 8 and _CUT_CUSIP.fullmatch(code) and code.strip("0")]
    is_cut = any(code[0] == "0" for code in short) or 2 * sum(not whole_cusip(code) for code in short) > len(short)
    is_cut = is_cut and not any(len(code) == 9 for code in codes.values())

    def whole(code: str) -> str | None:
        if is_cut and len(code) >= 5 and code.strip("0") and _CUT_CUSIP.fullmatch(stem := code.zfill(8)):
            return f"{stem}{cusip.calc_check_digit(stem)}"
        return whole_cusip(code)

    return {text: whole(code) for text, code in codes.items()}


def whole_cusip(text: str) -> str | None:
    """The CUSIP, with lost leading zeros put back where the check digit then agrees; None if it is beyond repair."""
    code = text.upper().lstrip("'")
    if code.strip("0") == "" or code == "9" * 9:  # filings write these for a security that has none
        return None
    if len(code) == 9 and code.isalnum():
        return code
    return code.zfill(9) if code.isdigit() and len(code) >= 5 and cusip.is_valid(code.zfill(9)) else None
