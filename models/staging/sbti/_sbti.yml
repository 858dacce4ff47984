models:
  - name: stg_sbti__targets
    description: The SBTi's lists in force. One row per load, source row, term and ISIN.
