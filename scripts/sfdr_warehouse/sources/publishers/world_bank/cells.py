"""The World Bank's figures as extract cells, whatever layout they came in."""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, normalise, sql
from sfdr_warehouse.sources.publishers.shapes import iso_code, keep_rows, require_rows
from sfdr_warehouse.sources.vendors.mappings import read_mappings

SOURCE = "world_bank"
COUNTRY_CODE = ("country_code", "wbcode", "economy_code", "code")


def mapped_indicators(connection: DuckDBPyConnection) -> set[str]:
    columns = read_mappings(connection)[SOURCE].columns
    return {name for name, column in columns.items() if column.subjects}


def check_indicators(connection: DuckDBPyConnection, file: str, found: Mapping[str, tuple[str, int]]) -> list[Finding]:
    """Refuse a file with no indicator that a mapping knows. `found` gives each code's title and first row."""
    known = mapped_indicators(connection)
    others = [code for code in found if normalise(code) not in known]
    if not others:
        return []
    title, row = found[others[0]]
    first = f"{others[0]} ({title})" if title else others[0]
    if len(others) == len(found):
        current = {name for name in known if f"gov_wgi_{name}" not in known} - {"income_group"}
        codes = (name.upper().replace("_", ".").replace("GOV.WGI.", "GOV_WGI_") for name in current)
        wanted = ", ".join(sorted(set(codes)))
        raise InputError(
            f"The indicator code is {first}, which no figure uses",
            f"Download one of {wanted}; or give this code a field in a vendor_mappings file.",
            file=file,
            row=row,
        )
    more = f" and {len(others) - 1} more indicators" if len(others) > 1 else ""
    message = f"Not loaded, for want of a mapping: {first}{more}. To use one, add it to a vendor_mappings file."
    return [Finding("indicator_not_used", "info", message, row, others[0])]


def countries(table: Table, column: int) -> str:
    """SQL for each row's country. Regions and income groups are left out of the table."""
    table.refuse(f"c{column} is null", column, "The row has no country code", "Fill in the cell, or delete the row.")
    country = table.translate(column, iso_code)
    table.formats["rows that are no country, left out"] = str(keep_rows(table, f"{country} is not null"))
    return country


def land(connection: DuckDBPyConnection, figures: str) -> str:
    """A temporary table of cells, from a relation of source_row, country, day, indicator, cell and number."""
    return sql.materialise(
        connection,
        f"select source_row, '{SOURCE}' as source, 'country' as subject, day as as_of_date, country, "
        f"indicator as column_name, cell as text_value, number::double as number_value from {figures}",
    )


def delivery(table: Table, layout: str, figures: str, mapped: dict[int, str]) -> Delivery:
    cells = land(table.connection, figures)
    require_rows(table, cells, "figures for countries")
    return table.delivery(SOURCE, layout, SOURCE, {SOURCE: cells}, mapped)
