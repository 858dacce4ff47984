{{ config(materialized='ephemeral') }}

{{ newest('engagements') }}
