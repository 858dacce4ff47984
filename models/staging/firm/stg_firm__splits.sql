{{ newest('splits') }}
