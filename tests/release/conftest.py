import shutil
from pathlib import Path

import pytest

FORMAT_1 = Path(__file__).with_name("format-1")


@pytest.fixture
def workspace(rulebench):
    """Runs commands in a copy of the workspace that the first release made."""
    shutil.copytree(FORMAT_1, rulebench.root, dirs_exist_ok=True)
    return rulebench
