"""Known kinds of file in a form that cannot be read. Their refusal says what they are."""

import re

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, fold

_TPT_NAMES = {"portfolioidentifyingdata", "ciccodeoftheinstrument"}


def why_unread(sheet: Sheet) -> InputError | None:
    for row, cells in sheet.head:
        if found := _of_header(cells):
            return InputError(*found, file=sheet.file, row=row)
    for column in (0, 1):
        first = [cells[column] for _, cells in sheet.head if len(cells) > column]
        if sum(bool(re.match(r"\d+[a-z]?_[A-Z][A-Za-z]", cell)) for cell in first) >= 5:
            cause = "The fields of this FinDatEx template run down a column"
            return InputError(cause, "Transpose it, so that each field heads a column.", file=sheet.file)
    return None


def _of_header(cells: list[str]) -> tuple[str, str] | None:
    names = set(map(fold, cells))
    for cell in cells:
        if match := re.match(r"\d{5}[_ ](EMT|EPT|CEPT)[_ ]", cell):
            return f"This is FinDatEx's {match[1]}, which has no holdings or PAI figures", "Ask for the EET or the TPT."
    if names >= _TPT_NAMES:
        cause = "This seems to be a TPT whose headers lack the fields' numbers"
        return cause, "Write them as the template does, such as 12_CIC_code_of_the_instrument."
    if names & {"countryname", "countrycode"} and names & {"seriesname", "indicatorname"}:
        for wanted, label in (({"countrycode"}, "Country Code"), ({"seriescode", "indicatorcode"}, "Series Code")):
            if not names & wanted:
                return f"As a download from the World Bank it lacks {label}", "Download it with both names and codes."
    return None
