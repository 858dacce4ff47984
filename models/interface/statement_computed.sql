select * from {{ ref('int_statement_computed') }}
