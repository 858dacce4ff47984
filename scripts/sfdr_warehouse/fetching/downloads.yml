# What `sfdr fetch` downloads. `kind` is what the answer must read as, and `column` a series that it must have.
ecb:
  name: European Central Bank
  terms: Free to use if the ECB is cited as the source, and any change to the figures is stated.
  terms_address: https://www.ecb.europa.eu/services/using-our-site/disclaimer/html/index.en.html
  kind: fx_rates
  downloads:
    rates:
      file: ecb_rates.zip
      address: https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist.zip

world_bank:
  name: World Bank
  terms: CC BY 4.0 for GDP at PPP and population, so name the World Bank. Check the terms of the other series.
  terms_address: https://data.worldbank.org/summary-terms-of-use
  kind: world_bank
  downloads:
    gdp:
      file: world_bank_gdp.zip
      column: ny_gdp_mktp_cd
      address: https://api.worldbank.org/v2/en/indicator/NY.GDP.MKTP.CD?downloadformat=csv
    gdp_ppp:
      file: world_bank_gdp_ppp.zip
      column: ny_gdp_mktp_pp_cd
      address: https://api.worldbank.org/v2/en/indicator/NY.GDP.MKTP.PP.CD?downloadformat=csv
    population:
      file: world_bank_population.zip
      column: sp_pop_totl
      address: https://api.worldbank.org/v2/en/indicator/SP.POP.TOTL?downloadformat=csv
    gini:
      file: world_bank_gini.zip
      column: si_pov_gini
      address: https://api.worldbank.org/v2/en/indicator/SI.POV.GINI?downloadformat=csv
    voice:
      file: world_bank_voice.json
      column: va_est
      address: https://api.worldbank.org/v2/country/all/indicator/GOV_WGI_VA.EST?source=3&format=json&per_page=20000
    corruption:
      file: world_bank_corruption.json
      column: cc_est
      address: https://api.worldbank.org/v2/country/all/indicator/GOV_WGI_CC.EST?source=3&format=json&per_page=20000
    stability:
      file: world_bank_stability.json
      column: pv_est
      address: https://api.worldbank.org/v2/country/all/indicator/GOV_WGI_PV.EST?source=3&format=json&per_page=20000
    rule_of_law:
      file: world_bank_rule_of_law.json
      column: rl_est
      address: https://api.worldbank.org/v2/country/all/indicator/GOV_WGI_RL.EST?source=3&format=json&per_page=20000

edgar:
  name: EDGAR, of the European Commission's Joint Research Centre
  terms: >-
    The EU's material is under CC BY 4.0. The CO2 from fuel combustion within the totals is the IEA's, under
    CC BY-NC-ND 4.0, and users are asked to obtain the IEA's permission.
  terms_address: https://edgar.jrc.ec.europa.eu/report_2026
  kind: edgar
  downloads:
    emissions:
      file: edgar_emissions.xlsx
      address: https://edgar.jrc.ec.europa.eu/booklet/EDGAR_2026_GHG_booklet_2026.xlsx

sbti:
  name: Science Based Targets initiative
  terms: Name the SBTi as the source. No open licence is known, so read its terms before you publish or pass on the list.
  terms_address: https://sciencebasedtargets.org
  kind: sbti
  downloads:
    targets:
      file: sbti_targets.xlsx
      address: https://files.sciencebasedtargets.org/production/files/companies-excel.xlsx
