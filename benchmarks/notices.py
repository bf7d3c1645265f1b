"""How much official wording the notices give alone, and how well doubts point at the rest.

A clause counts as right only if its words, punctuation and capitals are those of the repaired
text in ../shared/official, character for character.
"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measuring import report, shared

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.model.clause import Clause
from comparison.model.language import Language, Wording
from comparison.workflows.importing import import_files

TEXTS: dict[tuple[str, Language], tuple[str, float | None]] = {
    ("cdcc@2020", "fr"): ("cdcc-2020.*.fr.txt", 95),
    ("cdcc@2018", "en"): ("cdcc-2018.*.en.txt", 95),
    ("occ@2020", "en"): ("occ.*.en.txt", 95),
    ("cdcc@2015", "fr"): ("cdcc-2015.*.fr.txt", None),
    ("cdcc@2009", "en"): ("cdcc-2009.*.en.txt", None),
    ("cdcc@2007", "en"): ("cdcc-2007.*.en.txt", None),
}


def official(folder: str, version: str, language: Language) -> dict[str, Clause]:
    library = Library(Workspace(Path(folder)))
    return dict(library.text(library.version(version), language, Wording.OFFICIAL).by_id)


def figures(notices: str, repaired: str) -> Iterator[bool]:
    import_files(Library(Workspace(Path(notices))), sorted(shared("notices").glob("*.txt")))
    for (version, language), (pattern, target) in TEXTS.items():
        files = sorted(shared("official").glob(pattern))
        import_files(Library(Workspace(Path(repaired))), files, target=version)
        found, wanted = official(notices, version, language), official(repaired, version, language)
        wrong = [k for k, c in wanted.items() if k not in found or found[k].text != c.text]
        doubted = {key for key, clause in found.items() if clause.doubts}
        name = f"{version} {language}, {len(wanted)} clauses"
        yield report(f"{name}: % equal", 100 - 100 * len(wrong) / len(wanted), at_least=target)
        report("  wrong", len(wrong))
        report("  wrong and not doubted", len(set(wrong) - doubted))
        report("  doubted", len(doubted))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as other:
        sys.exit(not all(list(figures(one, other))))
