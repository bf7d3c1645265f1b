"""What the benchmarks share: timing whole processes, and reporting a figure beside its target."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared"
RULEBENCH = (sys.executable, "-m", "comparison")


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float
    """Peak resident memory."""


def shared(relative: str) -> Path:
    """An outside file. Without it, the benchmark stops and says why."""
    if not (SHARED / relative).exists():
        print(f"skipped: needs ../shared/{relative}")
        sys.exit(0)
    return SHARED / relative


def measure(
    command: Sequence[object],
    *,
    cwd: Path | None = None,
    runs: int = 3,
    status: int | tuple[int, ...] = 0,
) -> Cost:
    """The fastest of several runs, since other work on the machine only ever adds time."""
    statuses = (status,) if isinstance(status, int) else status
    costs = [_run([str(word) for word in command], cwd, statuses) for _ in range(runs)]
    return min(costs, key=lambda cost: cost.seconds)


def in_turns(
    commands: Mapping[str, Sequence[object]], *, cwd: Path, rounds: int = 5
) -> dict[str, Cost]:
    """The fastest run of each command. They take turns, so that all meet the same load."""
    runs = [
        {name: measure(command, cwd=cwd, runs=1) for name, command in commands.items()}
        for _ in range(rounds)
    ]
    return {name: min((run[name] for run in runs), key=lambda c: c.seconds) for name in commands}


def _run(command: list[str], cwd: Path | None, statuses: tuple[int, ...]) -> Cost:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=errors)
        _, ending, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(ending)
        if process.returncode not in statuses:
            errors.seek(0)
            sys.exit(f"{command} exited with {process.returncode}: {errors.read().decode()}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def report(
    name: str, value: float, *, at_most: float | None = None, at_least: float | None = None
) -> bool:
    """Prints one figure, and returns whether it meets its target."""
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = "".join(
        f"  {sign} {bound:,.6g}  {'met' if met else 'MISSED'}"
        for sign, bound in (("<=", at_most), (">=", at_least))
        if bound is not None
    )
    print(f"{name:<68} {round(value, 3):>10,.7g}{target}", flush=True)
    return met
