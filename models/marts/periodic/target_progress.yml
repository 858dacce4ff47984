models:
  - name: target_progress
    description: >-
      One row per portfolio, figure with a target, kind of target and year that has figures, from the base year on: where
      it stands against the path, and what moved it since the base year.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: metric_id
        data_type: string
        description: A metric or own indicator; with an asset class, financed_tco2e, footprint or waci.
      - name: asset_class
        data_type: string
        description: The class of carbon_by_asset_class, if the target is on one.
      - name: kind
        data_type: string
        description: path for a target value or a reduction, and benchmark for a target against the benchmark.
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: as_of_date
        data_type: date
        description: For an asset class, the year's last holding date.
      - name: metric_label
        data_type: string
        description: The figure's name.
      - name: unit
        data_type: string
        description: The unit of the values and of the causes. A share is a fraction.
      - name: value
        data_type: double
        description: The statement's figure for the year, or the class's at as_of_date.
      - name: coverage_share
        data_type: double
        description: The coverage of that figure, as its own mart gives it.
      - name: base_year
        data_type: int
        description: The year from which the target is measured.
      - name: base_value
        data_type: double
        description: The base year's figure, published or else recomputed.
      - name: target_year
        data_type: int
        description: The year of the next target, or of the last once all are past.
      - name: target_value
        data_type: double
        description: The figure to reach in that year. Null for a target against the benchmark.
      - name: benchmark_value
        data_type: double
        description: The benchmark's figure for the year.
      - name: path_value
        data_type: double
        description: Where the straight line to the target stands in the year, or the benchmark's figure less the margin.
      - name: is_higher_better
        data_type: boolean
        description: Whether the figure is to stay at or above the path, and not at or below it.
      - name: is_on_track
        data_type: boolean
        description: Whether the figure keeps to the path. Null where either is unknown.
      - name: change
        data_type: double
        description: value less base_value, which the five causes add up to. They are null unless every year between can be recomputed.
      - name: from_companies
        data_type: double
        description: The change in the investees' own data.
      - name: from_trades
        data_type: double
        description: The change from new holdings, exits, and purchases and sales of known quantity.
      - name: from_prices
        data_type: double
        description: The change from prices and EVICs together.
      - name: from_data
        data_type: double
        description: The change from data that was gained or lost, is of another kind, or is our estimate.
      - name: from_other
        data_type: double
        description: 'The rest: held funds'' own figures, portfolios that joined or left, positions without quantities, and restatements.'
