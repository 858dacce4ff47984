{{ config(materialized='view') }}

-- What each net position adds to the numerator of each metric, and the value that it covers.

with variants as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_variant_row
)

-- Owning more than the whole company is an error of units, which uncovers the metrics that rest on ownership. The two
-- cases are apart so that the largest join of the project has no condition but its key.
{% for condition in ['not netted.is_overowned', 'netted.is_overowned and not inputs.is_owned'] %}
    select
        netted.snapshot_key, netted.portfolio_id, netted.as_of_date, inputs.data_date, netted.subject_key,
        inputs.variant_id, inputs.marks,
        netted.net_value_eur * inputs.datum_per_eur as numerator,
        netted.net_value_eur as covered_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_metric_inputs') }} as inputs on netted.subject_key = inputs.subject_key
    where inputs.datum_per_eur is not null and {{ condition }}

    union all
{% endfor %}

-- A country counts once, whatever is held of it.
select
    netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.data_date, netted.subject_key,
    variants.variant_id,
    {{ marks(
        reported="chosen.quality = 'reported'", estimated="chosen.quality = 'estimated'", late='chosen.is_late'
    ) }},
    chosen.number_value, netted.net_value_eur
from {{ ref('int_positions_netted') }} as netted
inner join {{ ref('int_values_chosen') }} as chosen
    on
        netted.data_date = chosen.data_date and netted.data_key = chosen.data_key
        and netted.investee_key = chosen.investee_key
inner join variants on chosen.field = variants.input_field
where netted.is_country and variants.weighting = 'count'

union all

-- Being an EU Green Bond is a matter of the security, not of its issuer.
select
    netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.data_date, netted.subject_key,
    variants.variant_id, 0,
    coalesce(netted.not_eu_green_eur, 0), coalesce(netted.not_eu_green_eur, 0) + coalesce(netted.eu_green_eur, 0)
from {{ ref('int_positions_netted') }} as netted
inner join variants on netted.investee_class = variants.investee_class
where variants.kind = 'security_share'

union all

select
    netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.data_date, netted.subject_key,
    funds.variant_id, funds.marks,
    netted.net_value_eur * funds.numerator_per_eur,
    netted.net_value_eur * funds.coverage_share
from {{ ref('int_positions_netted') }} as netted
inner join {{ ref('int_fund_inputs') }} as funds on netted.subject_key = funds.subject_key
where netted.investee_class = 'fund'
