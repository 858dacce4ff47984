-- Each member of one of EDGAR's country groups gets the whole group's figure, under a field of its own.

with emissions as (
    {{ newest('edgar') }}
)

select
    emissions.load_id,
    emissions.source_row,
    coalesce(members.country, emissions.country) as country,
    case when members.country is null then '' else 'group_' end
    || case emissions.gas when 'ghg' then 'ghg_tco2e' when 'co2' then 'co2_t' else 'land_use_tco2e' end as field,
    make_date(emissions.year, 12, 31) as fact_date,
    emissions.megatonnes * 1e6 as number_value
from emissions
left join {{ ref('edgar_groups') }} as members on emissions.country = members.edgar_code
