{{ newest('portfolios', 'portfolio_id') }}
