-- The parents that GLEIF gives to the issuer of each held security, and their parents in turn. Those in between need
-- not be in the data. A chain holds while all of its links do.

{% set levels = 4 %}

with links as (
    select * from {{ ref('stg_gleif__parents') }}
    where lei != parent_lei
),

level_0 as (
    select distinct
        keyed.id_value as lei, keyed.id_value as parent_lei, 0 as distance, date '0001-01-01' as first_date,
        date '9999-12-31' as last_date
    from {{ ref('int_securities_keyed') }} as keyed
    cross join {{ ref('stg_firm__settings') }} as settings
    where keyed.route = 'gleif' and settings.inherit_parent_data and settings.issuer_matching = 'full'
),

{% for level in range(1, levels + 1) %}
    level_{{ level }} as (
        select
            below.lei,
            links.parent_lei,
            below.distance + case when links.is_ultimate then 9 else 1 end as distance,
            greatest(below.first_date, links.first_date) as first_date,
            least(below.last_date, links.last_date) as last_date
        from level_{{ level - 1 }} as below
        inner join links on below.parent_lei = links.lei
        -- A newer edition says all that there is of an entity.
        qualify links.load_id = max(links.load_id) over (partition by links.lei)
    ),
{% endfor %}

chains as (
    {% for level in range(1, levels + 1) %}
        select * from level_{{ level }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select lei, parent_lei, first_date, last_date, min(distance) as distance
from chains
where first_date <= last_date and lei != parent_lei
group by lei, parent_lei, first_date, last_date
