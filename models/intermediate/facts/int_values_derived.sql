{{ config(materialized=by_date(), pre_hook="{{ delete_stale('data_date') }}") }}

-- Values built from chosen ones by seeds/catalogue/field_recipes.csv: the first recipe whose required fields and
-- divisor are all known gives scale x (required + optional fields) / divisor.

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
    where divisor_field is not null
),

ingredients as (
    select
        listed.*,
        {{ place_in('listed.field', 'recipes.required_fields') }} = 1 as is_lead,
        count(*) over (partition by listed.recipe_id) as field_count,
        count(case when listed.role != 'optional' then 1 end) over (partition by listed.recipe_id) as needed_count
    from listed
    inner join recipes on listed.recipe_id = recipes.recipe_id
),

cooked as (
    select
        chosen.data_key,
        chosen.data_date,
        chosen.investee_key,
        ingredients.recipe_id,
        {{ exact_sum("case when ingredients.role != 'divisor' then chosen.number_value end") }} as total,
        max(case when ingredients.role = 'divisor' then chosen.number_value end) as divisor,
        count(*) = max(ingredients.field_count) as is_complete,
        min(year(chosen.fact_date)) != max(year(chosen.fact_date)) as do_years_differ,
        bool_or(chosen.is_late) as is_late,
        bool_or(ingredients.role != 'divisor' and chosen.quality = 'estimated') as is_estimated,
        bool_or(ingredients.role != 'divisor' and chosen.quality is null) as is_unstated,
        -- The worst score of the parts. Reported data scores 2, and an estimate of unknown kind has no score.
        nullif(max(coalesce(chosen.pcaf_score, case when chosen.quality = 'reported' then 2 else 9 end)), 9)
            as pcaf_score,
        max(case when ingredients.is_lead then chosen.fact_date end) as fact_date,
        max(case when ingredients.is_lead then chosen.load_id end) as load_id,
        max(case when ingredients.is_lead then chosen.source_row end) as source_row
    from {{ ref('int_values_chosen') }} as chosen
    inner join ingredients on chosen.field = ingredients.field
    where
        {{ is_stale('chosen.data_date') }}
        and (chosen.number_value > 0 or (ingredients.role != 'divisor' and chosen.number_value is not null))
    group by chosen.data_key, chosen.data_date, chosen.investee_key, ingredients.recipe_id
    having count(case when ingredients.role != 'optional' then 1 end) = max(ingredients.needed_count)
)

select
    cooked.data_key,
    cooked.data_date,
    cooked.investee_key,
    recipes.field,
    coalesce(recipes.scale, 1) * cooked.total / coalesce(cooked.divisor, 1) as number_value,
    cooked.divisor,
    cooked.fact_date,
    case when cooked.is_estimated then 'estimated' when not cooked.is_unstated then 'reported' end as quality,
    cooked.pcaf_score,
    cooked.load_id,
    cooked.source_row,
    cooked.is_late,
    recipes.is_fallback,
    cooked.is_complete,
    cooked.do_years_differ,
    concat_ws(', ', recipes.required_fields, recipes.optional_fields, recipes.divisor_field) as input_fields
from cooked
inner join recipes on cooked.recipe_id = recipes.recipe_id
where cooked.total > 0 or recipes.field != 'best_evic'
qualify
    row_number() over (partition by cooked.data_key, cooked.investee_key, recipes.field order by cooked.recipe_id) = 1
