{{ config(materialized='ephemeral', contract={'enforced': false}) }}

-- Each position with the point of Article 17(1) under which it counts, and the part of it that can. Read it once in a
-- model: DuckDB copies a step that is read twice, and this one has every line.

{% set outright_share %}
    case when positions.asset_class = 'derivative' then 0e0 else coalesce(exposed_paths.outright_share, 1) end
{% endset %}
{% set on_path %}
    positions.portfolio_id = exposed_paths.portfolio_id and positions.as_of_date = exposed_paths.as_of_date
    and positions.look_through_path = exposed_paths.path
{% endset %}

with exposed_paths as (
    select portfolio_id, as_of_date, path, outright_share from {{ ref('int_paths_walked') }}
    where outright_share < 1
),

exposed as (
    select portfolio_id, as_of_date, investee_id from {{ ref('positions') }}
    where asset_class = 'derivative' and investee_class != 'derivative'
    union distinct
    select positions.portfolio_id, positions.as_of_date, positions.investee_id
    from {{ ref('positions') }} as positions
    inner join exposed_paths on {{ on_path }}
),

exposed_lines as (
    select
        positions.portfolio_id, positions.as_of_date, positions.investee_id, positions.value_eur,
        positions.net_value_eur, {{ outright_share }} as outright_share
    from {{ ref('positions') }} as positions
    inner join exposed
        on
            positions.portfolio_id = exposed.portfolio_id and positions.as_of_date = exposed.as_of_date
            and positions.investee_id = exposed.investee_id
    left join exposed_paths on {{ on_path }}
),

-- A short position lowers what counts, and a long derivative never raises it. So where an investee has both, the
-- shorts fall wholly on what is owned.
owned as (
    select
        portfolio_id, as_of_date, investee_id,
        {{ exact_sum('value_eur * case when value_eur > 0 then outright_share else 1 end') }}
        / nullif({{ exact_sum('net_value_eur * outright_share') }}, 0) as kept_share
    from exposed_lines
    group by portfolio_id, as_of_date, investee_id
),

routed as (
    select
        positions.*,
        {{ outright_share }} as outright_share,
        owned.kept_share,
        case
            when positions.asset_class in ('equity', 'cash', 'derivative') then null
            when positions.is_eu_green_bond then 1e0
            -- An ordinary bond that ties none of its proceeds is a claim on the whole company.
            when positions.taxonomy_proceeds_share > 0 or positions.bond_label is not null
                then positions.taxonomy_proceeds_share
        end as stated_fraction
    from {{ ref('positions') }} as positions
    left join exposed_paths on {{ on_path }}
    left join owned
        on
            positions.portfolio_id = owned.portfolio_id and positions.as_of_date = owned.as_of_date
            and positions.investee_id = owned.investee_id
)

select
    *,
    outright_share * greatest(coalesce(kept_share, 1), 0) as owned_fraction,
    case
        when asset_class = 'derivative' then asset_class
        when stated_fraction is null then investee_class
        when is_eu_green_bond then 'eu_green_bond'
        else 'proceeds'
    end as route
from routed
