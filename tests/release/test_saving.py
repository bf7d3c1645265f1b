"""Whatever stops a command that writes, the workspace ends up wholly old or wholly new."""

import errno
import os
import shlex
import signal
import sys
from contextlib import contextmanager

import pytest

from comparison.storage.journal import working_in
from tests.support.processes import files_in, finish, run, start

WRITING = [
    "build 2031-001",
    "show club@keys -o inputs/fees.en.txt",
    "import inputs/fees.en.txt inputs/fees.fr.txt --as club@2032",
    "import inputs/keys.edited.docx --as club@keys",
    "align club@2030 club@2031 --remark F-102 F-102 New",
    "annex club@2030 club@2031 -o new/folder/annex.xlsx",
    "redline club@2030 club@2031 -o inputs/keys.docx --clean clean.docx",
    "outcomes inputs/events.csv --under cdcc@2020 -o outcomes.csv",
    "accept club@2030 club@2031 no-logic:club@2030 --reason Later",
    "confirm depot@2030 splits --by Clerk",
    "draft other --from club@2031",
    "export keys --lang fr -o copy.docx",
    "propose spin ex-date --against occ",
    "dismiss club@2030 --rule dangling-reference --clause 'F-101(3)' --reason Known",
    "renumber doors --flatten",
    "filing 2031-002 --from club@keys --against club@2030",
]
_KILLED_AT_THIRD_RENAME = """
import itertools, os, runpy, signal, sys
renames = itertools.count(1)
def watch(event, _):
    if event == "os.rename" and next(renames) == 3:
        os.kill(os.getpid(), signal.SIGKILL)
sys.addaudithook(watch)
runpy.run_module("comparison", run_name="__main__")
"""
_watchers = []


def _on_audit(event, args):
    changes = event in ("os.rename", "os.remove", "os.mkdir", "os.rmdir", "os.chmod")
    if _watchers and (changes or (event == "open" and args[2] & (os.O_WRONLY | os.O_RDWR))):
        _watchers[-1]()


sys.addaudithook(_on_audit)  # It cannot be removed, so it does nothing while nobody watches.


@contextmanager
def states_of(root):
    """What a kill would leave, just before each change that is made to any file."""
    states = []

    def record():
        if (state := files_in(root)) not in states[-1:]:
            states.append(state)

    _watchers.append(record)
    try:
        yield states
    finally:
        _watchers.pop()


def recovered(state, folder):
    for name, content in state.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    with working_in(folder):
        return files_in(folder)


@pytest.mark.parametrize("command", WRITING, ids=lambda command: command.split()[0])
def test_a_kill_at_any_point_leaves_files_whole_and_the_next_run_settles_them(
    workspace, tmp_path_factory, command
):
    before = files_in(workspace.root)
    with states_of(workspace.root) as states:
        workspace(*shlex.split(command))
    after = files_in(workspace.root)
    assert after != before
    assert len(states) > 2
    for state in states:
        for name in {*before, *after, *(name for name in state if ".rulebench" not in name)}:
            assert state.get(name) in (before.get(name), after.get(name)), name
    # Elsewhere, as if the workspace had been moved before the next run.
    for state in (*states[: -1 : 1 + len(states) // 8], states[-1]):
        assert recovered(state, tmp_path_factory.mktemp("killed")) in (before, after)


@pytest.mark.parametrize("command", WRITING[1:], ids=lambda command: command.split()[0])
def test_a_full_disk_changes_nothing(workspace, monkeypatch, command):
    def fail(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = set(workspace.root.rglob("*")), files_in(workspace.root)
    monkeypatch.setattr(os, "fsync", fail)
    assert "No space left on device" in workspace.error(*shlex.split(command))
    assert (set(workspace.root.rglob("*")), files_in(workspace.root)) == before


def kill_in_the_middle_of(workspace, *words):
    killer = (sys.executable, "-c", _KILLED_AT_THIRD_RENAME)
    assert run(workspace.root, *words, command=killer)[0] == -signal.SIGKILL


def test_the_run_after_a_real_kill_finishes_the_save(workspace):
    kill_in_the_middle_of(workspace, "draft", "other", "--from", "club@2031")
    assert not (workspace.root / "rule_texts/club/other/version.toml").exists()
    for language in ("en", "fr"):
        shown = (workspace.json("show", f"club@{n}", "--lang", language) for n in ("other", "2031"))
        assert next(shown)["clauses"] == next(shown)["clauses"]
    assert [name for name in files_in(workspace.root) if ".rulebench" in name] == []


def test_finishing_a_save_never_undoes_an_edit_made_since(workspace):
    kill_in_the_middle_of(workspace, "renumber", "doors", "--flatten")
    french = workspace.root / "rule_texts/club/doors/fees.fr.md"
    edited = french.read_bytes().replace(b"casier", b"vestiaire")
    french.write_bytes(edited)
    workspace("list")
    assert french.read_bytes() == edited


def test_runs_at_once_lose_none_of_each_others_work(workspace):
    clauses = ("F-1", "F-101", "F-102", "F-101(2)")
    sources = ("align", "club@2030", "club@2031")
    runs = [start(workspace.root, *sources, "--remark", c, c, f"On {c}.") for c in clauses]
    assert [finish(each)[0] for each in runs] == [0] * len(clauses)
    printed = workspace(*sources).stdout
    assert [clause for clause in clauses if f"On {clause}." not in printed] == []


def test_of_two_drafts_started_at_once_under_one_name_the_second_is_refused(workspace):
    runs = [start(workspace.root, "draft", "x", "--from", f"club@{n}") for n in (2030, 2031)]
    assert sorted(finish(each)[0] for each in runs) == [0, 2]
