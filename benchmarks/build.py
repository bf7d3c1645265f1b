"""The whole default filing, beside LibreOffice comparing one pair of the official texts."""

import shutil
import sys
import tempfile
from pathlib import Path

from measuring import RULEBENCH, measure, report, shared
from redline_peers import as_word, libreoffice

ROUNDS = 5


def main() -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        compare = libreoffice(folder)
        if compare is None:
            print("skipped: needs LibreOffice")
            return True
        old, new = (
            as_word(shared(f"official/{name}.txt").read_text("utf-8"), folder / f"{name}.docx")
            for name in ("cdcc-2015.A-9.fr", "cdcc-2020.A-9.fr")
        )
        ours, theirs = [], []
        # In turns, so that both meet the same load; and each build starts with no output.
        for _ in range(ROUNDS):
            shutil.rmtree(folder / "output", ignore_errors=True)
            ours.append(measure([*RULEBENCH, "build"], cwd=folder, runs=1))
            theirs.append(measure(compare(old, new, folder / "compared.docx"), runs=1))
        files = len(list(folder.glob("output/*/[!.]*")))
    build, peer = (min(costs, key=lambda cost: cost.seconds) for costs in (ours, theirs))
    report(f"build of {files} files, seconds", build.seconds)
    report("build, seconds of CPU in all processes", build.cpu_seconds)
    report("LibreOffice's comparison, seconds", peer.seconds)
    return report("build, as a multiple of LibreOffice", build.seconds / peer.seconds, at_most=3)


if __name__ == "__main__":
    sys.exit(not main())
