"""The fuzzers' properties, on seeded input."""

import random
from importlib import import_module

import pytest

from fuzz import TARGETS

_RUNS = {"conditions": 3000, "numbering": 60, "cells": 150}
_LENGTHS = {"conditions": 7, "numbering": 200, "cells": 19}


@pytest.mark.parametrize("target", TARGETS)
def test_a_parser_keeps_its_properties(target):
    check, chance = import_module(f"fuzz.{target}").check, random.Random(target)
    for _ in range(_RUNS.get(target, 300)):
        check(chance.randbytes(chance.randint(1, _LENGTHS.get(target, 30))))
