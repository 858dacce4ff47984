{{ newest('overrides') }}
