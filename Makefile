# Every target does its own set-up. All it needs is Python 3.11 or later; PYTHON=path names one.
PYTHON ?= $(shell for each in python3 python3.11 python3.12 python3.13 python3.14; do \
	$$each -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$each && break; done)
BIN := .venv/bin
LOCK := requirements.lock
# Where the tests' fixtures keep the index.
TEST_HOME := .pytest_cache/d/netzfrage-home
# Two processes with one thread each are quicker than one with two.
PYTEST := OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile
# As constraints, the pins also suit platforms that need other packages, such as PyTorch with CUDA.
INSTALL := $(BIN)/python -m pip install --disable-pip-version-check --constraint $(LOCK)

# Through the environment, so that no shell reads the folder's name. A shell leaves the ~ in DOCS=~/folder to us.
ifdef DOCS
export NETZFRAGE_DOCUMENTS := $(if $(filter ~/%,$(firstword $(value DOCS))),$(subst ^~,$(HOME),^$(value DOCS)),$(value DOCS))
endif

.PHONY: help install run test lint test-system bench lock documents
.NOTPARALLEL:

help:
	@echo 'make run [DOCS=folder]   install, build the index and serve the page'
	@echo 'make install             only install: $(BIN)/netzfrage'
	@echo 'make test [DOCS=folder]  lint, check types and imports, run the tests'
	@echo 'make test-system         test the wheel, replicas on a Chroma server, and every evaluation set'
	@echo 'make bench               measure speed and memory beside a plain baseline'
	@echo 'make lock                bring $(LOCK) in line with pyproject.toml'

install: .venv/installed

run: documents install
	$(BIN)/netzfrage prepare
	$(BIN)/netzfrage app --manage

test: documents lint $(TEST_HOME)/prepared
	$(PYTEST) -m 'not system'

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

test-system: .venv/installed-dev $(TEST_HOME)/prepared
	$(PYTEST) -m system

bench: documents install
	@$(BIN)/python -m benchmarks $(BENCH)

# Keeps the pins that are there. To upgrade a package, delete its line first.
lock: | $(BIN)/pip
	$(INSTALL) --quiet --dry-run --ignore-installed --report .venv/resolved.json '.[dev]'
	$(BIN)/python -c "$$PRINT_PINS" < .venv/resolved.json > .venv/resolved.lock
	mv .venv/resolved.lock $(LOCK)

lock: export PRINT_PINS = $(PINS)
define PINS
import json, re, sys
found = [each["metadata"] for each in json.load(sys.stdin.buffer)["install"] if not each["is_direct"]]
pins = {re.sub("[-_.]+", "-", each["name"]).lower(): each["version"].split("+")[0] for each in found}
print("# Written by `make lock`. Use it with `pip install --constraint`.")
print(*(f"{name}=={pins[name]}" for name in sorted(pins)), sep="\n")
endef

documents:
	@test -z "$$NETZFRAGE_DOCUMENTS" || test -d "$$NETZFRAGE_DOCUMENTS" \
		|| { echo "There is no folder \"$$NETZFRAGE_DOCUMENTS\"." >&2; exit 2; }

# The fixtures would build it too, but on one core and without showing progress.
$(TEST_HOME)/prepared: | .venv/installed-dev
	NETZFRAGE_HOME=$(TEST_HOME) NETZFRAGE_CHROMA_URL= $(BIN)/netzfrage prepare
	@touch $@

$(BIN)/pip:
	$(or $(PYTHON),$(error netzfrage needs Python 3.11 or later. Install it, or name it with PYTHON=path)) -m venv .venv

.venv/installed: pyproject.toml $(LOCK) | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

.venv/installed-dev: pyproject.toml $(LOCK) | $(BIN)/pip
	$(INSTALL) --editable '.[dev]'
	@touch $@ .venv/installed
