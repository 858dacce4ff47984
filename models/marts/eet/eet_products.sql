{{ config(materialized='view') }}

-- The EET has a row per share class, and every class carries the figures of its whole fund.

{% set of_taxonomy = ['taxonomy', 'taxonomy_ex_sovereigns', 'transitional', 'enabling'] %}
{% set commitments = ['promoting', 'sustainable', 'environmental', 'social'] + of_taxonomy %}

with years as (
    select portfolio_id, year, max(quarters) as quarters
    from {{ ref('pai_statement') }}
    where portfolio_id != 'ENTITY'
    group by portfolio_id, year
),

sizes as (
    select
        portfolio_id,
        year,
        max(as_of_date) as as_of_date,
        max_by(all_investments_eur, as_of_date) / nullif({{ exact_mean('all_investments_eur') }}, 0) - 1
            as closing_size_change
    from {{ ref('pai_quarters') }}
    where metric_id = 'T1.2'
    group by portfolio_id, year
),

portfolios as (
    select *, coalesce(isin, portfolio_id) as own_code from {{ ref('portfolios') }}
),

-- A fund's classes in a year are those listed, those of the year's TPTs, and its own ISIN. With none it stands alone.
named_classes as (
    select
        years.portfolio_id,
        years.year,
        case
            when classes.share_class_id = years.portfolio_id then portfolios.own_code else classes.share_class_id
        end as share_class_id,
        case when classes.is_listed or classes.share_class_id != years.portfolio_id then classes.name end as name,
        classes.currency,
        classes.code_type,
        coalesce(classes.as_of_date, date '9999-12-31') as known_at
    from years
    inner join portfolios on years.portfolio_id = portfolios.portfolio_id
    inner join {{ ref('stg_firm__share_classes') }} as classes
        on years.portfolio_id = classes.portfolio_id and (classes.is_listed or year(classes.as_of_date) = years.year)
),

all_classes as (
    select * from named_classes
    union all
    select years.portfolio_id, years.year, portfolios.own_code, null, null, null, null
    from years
    inner join portfolios on years.portfolio_id = portfolios.portfolio_id
    anti join named_classes
        on
            years.portfolio_id = named_classes.portfolio_id and years.year = named_classes.year
            and portfolios.isin is null
),

classes as (
    select
        portfolio_id,
        year,
        {% for column in ['name', 'currency', 'code_type'] %}
            max_by({{ column }}, case when {{ column }} is not null then known_at end) as {{ column }},
        {% endfor %}
        share_class_id
    from all_classes
    group by portfolio_id, year, share_class_id
),

minimums as (
    select
        portfolio_id,
        {% for commitment in commitments %}
            max(case when commitment = '{{ commitment }}' then minimum_share end) as minimum_{{ commitment }}_share,
        {% endfor %}
        max(kpi) as taxonomy_kpi,
        as_of_date
    from {{ ref('sustainable_commitments') }}
    group by portfolio_id, as_of_date
),

-- The periodic report is that of the fund's own financial year. Without ESG data its zeros are no finding.
shares as (
    select *, coalesce(untested_dates_share = 1, false) as is_untested from {{ ref('periodic_reports') }}
    where coverage_share > 0 or promotes_share > 0
)

select
    classes.portfolio_id,
    classes.year,
    classes.share_class_id,
    case
        when classes.share_class_id = portfolios.isin then '1'
        when classes.code_type is not null then classes.code_type
        when {{ if_isin('classes.share_class_id') }} is not null then '1'
        else '99'
    end as code_type,
    coalesce(classes.name, portfolios.name) as name,
    classes.currency,
    portfolios.sfdr_article,
    years.quarters,
    sizes.as_of_date,
    coalesce(last_day(sizes.as_of_date), make_date(classes.year, 12, 31)) as reference_date,
    footprints.nav_eur,
    {{ rounded('sizes.closing_size_change') }} as closing_size_change,
    shares.promotes_share,
    shares.not_promoting_share,
    {% for box in ['not_sustainable', 'sustainable', 'only_promoting', 'environmental', 'social'] %}
        case when not shares.is_untested then shares.{{ box }}_share end as {{ box }}_share,
    {% endfor %}
    minimums.minimum_promoting_share,
    minimums.minimum_sustainable_share,
    minimums.minimum_environmental_share,
    minimums.minimum_social_share,
    -- Without Taxonomy data, it is not known how the environmental part splits.
    {% for leaf in ['taxonomy_aligned_share', 'other_environmental_share'] %}
        case
            when shares.is_untested then null
            when
                graphs.coverage_share > 0 or shares.taxonomy_aligned_share > 0 or shares.environmental_share = 0
                or not shares.claims_taxonomy_alignment then shares.{{ leaf }}
        end as {{ leaf }},
    {% endfor %}
    shares.unsplit_share, reports.period_end,
    reports.last_date as allocation_date,
    reports.is_complete as is_period_complete,
    reports.publication_id is not null as is_report_published,
    {% for commitment in of_taxonomy %}
        minimums.minimum_{{ commitment }}_share,
    {% endfor %}
    minimums.taxonomy_kpi
from classes
inner join portfolios on classes.portfolio_id = portfolios.portfolio_id
inner join years on classes.portfolio_id = years.portfolio_id and classes.year = years.year
left join sizes on classes.portfolio_id = sizes.portfolio_id and classes.year = sizes.year
left join {{ ref('carbon_footprint') }} as footprints
    on
        sizes.portfolio_id = footprints.portfolio_id and sizes.as_of_date = footprints.as_of_date
        and footprints.asset_group = 'total'
left join {{ ref('periodic_reports') }} as reports
    on classes.portfolio_id = reports.portfolio_id and classes.year = reports.year
left join shares on classes.portfolio_id = shares.portfolio_id and classes.year = shares.year
left join {{ ref('periodic_taxonomy') }} as graphs
    on
        classes.portfolio_id = graphs.portfolio_id and classes.year = graphs.year and graphs.kpi = 'turnover'
        and graphs.includes_sovereigns
left join minimums on sizes.portfolio_id = minimums.portfolio_id and sizes.as_of_date = minimums.as_of_date
