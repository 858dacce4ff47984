"""The settings, other than the defaults, under which scenarios are built. Each book costs one build."""

from figure_inputs import Book, isin, row

# Ids that look like ISINs get no prefix, so settings can name them.
FUND_IN_SETTINGS = isin("LUPOLICY")

OWN_RULES = Book(
    "own-rules",
    settings={
        "pai_method": "sp_global",
        "additional_indicators": ["T2.6", "T3.3"],
        "issuer_matching": "exact",
        "source_priority": ["trucost", "msci", "plain"],
        "source_priority_by_field": {"evic": ["plain"]},
        "data_max_age_months": 12,
        "fx_max_age_days": 14,
        "look_through_max_age_days": 30,
        "bond_valuation": "nominal",
        "derivatives": "exposure",
        "taxonomy_estimates": True,
        "name_sustainable_minimum": 0.6,
        "impact_basis": "nav",
        "esg_best_quartile": 1,
        "esg_improving_quartile": 2,
        "esg_high_risk_score": 25,
        "step_1_exclusions": ["T1.14", "is_excluded", "business_ethics_risk"],
        "failing_risk_level": "medium",
        "failing_controversy_level": 4,
        "failing_controversy_level_if_negative": 3,
        "environmental_revenue_threshold": 0.5,
        "social_revenue_threshold": 0.1,
        "sustainability_bond_environmental_share": 0.7,
        "access_to_medicine_top_rank": 10,
        "fund_policies": {
            FUND_IN_SETTINGS: {
                "esg_best_quartile": 3,
                "step_1_exclusions": [],
                "pai_limits": {"T1.4": "off", "T1.13": {"below": 0.4}},
            }
        },
    },
    rules=(
        row("revenue_themes", field="revenue_share_resource_security", objective="social"),
        row("revenue_themes", field="revenue_share_healthy_ecosystems", objective="none"),
        row("pai_limits", metric_id="T1.10", test="off"),
        row("pai_limits", metric_id="T1.4", test="flag"),
        row("pai_limits", metric_id="T1.2", test="above", threshold=500),
        row("pai_limits", metric_id="T1.13", test="below", threshold=0.2),
        row("pai_limits", metric_id="T1.3", test="highest_in_sector", threshold=0.25),
        row("pai_limits", metric_id="T2.6.recycled", test="lowest_in_sector", threshold=0.25),
        row("coverage_minimums", metric_id="T1.4", minimum_coverage=0.9),
        row("vendor_mappings", source="msci", column_name="EVIC_EUR", field="evic", scale=1000, currency="EUR"),
        row("code_words", code_list="policy_silence_adverse", word="Not Disclosed"),
    ),
)

DATIA = Book(
    "datia",
    settings={
        "pai_method": "datia",
        "statement_basis": "snapshots",
        "inherit_parent_data": False,
        "estimate_gaps": True,
        "considered_since": "2011-07-01",
        "periodic_basis": "period_end",
    },
    rules=(row("pai_limits", metric_id="T1.2", test="above", threshold=50),),
)
