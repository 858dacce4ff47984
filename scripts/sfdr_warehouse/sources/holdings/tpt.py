"""The FinDatEx Tripartite Template, whose headers start with a field number that is stable across versions."""

import re

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading import renamed
from sfdr_warehouse.sources.holdings.headers import Amount, Columns

_FIELDS = {
    "1": "portfolio_id",
    "4": "base_currency",
    "5": "nav",
    "6": "as_of_date",
    "12": "cic",
    "14": "identifier",
    "15": "identifier_type",
    "17": "name",
    "18": "quantity",
    "19": "nominal",
    "21": "nominal_currency",
    "26": "weight",
    "46": "issuer_name",
    "47": "lei",
    "48": "lei_type",
    "52": "country",
}
# Values with accrued interest come first: they are the ones that sum to the NAV.
_VALUES = {"24": "base", "22": "local", "25": "base", "23": "local"}


def read_header(cells: list[str], options: FileOptions) -> Columns:
    numbered = {
        match[1].lstrip("0"): at
        for at, header in enumerate(renamed(cells, options))
        if (match := re.match(r"(\d+[a-z]?)[ _.-]+[A-Za-z]", header))
    }
    if not {"1", "12", "14"} <= set(numbered) or "cic" not in cells[numbered["12"]].lower():
        return Columns()
    columns = Columns(at={_FIELDS[n]: at for n, at in numbered.items() if n in _FIELDS}, layout="FinDatEx TPT")
    columns.amounts = [Amount(numbered[n], basis=basis) for n, basis in _VALUES.items() if n in numbered][:1]
    columns.exact = {"nav"}
    if "7" in numbered:
        columns.at.setdefault("as_of_date", numbered["7"])
    return columns
