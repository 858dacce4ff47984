"""Form N-PORT as XML. The filing is made up, in the SEC's layout."""

import gzip
from datetime import date

import pytest


def line(name, value, kind, issuer="<issuerCat>CORP</issuerCat>", isin="N/A", side="Long", more=""):
    return f"""<invstOrSec><name>{name}</name><lei>N/A</lei><title>{name}</title><cusip>000000000</cusip>
        <identifiers><isin value="{isin}"/></identifiers><balance>100.000</balance><units>NS</units>
        <currencyConditional curCd="EUR" exchangeRt="0.9"/><valUSD>{value}</valUSD><pctVal>1.5</pctVal>
        <payoffProfile>{side}</payoffProfile>{kind}{issuer}<invCountry>DE</invCountry>{more}</invstOrSec>"""


SHARE = "<assetCat>EC</assetCat>"
UNDERLYING = (
    '<derivativeInfo><futrDeriv><identifiers><isin value="FR000MADE025"/></identifiers></futrDeriv></derivativeInfo>'
)
LINES = [
    line("Alder &amp; Co AG", "600.125", SHARE, isin="DE000MADE014"),
    line("Birch SA", "-50", SHARE, side="Short"),
    line("Bund", "300", "<assetCat>DBT</assetCat>", "<issuerCat>NUSS</issuerCat>"),
    line("Rowan Liquidity", "100", "<assetCat>STIV</assetCat>", "<issuerCat>RF</issuerCat>"),
    line("Made-up Bank", "7", "<assetCat>DE</assetCat>", side="N/A", more=UNDERLYING),
    line("A claim", "3", '<assetConditional assetCat="OTHER" desc="claim"/>', '<issuerConditional issuerCat="OTHER"/>'),
]
FILING = f"""
<?xml version="1.0" encoding="UTF-8"?>
<edgarSubmission xmlns="http://www.sec.gov/edgar/nport"><headerData/>
<formData><genInfo><regCik>0000000001</regCik><seriesId>S000000001</seriesId><repPdEnd>2025-06-30</repPdEnd>
<repPdDate>2024-12-31</repPdDate></genInfo><fundInfo><netAssets>1000.000</netAssets>
<cshNotRptdInCorD>40</cshNotRptdInCorD></fundInfo><invstOrSecs>{"".join(LINES)}</invstOrSecs></formData>
</edgarSubmission>"""


def test_a_filing(read):
    found = read(FILING)
    assert found.column("market_value") == [600.125, -50, 300, 100, 7, 3, 40]
    assert found.column("asset_class") == ["equity", "equity", "sovereign_bond", "fund", "derivative", "other", "cash"]
    assert found.column("isin") == ["DE000MADE014", *[None] * 6] and set(found.column("currency")) == {"USD"}
    assert (found.column("issuer_name")[0], found.column("issuer_name")[4]) == ("Alder & Co AG", None)
    assert (found.column("nominal")[2], found.column("nominal_currency")[2]) == (100, "EUR")
    [nav] = found.tables["navs"]
    expected = ["S000000001", date(2024, 12, 31), 1000, "USD"]
    assert [nav[name] for name in ("portfolio_id", "as_of_date", "nav", "currency")] == expected
    assert set(read(gzip.compress(FILING.encode()), portfolio="ETF").column("portfolio_id")) == {"ETF"}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("<edgarSubmission ", '<!DOCTYPE e [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><edgarSubmission ', "DOCTYPE"),
        ("<formData>", "<a>" * 1000, "nested elements is over the limit of 50"),
        ("Birch SA", "x" * 3_000_000, "over the limit of 2,000,000"),
        ("</edgarSubmission>", "", "cut off"),
        ("edgarSubmission", "catalogue", "neither a workbook nor Form N-PORT"),
    ],
    ids=["entities", "nesting", "long text", "cut off", "other XML"],
)
def test_xml_that_is_refused(read, old, new, said):
    assert said in read.refusal(FILING.replace(old, new))
