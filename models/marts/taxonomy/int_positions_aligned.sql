{{ config(materialized='ephemeral', contract={'enforced': false}) }}

-- Each position with the point of Article 17(1) under which it counts, and the part of it that can.

with exposed_paths as (
    select portfolio_id, as_of_date, path, outright_share from {{ ref('int_paths_walked') }}
    where outright_share < 1
),

lines as (
    select
        positions.*,
        case when positions.asset_class = 'derivative' then 0e0 else coalesce(exposed_paths.outright_share, 1) end
            as outright_share,
        case
            when positions.asset_class in ('cash', 'derivative') then positions.asset_class
            when positions.asset_class != 'equity' and positions.is_eu_green_bond then 'eu_green_bond'
            -- An ordinary bond that ties none of its proceeds is a claim on the whole company.
            when
                positions.asset_class != 'equity' and (
                    positions.taxonomy_proceeds_share > 0
                    or (positions.taxonomy_proceeds_share = 0 and positions.bond_label is not null)
                ) then 'proceeds'
            else positions.investee_class
        end as route
    from {{ ref('positions') }} as positions
    left join exposed_paths
        on
            positions.portfolio_id = exposed_paths.portfolio_id and positions.as_of_date = exposed_paths.as_of_date
            and positions.look_through_path = exposed_paths.path
),

exposed as (
    select distinct portfolio_id, as_of_date, investee_id from lines
    where outright_share < 1 and net_share > 0 and investee_class != 'derivative'
),

-- A short position lowers what counts, and a long derivative never raises it. So where an investee has both, the
-- shorts fall wholly on what is owned.
owned as (
    select
        lines.portfolio_id, lines.as_of_date, lines.investee_id,
        {{ exact_sum('lines.value_eur * case when lines.value_eur > 0 then lines.outright_share else 1 end') }}
        / nullif({{ exact_sum('lines.net_value_eur * lines.outright_share') }}, 0) as kept_share
    from lines
    inner join exposed
        on
            lines.portfolio_id = exposed.portfolio_id and lines.as_of_date = exposed.as_of_date
            and lines.investee_id = exposed.investee_id
    group by lines.portfolio_id, lines.as_of_date, lines.investee_id
)

select
    lines.*,
    lines.outright_share * greatest(coalesce(owned.kept_share, 1), 0) as owned_fraction,
    case lines.route when 'eu_green_bond' then 1e0 when 'proceeds' then lines.taxonomy_proceeds_share end
        as stated_fraction
from lines
left join owned
    on
        lines.portfolio_id = owned.portfolio_id and lines.as_of_date = owned.as_of_date
        and lines.investee_id = owned.investee_id
