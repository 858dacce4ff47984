# A data team's own project, with sfdr_warehouse installed as a package. Its data is made up.
#     dbt deps && dbt build --vars '{sfdr_audit: all}'
#     dbt run-operation sfdr_publish --args '{year: 2024}' && dbt build
#     sfdr export statement --year 2024 --warehouse host.duckdb
name: host
profile: host

flags:
  send_anonymous_usage_stats: false
  indirect_selection: buildable

vars:
  sfdr_inputs:
    holdings: holdings
    securities: securities
    portfolios: portfolios
    fx_rates: fx_rates
    country_data: country_data
    issuer_data: stg_research
    msci_issuers: stg_msci
    waivers: waivers
    statement_texts: statement_texts

seeds:
  host:
    issuer_data:
      +column_types: {nace_code: varchar, evic: bigint, total_capital: bigint, revenue: bigint, tax_paid: bigint, pretax_profit: bigint}
    country_data:
      +column_types: {ghg_tco2e: bigint, gdp_usd: bigint, gdp_ppp_usd: bigint}
