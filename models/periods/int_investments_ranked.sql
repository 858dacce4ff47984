{{ config(materialized='ephemeral') }}

-- Articles 52 and 60: the fifteen largest investments, or the fewer that make up half. They are securities as held,
-- before look-through. Read it through periodic_quarters.

with coded as (
    select
        dates.portfolio_id, dates.year, dates.as_of_date, dates.judged_key as snapshot_key, dates.quarters,
        holdings.security_id as code, holdings.asset_class,
        coalesce(holdings.value_eur, holdings.weight) as amount
    from {{ ref('holdings') }} as holdings
    inner join {{ ref('int_periods_dated') }} as dates
        on holdings.portfolio_id = dates.portfolio_id and holdings.as_of_date = dates.as_of_date
    where coalesce(dates.sfdr_article != 6, true) and dates.is_used
),

-- A security is one security under any of its codes, and goes by the one that was held last.
aliases as (
    select security_id as code, isin from {{ ref('securities') }}
    where isin is not null and asset_class != 'derivative'
    qualify count(*) over (partition by isin) > 1
),

last_codes as (
    select coded.portfolio_id, coded.year, aliases.isin, coded.code
    from coded
    inner join aliases on coded.code = aliases.code
    qualify
        row_number() over (
            partition by coded.portfolio_id, coded.year, aliases.isin order by coded.as_of_date desc, coded.code
        ) = 1
),

lines as (
    select coded.*, coalesce(last_codes.code, coded.code) as security_id
    from coded
    left join aliases on coded.code = aliases.code
    left join last_codes
        on
            coded.portfolio_id = last_codes.portfolio_id and coded.year = last_codes.year
            and aliases.isin = last_codes.isin
),

-- Longs and shorts net per investee, as everywhere. Only investees with a short line need it.
netting_units as (
    select security_id, case when asset_class = 'derivative' then asset_class else investee_id end as unit
    from {{ ref('securities') }}
),

shorted as (
    select distinct lines.snapshot_key, netting_units.unit
    from lines
    inner join netting_units on lines.security_id = netting_units.security_id
    where lines.amount < 0
),

{% set of_unit = '(partition by lines.snapshot_key, shorted.unit)' %}

kept as (
    select
        lines.snapshot_key, lines.security_id,
        {{ exact_sum('lines.amount', over=of_unit) }}
        / nullif({{ exact_sum('greatest(lines.amount, 0)', over=of_unit) }}, 0) as kept_share
    from lines
    inner join netting_units on lines.security_id = netting_units.security_id
    inner join shorted on lines.snapshot_key = shorted.snapshot_key and netting_units.unit = shorted.unit
    qualify row_number() over (partition by lines.snapshot_key, lines.security_id order by lines.amount) = 1
),

netted as (
    select lines.*, lines.amount * coalesce(kept.kept_share, 1) as net_amount
    from lines
    left join kept on lines.snapshot_key = kept.snapshot_key and lines.security_id = kept.security_id
    where lines.amount > 0 and coalesce(kept.kept_share, 1) > 1e-12
),

totals as (
    select snapshot_key, {{ exact_sum('net_amount') }} as all_amount
    from netted
    group by snapshot_key
),

shares as (
    select netted.*, netted.net_amount / totals.all_amount as net_share
    from netted
    inner join totals on netted.snapshot_key = totals.snapshot_key
),

-- A security counts as zero at the dates on which it was not held.
largest as (
    select portfolio_id, year, security_id, {{ exact_sum('net_share / quarters') }} as mean_share
    from shares
    group by portfolio_id, year, security_id
),

fifteen as (
    select * from largest
    qualify row_number() over (partition by portfolio_id, year order by round(mean_share, 10) desc, security_id) <= 15
),

top_investments as (
    select * from fifteen
    qualify
        sum(mean_share) over (partition by portfolio_id, year order by round(mean_share, 10) desc, security_id)
        - mean_share < 0.5 - 1e-10
),

held as (
    select
        shares.portfolio_id, shares.year, shares.quarters, shares.as_of_date, shares.snapshot_key, shares.security_id,
        min(shares.code) as code,
        min(shares.asset_class) as asset_class,
        {{ exact_sum('shares.net_share') }} as net_share
    from shares
    inner join top_investments
        on
            shares.portfolio_id = top_investments.portfolio_id and shares.year = top_investments.year
            and shares.security_id = top_investments.security_id
    group by
        shares.portfolio_id, shares.year, shares.quarters, shares.as_of_date, shares.snapshot_key, shares.security_id
),

described as (
    select
        held.portfolio_id, held.as_of_date, held.security_id,
        min(positions.name) as name,
        min(positions.investee_id) as investee_id,
        min(positions.profile_key) as profile_key,
        min(positions.country) as country
    from {{ ref('int_positions') }} as positions
    inner join held on positions.snapshot_key = held.snapshot_key and positions.security_id = held.code
    group by held.portfolio_id, held.as_of_date, held.security_id
)

select
    held.portfolio_id, held.year, held.quarters, held.as_of_date, held.security_id as item, held.asset_class,
    held.net_share, securities.isin,
    coalesce(described.name, securities.name, investees.name, held.security_id) as name,
    profiles.sector,
    countries.country,
    countries.name as country_name
from held
left join described
    on
        held.portfolio_id = described.portfolio_id and held.as_of_date = described.as_of_date
        and held.security_id = described.security_id
left join {{ ref('securities') }} as securities on held.security_id = securities.security_id
left join {{ ref('investees') }} as investees
    on coalesce(described.investee_id, securities.investee_id) = investees.investee_id
left join {{ ref('int_companies_classified') }} as profiles on described.profile_key = profiles.profile_key
left join {{ ref('countries') }} as countries on coalesce(described.country, investees.country) = countries.country
