{# The columns on which rows of a plain layout must not differ in anything else. In holdings they are lots, and add up. #}
{% macro input_key(kind) %}
    {{ return({
        'securities': 'security_id',
        'portfolios': 'portfolio_id',
        'share_classes': 'share_class_id',
        'navs': 'portfolio_id, as_of_date, part',
        'prices': 'security_id, as_of_date',
        'splits': 'security_id, as_of_date',
        'fx_rates': 'rate_date, currency',
        'edgar': 'country, year, gas',
        'vendor_mappings': 'source, column_name, field',
        'code_words': 'code_list, word',
        'coverage_minimums': 'metric_id',
        'revenue_themes': 'field',
        'pai_limits': 'portfolio_id, metric_id, test',
        'fund_policies': 'portfolio_id',
        'commitments': 'portfolio_id, valid_from',
        'published_figures': 'portfolio_id, year, metric_id',
        'statement_texts': 'section, metric_id, year, portfolio_id, language',
        'eet_fields': 'portfolio_id, field',
    }.get(kind)) }}
{% endmacro %}

{# What `sfdr load` refuses in a file beyond a cell's type, as (condition, message) or (condition, message, check). #}
{% macro input_rules(kind) %}
    {%- set metrics = 'select metrics.metric_id from ' ~ ref('pai_metrics') ~ ' as metrics' -%}
    {%- set indicators = 'select metrics.indicator_id from ' ~ ref('pai_metrics') ~ ' as metrics' -%}
    {%- set fields = 'select fields.field from ' ~ ref('stg_catalogue__fields') ~ ' as fields' -%}
    {%- set is_share = "metric_id in (" ~ metrics ~ " where metrics.unit = 'share')" -%}
    {%- set is_flag = "metric_id in (" ~ metrics ~ " where metrics.kind = 'share')" -%}
    {%- set snapshot = ' over (partition by portfolio_id, as_of_date)' -%}
    {%- set part = ' over (partition by portfolio_id, as_of_date, part)' -%}
    {%- set is_first = 'source_row = min(source_row)' ~ snapshot ~ ' and ' -%}
    {%- set entity = ("portfolio_id = 'ENTITY'", 'ENTITY is reserved for the whole firm.') -%}
    {%- set metric = ('metric_id not in (' ~ metrics ~ ')', 'metric_id is not in the seed pai_metrics.') -%}
    {%- set indicator = (metric[0] ~ ' and metric_id not in (' ~ indicators ~ ')', metric[1]) -%}
    {%- set asset_class = (
        'asset_class not in (select classes.asset_class from ' ~ ref('asset_classes') ~ ' as classes)',
        'asset_class is not in the seed asset_classes.'
    ) -%}
    {{ return({
        'holdings': [
            entity,
            asset_class,
            ('market_value is null and weight is null', 'The row has neither a market_value nor a weight.'),
            ('coalesce(market_value, nav) is not null and currency is null', 'The amount has no currency.'),
            (
                'nav is not null and (nav != min(nav)' ~ part
                ~ ' or currency != min(case when nav is not null then currency end)' ~ part ~ ')',
                'The nav or its currency differs from that of another row of the portfolio and date.'
            ),
            (is_first ~ 'sum(weight)' ~ snapshot ~ ' > 5', 'The weights of the portfolio look like percentages. Give fractions.'),
            (
                is_first ~ 'count(market_value)' ~ snapshot ~ ' = 0 and sum(weight)' ~ snapshot ~ ' not between 0.95 and 1.05',
                'The weights of the portfolio do not sum to 1. Check that no line is missing.', 'weights_do_not_sum'
            ),
        ],
        'securities': [asset_class],
        'portfolios': [
            entity,
            ('benchmark_id = portfolio_id', 'The portfolio is its own benchmark.'),
            ('sfdr_article not in (6, 8, 9)', 'sfdr_article is not 6, 8 or 9.'),
            ('year_end_month not between 1 and 12', 'year_end_month is not 1 to 12.'),
        ],
        'navs': [entity],
        'commitments': [entity],
        'name_terms': [('portfolio_id is null and term is null', 'The row has neither a portfolio_id nor a term.')],
        'fund_policies': [entity],
        'fx_rates': [("currency = 'EUR' and per_eur != 1", 'One euro is one euro.')],
        'vendor_mappings': [
            ("field != 'nace_class' and field not in (" ~ fields ~ ')', 'field is not in the seed fields.'),
            ('scale = 0', 'A scale of 0 would wipe out the column.'),
        ],
        'code_words': [('pcaf_score not between 1 and 5', 'pcaf_score is not 1 to 5.')],
        'coverage_minimums': [metric],
        'revenue_themes': [
            ('field not in (' ~ fields ~ " where fields.field like 'revenue_share%')", 'field is not a revenue share.'),
        ],
        'pai_limits': [
            ("test not in ('flag', 'above', 'below', 'highest_in_sector', 'lowest_in_sector', 'off')", 'There is no such test.'),
            ('metric_id not in (' ~ metrics ~ " where metrics.investee_class = 'company')", 'metric_id is not a company metric.'),
            ("test != 'off' and (test = 'flag') != (" ~ is_flag ~ ')', 'The test flag is for flags, and the others are not.'),
            ("test != 'off' and (test = 'flag') != (threshold is null)", 'Every test but flag needs a threshold, and flag has none.'),
            ("test like '%sector' and not (threshold > 0 and threshold < 1)", 'threshold is not a share of the sector.'),
            (
                "test in ('above', 'below') and (" ~ is_share ~ " and abs(threshold) > 1 or threshold < 0 and metric_id != 'T1.12')",
                'The metric cannot have this level. A share is a fraction.'
            ),
        ],
        'waivers': [indicator],
        'published_figures': [metric, (is_share ~ ' and abs(value) > 1', 'value is not a share. Give a fraction.')],
        'statement_texts': [indicator, ('length(language) not between 2 and 6', 'language is not a code such as es.')],
    }.get(kind, [])) }}
{% endmacro %}

{# dbt reports only how many rows fail a test, so the first of them are printed here. #}
{% macro log_bad_rows() %}
    {%- if execute -%}
        {%- set query = 'select message from ' ~ this ~ " where severity = 'error' order by load_id, source_row, message limit 20" -%}
        {%- for row in run_query(query).rows %}{% do log(row[0], info=true) %}{% endfor -%}
    {%- endif -%}
{% endmacro %}
