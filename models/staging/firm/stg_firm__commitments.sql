{{ newest('commitments', 'portfolio_id, valid_from') }}
