PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
DATA_DIR ?= .surplus
CONSTRAINTS ?= constraints.txt
BIN := $(VENV)/bin

.PHONY: run test test-lowest test-slow lint client bench clean

run: $(VENV)/.has-service
	@exec $(BIN)/surplus serve --example --port $(PORT) --data-dir "$(DATA_DIR)"

# Compiling once, up front, spares each test process from doing it again.
test: $(VENV)/.has-test
	$(BIN)/python -m tests.compile_kernels
	$(BIN)/python -m pytest -q -n 2 --dist loadfile -m "not slow"

# The same tests, with each dependency at the lower bound that pyproject.toml claims.
# openapi.json is kept as the pinned FastAPI words it, so that comparison is left out.
test-lowest: export NUMBA_CACHE_DIR = $(abspath $(VENV)-lowest/kernels)
test-lowest: export PYTEST_ADDOPTS = -k 'not test_the_kept_document_is_the_served_one'
test-lowest:
	$(PYTHON) -m venv $(VENV)-lowest
	$(PYTHON) -m tests.lowest_versions > $(VENV)-lowest/constraints.txt
	$(MAKE) test VENV=$(VENV)-lowest CONSTRAINTS=$(VENV)-lowest/constraints.txt

test-slow: $(VENV)/.has-dev
	$(BIN)/python -m pytest -q -n 2 --dist load -m slow

lint: $(VENV)/.has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict solver_core worker service client/surplus_client client/generate.py benchmarks
	$(BIN)/lint-imports

client: $(VENV)/.has-dev
	$(BIN)/python -m service.openapi > openapi.json
	$(BIN)/python client/generate.py

bench: $(VENV)/.has-peers
	$(BIN)/python -m benchmarks $(ONLY)

clean:
	rm -rf $(VENV) $(VENV)-lowest dist

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed. Name one, as in: make run PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

# One stamp for each set of dependencies: `service` is the plain install, the others are extras.
$(VENV)/.has-%: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing into $(VENV) ..."
	@$(BIN)/python -m pip install -q --disable-pip-version-check -c $(CONSTRAINTS) -e ".$(if $(filter service,$*),,[$*])"
	@touch $@
