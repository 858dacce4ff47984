{{ newest('portfolios') }}
