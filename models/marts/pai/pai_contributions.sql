{{ config(materialized='view') }}

-- Every investee that a figure rests on or lacks. The contributions add up to the figure.

with candidates as (
    select
        snapshots.is_notional, netted.*, names.investee_id, names.investee_name, metrics.metric_id, metrics.formula_id,
        metrics.weighting, metrics.kind, metrics.input_field, metrics.divisor_field,
        metrics.whole_field, investees.base_eur as evic_eur, investees.is_in_scope
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_positions_netted') }} as netted
        on snapshots.as_of_date = netted.as_of_date and snapshots.snapshot_key = netted.snapshot_key
    inner join {{ ref('int_investees_named') }} as names on netted.investee_key = names.investee_key
    inner join {{ ref('int_investees_enriched') }} as investees on netted.profile_key = investees.profile_key
    inner join {{ ref('int_metrics_by_method') }} as metrics
        on
            netted.investee_class = 'fund'
            or (
                netted.investee_class = metrics.investee_class
                and (metrics.nace_sections is null or instr(metrics.nace_sections, investees.nace_section) > 0)
            )
    where metrics.is_chosen_method and snapshots.is_own_period
),

joined as (
    select
        candidates.*,
        terms.numerator,
        coalesce(terms.covered_eur, 0) as covered_eur,
        case
            when candidates.investee_class = 'fund' then candidates.net_value_eur * coalesce(funds.eligible_share, 0)
            else candidates.net_value_eur
        end as eligible_eur,
        case when terms.covered_eur > 0 then terms.quality_flags end as quality_flags,
        inputs.is_out_of_range,
        inputs.whole,
        figured.value is not null as has_value,
        figured.denominator,
        coalesce(inputs.datum, funds.figure) as datum,
        coalesce(inputs.fact_date, funds.fact_date) as fact_date,
        coalesce(inputs.input_fields, funds.input_fields) as input_fields,
        coalesce(inputs.load_id, funds.load_id) as load_id,
        coalesce(inputs.source_row, funds.source_row) as source_row
    from candidates
    inner join {{ ref('int_pai_figured') }} as figured
        on
            candidates.snapshot_key = figured.snapshot_key and candidates.metric_id = figured.metric_id
            and figured.is_chosen_method
    left join {{ ref('int_pai_terms') }} as terms
        on
            candidates.portfolio_id = terms.portfolio_id and candidates.as_of_date = terms.as_of_date
            and candidates.snapshot_key = terms.snapshot_key and candidates.profile_key = terms.profile_key
            and candidates.formula_id = terms.formula_id and candidates.investee_id = terms.investee_id
    left join {{ ref('int_metric_inputs_filled') }} as inputs
        on candidates.profile_key = inputs.profile_key and candidates.formula_id = inputs.formula_id
    left join {{ ref('int_fund_inputs') }} as funds
        on candidates.profile_key = funds.profile_key and candidates.formula_id = funds.formula_id
)

select
    joined.basis,
    joined.portfolio_id,
    joined.as_of_date,
    joined.metric_id,
    joined.investee_id,
    joined.investee_name,
    joined.investee_class,
    case when not joined.is_notional then joined.net_value_eur end as net_value_eur,
    case when not joined.is_notional then joined.eligible_eur end as eligible_eur,
    case when not joined.is_notional then joined.covered_eur end as covered_eur,
    case when joined.weighting = 'ownership' then joined.evic_eur end as evic_eur,
    case
        when joined.weighting = 'ownership' and not joined.is_notional
            then coalesce(joined.ownership, joined.net_value_eur / joined.evic_eur)
    end as ownership,
    joined.datum,
    case when joined.covered_eur > 0 and not joined.is_notional then joined.numerator end as numerator,
    case when joined.covered_eur > 0 and joined.has_value then joined.numerator / joined.denominator end
        as contribution,
    case
        when joined.covered_eur >= joined.eligible_eur * (1 - 1e-9) and joined.is_in_scope then null
        when {{ has_flag('joined.quality_flags', 'peer_estimate') }} then null
        when joined.kind = 'security_share' and joined.investee_class != 'fund'
            then case when joined.covered_eur < joined.eligible_eur * (1 - 1e-9) then 'no is_eu_green_bond' end
        when joined.investee_class = 'fund' and joined.covered_eur > 0 then 'the fund covers only a part'
        when joined.investee_class = 'fund' then 'no holdings or fund-level figure'
        when joined.investee_class = 'sovereign' and joined.weighting = 'count' and not joined.is_country
            then 'not a country'
        when not joined.is_in_scope then 'no data on this investee'
        when joined.datum is null
            then 'no ' || concat_ws(' with ', replace(joined.input_field, 'best_', ''), joined.divisor_field)
        when joined.is_out_of_range then 'an impossible ratio'
        when joined.whole is null and joined.whole_field is not null then 'no ' || joined.whole_field
        when joined.evic_eur is null and joined.investee_class = 'company' then 'no EVIC'
        when joined.evic_eur is null then 'no asset_value'
        else 'ownership above 100%'
    end as gap_reason,
    case
        when {{ has_flag('joined.quality_flags', 'estimated') }} then 'estimated'
        when {{ has_flag('joined.quality_flags', 'reported') }} then 'reported'
    end as quality,
    joined.fact_date as data_date,
    joined.input_fields,
    loads.source_file,
    joined.source_row,
    evics.input_fields as evic_fields,
    evic_loads.source_file as evic_source_file,
    evics.source_row as evic_source_row,
    coalesce({{ has_flag('joined.quality_flags', 'peer_estimate') }}, false) as is_peer_estimate,
    case when joined.basis = 'snapshot' then joined.as_of_date end as snapshot_date
from joined
left join {{ ref('stg_firm__loads') }} as loads on joined.load_id = loads.load_id
left join {{ ref('int_values') }} as evics
    on
        joined.data_key = evics.data_key and joined.investee_key = evics.investee_key
        and evics.field in ('best_evic', 'asset_value')
        and evics.field = case
            when joined.weighting != 'ownership' then ''
            when joined.investee_class = 'company' then 'best_evic'
            else 'asset_value'
        end
left join {{ ref('stg_firm__loads') }} as evic_loads on evics.load_id = evic_loads.load_id
-- A fund with figures that has nothing in the metric's class plays no part in it.
where joined.eligible_eur > 0 or not joined.is_in_scope
