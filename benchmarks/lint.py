"""Lint's false alarms on correct law, the seeded faults that it finds, and how its cost grows."""

import gzip
import random
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import RULEBENCH, measure, report, shared

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.workflows.lint import Report, lint_sources, lint_version

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.support.seeded_faults import findings, is_found, possible_faults

SEED = 2020
FAULTS_OF_EACH_KIND = 100


def alarms(name: str, reports: list[Report]) -> Iterator[bool]:
    """Findings, not clauses, are counted, against the English clauses that are not titles."""
    clauses = sum(not clause.titled for each in reports for clause in each.texts[0].clauses)
    found = [finding for each in reports for finding in each.findings]
    errors = sum(finding.severity == "error" for finding in found)
    yield report(f"{name}: {errors} errors, % of {clauses}", 100 * errors / clauses, at_most=0.5)
    yield report(f"{name}: {len(found)} findings, %", 100 * len(found) / clauses, at_most=3)


def seeded(library: Library, reports: list[Report]) -> bool:
    glossary = library.glossary()
    before = [findings(each.texts, glossary) for each in reports]
    possible = [(n, f) for n, each in enumerate(reports) for f in possible_faults(each.texts, SEED)]
    found = 0
    for kind in ("figure", "reference"):
        of_kind = [pair for pair in possible if pair[1].kind == kind]
        for n, fault in random.Random(SEED).sample(of_kind, FAULTS_OF_EACH_KIND):
            if is_found(fault, reports[n].texts, glossary, before[n]):
                found += 1
            else:
                print(f"  missed: {fault}")
    return report("seeded faults found, of 200", found, at_least=190)


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def again(folder: Path) -> bool:
    def relint() -> None:
        library = Library(Workspace(folder))
        lint_version(library, library.version("cdcc@2020"))

    warm = min(cpu_seconds(relint) for _ in range(6))
    cold = measure([*RULEBENCH, "lint", "cdcc@2020"], cwd=folder).cpu_seconds
    report("cdcc@2020 again in one process, seconds", warm)
    return report("the same, over the whole command", warm / cold, at_most=0.2)


def growth(folder: Path) -> Iterator[bool]:
    """Text made to repeat: every clause alike, and one clause that holds it all."""
    sentence = (
        "No fee of less than $5 per share is due under paragraphs (1) to (3) or (2) (i) now. "
    )
    shapes: dict[str, Callable[[int], str]] = {
        "alike clauses": lambda n: "".join(f"({k % 900 + 1}) {sentence}\n\n" for k in range(n)),
        "one clause": lambda n: f"(1) Pay.\n\n(2) Sign.\n\n(3) File.\n\n(4) {sentence * n}",
    }
    for name, shape in shapes.items():
        costs = []
        for count in (1000, 4000):
            (folder / "en.txt").write_text(f"Section C-1 Fees\n\n{shape(count)}")
            french = shape(count).replace("No fee of", "Le droit de la caisse et les frais de")
            (folder / "fr.txt").write_text(f"Article C-1 Frais\n\n{french}")
            command = [*RULEBENCH, "lint", "en.txt", "fr.txt"]
            costs.append(measure(command, cwd=folder, runs=1, status=1).cpu_seconds)
        yield report(f"{name}: time for 4 times the text", costs[1] / costs[0], at_most=5)


def main(folder: Path) -> list[bool]:
    library = Library(Workspace(folder))
    english = sorted(shared("statutes/bilingual").glob("*.en.txt"))
    pairs = [[path, path.with_name(path.name.replace(".en.", ".fr."))] for path in english]
    reports = [lint_sources(library, pair) for pair in pairs]
    met = [*alarms("four statutes", reports), seeded(library, reports), again(folder)]
    bank_act = [folder / f"bank-act.{language}.txt" for language in ("en", "fr")]
    for path in bank_act:
        path.write_bytes(gzip.decompress(shared(f"statutes/large/{path.name}.gz").read_bytes()))
    return [*met, *alarms("Bank Act", [lint_sources(library, bank_act)]), *growth(folder)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not all(main(Path(scratch))))
