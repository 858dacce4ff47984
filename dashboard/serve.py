"""Imports the dashboard into a Superset of its own, and serves it on loopback. `make dashboard` runs this."""

import argparse
import json
import logging
import os
import secrets
import socket
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import duckdb
import yaml

ASSETS = Path(__file__).with_name("assets")
USER = "admin"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--warehouse", type=Path, default=os.environ.get("SFDR_WAREHOUSE") or "warehouse.duckdb")
    parser.add_argument("--port", type=int, default=8088, help="0 takes any that is free")
    parser.add_argument("--home", type=Path, default=Path(sys.prefix, "home"), help="where Superset keeps its state")
    options = parser.parse_args()
    check_warehouse(options.warehouse)
    try:
        listening = socket.create_server(("127.0.0.1", options.port))
    except (OSError, OverflowError) as error:
        sys.exit(f"Port {options.port} cannot be used: {error}. Give another: make dashboard PORT=8089")

    print("Preparing Superset. The first time takes a minute or two.", flush=True)
    logging.disable(logging.WARNING)  # hundreds of migrations, and then every request
    app = create_superset(options.home.resolve())
    password = secrets.token_urlsafe(12)
    with app.test_request_context():
        prepare(password)
        import_assets(options.warehouse.resolve())

    from werkzeug.serving import make_server

    host, port = listening.getsockname()
    server = make_server(host, port, app, threaded=True, fd=listening.fileno())
    print(f"Open http://{host}:{port}/superset/dashboard/sfdr/ as {USER} with the password {password}")
    print("Ctrl-C stops it.", flush=True)
    with suppress(KeyboardInterrupt):
        server.serve_forever()


def check_warehouse(path: Path) -> None:
    if not path.is_file():
        sys.exit(f"There is no {path}. Run `make demo`, or name yours: make dashboard WAREHOUSE=FILE")
    try:
        with duckdb.connect(path, read_only=True) as connection:
            connection.execute("from marts.entity_positions limit 0")
    except duckdb.CatalogException:
        sys.exit(f"{path} lacks marts that the dashboard reads. Run `sfdr build` first.")
    except duckdb.Error as error:
        sys.exit(f"{path} cannot be opened: {error}")


def create_superset(home: Path) -> Any:
    """Superset reads its environment when it is imported."""
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    key = home / "secret-key"
    if not key.exists():
        key.write_text(secrets.token_urlsafe(48))
    for name in [name for name in os.environ if name.startswith("SUPERSET_")]:
        del os.environ[name]  # meant for the user's other Superset, whose database this must not touch
    os.environ |= {
        "SUPERSET_HOME": str(home),
        "SUPERSET_SECRET_KEY": key.read_text(),
        "SUPERSET_CONFIG_PATH": str(Path(__file__).with_name("superset_config.py")),
    }
    from superset.app import create_app

    return create_app()


def prepare(password: str) -> None:
    """What `superset db upgrade`, `init` and `fab create-admin` do, without starting Superset for each."""
    from flask import g
    from flask_migrate import upgrade
    from superset import appbuilder, db, security_manager

    upgrade()
    appbuilder.add_permissions(update_perms=True)
    security_manager.sync_role_definitions()
    g.user = security_manager.find_user(USER) or security_manager.add_user(
        USER, "Local", "Admin", "admin@localhost", security_manager.find_role("Admin"), password
    )
    security_manager.reset_password(g.user.id, password)
    db.session.commit()


def import_assets(warehouse: Path) -> None:
    """As assets, which unlike a dashboard's import also renews charts, datasets and the warehouse's path."""
    from superset.commands.importers.v1.assets import ImportAssetsCommand

    files = {path.relative_to(ASSETS).as_posix(): yaml.safe_load(path.read_bytes()) for path in ASSETS.rglob("*.yaml")}
    files["metadata.yaml"]["type"] = "assets"
    files["databases/sfdr_warehouse.yaml"]["sqlalchemy_uri"] = f"duckdb:///{warehouse}"
    ImportAssetsCommand({name: json.dumps(content) for name, content in files.items()}).run()


if __name__ == "__main__":
    main()
