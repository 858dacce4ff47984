unit_tests:
  - name: the_bundled_rates_serve_only_a_currency_without_others
    model: stg_rates__per_eur
    given:
      - input: source('raw', 'loads')
        rows:
          - {load_id: 1, status: active}
          - {load_id: 2, status: unloaded}
      - input: source('raw', 'fx_rates')
        rows:
          - {load_id: 1, source: ecb, currency: USD, rate_date: 2024-03-28, per_eur: 1.2}
          - {load_id: 1, source: plain, currency: USD, rate_date: 2024-03-28, per_eur: 1.25}
          - {load_id: 2, source: plain, currency: USD, rate_date: 2024-03-29, per_eur: 9}
          - {load_id: 1, source: ecb_bundled, currency: USD, rate_date: 2024-05-02, per_eur: 8}
          - {load_id: 1, source: ecb_bundled, currency: SEK, rate_date: 2024-05-02, per_eur: 11}
    expect:
      rows:
        - {currency: USD, per_eur: 1.2, is_own: false}
        - {currency: USD, per_eur: 1.25, is_own: true}
        - {currency: SEK, per_eur: 11, is_own: false}
