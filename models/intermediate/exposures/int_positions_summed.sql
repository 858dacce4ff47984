-- Net value by class and sector: the denominators, and what the checks report.

select
    netted.snapshot_key,
    netted.as_of_date,
    netted.investee_class,
    investees.nace_section,
    coalesce(investees.is_in_scope, false) as is_in_scope,
    count(case when netted.is_country then 1 end) as country_count,
    {{ exact_sum('netted.net_value_eur') }} as net_value_eur,
    {{ exact_sum('netted.repriced_eur') }} as repriced_eur
from {{ ref('int_positions_netted') }} as netted
left join {{ ref('int_investees_enriched') }} as investees on netted.profile_key = investees.profile_key
group by
    netted.snapshot_key, netted.as_of_date, netted.investee_class, investees.nace_section,
    coalesce(investees.is_in_scope, false)
