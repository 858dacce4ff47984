models:
  - name: eet_products
    description: One row per fund, year and share class, with the EET's figures other than the indicators.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: share_class_id
        data_type: string
        description: The class's code. For a portfolio without classes, its ISIN or else its id.
      - name: code_type
        data_type: string
        description: The kind of that code in FinDatEx's list, where 1 is an ISIN and 99 the firm's own.
      - name: name
        data_type: string
        description: The class's name, or else the portfolio's.
      - name: currency
        data_type: string
        description: The class's currency.
      - name: sfdr_article
        data_type: int
        description: 6, 8 or 9, from the portfolios file.
      - name: quarters
        data_type: int
        description: The number of quarter-ends behind the indicators.
      - name: as_of_date
        data_type: date
        description: The holding date of the year's last quarter-end.
      - name: reference_date
        data_type: date
        description: The end of that date's month, or else of the year.
      - name: nav_eur
        data_type: double
        description: The whole fund's NAV on that date.
      - name: closing_size_change
        data_type: double
        description: All investments on that date over their mean in the year, less 1.
      - name: promotes_share
        data_type: double
        description: >-
          The share that promotes environmental or social characteristics, as in periodic_reports. Null without ESG
          data, like the next five.
      - name: not_promoting_share
        data_type: double
        description: What that leaves of all investments.
      - name: sustainable_share
        data_type: double
        description: The share of sustainable investments.
      - name: only_promoting_share
        data_type: double
        description: The share that promotes and is not sustainable.
      - name: environmental_share
        data_type: double
        description: The share with an environmental objective.
      - name: social_share
        data_type: double
        description: The share with a social objective.
      - name: minimum_promoting_share
        data_type: double
        description: The promoting share committed to on that date.
      - name: minimum_sustainable_share
        data_type: double
        description: The sustainable share committed to on that date.
      - name: minimum_environmental_share
        data_type: double
        description: The environmental share committed to on that date.
      - name: minimum_social_share
        data_type: double
        description: The social share committed to on that date.
      - name: taxonomy_aligned_share
        data_type: double
        description: '{{ doc("taxonomy_aligned_share") }}'
      - name: other_environmental_share
        data_type: double
        description: '{{ doc("other_environmental_share") }}'
      - name: unsplit_share
        data_type: double
        description: '{{ doc("unsplit_share") }}'
      - name: period_end
        data_type: date
        description: The end of the fund's financial year in that year. Null if it has no periodic figures.
      - name: allocation_date
        data_type: date
        description: The last holding date of that financial year.
      - name: is_period_complete
        data_type: boolean
        description: Whether the financial year has all its quarter-ends.
      - name: is_report_published
        data_type: boolean
        description: Whether its periodic report is frozen.
      - name: minimum_taxonomy_share
        data_type: double
        description: The Taxonomy-aligned share committed to on as_of_date.
      - name: minimum_taxonomy_ex_sovereigns_share
        data_type: double
        description: The same without sovereigns.
      - name: minimum_transitional_share
        data_type: double
        description: The share committed to in transitional activities.
      - name: minimum_enabling_share
        data_type: double
        description: The share committed to in enabling activities.
      - name: taxonomy_kpi
        data_type: string
        description: The KPI that those four are measured by.
      - name: not_sustainable_share
        data_type: double
        description: 'Box #2 of Annex V: all that is not a sustainable investment.'
