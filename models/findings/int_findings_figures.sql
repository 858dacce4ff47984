{{ config(materialized='ephemeral') }}

-- What is doubtful about the figures of the firm's own portfolios. Read it through data_checks.

with own as (
    select portfolio_id from {{ ref('portfolios') }}
    where kind in ('fund', 'mandate', 'entity')
),

{% set unknown_eur = exact_sum('case when summed.nace_section is null then summed.net_value_eur end') %}

sectors as (
    select
        snapshots.portfolio_id,
        snapshots.as_of_date,
        case when not snapshots.is_notional then {{ unknown_eur }} end as value_eur,
        {{ unknown_eur }} / {{ exact_sum('summed.net_value_eur') }} as unknown_share
    from {{ ref('int_positions_summed') }} as summed
    inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
    where snapshots.basis = 'snapshot' and summed.investee_class = 'company'
    group by snapshots.portfolio_id, snapshots.as_of_date, snapshots.is_notional
),

quarters as (
    select
        snapshots.portfolio_id,
        year(snapshots.as_of_date) as year,
        concat_ws(
            ', ',
            {% for n in [1, 2, 3, 4] %}
                case
                    when
                        max(portfolios.closed_on)
                        <= last_day(make_date(year(min(snapshots.as_of_date)), {{ 3 * n }}, 1))
                        then null
                    when {{ is_before_period(
                        'last_day(make_date(year(min(snapshots.as_of_date)), ' ~ 3 * n ~ ', 1))',
                        'max(settings.considered_since)'
                    ) }} then null
                    when not bool_or(snapshots.is_in_statement and quarter(snapshots.as_of_date) = {{ n }})
                        then 'Q{{ n }}'
                end{{ ',' if not loop.last }}
            {% endfor %}
        ) as missing
    from {{ ref('int_snapshots') }} as snapshots
    left join {{ ref('int_portfolios_classified') }} as portfolios on snapshots.portfolio_id = portfolios.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
    group by snapshots.portfolio_id, year(snapshots.as_of_date)
),

findings as (
    select
        'low_coverage' as check_name, 'warning' as severity, portfolio_id, as_of_date, year, metric_id,
        null as subject, uncovered_eur as value_eur,
        metric_id || ' covers only ' || {{ percent_text('coverage_of_eligible') }} || ' of the eligible value'
        || case
            when all_scopes_of_eligible < coverage_of_eligible - 1e-9
                then ', and ' || {{ percent_text('all_scopes_of_eligible') }} || ' with all three scopes'
            else ''
        end
        || case when as_of_date is null then ' in the statement' else '' end || '; the minimum is '
        || {{ percent_text('minimum_coverage') }} || '. '
        || case when as_of_date is null then '' else 'A snapshot uses no data dated after its day. ' end
        || 'marts.data_gaps lists the data to get.' as message
    from {{ ref('coverage') }}
    where is_below_minimum
    union all
    select
        'low_carbon_coverage', 'warning', carbon.portfolio_id, carbon.as_of_date, null, null, carbon.asset_group,
        carbon.value_eur * (1 - carbon.coverage_share),
        'The ' || carbon.asset_group || ' carbon footprint has a coverage of only '
        || {{ percent_text('carbon.coverage_share') }}
        || ', so the adjusted figures are not to be relied on. marts.data_gaps lists the data to get.'
    from {{ ref('carbon_footprint') }} as carbon
    inner join {{ ref('stg_firm__coverage_minimums') }} as minimums
        on minimums.metric_id = case
            when carbon.asset_group in ('corporate', 'fund') then 'T1.2'
            when carbon.asset_group = 'sovereign' then 'T1.15'
            when carbon.asset_group = 'real_estate' then 'T2.18.total'
        end
    where
        round(carbon.coverage_share, 9) < minimums.minimum_coverage
        -- Funds without any figure have a finding of their own.
        and (carbon.asset_group != 'fund' or carbon.coverage_share > 0)
    union all
    select
        'sector_unknown', case when unknown_share > 0.5 then 'warning' else 'info' end, portfolio_id, as_of_date, null,
        null, null, value_eur,
        {{ percent_text('unknown_share') }} || ' of the value in companies has no NACE code. T1.6 counts it in no '
        || 'sector, so a sector without a known company has no figure. '
        || 'Give nace_code, dated no later than the snapshot.'
    from sectors
    where unknown_share > 0
    union all
    select
        'incomplete_year', 'warning', portfolio_id, null, year, null, null, null,
        'The statement for ' || cast(year as string) || ' lacks the end of ' || missing || '. Load those holdings.'
    from quarters
    where missing != ''
    union all
    select
        'earlier_year_recomputed', 'info', portfolio_id, null, year, null, null, null,
        'The figures for ' || max(recomputed_years) || ' that stand beside this statement are recomputed from '
        || 'the present inputs. If others were published, load them as published_figures.'
    from {{ ref('pai_statement') }}
    where recomputed_years is not null and is_selected and publication_id is null
    group by portfolio_id, year
    union all
    select
        'commitment_breached', 'warning', portfolio_id, as_of_date, null, null, commitment, -headroom_eur,
        'The ' || commitment || ' share is ' || {{ percent_text('actual_share') }} || ', below the commitment of '
        || {{ percent_text('minimum_share') }} || '. marts.'
        || case when kpi is null then 'sustainable_flags' else 'taxonomy_contributions' end
        || ' gives the reason for each security.'
    from {{ ref('sustainable_commitments') }}
    where is_breached
    union all
    select
        'published_figures_drifted', 'info', portfolio_id, null, year, null, null, null,
        cast(count(*) as string) || ' published figures would come out differently today. '
        || 'marts.pai_statement_drift lists them.'
    from {{ ref('pai_statement_drift') }}
    where has_drifted
    group by portfolio_id, year
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', year='year',
    metric_id='metric_id', subject='subject', value_eur='value_eur'
) }}
from findings
where portfolio_id in (select own.portfolio_id from own)
