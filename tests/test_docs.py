"""Runs the manual's examples, a page at a time in an empty workspace, and follows its links."""

import re
import shlex
import subprocess
from contextlib import chdir
from pathlib import Path

import pytest
from click.testing import CliRunner

from comparison.cli import main
from comparison.cli.root import COMMANDS

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([ROOT / "README.md", *(ROOT / "docs").glob("*.md")])
RUN_ELSEWHERE = {"tutorial.md"}
"""It has steps to take in Word between its commands, and a test of its own that takes them."""

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def commands(page):
    lines = "".join(blocks(page, "console")).replace("\\\n", " ").splitlines()
    return [line[2:] for line in lines if line.startswith("$ ")]


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if p.name not in RUN_ELSEWHERE and (commands(p) or blocks(p, "python"))],
    ids=lambda page: page.name,
)
@pytest.mark.usefixtures("quick_builds")
def test_the_examples_work(page, tmp_path):
    with chdir(tmp_path):
        for line in commands(page):
            program, *arguments = shlex.split(line.partition(" || ")[0], comments=True)
            if program != "rulebench":
                subprocess.run(line, shell=True, check=True)
                continue
            result = CliRunner().invoke(main, arguments, catch_exceptions=False)
            # Status 1 is an answer of these two, not a failure.
            statuses = (0, 1) if arguments[0] in ("verify", "lint") else (0,)
            assert result.exit_code in statuses, f"{line}\n{result.output}"
        for code in blocks(page, "python"):
            exec(code, {})


@each_page
def test_every_link_leads_to_a_file(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+\.\w+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_page_and_every_command_is_listed():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
    reference = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert [name for name in COMMANDS if f"`{name}" not in reference] == []
