{{ newest('navs', 'portfolio_id, as_of_date') }}
