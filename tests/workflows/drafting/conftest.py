import shutil

import pytest

from tests.support.drafts import Draft


@pytest.fixture
def draft(rulebench):
    return Draft(rulebench)


@pytest.fixture(scope="session")
def imported(new_rulebench, shared):
    rulebench = new_rulebench()
    for year in ("2018", "2020"):
        rulebench("import", *sorted(shared.glob(f"official/cdcc-{year}.*")), "--as", f"cdcc@{year}")
    return rulebench.root / "rule_texts"


@pytest.fixture
def official(rulebench, imported):
    """A workspace that holds the official French of 2020, and both languages of 2018."""
    shutil.copytree(imported, rulebench.root / "rule_texts")
    return rulebench
