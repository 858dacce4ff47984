{{ config(materialized='ephemeral') }}

-- The lines behind a report's allocation. A line rests on late data if a value that the tests read is dated after it.

with late as (
    select distinct data_key, investee_key
    from {{ ref('int_values_chosen') }}
    where
        is_late
        and (
            field in {{ text_list(enriched_fields().ratings) }}
            or field in (
                'country_risk_score', 'country_quartile', 'violates_global_norms', 'makes_controversial_weapons',
                'is_excluded', 'promotes_share', 'sustainable_share'
            )
            or field like 'revenue_share%' or field like '%taxonomy%'
            or field in (select rules.field from {{ ref('int_rules_read') }} as rules)
        )
)

select lines.*, dates.year, late.investee_key is not null as has_late_data
from {{ ref('int_positions_judged') }} as lines
inner join {{ ref('int_periods_dated') }} as dates
    on lines.snapshot_key = dates.judged_key and lines.policy_id = dates.policy_id
left join late on lines.data_key = late.data_key and lines.investee_key = late.investee_key
where dates.is_used
