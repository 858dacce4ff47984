{#
    The checks and the SQL that publish a statement, on DuckDB. `dbt run-operation sfdr_publish` calls these macros in a host,
    and `sfdr publish` renders this file itself, so it uses plain Jinja and nothing of dbt's. An operation finds a package's macro only
    by the package's name.

    `raw`, `marts` and `interface` map names to relations.
#}

{% macro publication_text(text) %}{{ 'null' if text is none else "'" ~ text | string | replace("'", "''") ~ "'" }}{% endmacro %}

{% macro publication_list(items) %}({% for item in items or [none] %}{{ sfdr_warehouse.publication_text(item) }}{{ ', ' if not loop.last }}{% endfor %}){% endmacro %}

{% macro publication_is_active(raw) %}load_id in (select load_id from {{ raw.loads }} where status = 'active'){% endmacro %}

{% macro publication_is_recomputed(year) -%}
    not is_published and quarters = 4 and year between {{ year - 5 }} and {{ year - 1 }}
{%- endmacro %}

{# Why the year cannot be published as asked, or null. Only the firm's own figures are its statement: a fund's are frozen as they stand. #}
{% macro publication_conflict(raw, year, reason, how_to_restate, how_not_to) %}
    with frozen as (
        select max(published_at) as published_at from {{ raw.publications }} where year = {{ year }}
    ), loaded as (
        select count(*) as row_count, max(source_file) filter (portfolio_id = 'ENTITY') as source_file
        from {{ raw.published_figures }} where year = {{ year }} and {{ sfdr_warehouse.publication_is_active(raw) }}
            and document is distinct from 'periodic'
    )
    select
        {% if reason is none -%}
            'The statement for {{ year }} was published '
            || coalesce('on ' || strftime(published_at, '%Y-%m-%d'), 'by other means, as ' || source_file || ' says')
            || '. To publish it anew, give {{ how_to_restate }}; the earlier figures stay on record.'
        {%- else -%}
            case when published_at is null and row_count = 0
                then 'The statement for {{ year }} was never published. Leave out {{ how_not_to }}.' end
        {%- endif %}
    from frozen, loaded
{% endmacro %}

{# That there is no statement for the year, or null. #}
{% macro publication_absence(interface, year) %}
    select case when not coalesce(bool_or(year = {{ year }}), false) then concat(
        'There is no statement for {{ year }}. Load holdings for its quarter-ends',
        ', or choose one of: ' || string_agg(year, ', ' order by year), '.'
    ) end
    from (select distinct year from {{ interface.statement_computed }})
{% endmacro %}

{# The earlier years that would stand beside the statement as computed today. #}
{% macro publication_recomputed_years(marts, year) %}
    select distinct year from {{ marts.pai_statement }} where {{ sfdr_warehouse.publication_is_recomputed(year) }} and is_selected order by 1
{% endmacro %}

{# The condition for the rows of data_checks that stop it. A fund that is looked through in March may have holdings of the December before. #}
{% macro publication_is_stopped_by(interface, years) %}
    (severity = 'error' or (severity = 'warning' and not is_waived)) and check_name not in ('incomplete_period', 'few_peers') and (
        coalesce(year in ({{ years | join(', ') }}), true)
        or (portfolio_id, as_of_date) in (
            select (holder_id, holder_date) from {{ interface.look_through_dates }}
            where year(as_of_date) in ({{ years | join(', ') }})
        )
    )
{% endmacro %}

{# One row with the settings, inputs, waivers and texts, as JSON. A fund's texts leave out other funds'. #}
{% macro publication_evidence(raw, settings, year, checked_years, fund=none) %}
    select
        (select to_json(map(list(name order by name), list(value order by name))) from {{ settings }})::varchar as settings,
        (
            select to_json(coalesce(list(input order by load_id), [])) from (
                select load_id, kind, source, source_file, sha256, options, row_count, is_made_up
                from {{ raw.loads }} left join {{ raw.load_files }} using (load_id) where status = 'active'
            ) as input
        )::varchar as inputs,
        (
            select to_json(coalesce(list(waiver order by load_id, source_row), [])) from {{ raw.waivers }} as waiver
            where {{ sfdr_warehouse.publication_is_active(raw) }} and coalesce(year in ({{ checked_years | join(', ') }}), true)
        )::varchar as waivers,
        (
            select to_json(coalesce(list(said order by load_id, source_row), [])) from {{ raw.statement_texts }} as said
            where {{ sfdr_warehouse.publication_is_active(raw) }} and coalesce(year = {{ year }}, true)
                {% if fund %}and coalesce(portfolio_id in ({{ sfdr_warehouse.publication_text(fund) }}, 'ENTITY'), true){% endif %}
        )::varchar as texts
{% endmacro %}

{#
    Records the publication and its figures. `columns` are those of published_statements. The mart shows a published figure where
    there is one: right for the earlier years, wrong for a restated one.
#}
{% macro publication_freeze(raw, marts, interface, id, year, reason, approved_by, version, evidence, columns) %}
    {%- set earlier = ['prior_value', 'value_2_years_before', 'value_3_years_before', 'value_4_years_before', 'value_5_years_before'] %}
    insert into {{ raw.publications }} by name
    select
        {{ id }} as publication_id, {{ year }} as year, make_timestamp(epoch(now())::bigint * 1000000) as published_at,
        {{ sfdr_warehouse.publication_text(version) }} as product_version, {{ sfdr_warehouse.publication_text(reason) }} as reason,
        {{ sfdr_warehouse.publication_text(approved_by) }} as approved_by, *
    from ({{ evidence }});

    insert into {{ raw.published_statements }} by name
    select
        {{ id }} as publication_id,
        {%- for name in columns if name not in earlier + ['publication_id', 'recomputed_years'] %}
        computed.{{ name }},
        {%- endfor %}
        earlier.* exclude (portfolio_id, metric_id)
    from (
        {% if reason is none -%}
            from {{ marts.pai_statement }} semi join {{ interface.statement_computed }} using (portfolio_id, year, metric_id)
        {%- else -%}
            from {{ interface.statement_computed }}
        {%- endif %}
    ) as computed
    left join (
        select
            portfolio_id, metric_id,
            {%- for name in earlier %}
            max(value) filter (year = {{ year - loop.index }}) as {{ name }},
            {%- endfor %}
            string_agg(year::varchar, ',' order by year) filter ({{ sfdr_warehouse.publication_is_recomputed(year) }}) as recomputed_years
        from {{ marts.pai_statement }} where is_published or quarters = 4 group by all
    ) as earlier using (portfolio_id, metric_id)
    where computed.year = {{ year }}
{% endmacro %}

{# The figures that a publication shows, and whether each has a value. #}
{% macro publication_shown(raw, id) %}
    select portfolio_id, metric_id, value is not null from {{ raw.published_statements }}
    where publication_id = {{ id }} and is_selected order by all
{% endmacro %}

{# Freezes all that a statement says beside its figures. `shown` are the rows of publication_shown, and `built` the marts that exist. #}
{% macro publication_explanations(raw, marts, id, year, is_restated, shown, scores, built) %}
    {%- set own, known = sfdr_warehouse, shown | selectattr(2) | list %}
    {{ own.publication_freeze_changes(raw, marts, id, year, is_restated, shown | map(attribute=1) | unique | list) }};
    {{ own.publication_freeze_sources(raw, marts, id, year, is_restated, known | map(attribute=1) | unique | list, scores) }};
    {%- for portfolio, rows in known | groupby(0, case_sensitive=true) if 'pai_contributions' in built %}
        insert into {{ raw.published_providers }}
        select {{ id }}, {{ own.publication_text(portfolio) }}, name
        from ({{ own.publication_providers(marts, portfolio, year, rows | map(attribute=1) | list) }});
    {%- endfor %}
    {%- if 'statement_corrections' in built %}
        insert into {{ raw.published_corrections }} by name
        select {{ id }} as publication_id, * exclude (year) from {{ marts.statement_corrections }} where year = {{ year }};
    {%- endif %}
    {%- if 'engagement_counts' in built %}
        insert into {{ raw.published_engagements }} by name
        select {{ id }} as publication_id, * exclude (document, year)
        from {{ marts.engagement_counts }} where document = 'statement' and year = {{ year }};
    {%- endif %}
{% endmacro %}

{# The sources of the values that a portfolio's figures read. A sector decides which line of T1.6 a company is in. #}
{% macro publication_providers(marts, portfolio_id, year, metrics) %}
    {%- set is_held = 'portfolio_id = ' ~ sfdr_warehouse.publication_text(portfolio_id) %}
    {%- set is_in_year = "as_of_date between date '" ~ year ~ "-01-01' and date '" ~ year ~ "-12-31'" %}
    with used as (
        select distinct
            basis, investee_id,
            case basis when 'statement' then date '{{ year }}-12-31' else as_of_date end as as_of_date,
            concat_ws(
                ', ', input_fields, evic_fields, case when metric_id like 'T1.6._' then 'nace_code, nace_section' end
            ) as fields
        from {{ marts.pai_contributions }}
        semi join (from {{ marts.pai_quarters }} where {{ is_held }} and year = {{ year }}) using (basis, as_of_date)
        where {{ is_held }} and {{ is_in_year }}
            and metric_id in {{ sfdr_warehouse.publication_list(metrics) }} and covered_eur > 0
    )
    select distinct regexp_replace(source, '^nace_of_', '') as name
    from (from {{ marts.issuer_values }} where {{ is_in_year }})
    semi join (select *, unnest(string_split(fields, ', ')) as field from used) using (basis, investee_id, as_of_date, field)
    where source not in ('peers', 'override')
    order by name
{% endmacro %}

{#
    Keeps the causes of the figures' changes. The marts still show what a restatement replaces. After it only the year before
    can differ from what is computed, and a figure that was published as unknown has its causes again.
#}
{% macro publication_freeze_changes(raw, marts, id, year, is_restated, metrics) %}
    {%- set causes = ['new_holdings', 'exits', 'position_size', 'issuer_data', 'valuation', 'data_coverage'] %}
    {%- set causes = causes + ['trades', 'prices', 'portfolios', 'held_funds'] %}
    {%- set shown = 'year = ' ~ year ~ ' and metric_id in ' ~ sfdr_warehouse.publication_list(metrics) %}
    insert into {{ raw.published_changes }} by name
    {% if not is_restated -%}
        select {{ id }} as publication_id, portfolio_id, metric_id, {{ causes | join(', ') }}, restatement
        from {{ marts.pai_changes }} where {{ shown }} and restatement is not null
    {%- else -%}
        with summed as (
            select portfolio_id, metric_id, {% for cause in causes %}sum({{ cause }}) as {{ cause }}, {% endfor %}
            from {{ marts.pai_changes_by_investee }} where {{ shown }} group by all
        ), paired as (
            select
                portfolio_id, metric_id, before.recomputed_value - before.value as restatement,
                1e-11 * greatest(abs(before.recomputed_value), abs(now.recomputed_value)) as noise
            from (from {{ marts.pai_statement }} where {{ shown }} and recomputed_value is not null) as now
            join (from {{ marts.pai_statement }} where year = {{ year - 1 }}) as before using (portfolio_id, metric_id)
        )
        select
            {{ id }} as publication_id, portfolio_id, metric_id,
            {%- for cause in causes + ['restatement'] %}
            case when abs({{ cause }}) > noise then printf('%.11e', {{ cause }})::double else 0 end as {{ cause }},
            {%- endfor %}
        from paired left join summed using (portfolio_id, metric_id) where restatement is not null
    {%- endif %}
{% endmacro %}

{#
    What the figures for countries rest on: the source of each score, and the kind of emissions in T1.15. `scores` maps metrics to
    their fields. Empty where `metrics` has none of these.
#}
{% macro publication_sources(marts, portfolios, year, metrics, scores) -%}
    {%- set quarters = '(from ' ~ marts.pai_quarters ~ ' where ' ~ portfolios ~ ' and year = ' ~ year ~ " and metric_id = 'T1.15')" -%}
    {%- set scored = metrics | select('in', scores) | list -%}
    {%- if scored %}
        select
            portfolio_id, metric_id, source, count(distinct investee_id) as investees, min(number_value) as lowest,
            max(number_value) as highest, min(year(data_date)) as first_year, max(year(data_date)) as last_year
        from {{ marts.issuer_values }}
        join (
            values {% for metric in scored %}('{{ metric }}', '{{ scores[metric] }}'){{ ', ' if not loop.last }}{% endfor %}
        ) as scores(metric_id, field) using (field)
        join (
            select distinct
                portfolio_id, basis, investee_id,
                case basis when 'statement' then make_date(year, 12, 31) else as_of_date end as as_of_date
            from (from {{ marts.statement_positions }} where {{ portfolios }} and net_value_eur is distinct from 0)
            join {{ quarters }} using (portfolio_id, as_of_date)
        ) using (basis, investee_id, as_of_date)
        group by all
    {%- endif -%}
    {%- if 'T1.15' in metrics %}
        {{ 'union all by name' if scored }}
        select
            portfolio_id, metric_id,
            case
                when investee_class = 'fund' or input_fields = 'country_ghg_intensity' then 'given'
                when contains(input_fields, 'scope_') then 'scopes'
                else 'territorial'
            end as source,
            count(distinct investee_id) as investees
        from {{ marts.pai_contributions }}
        semi join {{ quarters }} using (portfolio_id, basis, as_of_date)
        where {{ portfolios }} and metric_id = 'T1.15' and contribution is not null
            and as_of_date between date '{{ year }}-01-01' and date '{{ year }}-12-31'
        group by all
    {%- endif -%}
{%- endmacro %}

{# Today's sources say nothing about a figure that was published by other means and differs from today's. #}
{% macro publication_freeze_sources(raw, marts, id, year, is_restated, metrics, scores) %}
    {%- set sources = sfdr_warehouse.publication_sources(marts, 'true', year, metrics, scores) %}
    {%- if sources %}
        insert into {{ raw.published_sources }} by name
        select {{ id }} as publication_id, * from ({{ sources }})
        {% if not is_restated -%}
            anti join (from {{ marts.pai_statement_drift }} where year = {{ year }} and has_drifted) using (portfolio_id, metric_id)
        {%- endif %}
    {%- else %}
        select 1
    {%- endif %}
{% endmacro %}

{# A row as text. Null cells are left out, so that a column added later changes no checksum. #}
{% macro publication_row(alias) %}json_merge_patch('{}', to_json({{ alias }}))::varchar{% endmacro %}

{# The SHA-256 of a publication's own row and of all its frozen rows. `record` is publications or periodic_publications. #}
{% macro publication_checksum(raw, record, id) %}
    {%- set parts = {
        'publications': [
            'published_statements', 'published_changes', 'published_sources', 'published_providers', 'published_engagements',
            'published_corrections',
        ],
        'periodic_publications': ['published_periodic_figures'],
    } %}
    select sha256(string_agg(digest, '' order by digest))
    from (
        select sha256({{ sfdr_warehouse.publication_row('kept') }}) as digest
        from (select * exclude (checksum) from {{ raw[record] }} where publication_id = {{ id }}) as kept
        {%- for part in parts[record] %}
        union all
        select sha256('{{ part }}' || {{ sfdr_warehouse.publication_row('kept') }}) from {{ raw[part] }} as kept where publication_id = {{ id }}
        {%- endfor %}
    )
{% endmacro %}

{% macro publication_seal(raw, record, id) %}
    update {{ raw[record] }} set checksum = ({{ sfdr_warehouse.publication_checksum(raw, record, id) }}) where publication_id = {{ id }}
{% endmacro %}
