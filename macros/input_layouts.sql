{#
    The tables that models read, with their columns as in store/raw.sql after load_id, source_file and source_row.
    A column is `name type`, and text where no type is given. `!` marks one that every row must fill. The types are in
    input_types() below; `a|b` is a choice of words. `cells` is a wide table, kept as one row per filled cell.
#}
{% macro input_layouts() %}
    {%- set security = 'name, isin code, lei code, cusip code, ticker, issuer_id, issuer_name, asset_class asset_class,
        country country, bond_label green|social|sustainability, is_eu_green_bond boolean, look_through_portfolio_id' -%}
    {{ return({
        'holdings': 'portfolio_id!, as_of_date date!, part, security_id!, ' ~ security ~ ', market_value double,
            currency currency, weight double, quantity double, nominal double, nominal_currency currency,
            exposure double, sector, nace_code, taxonomy_proceeds_share share',
        'securities': 'security_id!, ' ~ security ~ ', taxonomy_proceeds_share share, sector,
            finances_excluded_activities boolean',
        'portfolios': 'portfolio_id!, name, kind fund|mandate|benchmark|external, benchmark_id, isin code,
            closed_on date, sfdr_article int, year_end_month int, lei code',
        'share_classes': 'portfolio_id!, share_class_id!, name, currency currency, as_of_date date, code_type,
            is_whole_fund boolean',
        'navs': 'portfolio_id!, as_of_date date!, nav positive!, currency currency!, part',
        'prices': 'security_id!, as_of_date date!, price positive!, currency currency!',
        'splits': 'security_id!, as_of_date date!, new_shares_per_old positive!',
        'fx_rates': 'source, rate_date date!, currency currency!, per_eur positive!',

        'issuer_data': 'cells',
        'country_data': 'cells',
        'fund_data': 'cells',
        'msci_issuers': 'cells',
        'msci_governments': 'cells',
        'msci_funds': 'cells',
        'sustainalytics': 'cells',
        'trucost': 'cells',
        'other_vendors': 'cells',
        'eet': 'cells',
        'access_to_medicine': 'cells',
        'world_bank': 'cells',

        'edgar': 'country!, year int!, gas ghg|co2|lulucf!, megatonnes double!',
        'sbti': 'as_of_date date!, sbti_id, name!, isin code, lei code, country country,
            term near_term|long_term|net_zero, status validated|committed|removed|expired, classification,
            published_date date',

        'vendor_mappings': 'source header!, column_name header!, field!, scale double, shift double, currency currency,
            code_list, date_column header, quality_column header, quality reported|estimated, precedence int',
        'code_words': 'code_list!, word verbatim!, value, pcaf_score int',
        'coverage_minimums': 'metric_id!, minimum_coverage share!',
        'revenue_themes': 'field!, objective environmental|social|none!',
        'pai_limits': 'metric_id!, test flag|above|below|highest_in_sector|lowest_in_sector|off!, threshold double,
            portfolio_id',
        'fund_policies': 'portfolio_id!, esg_best_quartile int, esg_improving_quartile int, esg_high_risk_score double,
            step_1_exclusions verbatim, failing_risk_level low|medium|high|severe, failing_controversy_level int,
            failing_controversy_level_if_negative int, environmental_revenue_threshold share,
            social_revenue_threshold share, sustainability_bond_environmental_share share,
            access_to_medicine_top_rank int, sustainability_indicators verbatim, considered_pais verbatim',
        'commitments': 'portfolio_id!, valid_from date, minimum_promoting share, minimum_sustainable share,
            minimum_environmental share, minimum_social share, minimum_taxonomy share,
            minimum_taxonomy_ex_sovereigns share, minimum_transitional share, minimum_enabling share,
            taxonomy_kpi turnover|capex|opex',
        'name_terms': 'portfolio_id, term,
            category transition|social|governance|environmental|impact|sustainability|none!',
        'waivers': 'check_name!, portfolio_id, metric_id, subject, year int, reason!',
        'published_figures': 'portfolio_id!, year int!, metric_id!, value double, eligible_share share,
            coverage_share share',
        'statement_texts': 'section!, metric_id, year int, portfolio_id, text verbatim!, language',
        'eet_fields': 'portfolio_id, field!, value verbatim!',
    }) }}
{% endmacro %}

{# The tables that only the command line writes, with all their columns. #}
{% macro record_layouts() %}
    {{ return({
        'loads': 'load_id int, batch_id int, kind, layout, source, source_file, source_path, sha256, options,
            row_count bigint, loaded_at timestamp, status',
        'settings': 'name, value, origin',
        'load_findings': 'load_id int, source_file, source_row int, check_name, severity, subject, message',
        'delivery_checks': 'load_id int, source_file, expectation, column_name, is_success boolean, is_gross boolean,
            message, result',
        'periodic_publications': 'publication_id int, portfolio_id, year int, published_at timestamp, product_version,
            reason, settings, inputs, waivers, texts',
        'published_periodic_figures': 'publication_id int, portfolio_id, year int, period_year int, section, item,
            measure, value double, text_value',
        'published_statements': 'publication_id int, portfolio_id, year int, metric_id, value double, quarters int,
            eligible_share double, coverage_share double, reported_share double, estimated_share double,
            fallback_share double, all_scopes_share double, late_data_share double, repriced_share double, method,
            statement_basis, is_selected boolean, prior_value double, value_2_years_before double,
            value_3_years_before double, value_4_years_before double, value_5_years_before double, recomputed_years,
            peer_estimate_share double',
    }) }}
{% endmacro %}

{# The types that are not text, as SQL has them. The others are code, currency, country, asset_class, header, verbatim. #}
{% macro input_types() %}
    {{ return({
        'double': 'double', 'positive': 'double', 'share': 'double', 'int': 'int', 'bigint': 'bigint', 'date': 'date',
        'timestamp': 'timestamp', 'boolean': 'boolean',
    }) }}
{% endmacro %}

{# A table's columns, each as {name, type, sql_type, is_required}. #}
{% macro input_columns(table) %}
    {%- set layout = input_layouts().get(table) -%}
    {%- if layout == 'cells' -%}
        {%- set layout = 'source, subject, as_of_date date, currency, country, column_name, column_code, text_value,
            number_value double, date_value date' -%}
    {%- endif -%}
    {%- set layout = 'load_id int, source_file, source_row int, ' ~ layout if layout else record_layouts().get(table) -%}
    {%- if not layout -%}
        {{ exceptions.raise_compiler_error('The table ' ~ table ~ ' is not in macros/input_layouts.sql.') }}
    {%- endif -%}
    {%- set types, columns = input_types(), [] -%}
    {%- for entry in layout.split(',') -%}
        {%- set name, type = (entry.replace('!', '').split() + ['text'])[:2] -%}
        {%- do columns.append({
            'name': name, 'type': type, 'sql_type': types.get(type, 'string'), 'is_required': '!' in entry
        }) -%}
    {%- endfor -%}
    {{ return(columns) }}
{% endmacro %}

{% macro wide_inputs() %}
    {%- set tables = [] -%}
    {%- for table, layout in input_layouts().items() if layout == 'cells' %}{% do tables.append(table) %}{% endfor -%}
    {{ return(tables) }}
{% endmacro %}
