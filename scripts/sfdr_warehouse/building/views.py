"""dbt writes the file's name into every view. Without it, the views work after a rename or under any alias."""

import re

from duckdb import DuckDBPyConnection

from sfdr_warehouse.store.database import literal, quoted, records, scalar

_STRING = r"'(?:[^']|'')*'"


def drop_catalog_names(connection: DuckDBPyConnection) -> None:
    catalog = re.escape(scalar(connection, "select current_database()"))
    schemas = connection.execute("select schema_name from duckdb_schemas() where database_name = current_database()")
    schema = "|".join(re.escape(name) for (name,) in schemas.fetchall())
    # Strings are matched first, so that nothing inside one is touched.
    pattern = re.compile(rf'({_STRING})|(?<![\w."])"?{catalog}"?\.(?="?(?:{schema})"?\.)')
    query = "select schema_name, view_name, comment, sql from duckdb_views() where not internal and not temporary"
    for view in records(connection, query):
        portable = pattern.sub(lambda match: match[1] or "", view["sql"])
        if portable == view["sql"]:
            continue
        name = f"{quoted(view['schema_name'])}.{quoted(view['view_name'])}"
        comments = connection.execute(
            "select column_name, comment from duckdb_columns() "
            "where schema_name = ? and table_name = ? and comment > ''",
            [view["schema_name"], view["view_name"]],
        ).fetchall()
        connection.execute(portable.replace("CREATE VIEW", "CREATE OR REPLACE VIEW", 1))
        if view["comment"]:
            connection.execute(f"comment on view {name} is {literal(view['comment'])}")
        for column, comment in comments:
            connection.execute(f"comment on column {name}.{quoted(column)} is {literal(comment)}")
