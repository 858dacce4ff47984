-- Each value that any rule reads, found and ranked once for an investee and date, however many funds test it. A metric
-- is in its own unit, as in a PAI limit. None of our estimates is read.

with named as (
    select investee_class, field, is_ranked from {{ ref('int_rules_read') }}
    union all
    select investee_class, counts_as, false from {{ ref('int_rules_read') }}
),

wanted as (
    select
        readings.field, readings.type, readings.words, readings.stored_field, readings.ready_field,
        readings.nace_section, grouped.investee_class, grouped.is_ranked, metrics.formula_id,
        metrics.kind = 'owned_total' or metrics.weighting = 'count' as reads_datum
    from (
        select investee_class, field, bool_or(is_ranked) as is_ranked
        from named
        group by investee_class, field
    ) as grouped
    inner join {{ ref('stg_catalogue__readings') }} as readings on grouped.field = readings.field
    left join {{ ref('int_metrics_by_method') }} as metrics
        on readings.field = metrics.metric_id and metrics.method = 'esa' and not metrics.is_own
    where readings.field != 'bond_label'
),

-- The enriched layer and the ranking compute some fields where no source gives them.
asked as (
    select
        wanted.*, investees.profile_key, investees.data_key, investees.investee_key, investees.peer_group,
        investees.is_held,
        coalesce(wanted.nace_section != investees.nace_section, false) as is_inapplicable,
        case
            when instr(investees.own_ratios, wanted.ready_field) = 0 then wanted.ready_field else wanted.stored_field
        end as kept_as,
        case
            when wanted.field in ('esg_quartile', 'country_quartile') then investees.quartile
            else {{ ratio_named('wanted.ready_field', 'investees') }}
        end as computed_number,
        case
            when wanted.field in ('esg_trend', 'country_outlook') then investees.trend
            when wanted.field = 'sector' then investees.sector
            when wanted.field = 'nace_section' then investees.nace_section
        end as computed_text
    from {{ ref('int_investees_ranked') }} as investees
    inner join wanted on investees.investee_class = wanted.investee_class
    where investees.is_held or wanted.is_ranked
),

kept as (
    select * from {{ ref('int_values') }}
    where
        field in (
            select wanted.stored_field from wanted
            union all
            select wanted.ready_field from wanted
        )
),

inputs as (
    select * from {{ ref('int_metric_inputs') }}
    where formula_id in (select wanted.formula_id from wanted) and not is_out_of_range
),

-- A company's alignment is the one that the Taxonomy figures count, and so none that contradicts itself.
aligned as (
    select profile_key, 'taxonomy_' || kpi || '_share' as field, aligned_fraction, fact_date, load_id, source_row
    from {{ ref('int_investees_aligned') }}
    where investee_class = 'company'
),

-- Where a revenue share or the verdict on it is not given, its largest part is a floor, and can prove the verdict.
implied as (
    select
        parts.data_key, parts.investee_key, parts.fact_date, parts.load_id, parts.source_row, wanted.field,
        case when wanted.type = 'flag' then 1e0 else parts.number_value end as number_value
    from {{ ref('field_bounds') }} as bounds
    inner join wanted on bounds.whole = wanted.field
    inner join {{ ref('int_values') }} as parts on bounds.part = parts.field
    anti join kept
        on parts.data_key = kept.data_key and parts.investee_key = kept.investee_key and bounds.whole = kept.field
    where
        bounds.part like '%revenue_share' and parts.number_value > 0
        and (wanted.type = 'number' or round(parts.number_value, 10) >= bounds.threshold)
    qualify
        row_number() over (
            partition by parts.data_key, parts.investee_key, wanted.field order by parts.number_value desc, parts.field
        ) = 1
),

found as (
    select
        asked.profile_key, asked.data_key, asked.investee_class, asked.field, asked.type, asked.words,
        asked.peer_group, asked.is_ranked, asked.is_held, asked.is_inapplicable,
        case
            when aligned.field is not null then aligned.aligned_fraction
            when asked.reads_datum then inputs.datum
            else coalesce(asked.computed_number, kept.number_value, inputs.amount, implied.number_value)
        end as number_value,
        coalesce(asked.computed_text, kept.text_value) as text_value,
        coalesce(kept.is_partial, {{ has_flag('inputs.quality_flags', 'partial') }}, false)
        or (implied.field is not null and asked.type = 'number') as is_floor,
        implied.field is not null as is_implied,
        coalesce(aligned.fact_date, kept.fact_date, inputs.fact_date, implied.fact_date) as fact_date,
        coalesce(aligned.load_id, kept.load_id, inputs.load_id, implied.load_id) as load_id,
        coalesce(aligned.source_row, kept.source_row, inputs.source_row, implied.source_row) as source_row
    from asked
    left join kept
        on asked.data_key = kept.data_key and asked.investee_key = kept.investee_key and asked.kept_as = kept.field
    left join inputs on asked.profile_key = inputs.profile_key and asked.formula_id = inputs.formula_id
    left join aligned on asked.profile_key = aligned.profile_key and asked.field = aligned.field
    left join implied
        on
            asked.data_key = implied.data_key and asked.investee_key = implied.investee_key
            and asked.field = implied.field
),

levels as (
    select
        *,
        case when type = 'grade' then {{ grade_level('lower(text_value)', 'words') }} else round(number_value, 10) end
            as level
    from found
),

{% set peers = 'partition by data_key, investee_class, field, peer_group' %}

-- The share of the peers that is as high or higher, the investee included. So a tie is among the highest only if all
-- that share it are.
ranks as (
    select
        profile_key, field,
        cume_dist() over ({{ peers }} order by level desc) as share_as_high,
        cume_dist() over ({{ peers }} order by level) as share_as_low
    from levels
    where is_ranked and level is not null and peer_group is not null and not is_implied
)

select
    levels.profile_key, levels.number_value, levels.level, levels.is_floor, levels.is_inapplicable,
    levels.peer_group, levels.fact_date, levels.load_id, levels.source_row, ranks.share_as_high, ranks.share_as_low,
    case when levels.type = 'flag' then cast(levels.level = 1 as string) else levels.text_value end as text_value,
    {{ key_of('levels.field') }} as field_key,
    case when levels.type = 'text' then lower(levels.text_value) else cast(levels.level as string) end as word
from levels
left join ranks on levels.profile_key = ranks.profile_key and levels.field = ranks.field
where levels.is_held and (levels.is_inapplicable or levels.number_value is not null or levels.text_value is not null)
