"""How soon the workbench's redline and lint follow an edit, against one `show` process."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from measuring import RULEBENCH, measure, report

EDITS = 15
CLAUSE = "/drafts/cdcc@trial/clause{}?id=small-dividend"


def refreshes(address: str, panel: str, edits: int) -> list[float]:
    """Each edit has new words in both languages, so no answer can be an earlier one."""
    origin = address.partition("/?")[0]
    opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    opener.open(address).read()
    opener.open(origin + CLAUSE.format("")).read()
    seconds = []
    for cents in range(21, 21 + edits):
        words = {
            "words_en": f"Options are not adjusted for less than US$0.{cents} per share.",
            "words_fr": f"Les options ne sont pas rajustées sous 0,{cents} $ US par action.",
        }
        start = time.perf_counter()
        answer = opener.open(origin + CLAUSE.format(panel), urlencode(words).encode()).read()
        seconds.append(time.perf_counter() - start)
        if (f"US$0.{cents}" if panel == "/checks" else "stale") not in answer.decode():
            sys.exit(f"{panel} did not follow the edit")
    return seconds


def main() -> bool:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measure([*RULEBENCH, "draft", "trial", "--from", "cdcc@2020"], cwd=folder, runs=1)
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        with subprocess.Popen([*RULEBENCH, "serve"], cwd=folder, text=True, **pipes) as server:
            try:
                address = server.stdout.readline().strip()
                checks = refreshes(address, "/checks", EDITS)
                show = measure([*RULEBENCH, "show", "cdcc@2020:A-902"], cwd=folder, runs=5)
                effects = refreshes(address, "/effect", 3)
            finally:
                server.terminate()
    report("rulebench show cdcc@2020:A-902, fastest of 5: seconds", show.seconds)
    report(f"redline and lint, median of {EDITS} edits: seconds", statistics.median(checks))
    report("redline and lint, slowest edit: seconds", max(checks))
    report("logic and differences, median of 3 edits: seconds", statistics.median(effects))
    ratio = statistics.median(checks) / show.seconds
    return report("redline and lint after an edit / one show process", ratio, at_most=1)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
