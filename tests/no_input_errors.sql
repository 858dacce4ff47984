-- A missing exchange rate, a loop of funds and the like stop the build.
select * from {{ ref('int_input_errors') }}
