"""The way from a figure to its data, in SQL."""

import duckdb


def test_a_contribution_names_the_date_file_and_row_of_its_datum(demo_warehouse):
    query = """
        select count(*), count(*) filter (
            (c.datum, c.data_date, c.source_file, c.source_row)
            = (v.number_value, v.data_date, v.source_file, v.source_row)
        )
        from marts.pai_contributions as c
        join marts.issuer_values as v using (basis, as_of_date, investee_id)
        where c.basis = 'snapshot' and c.portfolio_id = 'ENTITY' and c.as_of_date = '2025-06-30'
            and c.metric_id = 'T1.1.scope_1' and c.investee_class = 'company' and v.field = 'scope_1_tco2e'
    """
    with duckdb.connect(demo_warehouse, read_only=True) as connection:
        [(contributions, agreeing)] = connection.execute(query).fetchall()
    assert agreeing == contributions > 100
