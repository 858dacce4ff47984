"""Vendors' columns, units and code words on their way to a figure. The holding is EUR 10m of A throughout."""

from figure_books import OWN_RULES
from figure_inputs import (
    DAY,
    USD_AT_YEAR_END,
    USD_MEAN,
    M,
    each_given,
    equity,
    given,
    isin,
    issuer,
    line,
    msci,
    near,
    row,
    sovereign,
    sustainalytics,
    trucost,
)

HELD = equity("A", 10)


def value_from(marts, source, field):
    found = marts.rows("issuer_values", basis="snapshot", as_of_date=DAY, field=field)
    [own] = [each for each in found if each.investee_id == f"issuer:{source}:A"]
    return own


def findings_about(marts, check, subject):
    return marts.rows("data_checks", check_name=check, subject=subject)


@given(
    HELD,
    msci(
        "A",
        evic_usd_recent=500,
        sales_usd_recent=220,
        carbon_emissions_scope_1=700,
        carbon_emissions_scope_1_key="E.PROD",
        pct_totl_ergy_consump_nonrenew=62.5,
        female_directors_pct=30,
    ),
)
def test_msci_gives_millions_of_usd_and_percentages(marts):
    found = marts.pai("T1.1.scope_1")
    assert (found.value, found.estimated_share) == near((10 / (500 / USD_AT_YEAR_END) * 700, 1))
    assert marts.pai("T1.3").value == near(700 / (220 / USD_MEAN))
    assert (marts.pai("T1.5.consumption").value, marts.pai("T1.13").value) == near((0.625, 0.3))


@given(
    HELD,
    msci("A", "2023-09-30", carbon_emissions_year=2023, carbon_emissions_scope_1=1, carbon_emissions_scope_1_fy21=700),
    msci("A", evic_eur=100),
)
def test_emissions_are_dated_by_their_year_and_not_by_the_extract(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / 100 * 700)


@given(
    HELD,
    *(
        msci("A", day, carbon_emissions_year=2021, carbon_emissions_scope_1=n)
        for day, n in (("2022-03-31", 1), (DAY, 7))
    ),
    msci("A", evic_eur=100),
)
def test_a_later_extract_restates_a_year(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / 100 * 7)


@given(HELD, trucost("A", di_319413=700, di_319414=60, di_319415=150, di_326737=250, di_319522=220))
def test_trucost_gives_scope_3_in_two_directions(marts):
    assert marts.pai("T1.3").value == near((700 + 60 + 150 + 250) / (220 / USD_MEAN))


@given(
    *(HELD, issuer("A", evic=100 * M, isin=isin("DE0VEN1"))),
    trucost("T", "2021-12-31", isin=isin("DE0VEN1"), di_319415=100, di_326737=9000),
    trucost("T", isin=isin("DE0VEN1"), di_319415=150),
)
def test_a_blank_direction_of_scope_3_does_not_hide_last_years(marts):
    assert marts.pai("T1.1.scope_3").value == near(10 / 100 * (150 + 9000))


@given(
    sovereign("LTU", 10),
    row(
        "msci_governments",
        issuerid="LTU",
        issuer_name="Lithuania",
        country="LT",
        as_of_date=DAY,
        ctry_ghg_inten_gdp_eur=310,
        government_eu_sanctions="No",
        government_un_sanctions="Yes",
    ),
)
def test_msci_governments(marts):
    assert (marts.pai("T1.15").value, marts.pai("T1.16.count").value) == near((310, 1))


@each_given(
    "metric, share",
    {
        "red flag": ([HELD, msci("A", overall_flag="Red", ungc_compliance="Pass")], "T1.10", 1),
        "orange flag": ([HELD, msci("A", overall_flag="Orange")], "T1.10", 0),
        "watchlist": ([HELD, sustainalytics("A", overall_global_compact_compliance_status="Watchlist")], "T1.10", 0),
        "has the policy": ([HELD, msci("A", human_rights_pol="Yes")], "T3.9", 0),
        "lacks the policy": ([HELD, sustainalytics("A", human_rights_policy="No")], "T3.9", 1),
        "silence is adverse": ([HELD, msci("A", human_rights_pol="Not Disclosed")], "T3.9", 1),
        "silence is unknown": ([HELD, sustainalytics("A", human_rights_policy="Not Disclosed")], "T3.9", None),
        "silence where No exists": ([HELD, msci("A", ops_prot_biodiv_controvs="Not Disclosed")], "T1.7", None),
        "silence is the only no": ([HELD, msci("A", active_ff_sector_exposure="Not Disclosed")], "T1.4", 0),
        "MSCI's own header": ([HELD, msci("A", human_rgts_pol="Yes")], "T3.9", 0),
        "no policy disclosed": ([HELD, msci("A", deforest_pol="Not Disclosed")], "T2.15", 1),
        "some oil revenue": ([HELD, sustainalytics("A", **{"171114111199": 0.4})], "T1.4", 1),
        "no oil revenue": ([HELD, sustainalytics("A", **{"171114111199": 0})], "T1.4", None),
    },
)
def test_code_words(marts, metric, share):
    assert marts.pai(metric).value == share


@given(HELD, msci("A", ops_prot_biodiv_controvs="Perhaps", made_up_rating=7, evic_eur=100))
def test_unknown_words_and_columns_are_reported_and_never_guessed(marts):
    assert marts.pai("T1.7").value is None
    assert "Perhaps" in findings_about(marts, "unknown_code_word", "ops_prot_biodiv_controvs")[0].message
    assert findings_about(marts, "unmapped_column", "made_up_rating")


@given(HELD, issuer("A", evic=100 * M, scope_one=700))
def test_a_misspelt_plain_column_is_a_warning(marts):
    assert marts.pai("T1.1.scope_1").value is None
    assert [each.severity for each in findings_about(marts, "unmapped_column", "scope_one")] == ["warning"]


@given(
    HELD,
    [msci("A", evic_eur=100, carbon_emissions_scope_1=700, hazard_waste_metric_ton=tonnes) for tonnes in (5, 5, 6)],
)
def test_repeated_rows_count_once_and_conflicting_ones_are_a_finding(marts):
    assert (marts.pai("T1.1.scope_1").value, marts.pai("T1.9").value) == near((10 / 100 * 700, None))
    conflicts = [
        each for each in marts.rows("data_checks", check_name="conflicting_values") if each.subject[-2:] == ":A"
    ]
    assert ["hazardous_waste_t" in each.message for each in conflicts] == [True]


@given(
    HELD, msci("A", evic_eur=100_000, carbon_emissions_scope_1=700, human_rights_pol="Not Disclosed"), book=OWN_RULES
)
def test_the_firms_mapping_and_code_words_replace_the_seeds(marts):
    # The firm's extract has EVIC in thousands, and it reads silence as unknown.
    assert (marts.pai("T1.1.scope_1").value, marts.pai("T3.9").value) == near((10 / 100 * 700, None))


def acme(column, field, **cells):
    return row("vendor_mappings", source="acme", column_name=column, field=field, **cells)


@given(
    HELD,
    *(acme("entityid", "issuer_id"), acme("Acme Day", "as_of_date")),
    acme("Acme EV", "evic", scale=1e9, currency="USD"),
    acme("Acme Direct kt", "scope_1_tco2e", scale=1000, quality="estimated"),
    acme("Acme Men Pct", "board_women_share", scale=-0.01, shift=1),
    acme("Acme Coal", "is_fossil_fuel_active", code_list="acme_coal"),
    row("code_words", code_list="acme_coal", word="Dirty", value=1),
    row(
        "acme",
        entityid="A",
        **{"Acme Day": DAY, "Acme EV": 0.5, "Acme Direct kt": 0.7, "Acme Men Pct": 80, "Acme Coal": "DIRTY"},
    ),
)
def test_a_whole_new_vendor_takes_a_mapping_and_no_sql(marts):
    found = marts.pai("T1.1.scope_1")
    assert (found.value, found.estimated_share) == near((10 / (500 / USD_AT_YEAR_END) * 700, 1))
    assert (marts.pai("T1.13").value, marts.pai("T1.4").value) == near((1 - 0.8, 1))


@given(
    HELD,
    msci(
        "A",
        ceo_emp_pay_ratio_recent=40,
        evic_eur=100,
        emissions_air_polutants_value=7,
        emissions_air_polutants_year=2021,
    ),
    msci("A", totl_ergy_consump_gwh=200, coal_con_gwh=30, lignite_con_gwh=20, totl_enrgy_consump_year=2021),
)
def test_mscis_additional_indicators_with_their_years(marts):
    assert (marts.pai("T3.8").value, marts.pai("T2.5.coal").value) == near((40, (30 + 20) / 200))
    found = value_from(marts, "msci", "air_pollutants_t")
    assert (found.number_value, found.data_date) == (7, "2021-12-31")


@given(
    line("equity", isin("DE0VEN2"), 10),
    line("corporate_bond", isin("XS0VEN2"), 10),
    msci("A", evic_eur=100, carbon_emissions_scope_1=700, carbon_emissions_scope_1_source="Annual report 2021"),
    row("msci_securities", issuerid="A", issuer_isin=isin("DE0VEN2"), isin=isin("XS0VEN2"), asset_type="Bond"),
)
def test_mscis_feeds_join_on_the_issuers_id(marts):
    assert marts.pai("T1.1.scope_1").value == near(20 / 100 * 700)
    assert not findings_about(marts, "unknown_quality_word", "carbon_emissions_scope_1")


@given(
    line("fund", isin("LU0VEN3"), 10),
    row(
        "msci_funds",
        fund_isin=isin("LU0VEN3"),
        fund_latest_holdings_date=DAY,
        fund_sfdr_invest_in_companies=70,
        fund_sfdr_invest_in_sovereigns=25,
        **{"fund_sfdr_violations_ungc_oecd": 1.5, "fund_sfdr_violations_ungc_oecd_cov": 60},
        **{"fund_sfdr_carbon_footprint_scope_1": 50, "fund_sfdr_carbon_footprint_scope_1_cov": 65},
        **{"fund_sfdr_carbon_footprint_scope_2": 8, "fund_sfdr_carbon_footprint_scope_2_cov": 65},
    ),
)
def test_mscis_fund_metrics_are_of_the_funds_companies(marts):
    found = marts.pai("T1.10")
    assert (found.value, found.coverage_share, found.eligible_share) == near((0.015, 0.6, 0.7))
    assert (marts.pai("T1.1.scope_1").value, marts.carbon("fund").financed_tco2e) == near((10 * 50, 10 * 58))


@given(
    line("equity", isin("DE0VEN4"), 10),
    row("sustainalytics_long", entityid="A", fielddate="2022-12-04", fieldname="ESG Risk Score", fieldvalue=21.5),
    row("sustainalytics_reference", entityid="A", entityname="Vendor Four", isin=isin("DE0VEN4")),
)
def test_sustainalytics_long_layout_reaches_a_holding_through_its_reference_file(marts):
    found = value_from(marts, "sustainalytics", "esg_risk_score")
    assert (found.number_value, found.source, found.data_date) == (21.5, "sustainalytics", "2022-12-04")


@given(
    HELD,
    trucost(
        "A",
        **{"di_319413": 9, "di_319403_text": "Value summed up from data provided in CDP"},
        **{"di_319414": 2, "di_329689_text": "Estimated data"},
    ),
)
def test_each_of_trucosts_scopes_has_its_own_disclosure(marts):
    assert [value_from(marts, "trucost", f"scope_{n}_tco2e").quality for n in (1, 2)] == ["reported", "estimated"]


@given(
    HELD,
    row(
        "msci_wide",
        issuerid="A",
        as_of_date=DAY,
        evic_eur=1,
        female_director_pct=30,
        **{f"odd_{n}": 1 for n in range(200)},
    ),
)
def test_hundreds_of_unused_columns_are_one_finding_with_its_suggestions(marts):
    [found] = marts.rows("data_checks", check_name="unmapped_column", source_file="msci_wide.csv")
    assert found.message.startswith("201 columns")
    assert "msci,female_director_pct,board_women_share,0.01" in found.message


@given(
    *(sovereign("NRU", 10), sovereign("TUV", 10)),
    row("msci_scores", issuer_name="Nauru", as_of_date=DAY, government_raw_corr_perc_index=51),
    row("own_scores", country="TUV", as_of_date=DAY, corruption_score=0.4),
)
def test_country_scores_on_two_scales_warn(marts):
    [found] = findings_about(marts, "score_scales_mixed", "corruption_score")
    assert (found.severity, "msci_scores.csv" in found.message) == ("warning", True)
