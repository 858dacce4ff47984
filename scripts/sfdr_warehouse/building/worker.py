"""The child process that runs dbt: one JSON request per line of stdin, JSON replies on stdout."""

import gc
import json
import os
import queue
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from typing import Any


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and ends this process
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", buffering=1)
    os.dup2(2, 1)  # whatever dbt prints must not mix with the replies
    requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=[requests], daemon=True).start()

    # Importing and parsing make millions of objects that all stay; collecting among them only takes time.
    gc.disable()
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    def reply(**message: Any) -> None:
        replies.write(json.dumps(message) + "\n")

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine":
            reply(started=event.data.node_info.node_name, index=event.data.index, total=event.data.total)

    manifest: Any = None
    while True:
        request = requests.get()
        if "call" in request:
            reply(nodes=[], **_call(request["call"], request["arguments"], manifest))
            continue
        os.environ.update(request["environment"])
        is_parse = request["arguments"][0] == "parse"
        outcome: Any = dbtRunner(None if is_parse else manifest, callbacks=[on_event]).invoke(request["arguments"])
        nodes = []
        manifest = None  # a build marks ephemeral models as inlined, so the next needs a fresh one
        if is_parse:
            manifest = outcome.result
            gc.freeze()
            gc.set_threshold(100_000)  # each node makes thousands of objects that are garbage only once it has run
            gc.enable()
        elif outcome.result:
            nodes = [_describe(result) for result in outcome.result]
        # The parent opens the file next. The profile's keep_open: false would close it after every node.
        DuckDBConnectionManager.close_all_connections()
        error = "".join(traceback.format_exception_only(outcome.exception)) if outcome.exception else None
        reply(is_success=outcome.success, error=error, nodes=nodes)


def _call(name: str, arguments: list[str], manifest: Any) -> dict[str, Any]:
    """A step of a build on Spark, whose session must live in this process."""
    from sfdr_warehouse.building import spark_session

    steps: dict[str, Callable[..., Any]] = {
        "land": spark_session.land,
        "fetch": spark_session.fetch,
        "describe_marts": lambda: _describe_marts(manifest),
    }
    try:
        return {"is_success": True, "error": None, "result": steps[name](*arguments)}
    except Exception as error:
        traceback.print_exc()
        return {"is_success": False, "error": f"Spark failed: {str(error)[:600]}"}


def _describe_marts(manifest: Any) -> list[dict[str, Any]]:
    return [
        {
            "name": node.name,
            "is_view": node.config.materialized == "view" and not node.config.meta.get("is_always_fetched"),
            "description": node.description,
            "columns": {name: column.description for name, column in node.columns.items()},
        }
        for node in manifest.nodes.values()
        if node.resource_type == "model" and node.schema == "marts" and not node.is_ephemeral
    ]


def _listen(requests: queue.SimpleQueue[dict[str, Any]]) -> None:
    for line in sys.stdin:
        requests.put(json.loads(line))
    os._exit(1)  # the pipe closes however the parent ends, even by SIGKILL


def _describe(result: Any) -> dict[str, Any]:
    return {
        "unique_id": result.node.unique_id,
        "name": result.node.name,
        "resource_type": str(result.node.resource_type),
        "status": str(result.status),
        "message": result.message or "",
        "seconds": result.execution_time,
    }


if __name__ == "__main__":
    main()
