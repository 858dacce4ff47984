"""Running dbt on a staged warehouse."""
