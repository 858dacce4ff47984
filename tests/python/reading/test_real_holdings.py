"""Publishers' own files, where they are at hand. They cannot be part of the project."""

import csv
from collections import Counter
from datetime import date

import pytest

from sfdr_warehouse.project import PROJECT_DIR

FOLDER = PROJECT_DIR.parent / "shared" / "real" / "holdings"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the publishers' files are not beside the checkout")

P = {"portfolio": "P"}
UNDATED = P | {"as_of": date(2022, 12, 31)}
EQUITY = {"asset_class": "equity"}

# Options, then the date, the lines by class, and one line's figure, all as the file shows them.
FILES = {
    "amundi_it": ({}, "2025-05-23", {"equity": 614, "cash": 1, "derivative": 1}, ("weight", 0.0232, None)),
    "ishares_de": (
        P | {"currency": "EUR"},
        "2022-02-24",
        {"equity": 600, "cash": 12, "derivative": 1},
        ("market_value", 203_266_903.35, "EUR"),
    ),
    "ishares_uk": (
        P | {"currency": "USD"},
        "2021-08-30",
        {"equity": 1559, "cash": 15, "derivative": 5, "fund": 1},
        ("quantity", 12_198_797, "USD"),
    ),
    "ishares_us": (
        UNDATED,
        "2022-12-31",
        {"corporate_bond": 3002, "fund": 1, "cash": 1},
        ("nominal", 293_190_000, "USD"),
    ),
    "lgim": (EQUITY, "2024-01-25", {"equity": 8, "cash": 1}, ("weight", 15_140.04 / 5_416_450, None)),
    "nbim_equities": (UNDATED | EQUITY, "2022-12-31", {"equity": 8374}, ("market_value", 548_688_979, "NOK")),
    "se_fi": ({}, "2021-12-31", {"sovereign_bond": 52, "derivative": 4}, ("market_value", 9_234_805.28, "SEK")),
    "spdr": (EQUITY, "2024-05-10", {"equity": 503, "cash": 1}, ("weight", 0.07020973, None)),
    "tpt": ({}, "2025-12-31", {"sovereign_bond": 3, "equity": 3, "cash": 3}, ("market_value", 5e6, "EUR")),
    "vaneck": (P | EQUITY, "2023-05-11", {"equity": 8}, ("market_value", 16_098_027, "USD")),
    "xtrackers": (P, "2024-01-28", {"equity": 8}, ("weight", 0.0494650726, None)),
}
NAVS = {"amundi_it": [12_154_630_000], "lgim": [140_460_829.08], "se_fi": [691_631_765], "tpt": [1e7] * 3}


@pytest.mark.parametrize("name", FILES)
def test_real_file(read, name):
    options, day, classes, (column, first, currency) = FILES[name]
    found = read(next(FOLDER.glob(f"{name}*")), **options)
    assert set(found.column("as_of_date")) == {date.fromisoformat(day)}
    assert Counter(found.column("asset_class")) == classes
    assert (found.column(column)[0], set(found.column("currency"))) == (pytest.approx(first), {currency})
    assert [row["nav"] for row in found.tables.get("navs", [])] == pytest.approx(NAVS.get(name, []))


def test_a_bond_list_without_identifiers_keeps_its_whole_value(read):
    path = next(FOLDER.glob("nbim_fixed*"))
    with path.open(encoding="utf-8-sig", newline="") as file:
        total = sum(int(row["Market Value(USD)"].replace(",", "")) for row in csv.DictReader(file))
    found = read(path, currency="USD", **UNDATED)
    classes = dict(zip(found.column("name"), found.column("asset_class"), strict=True))
    assert sum(found.column("market_value")) == total
    issuers = ("Government of France", "State of Hesse", "European Investment Bank", "Electricite de France SA")
    assert [classes[name] for name in issuers] == ["sovereign_bond"] * 2 + ["supranational_bond", "corporate_bond"]
