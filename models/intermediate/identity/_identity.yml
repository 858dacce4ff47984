models:
  - name: int_investees_named
    description: The name and country of each investee. One row per investee.
  - name: int_issuers_consolidated
    description: The parents in the data that GLEIF gives to held issuers. One row per issuer, parent and period.
  - name: int_leis_traced
    description: The LEIs of held securities, with all their parents by GLEIF. One row per LEI, parent and period.
  - name: int_parties_identified
    description: >
      The identifiers of each party, which is an issuer as one source knows it. One row per party and identifier.
  - name: int_parties_linked
    description: The parties, labelled alike where they share an id, an LEI or an ISIN. One row per party.
  - name: int_parties_resolved
    description: The issuer of each party, after links by CUSIP prefix, ticker, name and holding. One row per party.
  - name: int_portfolios_classified
    description: >
      Each portfolio with its kind, stated or assumed, and whether it is the firm's own. One row per portfolio that is
      listed or has holdings.
  - name: int_records_attributed
    description: >
      The party that each row of an issuer extract describes, and its parents. One row per load and source row, and a
      second where the row has two ISINs.
  - name: int_securities_described
    description: >
      Each distinct description of a security in the holdings, corrected by the securities file. One row per
      security_key.
  - name: int_securities_keyed
    description: What a security is looked up by, and what must not be contradicted. One row per security_key and rung.
  - name: int_securities_matched
    description: >
      The issuer that a security's identifiers lead to, and by which route. One row per security_key with a match,
      ambiguous ones included.
  - name: int_securities_resolved
    description: Each security with its asset class and investee. One row per security_key.
