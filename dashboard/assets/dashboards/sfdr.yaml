dashboard_title: SFDR
slug: sfdr
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID: {id: ROOT_ID, type: ROOT, children: [GRID_ID]}
  GRID_ID: {id: GRID_ID, type: GRID, children: [ROW-notice, TABS-all]}
  CHART-notice: {id: CHART-notice, type: CHART, children: [], meta: {chartId: 1, uuid: 30516dc3-2c46-5f6d-a727-e6abb7751ef2,
      width: 12, height: 17}}
  ROW-notice: {id: ROW-notice, type: ROW, children: [CHART-notice], meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-investments: {id: CHART-investments, type: CHART, children: [], meta: {chartId: 2, uuid: 9c9d45fc-6f0e-5359-b549-1cfbcb1fd4dd,
      width: 3, height: 22}}
  CHART-footprint: {id: CHART-footprint, type: CHART, children: [], meta: {chartId: 3, uuid: 021a724d-a614-5c4f-9c45-cd809aa5f9d6,
      width: 3, height: 22}}
  CHART-footprint_coverage: {id: CHART-footprint_coverage, type: CHART, children: [], meta: {chartId: 4, uuid: 68a403ce-b068-5ccc-86a3-0a82f1da69fe,
      width: 3, height: 22}}
  CHART-sustainable_share: {id: CHART-sustainable_share, type: CHART, children: [], meta: {chartId: 5, uuid: f7bc341e-6ffa-5674-95bd-da6b5897628e,
      width: 3, height: 22}}
  ROW-overview_1: {id: ROW-overview_1, type: ROW, children: [CHART-investments, CHART-footprint, CHART-footprint_coverage,
      CHART-sustainable_share], meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-asset_classes: {id: CHART-asset_classes, type: CHART, children: [], meta: {chartId: 6, uuid: 50c6f908-9e3f-52ca-b970-64a3f9e59a18,
      width: 4, height: 62}}
  CHART-sectors: {id: CHART-sectors, type: CHART, children: [], meta: {chartId: 7, uuid: 5011d24e-0406-5518-8168-fdaaa5732884,
      width: 4, height: 62}}
  CHART-firm: {id: CHART-firm, type: CHART, children: [], meta: {chartId: 8, uuid: fda9dc0c-ae72-586c-af8d-6adbf0954335,
      width: 4, height: 62}}
  ROW-overview_2: {id: ROW-overview_2, type: ROW, children: [CHART-asset_classes, CHART-sectors, CHART-firm], meta: {background: BACKGROUND_TRANSPARENT}}
  TAB-overview: {id: TAB-overview, type: TAB, children: [ROW-overview_1, ROW-overview_2], meta: {text: Overview}}
  CHART-statement: {id: CHART-statement, type: CHART, children: [], meta: {chartId: 9, uuid: ae4bc349-53a1-58d4-a3b1-f3fdfcf2c556,
      width: 12, height: 170}}
  ROW-pai_statement_1: {id: ROW-pai_statement_1, type: ROW, children: [CHART-statement], meta: {background: BACKGROUND_TRANSPARENT}}
  TAB-pai_statement: {id: TAB-pai_statement, type: TAB, children: [ROW-pai_statement_1], meta: {text: PAI statement}}
  CHART-carbon_groups: {id: CHART-carbon_groups, type: CHART, children: [], meta: {chartId: 10, uuid: df16d679-f54e-515f-b476-f08a569bbcb7,
      width: 7, height: 42}}
  CHART-carbon_trend: {id: CHART-carbon_trend, type: CHART, children: [], meta: {chartId: 11, uuid: d3e784ba-a847-5d28-8bef-ec2876d6bb6c,
      width: 5, height: 42}}
  ROW-carbon_1: {id: ROW-carbon_1, type: ROW, children: [CHART-carbon_groups, CHART-carbon_trend], meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-carbon_sectors: {id: CHART-carbon_sectors, type: CHART, children: [], meta: {chartId: 12, uuid: 1ba2b0f9-96e4-5f52-acc5-2873b8a71071,
      width: 6, height: 60}}
  CHART-carbon_issuers: {id: CHART-carbon_issuers, type: CHART, children: [], meta: {chartId: 13, uuid: 33e0a469-3a45-54f1-a86b-a239da515801,
      width: 6, height: 60}}
  ROW-carbon_2: {id: ROW-carbon_2, type: ROW, children: [CHART-carbon_sectors, CHART-carbon_issuers], meta: {background: BACKGROUND_TRANSPARENT}}
  TAB-carbon: {id: TAB-carbon, type: TAB, children: [ROW-carbon_1, ROW-carbon_2], meta: {text: Carbon}}
  CHART-sustainable_trend: {id: CHART-sustainable_trend, type: CHART, children: [], meta: {chartId: 14, uuid: 13bed85e-b1b8-5e61-8917-8b72318bf13e,
      width: 6, height: 60}}
  CHART-reasons: {id: CHART-reasons, type: CHART, children: [], meta: {chartId: 15, uuid: fb42e7e1-9c64-52b6-9704-5a703ccee83d,
      width: 6, height: 60}}
  ROW-sustainable_shares_1: {id: ROW-sustainable_shares_1, type: ROW, children: [CHART-sustainable_trend, CHART-reasons],
    meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-commitments: {id: CHART-commitments, type: CHART, children: [], meta: {chartId: 16, uuid: 0adaaa04-f471-5a52-862b-8519a827982d,
      width: 12, height: 45}}
  ROW-sustainable_shares_2: {id: ROW-sustainable_shares_2, type: ROW, children: [CHART-commitments], meta: {background: BACKGROUND_TRANSPARENT}}
  TAB-sustainable_shares: {id: TAB-sustainable_shares, type: TAB, children: [ROW-sustainable_shares_1, ROW-sustainable_shares_2],
    meta: {text: Sustainable shares}}
  CHART-coverage: {id: CHART-coverage, type: CHART, children: [], meta: {chartId: 17, uuid: 9c284996-b9fb-5114-a4bb-22b880f7b6c2,
      width: 6, height: 65}}
  CHART-gaps: {id: CHART-gaps, type: CHART, children: [], meta: {chartId: 18, uuid: 0f4056d8-0357-597a-a4ba-407539aafb68,
      width: 6, height: 65}}
  ROW-data_gaps_1: {id: ROW-data_gaps_1, type: ROW, children: [CHART-coverage, CHART-gaps], meta: {background: BACKGROUND_TRANSPARENT}}
  CHART-findings: {id: CHART-findings, type: CHART, children: [], meta: {chartId: 19, uuid: 5888fbe8-ff04-56fa-9e8d-d49f1357923c,
      width: 12, height: 60}}
  ROW-data_gaps_2: {id: ROW-data_gaps_2, type: ROW, children: [CHART-findings], meta: {background: BACKGROUND_TRANSPARENT}}
  TAB-data_gaps: {id: TAB-data_gaps, type: TAB, children: [ROW-data_gaps_1, ROW-data_gaps_2], meta: {text: Data gaps}}
  TABS-all: {id: TABS-all, type: TABS, children: [TAB-overview, TAB-pai_statement, TAB-carbon, TAB-sustainable_shares, TAB-data_gaps],
    meta: {}}
metadata:
  cross_filters_enabled: false
  filter_bar_orientation: HORIZONTAL
  native_filter_configuration:
    - id: NATIVE_FILTER-portfolio_id
      name: Portfolio
      description: ENTITY is the whole manager.
      type: NATIVE_FILTER
      filterType: filter_select
      targets:
        - {datasetUuid: b464d3a3-9360-5242-87f8-f9fae7f7296a, column: {name: portfolio_id}}
      controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: false, sortAscending: true, searchAllOptions: true}
      cascadeParentIds: []
      scope:
        rootPath: [ROOT_ID]
        excluded: []
      defaultDataMask:
        extraFormData:
          filters:
            - {col: portfolio_id, op: IN, val: [ENTITY]}
        filterState:
          value: [ENTITY]
    - id: NATIVE_FILTER-as_of_date
      name: Date
      description: The date of the holdings.
      type: NATIVE_FILTER
      filterType: filter_select
      targets:
        - {datasetUuid: b464d3a3-9360-5242-87f8-f9fae7f7296a, column: {name: as_of_date}}
      controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true, sortAscending: false, searchAllOptions: false}
      cascadeParentIds: [NATIVE_FILTER-portfolio_id]
      scope:
        rootPath: [ROOT_ID]
        excluded: []
      defaultDataMask:
        extraFormData: {}
        filterState: {}
      requiredFirst: true
    - id: NATIVE_FILTER-year
      name: Statement year
      description: For the tab PAI statement.
      type: NATIVE_FILTER
      filterType: filter_select
      targets:
        - {datasetUuid: e81d7675-1d9d-5f59-bdad-dcfeb5b24b0e, column: {name: year}}
      controlValues: {multiSelect: false, enableEmptyFilter: true, defaultToFirstItem: true, sortAscending: false, searchAllOptions: false}
      cascadeParentIds: [NATIVE_FILTER-portfolio_id]
      scope:
        rootPath: [ROOT_ID]
        excluded: []
      defaultDataMask:
        extraFormData: {}
        filterState: {}
      requiredFirst: true
uuid: e87f02fb-93eb-5cb9-bca8-033a28b773b7
version: 1.0.0
