{{ config(materialized='ephemeral') }}

-- The split of carbon_changes for the figures of one asset class that have a target, from each date to the next.

with aimed as (
    select distinct
        case when upper(portfolio_id) = 'ENTITY' then 'ENTITY' else portfolio_id end as portfolio_id,
        lower(metric_id) as metric_id,
        asset_class
    from {{ ref('stg_firm__targets') }}
    where asset_class is not null
),

pairs as (
    select aimed.*, compared.as_of_date, compared.start_key, compared.end_key
    from aimed
    inner join {{ ref('int_snapshots_compared') }} as compared on aimed.portfolio_id = compared.portfolio_id
    where compared.comparison = 'previous'
),

sides as (
    select *, false as is_end, start_key as snapshot_key, end_key as other_key from pairs
    union all
    select *, true as is_end, end_key as snapshot_key, start_key as other_key from pairs
),

{% set terms = {
    'numerator': "case when metric_id = 'waci' then net_value_eur * intensity else financed_tco2e end",
    'counted': "case when metric_id != 'waci' then covered_eur when intensity is not null then net_value_eur end",
    'amount': "case when metric_id = 'waci' then net_value_eur else amount_eur end",
    'datum': "case when metric_id = 'waci' then intensity else emissions_tco2e / own_coverage end",
    'base': "case when metric_id = 'waci' then 1e0 else base_eur end",
    'base_kind': "case when metric_id != 'waci' then base_kind end",
    'eur': 'net_value_eur', 'coverage': 'own_coverage', 'datum_kind': 'datum_kind',
    'modelled_share': 'modelled_share', 'switched': 'switched.switched_share',
} %}

compared as (
    select
        {% for side, is_side in {'start': 'not sides.is_end', 'end': 'sides.is_end'}.items() %}
            {% for name, term in terms.items() %}
                max(case when {{ is_side }} then {{ term }} end) as {{ side }}_{{ name }},
            {% endfor %}
        {% endfor %}
        sides.portfolio_id, sides.metric_id, sides.asset_class, sides.as_of_date, classed.investee_key,
        {{ key_of('sides.start_key', 'sides.end_key') }} as comparison_key
    from {{ ref('int_carbon_classed') }} as classed
    inner join sides on classed.snapshot_key = sides.snapshot_key and classed.asset_class = sides.asset_class
    left join {{ ref('int_holdings_switched') }} as switched
        on
            sides.snapshot_key = switched.snapshot_key and sides.other_key = switched.other_key
            and classed.investee_key = switched.investee_key
    group by
        sides.portfolio_id, sides.metric_id, sides.asset_class, sides.as_of_date, classed.investee_key, sides.start_key,
        sides.end_key
),

moved as (
    select
        compared.*, positions.is_priced,
        {% for side in ['start', 'end'] %}
            coalesce(compared.{{ side }}_switched, 0) as {{ side }}_switched_share,
            coalesce(positions.{{ side }}_moved_share, 0) as {{ side }}_moved_share,
        {% endfor %}
        case compared.asset_class
            when 'equity' then positions.equity_gain_eur
            else positions.gain_eur - positions.equity_gain_eur
        end as gain_eur
    from compared
    left join {{ ref('int_positions_moved') }} as positions
        on compared.comparison_key = positions.comparison_key and compared.investee_key = positions.investee_key
),

{% set whole = '(partition by comparison_key, metric_id, asset_class)' %}

-- A ratio's denominator is the covered value, which data that is gained or lost moves with no trade.
wholes as (
    select
        *,
        {% for side, other in {'start': 'end', 'end': 'start'}.items() %}
            nullif({{ exact_sum(side ~ '_counted', whole) }}, 0) as {{ side }}_whole,
            {{ exact_sum(side ~ '_counted * ' ~ side ~ '_moved_share', whole) }} as {{ side }}_whole_moved,
            {{ exact_sum(
                side ~ '_counted * case when ' ~ other ~ '_eur > 0 and coalesce(' ~ other ~ '_counted, 0) = 0 then 1 else '
                ~ side ~ '_switched_share end', whole
            ) }} as {{ side }}_one_sided,
        {% endfor %}
        {{ exact_sum('gain_eur * end_counted / end_eur', whole) }} as whole_gain,
        {{ exact_sum('case when is_priced then 0e0 else end_counted end', whole) }} as whole_unpriced,
        metric_id != 'financed_tco2e' as is_ratio
    from moved
),

scaled as (
    select
        *,
        {% for side in ['start', 'end'] %}
            case metric_id when 'waci' then {{ side }}_whole when 'footprint' then {{ side }}_whole / 1e6 else 1e0 end
                as {{ side }}_unit,
            case when is_ratio then coalesce({{ side }}_whole_moved / {{ side }}_whole, 0) else 0e0 end
                as whole_{{ side }}_moved_share,
        {% endfor %}
        case
            when is_ratio and greatest(start_one_sided / start_whole, end_one_sided / end_whole) < 1 - 1e-9
                then coalesce((1 - end_one_sided / end_whole) / (1 - start_one_sided / start_whole), 1)
            else 1e0
        end as dilution
    from wholes
),

factors as (
    select
        *,
        start_numerator / start_unit as start_value,
        end_numerator / end_unit as end_value,
        start_amount / coalesce(start_unit, 1) as start_size,
        end_amount / coalesce(end_unit, 1) / dilution as end_size,
        end_datum / nullif(start_datum, 0) as datum_growth,
        start_base / end_base as valuation_growth,
        dilution * end_coverage / start_coverage as coverage_growth,
        case
            when is_priced and end_eur * (1 - end_moved_share) > greatest(gain_eur, 0)
                then end_amount * start_eur / nullif(start_amount * (end_eur - gain_eur / (1 - end_moved_share)), 0)
        end as price_growth,
        case
            when not is_ratio then 0e0
            when whole_unpriced <= 0.05 * end_whole then coalesce(whole_gain, 0) / end_whole
        end as whole_gain_share,
        coalesce(start_datum_kind != end_datum_kind, false) as is_other_datum,
        coalesce(start_base_kind != end_base_kind, false) as is_other_base,
        asset_class = 'fund' as is_fund
    from scaled
)

{{ causes_of_change('factors') }}
