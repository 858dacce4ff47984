"""How a host's tables are read: one small build of the staging models, with good and bad rows of every input."""

import json
from datetime import date

import pytest
from declaring import project_with_site_visits

from hosting import Host

DAY = date(2024, 12, 31)

# Each table as its header and rows of SQL. A row that must be refused is followed by what the message says.
TABLES = {
    "holdings": (
        '"Portfolio ID", "AS_OF_DATE", security_id, market_value, currency, weight, country, nav, asset_clas',
        "'P', timestamp '2024-12-31 10:00', 1001.0::double, ' 1.5e3 ', 'eur', null, 'NA', 2000, 'x'",
        "'W', '2024-12-31', 1, null, null, '100%', 'Germany', null, null",
        ("'B1', '2024-12-31', 1, '1,5', 'EUR', null, null, null, null", "market_value is 1,5, which is not a number"),
        ("'B2', '2024-12-31', 1, 'NaN', 'EUR', null, null, null, null", "market_value is NaN"),
        ("'B3', null, 1, '1', 'EUR', null, null, null, null", "as_of_date is empty"),
        ("'B4', '2024-12-31', 1, '1', 'GBp', null, null, null, null", "currency is GBp"),
        ("'B5', '2024-12-31', 1, '1', null, null, null, null, null", "has no currency"),
        ("'B6', '2024-12-31', 1, null, null, null, null, null, null", "neither a market_value nor a weight"),
        ("'B7', '2024-12-31', 1, null, null, '100', null, null, null", "look like percentages"),
        ("'B8', '2024-12-31', 1, '1', 'EUR', null, 'Atlantis', null, null", "country is Atlantis"),
        ("'entity', '2024-12-31', 1, '1', 'EUR', null, null, null, null", "ENTITY is reserved"),
    ),
    "securities": (
        "security_id, asset_class, bond_label, is_eu_green_bond",
        "'S', 'Corporate Bond', 'GREEN', 1",
        ("'T', 'stock', null, null", "stock is not a known asset_class"),
        ("'U', null, 'blue', null", "bond_label is blue"),
    ),
    "portfolios": (
        "portfolio_id, kind",
        "'P', 'Fund'",
        "'P', 'fund'",
        ("'Q', 'fund'", "contradicts"),
        ("'Q', 'mandate'", "contradicts"),
    ),
    "share_classes": (
        'portfolio_id, share_class_id, "備考", "名前", "a ""b"""',
        "'P', 'P-A', 1, 2, 3",
        ("'Entity', 'E-A', 1, 2, 3", "ENTITY is reserved"),
    ),
    "navs": ("portfolio_id, as_of_date, nav, currency", "'W', 20241231, 5, 'USD'", ("'W', 20240930, 0, 'USD'", "zero")),
    "prices": (
        "source_row, isin, as_of_date, price, currency",
        "70, 'S', '2024-12-31', 1.25::decimal(9, 2), 'EUR'",
        ("71, 'S', '01/02/03', 1, 'EUR'", "row 71 (S, 1.0, EUR): as_of_date is 01/02/03"),
    ),
    "splits": ("security_id, as_of_date, ratio", ("'S', '2024-12-31', 2", "needs: new_shares_per_old")),
    "fx_rates": ("date, currency, per_eur", "'2024-12-31', 'USD', 1.1", ("'2024-12-31', 'EUR', 2", "One euro")),
    "edgar": ("country, year, gas, megatonnes", "'DEU', 2023.0, 'GHG', 700"),
    "sbti": ("as_of_date, name, term, status", "'2024-12-31', 'A', 'Near term', 'validated'"),
    "gleif_isins": (
        '"LEI", "ISIN"',
        "'MADE0000000000000285', 'xs000made030'",
        ("null, 'XS000MADE030'", "lei is empty"),
    ),
    "gleif_relationships": (
        '"Relationship.StartNode.NodeID", "Relationship.EndNode.NodeID", "Relationship.RelationshipType", '
        '"Relationship.Period.1.startDate", "Relationship.Period.1.periodType"',
        "'SUB', 'TOP', 'IS_DIRECTLY_CONSOLIDATED_BY', '2024-12-31T00:00:00Z', 'RELATIONSHIP_PERIOD'",
    ),
    "vendor_mappings": (
        "source, column_name, field, scale",
        "'Acme', 'Id', 'issuer_id', null",
        "'Acme', 'Gap %', 'gender_pay_gap', 0.01",
        ("'Acme', 'x', 'scope_9', null", "scope_9 is not a known field"),
    ),
    "code_words": (
        "code_list, word, value",
        "'true_false', 'n/a', '0'",
        ("'a', 'B', '0'", "contradicts"),
        ("'a', 'b', '1'", "contradicts"),
    ),
    "coverage_minimums": ("metric_id, minimum_coverage", "'T1.2', '25%'", ("'T1.4', '25'", "not a share")),
    "revenue_themes": (
        "field, objective",
        "'revenue_share_basic_needs', 'none'",
        ("'evic', 'none'", "not a known field"),
    ),
    "pai_limits": (
        "metric_id, test, threshold",
        "'T1.3', 'above', 9",
        "'T1.4', 'OFF', null",
        ("'T1.2', 'above', null", "needs a threshold"),
        ("'T9', 'flag', 1", "T9 is not a known metric_id"),
    ),
    "fund_policies": (
        "portfolio_id, social_revenue_threshold, step_1_exclusions, esg_best_quartile, failing_risk_level",
        "'P', '10%', 'T1.4', 1, 'Severe'",
        ("'Q', '10', null, null, null", "not a share"),
        ("'R', null, null, 5, null", "from 1 to 4"),
        ("'S', null, null, null, 'dire'", "one of low, medium"),
    ),
    "own_fields": (
        "field, type, grades",
        "'our_rating', 'Grade', 'B;A'",
        ("'sector', 'text', null", "a field already"),
    ),
    "policy_rules": (
        "test, rule, field, operator, value",
        "'promotes', 'Rated', 'our_rating', 'At least', 'A'",
        ("'promotes', 'Low', 'evic', 'under', '1'", "operator is under"),
    ),
    "own_indicators": (
        "metric_id, label, field, kind",
        "'risk', 'Risk', 'esg_risk_score', 'average'",
        ("'footprint', 'Ours', 'evic', 'average'", "names a figure already"),
    ),
    "commitments": ("portfolio_id, minimum_sustainable", "'P', 0.2"),
    "name_terms": ("portfolio_id, term, category", "'P', 'Blue', 'social'", ("null, null, 'none'", "no term or fund")),
    "waivers": ("check_name, metric_id, reason", "'low_coverage', null, 'Known'", ("'a', 'T9', 'b'", "metric_id")),
    "published_figures": (
        "portfolio_id, year, metric_id, value",
        "'Entity', 2022, 'T1.2', 5",
        ("'Entity', 22, 'T1.2', 5", "not a year"),
        ("'P', 2022, 'promotes_share', 0.5", "a figure of a periodic report"),
    ),
    "overrides": (
        "issuer_id, field, value, currency, valid_from, reason",
        "'A', 'evic', '2e9', 'EUR', '2024-12-31', 'B shares'",
        ("'B', 'evic', '2e9', null, '2024-12-31', 'B shares'", "has no currency"),
        ("'C', 'scope_1_tco2e', '1,5', null, '2024-12-31', 'Typo'", "is not a number"),
    ),
    "targets": (
        "portfolio_id, metric_id, base_year, target_year, reduction",
        "'ENTITY', 'T1.2', 2024, 2030, '50%'",
        ("'P', 'T1.2', 2030, 2024, '50%'", "a later target_year"),
        ("'P', 'T1.3', 2024, 2030, null", "exactly one of"),
        ("'P', 'waci', 2024, 2030, '50%'", "one asset class"),
    ),
    "engagements": (
        "issuer_id, date, metric_id, action",
        "'A', '2024-05-01', 'T1.1', 'Letter'",
        ("null, '2024-05-01', null, 'Vote'", "names no issuer"),
    ),
    "statement_texts": (
        "section, language, text",
        "'summary', 'es-ES', 'n/a'",
        ("'sumary', null, 'a'", "section is sumary"),
        ("'actions', null, 'a'", "needs a metric_id"),
        ("'policies', 'Dutch', 'a'", "not the code of a language"),
    ),
    "site_visits": (
        "isin, day, metric_id, outcome, country, is_announced, days",
        "'xs0000000009', '2024-12-31', 'T1.4', 'Good', 'Germany', 'yes', 2",
        ("'A', '2024-05-01', null, null, null, null, 31", "from 1 to 30"),
        ("'B', '2024-05-01', 'T1.15', 'bad', null, null, null", "A visit can't fault T1.15. Name a company's metric."),
    ),
    "eet_fields": ("field, value", "'10000', 'A'"),
    "issuer_data": (
        "issuer_id, as_of_date, currency, evic, nace_code, is_fossil_fuel_active",
        "'A', 2024, 'USD', '5', 6.1::double, 'n/a'",
        ("'B', 2024, 'USD', 'lots', null, null", "evic is lots"),
        ("'C', 2024, null, '5', null, null", "evic has no currency"),
        ("'D', null, null, null, null, 'true'", "has no date"),
        ("'E', 2024, null, null, null, 'perhaps'", "is_fossil_fuel_active is perhaps"),
        ("null, 2024, null, null, null, 'true'", "whom it describes"),
    ),
    "country_data": (
        "country, as_of_date, population, our_rating",
        "'DE', 2024, 8, 'b'",
        ("'DE', 2023, 7, 'C'", "our_rating is C"),
        ("'World', 2024, 9, null", "(World)"),
    ),
    "fund_data": ('security_id, as_of_date, t1_2, history, "a ""b"""', "'F', 2024, 7, [0.5::double], 1"),
    "msci_issuers": (
        '"ISSUERID", "AS_OF_DATE", "ISSUER_ISIN", "GENDER_PAY_GAP_RATIO"',
        "'M', date '2024-12-31', 'Not Available', '25%'",
    ),
    "msci_governments": ("issuer_cntry_domicile, as_of_date", "'FR', 2024"),
    "msci_funds": ("fund_isin, fund_holdings_date", "'XS0000000009', '2024-12-31'"),
    "sustainalytics": ('entityid, fielddate, "Risk (181110112399)"', "7, '2024-12-31', 21.5"),
    "trucost": (
        "institutionid, periodenddate, fiscalyear, di_319413",
        "1, '2024-06-30', 2024, 3",
        "2, null, 2024, 4",
    ),
    "other_vendors": ('id, as_of_date, "Gap %"', "'O', 2024, 12"),
    "eet": ('"20000_Identifying_Data", "10040_Reference_Date"', "'XS0000000009', '2024-12-31'"),
    "access_to_medicine": ("company, index_year, rank", "'A', 2024, 1"),
    "world_bank": ("country, as_of_date, sp_pop_totl", "'ESP', 2024, 48"),
}
REFUSED = [(kind, row[1]) for kind, (_, *rows) in TABLES.items() for row in rows if isinstance(row, tuple)]
STAGING = "analytics_sfdr_staging"


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    host = Host(tmp_path_factory.mktemp("host"), project_with_site_visits(tmp_path_factory.mktemp("package")))
    for kind, (header, *rows) in TABLES.items():
        values = ", ".join(f"({row[0] if isinstance(row, tuple) else row})" for row in rows)
        host.write(f"models/my_{kind}.sql", f"select * from (values {values}) as given ({header})")
    inputs = {kind: f"my_{kind}" for kind in TABLES} | {"other_vendors": {"acme": ["my_other_vendors"]}}
    host.dbt("build", "--select", "+sfdr_warehouse.staging", "--vars", json.dumps({"sfdr_inputs": inputs}))
    host.results = {each["unique_id"]: each["status"] for each in host.artifact("run_results")["results"]}
    host.printed = host.process.stdout
    assert "error" not in host.results.values(), host.printed[-4000:]
    return host


def test_bad_rows_fail_a_test_are_printed_and_stop_the_figures(host):
    assert host.results["test.sfdr_warehouse.input_rows_are_valid"] == "fail"
    assert host.results["model.sfdr_warehouse.stg_firm__settings"] == "skipped"
    assert "my_holdings, row 1 (B1, 2024-12-31, 1): market_value is 1,5, which is not a number." in host.printed


@pytest.mark.parametrize("kind", TABLES)
def test_exactly_the_bad_rows_are_named(host, kind):
    query = f"select message from {STAGING}.stg_inputs__findings where severity = 'error' and source_file = 'my_{kind}'"
    messages = [message for (message,) in host.rows(query)]
    expected = [words for table, words in REFUSED if table == kind]
    assert len(messages) == len(expected), messages
    assert [words for words in expected if not any(words in message for message in messages)] == []


def test_a_column_that_is_not_read_is_reported(host):
    query = f"select message from {STAGING}.stg_inputs__findings where check_name = 'unused_input_column'"
    assert ("my_holdings: Not read: asset_clas.",) in host.rows(query)
    assert ("my_share_classes: Not read: column_3, column_4, a_b.",) in host.rows(query)


@pytest.mark.parametrize(
    ("columns", "rows", "expected"),
    [
        (
            "as_of_date, security_id, market_value, currency, country",
            "stg_firm__holdings where portfolio_id = 'P'",
            [(DAY, "1001", 1500, "EUR", "NAM")],
        ),
        ("weight, country, quantity", "stg_firm__holdings where portfolio_id = 'W'", [(1, "DEU", None)]),
        (
            "portfolio_id, nav, source_file",
            "stg_firm__navs where nav > 0",
            [("P", 2000, "my_holdings"), ("W", 5, "my_navs")],
        ),
        (
            "asset_class, bond_label, is_eu_green_bond",
            "stg_firm__securities where security_id = 'S'",
            [("corporate_bond", "green", True)],
        ),
        ("source_row, security_id, price", "stg_firm__prices where as_of_date is not null", [(70, "S", 1.25)]),
        ("isin, lei", "stg_gleif__isins where lei is not null", [("XS000MADE030", "MADE0000000000000285")]),
        ("lei, parent_lei, first_date", "stg_gleif__parents", [("SUB", "TOP", DAY)]),
        ("portfolio_id, value", "stg_firm__published_figures where metric_id = 'T1.2'", [("ENTITY", 5)]),
        (
            "isin, visited_on, outcome, country, is_announced",
            "stg_firm__site_visits where days = 2",
            [("XS0000000009", DAY, "good", "DEU", True)],
        ),
        (
            "text_value, currency",
            "stg_extracts__cells where source_row = 1 and column_name in ('nace_code', 'is_fossil_fuel_active')",
            [("06.1", "USD"), ("n/a", "USD")],
        ),
        (
            "column_name, number_value",
            "stg_extracts__cells where source_file = 'my_msci_issuers'",
            [("as_of_date", None), ("gender_pay_gap_ratio", 25), ("issuerid", None)],
        ),
        (
            "as_of_date, number_value",
            "stg_extracts__cells where column_name = 'di_319413'",
            [(date(2024, 6, 30), 3), (DAY, 4)],
        ),
        (
            "source, subject, column_code",
            "stg_extracts__cells where column_code is not null or column_name = 'gap'",
            [
                ("acme", "issuer", None),
                ("eet", "fund", "10040"),
                ("eet", "fund", "20000"),
                ("sustainalytics", "issuer", "181110112399"),
            ],
        ),
        (
            "country",
            "stg_extracts__cells where subject = 'country' and country is not null",
            [("DEU",), ("ESP",), ("FRA",)],
        ),
    ],
)
def test_good_rows_are_read(host, columns, rows, expected):
    assert host.rows(f"select distinct {columns} from {STAGING}.{rows} order by all") == expected


def test_a_misspelt_input_is_an_error(host):
    process = host.dbt(
        "compile",
        "--select",
        "stg_firm__loads",
        "--vars",
        "{sfdr_inputs: {holdings: holdings, isuer_data: issuer_data}}",
    )
    assert process.returncode != 0
    assert "isuer_data is not an input" in process.stdout
