-- ESMA's guidelines on funds' names, at every date. `cannot_tell` is where unknown data could change the answer.

with ranked as (
    select
        *,
        row_number() over (
            partition by portfolio_id, as_of_date, status order by round(net_share, 12) desc, security_id, investee_id
        ) as place,
        coalesce(name, security_id) || ' (' || {{ percent_text('net_share') }} || '): ' || detail as mention
    from {{ ref('fund_name_holdings') }}
),

holdings as (
    select
        portfolio_id, as_of_date, status,
        round({{ exact_sum('net_share') }}, 12) as net_share,
        concat_ws(
            '. ',
            {% for place in [1, 2, 3] %}
                max(case when place = {{ place }} then mention end),
            {% endfor %}
            case when count(*) > 3 then 'And ' || cast(count(*) - 3 as string) || ' more' end
        ) as mentions
    from ranked
    group by portfolio_id, as_of_date, status
),

measured as (
    select
        rules.*,
        shares.as_of_date,
        shares.all_investments_eur,
        shares.promotes_share is null as is_empty,
        case rules.rule
            when 'threshold' then 0.8e0 when 'exclusions' then 0e0 else settings.name_sustainable_minimum
        end as required_share,
        coalesce(case rules.rule
            when 'threshold' then shares.promotes_share
            when 'exclusions' then excluded.net_share
            else shares.sustainable_share
        end, 0) as actual_share,
        coalesce(case rules.rule
            when 'threshold' then doubts.may_promote_share
            when 'exclusions' then uncleared.net_share
            else doubts.may_be_sustainable_share
        end, 0) as unknown_share,
        excluded.mentions as excluded_mentions,
        uncleared.mentions as uncleared_mentions
    from {{ ref('int_name_rules') }} as rules
    inner join {{ ref('sustainable_shares') }} as shares on rules.portfolio_id = shares.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ ref('int_shares_doubted') }} as doubts
        on shares.portfolio_id = doubts.portfolio_id and shares.as_of_date = doubts.as_of_date
    {% for alias, status in {'excluded': 'breached', 'uncleared': 'cannot_tell'}.items() %}
        left join holdings as {{ alias }}
            on
                shares.portfolio_id = {{ alias }}.portfolio_id and shares.as_of_date = {{ alias }}.as_of_date
                and {{ alias }}.status = '{{ status }}'
    {% endfor %}
),

judged as (
    select
        *,
        case
            when rule = 'exclusions' and excluded_mentions is not null then 'breached'
            when rule = 'exclusions' and uncleared_mentions is not null then 'cannot_tell'
            when round(actual_share - required_share, 10) >= 0 then 'met'
            when is_empty then 'cannot_tell'
            when round(actual_share + unknown_share - required_share, 10) >= 0 then 'cannot_tell'
            else 'breached'
        end as status
    from measured
)

select
    portfolio_id, as_of_date, rule, status, term, category,
    case when rule = 'exclusions' then exclusion_set end as exclusion_set,
    required_share, actual_share, unknown_share,
    case when status != 'breached' then 0 else abs(actual_share - required_share) end * all_investments_eur
        as breach_eur,
    case
        when rule = 'exclusions'
            then coalesce(excluded_mentions, uncleared_mentions, 'No company held falls under an exclusion')
        when is_empty then 'The fund holds nothing of value'
        else
            {{ percent_text('actual_share') }} || ' of investments '
            || case when rule = 'threshold' then 'promote characteristics' else 'are sustainable' end
            || ', against a minimum of ' || {{ percent_text('required_share') }}
            || case
                when status != 'met' and unknown_share > 0
                    then '. Unknown data could add ' || {{ percent_text('unknown_share') }}
                else ''
            end
    end || '.' as detail
from judged
