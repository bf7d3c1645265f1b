"""A workspace that the first release made opens whole, and a file of a later format is refused."""

import re
import shlex
from fnmatch import fnmatch
from pathlib import Path

import docx
import pytest

from tests.support.processes import files_in

FILES = files_in(Path(__file__).with_name("format-1"))
# For each kind of TOML file, a command that reads it.
READERS = {
    "rule_texts/glossary.toml": "lint club@2031",
    "rule_texts/logic.toml": "outcomes inputs/events.csv --under depot",
    "rule_texts/dismissals.toml": "lint inputs/fees.en.txt",
    "rule_texts/accepted/*": "verify cdcc@spin occ@2020",
    "rule_texts/pairings/*": "align club@2030 club@2031",
    "rule_texts/filings/*": "build",
    "templates/messages/*": "show club@2031",
    "*/house.toml": "list",
    "*/version.toml": "list",
    "*/dismissals.toml": "lint {version}",
    "*/numbering.toml": "renumber {version}",
    "*/logic*.toml": "outcomes inputs/events.csv --under {version}",
    "*/proposals.toml": "status {version} --against occ",
    "*.en.toml": "show {version} --lang en",
    "*.fr.toml": "show {version} --lang fr",
}


def words(workspace, source, *options):
    return {c["citation"]: c["text"] for c in workspace.json("show", source, *options)["clauses"]}


def test_texts_read_in_both_languages(workspace):
    assert "$400" in words(workspace, "club@2030")["F-101(1)"]
    assert "450 $" in words(workspace, "club@2031", "--lang", "fr")["F-101(1)"]
    assert words(workspace, "club@keys")["F-101(2)"] == "The fee is due on January 31."
    assert words(workspace, "club@doors", "--lang", "fr")["F-101(1.1)"].startswith("Chaque casier")
    assert "Depot multiplies" in words(workspace, "depot")["S-1(1)"]
    assert words(workspace, "cdcc@spin")["A-902 IP(2)(vi)"] == "[Repealed]"
    assert words(workspace, "inputs/fees.2031.xml") == words(workspace, "club@2031")


def test_the_users_decisions_still_hold(workspace):
    assert "The fee rises." in workspace("align", "club@2030", "club@2031").stdout
    rows = workspace.json("align", "club@2030", "club@2031")["rows"]
    assert [row["status"] for row in rows if row["left"] == ["F-101(3)"]] == ["wording"]
    for source in ("club@2031", "inputs/fees.en.txt"):
        assert "1 dismissed" in workspace("lint", source).stdout
    found = workspace.json("verify", "cdcc@spin", "occ@2020", status=1)["differences"]
    assert [each["id"] for each in found if each["accepted"]] == ["ex-date"]
    assert "spin-offs" not in [each["id"] for each in found]


def test_logic_is_still_confirmed(workspace):
    options = ("--under", "depot", "--under", "cdcc@spin", "--rates", "inputs/rates.csv")
    assert workspace("outcomes", "inputs/events.csv", *options).stderr == ""
    events = workspace.json("outcomes", "inputs/events.csv", *options)["events"]
    special, split = (event["outcomes"]["depot"] for event in events)
    assert special["decision"] == "case_by_case"
    assert (split["decision"], int(split["terms"]["contracts"])) == ("adjust", 2)


def test_a_word_copy_comes_back_into_its_draft(workspace):
    workspace("import", "inputs/keys.edited.docx", "--as", "club@keys")
    assert "$30" in words(workspace, "club@keys")["F-102¶2"]


@pytest.mark.usefixtures("quick_builds")
def test_the_filing_builds_over_its_last_build_with_the_workspaces_templates(workspace):
    workspace("build")
    notice = docx.Document(workspace.root / "output/2031-001/notice.en.docx")
    assert notice.paragraphs[0].text == "Notice of the locker club."
    assert workspace("show", "depot", "-o", "a.txt").stdout.endswith("Saved a.txt\n")


def test_reading_changes_nothing(workspace):
    for command in ("list", "history club@keys:F-101", "lint club@2031", "renumber keys --dry-run"):
        workspace(*command.split())
    assert files_in(workspace.root) == FILES


@pytest.mark.parametrize("name", [name for name in FILES if name.endswith(".toml")])
def test_settings_in_a_newer_format_are_refused(workspace, name):
    command = next(command for pattern, command in READERS.items() if fnmatch(name, pattern))
    newer = FILES[name].replace(b"format = 1", b"format = 2\nkey_to_come = true")
    (workspace.root / name).write_bytes(newer)
    version = "@".join(name.split("/")[1:3])
    message = workspace.error(*shlex.split(command.format(version=version)))
    assert re.search(f"{name}.*format 2, .*(newer release|plus récente)", message)
    assert files_in(workspace.root) == FILES | {name: newer}


def test_an_export_in_a_newer_format_is_refused(workspace):
    newer = FILES["inputs/fees.2031.xml"].replace(b"akoma-ntoso:1", b"akoma-ntoso:2")
    (workspace.root / "newer.xml").write_bytes(newer)
    assert "newer release" in workspace.error("show", "newer.xml")
