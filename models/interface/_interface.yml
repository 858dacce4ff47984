# All that Python reads beside the marts and the raw tables. The test no_input_errors adds the table input_errors.
models:
  - name: book_lines
    description: The holdings as delivered, with their values, for booking trades. One row per line in force.
    config: &not_in_a_host
      enabled: "{{ (var('sfdr_inputs', none) is none) | as_bool }}"
  - name: book_parts
    description: The load in force and the NAV, for booking trades. One row per portfolio, date and part.
    config: *not_in_a_host
  - name: book_rates
    description: The exchange rates at which trades are booked. One row per day and currency.
    config: *not_in_a_host
  - name: look_through_dates
    description: The holdings that a portfolio's figures rest on. One row per portfolio, date and path to a holder.
  - name: match_candidates
    description: The issuers with figures, which `sfdr matches` may propose. One row per issuer and name.
    config: *not_in_a_host
  - name: match_wanted
    description: The securities of companies that lead to no figures. One row per security.
    config: *not_in_a_host
  - name: period_dates
    description: The dates that a periodic report rests on. One row per fund, year and date.
    config: *not_in_a_host
  - name: statement_computed
    description: The statement as computed now, whatever was published. One row per portfolio, year and metric.
