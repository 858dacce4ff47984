"""SFDR adverse impacts, carbon footprint and sustainable-investment shares on dbt and DuckDB."""
