{{ config(materialized='table') }}

-- What the securities files say of each security, under its id, its ISIN or its CUSIP. For each column the rows under
-- its own id come first. A derivative often carries its underlying's codes, so it is known by its id alone.

{% set columns = declared_columns('securities') | map(attribute='name') | reject('eq', 'security_id') | list %}
{% set cusip_in_isin = "case when substr(isin, 1, 2) in ('US', 'CA') then substr(isin, 3, 9) end" %}

with given as (
    select *, upper(security_id) as code, {{ load_order() }} as place
    from ({{ active('securities') }}) as loaded
),

listed as (
    select *, upper(security_id) as code
    from ({{ merged('securities', 'select * from given') }}) as merged
),

lines as (
    select distinct security_id, isin, cusip, asset_class
    from {{ input_table('holdings') }}
    where load_id in (select parts.load_id from {{ ref('stg_firm__holding_parts') }} as parts)
),

-- An id that lines give to several ISINs stands for none of them.
held as (
    select
        upper(security_id) as code,
        min(security_id) as security_id,
        case when min(isin) = max(isin) then min(isin) end as isin,
        case when min(cusip) = max(cusip) then min(cusip) end as cusip,
        max(case when asset_class = 'derivative' then asset_class end) as asset_class
    from lines
    group by upper(security_id)
),

joined as (
    select
        coalesce(held.code, listed.code) as code,
        coalesce(held.security_id, listed.security_id) as security_id,
        coalesce(listed.isin, held.isin, held.code, listed.code) as isin,
        coalesce(listed.cusip, held.cusip) as cusip,
        coalesce(listed.asset_class, held.asset_class, '') = 'derivative' as is_derivative
    from held
    full join listed on held.code = listed.code
),

-- A run of zeros or nines stands in for a code.
known as (
    select
        code, security_id, is_derivative,
        case when not (is_derivative or {{ matches('isin', '0{9}|9{9}') }}) then {{ if_isin('isin') }} end as isin,
        case when length(cusip) = 9 and not {{ matches('cusip', '0{8}|9{8}') }} then cusip end as cusip
    from joined
),

aliases as (
    {% for alias in ['code', 'isin', 'cusip', cusip_in_isin] %}
        select code, isin, {{ alias }} as alias from known
        where not is_derivative
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

pairs as (
    select code, code as other_code, isin from known
    union distinct
    select aliases.code, others.code as other_code, others.isin
    from aliases
    inner join aliases as others on aliases.alias = others.alias
    where coalesce(aliases.isin = others.isin, true)
),

ranked as (
    select
        given.*, pairs.code as own_code, pairs.isin as shared_isin,
        given.place + case when pairs.code = pairs.other_code then 1e15 else 0 end as preference
    from pairs
    left join given on pairs.other_code = given.code
)

select
    known.security_id,
    {% for name in columns %}
        max_by(ranked.{{ name }}, case when ranked.{{ name }} is not null then ranked.preference end) as {{ name }},
    {% endfor %}
    -- The sector is the one column that becomes a fact, so its row is the one to trace.
    {% for name in ['load_id', 'source_file', 'source_row'] %}
        max_by(ranked.{{ name }}, ranked.preference + case when ranked.sector is null then 0 else 2e15 end)
            as {{ name }},
    {% endfor %}
    coalesce(min(ranked.shared_isin), known.code) as security_code
from known
inner join ranked on known.code = ranked.own_code
group by known.code, known.security_id
