"""Load, build, try out and publish from Python. The commands call the same functions. See docs/operating.md."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from sfdr_warehouse import config, publishing, publishing_periodic, scenarios, verifying
from sfdr_warehouse import settings as known_settings
from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.building.pipeline import Run, running
from sfdr_warehouse.building.spark import require_spark
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, RefusedError, SfdrError
from sfdr_warehouse.loading import batch
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.marts import breaches
from sfdr_warehouse.marts.standing import Move, moves, read_headlines
from sfdr_warehouse.marts.summary import Summary, read_summary
from sfdr_warehouse.scenarios import WhatIfResult
from sfdr_warehouse.store import history
from sfdr_warehouse.store.warehouse import reading, rehearsal, require, staged
from sfdr_warehouse.verifying import VerifyResult

__all__ = [
    "BuildResult",
    "InputError",
    "Listener",
    "LoadResult",
    "PeriodicResult",
    "PublishResult",
    "RefusedError",
    "SfdrError",
    "VerifyResult",
    "WhatIfResult",
    "build",
    "load",
    "publish",
    "publish_periodic",
    "verify",
    "what_if",
]

AnyPath = str | os.PathLike[str]
DEFAULT_WAREHOUSE = Path("warehouse.duckdb")


@dataclass(frozen=True)
class LoadResult:
    warehouse: Path
    loads: LoadReport
    is_dry_run: bool
    stale_notice: str | None  # why the marts need a build, if they do


@dataclass(frozen=True)
class BuildResult:
    warehouse: Path
    loads: LoadReport
    summary: Summary
    dbt: Artifacts
    moved: list[Move] | None = None  # since the last build, if there was one
    new_breaches: list[dict[str, Any]] = field(default_factory=list)  # since then too, waived or not

    @classmethod
    def of(cls, run: Run) -> "BuildResult":
        """After the run has committed."""
        with reading(run.stage.shown_as) as connection:
            moved = moves(run.headlines, read_headlines(connection)) if run.headlines else None
            moved = [] if not run.nodes else moved
            new = breaches.new_since(run.breaches, breaches.read_log(connection) or []) if run.nodes else []
            return cls(run.stage.shown_as, run.loads, read_summary(connection), run.dbt.artifacts, moved, new)


@dataclass(frozen=True)
class PublishResult:
    warehouse: Path
    year: int
    publication_id: int
    summary: Summary
    dbt: Artifacts
    approved_by: str | None = None


@dataclass(frozen=True)
class PeriodicResult:
    warehouse: Path
    year: int
    publications: list[publishing_periodic.Publication]
    summary: Summary
    dbt: Artifacts
    approved_by: str | None = None


def load(
    paths: AnyPath | Iterable[AnyPath],
    *,
    warehouse: AnyPath | None = None,
    accept: bool = False,
    dry_run: bool = False,
    listener: Listener | None = None,
    **options: Any,
) -> LoadResult:
    """Land files or folders: all of them, or none. `options` are a file's, named as in sfdr.yml."""
    path, listener = _warehouse(warehouse), listener or Listener()
    given = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    if not given:  # as from a pattern that matched nothing
        raise SfdrError("There is nothing to load. Give at least one file or folder.")
    inputs = gather(map(Path, given), config.typed_options(options, "The options"), accept=accept)
    with rehearsal(path) if dry_run else staged(path, listener.note) as stage:
        with stage.connect((inputs.settings or {}).get("memory_limit")) as connection:
            report = batch.load(connection, inputs, stage.warehouse, listener, takes_options=True)
            if inputs.settings:
                known_settings.check_sources(connection)
            notice = None if dry_run else history.stale_notice(connection)
        if not dry_run and (report.has_changed or stage.was_migrated):
            stage.commit()
    return LoadResult(path, report, dry_run, notice)


def build(
    folder: AnyPath | None = None,
    *,
    warehouse: AnyPath | None = None,
    settings: Mapping[str, Any] | None = None,
    full_refresh: bool = False,
    target: Literal["duckdb", "spark"] = "duckdb",
    fetch_views: bool = True,
    accept: bool = False,
    listener: Listener | None = None,
) -> BuildResult:
    """Load the folder if given, then compute and test the marts. `settings` override sfdr.yml for this build."""
    if target not in ("duckdb", "spark"):
        raise SfdrError(f"There is no target {target}. Choose duckdb or spark.")
    path, overrides = _warehouse(warehouse), known_settings.validate(settings or {}, "The settings")
    inputs = None if folder is None else gather([Path(folder)], accept=accept)
    if not inputs:
        require(path)
    if target == "spark":
        require_spark()
    with running(path, listener or Listener(), target) as run:
        run.prepare(inputs, overrides)
        if target == "spark":
            run.build_on_spark(fetch_views=fetch_views)
        else:
            run.build(full_refresh=full_refresh)
    return BuildResult.of(run)


def publish(
    year: int,
    *,
    warehouse: AnyPath | None = None,
    restatement_reason: str | None = None,
    approved_by: str | None = None,
    listener: Listener | None = None,
) -> PublishResult:
    """Check a year's statement strictly, and freeze it. Publishing a year again takes a reason."""
    _check_year(year)
    path = _warehouse(warehouse)
    require(path)
    with running(path, listener or Listener()) as run:
        publication_id = publishing.publish(run, year, _stated(restatement_reason), _stated(approved_by))
    built = BuildResult.of(run)
    return PublishResult(path, year, publication_id, built.summary, built.dbt, _stated(approved_by))


def what_if(
    paths: AnyPath | Iterable[AnyPath] = (),
    *,
    warehouse: AnyPath | None = None,
    settings: Mapping[str, Any] | None = None,
    trades: AnyPath | None = None,
    accept: bool = False,
    listener: Listener | None = None,
    **options: Any,
) -> WhatIfResult:
    """What candidate files, settings and a file of trades would change. `options` are those of the trades' file."""
    path, overrides = _warehouse(warehouse), known_settings.validate(settings or {}, "The settings")
    given = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    if not (given or settings or trades):
        raise SfdrError("There is nothing to try. Give --set KEY=VALUE, --trades FILE, or files to try as if loaded.")
    if not trades and (named := [name for name, value in options.items() if value is not None]):
        raise SfdrError(f"--{named[0]} is for --trades. A candidate file takes its options from an sfdr.yml beside it.")
    require(path)
    inputs = gather(map(Path, given), accept=accept) if given else None
    of_trades = FileOptions(**config.typed_options(options, "The options"))
    return scenarios.try_out(
        path, listener or Listener(), overrides, inputs, Path(trades) if trades else None, of_trades
    )


def publish_periodic(
    year: int,
    portfolios: str | Iterable[str] | None = None,
    *,
    warehouse: AnyPath | None = None,
    restatement_reason: str | None = None,
    approved_by: str | None = None,
    listener: Listener | None = None,
) -> PeriodicResult:
    """Check and freeze periodic reports for a financial year: the named funds', or every Article 8 and 9 fund's."""
    _check_year(year)
    funds = [portfolios] if isinstance(portfolios, str) else list(portfolios or [])
    if portfolios is not None and not funds:  # as from a filter that matched nothing
        raise SfdrError("No fund is named. Name at least one, or leave out `portfolios` for all of them.")
    path = _warehouse(warehouse)
    require(path)
    with running(path, listener or Listener()) as run:
        publications = publishing_periodic.publish(run, year, funds, _stated(restatement_reason), _stated(approved_by))
    built = BuildResult.of(run)
    return PeriodicResult(path, year, publications, built.summary, built.dbt, _stated(approved_by))


def verify(*, warehouse: AnyPath | None = None) -> VerifyResult:
    """Check the file and its publications. Damage is a result, with `is_intact` false, and not an exception."""
    return verifying.verify(_warehouse(warehouse))


def _stated(text: str | None) -> str | None:
    return (text or "").strip() or None


def _check_year(year: object) -> None:
    if not isinstance(year, int):
        raise SfdrError(f"The year cannot be {year!r}. Give a whole number, such as 2024.")


def _warehouse(given: AnyPath | None) -> Path:
    return Path(given or os.environ.get("SFDR_WAREHOUSE") or DEFAULT_WAREHOUSE)
