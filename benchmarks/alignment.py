"""How well and how fast clauses are paired: `python benchmarks/alignment.py [quality|scale]`.

The gold pairs of sibling statutes are partial, so a predicted pair is judged only if one of its
ends is among them. A row of several clauses predicts every pair of a left one and a right one.
"""

import csv
import gzip
import random
import sys
import tempfile
from collections.abc import Iterable, Iterator
from itertools import product
from pathlib import Path

from measuring import RULEBENCH, measure, report, shared

from comparison.alignment.pairs import pair_clauses
from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.model.clause import Clause, Kind
from comparison.model.text import Text
from comparison.readers.files import read_file

TARGETS = {"bank-trust-business": (0.97, 0.93), "cbca-trust-governance": (0.92, 0.85)}
REMOVALS = 8

Pairs = set[tuple[str, str]]


def predicted(left: Text, right: Text) -> Pairs:
    with tempfile.TemporaryDirectory() as folder:
        glossary = Library(Workspace(Path(folder))).glossary()
    return {
        (ours.citation, theirs.citation)
        for pair in pair_clauses(left, right, glossary=glossary)
        for ours, theirs in product(pair.left, pair.right)
    }


def f1(found: Pairs, gold: Pairs) -> float:
    lefts, rights = {left for left, _ in gold}, {right for _, right in gold}
    judged = {pair for pair in found if pair[0] in lefts or pair[1] in rights}
    return 2 * len(judged & gold) / (len(judged) + len(gold))


def gold_pairs(folder: Path) -> Pairs:
    with (folder / "gold.tsv").open(encoding="utf-8", newline="") as file:
        return {(row["left"], row["right"]) for row in csv.DictReader(file, delimiter="\t")}


def without(text: Text, citations: Iterable[str]) -> Text:
    """The text, less these clauses and all that they contain."""
    roots = (text.by_citation[each] for each in citations if each in text.by_citation)
    gone = {clause.id for root in roots for clause in text.subtree(root)}
    return text.with_clauses(clause for clause in text.clauses if clause.id not in gone)


def orphans_paired(left: Text, right: Text, gold: Pairs) -> float:
    """The share still paired, of the clauses whose counterparts are removed a quarter at a time."""
    paired = orphans = 0
    for seed in range(REMOVALS):
        removed = random.Random(seed).sample(sorted(gold), len(gold) // 4)
        found = predicted(left, without(right, (theirs for _, theirs in removed)))
        paired += len({ours for ours, _ in removed} & {ours for ours, _ in found})
        orphans += len(removed)
    return paired / orphans


def shuffled(text: Text) -> Text:
    """The sections in a random order, without the headings above them."""
    sections: list[list[Clause]] = [list(text.subtree(section)) for section in text.sections]
    random.Random(0).shuffle(sections)
    return text.with_clauses(clause for section in sections for clause in section)


def translation_pairs(english: Text, french: Text) -> Pairs:
    """Sections and subsections, which have the same numbers in both languages."""
    return {
        (clause.citation, clause.citation)
        for clause in english.clauses
        if clause.kind in (Kind.SECTION, Kind.NUMBERED)
        and clause.text
        and not any(map(str.isalpha, clause.citation))
        and clause.citation in french.by_citation
    }


def quality() -> Iterator[bool]:
    for name, (in_english, across) in TARGETS.items():
        folder = shared(f"statutes/pairs/{name}")
        left, right, french = (
            read_file(folder / file) for file in ("left.txt", "right.txt", "right.fr.txt")
        )
        gold = gold_pairs(folder)
        yield report(f"{name}: F1", f1(predicted(left, right), gold), at_least=in_english)
        yield report(
            f"{name}: F1 across languages", f1(predicted(left, french), gold), at_least=across
        )
        yield report(f"{name}: orphans paired", orphans_paired(left, right, gold), at_most=0.05)
    for path in sorted(shared("statutes/bilingual").glob("*.en.txt")):
        name = path.name.removesuffix(".en.txt")
        english, french = read_file(path), read_file(path.with_name(f"{name}.fr.txt"))
        found, gold = predicted(english, shuffled(french)), translation_pairs(english, french)
        yield report(f"{name}: F1 against its French, sections shuffled", f1(found, gold))


def scale() -> Iterator[bool]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for side, file in (("new", "bank-act.en.txt.gz"), ("old", "bank-act-2021.en.txt.gz")):
            lines = gzip.decompress(shared(f"statutes/large/{file}").read_bytes()).splitlines(True)
            (folder / f"{side}.txt").write_bytes(b"".join(lines))
            (folder / f"{side}-tenth.txt").write_bytes(b"".join(lines[: len(lines) // 10]))
        whole, tenth = (
            measure([*RULEBENCH, "align", f"old{part}.txt", f"new{part}.txt", "--json"], cwd=folder)
            for part in ("", "-tenth")
        )
    yield report("Bank Act against 2021: seconds", whole.seconds)
    yield report("Bank Act: time against a tenth of it", whole.seconds / tenth.seconds, at_most=20)
    yield report("Bank Act: peak memory, MB", whole.megabytes, at_most=1000)


if __name__ == "__main__":
    parts = [part for part in (quality, scale) if part.__name__ in sys.argv or not sys.argv[1:]]
    results = [met for part in parts for met in part()]
    sys.exit(not all(results))
