"""A folder of made-up inputs with a warehouse beside it, driven through the command line in this process."""

import io
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import duckdb
import pytest

from sfdr_warehouse.cli import main

STAND_IN = Path(__file__).with_name("stand_in")

IN_FORCE = """
    select portfolio_id, as_of_date::varchar, market_value
    from raw.holdings join raw.loads using (load_id) where status = 'active'
    qualify load_id = max(load_id) over (partition by portfolio_id, as_of_date, part) order by all
"""

BARE = "ISIN,Name,Asset Class,Market Value\nDE0007164600,Made-up AG,Equity,100\n"  # no portfolio, date or currency


def holdings(value, portfolio="FUND", day="2024-12-31"):
    return f"portfolio_id,as_of_date,security_id,market_value,currency\n{portfolio},{day},S1,{value},EUR\n"


class Desk:
    def __init__(self, root):
        self.root, self.inputs, self.warehouse = root, root / "inputs", root / "warehouse.duckdb"

    def write(self, name, text):
        path = self.inputs / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def run(self, *arguments, status=0):
        output = io.StringIO()
        warehouse = [] if arguments[0] in ("init", "--version") else ["--warehouse", str(self.warehouse)]
        with redirect_stdout(output), redirect_stderr(output), pytest.raises(SystemExit) as ending:
            main([*map(str, arguments), *warehouse])
        assert ending.value.code == status, output.getvalue()
        return output.getvalue()

    def load(self, name, text, *options):
        return self.run("load", self.write(name, text), *options)

    def refused(self, *arguments):
        """The message of a command that must fail and leave the warehouse as it was, byte for byte."""
        before = self.content()
        output = self.run(*arguments, status=1)
        assert self.content() == before
        return output

    def content(self):
        return self.warehouse.read_bytes() if self.warehouse.exists() else None

    def query(self, sql):
        with duckdb.connect(self.warehouse, read_only=True) as connection:
            return connection.execute(sql).fetchall()

    def column(self, sql):
        return [value for (value,) in self.query(sql)]

    def statuses(self):
        return self.column("select status from raw.loads order by load_id")

    def in_force(self):
        return self.query(IN_FORCE)
