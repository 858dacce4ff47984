-- Only a validated near-term target at 1.5°C counts; a commitment to set one does not.

with targets as (
    {{ active('sbti') }}
)

select
    load_id, source_row, as_of_date, sbti_id, name, isin, lei, country, published_date,
    coalesce(term = 'near_term' and status = 'validated' and {{ matches('classification', '1[.,]5') }}, false)
        as is_validated_1_5
from targets
