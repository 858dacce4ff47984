"""The checksums by which a publication, and the loaded rows that it rests on, can be shown to be unchanged."""

import json
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations
from sfdr_warehouse.project import RAW, publishing_sql
from sfdr_warehouse.store.database import scalar


def seal(connection: DuckDBPyConnection, record: str, publication_ids: Sequence[int]) -> None:
    """`record` is publications or periodic_publications."""
    [(active,)] = connection.execute("select list(load_id) from raw.loads where status = 'active'").fetchall()
    digests = json.dumps(input_checksums(connection, active))
    for publication_id in publication_ids:
        query = f"update raw.{record} set input_checksums = ? where publication_id = ?"
        connection.execute(query, [digests, publication_id])
        connection.execute(publishing_sql("seal", RAW, record, publication_id))


def input_checksums(connection: DuckDBPyConnection, load_ids: Sequence[int]) -> dict[str, str]:
    """For each raw table with rows of these loads, a sum of the rows' digests, which needs no sorting of millions."""
    digest = f"sum(md5_number_lower({publishing_sql('row', 'loaded')}))::varchar"
    found = {
        table: scalar(connection, f"select {digest} from raw.{table} as loaded where load_id in ?", [list(load_ids)])
        for table, declared in declarations.tables().items()
        if declared["layout"] != "record"
    }
    return {table: checksum for table, checksum in found.items() if checksum}
