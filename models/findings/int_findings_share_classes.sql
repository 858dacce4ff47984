{{ config(materialized='view') }}

-- Where a TPT's share class may not be the fund, or the fund not the firm's.

with portfolios as (
    select * from {{ ref('int_portfolios_classified') }}
),

own as (
    select portfolio_id from portfolios
    where is_own
),

classes as (
    select * from {{ ref('stg_firm__share_classes') }}
),

described as (
    select * from classes
    where not is_listed
),

listed as (
    select * from classes
    where is_listed
),

loaded as (
    select
        portfolio_id,
        as_of_date,
        count(distinct share_class_id) as class_count,
        {{ listed('share_class_id') }} as class_ids,
        min(source_file) as source_file
    from described
    where portfolio_id in (select own.portfolio_id from own)
    group by portfolio_id, as_of_date
    having not bool_or(is_whole_fund)
),

-- A class is expected from its first TPT on, and a listed one without any always.
expected as (
    select portfolio_id, share_class_id, min(as_of_date) as first_date
    from classes
    group by portfolio_id, share_class_id
),

lacking as (
    select loaded.portfolio_id, loaded.as_of_date, {{ listed('expected.share_class_id') }} as class_ids
    from loaded
    inner join expected
        on loaded.portfolio_id = expected.portfolio_id and coalesce(loaded.as_of_date >= expected.first_date, true)
    anti join described
        on
            loaded.portfolio_id = described.portfolio_id and loaded.as_of_date = described.as_of_date
            and expected.share_class_id = described.share_class_id
    group by loaded.portfolio_id, loaded.as_of_date
),

findings as (
    select
        'share_class_stands_for_fund' as check_name,
        case when loaded.class_count = 1 or lacking.class_ids is not null then 'warning' else 'info' end as severity,
        loaded.portfolio_id, loaded.as_of_date, loaded.class_ids as subject, loaded.source_file,
        'The TPT of share class ' || loaded.class_ids || ' stands for the whole of ' || loaded.portfolio_id
        || ', so its tonnes and its weight in ENTITY leave out '
        || coalesce(lacking.class_ids || '. Load', 'any other class. List them all in a share_classes file, and load')
        || ' the missing TPTs under the same portfolio.' as message
    from loaded
    left join lacking on loaded.portfolio_id = lacking.portfolio_id and loaded.as_of_date = lacking.as_of_date
    where lacking.class_ids is not null or loaded.portfolio_id not in (select listed.portfolio_id from listed)
    union all
    select
        'share_class_in_two_funds', 'warning', classes.portfolio_id, null, classes.share_class_id, null,
        classes.share_class_id || ' is a share class of ' || classes.portfolio_id || ' and is loaded as '
        || {{ listed('described.portfolio_id') }} || ', so it may count twice. Load its TPT under its fund.'
    from classes
    inner join described
        on classes.share_class_id = described.share_class_id and classes.portfolio_id != described.portfolio_id
    group by classes.portfolio_id, classes.share_class_id
    union all
    select
        'share_classes_alike', 'warning', navs.portfolio_id, navs.as_of_date, null, null,
        'Several share classes of ' || navs.portfolio_id || ' have the same NAV. If each TPT gives the whole fund, '
        || 'it counts several times: keep one of them.'
    from ({{ newest('navs') }}) as navs
    where navs.part is not null
    group by navs.portfolio_id, navs.as_of_date, navs.currency, navs.nav
    having count(*) > 1
    union all
    select
        'portfolio_kind_assumed', 'warning', portfolio_id, null, null, null,
        portfolio_id || ' comes from a TPT that may be another manager' || chr(39) || 's, so it counts as external and '
        || 'ENTITY has only what you hold of it. List it in a portfolios file, with kind fund if it is yours.'
    from portfolios
    where is_assumed_external
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', subject='subject',
    source_file='source_file'
) }}
from findings
