{% set keys = 'portfolio_id, as_of_date, from_date, comparison, measure' %}
{% set parts = [
    'start_value', 'end_value', 'change', 'new_holdings', 'exits', 'position_size', 'issuer_emissions', 'evic_or_gdp',
    'data_coverage'
] + change_parts() %}

with by_group as (
    select
        {{ keys }},
        {% for part in parts %}
            {{ exact_sum(part) }} as {{ part }},
        {% endfor %}
        asset_group
    from {{ ref('int_carbon_changes_split') }}
    group by {{ keys }}, asset_group
),

with_total as (
    select * from by_group
    union all
    select
        {{ keys }},
        {% for part in parts %}
            {{ exact_sum(part) }} as {{ part }},
        {% endfor %}
        'total' as asset_group
    from by_group
    group by {{ keys }}
),

held as (
    select snapshots.portfolio_id, snapshots.as_of_date, summed.asset_group
    from {{ ref('int_carbon_summed') }} as summed
    inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
)

select
    with_total.portfolio_id,
    with_total.as_of_date,
    with_total.from_date,
    with_total.comparison,
    with_total.measure,
    with_total.asset_group,
    {% for part in parts[2:] %}
        case when coalesce(with_total.start_value, with_total.end_value) is not null then with_total.{{ part }} end
            as {{ part }},
    {% endfor %}
    -- As in carbon_footprint: zero where nothing of the group was held, and null where nothing was covered.
    case when starts.asset_group is null then 0e0 else with_total.start_value end as start_value,
    case when ends.asset_group is null then 0e0 else with_total.end_value end as end_value
from with_total
{% for side, day in {'starts': 'from_date', 'ends': 'as_of_date'}.items() %}
    left join held as {{ side }}
        on
            with_total.portfolio_id = {{ side }}.portfolio_id and with_total.{{ day }} = {{ side }}.as_of_date
            and with_total.asset_group = {{ side }}.asset_group
{% endfor %}
