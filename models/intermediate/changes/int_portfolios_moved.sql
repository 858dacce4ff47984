-- int_positions_moved for the whole portfolio, which is the denominator of most ratios.

select
    comparison_key,
    {{ exact_sum('start_moved_eur') }} as start_moved_eur,
    {{ exact_sum('end_moved_eur') }} as end_moved_eur,
    -- A weight cannot be split into trades and prices while over a twentieth of the portfolio has no quantities.
    case
        when
            {{ exact_sum('case when is_priced then 0e0 else abs(end_eur) end') }}
            <= 0.05 * {{ exact_sum('abs(end_eur)') }}
            then {{ exact_sum('gain_eur') }}
    end as gain_eur
from {{ ref('int_positions_moved') }}
group by comparison_key
