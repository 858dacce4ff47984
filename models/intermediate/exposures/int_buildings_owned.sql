-- The share of a building that a portfolio owns on each date. It is the holding over the valuation on a day that has
-- both, and it stays so while the building is revalued. Where that cannot be told from a trade, is_unclear is set and
-- stake is null, which leaves the plain ratio of value to asset_value.

with settings as (
    select * from {{ ref('stg_firm__settings') }}
),

lines as (
    select holdings.*, securities.investee_key
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    where securities.investee_class = 'real_estate' and holdings.is_real_value
),

held as (
    select
        portfolio_id, as_of_date, investee_key,
        {{ exact_sum('value_eur') }} as value_eur,
        case when count(adjusted_quantity) = count(*) then {{ exact_sum('adjusted_quantity') }} end as quantity
    from lines
    group by portfolio_id, as_of_date, investee_key
    having {{ exact_sum('value_eur') }} > 0
),

years as (
    select distinct basis, data_date from {{ ref('int_snapshots') }}
    where basis = 'financial_year'
),

views as (
    select *, 'snapshot' as basis, as_of_date as data_date from held
    union all
    select *, 'statement' as basis, make_date(year(as_of_date), 12, 31) as data_date from held
    union all
    select held.*, years.basis, years.data_date
    from held
    inner join years on held.as_of_date between years.data_date - 550 and years.data_date
),

valuations as (
    select facts.investee_key, facts.fact_date, facts.number_value, facts.currency
    from {{ ref('int_facts') }} as facts
    cross join settings
    where facts.field = 'asset_value' and facts.number_value is not null
    qualify
        row_number() over (
            partition by facts.investee_key, facts.fact_date
            order by {{ source_rank('facts.source', "''", 'settings.source_priority') }}, facts.source
        ) = 1
),

paired as (
    select
        views.*,
        valuations.fact_date,
        valuations.number_value / rates.per_eur as valuation_eur,
        abs({{ days_between('valuations.fact_date', 'views.as_of_date') }}) as distance_days,
        abs({{ days_between('valuations.fact_date', 'views.as_of_date') }}) <= settings.price_max_age_days
            as is_same_day
    from views
    cross join settings
    inner join valuations on views.investee_key = valuations.investee_key
    inner join {{ ref('int_rates_dated') }} as rates
        on views.as_of_date = rates.day and valuations.currency = rates.currency
    where
        valuations.fact_date between {{ add_months('views.data_date', '-settings.data_max_age_months') }}
        and views.data_date
),

anchors as (
    select *, value_eur / valuation_eur as stake from paired
    where basis = 'statement' and is_same_day
),

{% set holding = 'partition by paired.basis, paired.data_date, paired.portfolio_id, paired.as_of_date,'
    ~ ' paired.investee_key' %}

nearest as (
    select
        paired.*,
        anchors.stake as anchor_stake,
        paired.quantity / nullif(anchors.quantity, 0) as quantity_growth,
        paired.value_eur / anchors.value_eur as value_growth,
        max_by(paired.valuation_eur, case when paired.fact_date <= paired.as_of_date then paired.fact_date end)
            over ({{ holding }}) as last_valuation_eur,
        min_by(paired.valuation_eur, case when paired.fact_date >= paired.as_of_date then paired.fact_date end)
            over ({{ holding }}) as next_valuation_eur
    from paired
    left join anchors
        on
            paired.portfolio_id = anchors.portfolio_id and paired.investee_key = anchors.investee_key
            and paired.fact_date = anchors.fact_date and paired.data_date >= anchors.as_of_date
    qualify
        row_number() over (
            {{ holding }}
            order by
                anchors.stake is null, paired.distance_days, paired.fact_date,
                abs({{ days_between('anchors.as_of_date', 'paired.as_of_date') }}), anchors.as_of_date
        ) = 1
),

judged as (
    select
        *,
        case
            -- Never held on the day of a valuation: a little more than the last one is the whole, revalued.
            when anchor_stake is null then case when value_eur / last_valuation_eur between 1 and 1.5 then 1e0 end
            when value_growth / quantity_growth between 0.125 and 8 then anchor_stake * quantity_growth
            -- Of a building that is owned whole, no more can have been bought.
            when abs(anchor_stake - 1) < 1e-6 and value_growth between 1 and 8 then anchor_stake
            when
                value_eur / anchor_stake not between 0.9 * least(last_valuation_eur, next_valuation_eur)
                and 1.1 * greatest(last_valuation_eur, next_valuation_eur)
                and last_valuation_eur + next_valuation_eur is not null then null
            when value_growth between 1 / 1.5 and 1.5 then anchor_stake
        end as stake
    from nearest
)

select
    basis, data_date, portfolio_id, as_of_date, investee_key, value_eur, stake,
    anchor_stake is not null and stake is null as is_unclear
from judged
