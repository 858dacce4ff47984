-- Each rule with its value in the form in which it is compared, and its fault if it has one. A rule that a later file
-- gives under the same name replaces the earlier one.

with rules as (
    select
        rules.*,
        {{ key_of('rules.load_id', 'rules.source_row') }} as rule_key,
        coalesce(rules.portfolio_id, 'ENTITY') as owner_id,
        coalesce(rules.investee_class, readings.investee_class) as judged_class,
        readings.field as read_field,
        readings.investee_class as field_class, readings.is_also_of_sovereigns, readings.type, readings.unit,
        readings.words, readings.may_be_fraction,
        counted.field as counted_field,
        counted.may_be_fraction as is_counted_fraction,
        counted.investee_class as counted_class,
        counted.is_also_of_sovereigns as is_counted_of_sovereigns,
        rules.operator like 'among%' as is_ranked,
        rules.operator like '%_of' as is_list,
        coalesce(lower(trim(rules.value)), case when readings.type = 'flag' then 'true' end) as given
    from {{ ref('stg_firm__policy_rules') }} as rules
    left join {{ ref('stg_catalogue__readings') }} as readings on lower(rules.field) = lower(readings.field)
    left join {{ ref('stg_catalogue__readings') }} as counted on lower(rules.counts_as) = lower(counted.field)
    qualify
        rank() over (
            partition by
                coalesce(rules.portfolio_id, 'ENTITY'), rules.valid_from, rules.test, lower(rules.rule),
                coalesce(rules.investee_class, readings.investee_class)
            order by rules.load_id desc
        ) = 1
),

-- A list without a semicolon may have commas, and so may the name of one sector.
pieces as (
    select rule_key, given as piece from rules
    where not is_list or (type = 'text' and words is null and instr(given, ';') = 0)
    union all
    select
        rule_key,
        {{ each_match("case when instr(given, ';') > 0 then given else replace(given, ',', ';') end", '[^;]+') }}
    from rules
    where is_list
),

items as (
    select
        rules.*,
        trim(pieces.piece) as item,
        -- A comma is a decimal mark, unless it could be one of thousands.
        case
            when {{ matches('pieces.piece', '[1-9][0-9]*,[0-9]{3}$') }} then pieces.piece
            else replace(trim(pieces.piece), ',', '.')
        end as digits
    from pieces
    inner join rules on pieces.rule_key = rules.rule_key
),

levels as (
    select
        *,
        case
            when is_ranked or type = 'number' then round({{ read_number('digits', 1) }}, 10)
            when type = 'flag' and item in ('true', 't', 'yes', 'y', '1') then 1e0
            when type = 'flag' and item in ('false', 'f', 'no', 'n', '0') then 0e0
            else {{ grade_level('item', 'words') }}
        end as level
    from items
),

compared as (
    select
        rule_key,
        max(case when type != 'text' then level end) as threshold,
        {{ listed("';' || case when type = 'text' then item else cast(level as string) end || ';'") }} as items,
        min(case
            when is_ranked and not coalesce(level > 0 and level <= 1, false)
                then item || ' is not a share of the peers. Give one such as 0.25 or 25%.'
            when is_ranked then null
            when level is null and words is not null
                then item || ' is no value of ' || read_field || '. Write one of ' || replace(words, ';', ', ') || '.'
            when level is null and type = 'flag' then item || ' is no value of a flag. Write true or false.'
            when level is null and type = 'number' then item || ' is not a number. Write it as 1000, 0.05 or 5%.'
            when type = 'number' and unit = 'share' and abs(level) > 1
                then item || ' is not a share. Write it as a fraction (0.05) or with a percent sign (5%).'
            when type = 'number' and right(item, 1) = '%' and not may_be_fraction
                then read_field || ' is not a share. Write ' || item || ' without the percent sign.'
        end) as fault
    from levels
    group by rule_key
)

select
    rules.owner_id, rules.valid_from, rules.test, rules.rule, rules.operator, rules.value, rules.is_ranked,
    rules.source_file, rules.source_row, rules.load_id, compared.threshold, compared.items,
    rules.judged_class as investee_class,
    coalesce(rules.read_field, rules.field) as field,
    coalesce(rules.counted_field, rules.counts_as) as counts_as,
    rules.test in ('environmental', 'social') as is_contribution,
    -- Of the rules of a contribution any one will do anyway.
    case when rules.test not in ('environmental', 'social') then lower(rules.any_of) end as any_of,
    -- An exclusion forbids a flag, or caps the revenue from a fossil fuel.
    rules.test = 'promotes' and rules.any_of is null and case
        when rules.type = 'flag' then (rules.operator = 'is') = (compared.threshold = 0)
        when {{ matches('rules.read_field', '(^|_)(coal|oil|gas|high_carbon)_.*revenue_share$') }}
            then rules.operator in ('below', 'at_most') or (rules.operator = 'is' and compared.threshold = 0)
        else false
    end as is_exclusion,
    coalesce(rules.if_unknown = 'pass', false) as passes_unknown,
    case
        when rules.read_field is null then rules.field
        when rules.counted_field is null then rules.counts_as
    end as unknown_name,
    case
        when rules.field_class = 'real_estate' then rules.read_field || ' is about buildings, which no rule judges.'
        when rules.judged_class != rules.field_class and not rules.is_also_of_sovereigns
            then rules.read_field || ' is not about a ' || rules.judged_class || '. Change the field or the class.'
        when rules.type = 'flag' and rules.operator not in ('is', 'is_not')
            then rules.operator || ' does not fit the flag ' || rules.read_field || '. Use is or is_not.'
        when rules.type = 'text' and rules.operator not in ('is', 'is_not', 'one_of', 'none_of')
            then
                rules.operator || ' does not fit the text ' || rules.read_field
                || '. Use is, is_not, one_of or none_of.'
        when rules.given is null or compared.items is null and compared.fault is null then 'It needs a value.'
        when compared.fault is not null then compared.fault
        when rules.counts_as is null then null
        when rules.test not in ('environmental', 'social')
            then 'Only an environmental or social rule has a counts_as. Leave it empty.'
        when not rules.is_counted_fraction
            then rules.counted_field || ' is not a share, so it cannot be counts_as. Name a share, or leave it empty.'
        when rules.judged_class != rules.counted_class and not rules.is_counted_of_sovereigns
            then rules.counted_field || ' is not about a ' || rules.judged_class || '. Change counts_as.'
    end as fault
from rules
left join compared on rules.rule_key = compared.rule_key
