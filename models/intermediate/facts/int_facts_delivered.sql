-- One value per investee, source, field and date. A later extract, then a later load, restates an earlier one.
-- Repeats within the same delivery count once; where they differ, none is believed.

{% set columns %}
    investee_key, source, field, fact_date, type, number_value, text_value, currency, quality, pcaf_score, load_id,
    source_row
{% endset %}

with candidates as (
    select * from {{ ref('int_facts_candidates') }}
),

repeated_keys as (
    select fact_key
    from {{ ref('int_facts_candidates') }}
    group by fact_key
    having count(*) > 1
),

newest as (
    select candidates.*
    from {{ ref('int_facts_candidates') }} as candidates
    inner join repeated_keys on candidates.fact_key = repeated_keys.fact_key
    inner join {{ ref('stg_firm__loads') }} as loads on candidates.load_id = loads.load_id
    qualify
        rank() over (
            partition by candidates.fact_key
            order by
                candidates.extract_date desc,
                loads.batch_id desc,
                -- The World Bank revises past years in every edition, so two of its files are never one delivery.
                case when candidates.source = 'world_bank' then candidates.load_id end desc,
                candidates.precedence
        ) = 1
),

-- Several columns of a row may feed one flag, which any of them can raise.
by_row as (
    select *
    from newest
    qualify
        type != 'flag' or number_value = max(number_value) over (partition by fact_key, load_id, source_row)
),

compared as (
    select
        *,
        {{ key_of('number_value', 'text_value', 'currency') }} as value_key
    from by_row
),

settled as (
    select
        {{ columns }},
        min(value_key) over (partition by fact_key) != max(value_key) over (partition by fact_key) as is_conflicting
    from compared
    qualify row_number() over (partition by fact_key order by quality nulls last, load_id, source_row) = 1
)

select {{ columns }}, false as is_conflicting
from candidates
anti join repeated_keys on candidates.fact_key = repeated_keys.fact_key
union all
select * from settled
