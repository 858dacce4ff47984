{{ config(tags=['empty_or_stops']) }}

-- Faults after which no figure can be trusted. A test on this model stops the build before the marts.

with unconverted as (
    select portfolio_id, as_of_date, currency_without_rate, source_file, source_row
    from {{ ref('int_holdings_summed') }}
    where currency_without_rate is not null
    union all
    select valued.portfolio_id, valued.as_of_date, valued.currency_without_rate, navs.source_file, navs.source_row
    from {{ ref('int_portfolios_valued') }} as valued
    inner join {{ ref('stg_firm__navs') }} as navs
        on valued.portfolio_id = navs.portfolio_id and valued.as_of_date = navs.as_of_date
    where valued.currency_without_rate is not null
),

settings as (
    select given.*, rules.type, rules.minimum, rules.maximum, rules.choices
    from {{ ref('stg_firm__setting_values') }} as given
    left join {{ ref('stg_catalogue__settings') }} as rules on given.setting = rules.name
),

list_items as (
    select name, type, {{ each_match("replace(value, ' ', '')", '[^,]+') }} as item
    from settings
    where type in ('exclusion_list', 'metric_list', 'pai_list')
),

list_words as (
    select 'exclusion_list' as types, words.word from {{ exclusion_words() }} as words
    {% for id in ['metric_id', 'indicator_id'] %}
        union all
        select 'metric_list pai_list', lower({{ id }}) from {{ ref('pai_metrics') }}
    {% endfor %}
    {% for share in indicator_shares() %}
        union all
        select 'metric_list', '{{ share }}'
    {% endfor %}
    union all
    select 'metric_list', metric_id from {{ ref('stg_catalogue__own_indicators') }}
    union all
    select 'pai_list', 'statement'
),

set_limits as (
    select * from {{ ref('stg_firm__pai_limits') }}
    where is_setting
),

findings as (
    select
        'missing_exchange_rate' as check_name, portfolio_id, as_of_date, currency_without_rate as subject, source_file,
        source_row,
        'There is no exchange rate for ' || currency_without_rate || ' on ' || cast(as_of_date as string)
        || ' or in the days before. Add it in an fx_rates file, or load the rates of the ECB or, '
        || 'for a currency that the ECB lacks, of the Bank of Italy.' as message
    from unconverted
    union all
    select
        'look_through_cycle', portfolio_id, as_of_date, path, null, null,
        'Funds hold each other in a loop: ' || path || '. Correct the holdings or the look_through_portfolio_id.'
    from {{ ref('int_paths_walked') }}
    where status = 'loop' and portfolio_id != 'ENTITY'
    union all
    select
        'look_through_too_deep', portfolio_id, as_of_date, path, null, null,
        'Funds are nested too deep: ' || path || '. Raise the setting look_through_max_depth.'
    from {{ ref('int_paths_walked') }}
    where status = 'too_deep' and portfolio_id != 'ENTITY'
    union all
    select
        'look_through_too_wide', portfolio_id, as_of_date, path, null, null,
        'Funds of funds hold each other along too many paths, such as ' || path
        || '. Check look_through_portfolio_id, or raise the setting look_through_max_branching.'
    from {{ ref('int_paths_walked') }}
    where status = 'too_wide' and portfolio_id != 'ENTITY'
    qualify row_number() over (order by as_of_date, path) = 1
    union all
    select
        'weights_without_nav', portfolio_id, as_of_date, null, null, null,
        'Some lines have a value and others only a weight, and there is no NAV. Give the NAV, or a value on every line.'
    from {{ ref('int_portfolios_valued') }}
    where is_mixed and not has_given_nav
    union all
    select
        'no_holdings', null, null, null, null, null, 'No holdings are loaded. Load a holdings file.'
    from (select count(*) as part_count from {{ ref('stg_firm__holding_parts') }}) as parts
    where parts.part_count = 0
    union all
    select
        'invalid_setting', null, null, name, null, null,
        'The setting ' || name || ' cannot be ' || value || '. See the settings page of the manual.'
    from settings
    where
        not coalesce(case
            when name like 'fund_policies.%' and portfolio_id = 'ENTITY' then false
            when portfolio_id != 'ENTITY' and setting not in {{ text_list(fund_settings()) }}
                then setting like 'pai_limits.%'
            when type = 'policy_map' then value = ''
            when type = 'choice' then instr(' ' || choices || ' ', ' ' || value || ' ') > 0
            when type = 'date' and value != '' then cast(try_cast(value as date) as string) = value
            when type = 'boolean' then lower(value) in ('true', 'false')
            when type = 'integer' and not {{ matches('value', '^[0-9]+$') }} then false
            when type in ('integer', 'number') then try_cast(value as double) between minimum and maximum
            else true
        end, false)
    union all
    select
        'invalid_setting', null, null, list_items.name, null, null,
        'The setting ' || list_items.name || ' cannot name ' || list_items.item
        || '. See the settings page of the manual.'
    from list_items
    anti join list_words on lower(list_items.item) = list_words.word and instr(list_words.types, list_items.type) > 0
    where lower(list_items.item) != 'none'
    union all
    select
        'invalid_setting', policy_id, null, metric_id, null, null,
        'The limit on ' || metric_id || ' in the fund_policies of ' || policy_id || ' is wrong. ' || fault
    from (select *, {{ first_fault(input_rules('pai_limits')) }} as fault from set_limits) as judged
    where fault is not null
)

select
    check_name,
    'error' as severity,
    cast(portfolio_id as string) as portfolio_id,
    cast(as_of_date as date) as as_of_date,
    cast(null as int) as year,
    cast(null as string) as metric_id,
    subject,
    cast(null as double) as value_eur,
    source_file,
    source_row,
    message
from findings
