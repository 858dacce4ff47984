{{ config(materialized='view') }}

-- The chosen value of each field, beside what each other source would have given for the same date.

with contexts as (
    select distinct data_key, basis, data_date, oldest_fact_date from {{ ref('int_snapshots') }}
    where basis != 'allocation'
),

-- Only these can have a second opinion.
shared_fields as (
    select field from {{ ref('int_series_ranked') }}
    group by field
    having min(source) != max(source)
),

offers as (
    select contexts.data_key, contexts.data_date, facts.*
    from contexts
    inner join {{ ref('int_facts') }} as facts
        on facts.fact_date between contexts.oldest_fact_date and contexts.data_date
    where facts.source != 'override' and facts.field in (select shared_fields.field from shared_fields)
    qualify
        row_number() over (
            partition by contexts.data_key, contexts.data_date, facts.investee_key, facts.field, facts.source
            order by facts.fact_date desc
        ) = 1
),

others as (
    select
        chosen.data_key,
        chosen.data_date,
        chosen.investee_key,
        chosen.field,
        {{ listed(
            "offers.source || ' ' || concat_ws(' ', offers.text_value, " ~ number_text('offers.number_value')
            ~ ", offers.currency) || ' (' || cast(offers.fact_date as string) || ')'"
        ) }} as other_sources,
        max(abs(offers.number_value / rates.per_eur - chosen.number_value) / nullif(abs(chosen.number_value), 0))
            as largest_difference
    from {{ ref('int_values_chosen') }} as chosen
    inner join offers
        on
            chosen.data_key = offers.data_key and chosen.data_date = offers.data_date
            and chosen.investee_key = offers.investee_key and chosen.field = offers.field
            and chosen.source != offers.source
    left join {{ ref('int_rates_dated') }} as rates
        on chosen.data_date = rates.day and coalesce(offers.currency, 'EUR') = rates.currency
    where chosen.field in (select shared_fields.field from shared_fields)
    group by chosen.data_key, chosen.data_date, chosen.investee_key, chosen.field
)

select
    contexts.basis,
    chosen.data_date as as_of_date,
    names.investee_id,
    names.investee_name,
    chosen.field,
    chosen.number_value,
    chosen.text_value,
    case
        when fields.type in ('stock', 'flow') or chosen.field = 'group_gdp_usd' then 'EUR'
        when chosen.field like '%per_nav' then 'tCO2e per EUR m invested'
        else fields.unit
    end as unit,
    chosen.source,
    chosen.fact_date as data_date,
    chosen.quality,
    chosen.is_late,
    loads.source_file,
    chosen.source_row,
    others.other_sources,
    others.largest_difference,
    doubted.doubt,
    cast(null as string) as peer_estimate,
    case when contexts.basis = 'snapshot' then chosen.data_date end as snapshot_date,
    case
        when fields.type in ('stock', 'flow') or chosen.field = 'group_gdp_usd'
            then regexp_replace(chosen.field, '_usd$', '') || '_eur'
        else chosen.field
    end as value_name,
    chosen.replaced_number as replaced_number_value,
    chosen.replaced_text as replaced_text_value,
    chosen.replaced_source,
    overrides.reason as override_reason
from {{ ref('int_values_chosen') }} as chosen
inner join contexts on chosen.data_key = contexts.data_key
inner join {{ ref('stg_firm__loads') }} as loads on chosen.load_id = loads.load_id
inner join {{ ref('int_investees_named') }} as names on chosen.investee_key = names.investee_key
left join {{ ref('stg_catalogue__fields') }} as fields on replace(chosen.field, 'group_', '') = fields.field
left join {{ ref('int_values_doubted') }} as doubted
    on
        chosen.data_key = doubted.data_key and chosen.investee_key = doubted.investee_key
        and case when chosen.field in ('evic', 'market_cap') then 'best_evic' else chosen.field end = doubted.field
left join {{ ref('stg_firm__overrides') }} as overrides
    on chosen.load_id = overrides.load_id and chosen.source_row = overrides.source_row
left join others
    on
        chosen.data_key = others.data_key and chosen.data_date = others.data_date
        and chosen.investee_key = others.investee_key and chosen.field = others.field
union all
select
    contexts.basis,
    estimates.data_date as as_of_date,
    names.investee_id,
    names.investee_name,
    fields.field,
    coalesce(estimates.number_value, estimates.intensity) as number_value,
    null as text_value,
    fields.unit || case
        when estimates.number_value is null then ' per EUR m revenue'
        when estimates.is_per_million_held then ' per EUR m invested'
        else ''
    end as unit,
    case when estimates.route = 'peers' then 'peers' else 'own_figures' end as source,
    null as data_date,
    'estimated' as quality,
    estimates.is_late,
    null as source_file,
    null as source_row,
    null as other_sources,
    null as largest_difference,
    null as doubt,
    estimates.description as peer_estimate,
    case when contexts.basis = 'snapshot' then estimates.data_date end as snapshot_date,
    fields.field as value_name,
    null as replaced_number_value,
    null as replaced_text_value,
    null as replaced_source,
    null as override_reason
from {{ ref('int_gaps_estimated') }} as estimates
inner join contexts on estimates.data_key = contexts.data_key
inner join {{ ref('int_investees_named') }} as names on estimates.investee_key = names.investee_key
inner join {{ ref('stg_catalogue__fields') }} as fields on replace(estimates.field, 'best_', '') = fields.field
