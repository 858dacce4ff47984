"""The European ESG Template, which passes each fund's figures to its investors and distributors."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.eet import conditions, taxonomy
from sfdr_warehouse.exports.eet.declarations import declarations
from sfdr_warehouse.exports.eet.figures import coverage_fields, figures, read_products
from sfdr_warehouse.exports.eet.static import static_fields
from sfdr_warehouse.exports.eet.template import VERSION, as_text, fields
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import now
from sfdr_warehouse.wording import Language

_NOTABLE_CHANGE_IN_SIZE = 0.2
_OWN_TAXONOMY = "The Taxonomy fields that you gave were written, and differ from the warehouse's"
_LONGEST_NAME = 255
_OF_ONE_CLASS = ("20000", "20010", "20020")  # its code, the type of that code, and its name


@dataclass
class Written:
    """The dictionaries give the funds that each field name or warning concerns."""

    funds: list[str]
    missing: dict[str, list[str]] = field(default_factory=dict)  # mandatory and empty
    uncovered: dict[str, list[str]] = field(default_factory=dict)  # likewise, but allowed: the coverage is 0
    warnings: dict[str, list[str]] = field(default_factory=dict)
    conditional: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # empty, by condition and field number
    share_classes: list[str] = field(default_factory=list)  # one for each row


def write_eet(connection: DuckDBPyConnection, year: int, out: Path, portfolios: Sequence[str] = ()) -> Written:
    """One row for each share class of `portfolios`, or else of every fund with a statement for the year."""
    files.check_target(connection, out, (".csv", ".txt"))
    static = static_fields(connection)
    chosen = _choose(connection, year, portfolios)
    products = [row for row in read_products(connection, year) if row["portfolio_id"] in chosen]
    class_counts = Counter(product["portfolio_id"] for product in products)
    written = Written(list(class_counts), share_classes=[product["share_class_id"] for product in products])
    query = "select portfolio_id from marts.portfolios union select share_class_id from marts.eet_products"
    if unknown := sorted(
        {name for name in static if name} - {name for (name,) in connection.execute(query).fetchall()}
    ):
        written.warnings["The EET fields of portfolios that the warehouse does not have were not used"] = unknown
    general = _general(connection, year)
    label = {"00020": lookup.MADE_UP} if lookup.is_made_up(connection) else {}
    graphs = taxonomy.read_graphs(connection, year)
    lines = [[each.name for each in fields().values()]]
    for product in products:
        given = _given(static, product, is_only_class=class_counts[product["portfolio_id"]] == 1)
        row = _defaults(general, product, given) | given
        if conditions.article(row) not in ("0", "6"):
            aligned, differs = taxonomy.fields_of(product, graphs[product["portfolio_id"]], given)
            row = aligned | row
            if differs and product["portfolio_id"] not in (funds := written.warnings.setdefault(_OWN_TAXONOMY, [])):
                funds.append(product["portfolio_id"])
        row |= figures(product, conditions.article(row)) | _period(product) | {"00010": VERSION} | label
        row = declarations(product, row) | row
        lines.append([row.get(code, "") for code in fields()])
        _note(written, product, row, overruled=[code for code in given if row[code] != given[code]])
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
    texts = Texts(connection, year, lookup.ENTITY, Language(), [])
    general = {"00050": f"{now():%Y-%m-%d %H:%M:%S}", "00080": "Y", "10000": as_text(texts.get("firm_name") or "")}
    lei = texts.get("firm_lei")
    return general | ({"10010": "L", "10020": as_text(lei)} if lei else {})


def _given(static: Mapping[str | None, dict[str, str]], product: Record, *, is_only_class: bool) -> dict[str, str]:
    """The firm's fields for all funds, then what is known of the product, then those for its fund and its class."""
    for_all, for_fund = static.get(None, {}), static.get(product["portfolio_id"], {})
    own = {"20030": product["currency"], "20040": product["sfdr_article"]}
    known = {code: str(value) for code, value in own.items() if value}
    if not is_only_class:
        not_shared = {*_OF_ONE_CLASS, *(known.keys() & {"20030"})}
        for_all, for_fund = ({c: v for c, v in each.items() if c not in not_shared} for each in (for_all, for_fund))
    for_class = (
        static.get(product["share_class_id"], {}) if product["share_class_id"] != product["portfolio_id"] else {}
    )
    given = known | for_fund | for_class
    if conditions.article(for_all | given) in ("0", "6"):
        for_all = {code: value for code, value in for_all.items() if not conditions.is_periodic(code)}
    return for_all | given


def _defaults(general: Mapping[str, str], product: Record, given: Mapping[str, str]) -> dict[str, str]:
    """What the warehouse knows of the firm and the class. A code and its type are never mixed with the firm's own."""
    name = as_text(product["name"])[:_LONGEST_NAME]
    row = {**general, "10040": product["reference_date"].isoformat(), "20020": name}
    if "20000" not in given:
        row |= {
            "20000": as_text(product["share_class_id"]),
            "20010": fields()["20010"].read(product["code_type"]) or "99",
        }
    if product["period_end"] and conditions.article(given) in ("8", "9"):
        row["20150"] = product["period_end"].isoformat()
    if given.get("10010") == "N":
        row.pop("10020", None)
    return row


def _period(product: Record) -> dict[str, str]:
    frequency = {"30000": "Q" if product["quarters"] > 1 else "A"} if product["quarters"] else {}
    return frequency | {"30010": product["reference_date"].isoformat()}


def _note(written: Written, product: Record, row: Mapping[str, str], overruled: Sequence[str]) -> None:
    coverage_of = coverage_fields()
    lists = [written.conditional.setdefault(key, []) for key in conditions.left_empty(row)]
    for code, each in fields().items():
        if each.is_mandatory and not row.get(code):
            is_allowed = row.get(coverage_of.get(code, "")) == "0"
            lists.append((written.uncovered if is_allowed else written.missing).setdefault(each.name, []))
    warnings = [f"The value given for {fields()[code].name} gave way to the warehouse's" for code in overruled]
    lists += [written.warnings.setdefault(warning, []) for warning in (*warnings, *_doubts(product, row))]
    for funds in lists:
        if product["portfolio_id"] not in funds[-1:]:  # the classes of a fund follow each other
            funds.append(product["portfolio_id"])


def _doubts(product: Record, row: Mapping[str, str]) -> Iterator[str]:
    statement = [line for line in product["indicators"].values() if line["is_published"] is not None]
    if not all(line["is_published"] for line in statement):
        yield "The PAI figures are a draft, since the year is not published"
    if product["quarters"] in (1, 2, 3):
        yield "The PAI figures are the mean of fewer than four quarter-ends"
    if any(line["method"] not in ("esa", None) for line in statement):
        yield (
            "The PAI figures are not on the ESAs' denominators, which recipients assume and loading an EET requires. "
            "Build with `--set pai_method=esa` for an EET"
        )
    if product["sfdr_article"] and conditions.article(row) != str(product["sfdr_article"]):
        yield "The product type given as field 20040 was written, and differs from the portfolio's sfdr_article"
    if conditions.article(row) in ("8", "9"):
        yield from _periodic_doubts(product)
    if product["as_of_date"] and product["nav_eur"] is None:
        yield "The holdings are weights, so the tonnes and the NAV are empty until a navs file is loaded"
    if abs(product["closing_size_change"] or 0) > _NOTABLE_CHANGE_IN_SIZE:
        yield (
            f"The closing size is over {_NOTABLE_CHANGE_IN_SIZE:.0%} from the year's mean, so the mean tonnes over the "
            "closing NAV will mislead; recipients should use the carbon footprint"
        )


def _periodic_doubts(product: Record) -> Iterator[str]:
    if product["is_period_complete"] is None:
        yield "The periodic figures are empty, since the financial year that ends in this year has no holdings"
        return
    if not product["is_report_published"]:
        yield "The periodic figures are a draft, since the fund's report is not published"
    if not product["is_period_complete"]:
        yield "The periodic figures lack a quarter-end of the fund's financial year"
    if product["unsplit_share"]:
        yield "The environmental and social shares leave out held funds that reported only their sustainable total"
