import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sfdr_warehouse.formatting import euros, figure_with_unit, number, percent, spreadsheet_format


@pytest.mark.parametrize(
    ("value", "unit", "eligible", "shown"),
    [
        (1818728.3, "tCO2e", 0.7, "1,818,728 tCO₂e"),
        (27.148, "days", 0.1, "27.1 days"),
        (0.00004567, "GWh per m2", 0.1, "0.0000457 GWh per m²"),
        (2.0, "countries", 0.1, "2 countries"),
        (0.3543, "share", 0.7, "35.4%"),
        (0.000012, "share", 0.7, "0.0012%"),
        (0.99996, "share", 1, "99.996%"),
        (1.0, "share", 1, "100%"),
        (-0.0, "share", 0.7, "0%"),
        (None, "share", 0.7, "no data"),
        (float("nan"), "tCO2e", None, "no data"),
        (0.0, "tCO2e", 0, "not applicable"),
        (None, "share", 0, "not applicable"),
    ],
)
def test_figures(value, unit, eligible, shown):
    assert figure_with_unit(value, unit, eligible) == shown


@settings(derandomize=True, database=None)
@given(st.floats(1e-30, 1e15), st.sampled_from([1, -1]))
def test_a_number_reads_back_closely_and_so_never_as_zero(size, sign):
    value = size * sign
    assert float(number(value).replace(",", "")) == pytest.approx(value, rel=0.0051, abs=0)
    assert float(percent(value)[:-1].replace(",", "")) == pytest.approx(value * 100, rel=0.051, abs=0)


def test_amounts_and_cell_formats():
    assert [euros(950), euros(-45_600_000), euros(1.234e9)] == ["EUR 950", "EUR -45.6m", "EUR 1.23bn"]
    assert [spreadsheet_format(0.0047, "share"), spreadsheet_format(0.112, "t")] == ["#,##0.00%", "#,##0.000"]
