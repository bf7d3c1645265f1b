"""Commands, options and JSON keys may be added. None in contract.toml may change or go."""

import re
import shlex
import tomllib
from pathlib import Path

import click
import pytest

from comparison.cli import main
from comparison.cli.root import COMMANDS

CONTRACT = tomllib.loads(Path(__file__).with_name("contract.toml").read_text(encoding="utf-8"))
_RUNS = [run for pinned in CONTRACT.values() for run in pinned.get("runs", ())]
_VERSION = re.compile(r"\w+@\w+")


def command_named(name):
    return main.get_command(click.Context(main), name)


def options_of(command):
    """Each spelling of each option, followed by `=` if it takes a value."""
    options = [each for each in command.params if isinstance(each, click.Option)]
    return {name + ("" if each.is_flag else "=") for each in options for name in each.opts}


def keys_of(value, path=""):
    """Every path to a key, as `rows[].left`. A version used as a key is `*`."""
    if isinstance(value, list):
        for item in value:
            yield from keys_of(item, f"{path}[]")
    elif isinstance(value, dict):
        for key, inner in value.items():
            name = f"{path}.{'*' if _VERSION.fullmatch(key) else key}".lstrip(".")
            yield name
            yield from keys_of(inner, name)


@pytest.mark.parametrize("name", CONTRACT)
def test_a_command_keeps_its_arguments_and_options(name):
    command = command_named(name)
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    shapes = ["?!"[each.required] + ("..." if each.nargs == -1 else "") for each in arguments]
    assert shapes == CONTRACT[name]["arguments"]
    assert options_of(command) >= set(CONTRACT[name]["options"])


@pytest.mark.parametrize("run", _RUNS, ids=lambda run: run["command"])
@pytest.mark.usefixtures("quick_builds")
def test_json_keeps_its_keys(workspace, run):
    printed = workspace.json(*shlex.split(run["command"]), status=run.get("status", 0))
    assert set(run["keys"]) - set(keys_of(printed)) == set()


@pytest.mark.parametrize("name", COMMANDS)
def test_help_explains_every_option_and_names_none_that_is_missing(rulebench, name):
    command, page = command_named(name), rulebench(name, "--help").stdout
    assert command.name == name
    assert command.help
    assert all(each.help for each in command.params if isinstance(each, click.Option))
    known = {option.rstrip("=") for option in options_of(command)} | {"--help"}
    assert set(re.findall(r"(?<![\w-])--[a-z][a-z-]*[a-z]", page)) <= known


def test_the_version_is_printed(rulebench):
    assert re.fullmatch(r"rulebench, version \d+\.\d+\.\d+\n", rulebench("--version").stdout)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("re", ["redline", "renumber"]),
        ("show club@2", ["club@2030", "club@2031"]),
        ("outcomes --under dep", ["depot", "depot@2030"]),
        ("export k", ["keys"]),
        ("status k", ["keys"]),
        ("build 2031", ["2031-001"]),
        ("lint --lang f", ["fr"]),
    ],
)
def test_the_shell_completes_what_the_workspace_holds(workspace, monkeypatch, typed, offered):
    monkeypatch.setenv("_MAIN_COMPLETE", "bash_complete")
    monkeypatch.setenv("COMP_WORDS", f"main {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    assert workspace().stdout.split() == [f"plain,{name}" for name in offered]


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
def test_the_completion_script_calls_the_command_back(rulebench, shell):
    assert f"_RULEBENCH_COMPLETE={shell}_complete" in rulebench("completion", shell).stdout
