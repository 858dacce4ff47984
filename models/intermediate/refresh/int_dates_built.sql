-- The fingerprints of a complete build. It runs after every model that is built date by date.
-- depends_on: {{ ref('holdings') }}
-- depends_on: {{ ref('pai_snapshots') }}
-- depends_on: {{ ref('carbon_changes') }}
-- depends_on: {{ ref('int_impact_summed') }}
-- depends_on: {{ ref('sustainable_shares') }}
-- depends_on: {{ ref('int_findings_positions') }}

select * from {{ ref('int_dates_fingerprinted') }}
