"""Check digits of ISINs and LEIs, and CUSIPs that a spreadsheet has damaged."""

from stdnum import cusip, isin, lei

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table

ISIN_SHAPE = "[A-Z]{2}[A-Z0-9]{9}[0-9]"
_LISTED = 100


def compact_sql(cell: str) -> str:
    return f"upper(replace({cell}, ' ', ''))"


def has_isin_check_digit(code: str) -> bool:
    """Unlike `isin.is_valid`, this accepts any prefix: numbering agencies add new ones."""
    return (
        len(code) == 12 and code.isascii() and code.isalnum() and isin.calc_check_digit(code[:-1].upper()) == code[-1]
    )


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


def whole_cusip(text: str) -> str | None:
    """The CUSIP, with lost leading zeros put back where the check digit then agrees; None if it is beyond repair."""
    code = text.upper().lstrip("'")
    if code.strip("0") == "" or code == "9" * 9:  # filings write these for a security that has none
        return None
    if len(code) == 9 and code.isalnum():
        return code
    return code.zfill(9) if code.isdigit() and len(code) >= 5 and cusip.is_valid(code.zfill(9)) else None
