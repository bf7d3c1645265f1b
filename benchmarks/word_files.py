"""Whether a statute in Word, with automatic numbering, gives the clauses of its plain text."""

import gzip
import sys
from collections.abc import Iterator
from pathlib import Path

from measuring import report, shared

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from comparison.readers.plain import paragraphs
from comparison.readers.structure.building import build_text
from comparison.readers.word import read_word
from tests.support.numbered_word import numbered_word


def figures() -> Iterator[bool]:
    small = sorted(shared("statutes/bilingual").glob("*.txt"))
    for path in (*small, *sorted(shared("statutes/large").glob("*.txt.gz"))):
        data = path.read_bytes()
        content = (gzip.decompress(data) if path.suffix == ".gz" else data).decode()
        plain = build_text(paragraphs(content), name=path.name)
        saved, automatic = numbered_word(content, plain.language)
        found = {(c.citation, c.text) for c in read_word(saved, name=path.name).clauses}
        same = sum((clause.citation, clause.text) in found for clause in plain.clauses)
        name = f"{path.name}, {automatic:,} automatic numbers: % same"
        yield report(name, 100 * same / len(plain.clauses), at_least=99.5)
    files = sorted(shared("word").glob("*.docx"))
    read = sum(bool(read_word(path.read_bytes(), name=path.name).clauses) for path in files)
    yield report("files saved by Word that read", read, at_least=len(files))


if __name__ == "__main__":
    sys.exit(not all(list(figures())))
