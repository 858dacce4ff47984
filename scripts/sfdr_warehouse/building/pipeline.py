"""A build from end to end: stage, load, run dbt, commit."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from sfdr_warehouse import settings
from sfdr_warehouse.building import failures, spark
from sfdr_warehouse.building.dbt import Dbt, Node, Outcome, project_hash
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import batch, bundled_rates
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.loading.inputs import Inputs
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import now, scalar
from sfdr_warehouse.store.warehouse import Stage, staged


@dataclass
class Run:
    """The steps of a command that builds. None of them counts unless all succeed."""

    stage: Stage
    dbt: Dbt
    listener: Listener
    loads: LoadReport = field(default_factory=LoadReport)
    nodes: list[Node] = field(default_factory=list)

    def prepare(self, inputs: Inputs | None = None, overrides: Mapping[str, str] | None = None) -> None:
        """Load the inputs while dbt parses. Without `overrides`, those of the last build stay."""
        with self.stage.connect() as connection:
            if overrides is not None:
                settings.replace(connection, "override", overrides)
            if inputs and inputs.settings is not None:
                coming = settings.defaults() | inputs.settings | settings.stored(connection, "override")
            else:
                coming = settings.in_force(connection)
            self.dbt.parse(coming["memory_limit"])
            if inputs:
                connection.execute("set memory_limit = ?", [coming["memory_limit"]])
                self.loads = batch.load(connection, inputs, self.stage.warehouse, self.listener)
            settings.check_sources(connection)
            if not any(load.is_active and load.kind == "holdings" for load in history.loads(connection)):
                raise SfdrError(
                    f"There are no holdings to build {self.stage.shown_as} from, and it is as it was. "
                    "Give `sfdr build` a folder with a holdings file, or load one first with `sfdr load`."
                )
            for load in bundled_rates.land(connection, self.stage.warehouse):
                self.loads.notes.append(f"For want of other rates, {load} came from the install.")

    def build(self, *, full_refresh: bool = False) -> None:
        current = project_hash()
        with self.stage.connect() as connection:
            is_same_project = scalar(connection, "select project_hash from raw.builds") == current
        self.run_dbt([] if is_same_project and not full_refresh else ["--full-refresh"])
        self._record(current)

    def build_on_spark(self, *, fetch_views: bool) -> None:
        self._accept(spark.build_on_spark(self.stage, self.dbt, self.listener.working, fetch_views=fetch_views))
        self._record("spark")  # no project has this hash, so the next build on DuckDB starts afresh

    def _record(self, project: str) -> None:
        with self.stage.connect() as connection:
            connection.execute("delete from raw.builds")
            record = [now(), project, history.inputs_hash(connection)]
            connection.execute("insert into raw.builds values (?, ?, ?)", record)

    def run_dbt(self, arguments: list[str], environment: dict[str, str] | None = None) -> None:
        self._accept(self.dbt.build(arguments, self.listener.working, environment))

    def _accept(self, outcome: Outcome) -> None:
        self.nodes += outcome.nodes
        timings = {node.name: round(node.seconds, 2) for node in self.nodes}
        self.dbt.log.with_name("timings.json").write_text(json.dumps(timings, indent=0), encoding="utf-8")
        if outcome.is_success:
            return
        with self.stage.connect() as connection:
            is_strict = settings.in_force(connection)["strict"] == "true"
            lines = failures.explain_failure(connection, outcome, is_strict=is_strict)
        ending = f"Nothing was changed in {self.stage.shown_as}. dbt's log is {self.dbt.log}"
        raise SfdrError("\n".join(["The build stopped.", *lines, ending]))


@contextmanager
def running(warehouse: Path, listener: Listener, target: str | None = None) -> Iterator[Run]:
    """Commits when the block ends without an exception."""
    with staged(warehouse, listener.note) as stage:
        with Dbt(stage, target) as dbt:
            yield Run(stage, dbt, listener)
        listener.working("Saving the warehouse")
        stage.commit()
