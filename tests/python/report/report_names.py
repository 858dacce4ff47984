"""The awkward names of the odd report."""

from sfdr_warehouse.marts.portfolios import slug

HOSTILE = """</script><img src=x onerror=alert(1)> "A" & 'B' {{ 7*7 }} {amount} $& <!-- """ + "W" * 70
RENAMED = {"BALANCED": "../a/'b\"", "SUSTAINABLE": "../A/'B\""}


def page_of(report, portfolio_id):
    return report / "portfolios" / f"{slug(portfolio_id)}.html"
