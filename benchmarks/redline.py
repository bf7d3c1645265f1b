"""Our redlines beside those of Docxodus and LibreOffice: marks, exactness, time and memory.

Docxodus is no dependency of ours, so it goes in an environment of its own:

    python3 -m venv peers && peers/bin/pip install "python-redlines[docxodus]"
    PEERS_PYTHON=peers/bin/python python benchmarks/redline.py
"""

import gzip
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from measuring import RULEBENCH, in_turns, report, shared
from redline_peers import Peer, as_word, docxodus, libreoffice

MEGABYTES = 300


class Pair(NamedTuple):
    name: str
    old: str
    new: str
    marked: int
    marks: int
    share_of_time: float


PAIRS = (
    Pair(
        "2009 to 2018, English",
        *("official/cdcc-2009.A-9.en.txt", "official/cdcc-2018.A-902.en.txt"),
        *(15_500, 230, 1 / 3),
    ),
    Pair(
        "2015 to 2020, French",
        *("official/cdcc-2015.A-9.fr.txt", "official/cdcc-2020.A-9.fr.txt"),
        *(10_000, 311, 1 / 3),
    ),
    Pair(
        "Bank Act, 2021 to 2026",
        *("statutes/large/bank-act-2021.en.txt.gz", "statutes/large/bank-act.en.txt.gz"),
        *(207_000, 625, 1 / 5),
    ),
)


def unpacked(relative: str, path: Path) -> Path:
    data = shared(relative).read_bytes()
    path.write_bytes(gzip.decompress(data) if relative.endswith(".gz") else data)
    return path


def judged(redline: Path, *sides: Path) -> dict:
    command = [sys.executable, shared("tools/check_docx.py"), redline, *sides]
    return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)


def figures(pair: Pair, peers: Mapping[str, Peer], folder: Path) -> Iterator[bool]:
    texts = [unpacked(pair.old, folder / "old.txt"), unpacked(pair.new, folder / "new.txt")]
    files = [as_word(text.read_text(encoding="utf-8"), text.with_suffix(".docx")) for text in texts]
    sides = {"from Word": files, "from text": texts}
    results = {name: folder / f"{number}.docx" for number, name in enumerate((*peers, *sides))}
    commands = {name: peer(*files, results[name]) for name, peer in peers.items()}
    commands |= {name: [*RULEBENCH, "redline", *sides[name], "-o", results[name]] for name in sides}
    costs = in_turns(commands, cwd=folder)
    seconds = [costs[name].seconds for name in peers]
    for name in peers:
        found = judged(results[name], *files)
        wrong = any("-all" in fault for fault in found["faults"])
        print(
            f"{pair.name}, {name}: {found['marked']:,} marked, {found['marks']} marks, "
            f"{costs[name].seconds:.2f} s{', accept-all or reject-all is wrong' if wrong else ''}"
        )
    for kind, sources in sides.items():
        cost, found, name = costs[kind], judged(results[kind], *sources), f"{pair.name}, {kind}"
        yield report(f"{name}: faults", len(found["faults"]), at_most=0)
        yield report(f"{name}: split words", found["split_words"], at_most=0)
        yield report(f"{name}: characters marked", found["marked"], at_most=pair.marked)
        yield report(f"{name}: marks", found["marks"], at_most=pair.marks)
        yield report(f"{name}: megabytes", cost.megabytes, at_most=MEGABYTES)
        yield report(f"{name}: seconds", cost.seconds)
        if seconds:
            share = cost.seconds / min(seconds)
            yield report(f"{name}: share of faster peer's time", share, at_most=pair.share_of_time)


def main() -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        # As when installed, our modules are compiled once and not at each run.
        os.environ.update(PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=scratch)
        found = {"Docxodus": docxodus(), "LibreOffice": libreoffice(Path(scratch))}
        peers = {name: peer for name, peer in found.items() if peer}
        for name in sorted(found.keys() - peers.keys()):
            print(f"not run: {name} is not installed")
        met = [each for pair in PAIRS for each in figures(pair, peers, Path(scratch))]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
