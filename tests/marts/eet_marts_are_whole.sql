{% set fund = ['portfolio_id', 'year'] %}

with indicators_due as (
    select portfolio_id, year, metric_id, 1 as row_count from {{ ref('pai_statement') }}
),

listed as (
    select portfolio_id, count(distinct share_class_id) as class_count
    from {{ ref('stg_firm__share_classes') }}
    where is_listed and share_class_id != portfolio_id
    group by portfolio_id
),

products_due as (
    select distinct statement.portfolio_id, statement.year, coalesce(listed.class_count, 1) as row_count
    from {{ ref('pai_statement') }} as statement
    inner join {{ ref('portfolios') }} as funds on statement.portfolio_id = funds.portfolio_id
    left join listed on statement.portfolio_id = listed.portfolio_id
    where statement.portfolio_id != 'ENTITY'
)

{{ mart_faults('eet_indicators', fund + ['metric_id'], 'indicators_due', fund + ['metric_id']) }}
union all
{{ mart_faults('eet_products', fund + ['share_class_id'], 'products_due', fund) }}
