{{ config(materialized='ephemeral') }}

{{ newest('targets') }}
