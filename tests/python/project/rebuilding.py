"""Things that happen to a warehouse between two builds, drawn at random."""

import subprocess
import sys
import time
from contextlib import suppress

import duckdb

from sfdr_warehouse import settings
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.warehouse import work_folder

QUARTER_ENDS = ["2024-03-28", "2024-06-28", "2024-09-30", "2024-12-31"]
SELECTIONS = ["stg_firm__setting_values stg_firm__settings sustainable_shares", "staging", "data_checks"]
# Each kind of file, as its header and a function that draws a row.
RULES = {
    "waivers": ("check_name,reason", lambda r: f"{r.choice(['low_coverage', 'fund_opaque'])},Reason {r.random()}"),
    "commitments": ("portfolio_id,minimum_sustainable", lambda r: f"GROWTH,{r.random():.2f}"),
    "statement_texts": ("section,text", lambda r: f"summary,Text {r.random()}"),
    "coverage_minimums": ("metric_id,minimum_coverage", lambda r: f"T1.2,{r.random():.2f}"),
    "published_figures": ("portfolio_id,year,metric_id,value", lambda r: f"ENTITY,2023,T1.2,{r.randint(1, 500)}"),
    "revenue_themes": ("field,objective", lambda r: f"{r.choice(THEMES)},{r.choice(['social', 'none'])}"),
}
DATA = {
    "pai_limits": ("metric_id,test,threshold", lambda r: f"T1.3,above,{r.randint(1, 900)}"),
    "holdings": (
        "portfolio_id,as_of_date,security_id,market_value,currency",
        lambda r: f"DRAWN,{r.choice(QUARTER_ENDS)},EQ-00{r.randint(1, 6)},{r.randint(1, 9)}000000,EUR",
    ),
    "issuer_data": (
        "issuer_id,as_of_date,scope_1_tco2e",
        lambda r: f"CO00{r.randint(1, 6)},{r.choice(QUARTER_ENDS)},{r.randint(1, 9)}00000",
    ),
    "fx_rates": ("date,currency,per_eur", lambda r: f"{r.choice(QUARTER_ENDS)},USD,1.{r.randint(10, 20)}"),
    "securities": ("security_id,asset_class", lambda r: f"EQ-00{r.randint(1, 6)},corporate_bond"),
    "navs": ("portfolio_id,as_of_date,nav,currency", lambda r: f"GROWTH,2024-12-31,{r.randint(1, 9)}00000000,EUR"),
}
THEMES = [row["field"] for row in seed("revenue_themes")]


class Story:
    """Its events change the inputs or disturb the warehouse. None of them completes a build."""

    def __init__(self, random, warehouse, sfdr, dbt):
        self.random, self.warehouse, self.sfdr, self.dbt = random, warehouse, sfdr, dbt
        self.settings, self.loads, self.told = {}, [], []

    def arguments(self, warehouse=None):
        assignments = [f"--set={name}={value}" for name, value in self.settings.items()]
        return ["build", *assignments, "--warehouse", str(warehouse or self.warehouse)]

    def load_rule(self):
        self._load(RULES)

    def load_data(self):
        self._load(DATA)

    def _load(self, kinds):
        kind = self.random.choice(sorted(kinds))
        header, row = kinds[kind]
        path = self.warehouse.with_name(f"{kind}_{self.random.randint(1, 2)}.csv")  # a new file, or a new version
        path.write_text(text := f"{header}\n{row(self.random)}\n")
        self.told.append(f"{path.name}: {text}")
        self.sfdr("load", path, "--kind", kind, "--accept", "--warehouse", self.warehouse)
        with duckdb.connect(self.warehouse, read_only=True) as connection:
            self.loads = sorted({*self.loads, connection.execute("select max(load_id) from raw.loads").fetchone()[0]})

    def unload(self):
        if not self.loads:
            return self.load_rule()
        self.told.append(f"unload {(load_id := self.loads.pop(self.random.randrange(len(self.loads))))}")
        self.sfdr("unload", load_id, "--warehouse", self.warehouse, check=False)

    def change_setting(self):
        drawn = {"choice": lambda row: row["choices"].split(), "boolean": lambda _: ["true", "false"]}
        drawn["integer"] = lambda row: [max(int(row["default_value"]) - 1, int(row["minimum"]))]
        drawn["number"] = lambda row: [float(row["default_value"]) * share for share in (0.2, 0.6)]
        rows = [row for row in settings.definitions().values() if row["type"] in drawn and row["default_value"]]
        row = self.random.choice([row for row in rows if row["name"] != "strict"])
        if self.settings.pop(row["name"], None) is None:
            self.settings[row["name"]] = self.random.choice(drawn[row["type"]](row))
        self.told.append(f"settings {self.settings}")

    def run_plain_dbt(self):
        self.told.append(f"dbt run --select {(selection := self.random.choice(SELECTIONS))}")
        self.dbt(self.warehouse, "run", "--vars", "{environmental_revenue_threshold: 0.01}", "-s", *selection.split())

    def kill_a_build(self):
        """One of other settings than the next build's, once it has finished some nodes."""
        self.told.append(f"kill after {(nodes := self.random.randint(1, 4))} nodes")
        log = work_folder(self.warehouse) / "logs" / "dbt.log"
        log.unlink(missing_ok=True)
        command = [sys.executable, "-m", "sfdr_warehouse.cli", *self.arguments(), "--set=esg_high_risk_score=1"]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as build:
            while build.poll() is None:
                with suppress(FileNotFoundError):
                    if log.read_bytes().count(b"Finished running node") >= nodes:
                        build.kill()
                time.sleep(0.05)
