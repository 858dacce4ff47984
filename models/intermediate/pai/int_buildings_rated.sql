{{ config(materialized='view') }}

-- Formula 5 of Annex I. A building from before 2021 is inefficient with an EPC of C or below, and a later one when it
-- misses the nearly zero-energy standard. One that need not follow these rules is in neither side of the ratio.

with buildings as (
    select
        data_key,
        investee_key,
        {{ of_field('is_subject_to_energy_rules') }} as is_subject,
        {{ of_field('year_built') }} as year_built,
        {{ of_field('epc_rating', 'text_value') }} as epc_rating,
        {{ of_field('meets_nzeb') }} as meets_nzeb
    from {{ ref('int_values_chosen') }}
    where field in ('is_subject_to_energy_rules', 'year_built', 'epc_rating', 'meets_nzeb')
    group by data_key, investee_key
),

rated as (
    select
        *,
        case
            when is_subject = 0 then 'is_subject_to_energy_rules'
            when year_built > 2020 then 'meets_nzeb'
            when year_built <= 2020 then 'epc_rating'
        end as deciding_field
    from buildings
)

select
    chosen.data_key, chosen.investee_key, chosen.fact_date, chosen.load_id, chosen.source_row, chosen.quality,
    chosen.is_late,
    case
        when rated.deciding_field = 'meets_nzeb' then 1 - rated.meets_nzeb
        when rated.deciding_field = 'epc_rating' and rated.epc_rating not in ('A', 'B') then 1e0
        else 0e0
    end as is_inefficient,
    rated.deciding_field = 'is_subject_to_energy_rules' as is_exempt,
    rated.deciding_field || ', year_built' as input_fields
from rated
inner join {{ ref('int_values_chosen') }} as chosen
    on
        rated.data_key = chosen.data_key and rated.investee_key = chosen.investee_key
        and rated.deciding_field = chosen.field
where chosen.field in ('is_subject_to_energy_rules', 'epc_rating', 'meets_nzeb')
