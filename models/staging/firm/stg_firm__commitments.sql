{{ newest('commitments') }}
