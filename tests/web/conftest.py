import pytest

from tests.support.workbench import serving


@pytest.fixture(scope="session")
def workbench(tmp_path_factory):
    """Shared, so each test names its own drafts and files."""
    root = tmp_path_factory.mktemp("workbench") / "workspace"
    root.mkdir()
    with serving(root) as running:
        yield running


@pytest.fixture
def visit(workbench, new_tab):
    """Opens the printed address. No page may fail, be blocked by the policy or call outside."""
    tabs = []

    def opened(**options):
        tabs.append(new_tab(**options))
        tabs[-1].page.set_default_timeout(120_000)
        tabs[-1].page.goto(workbench.address)
        return tabs[-1].page

    yield opened
    for tab in tabs:
        assert [error for error in tab.errors if "status of 4" not in error] == []
        assert [url for url in tab.requests if workbench.origin not in url] == []
