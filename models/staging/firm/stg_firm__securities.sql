{{ newest('securities') }}
