"""The Explanation column: how the figure moved and why, what the Annex does not tell of it, and its coverage."""

from sfdr_warehouse.exports.statement.movements import movement
from sfdr_warehouse.exports.statement.reading import SUPPLEMENTARY, Statement
from sfdr_warehouse.formatting import is_applicable
from sfdr_warehouse.marts.lookup import Record

_FIRST_SECTOR = "T1.6.A"


def explanation(statement: Statement, row: Record, note: str = "") -> str:
    if row["year"] is None:
        return statement.say("explained.absent")
    sentences = [statement.say("explained.supplementary")] if row["metric_id"] in SUPPLEMENTARY else []
    if not is_applicable(row["value"], row["eligible_share"]):
        where = "sector" if row["kind"] == "sector_intensity" and not sentences else row["investee_class"]
        sentences.append(statement.say(f"explained.nothing_in.{where}"))
    elif row["value"] is None:
        sentences.append(statement.say(f"explained.{_why_none(row)}"))
    else:
        sentences += [*movement(statement, row), note, _coverage(statement, row), _all_scopes(statement, row)]
        if row["is_published"] and row["publication_id"] is None and not all_published(statement):
            sentences.append(statement.say("explained.as_published"))
    if row["metric_id"] == _FIRST_SECTOR and (unknown := row["unknown_sector_share"]):
        sentences.append(statement.say("explained.unknown_sector", share=statement.language.percent(unknown)))
    return " ".join(filter(None, sentences))


def all_published(statement: Statement) -> bool:
    return all(row["is_published"] for row in statement.rows)


def _why_none(row: Record) -> str:
    if row["method"] is None:
        return "none_published"
    if row["unknown_sector_share"] and not row["surely_eligible_share"]:
        return "no_sector"
    if not row["coverage_share"]:
        return "uncovered"
    return "no_nav" if row["kind"] == "owned_total" else "no_denominator"


def _coverage(statement: Statement, row: Record) -> str:
    covered, eligible, percent = row["coverage_share"], row["eligible_share"], statement.language.percent
    if covered is None:
        return ""
    if is_sector := row["unknown_sector_share"] is not None:
        eligible = row["surely_eligible_share"]
    if not eligible:
        return statement.say("explained.covers_of_all", covered=percent(covered))
    estimated = row["peer_estimate_share"] or 0
    shares = {"covered": percent(min(max(covered - estimated, 0) / eligible, 1))}
    if estimated:
        shares["estimated"] = percent(min(estimated / eligible, 1))
        return statement.say("explained.covers_with_estimates", **shares)
    return statement.say("explained.covers_sector" if is_sector else "explained.covers", **shares)


def _all_scopes(statement: Statement, row: Record) -> str:
    whole, covered, eligible = row["all_scopes_share"], row["coverage_share"], row["eligible_share"]
    if whole is None or not eligible or whole > covered - 1e-9:
        return ""
    key = "all_scopes_with_estimates" if row["peer_estimate_share"] else "all_scopes"
    return statement.say(f"explained.{key}", covered=statement.language.percent(whole / eligible))
