from functools import cache

import pytest

from comparison.workflows.rulebooks import load_rulebook


@pytest.fixture(scope="session")
def under(library):
    """A packaged version's rulebook, by name."""
    return cache(lambda name, *readings: load_rulebook(library, name, readings))
