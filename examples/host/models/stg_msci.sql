-- Stands in for a vendor's table: MSCI's headers, and its unit, which is percent.
select
    issuer_id as "ISSUERID",
    name as "ISSUER_NAME",
    as_of_date as "AS_OF_DATE",
    100 * gender_pay_gap as "GENDER_PAY_GAP_RATIO"
from {{ ref('issuer_data') }}
