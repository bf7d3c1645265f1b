"""Runs rulebench as a process of its own, as users do."""

import os
import subprocess
import sys

COMMAND = (sys.executable, "-m", "comparison")


def environment(**variables):
    """Without the variable that turns a defect back into a traceback."""
    return {
        name: value for name, value in os.environ.items() if "RULEBENCH" not in name
    } | variables


def start(folder, *args, command=COMMAND, variables=None, **options):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    words = [*command, *map(str, args)]
    return subprocess.Popen(
        words, cwd=folder, env=environment(**variables or {}), **(streams | options)
    )


def finish(process):
    """The exit status, the output and the messages."""
    try:
        printed, messages = process.communicate(timeout=120)
    finally:
        process.kill()
    return process.returncode, (printed or b"").decode(), messages.decode()


def run(folder, *args, **options):
    return finish(start(folder, *args, **options))


def files_in(folder):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
