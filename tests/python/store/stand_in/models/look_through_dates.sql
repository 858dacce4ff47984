{{ config(schema='interface') }}
-- Every date of 2024 looks through the portfolio HELD, whose holdings are of the year before.
select distinct portfolio_id as holder_id, as_of_date as holder_date, date '2024-03-31' as as_of_date
from {{ ref('lines') }}
where portfolio_id = 'HELD'
