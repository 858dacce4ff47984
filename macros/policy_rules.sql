{# Rules are rows, and these compare them with values. No text of a rule ever becomes SQL. #}

{# A number that rises along a list of grades with ; between them. Null for a word that is not in it. #}
{% macro grade_level(word, words) -%}
    cast(nullif(instr(';' || {{ words }} || ';', ';' || {{ word }} || ';'), 0) as double)
{%- endmacro %}

{# Joins to securities their `rules`, the value that each has `tested`, and the one that it has `counted`. #}
{% macro join_rules(securities) -%}
    inner join {{ ref('int_rules_in_force') }} as rules
        on
            {{ securities }}.policy_id = rules.policy_id and {{ securities }}.data_key = rules.data_key
            and {{ securities }}.investee_class = rules.investee_class
    left join {{ ref('int_rule_values') }} as tested
        on {{ securities }}.profile_key = tested.profile_key and rules.field_key = tested.field_key
    left join {{ ref('int_rule_values') }} as counted
        on {{ securities }}.profile_key = counted.profile_key and rules.counted_key = counted.field_key
{%- endmacro %}

{#
    Whether a joined rule holds, and null where the data cannot tell. A sum of only some scopes is a floor: it can show
    that a company is high, but never that it is low. A metric of one sector neither stops nor counts another's company.
#}
{% macro rule_outcome(securities) -%}
    {%- set word = "case when rules.field = 'bond_label' then " ~ securities ~ '.label else tested.word end' -%}
    {%- set is_listed = "instr(rules.items, ';' || " ~ word ~ " || ';') > 0" -%}
    {%- set holds -%}
        case rules.operator
            when 'at_least' then tested.level >= rules.threshold
            when 'at_most' then tested.level <= rules.threshold
            when 'above' then tested.level > rules.threshold
            when 'below' then tested.level < rules.threshold
            when 'is' then coalesce(tested.level = rules.threshold, {{ is_listed }})
            when 'is_not' then not coalesce(tested.level = rules.threshold, {{ is_listed }})
            when 'one_of' then {{ is_listed }}
            when 'none_of' then not {{ is_listed }}
            when 'among_highest' then round(tested.share_as_high, 10) <= rules.threshold
            when 'among_lowest' then round(tested.share_as_low, 10) <= rules.threshold
        end
    {%- endset -%}
    case
        when tested.is_inapplicable then not rules.is_contribution
        when tested.is_floor is not true then {{ holds }}
        when rules.operator in ('at_least', 'above', 'among_highest') then nullif({{ holds }}, false)
        when rules.operator in ('at_most', 'below', 'among_lowest') then nullif({{ holds }}, true)
        when rules.operator in ('is', 'is_not') and tested.level > rules.threshold then rules.operator = 'is_not'
    end
{%- endmacro %}

{# What a joined rule of a contribution gives where it holds. Null where counts_as has no share. #}
{% macro rule_fraction() -%}
    case when rules.counts_as is null then 1e0 when counted.level between 0 and 1 then counted.level end
{%- endmacro %}
