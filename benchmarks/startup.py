"""Times `rulebench --help` beside a Python that only imports click."""

import sys
from pathlib import Path

from measuring import measure, report

RUNS = 20


def main() -> bool:
    program = Path(sys.executable).with_name("rulebench")
    floor = measure([sys.executable, "-c", "import click"], runs=RUNS).seconds
    helping = measure([program, "--help"], runs=RUNS).seconds
    report("python -c 'import click': seconds", floor)
    report("rulebench --help: seconds", helping)
    return report("rulebench --help, times the import", helping / floor, at_most=3)


if __name__ == "__main__":
    sys.exit(not main())
