-- What moved each figure that has a target from one year to the next.

{% set causes = {
    'from_companies': 'issuer_data - held_funds', 'from_trades': 'new_holdings + exits + trades',
    'from_prices': 'prices + valuation', 'from_data': 'data_coverage',
} %}

with aimed as (
    select distinct portfolio_id, metric_id from {{ ref('int_targets_figured') }}
    where asset_class is null
)

select
    {% for name, amount in causes.items() %}
        {{ exact_sum(amount) }} as {{ name }},
    {% endfor %}
    split.portfolio_id, split.metric_id,
    cast(null as string) as asset_class,
    split.year
from {{ ref('int_pai_changes_split') }} as split
inner join aimed on split.portfolio_id = aimed.portfolio_id and split.metric_id = aimed.metric_id
where split.is_figure_known
group by split.portfolio_id, split.metric_id, split.year
union all
select
    {% for amount in causes.values() %}
        {{ exact_sum(amount) }},
    {% endfor %}
    portfolio_id, metric_id, asset_class, cast(year(as_of_date) as int)
from {{ ref('int_class_changes_split') }}
group by portfolio_id, metric_id, asset_class, year(as_of_date)
