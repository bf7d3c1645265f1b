import pytest

from comparison.library.templates import Templates


@pytest.fixture
def templates(library):
    return Templates(library.workspace)
