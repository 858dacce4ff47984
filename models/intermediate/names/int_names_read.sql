-- The categories of ESMA's guidelines that each of the firm's funds has in its name, with the words that show them.

with funds as (
    select portfolio_id, {{ name_words('name') }} as words
    from {{ ref('int_portfolios_classified') }}
    where kind = 'fund'
),

loaded as (
    select portfolio_id, {{ name_words('term', '*') }} as term, category, load_id
    from ({{ respelled('name_terms') }}) as given
),

own as (
    select * from loaded
    qualify rank() over (partition by portfolio_id, term order by load_id desc) = 1
),

terms as (
    select portfolio_id, term, category, case when portfolio_id is null then 2 else 1 end as precedence
    from own
    where term is not null
    union all
    select null, {{ name_words('term', '*') }}, category, 3
    from {{ ref('name_terms') }}
),

-- A pattern is costly, so a plain search goes first.
searched as (
    select
        funds.portfolio_id, funds.words, terms.category, terms.precedence,
        case
            when instr(funds.words, trim(replace(terms.term, '*', ''))) > 0 or trim(terms.term) like '%_*_%'
                then regexp_extract(funds.words, replace(terms.term, '*', '[a-z]*'), 0)
        end as found
    from funds
    inner join terms on coalesce(terms.portfolio_id, funds.portfolio_id) = funds.portfolio_id
),

matched as (
    select * from searched
    where trim(found) != ''
    qualify rank() over (partition by portfolio_id, found order by precedence) = 1
),

-- A phrase of no category, such as "consumer durables", hides the terms inside it. Any term settles a
-- doubtful word inside it, as "fossil free" does "fossil".
visible as (
    select matched.*
    from matched
    anti join matched as phrases
        on
            matched.portfolio_id = phrases.portfolio_id
            and (phrases.category = 'none' or (matched.category = 'doubtful' and phrases.category != 'doubtful'))
            and matched.precedence >= phrases.precedence
            and instr(replace(matched.words, phrases.found, ' '), matched.found) = 0
),

-- Categories given for the fund itself replace whatever its name says.
given as (
    select own.portfolio_id, own.category from own
    inner join funds on own.portfolio_id = funds.portfolio_id
    where own.term is null
)

select distinct visible.portfolio_id, visible.category, trim(visible.found) as term
from visible
anti join given on visible.portfolio_id = given.portfolio_id
where visible.category != 'none'
union distinct
select portfolio_id, category, category || ' (as given)' as term
from given
where category != 'none'
