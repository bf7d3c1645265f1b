import gc
import json
import os
import runpy
import shutil
from contextlib import chdir, nullcontext
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from comparison.cli import main
from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.workflows.building import builder
from comparison.workflows.building.outputs import Publication
from tests.support.browser import browser, new_tab  # noqa: F401

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ["RULEBENCH_DEBUG"] = "1"  # A defect fails its test with a traceback.


def pytest_collection_finish():
    """Searching the modules and the tests for garbage would take a twelfth of the run."""
    gc.freeze()
    gc.set_threshold(100_000, 50)


def lacking(what):
    """Skips the test, except in CI, which must have everything."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        lacking("the outside texts in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def program():
    return lambda name: shutil.which(name) or lacking(f"the program {name}")


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """The packaged texts, in a workspace that no test writes to."""
    return Library(Workspace(tmp_path_factory.mktemp("empty-workspace")))


class Rulebench:
    """Runs the command inside a workspace, and checks its exit status."""

    def __init__(self, root):
        self.root = root

    def __call__(self, *args, status=0):
        with chdir(self.root):
            result = CliRunner().invoke(main, [str(arg) for arg in args], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    def json(self, *args, status=0):
        return json.loads(self(*args, "--json", status=status).stdout)

    def error(self, *args):
        """The message with which bad input is refused."""
        return self(*args, status=2).stderr

    @property
    def library(self):
        return Library(Workspace(self.root))


@pytest.fixture(scope="session")
def new_rulebench(tmp_path_factory):
    """Makes a command runner with a workspace of its own, for fixtures that tests share."""
    return lambda: Rulebench(tmp_path_factory.mktemp("workspace"))


@pytest.fixture(scope="session")
def built(new_rulebench):
    """The folder and the JSON of the default filing, for tests that only read them."""
    rulebench = new_rulebench()
    return rulebench.root / "output/2020-145", rulebench.json("build")


@pytest.fixture
def rulebench(tmp_path):
    return Rulebench(tmp_path)


@pytest.fixture(scope="session")
def judge_docx(shared):
    """The outside judge of a Word file. Give it the old and new text files too, for a redline."""
    tool = runpy.run_path(shared / "tools" / "check_docx.py")
    return lambda *paths: tool["judge"](*map(Path, paths))


@pytest.fixture(scope="session")
def check_docx(judge_docx):
    """Gives the judge's report, which must hold no fault."""

    def check(*paths):
        report = judge_docx(*paths)
        assert report["faults"] == []
        return report

    return check


@pytest.fixture
def quick_builds(monkeypatch):
    """In one process and with no PDF, at half the cost, for tests that look at neither."""
    monkeypatch.setattr(builder, "in_background", nullcontext)
    monkeypatch.setattr(Publication, "pdf", lambda *_: {})
