{#
    The rows of `factors` with their change, its six causes, and the parts of those. A value is size x valuation x datum x
    coverage. Weighted by the logarithmic mean of the start and the end, the logarithms of the factors' growth add up to
    the change exactly (Ang's LMDI).

    `factors` has start_ and end_ columns for
        value, size      null without data, and null when not held
        switched_share   the part that is held under another investee on the other side
        moved_share      the part in portfolios that joined or left the firm
        modelled_share   the part of the datum that we estimated from peers or from the past
    the ratios of the end to the start: datum_growth, valuation_growth, coverage_growth and price_growth (null without
    quantities), the flags is_other_datum, is_other_base and is_fund, and the shares of the figure's denominator
    whole_start_moved_share, whole_end_moved_share and whole_gain_share, which are 0 for a total.
#}
{% macro causes_of_change(factors) -%}
    select
        *,
        case when sole_cause = 'new_holdings' then split_change else 0e0 end as new_holdings,
        case when sole_cause = 'exits' then split_change else 0e0 end as exits,
        moved_change + by_size as position_size,
        by_datum as issuer_data,
        by_base as valuation,
        change - split_change - moved_change + case
            when sole_cause is null then log_mean * (ln(coverage_growth) + data_log)
            when sole_cause = 'data_coverage' then split_change
            else 0e0
        end + by_other_base as data_coverage,
        case when by_price is not null then by_size - by_dilution - by_price else 0e0 end as trades,
        -- Without quantities, only a size that moved with the EVIC is known to be price.
        coalesce(by_price, greatest(least(-by_base, greatest(by_size - by_dilution, 0)), least(by_size - by_dilution, 0)))
            as prices,
        moved_change + by_dilution as portfolios,
        case when is_fund then by_datum else 0e0 end as held_funds
    from (
        select
            *,
            case
                when sole_cause is null then log_mean * ln(size_growth)
                when sole_cause = 'position_size' then split_change
                else 0e0
            end as by_size,
            case
                when sole_cause is null then log_mean * (ln(datum_growth) - data_log)
                when sole_cause = 'issuer_data' then split_change
                else 0e0
            end as by_datum,
            case when sole_cause is null and not is_other_base then log_mean * ln(valuation_growth) else 0e0 end
                as by_base,
            case when sole_cause is null and is_other_base then log_mean * ln(valuation_growth) else 0e0 end
                as by_other_base,
            case
                when sole_cause is null and greatest(whole_start_moved_share, whole_end_moved_share) < 1
                    then log_mean * ln((1 - whole_end_moved_share) / (1 - whole_start_moved_share))
                else 0e0
            end as by_dilution,
            case
                when sole_cause is null and whole_end_moved_share < 1 and whole_gain_share < 1 - whole_end_moved_share
                    then log_mean * ln(price_growth * (1 - whole_gain_share / (1 - whole_end_moved_share)))
            end as by_price
        from (
            select
                *,
                coalesce(end_value, 0) - coalesce(start_value, 0) as change,
                end_part - start_part as split_change,
                case when sole_cause is null then {{ log_mean('start_part', 'end_part') }} end as log_mean,
                -- The part of the datum's growth that is a change in data: all of it where the datum is of another
                -- kind, and else what our estimates moved.
                case
                    when sole_cause is not null then null
                    when is_other_datum or start_modelled_share + end_modelled_share = 2 then ln(datum_growth)
                    else (end_modelled_share * datum_growth - start_modelled_share) / {{ log_mean('1e0', 'datum_growth') }}
                end as data_log
            from (
                select
                    *,
                    coalesce(start_value, 0) * start_kept as start_part,
                    coalesce(end_value, 0) * end_kept as end_part,
                    coalesce(end_value, 0) * (1 - end_switched_share - end_kept)
                    - coalesce(start_value, 0) * (1 - start_switched_share - start_kept) as moved_change,
                    end_size * end_kept / nullif(start_size * start_kept, 0) as size_growth,
                    case
                        when start_size is null or start_kept = 0 then 'new_holdings'
                        when end_size is null or end_kept = 0 then 'exits'
                        when start_value is null or end_value is null then 'data_coverage'
                        -- Zero has no logarithm. In the limit the factor that is zero, or crosses it, takes the whole change.
                        when coalesce(datum_growth, 0) <= 0
                            then case
                                when is_other_datum or start_modelled_share + end_modelled_share > 0 then 'data_coverage'
                                else 'issuer_data'
                            end
                        when start_size = 0 or end_size = 0 then 'position_size'
                    end as sole_cause
                from (
                    -- Holdings that only switched investee gained or lost data, and others came or went with their
                    -- portfolio. The rest of each position stayed, and is split.
                    select
                        *,
                        {%- for side in ['start', 'end'] %}
                        case
                            when {{ side }}_switched_share + {{ side }}_moved_share > 1 - 1e-9 then 0e0
                            else 1 - {{ side }}_switched_share - {{ side }}_moved_share
                        end as {{ side }}_kept{{ ',' if not loop.last }}
                        {%- endfor %}
                    from {{ factors }}
                ) as kept
            ) as stayed
        ) as weighted
    ) as logged
{%- endmacro %}

{# What is known of two causes: the first three are parts of position_size, and the last is one of issuer_data. #}
{% macro change_parts() %}
    {{ return(['trades', 'prices', 'portfolios', 'held_funds']) }}
{% endmacro %}

{# A datum's fields, written so that a sum of scopes equals its parts. Other fields make a datum of another kind. #}
{% macro kind_of_fields(fields) -%}
    replace(
        replace({{ fields }}, 'scope_1_tco2e, scope_2_tco2e', 'scope_12_tco2e'),
        'scope_12_tco2e, scope_3_tco2e', 'scope_123_tco2e'
    )
{%- endmacro %}

{% macro change_causes() %}
    {{ return(['new_holdings', 'exits', 'position_size', 'issuer_data', 'valuation', 'data_coverage']) }}
{% endmacro %}

{# The eight quarter-ends of two statements, or the four of one: `start` is the year before, and `end` the year itself. #}
{% macro compared_quarters(sides=['start', 'end']) %}
    {% set names = [] %}
    {% for side in sides %}{% for quarter in range(1, 5) %}{% do names.append(side ~ '_q' ~ quarter) %}{% endfor %}{% endfor %}
    {{ return(names) }}
{% endmacro %}

{# Aggregates that lay each of {name: SQL} out in eight columns, name_start_q1 to name_end_q4, by the flags is_start_q1... #}
{% macro by_quarter(columns, otherwise='0e0') -%}
    {%- for name, value in columns.items() %}{% for quarter in compared_quarters() %}
        coalesce(max(case when is_{{ quarter }} then {{ value }} end), {{ otherwise }}) as {{ name }}_{{ quarter }}
        {{- ',' if not loop.last }}
    {%- endfor %}{{ ',' if not loop.last }}{% endfor -%}
{%- endmacro %}

{# The sum over a year's quarter-ends of a term in which @ stands for the quarter. #}
{% macro over_quarters(side, term) -%}
    ({% for quarter in compared_quarters([side]) %}{{ term | replace('@', quarter) }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}

{# The part of one year's term that the other year does not count. #}
{% macro one_sided_part(side, other) -%}
    {{ side }}_part * (1 - (1 - {{ side }}_switched_share) * case
        when is_held_at_{{ other }} and {{ other }}_counted < {{ side }}_counted
            then {{ other }}_counted / {{ side }}_counted
        else 1
    end)
{%- endmacro %}
