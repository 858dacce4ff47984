-- These marts have a row for each investee, so their sample is the sampled fund's largest holding that has data.

{% set largest %}
    select investee_id, as_of_date from {{ ref('carbon_contributions') }}
    where asset_group in ('corporate', 'sovereign') and {{ is_sampled() }}
    order by asset_group, covered_eur desc nulls last, investee_id
{% endset %}
{% set sampled = is_first_of(largest, ['investee_id', 'as_of_date'], ref('carbon_contributions')) %}
{% set is_held = "investee_class in ('company', 'sovereign') and net_share > 0 and "
    ~ is_sampled() ~ ' and ' ~ sampled %}
{% set investee = ['basis', 'as_of_date', 'investee_id'] %}

with enriched_due as (
    select 'snapshot' as basis, as_of_date, investee_id, 1 as row_count
    from {{ ref('positions') }}
    where {{ is_held }}
    union distinct
    select issuer_basis, issuer_date, investee_id, 1
    from {{ ref('statement_positions') }}
    where {{ is_held }} and issuer_date = as_of_date
),

overrides_due as (
    select field, count(*) as row_count from {{ ref('stg_firm__overrides') }}
    group by field
),

corrections_due as (
    select distinct positions.portfolio_id, year(positions.as_of_date) as year, 1 as row_count
    from {{ ref('statement_positions') }} as positions
    inner join {{ ref('overrides') }} as overrides on positions.investee_id = overrides.investee_id
    where
        positions.net_share > 0 and overrides.is_used
        and positions.issuer_date between overrides.valid_from and coalesce(overrides.last_date, positions.issuer_date)
),

values_due as (
    select basis, as_of_date, investee_id, 'scope_1_tco2e' as field, 1 as row_count
    from {{ ref('issuers_enriched') }}
    where scope_1_tco2e is not null and {{ sampled }}
)

{{ mart_faults('issuers_enriched', investee, 'enriched_due', investee, where=sampled) }}
union all
{{ mart_faults('issuer_values', investee + ['field', 'source?'], 'values_due', investee + ['field'], where=sampled) }}
union all
{{ mart_faults('overrides', ['source_file', 'source_row', 'field'], 'overrides_due', ['field']) }}
union all
{{ mart_faults('statement_corrections', ['portfolio_id', 'year'], 'corrections_due', ['portfolio_id', 'year']) }}
