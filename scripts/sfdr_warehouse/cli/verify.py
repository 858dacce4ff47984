"""sfdr verify"""

from sfdr_warehouse import api
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Json, ResultWithStatus, Warehouse
from sfdr_warehouse.cli.terminal import complain, say


def verify(as_json: Json = False, warehouse: Warehouse = DEFAULT_WAREHOUSE) -> api.VerifyResult:
    """Check that the warehouse file is whole, and that its publications are as they were made.

    Exits with status 1 if anything is damaged, and says what to restore. It changes nothing.
    """
    result = api.verify(warehouse=warehouse)
    for each in result.publications:
        what = f"Periodic report of {each.portfolio_id}" if each.portfolio_id else "Statement"
        approval = f", approved by {each.approved_by}" if each.approved_by else ""
        state = "unchanged" if each.has_checksum else "consistent, but made before checksums were kept"
        say(
            f"{what} for {each.year}, publication {each.publication_id} of {each.published_at:%Y-%m-%d} "
            f"(version {each.product_version}{approval}): {state if each.is_intact else 'DAMAGED'}."
        )
    for problem in result.problems:
        complain(f"{problem.cause} {problem.remedy}")
    if not result.is_intact:
        raise ResultWithStatus(result, 1)
    say(f"{warehouse} is whole{'' if result.publications else ', and has no publications'}.")
    return result
