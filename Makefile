# Each target first builds .venv, if it is missing or older than pyproject.toml.
PYTHON ?= python3
BIN := $(if $(filter Windows_NT,$(OS)),.venv/Scripts,.venv/bin)
READY := .venv/.installed
# pip compiles an installed package, but not an editable one.
COMPILE := $(BIN)/python -m compileall -q runner

.PHONY: report test lint docs benchmark mutate wheel lowest

report: $(READY)
	$(BIN)/nusselt run specs/textbook/steam-pipe-looked-up.yaml --out reports

test: $(READY)
	$(COMPILE)
	$(BIN)/pytest -n auto --dist loadgroup --no-loadscope-reorder tests --nusselt specs/textbook

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

docs: $(READY)
	$(BIN)/python scripts/generate_reference.py

benchmark: $(READY)
	$(COMPILE)
	$(BIN)/python benchmarks/run.py

mutate: $(READY)
	$(BIN)/python scripts/mutate_correlations.py

wheel: $(READY)
	$(BIN)/python scripts/try_install.py wheel

lowest: $(READY)
	$(BIN)/python scripts/try_install.py lowest

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[test,lint]"
	$(COMPILE)
	touch $@
