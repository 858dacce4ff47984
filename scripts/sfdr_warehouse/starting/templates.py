"""Files with only a header, one for each plain layout."""

from pathlib import Path

from sfdr_warehouse import declarations
from sfdr_warehouse.project import seed
from sfdr_warehouse.sources.plain.specs import SPECS
from sfdr_warehouse.store.outputs import mark_template

_SECURITY = ["security_id", "name", "isin", "lei", "issuer_id", "issuer_name", "asset_class", "country"]


def headers() -> dict[str, list[str]]:
    """Each template's path in the folder -> its columns."""

    def fields(*subjects: str) -> list[str]:
        return [row["field"] for row in seed("fields") if row["subject"] in subjects]

    issuer = ["issuer_id", "isin", "lei", "name", "as_of_date", "currency", "country", "parent_issuer_id"]
    return {
        "holdings.csv": ["portfolio_id", "as_of_date", *_SECURITY, "market_value", "currency", "quantity"],
        "securities.csv": [*_SECURITY, "bond_label", "look_through_portfolio_id"],
        "issuer_data.csv": [*issuer, *fields("company", "real_estate")],
        "country_data.csv": ["country", "as_of_date", *fields("country")],
        "fund_data.csv": ["security_id", "as_of_date", "currency", *fields("fund")],
    } | {
        Path(declarations.tables()[kind].get("folder", ""), f"{kind}.csv").as_posix(): [
            column.name for column in spec.columns
        ]
        for kind, spec in SPECS.items()
    }


def write_templates(folder: Path) -> list[str]:
    """Gives the names of those that were not there."""
    wanted = {name: columns for name, columns in headers().items() if not (folder / name).exists()}
    for name, columns in wanted.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(",".join(columns) + "\n", encoding="utf-8-sig")  # so that Excel saves it as UTF-8
        mark_template(folder / name)
    return list(wanted)
