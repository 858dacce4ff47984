"""A build from end to end: stage, load, run dbt, commit."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building import changes, failures, spark
from sfdr_warehouse.building.changes import Basis
from sfdr_warehouse.building.dbt import Dbt, Node, Outcome, borrow_parse, project_hash
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import batch, bundled_rates
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.loading.inputs import Inputs
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.marts.breaches import read_log
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.standing import read_headlines
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import scalar
from sfdr_warehouse.store.warehouse import Stage, rehearsal, staged

# On a small input dbt's own work on a node takes as long as the query, so one can run while another is prepared.
# Large queries run one at a time: each uses all the cores, and needs all the memory.
_THREADS = 3
_MOST_ROWS_FOR_THREADS = 400_000


@dataclass
class Run:
    """The steps of a command that builds. None of them counts unless all succeed."""

    stage: Stage
    dbt: Dbt
    listener: Listener
    loads: LoadReport = field(default_factory=LoadReport)
    nodes: list[Node] = field(default_factory=list)
    is_rehearsal: bool = False
    headlines: list[Record] = field(default_factory=list)  # as the last build left them, once a node has to run
    breaches: list[Record] | None = None  # likewise
    project: str = field(default_factory=project_hash)  # taken before dbt reads the files, which may be under edit

    def prepare(self, inputs: Inputs | None = None, overrides: Mapping[str, str] | None = None) -> None:
        """Load the inputs while dbt parses. Without `overrides`, those of the last build stay."""
        with self.stage.connect() as connection:
            if overrides is not None:
                settings.replace(connection, "override", overrides)
            if inputs and inputs.settings is not None:
                coming = settings.defaults() | inputs.settings | settings.stored(connection, "override")
            else:
                coming = settings.in_force(connection)
            self.dbt.memory_limit = coming["memory_limit"]
            if _looks_changed(connection, inputs):
                self.dbt.parse()
            if inputs:
                connection.execute("set memory_limit = ?", [coming["memory_limit"]])
                self.loads = batch.load(connection, inputs, self.stage.warehouse, self.listener)
            settings.check_sources(connection)
            settings.check_indicators(connection)
            if not any(load.is_active and load.kind == "holdings" for load in history.loads(connection)):
                raise SfdrError(
                    f"There are no holdings to build {self.stage.shown_as} from, and it is as it was. "
                    "Give `sfdr build` a folder with a holdings file, or load one first with `sfdr load`."
                )
            for load in bundled_rates.land(connection, self.stage.warehouse):
                self.loads.notes.append(f"For want of other rates, {load} came from the install.")

    def is_up_to_date(self) -> bool:
        with self.stage.connect() as connection:
            basis = Basis.of_last_build(connection, self.project)
            return basis is not None and basis.inputs == changes.fingerprints(connection)

    def build(self, *, full_refresh: bool = False) -> None:
        """Run the nodes that a changed input reaches, or all of them afresh where the last build cannot be trusted."""
        artifacts = self.dbt.artifacts
        with self.stage.connect() as connection:
            basis = None if full_refresh else Basis.of_last_build(connection, self.project)
            if basis is None:
                self.dbt.parse()
            inputs = changes.fingerprints(connection)
            if basis is None or basis.to_run(inputs):
                self._note_headlines(connection)
                self.dbt.threads = _THREADS if _is_small(connection) else 0
        if basis is None:
            self._accept(self.dbt.build(["--full-refresh"], self.listener.working))
        else:
            self._build_changed(basis, inputs)
        artifacts.save_manifest(self.project)
        with self.stage.connect() as connection:
            basis = basis or Basis.of_whole_build(artifacts.read_manifest(), inputs)
            self._record(connection, basis, inputs)

    def _build_changed(self, basis: Basis, inputs: dict[str, str]) -> None:
        artifacts = self.dbt.artifacts
        if selectors := basis.to_run(inputs):
            selection = ["--indirect-selection", "empty", "--select", *selectors]
            self._accept(self.dbt.build(selection, self.listener.working))
        else:
            is_restored = artifacts.restore_manifest(self.project)
            self._accept(Outcome(True, None, []) if is_restored else self.dbt.write_manifest(self.listener.working))
            with self.dbt.log.open("a", encoding="utf-8") as log:
                log.write("No model or test had to run: nothing that they read has changed since the last build.\n")
        artifacts.add_kept(basis.results)

    def build_on_spark(self, *, fetch_views: bool) -> None:
        with self.stage.connect() as connection:
            self._note_headlines(connection)
        self._accept(spark.build_on_spark(self.stage, self.dbt, self.listener.working, fetch_views=fetch_views))
        with self.stage.connect() as connection:
            changes.record(connection, "spark", None)  # no project has this hash, so DuckDB starts afresh

    def run_dbt(self, arguments: list[str], environment: dict[str, str] | None = None) -> None:
        """A selection of the caller's own, after `build`. The next build runs all that the new inputs reach."""
        with self.stage.connect() as connection:
            basis, inputs = Basis.of_last_build(connection, self.project), changes.fingerprints(connection)
        self._accept(self.dbt.build(arguments, self.listener.working, environment))
        if basis:
            with self.stage.connect() as connection:
                self._record(connection, basis, dict(inputs.items() & basis.inputs.items()))

    def _note_headlines(self, connection: DuckDBPyConnection) -> None:
        if not self.is_rehearsal:
            self.breaches = read_log(connection)
            with suppress(duckdb.BinderException, duckdb.CatalogException):  # the marts of another version
                self.headlines = read_headlines(connection)

    def _record(self, connection: DuckDBPyConnection, basis: Basis, inputs: dict[str, str]) -> None:
        results = self.dbt.artifacts.read_results()["results"]
        # dbt may have read either version of a file that was edited during the run.
        is_sure = not self.nodes or project_hash() == self.project
        changes.record(connection, self.project, basis.after(connection, inputs, results) if is_sure else None)

    def _accept(self, outcome: Outcome) -> None:
        self.nodes += outcome.nodes
        timings = {node.name: round(node.seconds, 2) for node in self.nodes}
        self.dbt.log.with_name("timings.json").write_text(json.dumps(timings, indent=0), encoding="utf-8")
        if outcome.is_success:
            return
        with self.stage.connect() as connection:
            is_strict = settings.in_force(connection)["strict"] == "true"
            lines = failures.explain_failure(connection, outcome, is_strict=is_strict)
        ending = f"Nothing was changed in {self.stage.shown_as}."
        ending += "" if self.is_rehearsal else f" dbt's log is {self.dbt.log}"
        raise SfdrError("\n".join(["The build stopped.", *lines, ending]))


def _is_small(connection: DuckDBPyConnection) -> bool:
    rows = scalar(connection, "select sum(estimated_size) from duckdb_tables() where schema_name = 'raw'")
    has_usual_memory = settings.in_force(connection)["memory_limit"] == settings.defaults()["memory_limit"]
    return bool(rows <= _MOST_ROWS_FOR_THREADS and has_usual_memory)


def _looks_changed(connection: DuckDBPyConnection, inputs: Inputs | None) -> bool:
    """Whether to start dbt ahead of the load. A wrong guess only costs time."""
    if history.stale_notice(connection):
        return True
    if inputs is None:
        return False
    loaded = {load.sha256 for load in history.loads(connection) if load.is_active}
    has_new_settings = inputs.settings not in (None, settings.stored(connection, "file"))
    return has_new_settings or any(file.sha256 not in loaded for file in inputs.files)


@contextmanager
def running(warehouse: Path, listener: Listener, target: str = "duckdb") -> Iterator[Run]:
    """Commits when the block ends without an exception."""
    with staged(warehouse, listener.note) as stage:
        with Dbt(stage, target) as dbt:
            yield Run(stage, dbt, listener)
        listener.working("Saving the warehouse")
        stage.commit()


@contextmanager
def rehearsing(warehouse: Path, listener: Listener) -> Iterator[Run]:
    """On a copy that is thrown away. It takes no lock, and writes nothing beside the warehouse."""
    with rehearsal(warehouse) as stage:
        borrow_parse(stage)
        with Dbt(stage, "duckdb") as dbt:
            yield Run(stage, dbt, listener, is_rehearsal=True)
