"""The World Bank's indicators, income groups and governance scores."""
