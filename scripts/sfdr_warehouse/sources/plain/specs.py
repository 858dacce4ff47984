"""The plain layouts that have fixed columns."""

from collections.abc import Collection
from dataclasses import dataclass, field

from sfdr_warehouse.sources.plain import catalogue


@dataclass(frozen=True)
class Column:
    name: str
    # text, verbatim (n/a is a value), header, date, year, number, share, integer, currency, portfolio, isin or lei
    type: str = "text"
    required: bool = False
    choices: Collection[str] = ()
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Check:
    """A row is refused where `condition`, SQL over the typed columns, is true."""

    column: str
    condition: str
    cause: str
    remedy: str


@dataclass(frozen=True)
class Spec:
    columns: list[Column]
    key: tuple[str, ...] = ()  # rows with one key must agree
    one_of: tuple[str, ...] = ()  # the header needs at least one of these
    checks: list[Check] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)


def _positive(column: str) -> Check:
    return Check(column, f"{column} <= 0", "{} is not above zero", "Correct the cell, or delete the row.")


def _among(column: str, values: Collection[str]) -> str:
    return f"{column} in ({', '.join(map(repr, values))})"


_METRICS = catalogue.metrics()
_INDICATORS = list(dict.fromkeys([*_METRICS, *(row["indicator_id"] for row in _METRICS.values())]))
_COMPANY = [metric for metric, row in _METRICS.items() if row["investee_class"] == "company"]
_FLAGS = [metric for metric in _COMPANY if _METRICS[metric]["kind"] == "share"]
_SHARES = [metric for metric, row in _METRICS.items() if row["unit"] == "share"]
_THEMES = [name for name, row in catalogue.fields().items() if row["subject"] == "company" and row["unit"] == "share"]
_PERIODIC_SECTIONS = """
    attainment social_only indicators history indicator_assurance objectives no_harm adverse_indicators guidelines
    adverse_impacts allocation taxonomy not_aligned social other actions benchmark benchmark_difference
    benchmark_indicators benchmark_performance broad_index
"""
_SECTIONS = [
    "firm_name",
    "firm_lei",
    "subsidiaries",
    "summary",
    "policies",
    "engagement",
    "standards",
    "historical_comparison",
    "other_indicators",
    "explanation",
    "actions",
    *(f"periodic_{name}" for name in _PERIODIC_SECTIONS.split()),
]
_MINIMUMS = (
    *(f"minimum_{share}" for share in ("promoting", "sustainable", "environmental", "social")),
    *(f"minimum_{share}" for share in ("taxonomy", "taxonomy_ex_sovereigns", "transitional", "enabling")),
)
_NAME_CATEGORIES = ("transition", "social", "governance", "environmental", "impact", "sustainability", "none")
_PER_METRIC = "section in ('explanation', 'actions')"

_PORTFOLIO = Column("portfolio_id", "portfolio", required=True)
_AS_OF = Column("as_of_date", "date", required=True)
_CURRENCY = Column("currency", "currency", required=True)
_METRIC = Column("metric_id", required=True, choices=_METRICS)

SPECS = {
    "portfolios": Spec(
        [
            _PORTFOLIO,
            Column("name", aliases=("portfolio name", "fund name", "nombre", "nom", "nome", "bezeichnung")),
            Column("kind", choices=("fund", "mandate", "benchmark", "external")),
            Column("benchmark_id", aliases=("benchmark",)),
            Column("isin", "isin"),
            Column("closed_on", "date"),
            Column("sfdr_article", "integer"),
            Column("year_end_month", "integer"),
            Column("lei", "lei"),
        ],
        key=("portfolio_id",),
        one_of=("name", "kind", "benchmark_id", "isin", "closed_on", "sfdr_article", "year_end_month", "lei"),
        checks=[
            Check("benchmark_id", "benchmark_id = portfolio_id", "{} is its own benchmark", "Leave it empty."),
            Check("sfdr_article", "sfdr_article not in (6, 8, 9)", "{} is no product's article", "Write 6, 8 or 9."),
            Check("year_end_month", "year_end_month not between 1 and 12", "{} is not a month", "Write 1 to 12."),
        ],
    ),
    "share_classes": Spec(
        [_PORTFOLIO, Column("share_class_id", required=True), Column("name"), Column("currency", "currency")],
        key=("share_class_id",),
    ),
    "navs": Spec(
        [_PORTFOLIO, _AS_OF, Column("nav", "number", True, aliases=("net asset value", "patrimonio")), _CURRENCY],
        key=("portfolio_id", "as_of_date"),
        checks=[_positive("nav")],
    ),
    "prices": Spec(
        [Column("security_id", required=True, aliases=("isin",)), _AS_OF, Column("price", "number", True), _CURRENCY],
        key=("security_id", "as_of_date"),
        checks=[_positive("price")],
    ),
    "splits": Spec(
        [Column("security_id", required=True, aliases=("isin",)), _AS_OF, Column("new_shares_per_old", "number", True)],
        key=("security_id", "as_of_date"),
        checks=[_positive("new_shares_per_old")],
    ),
    "fx_rates": Spec(
        [Column("rate_date", "date", True, aliases=("date",)), _CURRENCY, Column("per_eur", "number", True)],
        key=("rate_date", "currency"),
        checks=[
            _positive("per_eur"),
            Check("per_eur", "currency = 'EUR' and per_eur <> 1", "One euro is not {} euros", "Delete the row."),
        ],
        constants={"source": "plain"},
    ),
    "vendor_mappings": Spec(
        [
            Column("source", "header", True),
            Column("column_name", "header", True),
            Column("field", required=True, choices=[*catalogue.fields(), "nace_class"]),
            Column("scale", "number"),
            Column("shift", "number"),
            Column("currency", "currency"),
            Column("code_list"),
            Column("date_column", "header"),
            Column("quality_column", "header"),
            Column("quality", choices=("reported", "estimated")),
            Column("precedence", "integer"),
        ],
        key=("source", "column_name", "field"),
        checks=[Check("scale", "scale = 0", "A scale of {} would wipe out the column", "Leave it empty for 1.")],
    ),
    "code_words": Spec(
        [
            Column("code_list", required=True),
            Column("word", "verbatim", True),
            Column("value"),
            Column("pcaf_score", "integer"),
        ],
        key=("code_list", "word"),
        checks=[Check("pcaf_score", "pcaf_score not between 1 and 5", "{} is not a PCAF score", "Use 1 to 5.")],
    ),
    "coverage_minimums": Spec([_METRIC, Column("minimum_coverage", "share", True)], key=("metric_id",)),
    "revenue_themes": Spec(
        [
            Column("field", required=True, choices=[name for name in _THEMES if name.startswith("revenue_share")]),
            Column("objective", required=True, choices=("environmental", "social", "none")),
        ],
        key=("field",),
    ),
    "pai_limits": Spec(
        [
            _METRIC,
            Column("test", "text", True, ("flag", "above", "below", "highest_in_sector", "lowest_in_sector", "off")),
            Column("threshold", "number"),
            Column("portfolio_id"),
        ],
        key=("portfolio_id", "metric_id", "test"),
        checks=[
            Check("metric_id", f"not {_among('metric_id', _COMPANY)}", "{} is not about companies", "Delete the row."),
            Check(
                "metric_id",
                f"test = 'flag' and not {_among('metric_id', _FLAGS)}",
                "{} is not a flag",
                "Test it with above, below, highest_in_sector or lowest_in_sector.",
            ),
            Check(
                "metric_id",
                f"test not in ('flag', 'off') and {_among('metric_id', _FLAGS)}",
                "{} is a flag, and has no level or rank",
                "Test it with flag.",
            ),
            Check("test", "test not in ('flag', 'off') and threshold is null", "{} needs a threshold", "Give one."),
            Check("threshold", "test = 'flag' and threshold is not null", "A flag has no threshold", "Leave it empty."),
            Check(
                "threshold",
                "test like '%sector' and not (threshold > 0 and threshold < 1)",
                "{} is not a share of the sector",
                "Give a fraction between 0 and 1, such as 0.1.",
            ),
            Check(
                "threshold",
                f"test in ('above', 'below') and ({_among('metric_id', _SHARES)} and abs(threshold) > 1"
                " or threshold < 0 and metric_id <> 'T1.12')",
                "The metric cannot be {}",
                "Give a level that it can have; a share is a fraction, such as 0.25.",
            ),
        ],
    ),
    "commitments": Spec(
        [
            _PORTFOLIO,
            Column("valid_from", "date"),
            *(Column(name, "share") for name in _MINIMUMS),
            Column("taxonomy_kpi", choices=("turnover", "capex", "opex")),
        ],
        key=("portfolio_id", "valid_from"),
        one_of=_MINIMUMS,
    ),
    "name_terms": Spec(
        [Column("portfolio_id"), Column("term"), Column("category", required=True, choices=_NAME_CATEGORIES)],
        one_of=("term", "portfolio_id"),
        checks=[Check("category", "portfolio_id is null and term is null", "{} is for no term or fund", "Give one.")],
    ),
    "waivers": Spec(
        [
            Column("check_name", required=True),
            Column("portfolio_id"),
            Column("metric_id", choices=_INDICATORS),
            Column("subject"),
            Column("year", "year"),
            Column("reason", required=True),
        ]
    ),
    "published_figures": Spec(
        [
            Column("portfolio_id", required=True),
            Column("year", "year", True),
            _METRIC,
            Column("value", "number"),
            Column("eligible_share", "share"),
            Column("coverage_share", "share"),
        ],
        key=("portfolio_id", "year", "metric_id"),
        one_of=("value",),
        checks=[
            Check(
                "value",
                f"{_among('metric_id', _SHARES)} and abs(value) > 1",
                "{} is not a share",
                "Write it as a fraction (0.25) or with a percent sign (25%).",
            )
        ],
    ),
    "statement_texts": Spec(
        [
            Column("section", required=True, choices=_SECTIONS),
            Column("metric_id", choices=_INDICATORS),
            Column("year", "year"),
            Column("portfolio_id"),
            Column("text", "verbatim", True),
            Column("language"),
        ],
        key=("section", "metric_id", "year", "portfolio_id", "language"),
        checks=[
            Check("section", f"{_PER_METRIC} and metric_id is null", "{} needs a metric_id", "Give one, such as T1.4."),
            Check("section", f"not {_PER_METRIC} and metric_id is not null", "{} takes no metric_id", "Remove it."),
            Check(
                "language",
                "not regexp_full_match(language, '[A-Za-z]{2,3}([-_][A-Za-z]{2})?')",
                "{} is not the code of a language",
                "Write it as en or es, or leave it blank for a text that serves every language.",
            ),
        ],
    ),
    "eet_fields": Spec(
        [Column("portfolio_id"), Column("field", required=True), Column("value", "verbatim", True)],
        key=("portfolio_id", "field"),
    ),
}
