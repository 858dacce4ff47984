"""Writing a book's files, and reading a scenario's rows back from the marts."""

import csv
import re
from collections import defaultdict
from datetime import date
from types import SimpleNamespace

import duckdb
import pytest
import yaml
from figure_inputs import DAY

ID_COLUMNS = {
    *("portfolio_id", "look_through_portfolio_id", "benchmark_id", "security_id", "issuer_id", "sector"),
    *("parent_issuer_id", "issuerid", "parent_issuerid", "parent_ultimate_issuerid", "entityid", "institutionid"),
    "industry_group",
}
UNPREFIXED = re.compile(r"ENTITY|(plain:isin:)?[A-Z]{2}[A-Z0-9]{9}[0-9]|")


def prefixed(cells, prefix):
    return {
        name: prefix + value if name in ID_COLUMNS and value and not UNPREFIXED.fullmatch(value) else value
        for name, value in cells.items()
    }


def write_files(folder, rows, settings=None):
    """One CSV file for each name that the rows give. An EDGAR table needs the title that states its unit.

    A name that ends in ` of P` is loaded as portfolio P.
    """
    folder.mkdir(parents=True, exist_ok=True)
    files = defaultdict(list)
    for name, cells in rows:
        files[name].append(cells)
    for name, records in files.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            if name.startswith("edgar"):
                file.write("Unit: Mt CO2\n" if name == "edgar_co2" else "Unit: Mt CO2eq\n")
            writer = csv.DictWriter(file, dict.fromkeys(column for record in records for column in record))
            writer.writeheader()
            writer.writerows(records)
    entries = [{"path": f"{name}.csv", "portfolio": name.partition(" of ")[2]} for name in files if " of " in name]
    if config := ({"settings": settings} if settings else {}) | ({"files": entries} if entries else {}):
        (folder / "sfdr.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
    return folder


class Warehouse:
    def __init__(self, path):
        self.connection = duckdb.connect(str(path), read_only=True)

    def select(self, mart, where):
        # Many marts are views, which are computed once here and not once per test.
        self.connection.execute(f"create temp table if not exists copy_of_{mart} as from marts.{mart}")
        condition = " and ".join(["true", *(f'"{name}" is not distinct from ?' for name in where)])
        cursor = self.connection.execute(f"from copy_of_{mart} where {condition}", list(where.values()))
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, values, strict=True)) for values in cursor.fetchall()]


class Marts:
    """The marts as one scenario sees them. Unless told otherwise, it means portfolio P on the usual day."""

    def __init__(self, warehouse, prefix=""):
        self.warehouse, self.prefix = warehouse, prefix

    def _plain(self, value):
        if isinstance(value, date):
            return value.isoformat()
        return value.replace(self.prefix, "") if isinstance(value, str) else value

    def rows(self, mart, **where):
        if "investee_id" in where:
            where["investee_id"] = where["investee_id"].replace("issuer:", f"issuer:{self.prefix}")
        found = self.warehouse.select(mart, prefixed(where, self.prefix))
        return [SimpleNamespace(**{name: self._plain(value) for name, value in each.items()}) for each in found]

    def of(self, mart, portfolio="P", day=DAY, **where):
        return self.rows(mart, portfolio_id=portfolio, as_of_date=day, **where)

    def one(self, mart, portfolio="P", day=DAY, **where):
        [found] = self.of(mart, portfolio, day, **where)
        return found

    def pai(self, metric, portfolio="P", day=DAY):
        return self.one("pai_snapshots", portfolio, day, metric_id=metric)

    def by_method(self, metric, portfolio="P", day=DAY):
        """The values under esa, sp_global and datia."""
        values = {each.method: each.value for each in self.of("pai_by_method", portfolio, day, metric_id=metric)}
        return values["esa"], values["sp_global"], values["datia"]

    def statement(self, metric, year=2022, portfolio="P"):
        [found] = self.rows("pai_statement", portfolio_id=portfolio, year=year, metric_id=metric)
        return found

    def carbon(self, group, portfolio="P", day=DAY):
        return self.one("carbon_footprint", portfolio, day, asset_group=group)

    def flags(self, security, portfolio="P", day=DAY):
        return self.one("sustainable_flags", portfolio, day, security_id=security)

    def chosen(self, investee, field, day=DAY):
        """The row of issuer_values, or None where the field has no value."""
        found = self.rows("issuer_values", basis="snapshot", as_of_date=day, investee_id=investee, field=field)
        assert len(found) <= 1
        return found[0] if found else None

    def positions(self, column="net_value_eur", portfolio="P", day=DAY):
        """EUR m by security."""
        totals = defaultdict(float)
        for each in self.of("positions", portfolio, day):
            totals[each.security_id] += getattr(each, column) / 1e6
        return dict(totals)

    def findings(self, check, portfolio="P", **where):
        return self.rows("data_checks", check_name=check, portfolio_id=portfolio, **where)


def disagreements(marts, expected_file):
    """The rows of a case's expected.csv that the marts do not give, each with what they give instead."""
    with expected_file.open(encoding="utf-8", newline="") as file:
        expectations = list(csv.DictReader(file))
    assert expectations
    rows, faults = {}, []
    for each in expectations:
        key = (each["mart"], each["row"])
        if key not in rows:
            rows[key] = marts.rows(each["mart"], **dict(part.split("=") for part in each["row"].split()))
        found = [getattr(row, each["column"]) for row in rows[key]]
        expected = pytest.approx(float(each["expected"]), rel=1e-6, abs=1e-9) if each["expected"] else None
        if [None if value is None else float(value) for value in found] != [expected]:
            faults.append((*each.values(), found))
    return faults
