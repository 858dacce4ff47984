-- A fund's manager or umbrella is no parent. The other periods of a relationship are those of accounts and filings.

with dated as (
    select
        {% for side in ['start', 'end'] %}
            case
                {% for n in range(1, 6) %}
                    when upper(period_type_{{ n }}) = 'RELATIONSHIP_PERIOD' then {{ side }}_date_{{ n }}
                {% endfor %}
                when period_type_1 is null then {{ side }}_date_1
            end as {{ side }}_date,
        {% endfor %}
        load_id, lei, parent_lei,
        upper(relationship) as relationship,
        coalesce(upper(status) = 'INACTIVE' or upper(registration) = 'RETIRED', false) as has_ended
    from ({{ active('gleif_relationships') }}) as loaded
    where coalesce(upper(registration), '') not in ('ANNULLED', 'DUPLICATE')
)

select
    load_id, lei, parent_lei,
    relationship = 'IS_ULTIMATELY_CONSOLIDATED_BY' as is_ultimate,
    coalesce(start_date, date '0001-01-01') as first_date,
    coalesce(end_date, date '9999-12-31') as last_date
from dated
where
    relationship in ('IS_DIRECTLY_CONSOLIDATED_BY', 'IS_ULTIMATELY_CONSOLIDATED_BY', 'IS_INTERNATIONAL_BRANCH_OF')
    and (end_date is not null or not has_ended)
