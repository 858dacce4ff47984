models:
  - name: stg_rates__per_eur
    description: Exchange rates in units per euro. One row per currency, date and whether the rate is the firm's own.
