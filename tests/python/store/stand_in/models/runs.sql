{{ config(materialized='incremental', incremental_strategy='append') }}
-- A row per build since the last full refresh. The portfolio ENDLESS makes it run until it is killed.
select max(range) as counted
from range((select case when bool_or(portfolio_id = 'ENDLESS') then 1e15 else 1 end::bigint from {{ ref('lines') }}))
