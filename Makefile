PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_DEV := .venv/installed-dev
INSTALLED_SPARK := .venv/installed-spark
SUPERSET := .venv-superset
PORT ?= 8088

export DO_NOT_TRACK := 1

.PHONY: demo dashboard test-dashboard test test-spark test-spark-scenarios benchmark compare lint install lock

demo: $(INSTALLED)
	$(BIN)/sfdr demo

dashboard: $(SUPERSET)/installed
	$(SUPERSET)/bin/python dashboard/serve.py --port $(PORT) $(if $(WAREHOUSE),--warehouse "$(WAREHOUSE)")

test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadscope

test-spark: $(INSTALLED_SPARK)
	$(BIN)/pytest -m spark tests/python/spark

test-spark-scenarios: $(INSTALLED_SPARK)
	FIGURES_TARGET=spark $(BIN)/pytest $(addprefix tests/python/figures/test_figures_,taxonomy.py names.py periodic.py fund_policies.py)

test-dashboard: $(INSTALLED_DEV) $(SUPERSET)/installed
	$(BIN)/pytest -m dashboard tests/python/dashboard

benchmark: $(INSTALLED_DEV)
	$(BIN)/python -m benchmark $(ARGS)

compare: $(INSTALLED_DEV)
	$(BIN)/python -m compare $(ARGS)

# sqlfluff compiles the models with dbt, which must not open anyone's warehouse.
lint: $(INSTALLED_DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	mkdir -p target
	SFDR_WAREHOUSE=target/lint.duckdb $(BIN)/sqlfluff lint models tests analyses

install: $(INSTALLED)

lock: $(INSTALLED_DEV)
	$(BIN)/uv pip compile pyproject.toml --extra dev --extra spark --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14) and "dbt needs Python 3.11, 3.12 or 3.13: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock --editable .
	touch $@

$(INSTALLED_DEV): pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock --editable '.[dev]'
	touch $@ $(INSTALLED)

$(INSTALLED_SPARK): $(INSTALLED_DEV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock --editable '.[dev,spark]'
	touch $@

# Superset's pins conflict with ours, so it has an environment of its own.
$(SUPERSET)/installed: dashboard/requirements.txt | $(BIN)/python
	$(BIN)/python -m venv $(SUPERSET)
	$(SUPERSET)/bin/python -m pip install --quiet --disable-pip-version-check --no-compile --requirement $<
	touch $@
