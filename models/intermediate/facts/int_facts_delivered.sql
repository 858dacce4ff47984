-- One value per investee, source, field and date. A later extract, then a later load, restates an earlier one.
-- Repeats within the same delivery count once; where they differ, none is believed. A rival is a row of
-- the same extract date that says otherwise, so that only the order of loading can have decided.

{% set columns = [
    'investee_key', 'source', 'field', 'fact_date', 'type', 'number_value', 'text_value', 'currency', 'quality',
    'pcaf_score', 'load_id', 'source_row'
] %}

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
    select
        candidates.*,
        loads.batch_id,
        -- The World Bank revises past years in every edition, so two of its files are never one delivery.
        case when candidates.source = 'world_bank' then candidates.load_id end as edition
    from {{ ref('int_facts_candidates') }} as candidates
    inner join repeated_keys on candidates.fact_key = repeated_keys.fact_key
    inner join {{ ref('stg_firm__loads') }} as loads on candidates.load_id = loads.load_id
    qualify
        rank() over (partition by candidates.fact_key order by candidates.extract_date desc, candidates.precedence) = 1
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
        {{ key_of('number_value', 'upper(text_value)', 'currency') }} as value_key,
        rank() over (partition by fact_key order by batch_id desc, edition desc) = 1 as is_last_loaded,
        row_number() over (
            partition by fact_key order by batch_id desc, edition desc, quality nulls last, load_id, source_row
        ) as place
    from by_row
),

settled as (
    select
        {% for column in columns %}
            firsts.{{ column }},
        {% endfor %}
        coalesce(rivals.is_last_loaded, false) as is_conflicting,
        rivals.load_id as rival_load_id,
        rivals.source_row as rival_source_row
    from compared as firsts
    left join compared as rivals on firsts.fact_key = rivals.fact_key and firsts.value_key != rivals.value_key
    where firsts.place = 1
    qualify row_number() over (partition by firsts.fact_key order by rivals.place) = 1
)

select
    {{ columns | join(', ') }},
    false as is_conflicting, cast(null as int) as rival_load_id, cast(null as int) as rival_source_row
from candidates
anti join repeated_keys on candidates.fact_key = repeated_keys.fact_key
union all
select * from settled
