"""The European ESG Template, which passes each fund's figures to its investors and distributors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.eet.figures import coverage_fields, figures, read_portfolios
from sfdr_warehouse.exports.eet.static import static_fields
from sfdr_warehouse.exports.eet.template import VERSION, as_text, fields
from sfdr_warehouse.exports.statement.texts import Texts
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import now

_NOTABLE_CHANGE_IN_SIZE = 0.2
_LONGEST_NAME = 255


@dataclass
class Written:
    """The dictionaries give the funds that each field name or warning concerns."""

    funds: list[str]
    missing: dict[str, list[str]] = field(default_factory=dict)  # mandatory and empty
    uncovered: dict[str, list[str]] = field(default_factory=dict)  # likewise, but allowed: the coverage is 0
    warnings: dict[str, list[str]] = field(default_factory=dict)


def write_eet(connection: DuckDBPyConnection, year: int, out: Path, portfolios: Sequence[str] = ()) -> Written:
    """One row for each of `portfolios`, or else for every fund with a statement for the year."""
    files.check_target(connection, out, (".csv", ".txt"))
    static = static_fields(connection)
    chosen = _choose(connection, year, portfolios)
    known = read_portfolios(connection, year)
    funds = [row for row in known if row["portfolio_id"] in chosen]
    written = Written([fund["portfolio_id"] for fund in funds])
    if unknown := sorted({name for name in static if name} - {row["portfolio_id"] for row in known}):
        written.warnings["The EET fields of portfolios that the warehouse does not have were not used"] = unknown
    general = _general(connection, year)
    label = {"00020": lookup.MADE_UP} if lookup.is_made_up(connection) else {}
    lines = [[each.name for each in fields().values()]]
    for fund in funds:
        given = static.get(None, {}) | static.get(fund["portfolio_id"], {})
        fixed = figures(fund, given) | _period(fund) | {"00010": VERSION} | label
        row = _defaults(general, fund, given) | given | fixed
        lines.append([row.get(code, "") for code in fields()])
        _note(written, fund, row, overruled=[code for code in given if row[code] != given[code]])
    with files.replacing(out) as path:
        path.write_bytes("".join("|".join(line) + "\r\n" for line in lines).encode("utf-8"))
    return written


def _choose(connection: DuckDBPyConnection, year: int, wanted: Sequence[str]) -> set[str]:
    portfolios = [lookup.find_portfolio(connection, name) for name in wanted]
    for portfolio in portfolios:
        if portfolio["kind"] in ("entity", None):
            raise SfdrError(f"{portfolio['portfolio_id']} is no fund or mandate. Leave out --portfolio for every fund.")
        lookup.check_statement_year(connection, portfolio, year)
    if portfolios:
        return {portfolio["portfolio_id"] for portfolio in portfolios}
    query = "select distinct year, portfolio_id from marts.pai_statement join marts.portfolios using (portfolio_id)"
    found = connection.execute(query + " where kind = 'fund'").fetchall()
    if year not in (years := sorted({row[0] for row in found})):
        choice = f"choose one of: {lookup.listed(years)}" if years else "name a mandate with --portfolio"
        raise SfdrError(f"No fund has figures for {year}. Load holdings for its quarter-ends, or {choice}.")
    return {row[1] for row in found if row[0] == year}


def _general(connection: DuckDBPyConnection, year: int) -> dict[str, str]:
    texts = Texts(connection, year, lookup.ENTITY, None)
    general = {"00050": f"{now():%Y-%m-%d %H:%M:%S}", "00080": "Y", "10000": as_text(texts.get("firm_name") or "")}
    lei = texts.get("firm_lei")
    return general | ({"10010": "L", "10020": as_text(lei)} if lei else {})


def _defaults(general: Mapping[str, str], fund: Record, given: Mapping[str, str]) -> dict[str, str]:
    """What the warehouse knows of the firm and the fund. A code and its type are never mixed with the firm's own."""
    row = {**general, "10040": fund["reference_date"].isoformat(), "20020": as_text(fund["name"])[:_LONGEST_NAME]}
    if "20000" not in given:
        row |= {"20000": as_text(fund["isin"] or fund["portfolio_id"]), "20010": "1" if fund["isin"] else "99"}
    if given.get("10010") == "N":
        row.pop("10020", None)
    return row


def _period(fund: Record) -> dict[str, str]:
    frequency = {"30000": "Q" if _quarters(fund) > 1 else "A"} if _quarters(fund) else {}
    return frequency | {"30010": fund["reference_date"].isoformat()}


def _quarters(fund: Record) -> int:
    return int(max(row["quarters"] or 0 for row in fund["statement"].values()))


def _note(written: Written, fund: Record, row: Mapping[str, str], overruled: Sequence[str]) -> None:
    coverage_of = coverage_fields()
    for code, each in fields().items():
        if each.is_mandatory and not row.get(code):
            is_allowed = row.get(coverage_of.get(code, "")) == "0"
            (written.uncovered if is_allowed else written.missing).setdefault(each.name, []).append(
                fund["portfolio_id"]
            )
    statement = fund["statement"].values()
    warnings = [f"The value given for {fields()[code].name} gave way to the warehouse's" for code in overruled]
    if not all(line["is_published"] for line in statement):
        warnings.append("The PAI figures are a draft, since the year is not published")
    if 0 < _quarters(fund) < 4:
        warnings.append("The PAI figures are the mean of fewer than four quarter-ends")
    if any(line["method"] not in ("esa", None) for line in statement):
        warnings.append(
            "The PAI figures are not on the ESAs' denominators, which recipients assume and loading an EET requires. "
            "Build with `--set pai_method=esa` for an EET"
        )
    if fund["as_of_date"] and fund["nav_eur"] is None:
        warnings.append("The holdings are weights, so the tonnes and the NAV are empty until a navs file is loaded")
    mean, last = fund["mean_investments_eur"], fund["last_investments_eur"]
    if mean and last and abs(last / mean - 1) > _NOTABLE_CHANGE_IN_SIZE:
        warnings.append(
            f"The closing size is over {_NOTABLE_CHANGE_IN_SIZE:.0%} from the year's mean, so the mean tonnes over the "
            "closing NAV will mislead; recipients should use the carbon footprint"
        )
    for warning in warnings:
        written.warnings.setdefault(warning, []).append(fund["portfolio_id"])
