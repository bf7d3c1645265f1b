"""What ten times the input costs, and what it costs to refuse a file far past each limit.

Give words, such as `redline` or `refusal`, to run only the lines that hold one of them.
"""

import gzip
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path

from measuring import RULEBENCH, measure, report, shared
from outcomes import write_events

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.support.oversized import OVERSIZED, lay_out, paragraph, word_file

CHARACTERS = 90_000
"""Ten times this is just within the limit on one clause."""
EVENTS = 10_000
BULK = 45_000_000
SENTENCE = "Under paragraph (a), the Member shall pay $12.50 per contract within 10 days. "


@cache
def statute() -> str:
    return gzip.decompress(shared("statutes/large/bank-act.en.txt.gz").read_bytes()).decode()


def repeated(piece: str) -> Callable[[int], str]:
    return lambda size: piece * (size // len(piece))


SHAPES: dict[str, Callable[[int], str]] = {
    "a statute": lambda size: statute()[:size].rpartition("\n")[0],
    "one clause repeated": repeated(f"(a) {SENTENCE}\n"),
    "one line repeated": repeated("The same words.\n"),
    "one paragraph of a statute": lambda size: statute()[:size].replace("\n", " "),
    "one paragraph, one sentence repeated": repeated(SENTENCE),
    "one paragraph, one word repeated": repeated("word "),
}


def amended(text: str) -> str:
    """One word in about two hundred is changed, so that the changes grow with the text."""
    words = text.split(" ")
    words[100::197] = ["amended"] * len(words[100::197])
    return " ".join(words)


def text_commands(folder: Path, text: str) -> dict[str, list[str]]:
    for name, content in (("old", text), ("new", amended(text))):
        (folder / f"{name}.txt").write_text(content, encoding="utf-8")
        lines = content.replace("&", "&amp;").replace("<", "&lt;").splitlines()
        (folder / f"{name}.docx").write_bytes(word_file("".join(map(paragraph, lines))))
    return {
        "show": ["show", "old.txt"],
        "show Word": ["show", "old.docx", "--json"],
        "redline": ["redline", "old.txt", "new.txt", "-o", "redline.docx"],
        "redline Word": ["redline", "old.docx", "new.docx", "-o", "redline.docx"],
        "lint": ["lint", "old.txt"],
    }


def event_commands(folder: Path, count: int) -> dict[str, list[str]]:
    write_events(folder / "varied.csv", count)
    (folder / "same.csv").write_text("kind,ratio,price\n" + "split,3:2,50\n" * count)
    under = ["--under", "cdcc", "--under", "occ"]
    return {
        f"outcomes, {events} events, {form}": ["outcomes", f"{events}.csv", *under, *options]
        for events in ("varied", "same")
        for form, options in (("printed", []), ("JSON", ["--json"]), ("Excel", ["-o", "o.xlsx"]))
    }


def is_wanted(name: str) -> bool:
    return any(word in name for word in sys.argv[1:] or [""])


def growth(name: str, words: list[str], small: Path, large: Path) -> Iterator[bool]:
    if is_wanted(name):
        statuses = (0, 1) if words[0] == "lint" else (0,)
        one, ten = (
            measure([*RULEBENCH, *words], cwd=folder, runs=1, status=statuses)
            for folder in (small, large)
        )
        name += f" ({ten.cpu_seconds:.1f} s)"
        yield report(f"{name}: time", ten.cpu_seconds / one.cpu_seconds, at_most=15)
        yield report(f"{name}: memory", ten.megabytes / one.megabytes, at_most=10)


def figures(small: Path, large: Path, maker: ProcessPoolExecutor) -> Iterator[bool]:
    """Large files are made in another process, since a child is charged with this one's memory."""
    for case in OVERSIZED:
        if is_wanted(name := f"refusal of {case.name}"):
            words = maker.submit(lay_out_bulk, OVERSIZED.index(case), large / "refused").result()
            cost = measure([*RULEBENCH, *words], cwd=large / "refused", runs=1, status=2)
            yield report(f"{name}: CPU seconds", cost.cpu_seconds, at_most=2)
            yield report(f"{name}: MB", cost.megabytes, at_most=300)
    for shape, make in SHAPES.items():
        text_commands(small, make(CHARACTERS))
        for name, words in text_commands(large, make(10 * CHARACTERS)).items():
            yield from growth(f"{name}, {shape}", words, small, large)
    event_commands(small, EVENTS)
    for name, words in event_commands(large, 10 * EVENTS).items():
        yield from growth(name, words, small, large)


def lay_out_bulk(index: int, folder: Path) -> tuple[str, ...]:
    return lay_out(OVERSIZED[index], folder, BULK)


def main() -> bool:
    with (
        tempfile.TemporaryDirectory() as small,
        tempfile.TemporaryDirectory() as large,
        ProcessPoolExecutor(1) as maker,
    ):
        return all(list(figures(Path(small), Path(large), maker)))


if __name__ == "__main__":
    sys.exit(not main())
