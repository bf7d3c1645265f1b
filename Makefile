PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c requirements.lock

.PHONY: run test check lock

run: .venv/.product
	$(BIN)/rulebench build

# Compiled first, or each command that a test starts would do it where Python may not write.
test: .venv/.development
	$(BIN)/python -m compileall -q comparison
	$(BIN)/pytest -n auto --dist loadfile

check: .venv/.development
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Resolves every dependency afresh, within the bounds of pyproject.toml.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/pip install --quiet -e '.[pdf,dev]'
	build/lock/bin/pip list --format=freeze --exclude rulebench --exclude pip --exclude setuptools \
		> requirements.lock

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.product: pyproject.toml requirements.lock | $(BIN)/python
	$(INSTALL) -e '.[pdf]'
	touch $@

.venv/.development: pyproject.toml requirements.lock | $(BIN)/python
	$(INSTALL) -e '.[pdf,dev]'
	touch $@
