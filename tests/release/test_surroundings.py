"""The command among pipes, signals, locales and awkward names."""

import os
import pty
import signal
import sys

import pytest

from comparison.cli import show
from comparison.cli.failures import DEBUG_VARIABLE
from tests.support.processes import finish, run, start

_FRENCH = "1) L’émetteur verse au moins ≥ 3 € à l’œuvre.\n"
_ASCII_ONLY = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}


@pytest.mark.parametrize(
    "variables", [{"LC_ALL": "C"}, _ASCII_ONLY, {"PYTHONIOENCODING": "cp1252"}]
)
def test_accents_in_paths_and_text_survive_any_locale(tmp_path, variables):
    folder = tmp_path / "Mes règles (été)"
    folder.mkdir()
    (folder / "règle n° 1.txt").write_text(_FRENCH, encoding="utf-8")
    source = folder / "règle n° 1.txt"
    status, printed, _ = run(tmp_path, "-C", folder, "show", source, "--json", variables=variables)
    assert status == 0
    assert _FRENCH[3:].strip() in printed
    assert "règle n° 1.txt" in printed


@pytest.mark.parametrize(
    ("code_page", "shown"), [("cp850", "L?émetteur"), ("cp1252", "L’émetteur")]
)
def test_a_console_shows_what_its_code_page_has(tmp_path, code_page, shown):
    (tmp_path / "a.txt").write_text(_FRENCH, encoding="utf-8")
    screen, console = pty.openpty()
    variables = {"PYTHONIOENCODING": code_page}
    status, _, messages = run(tmp_path, "show", "a.txt", stdout=console, variables=variables)
    printed = os.read(screen, 10_000).decode(code_page)
    os.close(screen)
    os.close(console)
    assert (status, messages) == (0, "")
    assert shown in printed


@pytest.mark.parametrize("words", [["--help"], ["list"], ["list", "--json"]])
def test_a_closed_pipe_ends_the_command_in_silence(tmp_path, words):
    reader, writer = os.pipe()
    os.close(reader)
    result = run(tmp_path, *words, stdout=writer)
    os.close(writer)
    assert result == (141, "", "")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_output_to_a_full_disk_is_an_error(tmp_path):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        status, _, message = run(tmp_path, "list", stdout=full)
    assert status == 2
    assert message == "Error: The result cannot be written (No space left on device).\n"


def test_ctrl_c_is_not_taken_for_a_finding(tmp_path):
    os.mkfifo(tmp_path / "a.txt")
    process = start(tmp_path, "lint", "a.txt", "--lang", "fr")
    with (tmp_path / "a.txt").open("w"):  # This waits until the command is reading.
        process.send_signal(signal.SIGINT)
        status, _, message = finish(process)
    assert status == 130
    assert message.count("\n") == 1
    assert "Interruption" in message


def test_a_defect_is_one_line_with_a_status_of_its_own(rulebench, monkeypatch):
    monkeypatch.delenv(DEBUG_VARIABLE)
    monkeypatch.setattr(show.command, "callback", lambda **_: 1 / 0)
    message = rulebench("show", "occ", status=70).stderr
    assert message.count("\n") == 1
    assert "ZeroDivisionError" in message


def test_a_refusal_by_the_system_names_the_file(rulebench, monkeypatch):
    monkeypatch.setattr(show.command, "callback", lambda **_: os.stat("a" * 300))  # noqa: PTH116
    assert "aaa: the system refused to use this file" in rulebench.error("show", "occ")


def test_help_imports_nothing_but_the_list_of_commands(tmp_path):
    python = (sys.executable, "-X", "importtime", "-m", "comparison")
    imported = [
        line.split()[-1] for line in run(tmp_path, "--help", command=python)[2].splitlines()
    ]
    ours = {name for name in imported if name.startswith("comparison")}
    assert ours == {"comparison", "comparison.cli", "comparison.cli.root"}
