"""The made-up world of the demo: markets, countries, companies, securities and portfolios. It knows no file layout."""
