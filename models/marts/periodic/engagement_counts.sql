-- The firm's statement counts all that it did in the year. A portfolio counts what was done about the investees that it
-- held at any date of the period, itself or through its funds.

with engagements as (
    select * from {{ ref('int_engagements_matched') }}
),

since as (
    select max(try_cast(value as date)) as considered_since from {{ setting_rows(['considered_since']) }} as settings
),

periods as (
    select distinct
        snapshots.portfolio_id, 'statement' as document, cast(year(snapshots.as_of_date) as int) as year,
        case
            when year(since.considered_since) = year(snapshots.as_of_date) then since.considered_since
            else make_date(year(snapshots.as_of_date), 1, 1)
        end as period_start,
        make_date(year(snapshots.as_of_date), 12, 31) as period_end
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('portfolios') }} as funds on snapshots.portfolio_id = funds.portfolio_id
    cross join since
    where funds.kind in ('entity', 'fund', 'mandate')
    union all
    select distinct portfolio_id, 'periodic', year, period_start, period_end from {{ ref('int_periods_dated') }}
),

held as (
    select distinct periods.portfolio_id, periods.document, periods.year, positions.investee_id
    from {{ ref('positions') }} as positions
    inner join periods
        on
            positions.portfolio_id = periods.portfolio_id
            and positions.as_of_date between periods.period_start and periods.period_end
    where positions.net_share > 0 and positions.investee_id in (select engagements.investee_id from engagements)
),

counted as (
    select periods.portfolio_id, periods.document, periods.year, engagements.*
    from periods
    inner join engagements on engagements.engaged_on between periods.period_start and periods.period_end
    left join held
        on
            periods.portfolio_id = held.portfolio_id and periods.document = held.document and periods.year = held.year
            and engagements.investee_id = held.investee_id
    where periods.portfolio_id = 'ENTITY' or held.investee_id is not null
),

-- One action may be listed under several indicators, or under two codes of its issuer.
actions as (
    {% for indicator in ['indicator_id', 'cast(null as string)'] %}
        select
            portfolio_id, document, year, {{ indicator }} as indicator_id, investee_id,
            count(outcome) > 0 as has_outcome
        from counted
        {% if loop.first %}where indicator_id is not null{% endif %}
        group by
            portfolio_id, document, year, {{ 'indicator_id, ' if loop.first }}investee_id, engaged_on, lower(action)
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    portfolio_id, document, year, indicator_id,
    cast(count(*) as int) as actions,
    cast(count(distinct investee_id) as int) as issuers,
    cast(count(case when has_outcome then 1 end) as int) as outcomes
from actions
group by portfolio_id, document, year, indicator_id
