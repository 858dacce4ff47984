unit_tests:
  - name: a_cell_that_cannot_be_used_says_why
    model: int_cells_checked
    given:
      - input: ref('int_columns_mapped')
        rows: []
      - input: ref('stg_extracts__cells')
        rows: []
      - input: ref('int_cells_decoded')
        rows:
          - {source_row: 1, field: board_women_share, type: number, number_value: 30, minimum: 0, maximum: 1}
          - {source_row: 2, field: evic, type: stock, number_value: 5}
          - {source_row: 3, field: is_excluded, type: flag}
          - {source_row: 4, field: nace_code, type: text, text_value: "610"}
          - {source_row: 5, field: nace_class, type: text, text_value: "610"}
    expect:
      rows:
        - {source_row: 1, field: board_women_share, text_value: null, problem: value_out_of_range}
        - {source_row: 2, field: evic, text_value: null, problem: currency_missing}
        - {source_row: 3, field: is_excluded, text_value: null, problem: unknown_code_word}
        - {source_row: 4, field: nace_code, text_value: "610", problem: nace_code_ambiguous}
        - {source_row: 5, field: nace_code, text_value: "0610", problem: null}

  - name: lignite_is_added_to_the_coal_of_its_row
    model: int_cells_checked
    given:
      - input: ref('int_columns_mapped')
        rows:
          - {column_key: 1, field: lignite_energy_consumed_gwh, scale: 1, shift: 0}
      - input: ref('stg_extracts__cells')
        rows:
          - {load_id: 1, source_row: 1, column_key: 1, number_value: 5}
      - input: ref('int_cells_decoded')
        rows:
          - {load_id: 1, source_row: 1, field: coal_energy_consumed_gwh, type: number, number_value: 20}
          - {load_id: 1, source_row: 1, field: gas_energy_consumed_gwh, type: number, number_value: 7}
          - {load_id: 1, source_row: 2, field: coal_energy_consumed_gwh, type: number, number_value: 30}
    expect:
      rows:
        - {source_row: 1, field: coal_energy_consumed_gwh, number_value: 25}
        - {source_row: 1, field: gas_energy_consumed_gwh, number_value: 7}
        - {source_row: 2, field: coal_energy_consumed_gwh, number_value: 30}

  - name: a_cell_is_scaled_or_translated_and_unknown_is_never_zero
    model: int_cells_decoded
    given:
      - input: ref('int_columns_mapped')
        rows:
          - {column_key: 1, field: renewable_consumption_share, type: number, scale: -0.01, shift: 1, code_list: no_figure}
          - {column_key: 2, field: is_fossil_fuel_active, type: flag, scale: 1, shift: 0, code_list: any_revenue}
      - input: ref('int_columns_paired')
        rows:
          - {column_key: 1, field: renewable_consumption_share, named_date_key: 9}
          - {column_key: 2, field: is_fossil_fuel_active}
      - input: ref('int_companions_read')
        rows:
          - {column_key: 9, source_row: 1, date_value: 2023-12-31}
      - input: ref('stg_catalogue__code_words')
        rows:
          - {code_list: no_figure, word: not disclosed}
          - {code_list: any_revenue, word: above 0, value: "1"}
          - {code_list: any_revenue, word: "0"}
      - input: ref('stg_extracts__cells')
        rows:
          - {column_key: 1, source_row: 1, as_of_date: 2024-06-30, text_value: "75", number_value: 75}
          - {column_key: 1, source_row: 2, as_of_date: 2024-06-30, text_value: Not Disclosed}
          - {column_key: 2, source_row: 3, as_of_date: 2024-06-30, text_value: "2.5", number_value: 2.5}
          - {column_key: 2, source_row: 4, as_of_date: 2024-06-30, text_value: "0.00", number_value: 0}
    expect:
      rows:
        - {source_row: 1, number_value: 0.25, fact_date: 2023-12-31}  # 1 - 0.01 x 75
        - {source_row: 3, number_value: 1, fact_date: 2024-06-30}

  - name: a_figure_finds_its_year_and_quality_columns
    model: int_columns_paired
    given:
      - input: ref('int_columns_mapped')
        rows:
          - {load_id: 1, source: msci, column_key: 1, column_name: air_value, field: air_pollutants_t, type: number}
          - {load_id: 1, source: msci, column_key: 2, column_name: air_year}
          - {load_id: 1, source: msci, column_key: 3, column_name: air_value_source}
          - {load_id: 1, source: msci, column_key: 4, column_name: air_key}
          - {load_id: 1, source: msci, column_key: 5, column_name: co2, field: scope_1_tco2e, type: number,
             date_column: absent_or_second_or_first}
          - {load_id: 1, source: msci, column_key: 6, column_name: first}
          - {load_id: 1, source: msci, column_key: 7, column_name: second}
          - {load_id: 2, source: msci, column_key: 8, column_name: co2_year}
    expect:
      rows:
        - {column_key: 1, own_date_key: 2, named_date_key: null, own_quality_key: 4}
        - {column_key: 5, own_date_key: null, named_date_key: 7, own_quality_key: null}

  - name: a_quality_is_read_with_its_sources_words_first
    model: int_companions_read
    given:
      - input: ref('int_columns_paired')
        rows:
          - {own_quality_key: 1, named_quality_key: 2}
      - input: ref('stg_catalogue__code_words')
        rows:
          - {code_list: msci_quality, word: energy, value: estimated, pcaf_score: 4}
          - {code_list: data_quality, word: energy, value: estimated, pcaf_score: 2}
          - {code_list: data_quality, word: verified, value: reported, pcaf_score: 1}
      - input: ref('stg_extracts__cells')
        rows:
          - {source: msci, column_key: 2, column_name: co2_key, source_row: 1, text_value: Energy}
          - {source: msci, column_key: 2, column_name: co2_key, source_row: 2, text_value: Verified}
          - {source: msci, column_key: 2, column_name: co2_key, source_row: 3, text_value: Guessed}
          - {source: msci, column_key: 1, column_name: co2_source, source_row: 4, text_value: Annual report}
          - {source: msci, column_key: 3, column_name: co2, source_row: 5, text_value: "7"}
    expect:
      rows:
        - {source_row: 1, quality: estimated, pcaf_score: 4, unknown_quality_word: null}
        - {source_row: 2, quality: reported, pcaf_score: 1, unknown_quality_word: null}
        - {source_row: 3, quality: null, pcaf_score: null, unknown_quality_word: Guessed}
        - {source_row: 4, quality: null, pcaf_score: null, unknown_quality_word: null}

  - name: both_isins_of_a_row_lead_to_its_issuer
    model: int_records_keyed
    given:
      - input: ref('int_columns_mapped')
        rows:
          - {column_key: 1, field: issuer_id, precedence: 1}
          - {column_key: 2, field: isin, precedence: 1}
          - {column_key: 3, field: isin, precedence: 2}
      - input: ref('stg_extracts__cells')
        rows:
          - {subject: issuer, source_row: 1, column_key: 1, text_value: A}
          - {subject: issuer, source_row: 1, column_key: 2, text_value: SHARE}
          - {subject: issuer, source_row: 1, column_key: 3, text_value: BOND}
          - {subject: issuer, source_row: 2, column_key: 2, text_value: FIRST}
          - {subject: issuer, source_row: 2, column_key: 3, text_value: SECOND}
    expect:
      rows:
        - {source_row: 1, issuer_id: A, isin: SHARE}
        - {source_row: 1, issuer_id: A, isin: BOND}
        - {source_row: 2, issuer_id: null, isin: FIRST}
