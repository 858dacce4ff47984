select
    metric_id,
    indicator_id,
    annex_table,
    indicator_number,
    sort_order,
    investee_class,
    theme,
    indicator_name,
    metric_name,
    part_name,
    method_unit as unit,
    kind,
    method,
    weighting,
    denominator as denominator_name,
    case
        when kind = 'count' then 'number of investees held with ' || input_field
        when weighting = 'count' then 'number of countries held with ' || input_field
        when kind = 'security_share' then 'sum of value in securities that are not EU Green Bonds'
        when weighting = 'ownership' and investee_class = 'real_estate' then 'sum of value / asset value x '
        when weighting = 'ownership' then 'sum of value / EVIC x '
        else 'sum of value x '
    end
    || case
        when weighting = 'count' or kind = 'security_share' then ''
        when kind = 'owned_ratio' and divisor_field is null then input_field || ' x ' || whole_field
        when kind = 'owned_ratio' then input_field
        when shift = 1 and scale = -1 then '(1 - ' || input_field || ')'
        when divisor_field is null then replace(input_field, 'best_', '')
        else
            replace(input_field, 'best_', '') || ' / ' || divisor_field
            || case when scale = 1e6 then ' in millions' else '' end
    end
    || case denominator
        when 'none' then ''
        when 'all' then ', over all investments'
        when 'in_scope' then ', over the value in scope'
        when 'covered' then ', over the covered value'
        when 'regulated' then ', over the covered value that must follow the EPC and NZEB rules'
        when 'owned_whole' then ', over the same sum of ' || whole_field
        when 'countries' then ', over the number of countries held'
    end
    || case when per_million > 1 then ' in EUR m' else '' end as formula,
    is_in_annex,
    is_selected,
    indicator_id || ' ' || concat_ws(': ', indicator_name, part_name) as metric_label,
    is_own
from {{ ref('int_metrics_by_method') }}
where is_chosen_method
