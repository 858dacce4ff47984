"""The manager's policy, its earlier statements and its static data."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import Row, figure, write_csv
from sfdr_warehouse.demo.files.sustainalytics import custom_mappings
from sfdr_warehouse.demo.world.chance import MANAGER, made_up_lei
from sfdr_warehouse.demo.world.companies import companies
from sfdr_warehouse.demo.world.markets import YEARS

_LEI = made_up_lei(999)

_COMMITMENTS: list[Row] = [
    (
        "portfolio_id",
        "valid_from",
        "minimum_promoting",
        "minimum_sustainable",
        "minimum_environmental",
        "minimum_social",
        "minimum_taxonomy",
    ),
    ("GLOBAL_EQUITY", "2023-01-01", 0.5, 0.1, None, None, None),
    ("EURO_BOND", "2023-01-01", 0.4, 0.1, 0.05, None, 0.02),
    ("BALANCED", "2023-01-01", 0.4, 0.1, None, None, None),
    ("SUSTAINABLE", "2023-01-01", 0.7, 0.8, 0.15, 0.05, 0.05),
]

_PAI_LIMITS: list[Row] = [
    ("portfolio_id", "metric_id", "test", "threshold"),
    (None, "T1.10", "flag", None),
    (None, "T1.14", "flag", None),
    (None, "T1.13", "below", 0.15),
    (None, "T1.3", "highest_in_sector", 0.05),
    ("GLOBAL_EQUITY", "T1.13", "below", 0.25),
]

_FUND_POLICIES: list[Row] = [
    (
        "portfolio_id",
        "step_1_exclusions",
        "environmental_revenue_threshold",
        "sustainability_indicators",
        "considered_pais",
    ),
    ("GLOBAL_EQUITY", "T1.10,T1.14", 0.2, "promotes_share,T1.2,T1.3,T1.13", "T1.1,T1.2,T1.3,T1.4,T1.10,T1.13,T1.14"),
    ("SUSTAINABLE", "T1.10,T1.14", None, "environmental_share,social_share,T1.2,T1.5.consumption", None),
    ("BALANCED", None, None, "promotes_share,sustainable_share,average_esg_risk", None),
]

_POLICY_RULES: list[Row] = [
    ("portfolio_id", "test", "rule", "investee_class", "field", "operator", "value", "any_of", "if_unknown"),
    ("BALANCED", "promotes", "Keeps global norms", "company", "violates_global_norms", "is", "false", None, "pass"),
    ("BALANCED", "promotes", "No controversial weapons", "company", "T1.14", "is", "false", None, "pass"),
    ("BALANCED", "promotes", "Low ESG risk", "company", "esg_risk_score", "below", "25", "standing", None),
    ("BALANCED", "promotes", "Validated target", "company", "has_sbti_1_5_target", "is", "true", "standing", None),
    ("BALANCED", "promotes", "Labelled bond", "company", "bond_label", "is_not", "none", "standing", None),
    ("BALANCED", "promotes", "No social violations", "sovereign", "has_social_violations", "is", "false", None, None),
    ("BALANCED", "environmental", "Green bond of a state", "sovereign", "bond_label", "is", "green", None, None),
]

_OWN_INDICATORS: list[Row] = [
    ("metric_id", "label", "field", "kind"),
    ("average_esg_risk", "Average ESG risk score", "esg_risk_score", "average"),
]

_WAIVERS: list[Row] = [
    ("check_name", "portfolio_id", "metric_id", "subject", "year", "reason"),
    *(
        ("low_coverage", None, f"T1.6.{sector}", None, None, "No vendor has the missing energy use")
        for sector in "ABCDEFGHL"
    ),
    ("low_coverage", "BALANCED", None, "taxonomy", None, "Its foreign holdings report no alignment"),
    ("incomplete_period", "EURO_BOND", None, None, 2024, "The sample starts after this financial year began"),
    ("sources_disagree", None, None, "issuer:CO0171", 2025, "The second vendor's scope 3 is its own model's"),
    ("fund_opaque", None, None, None, None, "The money market fund is under 1% of investments and sends no data"),
]

# The figure for 2023, the figure for 2022, and the eligible and covered shares.
_PUBLISHED = {
    "T1.1.scope_1": (310_000, 331_000, 0.77, 0.71),
    "T1.1.scope_2": (74_700, 76_300, 0.77, 0.71),
    "T1.1.scope_3": (1_400_000, 1_450_000, 0.77, 0.68),
    "T1.1.total": (1_784_700, 1_857_300, 0.77, 0.71),
    "T1.2": (319, 347, 0.77, 0.71),
    "T1.3": (618, 640, 0.77, 0.73),
    "T1.4": (0.0596, 0.0596, 0.77, 0.7),
    "T1.5.consumption": (0.624, 0.66, 0.77, 0.64),
    "T1.5.production": (0.607, 0.653, 0.77, 0.2),
    "T1.6.A": (0.901, 0.903, 0.02, 0.02),
    "T1.6.B": (1.4, 1.46, 0.04, 0.02),
    "T1.6.C": (0.605, 0.623, 0.31, 0.26),
    "T1.6.D": (2.77, 2.86, 0.04, 0.03),
    "T1.6.E": (0.701, 0.713, 0.02, 0.02),
    "T1.6.F": (0.18, 0.187, 0.02, 0.01),
    "T1.6.G": (0.102, 0.104, 0.04, 0.03),
    "T1.6.H": (1.6, 1.65, 0.01, 0.01),
    "T1.6.L": (0.251, 0.252, 0.04, 0.04),
    "T1.6.all": (0.576, 0.601, 0.77, 0.62),
    "T1.7": (0.0154, 0.0156, 0.77, 0.69),
    "T1.8": (0.121, 0.13, 0.77, 0.58),
    "T1.9": (1.24, 1.27, 0.77, 0.6),
    "T1.10": (0.0142, 0.015, 0.77, 0.73),
    "T1.11": (0.167, 0.172, 0.77, 0.69),
    "T1.12": (0.136, 0.143, 0.77, 0.52),
    "T1.13": (0.337, 0.325, 0.77, 0.69),
    "T1.14": (0.00777, 0.00829, 0.77, 0.73),
    "T1.15": (28.2, 29.6, 0.12, 0.11),
    "T1.16.count": (1, 1, 0.11, 0.1),
    "T1.16.share": (0.0417, 0.0417, 0.11, 0.1),
    "T1.16.investments": (0.000749, 0.000764, 0.12, 0.11),
    "T1.17": (0.00503, 0.0052, 0.07, 0.07),
    "T1.18": (0.509, 0.532, 0.07, 0.07),
    "T2.4": (0.182, 0.191, 0.77, 0.69),
    "T3.9": (0.0489, 0.0506, 0.77, 0.66),
}

_ALIGNED_IN_2023 = {"turnover": 0.058, "capex": 0.081, "opex": 0.054}
_ANNEX_OF_2023 = {
    **{"promotes_share": 0.642, "sustainable_share": 0.198, "only_promoting_share": 0.444, "social_share": 0.061},
    **{"taxonomy_aligned_share": 0.035, "other_environmental_share": 0.102, "T1.2": 391, "T1.3": 712, "T1.13": 0.341},
    **{f"aligned_{kpi}_share": share for kpi, share in _ALIGNED_IN_2023.items()},
    **{f"aligned_{kpi}_ex_sovereigns_share": share for kpi, share in _ALIGNED_IN_2023.items()},
}

_NAMES: list[Row] = [
    ("section", "language", "text"),
    ("firm_name", None, f"{MANAGER} (made up)"),
    ("firm_name", "es", f"{MANAGER} (ficticia)"),
    ("firm_lei", None, _LEI),
]

_TARGETS: list[Row] = [
    ("portfolio_id", "metric_id", "asset_class", "base_year", "target_year", "reduction", "below_benchmark"),
    ("ENTITY", "T1.2", None, 2024, 2030, "50%", None),
    ("PENSION", "footprint", "equity", 2024, 2030, "40%", None),
    ("SUSTAINABLE", "T1.3", None, 2024, None, None, "30%"),
]

_EET_FIELDS: list[Row] = [
    ("portfolio_id", "field", "value"),
    (None, "10000_Manufacturer_Name", f"{MANAGER} (made up)"),
    (None, "10010_Manufacturer_Code_Type", "L"),
    (None, "10020_Manufacturer_Code", _LEI),
    (
        None,
        "13000_Manufacturer_Website_Information_Stewardship_And_Engagement",
        "https://fablemere.example/stewardship",
    ),
    ("US_EQUITY", "20030_Financial_Instrument_Currency", "USD"),
]


def write(folder: Path) -> None:
    files = {
        "commitments": _COMMITMENTS,
        "pai_limits": _PAI_LIMITS,
        "fund_policies": _FUND_POLICIES,
        "policy_rules": _POLICY_RULES,
        "own_indicators": _OWN_INDICATORS,
        "vendor_mappings": custom_mappings(),
        "targets": _TARGETS,
        "waivers": _WAIVERS,
        "overrides": _overrides(),
        "published_figures": _published_figures(),
        "statement_texts": _NAMES,
        "eet_fields": _EET_FIELDS,
    }
    for kind, rows in files.items():
        write_csv(folder / "rules" / f"{kind}.csv", rows)


def _overrides() -> list[Row]:
    company = next(each for each in companies() if each.is_featured and each.is_listed and "msci" in each.vendors)
    year = YEARS[-1]
    evic, reason = figure(1.2 * company.evic_eur(year)), "The vendor leaves out the unlisted B shares"
    return [
        ("isin", "field", "value", "currency", "valid_from", "valid_until", "reason", "made_by", "approved_by"),
        (company.isin, "evic", evic, "EUR", f"{year}-12-31", None, reason, "ESG team", "Compliance"),
    ]


def _published_figures() -> list[Row]:
    rows: list[Row] = [("portfolio_id", "year", "metric_id", "value", "eligible_share", "coverage_share", "document")]
    for metric_id, (value_2023, value_2022, eligible, covered) in _PUBLISHED.items():
        rows.append(("ENTITY", 2022, metric_id, value_2022, eligible, figure(covered, 0.95), None))
        rows.append(("ENTITY", 2023, metric_id, value_2023, eligible, covered, None))
    for metric_id, value in _ANNEX_OF_2023.items():
        rows.append(("GLOBAL_EQUITY", 2023, metric_id, value, None, None, "periodic"))
    # From the fund's annual report, before its vendors revised their data: the demo's example of drift.
    return [*rows, ("EUROPE_VALUE", 2024, "T1.2", 571, 0.97, 0.93, None)]
