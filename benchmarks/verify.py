"""How long `verify` takes as a whole process, for the usual pairs and the slowest one."""

import sys
import tempfile
from pathlib import Path

from measuring import RULEBENCH, measure, report

COMPARISONS = (
    ("cdcc@2020 occ", 1),
    ("cdcc@2020 cdcc@2020", 0),
    ("cdcc@2018 cdcc@2020", 1),
    ("cdcc@2009 cdcc@2020", 1),
    ("cdcc@2018 cdcc@2020 --against occ", 1),
)


def main() -> bool:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        start_up = measure([*RULEBENCH, "list"], cwd=Path(folder))
        report("rulebench list, for scale: seconds", start_up.seconds)
        for arguments, status in COMPARISONS:
            command = [*RULEBENCH, "verify", *arguments.split()]
            cost = measure(command, cwd=Path(folder), status=status)
            met &= report(f"verify {arguments}: seconds", cost.seconds, at_most=2)
            report(f"verify {arguments}: CPU seconds", cost.cpu_seconds)
    return met


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
