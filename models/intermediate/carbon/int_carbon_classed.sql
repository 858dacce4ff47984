{{ config(materialized='view') }}

-- Financed emissions by asset class. A company's divide between its shares and its debt by net value.

with long_lines as (
    select
        lines.snapshot_key, lines.profile_key,
        {{ exact_sum("if(securities.asset_class in ('equity', 'derivative'), lines.value_eur, 0e0)") }}
        / {{ exact_sum('lines.value_eur') }} as equity_share
    from {{ ref('int_lines_looked_through') }} as lines
    inner join {{ ref('int_snapshots') }} as snapshots on lines.snapshot_key = snapshots.snapshot_key
    inner join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
    where snapshots.basis = 'snapshot' and lines.investee_class = 'company' and lines.value_eur > 0
    group by lines.snapshot_key, lines.profile_key
),

classes as (
    {% for asset_class, asset_group in carbon_classes().items() %}
        select '{{ asset_class }}' as asset_class, '{{ asset_group }}' as asset_group {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- PCAF scores a country's own inventory 2, or 1 if verified; one modelled from its activity, as EDGAR's is, 3; and a
-- figure shared with its neighbours 5.
countries as (
    select
        {{ key_of('ratios.data_key', 'ratios.investee_key', "'sovereign'") }} as profile_key,
        case
            when emissions.field like 'group%' then 5
            when emissions.pcaf_score is not null then emissions.pcaf_score
            when emissions.source in ('edgar', 'world_bank') then 3
            when emissions.quality = 'reported' then 2
        end as pcaf_score
    from {{ ref('int_values_derived') }} as ratios
    inner join {{ ref('int_values_chosen') }} as emissions
        on
            ratios.data_key = emissions.data_key and ratios.investee_key = emissions.investee_key
            and split_part(ratios.input_fields, ',', 1) = emissions.field
    where
        ratios.field = 'tco2e_per_ppp_usd'
        and emissions.field in (
            select split_part(recipes.required_fields, ',', 1) from {{ ref('field_recipes') }} as recipes
            where recipes.field = 'tco2e_per_ppp_usd'
        )
),

parts as (
    select
        financed.*, classes.asset_class,
        coalesce(financed.pcaf_score, countries.pcaf_score) as score,
        case classes.asset_class
            when 'equity' then long_lines.equity_share
            when 'corporate_bond' then 1 - long_lines.equity_share
            else 1e0
        end as part
    from {{ ref('int_carbon_financed') }} as financed
    inner join classes on financed.asset_group = classes.asset_group
    left join long_lines
        on financed.snapshot_key = long_lines.snapshot_key and financed.profile_key = long_lines.profile_key
    left join countries on financed.profile_key = countries.profile_key
)

select
    {% for amount in ['net_value_eur', 'amount_eur', 'covered_eur', 'financed_tco2e'] %}
        part * {{ amount }} as {{ amount }},
    {% endfor %}
    snapshot_key, portfolio_id, investee_key, asset_class, asset_group, intensity, emissions_tco2e, base_eur,
    own_coverage, is_peer_estimate, datum_kind, base_kind, modelled_share,
    case when asset_group = 'corporate' then sector end as sector,
    score as pcaf_score
from parts
where part > 0
