-- The raw schema. Rows are only ever added: a load that is replaced or taken back changes its status and keeps its rows.
-- source_row counts from 1 as an editor or a spreadsheet shows it. Countries are ISO 3166 alpha-3 codes.
-- A new column goes last in its table and allows nulls, which is how a migration adds it to an older file.
create schema raw;

create table raw.format (version integer not null);

create table raw.loads (
    load_id integer not null,      -- rises with every load
    batch_id integer not null,     -- shared by the loads of one command
    kind varchar not null,
    layout varchar not null,
    source varchar not null,
    source_file varchar not null,
    source_path varchar not null,
    sha256 varchar not null,
    options varchar not null,      -- JSON
    row_count bigint not null,
    loaded_at timestamp not null,
    status varchar not null        -- active, replaced or unloaded; models read active loads only
);

-- Lists are comma-separated. A mapping is flattened to names such as source_priority_by_field.evic.
create table raw.settings (
    name varchar not null,
    value varchar not null,
    origin varchar not null        -- file (sfdr.yml) or override (--set, --strict), which wins
);

-- The newest active load of a portfolio, date and part is in force. A line has market_value and currency, or weight.
create table raw.holdings (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, as_of_date date not null, part varchar, security_id varchar not null,
    name varchar, isin varchar, lei varchar, cusip varchar, ticker varchar, issuer_id varchar, issuer_name varchar,
    asset_class varchar, country varchar, bond_label varchar, is_eu_green_bond boolean,
    look_through_portfolio_id varchar,
    market_value double, currency varchar, weight double, quantity double, nominal double, nominal_currency varchar,
    exposure double,               -- of a derivative to its underlying, signed, in the line's currency
    sector varchar,                -- in the file's own words
    nace_code varchar,             -- of the issuer, lettered as in Rev. 2
    taxonomy_proceeds_share double
);

create table raw.securities (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    security_id varchar not null,
    name varchar, isin varchar, lei varchar, cusip varchar, ticker varchar, issuer_id varchar, issuer_name varchar,
    asset_class varchar, country varchar, bond_label varchar, is_eu_green_bond boolean,
    look_through_portfolio_id varchar, taxonomy_proceeds_share double, sector varchar,
    finances_excluded_activities boolean
);

create table raw.portfolios (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, name varchar, kind varchar, benchmark_id varchar, isin varchar,
    closed_on date,
    sfdr_article integer, year_end_month integer, lei varchar
);

-- The classes that the firm lists, and with a date those that a TPT describes.
create table raw.share_classes (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, share_class_id varchar not null, name varchar, currency varchar,
    as_of_date date,
    code_type varchar,             -- of share_class_id, in FinDatEx's list: 1 is an ISIN
    is_whole_fund boolean          -- the lines are those of the fund, not the class's part of them
);

create table raw.navs (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, as_of_date date not null, nav double not null, currency varchar not null,
    part varchar                   -- where the NAV is that of one of the fund's share classes
);

create table raw.prices (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    security_id varchar not null, as_of_date date not null, price double not null, currency varchar not null
);

create table raw.splits (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    security_id varchar not null,
    as_of_date date not null,      -- the first day on which quantities and prices are those of the new shares
    new_shares_per_old double not null
);

create table raw.fx_rates (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    source varchar not null,       -- plain, which wins, or ecb
    rate_date date not null, currency varchar not null, per_eur double not null
);

-- Extracts have any columns, so they land as one row per filled cell, key columns included.
create table raw.issuer_data (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    source varchar not null,       -- as in seeds/vendors/vendor_mappings.csv
    subject varchar not null,      -- issuer, country or fund
    as_of_date date not null,      -- the row's date, else the extract's
    currency varchar,              -- the row's currency, where it has one
    country varchar,               -- the country described, or an issuer's domicile
    column_name varchar not null,  -- the header in lower case; each run of other characters than a-z and 0-9 is one _
    column_code varchar,           -- the field id of a second header row
    text_value varchar not null,   -- the cell as written, trimmed
    number_value double,           -- the cell as a number in the unit of its column, where it reads as one
    date_value date                -- the cell as a date, in date and year columns; a year is its 31 December
);
create table raw.country_data as from raw.issuer_data;
create table raw.fund_data as from raw.issuer_data;
create table raw.msci_issuers as from raw.issuer_data;
create table raw.msci_governments as from raw.issuer_data;
create table raw.msci_funds as from raw.issuer_data;
create table raw.sustainalytics as from raw.issuer_data;
create table raw.trucost as from raw.issuer_data;
create table raw.other_vendors as from raw.issuer_data;
create table raw.eet as from raw.issuer_data;
create table raw.access_to_medicine as from raw.issuer_data;
create table raw.world_bank as from raw.issuer_data;

-- One row per country or country group and year, under EDGAR's own code. Aggregates are not loaded.
create table raw.edgar (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    country varchar not null, year integer not null,
    gas varchar not null,          -- ghg, co2, or lulucf for net land-use emissions of all gases
    megatonnes double not null
);

create table raw.sbti (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    as_of_date date not null,      -- the date of the list
    sbti_id varchar, name varchar not null, isin varchar, lei varchar, country varchar,
    term varchar,                  -- near_term, long_term or net_zero
    status varchar,                -- validated, committed, removed or expired
    classification varchar,        -- as written, such as 1.5°C or Well-below 2°C
    published_date date
);

-- The firm's additions to the seeds of the same names.
create table raw.vendor_mappings (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    source varchar not null, column_name varchar not null, field varchar not null, scale double, shift double,
    currency varchar, code_list varchar, date_column varchar, quality_column varchar, quality varchar,
    precedence integer
);

create table raw.code_words (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    code_list varchar not null, word varchar not null, value varchar, pcaf_score integer
);

create table raw.coverage_minimums (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    metric_id varchar not null, minimum_coverage double not null
);

create table raw.revenue_themes (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    field varchar not null,
    objective varchar not null     -- environmental, social or none
);

create table raw.pai_limits (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    metric_id varchar not null,
    test varchar not null,         -- flag, above, below, highest_in_sector, lowest_in_sector or off
    threshold double,              -- a level, or for the sector tests the failing share of the sector (0 to 1)
    portfolio_id varchar           -- the fund whose own limit this is; blank for the firm's
);

-- A fund's own values of the settings of the same names. A blank leaves the firm's.
create table raw.fund_policies (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, esg_best_quartile integer, esg_improving_quartile integer,
    esg_high_risk_score double, step_1_exclusions varchar, failing_risk_level varchar,
    failing_controversy_level integer, failing_controversy_level_if_negative integer,
    environmental_revenue_threshold double, social_revenue_threshold double,
    sustainability_bond_environmental_share double, access_to_medicine_top_rank integer,
    sustainability_indicators varchar, considered_pais varchar
);

create table raw.commitments (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, valid_from date,
    minimum_promoting double, minimum_sustainable double, minimum_environmental double, minimum_social double,
    minimum_taxonomy double, minimum_taxonomy_ex_sovereigns double, minimum_transitional double,
    minimum_enabling double, taxonomy_kpi varchar
);

-- A blank portfolio_id means every fund. A blank term gives the fund this category, whatever its name.
create table raw.name_terms (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar, term varchar, category varchar not null
);

-- A blank portfolio_id, metric_id, subject or year matches any.
create table raw.waivers (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    check_name varchar not null, portfolio_id varchar, metric_id varchar, subject varchar, year integer,
    reason varchar not null
);

-- Figures that the firm published by other means.
create table raw.published_figures (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar not null, year integer not null, metric_id varchar not null,
    value double, eligible_share double, coverage_share double
);

-- A blank year or portfolio_id matches any. metric_id goes with the sections explanation and actions.
create table raw.statement_texts (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    section varchar not null, metric_id varchar, year integer, portfolio_id varchar, text varchar not null,
    language varchar  -- blank serves every language
);

-- The firm's static EET fields. A blank portfolio_id matches every fund.
create table raw.eet_fields (
    load_id integer not null, source_file varchar not null, source_row integer not null,
    portfolio_id varchar, field varchar not null, value varchar not null
);

-- What reading a file noticed and did not refuse.
create table raw.load_findings (
    load_id integer not null, source_file varchar not null, source_row integer,
    check_name varchar not null,
    severity varchar not null,     -- warning or info
    subject varchar, message varchar not null
);

-- Great Expectations' result for each expectation of each delivery.
create table raw.delivery_checks (
    load_id integer not null, source_file varchar not null,
    expectation varchar not null, column_name varchar,
    is_success boolean not null, is_gross boolean not null, message varchar not null,
    result varchar not null        -- JSON
);

-- Written by sfdr publish. The newest publication of a year is in force.
create table raw.publications (
    publication_id integer not null, year integer not null, published_at timestamp not null,
    product_version varchar not null, reason varchar,
    settings varchar not null, inputs varchar not null, waivers varchar not null, texts varchar not null  -- JSON
);

create table raw.published_statements (
    publication_id integer not null, portfolio_id varchar not null, year integer not null, metric_id varchar not null,
    value double, quarters integer, eligible_share double, coverage_share double, reported_share double,
    estimated_share double, fallback_share double, all_scopes_share double, late_data_share double,
    repriced_share double, method varchar, statement_basis varchar, is_selected boolean,
    prior_value double, value_2_years_before double, value_3_years_before double, value_4_years_before double,
    value_5_years_before double,
    recomputed_years varchar,      -- those of the earlier years that had not been published, comma-separated
    peer_estimate_share double
);

-- Written by sfdr publish --periodic. The newest publication of a fund's year is in force.
create table raw.periodic_publications (
    publication_id integer not null, portfolio_id varchar not null, year integer not null,
    published_at timestamp not null, product_version varchar not null, reason varchar,
    settings varchar not null, inputs varchar not null, waivers varchar not null, texts varchar not null  -- JSON
);

-- The rows of marts.periodic_figures as they were published.
create table raw.published_periodic_figures (
    publication_id integer not null, portfolio_id varchar not null, year integer not null,
    period_year integer not null, section varchar not null, item varchar not null, measure varchar not null,
    value double, text_value varchar
);

-- The rest is the command line's bookkeeping, which no model reads.
-- The causes that a published statement gave for its figures' changes.
create table raw.published_changes (
    publication_id integer not null, portfolio_id varchar not null, metric_id varchar not null,
    new_holdings double, exits double, position_size double, issuer_data double, valuation double,
    data_coverage double, restatement double
);

-- What its figures for countries rested on. For T1.15, `source` is the kind of emissions.
create table raw.published_sources (
    publication_id integer not null, portfolio_id varchar not null, metric_id varchar not null, source varchar,
    investees integer, lowest double, highest double, first_year integer, last_year integer
);

create table raw.load_files (
    load_id integer not null,
    reading_id integer not null,           -- shared by the loads that one reading of a file gave
    path varchar not null,                 -- where the file was last seen
    path_from_warehouse varchar not null,  -- finds it again when inputs and warehouse move together
    folder varchar,                        -- the folder that was loaded, unless the file was named itself
    mappings varchar not null,             -- the loads of vendor mappings and code words that it was read under
    is_made_up boolean not null,           -- a file of the demo
    replaced_by integer
);

create table raw.builds (
    built_at timestamp not null,
    project_hash varchar not null,         -- of the dbt project's files
    inputs_hash varchar not null,          -- of the active loads and the settings
    basis varchar                          -- JSON: the inputs' fingerprints, and the nodes that each input reaches
);
