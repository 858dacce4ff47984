"""A made-up book that is shaped like a real one: two sources that overlap and have gaps, bonds, and benchmarks.

A few issuers are held by nearly every fund, and most by few or none. Of every ten portfolios one is a benchmark, six
are funds under Article 8, one is under Article 9, one under Article 6, and one is a mandate.
"""

from pathlib import Path

import duckdb
import pyarrow

from benchmark.inputs import COUNTRIES, Size, cell, uniform, write_csv, write_public_data
from sfdr_warehouse.demo.world.chance import made_up_isin, made_up_lei
from sfdr_warehouse.project import seed

_CURRENCY = "['EUR', 'USD', 'GBP'][i::int % 3 + 1]"
_FIELDS = {field["field"]: field for field in seed("fields")}

# The firm's own research, in the plain layout: each field, with the share of its issuers for which it is known.
_RESEARCH = {
    "sector": 1.0,
    **dict.fromkeys(("nace_code", "evic", "revenue", "esg_risk_score", "controversy_level"), 0.9),
    **dict.fromkeys(("governance_risk", "business_ethics_risk", "human_capital_risk", "health_safety_risk"), 0.85),
    **dict.fromkeys(("scope_1_tco2e", "scope_2_tco2e", "board_women", "board_members", "violates_global_norms"), 0.7),
    **dict.fromkeys(("pretax_profit", "tax_paid", "makes_controversial_weapons", "produces_tobacco"), 0.6),
    **dict.fromkeys(("scope_3_tco2e", "energy_consumed_gwh", "water_consumed_m3", "waste_t", "work_injuries"), 0.4),
    **dict.fromkeys(("lacks_human_rights_policy", "lacks_supplier_code", "has_sbti_1_5_target"), 0.4),
    **dict.fromkeys(("revenue_share_climate_action", "revenue_share_basic_needs", "coal_revenue_share"), 0.25),
    **dict.fromkeys(("gender_pay_gap", "water_emissions_t", "taxonomy_turnover_share"), 0.15),
}
# A vendor's extract: each header, with the share known and the range in the vendor's unit, or its words.
_VENDOR: dict[str, tuple[float, tuple[float, float] | list[str]]] = {
    "EVIC_EUR": (0.9, (5e4, 2e5)),
    "SALES_USD_RECENT": (0.95, (1e3, 5e4)),
    "CARBON_EMISSIONS_SCOPE_1": (0.85, (1e4, 1e6)),
    "CARBON_EMISSIONS_SCOPE_1_KEY": (1, ["Reported", "Reported", "E.CSI"]),
    "CARBON_EMISSIONS_SCOPE_2": (0.85, (1e4, 1e6)),
    "CARBON_EMISSIONS_SCOPE_2_KEY": (1, ["Reported", "Reported", "E.CSI"]),
    "CARBON_EMISSIONS_SCOPE_3_TOTAL": (0.75, (1e5, 5e6)),
    "TOTL_ERGY_CONSUMP_GWH": (0.6, (5e3, 1e4)),
    "TOTL_ERGY_CONSUMP_RENEW_GWH": (0.5, (0, 5e3)),
    "PCT_TOTL_ERGY_PRODUCT_NONRENEW": (0.1, (0, 100)),
    "WATER_EM_EFF_METRIC_TONS": (0.1, (0, 1e3)),
    "HAZARD_WASTE_METRIC_TON": (0.35, (0, 1e4)),
    "TOT_WRKDAY_LOST_VALUE": (0.2, (0, 1e3)),
    "GENDER_PAY_GAP_RATIO": (0.25, (0, 30)),
    "FEMALE_DIRECTORS_PCT": (0.9, (0, 60)),
    "OG_REV": (0.9, (0, 11)),
    "REP_EU_TAXONOMY_REVENUE_ALIGNED": (0.2, (10, 30)),
    "REP_EU_TAXONOMY_CAPEX_ALIGNED": (0.2, (10, 30)),
    "REP_EU_TAXONOMY_OPEX_ALIGNED": (0.15, (10, 30)),
    "EST_EU_TAXONOMY_MAX_REV": (0.5, (0, 30)),
    "ACTIVE_FF_SECTOR_EXPOSURE": (0.95, ["Yes", *["No"] * 9]),
    "OPS_PROT_BIODIV_CONTROVS": (0.9, ["Yes", *["No"] * 19]),
    "MECH_UN_GLOBAL_COMPACT": (0.9, ["No Evidence", "Yes", "Yes"]),
    "CARBON_EMISSIONS_REDUCT_INITIATIVES": (0.9, ["Not Disclosed", "Yes"]),
    "WORKPLACE_ACC_PREV_POL": (0.9, ["Not Disclosed", "Yes"]),
    "CONTRO_WEAP_CBLMBW_ANYTIE": (0.95, ["Yes", *["No"] * 49]),
    "OVERALL_FLAG": (0.95, ["Red", "Orange", *["Green"] * 28]),
}


def _with_gaps(name: str, known: float, value: str) -> str:
    """Most gaps stay from year to year, and a few open for one year."""
    lasting, passing = uniform("i", f"'no {name}'"), uniform("i", "y", f"'late {name}'")
    return f"if({lasting} < {known} and {passing} < 0.95, {value}, null) as {name}"


def _vendor_cell(header: str, values: tuple[float, float] | list[str]) -> str:
    draw = uniform("i", "y", f"'{header}'")
    if isinstance(values, list):
        return f"{values}[floor({draw} * {len(values)})::int + 1]"
    return f"round({values[0]} + {draw} * {values[1] - values[0]}, 2)"


def _holdings(size: Size) -> str:
    """A fund has half to one and a half times the usual number of lines, and a benchmark three times."""
    days = ", ".join(f"date '{day}'" for day in size.dates)
    return f"""
        with lines as (
            select p, n, as_of_date, year(as_of_date) * 12 + month(as_of_date) as m,
                floor({size.issuers} * 0.7 * {uniform("p", "n", "(m + n) // 30")} ** 2)::int as i,
                round(2000 + 30000 * {uniform("p", "n")}) as units
            from unnest([{days}]) as dates(as_of_date),
                range({size.portfolios}) as a(p), range({3 * size.positions}) as b(n)
            where p % 10 = 0 or n < {size.positions} * (0.5 + {uniform("p")})
        )
        select 'P' || p as portfolio_id, as_of_date,
            case
                when n = 0 then 'CASH'
                when n = 1 and p % 10 != 0 then 'FUTURE-' || p % 5
                when n = 2 and p % 10 != 0 then 'OTHER-FUND-' || p % 5
                when n in (3, 4) and p % 10 = 9 then 'UNITS-P' || (p - n)
                when p % 3 = 0 and n % 8 = 5 then 'GOV-' || {COUNTRIES}[i % {len(COUNTRIES)} + 1]
                when p % 3 = 0 and (p % 2 = 0 or n % 2 = 0) then 'BOND-' || i || '-' || n % 3
                else 'SHARE-' || i
            end as security_id,
            round(units * (45 + 10 * {uniform("i", "m")}), 2) as market_value, {_CURRENCY} as currency,
            if(security_id like 'SHARE%', units::bigint, null) as quantity,
            if(security_id like 'BOND%' or security_id like 'GOV%', 50 * units::bigint, null) as nominal,
            if(nominal is not null, currency, null) as nominal_currency
        from lines
        order by as_of_date, p, n"""


def write_book(folder: Path, size: Size) -> int:
    """Gives the number of lines. Shares find their issuer by ISIN and bonds by LEI; a tenth of issuers have no data."""
    folder.mkdir(parents=True)
    first, last, numbers = size.dates[0].year - 1, size.dates[-1].year, range(size.issuers)
    issuers = pyarrow.table({"i": numbers, "isin": [*map(made_up_isin, numbers)], "lei": [*map(made_up_lei, numbers)]})
    years, portfolios = f"range({first}, {last + 1}) as years(y)", f"range({size.portfolios}) as portfolios(p)"
    name, dated = "'Made-up issuer ' || i", "make_date(y, 12, 31) as as_of_date"
    research = ", ".join(_with_gaps(field, known, cell(_FIELDS[field])) for field, known in _RESEARCH.items())
    vendor = ", ".join(_with_gaps(key, known, _vendor_cell(key, values)) for key, (known, values) in _VENDOR.items())
    selects = {
        "holdings": _holdings(size),
        "research": f"""
            select 'I' || i as issuer_id, isin, lei, {name} as name, {dated}, {_CURRENCY} as currency, {research}
            from {years}, issuers where {uniform("i", "'research'")} < 0.6""",
        "made_up_msci": f"""
            select 'IID' || i as ISSUERID, {name} as ISSUER_NAME, isin as ISSUER_ISIN, {dated},
                {cell(_FIELDS["nace_section"])} as NACE_SECTION_CODE, y - 1 as CARBON_EMISSIONS_YEAR, {vendor}
            from {years}, issuers where {uniform("i", "'vendor'")} < 0.75""",
        "portfolios": f"""
            select 'P' || p as portfolio_id,
                'Made-up ' || case p % 10 when 1 then 'ESG' when 7 then 'Sustainable' else 'Core' end as name,
                case p % 10 when 0 then 'benchmark' when 9 then 'mandate' else 'fund' end as kind,
                if(p % 10 = 0, null, 'P' || p // 10 * 10) as benchmark_id,
                [null, 8, 8, 8, 8, 8, 8, 9, 6, null][p % 10 + 1] as sfdr_article,
                if(p % 10 = 2, 6, 12) as year_end_month
            from {portfolios}""",
        "commitments": f"""
            select 'P' || p as portfolio_id, 0.1 as minimum_promoting, 0.01 as minimum_sustainable
            from {portfolios} where p % 10 between 1 and 7""",
        "securities": f"""
            select 'SHARE-' || i as security_id, {name} as name, isin, 'equity' as asset_class from issuers
            union all by name
            select 'BOND-' || i || '-' || k as security_id, {name} || ' ' || (k + 2) || '% 203' || k as name, lei,
                'corporate_bond' as asset_class, if((i + k) % 15 = 0, 'green', null) as bond_label
            from issuers, range(3) as bonds(k)
            union all by name
            select 'GOV-' || country as security_id, 'sovereign_bond' as asset_class, country
            from unnest({COUNTRIES}) as countries(country)
            union all by name
            select 'UNITS-P' || p as security_id, 'fund' as asset_class, 'P' || p as look_through_portfolio_id
            from {portfolios} where p % 10 in (5, 6)
            union all by name
            select prefix || k as security_id, asset_class
            from (values ('FUTURE-', 'derivative'), ('OTHER-FUND-', 'fund')) as t(prefix, asset_class),
                range(5) as numbers(k)
            union all by name
            select 'CASH' as security_id, 'cash' as asset_class""",
    }
    for file, select in selects.items():
        write_csv(folder / f"{file}.csv", select, issuers=issuers)
    write_public_data(folder, first, last)
    return len(duckdb.read_csv(str(folder / "holdings.csv")))


def write_rules(folder: Path, size: Size) -> None:
    """Ten rules for each fund and mandate, in place of the default procedure. Their limits differ from fund to fund."""
    header = "portfolio_id,test,rule,field,operator,value,any_of,if_unknown,counts_as\n"
    rules = (
        f"P{p},{rule}\n"
        for p in range(size.portfolios)
        if p % 10
        for rule in (
            "promotes,No weapons,makes_controversial_weapons,is,false,,pass,",
            f"promotes,Little coal,coal_revenue_share,below,{50 + p % 40}%,,pass,",
            f"promotes,Low risk,esg_risk_score,below,{20 + p % 17},standing,,",
            f"promotes,Best in class,esg_risk_score,among_lowest,{40 + p % 23}%,standing,,",
            "good_governance,Keeps norms,violates_global_norms,is,false,,pass,",
            f"no_harm,Intensity,T1.3,at_most,{2000 + 10 * p},,pass,",
            "no_harm,No severe controversy,controversy_level,none_of,4;5,,,",
            "environmental,Green bond,bond_label,is,green,,,",
            f"environmental,Climate,revenue_share_climate_action,above,{p % 7}%,,,revenue_share_climate_action",
            f"social,Basic needs,revenue_share_basic_needs,at_least,{10 + p % 19}%,,,",
        )
    )
    (folder / "policy_rules.csv").write_text(header + "".join(rules), encoding="utf-8")
