{{ config(materialized='view') }}

-- int_metric_inputs with our estimates in its gaps. The figures read this; the firm's PAI limits read the data alone.
-- An estimate replaces only a sum of some scopes, which it contains. A vendor's ready ratio stands.

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row and investee_class = 'company'
),

offered as (
    select
        estimates.*,
        formulas.formula_id,
        formulas.weighting = 'ownership' as is_owned,
        case when formulas.divisor_field = 'revenue' then estimates.intensity else estimates.number_value end as datum,
        concat_ws(', ', estimates.input_fields, case when estimates.pcaf_score = 4 then 'revenue' end) as fields,
        investees.is_book_value, investees.is_evic_late, investees.is_in_scope,
        case
            when formulas.weighting = 'ownership' then formulas.per_million / coalesce(investees.base_eur, 1e6) else 1e0
        end
            as scale
    from {{ ref('int_estimates_completed') }} as estimates
    inner join formulas on estimates.field = formulas.input_field
    inner join {{ ref('int_investees_enriched') }} as investees on estimates.profile_key = investees.profile_key
    where formulas.nace_sections is null or instr(formulas.nace_sections, investees.nace_section) > 0
),

standing as (
    select profile_key, formula_id from {{ ref('int_metric_inputs') }}
    where
        formula_id in (
            select formulas.formula_id from formulas
            where formulas.ready_field is not null
        )
        and not {{ has_flag('quality_flags', 'partial') }}
)

select
    inputs.profile_key, inputs.formula_id, inputs.is_owned, inputs.datum, inputs.whole, inputs.is_out_of_range,
    inputs.amount, inputs.fact_date, inputs.load_id, inputs.source_row, inputs.input_fields, inputs.quality_flags,
    0e0 as modelled_share
from {{ ref('int_metric_inputs') }} as inputs
anti join offered
    on
        inputs.profile_key = offered.profile_key
        and case when {{ has_flag('inputs.quality_flags', 'partial') }} then inputs.formula_id end
        = case when offered.datum is not null then offered.formula_id end
union all
select
    offered.profile_key,
    offered.formula_id,
    -- Without an EVIC nothing is owned, and the value held takes the peers' amount per euro.
    offered.is_owned and not offered.is_per_million_held as is_owned,
    offered.datum,
    null as whole,
    false as is_out_of_range,
    offered.datum * offered.scale as amount,
    null as fact_date,
    null as load_id,
    null as source_row,
    offered.fields as input_fields,
    {{ pack_flags(
        estimated='true',
        peer_estimate='true',
        fallback='offered.is_owned and offered.is_book_value',
        partial='offered.is_partial',
        late='offered.is_late or (offered.is_owned and offered.is_evic_late)',
        out_of_scope='not offered.is_in_scope'
    ) }} as quality_flags,
    offered.modelled_share
from offered
anti join standing on offered.profile_key = standing.profile_key and offered.formula_id = standing.formula_id
where offered.datum is not null
