{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set sampled_day = is_sampled(['as_of_date']) %}

with checks as (
    select * from {{ ref('fund_name_checks') }}
),

-- Any term brings the threshold and the exclusions. These two words are terms, unless the firm has a list of its own.
named as (
    select portfolio_id, count(distinct rule) as rule_count from checks
    group by portfolio_id
    union all
    select portfolio_id, 2 from {{ ref('portfolios') }}
    where
        kind = 'fund' and {{ matches("' ' || lower(name) || ' '", ' (esg|sustainable) ') }}
        and not exists (select 1 from {{ input_table('name_terms') }})
),

checks_due as (
    select parts.portfolio_id, parts.as_of_date, max(named.rule_count) as row_count
    from {{ ref('stg_firm__holding_parts') }} as parts
    inner join named on parts.portfolio_id = named.portfolio_id
    left join {{ ref('stg_firm__portfolios') }} as listed on parts.portfolio_id = listed.portfolio_id
    where parts.as_of_date >= coalesce(listed.name_rules_from, date '2025-05-21')
    group by parts.portfolio_id, parts.as_of_date
),

holdings_due as (
    select portfolio_id, as_of_date, 0 as row_count, actual_share + unknown_share as net_share
    from checks
    where rule = 'exclusions' and {{ sampled_day }}
)

{{ mart_faults('fund_name_checks', snapshot + ['rule'], 'checks_due', snapshot) }}
union all
{{ mart_faults(
    'fund_name_holdings', snapshot + ['security_id', 'investee_id'], 'holdings_due', snapshot,
    sums={'net_share': 'net_share'}, where=sampled_day, is_unique=false
) }}
