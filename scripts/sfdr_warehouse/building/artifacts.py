"""dbt's manifest and results, made whole where a command ran dbt twice, in part, or not at all."""

import json
import shutil
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Self

_KEPT = {
    "message": "Kept from an earlier build, since nothing that it reads has changed",
    "timing": [],
    "thread_id": "sfdr",
    "execution_time": 0,
    "adapter_response": {},
    "compiled": False,
    "compiled_code": None,
    "relation_name": None,
    "batch_results": None,
}


@dataclass(frozen=True)
class Artifacts:
    """dbt's own files. They stay until the next command that builds."""

    manifest: Path
    run_results: Path
    log: Path

    @classmethod
    def in_folder(cls, work: Path) -> Self:
        return cls(work / "target" / "manifest.json", work / "target" / "run_results.json", work / "logs" / "dbt.log")

    def clear(self) -> None:
        """An earlier run's must not pass for this one's."""
        self.manifest.unlink(missing_ok=True)
        self.run_results.unlink(missing_ok=True)
        shutil.rmtree(self.log.parent, ignore_errors=True)
        self.log.parent.mkdir()

    def read_manifest(self) -> dict[str, Any]:
        return dict(json.loads(self.manifest.read_bytes()))

    def read_results(self) -> dict[str, Any]:
        return dict(json.loads(self.run_results.read_bytes())) if self.run_results.exists() else {}

    def add_earlier_run(self, earlier: dict[str, Any]) -> None:
        if earlier and (later := self.read_results()) and later != earlier:
            self._write(later | {"elapsed_time": earlier["elapsed_time"] + later["elapsed_time"]}, earlier["results"])

    def add_kept(self, results: dict[str, dict[str, Any]]) -> None:
        """The nodes that did not have to run, with the outcome that still holds for them."""
        kept = [_KEPT | result | {"unique_id": key} for key, result in results.items()]
        self._write(self.read_results() or self._empty_run(), kept)

    def save_manifest(self, project: str) -> None:
        if not (saved := self._saved_manifest(project)).exists():
            for other in saved.parent.glob(self._saved_manifest("*").name):
                other.unlink()
            Path(shutil.copyfile(self.manifest, saved.with_suffix(".part"))).replace(saved)

    def restore_manifest(self, project: str) -> bool:
        if not self.manifest.exists() and self._saved_manifest(project).exists():
            shutil.copyfile(self._saved_manifest(project), self.manifest)
        return self.manifest.exists()

    def _saved_manifest(self, project: str) -> Path:
        return self.manifest.with_name(f"manifest-{project[:16]}.json")

    def _empty_run(self) -> dict[str, Any]:
        of_manifest = self.read_manifest()["metadata"]
        metadata = {name: of_manifest[name] for name in ("dbt_version", "invocation_id", "env")} | {
            "dbt_schema_version": "https://schemas.getdbt.com/dbt/run-results/v6.json",
            "generated_at": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ"),
        }
        return {"metadata": metadata, "results": [], "elapsed_time": 0, "args": {"which": "build"}}

    def _write(self, run: dict[str, Any], earlier: list[dict[str, Any]]) -> None:
        results = {result["unique_id"]: result for result in earlier + run["results"]}
        self.run_results.write_text(json.dumps(run | {"results": [*results.values()]}), encoding="utf-8")
