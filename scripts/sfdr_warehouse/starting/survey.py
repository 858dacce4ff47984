"""What each file of a folder is, and what it leaves open."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.declarations import EXPLAINING_KINDS
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading import landing, questions
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.loading.remedies import ANSWERS, as_keys
from sfdr_warehouse.store.database import records

_MOST_NAMED = 3
_PLAIN_QUESTIONS = ("portfolio", "as_of", "currency")  # their causes add nothing to the question


@dataclass(frozen=True)
class Question:
    option: str
    hint: str
    is_needed: bool = True
    cause: str = ""
    goes_with: str | None = None  # the option without which it is not worth asking


@dataclass
class Survey:
    file: InputFile
    recognised: str = ""
    questions: list[Question] = field(default_factory=list)
    faults: list[InputError] = field(default_factory=list)  # no single option settles these
    notes: list[str] = field(default_factory=list)
    holdings: set[tuple[str, date]] = field(default_factory=set)  # portfolio and date, which may be stand-ins

    def needs(self, *options: str) -> bool:
        return any(question.option in options and question.is_needed for question in self.questions)


def survey(connection: DuckDBPyConnection, file: InputFile) -> Survey:
    """`connection` is to a warehouse that is thrown away. Mappings land in it, to explain the files that follow."""
    reading, found = questions.read(connection, file), Survey(file)
    for problem in reading.problems:
        if problem.option and problem.option != "kind":
            cause = "" if problem.option in _PLAIN_QUESTIONS else as_keys(problem.cause)
            found.questions.append(Question(problem.option, ANSWERS[problem.option][1], cause=cause))
        else:
            found.faults.append(problem)
    found.recognised = "; ".join(_describe(connection, delivery, found) for delivery in reading.deliveries)
    if not reading.problems and any(each.kind in EXPLAINING_KINDS for each in reading.deliveries):
        landing.land(connection, file, reading.deliveries, 1, Path.cwd())
    questions.drop_tables(connection)
    found.questions = list({question.option: question for question in found.questions[::-1]}.values())[::-1]
    return found


def _describe(connection: DuckDBPyConnection, delivery: Delivery, found: Survey) -> str:
    source = "" if delivery.source in ("plain", delivery.kind) else f" of {delivery.source}"
    facts = [f"{delivery.kind}{source}", f"{delivery.row_count:,} row{'' if delivery.row_count == 1 else 's'}"]
    if "date" in delivery.formats and not found.needs("date_order"):
        facts.append(f"at {delivery.formats['date']}")
    if "holdings" in delivery.tables:
        facts += _describe_holdings(connection, delivery, found)
    for finding in delivery.findings:
        if finding.check_name == "assumed_currency" and finding.severity == "warning":
            if "`columns`" in finding.message:
                found.notes.append(as_keys(finding.message))
            else:
                found.questions.append(Question("currency", ANSWERS["currency"][1], False, as_keys(finding.message)))
    return ", ".join(facts)


def _describe_holdings(connection: DuckDBPyConnection, delivery: Delivery, found: Survey) -> list[str]:
    query = f"""
        select portfolio_id, as_of_date, case when market_value is not null then currency end as unit,
            count(*) filter (asset_class is null) as unclassified
        from (from {delivery.tables["holdings"]} union all by name (from raw.holdings limit 0)) group by all
    """
    groups = records(connection, query)
    found.holdings |= {(group["portfolio_id"], group["as_of_date"]) for group in groups}
    # The plain layout may leave the class to a file of securities.
    if (count := sum(group["unclassified"] for group in groups)) and delivery.layout != "plain":
        cause = f"With no asset class, {count:,} of its lines are in no figure unless an issuer matches"
        found.questions.append(Question("asset_class", ANSWERS["asset_class"][1], False, cause))
    is_weighted = not any(group["unit"] for group in groups)
    if is_weighted and "navs" not in delivery.tables and len(groups) == 1:
        cause = "With weights alone there are no tonnes, and the portfolio is not part of the firm's total"
        found.questions.append(Question("nav", ANSWERS["nav"][1], False, cause))
        if not found.file.options.currency:
            found.questions.append(Question("currency", "the currency of that value", False, goes_with="nav"))
    facts = []
    for options, label, column in (
        (["portfolio"], "of", "portfolio_id"),
        (["as_of", "date_order"], "at", "as_of_date"),
        (["currency"], "in", "unit"),
    ):
        values = sorted({str(group[column]) for group in groups if group[column]})
        if values and not found.needs(*options):
            more = f" and {len(values) - _MOST_NAMED:,} more" if len(values) > _MOST_NAMED else ""
            facts.append(f"{label} {' and '.join(values[:_MOST_NAMED])}{more}")
    return [*facts, "as weights"] if is_weighted else facts
