{{ config(materialized='table', tags=['all_settings']) }}

-- A dbt var wins over --set, which wins over sfdr.yml, then a fund_policies file, then the default.
-- A fund's own value is named fund_policies.<portfolio_id>.<setting>. The firm's belong to ENTITY.

{% set of_fund = '^fund_policies[.](.+?)[.](pai_limits[.].+|[^.]+)$' %}
{% set cells = {} %}
{% for name in fund_settings() %}{% do cells.update({name: 'cast(' ~ name ~ ' as string)'}) %}{% endfor %}

with policy_rows as (
    {{ newest('fund_policies') }}
),

policy_cells as (
    select portfolio_id, {{ each_cell(cells, 'setting', 'value') }} from policy_rows
),

candidates as (
    select name, default_value as value, 'default' as origin, 5 as precedence
    from {{ ref('stg_catalogue__settings') }}
    union all
    select 'fund_policies.' || portfolio_id || '.' || setting, replace(value, ';', ','), 'fund_policies', 4
    from policy_cells
    where value is not null
    union all
    select name, value, origin, case when origin = 'override' then 2 else 3 end as precedence
    from {{ input_table('settings') }}
    {% for name in setting_types() %}{{ var_rows(name, var(name, none)) }}{% endfor %}
),

parsed as (
    select
        *,
        coalesce(nullif(regexp_extract(name, '{{ of_fund }}', 1), ''), 'ENTITY') as written_id,
        coalesce(nullif(regexp_extract(name, '{{ of_fund }}', 2), ''), name) as setting
    from candidates
)

select
    parsed.name, parsed.value, parsed.origin,
    coalesce(spellings.portfolio_id, parsed.written_id) as portfolio_id,
    parsed.setting
from parsed
left join {{ portfolio_spellings() }} as spellings on upper(parsed.written_id) = spellings.code
qualify
    row_number() over (
        partition by upper(parsed.written_id), parsed.setting, parsed.name = parsed.setting
        order by parsed.precedence, parsed.name
    ) = 1
