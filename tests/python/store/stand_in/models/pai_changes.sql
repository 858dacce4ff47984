select portfolio_id, year, metric_id, 0e0 as new_holdings, 0e0 as exits, value - prior_value as position_size,
    0e0 as issuer_data, 0e0 as valuation, 0e0 as data_coverage, 0e0 as trades, 0e0 as prices, 0e0 as portfolios,
    0e0 as held_funds, 0 * prior_value as restatement
from {{ ref('pai_statement') }}
