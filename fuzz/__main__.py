"""Runs one target under atheris: `python -m fuzz TARGET [libFuzzer's options]`."""

import sys
from importlib import import_module

import atheris

from fuzz import TARGETS

if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
    sys.exit(f"Name a target: {', '.join(TARGETS)}.")
with atheris.instrument_imports(include=["comparison"]):
    target = import_module(f"fuzz.{sys.argv[1]}")
# An input that takes seconds is a finding too: some pattern is backtracking.
atheris.Setup([sys.argv[0], "-timeout=10", "-max_len=300", *sys.argv[2:]], target.check)
atheris.Fuzz()
