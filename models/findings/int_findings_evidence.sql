-- Values that another row, another source or another year puts in doubt.

with names as (
    select * from {{ ref('int_investees_named') }}
),

rivalries as (
    select
        facts.*, names.investee_id, names.investee_name, loads.source_file, rivals.source_file as rival_file,
        facts.field || ' of ' || names.investee_name || ' at ' || cast(facts.fact_date as string) || ' ('
        || loads.source_file || ', row ' || cast(facts.source_row as string) || ', and ' || rivals.source_file
        || ', row ' || cast(facts.rival_source_row as string) || ')' as dispute
    from {{ ref('int_facts_delivered') }} as facts
    inner join names on facts.investee_key = names.investee_key
    inner join {{ ref('stg_firm__loads') }} as loads on facts.load_id = loads.load_id
    inner join {{ ref('stg_firm__loads') }} as rivals on facts.rival_load_id = rivals.load_id
    where facts.source != 'world_bank' or facts.is_conflicting
),

restated as (
    select
        *,
        count(*) over (partition by load_id, rival_load_id) as value_count,
        row_number() over (partition by load_id, rival_load_id order by source_row, field, fact_date) as place
    from rivalries
    where
        not is_conflicting
        and investee_key in (select needed.investee_key from {{ ref('int_investees_needed') }} as needed)
),

formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_chosen_method and is_selected
),

inputs as (
    select profile_key, formula_id, input_fields, datum, amount from {{ ref('int_metric_inputs') }}
    union all
    select profile_key, formula_id, input_fields, figure, numerator_per_eur from {{ ref('int_fund_inputs') }}
),

-- How much the other value would move what one euro in the investee adds to an indicator.
moves as (
    select
        disputed.*, investees.profile_key, formulas.metric_id,
        abs(case
            when disputed.field in (formulas.divisor_field, 'gdp_usd') and formulas.kind != 'owned_total'
                then inputs.amount * (disputed.number_value / nullif(disputed.other_value, 0) - 1)
            when disputed.field in ('evic', 'market_cap', 'total_debt', 'total_capital', 'book_equity', 'asset_value')
                then
                    inputs.amount * (disputed.other_value - disputed.number_value)
                    / nullif(investees.base_eur + disputed.other_value - disputed.number_value, 0)
            when formulas.is_owned_amount and investees.base_eur > 0
                then (disputed.other_value - disputed.number_value) / investees.base_eur * formulas.per_million
            when disputed.number_value = 0 then disputed.other_value
            else inputs.amount * (disputed.other_value / disputed.number_value - 1)
        end) as move_per_eur
    from {{ ref('int_values_disputed') }} as disputed
    inner join {{ ref('int_investees_enriched') }} as investees
        on disputed.data_key = investees.data_key and disputed.investee_key = investees.investee_key
    inner join inputs on investees.profile_key = inputs.profile_key
    inner join formulas on inputs.formula_id = formulas.formula_id
    left join {{ ref('int_values') }} as bases
        on
            investees.data_key = bases.data_key and investees.investee_key = bases.investee_key
            and formulas.weighting = 'ownership' and bases.field in ('best_evic', 'asset_value')
    where
        inputs.amount is not null
        and {{ place_in('disputed.field', "concat_ws(',', inputs.input_fields, bases.input_fields)") }} > 0
        -- The company's emissions show in its tonnes, of which a scope is a known part.
        and not (disputed.field like 'scope%tco2e' and not formulas.is_owned_amount and investees.base_eur is not null)
),

material as (
    select
        moves.*, year(netted.as_of_date) as year,
        case when not figured.is_notional then netted.net_value_eur end as value_eur,
        coalesce(netted.net_value_eur * moves.move_per_eur / nullif(abs(figured.numerator), 0), 1e9) as effect
    from {{ ref('int_positions_netted') }} as netted
    inner join moves on netted.profile_key = moves.profile_key
    -- One key of both columns: on the snapshot alone, every position would first meet every metric.
    inner join {{ ref('int_pai_figured') }} as figured
        on
            {{ key_of('netted.snapshot_key', 'moves.metric_id') }}
            = {{ key_of('figured.snapshot_key', 'figured.metric_id') }}
    where
        figured.is_chosen_method and figured.portfolio_kind not in ('benchmark', 'external')
        and netted.net_value_eur * moves.move_per_eur > 0.01 * abs(figured.numerator)
),

largest as (
    select
        *,
        case when min(year) over issuer = max(year) over issuer then year end as only_year,
        max(value_eur) over issuer as largest_eur
    from material
    window issuer as (partition by investee_key)
    qualify
        row_number() over (
            partition by investee_key
            order by {{ rounded('effect') }} desc, field, metric_id, fact_date, other_name, other_date, other_value
        ) = 1
),

used as (
    select distinct investee_key from {{ ref('int_values_chosen') }}
    where source = 'override'
),

overrides as (
    select
        matched.*, loads.source_file,
        case
            when matched.investee_id is null or names.investee_id is null
                then 'names no single known investee, so it corrects nothing. Check its identifier.'
            when matched.problem is not null
                then 'has a value that ' || matched.problem || ', so the field counts as unknown. Correct the value.'
            when heirs.parent_investee_id is not null and used.investee_key is null
                then
                    'is for a company that stands for its parent, so it corrects nothing. Give it to '
                    || heirs.parent_investee_id || '.'
        end as fault
    from {{ ref('int_overrides_matched') }} as matched
    inner join {{ ref('stg_firm__loads') }} as loads on matched.load_id = loads.load_id
    left join names on matched.investee_key = names.investee_key
    left join {{ ref('int_issuers_inheriting') }} as heirs
        on matched.investee_key = heirs.investee_key
    left join used on matched.investee_key = used.investee_key
    qualify row_number() over (partition by matched.load_id, matched.source_row order by heirs.parent_investee_id) = 1
),

findings as (
    select
        'conflicting_values' as check_name, investee_id as subject, cast(null as int) as year,
        cast(null as double) as value_eur, source_file, source_row,
        'Rows that were loaded together disagree on ' || dispute || ', so none of them is used. Remove the wrong row.'
            as message
    from rivalries
    where is_conflicting
    union all
    select
        'load_order_decides', source_file as subject, null, null, source_file, min(source_row),
        source_file || ' and ' || rival_file || ' disagree on ' || cast(value_count as string) || ' values: '
        || {{ listed('dispute') }} || '. The first file serves because it was loaded later, and a fresh warehouse '
        || 'would use neither. Remove the wrong rows, or put the corrections in an overrides file.'
    from restated
    where place <= 3
    group by source_file, rival_file, value_count
    union all
    select
        largest.check_name, names.investee_id, largest.only_year, largest.largest_eur, loads.source_file,
        largest.source_row,
        names.investee_name || ' has ' || largest.field || ' of ' || {{ number_text('largest.number_value') }} || ' at '
        || cast(largest.fact_date as string) || ', and ' || largest.other_name
        || {{ number_text('largest.other_value') }} || ' at ' || cast(largest.other_date as string) || '. That moves '
        || largest.metric_id || ' by over 1%. Correct the value in an overrides file, or waive this if it is right.'
    from largest
    inner join names on largest.investee_key = names.investee_key
    inner join {{ ref('stg_firm__loads') }} as loads on largest.load_id = loads.load_id
    union all
    select
        'override_unusable', investee_id, null, null, source_file, source_row,
        'The override of ' || field || ' in ' || source_file || ', row ' || cast(source_row as string) || ', ' || fault
    from overrides
    where fault is not null
)

select {{ finding(
    'check_name', "'warning'", 'message', year='year', subject='subject', value_eur='value_eur',
    source_file='source_file', source_row='source_row'
) }}
from findings
