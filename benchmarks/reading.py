"""How rightly statutes are read from text and from PDF, and how the cost of `show` grows."""

import shutil
import sys
import tempfile
import textwrap
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import RULEBENCH, measure, report, shared

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from comparison.readers.files import read_data
from tests.support.numbered_word import numbered_word
from tests.support.printing import libreoffice_pdfs, typst_pdf
from tests.support.statutes import LARGE, SMALL, rightly_cited, same_clauses, statute

WRAPPED = "the member shall pay the amount that is due to the house and\n"
SENTENCES = f"Members pay. The member shall pay the amount that is due to the\n{WRAPPED}"
SECTION = "<section><num>1</num><content><p>The same words.</p></content></section>"
SHAPES: dict[str, Callable[[int], str]] = {
    "repetitive.txt": lambda size: "(a) the same words;\n" * (size // 20),
    "one-paragraph.txt": lambda size: "the member shall pay " * (size // 21),
    "unpunctuated-lines.txt": lambda size: WRAPPED * (size // len(WRAPPED)),
    "one-wrapped-paragraph.txt": lambda size: WRAPPED * (size // len(WRAPPED)) + "so; ",
    "wrapped-sentences.txt": lambda size: SENTENCES * (size // len(SENTENCES)),
    "repetitive.md": lambda size: "1. the same words;\n" * (size // 20),
    "one-paragraph.md": lambda size: "the *member* shall pay " * (size // 23),
    "repetitive.html": lambda size: "<ol>" + "<li>the same words;" * (size // 20),
    "repetitive.xml": lambda size: f"<akomaNtoso>{SECTION * (size // len(SECTION))}</akomaNtoso>",
}
"""Text of about a given number of characters."""


def costs(folder: Path) -> Iterator[bool]:
    """Comes first, since a child process is charged with the memory that this one has."""
    for name, shape in SHAPES.items():
        path, runs = folder / name, []
        for size in (90_000, 900_000):
            path.write_text(shape(size))
            runs.append(measure([*RULEBENCH, "show", path, "--json"], cwd=folder, runs=1))
        small, large = runs
        time_ratio = large.cpu_seconds / small.cpu_seconds
        yield report(f"{name}, ten times the input: time", time_ratio, at_most=15)
        memory_ratio = large.megabytes / small.megabytes
        yield report(f"{name}, ten times the input: memory", memory_ratio, at_most=10)
        with path.open("w") as file:
            file.writelines(shape(900_000) for _ in range(50))
        refusal = measure([*RULEBENCH, "show", path], cwd=folder, runs=1, status=2)
        yield report(f"{name}, 45 MB: CPU seconds to refuse", refusal.cpu_seconds, at_most=2)
        yield report(f"{name}, 45 MB: MB to refuse", refusal.megabytes, at_most=300)


def accuracy(folder: Path, language: str) -> Iterator[bool]:
    statutes = {name: statute(shared("."), name, language) for name in (*SMALL, LARGE)}
    total = sum(len(gold) for _, gold in statutes.values())
    texts = {name: read_data(each.encode(), name=name) for name, (each, _) in statutes.items()}
    kept = sum(
        [paragraph.text for paragraph in texts[name].paragraphs()] == content.strip().split("\n")
        for name, (content, _) in statutes.items()
    )
    yield report(f"{language}: statutes given back exactly", kept, at_least=len(statutes))
    for form, save in forms(folder, language).items():
        right = same = 0
        for name, (content, gold) in statutes.items():
            text = read_data(save(content), name=name)
            right += rightly_cited(text, gold)
            same += same_clauses(texts[name], text)
        yield report(f"{language}, {form}: % rightly cited", 100 * right / total, at_least=99.5)
        clauses = sum(len(text.clauses) for text in texts.values())
        if form != "text":
            yield report(f"{language}, {form}: % same clauses", 100 * same / clauses, at_least=99.5)


def forms(folder: Path, language: str) -> dict[str, Callable[[str], bytes]]:
    def through_word(content: str) -> bytes:
        path = folder / "statute.docx"
        path.write_bytes(numbered_word(content, language)[0])
        return libreoffice_pdfs(shutil.which("soffice"), [path], folder)[0].read_bytes()

    return {
        "text": str.encode,
        "wrapped at 72": lambda content: "\n".join(
            textwrap.fill(line, 72) for line in content.split("\n")
        ).encode(),
        "Typst PDF": lambda content: typst_pdf(content.splitlines(), language),
        "LibreOffice PDF": through_word,
    }


def parsing_time() -> Iterator[bool]:
    data = statute(shared("."), LARGE, "en")[0].encode()
    times = []
    for _ in range(5):
        start = time.process_time()
        read_data(data, name=LARGE)
        times.append(time.process_time() - start)
    yield report("the Bank Act as text: CPU seconds to parse", min(times))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        met = [*costs(work), *parsing_time(), *accuracy(work, "en"), *accuracy(work, "fr")]
    sys.exit(not all(met))
