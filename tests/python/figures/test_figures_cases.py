"""The worked cases: see cases/README.md. The small ones share a book, where their dates and ids meet no others.

small-manager is in test_figures_history.py.
"""

import csv
from pathlib import Path

import pytest
from figure_books import DATIA
from figure_inputs import DEFAULTS, Row, given
from figure_warehouse import disagreements

CASES = Path(__file__).parent / "cases"


def case(name, book=DEFAULTS):
    rows = []
    for path in sorted((CASES / name / "inputs").iterdir()):
        with path.open(encoding="utf-8", newline="") as file:
            rows += [Row(path.stem, cells) for cells in csv.DictReader(file)]
    return given(rows, book=book)


SHARING = {
    "half-year-holding": case("half-year-holding"),
    "impact-example": case("impact-example"),
    "pcaf-sovereigns": case("pcaf-sovereigns"),
    # Its fund would join the half-year case in ENTITY, and the book's settings do not touch Article 2(17).
    "sustainable-rules": case("sustainable-rules", DATIA),
}


@pytest.mark.parametrize("name", [pytest.param(name, marks=mark) for name, mark in SHARING.items()])
def test_case(marts, name):
    assert disagreements(marts, CASES / name / "expected.csv") == []


@SHARING["pcaf-sovereigns"]
def test_pcafs_published_figures(marts):
    found = [marts.carbon("sovereign", name, "2019-12-31").financed_tco2e for name in ("SINGAPORE", "HONG-KONG")]
    assert list(map(round, found)) == [106, 91]


@SHARING["half-year-holding"]
def test_the_supervisors_published_figure(marts):
    assert marts.statement("T1.1.scope_1", 2024, "FUND").value == 250


@SHARING["impact-example"]
@pytest.mark.parametrize(
    ("kpi", "column", "printed", "decimals"),
    [
        ("emissions", "value", 34.45, 2),
        ("waste", "value", 2408.73, 2),
        ("water", "value", 1_329_155.04, 2),
        ("tax", "value", 0.2223, 4),
        ("renewable_energy", "value", 0.5596, 4),
        ("renewable_energy", "per_million", 0.4748, 4),
        ("women_on_board", "value", 0.3878, 4),
    ],
)
def test_the_impact_examples_published_kpis(marts, kpi, column, printed, decimals):
    assert round(getattr(marts.one("impact_kpis", "FUND", "2025-06-30", kpi=kpi), column), decimals) == printed


@SHARING["impact-example"]
@pytest.mark.parametrize(
    ("equivalent", "column", "printed", "decimals"),
    [
        ("petrol_litres", "impact", 0.250, 3),
        ("petrol_litres", "equivalent_value", 111, 0),
        ("pet_bottles", "impact", 1.341, 3),
        ("olympic_pools", "impact", 1125, 0),
        ("education_eur", "impact", 24, 0),
        ("education_eur", "equivalent_value", 3.35, 2),
        ("solar_panel_years", "equivalent_value", 3.25, 2),
    ],
)
def test_the_impact_examples_published_results_for_5000_euros(marts, equivalent, column, printed, decimals):
    found = marts.one("impact_equivalents", "FUND", "2025-06-30", amount_eur=5000, equivalent=equivalent)
    assert round(getattr(found, column), decimals) == printed
