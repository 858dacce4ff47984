-- ESMA's guidelines on funds' names, at every date since they apply. `cannot_tell` is where unknown data could change
-- the answer.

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

-- Under Article 9 the 80% is of the investments that meet the sustainable objective.
rules as (
    select
        rules.*,
        rules.rule = 'sustainable_minimum' or (rules.rule = 'threshold' and coalesce(funds.sfdr_article = 9, false))
            as counts_sustainable
    from {{ ref('int_name_rules') }} as rules
    inner join {{ ref('portfolios') }} as funds on rules.portfolio_id = funds.portfolio_id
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
        coalesce(case
            when rules.counts_sustainable then shares.sustainable_share
            when rules.rule = 'exclusions' then excluded.net_share
            else shares.promotes_share
        end, 0) as actual_share,
        coalesce(case
            when rules.counts_sustainable then doubts.may_be_sustainable_share
            when rules.rule = 'exclusions' then uncleared.net_share
            else doubts.may_promote_share
        end, 0) as unknown_share,
        commitments.minimum_share as committed_share,
        excluded.mentions as excluded_mentions,
        uncleared.mentions as uncleared_mentions
    from rules
    inner join {{ ref('sustainable_shares') }} as shares
        on rules.portfolio_id = shares.portfolio_id and rules.applies_from <= shares.as_of_date
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ ref('sustainable_commitments') }} as commitments
        on
            shares.portfolio_id = commitments.portfolio_id and shares.as_of_date = commitments.as_of_date
            and rules.rule = 'sustainable_minimum' and commitments.commitment = 'sustainable'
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
            -- A sustainability term asks for a commitment, whatever the fund happens to hold.
            when committed_share < required_share then 'breached'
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
    case
        when status != 'breached' then 0
        when rule = 'exclusions' then actual_share
        else greatest(required_share - actual_share, 0)
    end * all_investments_eur as breach_eur,
    case
        when rule = 'exclusions'
            then coalesce(excluded_mentions, uncleared_mentions, 'No company held falls under an exclusion')
        when is_empty then 'The fund holds nothing of value'
        else
            {{ percent_text('actual_share') }} || ' of investments '
            || case when counts_sustainable then 'are sustainable' else 'promote characteristics' end
            || ', against a minimum of ' || {{ percent_text('required_share') }}
            || case
                when status != 'met' and unknown_share > 0
                    then '. Unknown data could add ' || {{ percent_text('unknown_share') }}
                else ''
            end
    end || '.'
    || case
        when committed_share < required_share
            then ' The fund commits to only ' || {{ percent_text('committed_share') }} || '.'
        else ''
    end
    || case
        when status = 'breached' and is_taken_for_new and as_of_date < date '2025-05-21'
            then ' If the fund existed before 21 November 2024, give it name_rules_from 2025-05-21 in portfolios.'
        else ''
    end as detail,
    case when rule != 'exclusions' then if(counts_sustainable, 'sustainable', 'promoting') end as measure,
    committed_share
from judged
