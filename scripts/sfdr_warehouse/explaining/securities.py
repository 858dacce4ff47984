"""Why a security promotes characteristics or is sustainable, or is not."""

from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining.disclosures import Disclosure
from sfdr_warehouse.explaining.narrating import Line, Story, opening, place
from sfdr_warehouse.explaining.question import Question, holding_date
from sfdr_warehouse.exports.plain_text import one_line
from sfdr_warehouse.formatting import percent
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import has_table, literal, records

_TESTS = {
    "promotes": "Promotes characteristics",
    "good_governance": "Good governance",
    "no_harm": "No significant harm",
    "environmental": "Environmental contribution",
    "social": "Social contribution",
}
# The columns of sustainable_flags that each test reads under the default procedure.
_DEFAULT_VALUES = {
    "promotes": ("bond_label", "risk_score", "quartile", "peer_group", "trend", "exclusions"),
    "good_governance": ("governance_risk", "business_ethics_risk", "human_capital_risk", "health_safety_risk"),
    "no_harm": ("controversy_level", "controversy_outlook"),
    "environmental": ("environmental_revenue_share", "has_sbti_1_5_target"),
    "social": ("social_revenue_share", "is_access_to_medicine_leader"),
}


def is_security(connection: DuckDBPyConnection, word: str) -> bool:
    """A metric of the same name comes first."""
    query = """
        select 1 from marts.securities where lower(security_id) = $1
        and not exists (from marts.metrics where $1 in (lower(metric_id), lower(indicator_id)))
    """
    return has_table(connection, "marts", "securities") and bool(records(connection, query, [word.strip().lower()]))


def explain(
    connection: DuckDBPyConnection, portfolio: str, security: str, as_of: date | None, year: int | None, _top: int
) -> Disclosure:
    if year:
        raise SfdrError("A security is judged at dates, not for years. Give --as-of.")
    found = lookup.find_portfolio(connection, portfolio)
    day = holding_date(connection, found["portfolio_id"], as_of)
    question = Question(found, [], day, None, None, lookup.is_made_up(connection))
    where = f"portfolio_id = {literal(question.portfolio_id)} and as_of_date = date '{day}'"
    where += f" and lower(security_id) = {literal(security.strip().lower())}"
    flags = next(iter(records(connection, f"from marts.sustainable_flags where {where}")), None)
    if flags is None:
        raise SfdrError(f"{question.portfolio_id} does not hold {security} at {day}. Give another date with --as-of.")
    rules = records(connection, f"from marts.policy_results where {where} order by rule_file, rule_row")
    story: Story = [
        *opening(question),
        Line(f"{one_line(flags['name'] or flags['security_id'])}: {one_line(flags['reason'])}", "bold"),
    ]
    for test, title in _TESTS.items():
        if flags["investee_class"] in ("company", "sovereign"):
            story += _test(title, [rule for rule in rules if rule["test"] == test], flags, _DEFAULT_VALUES[test])
    if flags["limits_crossed"]:
        story.append(Line(f"\nPAI limits crossed: {one_line(flags['limits_crossed'])}"))
    if flags["unknowns"]:
        story.append(Line(f"\nUnknown: {one_line(flags['unknowns'])}", "yellow"))
    return Disclosure(story, rules or [flags], question.is_made_up)


def _test(title: str, rules: list[Record], flags: Record, columns: tuple[str, ...]) -> Story:
    if not rules:
        values = ", ".join(f"{name} = {_shown(flags[name])}" for name in columns if flags[name] is not None)
        return [Line(f"\n{title}: the default procedure", "bold"), Line(f"  {values or 'Nothing is known.'}")]
    owner = "the firm's" if rules[0]["policy_id"] == "ENTITY" else "its own"
    since = f", from {rules[0]['valid_from']}" if rules[0]["valid_from"] else ""
    return [Line(f"\n{title}: {owner} rules{since}", "bold"), *(line for rule in rules for line in _rule(rule))]


def _rule(rule: Record) -> list[Line]:
    result = "met" if rule["is_met"] else "not met"
    if rule["is_unknown"]:
        result = "unknown, and let pass" if rule["is_met"] else "not met, for want of data"
    if rule["is_met"] and rule["counts_as"]:
        result += f", and counts as its {rule['counts_as']}: {percent(rule['fraction'])}"
    group = f" (any of {rule['any_of']})" if rule["any_of"] else ""
    asked = f"{rule['field']} {rule['operator'].replace('_', ' ')} {rule['rule_value'] or 'true'}"
    value = f"{rule['field']} = {_shown(rule['text_value'] or rule['number_value'])}"
    if rule["peer_share"] is not None:
        value += f", within the first {percent(rule['peer_share'])} of {rule['peer_group']}"
    if rule["source_file"]:
        value += f", dated {rule['data_date']} [{place(rule)}]"
    return [
        Line("  " * depth + one_line(text))
        for depth, text in (
            (1, f"{rule['rule']}{group}: {result}"),
            (2, f"asks: {asked} [{rule['rule_file']}, row {rule['rule_row']}]"),
            (2, f"found: {value}"),
        )
    ]


def _shown(value: object) -> str:
    """In full, since a rounded value could seem to be on the other side of its limit."""
    if value is None:
        return "unknown"
    return f"{value:,.10g}" if isinstance(value, float) else one_line(str(value))
