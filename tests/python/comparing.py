"""Two warehouses that the same code built, side by side."""

from compare.marts import opened, unlike_rows


def unequal_marts(first, second):
    """The marts whose rows differ in any bit."""
    with opened(first) as a, opened(second) as b:
        assert a.columns == b.columns
        return [mart for mart, names in a.columns.items() if a.digest(mart, [*names]) != b.digest(mart, [*names])]


def differences(first, second, tolerance):
    """For each mart that differs beyond the tolerance, its columns that do and a sample row."""
    with opened(first) as a, opened(second) as b:
        assert {mart: set(names) for mart, names in a.columns.items()} == {m: set(n) for m, n in b.columns.items()}
        return unlike_rows(a, b, tolerance)
