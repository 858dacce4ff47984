{#
    The rows of `factors` with their change and its six causes. A value is size x valuation x datum x coverage. Weighted by
    the logarithmic mean of the start and the end, the logarithms of the factors' growth add up to the change exactly
    (Ang's LMDI).

    `factors` has start_ and end_ columns for value (null without data), size (null when not held), switched_share and
    estimate_key, and the ratios of the end to the start: datum_growth, valuation_growth and coverage_growth.
#}
{% macro causes_of_change(factors) -%}
    select
        *,
        case when sole_cause = 'new_holdings' then split_change else 0e0 end as new_holdings,
        case when sole_cause = 'exits' then split_change else 0e0 end as exits,
        {% for cause, growth in {
            'position_size': 'size_growth', 'issuer_data': 'datum_growth', 'valuation': 'valuation_growth',
            'data_coverage': 'coverage_growth'
        }.items() %}
            {{ 'change - split_change +' if cause == 'data_coverage' }} case
                when sole_cause is null then log_mean * ln({{ growth }})
                when sole_cause = '{{ cause }}' then split_change
                else 0e0
            end as {{ cause }}{{ ',' if not loop.last }}
        {% endfor %}
    from (
        select
            *,
            coalesce(end_value, 0) - coalesce(start_value, 0) as change,
            end_part - start_part as split_change,
            case when sole_cause is null then {{ log_mean('start_part', 'end_part') }} end as log_mean
        from (
            -- Holdings that only switched investee gained or lost data. The rest of each position stayed, and is split.
            select
                *,
                coalesce(start_value, 0) * (1 - start_switched_share) as start_part,
                coalesce(end_value, 0) * (1 - end_switched_share) as end_part,
                end_size * (1 - end_switched_share) / nullif(start_size * (1 - start_switched_share), 0) as size_growth,
                case
                    when start_size is null or start_switched_share = 1 then 'new_holdings'
                    when end_size is null or end_switched_share = 1 then 'exits'
                    when start_value is null or end_value is null then 'data_coverage'
                    -- An estimate that gives way to data, or to an estimate of another kind, is no change at the investee.
                    when (start_estimate_key is distinct from end_estimate_key) then 'data_coverage'
                    -- Zero has no logarithm. In the limit the factor that is zero, or crosses it, takes the whole change.
                    when coalesce(datum_growth, 0) <= 0 then 'issuer_data'
                    when start_size = 0 or end_size = 0 then 'position_size'
                end as sole_cause
            from {{ factors }}
        ) as stayed
    ) as weighted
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
