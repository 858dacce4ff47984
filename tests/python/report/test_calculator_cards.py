"""A card's words, from rows as the marts give them."""

import pytest

from sfdr_warehouse.report.calculator.cards import card
from sfdr_warehouse.report.calculator.language import Language

PETROL = {"petrol_litres": 0.00225, "petrol_tankers": 56.25}
WASTE = {"pet_bottles": 0.0000333, "person_years": 0.4733}


def words_for(kpi, own, other, impact_per_million, factors, code="en"):
    row = {
        "kpi": kpi,
        "unit": "t",
        "value": own,
        "per_million": own,
        "benchmark_value": other,
        "benchmark_date": "2024-12-31",
        "difference": own - other,
        "relative_difference": (own - other) / other if other else None,
        "is_better": own < other,
        "impact_per_million": impact_per_million,
        "impact_kind": "difference",
    } | {f"{side}{part}coverage_share": 1.0 for side in ("", "benchmark_") for part in ("", "per_million_")}
    equivalents = [
        {"kpi": kpi, "amount_eur": 1000000, "equivalent": name, "impact_unit": "t"}
        | {"impact": impact_per_million, "equivalent_value": impact_per_million / factor}
        for name, factor in factors.items()
    ]
    return card(row, equivalents, Language(code))


def test_figures_that_print_alike_are_neither_better_nor_worse():
    shown = words_for("emissions", 34.91, 34.89, -0.02, PETROL)
    assert (shown["badge"], shown["difference"], shown["bars"][0][0]) == ("Equal", "", shown["bars"][1][0])


def test_a_worse_fund_is_told_so_and_avoids_nothing():
    shown = words_for("emissions", 150, 100, -50, PETROL)
    assert (
        shown["sentence"] == "The fund does worse than its benchmark: its emissions per euro invested are 50% higher."
    )
    assert (shown["badge"], shown["caption"]) == ("Worse", "more CO₂e a year than the benchmark")


@pytest.mark.parametrize(("own", "impact"), [(80, -5), (120, 5)])
def test_a_fund_that_is_better_by_one_measure_and_worse_by_the_other_is_not_called_better(own, impact):
    shown = words_for("waste", own, 100, impact, WASTE)
    assert shown["badge"] == "Mixed"
    assert "worse" in shown["sentence"]


def test_an_equal_fund_and_a_benchmark_of_zero():
    equal = words_for("waste", 10, 10, 0, WASTE)
    assert (equal["badge"], equal["per_euro"]["impact"]) == ("Equal", 0)
    assert words_for("waste", 10, 0, -3, WASTE)["sentence"].endswith("per euro of revenue is higher.")


def test_rounding_hides_neither_a_little_nor_a_gap():
    spanish = Language("es")
    assert [spanish.percent(share) for share in (0.0001, 0.9999, 1, None)] == [
        "<0,1\xa0%",
        ">99,9\xa0%",
        "100\xa0%",
        "sin datos",
    ]
    assert [spanish.number(value) for value in (1329155.04, 0.00457, -3.25)] == ["1.329.155", "0,00457", "−3,25"]


def test_both_languages_have_the_same_texts():
    def keys(words):
        return {key: keys(value) if isinstance(value, dict) else None for key, value in words.items()}

    assert keys(Language("es").words | {"origins": {}}) == keys(Language("en").words)
