-- Values that can be had in several ways, such as EVIC. Each way is a row of seeds/catalogue/field_recipes.csv, and
-- gives scale x (required + optional fields) / divisor. The lowest tier that is possible wins, and within a tier one
-- with a corrected part, then the newest.

with recipes as (
    select *, row_number() over (order by field, preference) as recipe_id
    from {{ ref('field_recipes') }}
),

listed as (
    select recipe_id, 'required' as role, {{ each_match('required_fields', '[a-z0-9_]+') }} as field from recipes
    union all
    select recipe_id, 'optional' as role, {{ each_match('optional_fields', '[a-z0-9_]+') }} as field from recipes
    union all
    select recipe_id, 'divisor' as role, divisor_field as field from recipes
    union all
    select recipe_id, 'unless' as role, unless_field as field from recipes
),

-- The first required field gives the result its date, currency, file and row.
parts as (
    select
        listed.*,
        {{ place_in('listed.field', 'recipes.required_fields') }} = 1 as is_first,
        listed.role in ('required', 'optional') as is_added,
        listed.role in ('required', 'divisor') as is_needed,
        count(case when listed.role in ('required', 'divisor') then 1 end) over (partition by listed.recipe_id)
            as needed_count
    from listed
    inner join recipes on listed.recipe_id = recipes.recipe_id
    where listed.field is not null
),

known_parts as (
    select
        chosen.*, parts.recipe_id, parts.role, parts.is_first, parts.is_added, parts.is_needed, parts.needed_count,
        abs({{ days_between('chosen.fact_date', 'chosen.data_date') }}) as age_days
    from {{ ref('int_values_chosen') }} as chosen
    inner join parts on chosen.field = parts.field
    where chosen.number_value > 0 or (parts.role != 'divisor' and chosen.number_value is not null)
),

possible as (
    select
        data_key,
        data_date,
        investee_key,
        recipe_id,
        {{ exact_sum('case when is_added then number_value end') }} as total,
        max(case when role = 'divisor' then number_value end) as divisor,
        max(case when is_needed then age_days end) as oldest_part_days,
        {{ exact_mean('case when is_needed then age_days end') }} as mean_age_days,
        min(year(fact_date)) != max(year(fact_date)) as do_years_differ,
        bool_or(is_late) as is_late,
        coalesce(bool_or(source = 'override'), false) as is_corrected,
        bool_or(role = 'optional') as has_optional,
        bool_or(field = 'scope_3_tco2e' and source like 'one_direction%') as lacks_a_direction,
        bool_or(is_added and quality = 'estimated') as is_estimated,
        bool_or(is_added and quality is null) as is_unstated,
        -- The worst score of the parts. Reported data scores 2, and an estimate of unknown kind has no score.
        nullif(max(coalesce(pcaf_score, case when quality = 'reported' then 2 else 9 end)), 9) as pcaf_score,
        max(case when is_first then fact_date end) as fact_date,
        max(case when is_first then currency end) as currency,
        max(case when is_first then load_id end) as load_id,
        max(case when is_first then source_row end) as source_row
    from known_parts
    group by data_key, data_date, investee_key, recipe_id
    having count(case when is_needed then 1 end) = max(needed_count) and not bool_or(role = 'unless')
)

select
    possible.data_key,
    possible.data_date,
    possible.investee_key,
    recipes.field,
    coalesce(recipes.scale, 1) * possible.total / coalesce(possible.divisor, 1) as number_value,
    possible.divisor,
    possible.currency,
    possible.fact_date,
    case when possible.is_estimated then 'estimated' when not possible.is_unstated then 'reported' end as quality,
    possible.pcaf_score,
    possible.load_id,
    possible.source_row,
    possible.is_late,
    recipes.is_fallback,
    recipes.is_partial,
    possible.do_years_differ,
    possible.is_corrected,
    concat_ws(
        ', ', recipes.required_fields, case when possible.has_optional then recipes.optional_fields end,
        recipes.divisor_field
    ) as input_fields
from possible
inner join recipes on possible.recipe_id = recipes.recipe_id
where possible.total > 0 or recipes.field != 'best_evic'
qualify
    row_number() over (
        partition by possible.data_key, possible.investee_key, recipes.field
        order by
            recipes.tier, possible.lacks_a_direction, possible.is_late, not possible.is_corrected,
            possible.oldest_part_days, possible.mean_age_days, recipes.preference
    ) = 1
