"""Two warehouses side by side."""

import math

import duckdb


def mart_names(connection, catalog):
    query = "select table_name from information_schema.tables where table_catalog = ? and table_schema = 'marts'"
    return {name for (name,) in connection.execute(query, [catalog]).fetchall()}


def attach(first, second):
    connection = duckdb.connect()
    connection.execute(f"attach '{first}' as a (read_only); attach '{second}' as b (read_only)")
    marts = mart_names(connection, "a")
    assert marts == mart_names(connection, "b") and "pai_statement" in marts
    return connection, sorted(marts)


def unequal_marts(first, second):
    """The marts whose rows differ in any bit."""
    connection, marts = attach(first, second)

    def digest(catalog, mart):
        return connection.execute(f"select count(*), sum(hash(t)) from {catalog}.marts.{mart} as t").fetchall()

    return [mart for mart in marts if digest("a", mart) != digest("b", mart)]


def differences(first, second, tolerance):
    """For each mart that differs beyond the tolerance, its first pair of unlike rows."""
    connection, marts = attach(first, second)
    found = {}
    for mart in marts:
        columns = connection.execute(f"describe a.marts.{mart}").fetchall()
        numbers = [name for name, kind, *_ in columns if kind == "DOUBLE"]
        others = [name for name, kind, *_ in columns if kind != "DOUBLE"]
        query = f"select {', '.join(others + numbers)} from {{}}.marts.{mart} order by all"
        ours, theirs = (connection.execute(query.format(catalog)).fetchall() for catalog in "ab")
        if len(ours) != len(theirs):
            found[mart] = f"{len(ours)} rows against {len(theirs)}"
        elif pair := next((pair for pair in zip(ours, theirs, strict=True) if not _agree(*pair, tolerance)), None):
            found[mart] = [cell for cell in zip(others + numbers, *pair, strict=True) if cell[1] != cell[2]], pair[0]
    return found


def _agree(ours, theirs, tolerance):
    return ours == theirs or all(
        math.isclose(x, y, rel_tol=tolerance, abs_tol=1e-9) if isinstance(x, float) and y is not None else x == y
        for x, y in zip(ours, theirs, strict=True)
    )
