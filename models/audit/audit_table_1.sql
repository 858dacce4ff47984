-- Table 1 under each method: the sums of audit_terms, with what funds without holdings report, over each denominator.

{#- The metrics, and what each of esa, sp_global and datia divides them by. #}
{% set kinds = [
    ('T1.1.scope_1 T1.1.scope_2 T1.1.scope_3 T1.1.total', 'none', 'none', 'none'),
    ('T1.2 T1.2.scope_12 T1.3 T1.3.scope_12 T1.8 T1.9 T1.15', 'all', 'covered', 'all'),
    ('T1.4 T1.7 T1.10 T1.11 T1.14 T1.16.investments T1.17', 'all', 'in_scope', 'all'),
    ('T1.5.consumption T1.5.production T1.12 T1.13', 'covered', 'covered', 'all'),
    ('T1.6.A T1.6.B T1.6.C T1.6.D T1.6.E T1.6.F T1.6.G T1.6.H T1.6.L T1.6.all', 'covered', 'in_scope', 'all'),
    ('T1.18', 'regulated', 'regulated', 'regulated'),
] %}
{% set metric_ids = (kinds | map('first') | join(' ')).split() %}
{% set terms = (metric_ids | join(' ') | lower | replace('.', '_')).split() + ['t1_6_all_datia', 't1_15_datia'] %}

with kinds as (
    {% for listed, esa, sp_global, datia in kinds %}
        select
            '{{ listed }}' as metric_ids, '{{ esa }}' as esa, '{{ sp_global }}' as sp_global, '{{ datia }}' as datia
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

counts as (
    select 'T1.16.count' as metric_id
    union all
    select 'T1.16.share' as metric_id
),

methods as (
    select 'esa' as method
    union all
    select 'sp_global' as method
    union all
    select 'datia' as method
),

metrics as (
    select
        listed.metric_id,
        methods.method,
        listed.esa as esa_denominator,
        case methods.method when 'esa' then listed.esa when 'datia' then listed.datia else listed.sp_global end
            as denominator_name,
        lower(replace(listed.metric_id, '.', '_'))
        || case when methods.method = 'datia' and listed.metric_id in ('T1.6.all', 'T1.15') then '_datia' else '' end
            as term
    from (select *, {{ each_match('metric_ids', '[^ ]+') }} as metric_id from kinds) as listed
    cross join methods
),

summed as (
    select
        basis,
        portfolio_id,
        as_of_date,
        {% for term in terms %}
            sum({{ term }}) as {{ term }},
            sum(case when {{ term }} is not null then weight end) as {{ term }}_coverage,
        {% endfor %}
        sum(exempt_weight) as exempt_share
    from {{ ref('audit_terms') }}
    group by basis, portfolio_id, as_of_date
),

parts as (
    select
        summed.basis, summed.portfolio_id, summed.as_of_date, metrics.metric_id, metrics.method,
        metrics.denominator_name,
        case metrics.term
            {% for term in terms %}
                when '{{ term }}' then summed.{{ term }}
            {% endfor %}
        end as value_all,
        case metrics.term
            {% for term in terms %}
                when '{{ term }}' then summed.{{ term }}_coverage
            {% endfor %}
        end as coverage_share,
        summed.exempt_share
    from summed
    cross join metrics
    union all
    -- A fund gives its tonnes per EUR m invested, and its other figures on the ESAs' denominators.
    select
        holdings.basis, holdings.portfolio_id, holdings.as_of_date, metrics.metric_id, metrics.method,
        metrics.denominator_name,
        funds.figure * case metrics.esa_denominator
            when 'none' then holdings.value_eur / 1e6
            when 'all' then holdings.weight
            else holdings.weight * funds.coverage_share
        end as value_all,
        holdings.weight * funds.coverage_share as coverage_share,
        0 as exempt_share
    from {{ ref('audit_holdings') }} as holdings
    inner join {{ ref('int_funds_figured') }} as funds on {{ fund_profile_key('holdings') }} = funds.profile_key
    inner join metrics on funds.metric_id = metrics.metric_id
    -- A fund's intensity of all companies does not tell that of the high impact sectors.
    where holdings.investee_class = 'fund' and funds.coverage_share > 0 and metrics.term != 't1_6_all_datia'
),

figures as (
    select
        basis, portfolio_id, as_of_date, metric_id, method, denominator_name,
        sum(value_all) as value_all,
        coalesce(sum(coverage_share), 0) as coverage_share,
        sum(coverage_share) - coalesce(sum(exempt_share), 0) as regulated_share
    from parts
    group by basis, portfolio_id, as_of_date, metric_id, method, denominator_name
)

select
    basis, portfolio_id, as_of_date, metric_id, method, denominator_name, value_all, coverage_share,
    case
        when denominator_name in ('none', 'all') then value_all
        when denominator_name = 'covered' then value_all / nullif(coverage_share, 0)
        when denominator_name = 'regulated' and regulated_share > 1e-12 * coverage_share
            then value_all / regulated_share
    end as value
from figures
union all
select
    countries.basis, countries.portfolio_id, countries.as_of_date, counts.metric_id, methods.method,
    'none' as denominator_name,
    case when counts.metric_id = 'T1.16.count' then countries.t1_16_count else countries.t1_16_share end as value_all,
    null as coverage_share,
    case when counts.metric_id = 'T1.16.count' then countries.t1_16_count else countries.t1_16_share end as value
from {{ ref('audit_countries') }} as countries
cross join counts
cross join methods
