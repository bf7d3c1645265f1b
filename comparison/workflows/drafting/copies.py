"""Working copies: a draft as a Word file, and the record of what each copy said when it left.

The record lets an import tell the edits made in Word from those made in the draft meanwhile. The
copy names it in its page header, which survives every program that can drop a bookmark.
"""

import re
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path

from comparison import writers
from comparison.documents.blocks import Document
from comparison.documents.provenance import standing
from comparison.documents.redline import clean_part
from comparison.library.drafts import COPIES_FOLDER, find_draft, own_path
from comparison.library.library import Library
from comparison.library.sources import parse_source
from comparison.library.templates import Templates
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.language import LANGUAGES, Language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.readers.rule_text import format_rule_text, parse_rule_text
from comparison.storage.reading import read_bytes, read_text
from comparison.storage.writing import write_files

_STAMP = re.compile(r"\[([\w.-]{1,60}@[\w.-]{1,60}) (en|fr) ([0-9a-f]{10})\]")


@dataclass(frozen=True)
class Stamp:
    draft: str
    language: Language
    digest: str

    def __str__(self) -> str:
        return f"[{self.draft} {self.language} {self.digest}]"


@dataclass(frozen=True)
class WorkingCopy:
    draft: Version
    stamp: Stamp
    text: Text
    content: bytes


def find_stamp(words: str) -> Stamp | None:
    found = _STAMP.search(words)
    return found and Stamp(found[1], LANGUAGES[LANGUAGES.index(found[2])], found[3])


def export_draft(
    library: Library,
    source: str,
    language: Language | None = None,
    output: Path | None = None,
    *,
    replace_file: bool = False,
) -> WorkingCopy:
    """`source` is a draft, or `draft:SECTION[,RULE…]`. The copy is saved if `output` is given."""
    name, colon, parts = source.partition(":")
    draft = find_draft(library, name)
    text = _chosen(library, draft, parse_source(library, draft.key + colon + parts).parts, language)
    recorded = format_rule_text(text)
    stamp = Stamp(draft.key, text.language, sha256(recorded.encode()).hexdigest()[:10])
    say = library.workspace.catalog(text.language)
    header = f"{say('drafting.copy_header', stamp=stamp)}\n{standing(say, [text])}"
    part = replace(clean_part(text, say), header=header)
    document = Document(say("drafting.copy_title", draft=draft.key), text.language, (part,))
    content = writers.render(document, "docx", Templates(library.workspace))
    files: dict[Path, bytes | str] = {record_path(library, draft, stamp): recorded}
    if output:
        writers.format_of(output, ("docx",))
        if output.is_file() and not (replace_file or _is_spent(library, draft, output)):
            raise InputError("drafting.copy_exists", path=output, draft=draft.key)
        files[output] = content
        files[record_path(library, draft, stamp, str(output))] = recorded
        files[seen_path(library, draft, content)] = f"{output.name}\n"
    write_files(files)
    return WorkingCopy(draft, stamp, text, content)


def record_path(library: Library, draft: Version, stamp: Stamp, file: str = "") -> Path:
    """Of the copy as it was exported or, for one `file`, as it was last exported or imported."""
    of_file = f"-{sha256(str(Path(file).resolve()).encode()).hexdigest()[:8]}" if file else ""
    return own_path(library, draft, f"{COPIES_FOLDER}/{stamp.digest}{of_file}.{stamp.language}")


def seen_path(library: Library, draft: Version, content: bytes) -> Path:
    """Exists if a file with this content holds nothing that the draft has not taken in."""
    return own_path(library, draft, f"{COPIES_FOLDER}/{sha256(content).hexdigest()[:16]}.seen")


def read_record(path: Path, language: Language) -> Text | None:
    if not path.is_file():
        return None
    return parse_rule_text(read_text(path), name=str(path), language=language)


def _is_spent(library: Library, draft: Version, path: Path) -> bool:
    return not path.stat().st_size or seen_path(library, draft, read_bytes(path)).exists()


def _chosen(
    library: Library, draft: Version, parts: tuple[str, ...], language: Language | None
) -> Text:
    """Always the draft's own words, since those are what an import writes back."""
    texts = (library.text(draft, each) for each in ([language] if language else LANGUAGES))
    text = next((each for each in texts if each.clauses), None)
    if text is None:
        named = Message(f"common.language.{language or LANGUAGES[0]}")
        raise InputError("drafting.no_language", version=draft.key, language=named)
    if not parts:
        return text
    wanted = {clause.id for part in parts for clause in _part(text, part)}
    chosen = [clause for clause in text.clauses if clause.id in wanted]
    return text.with_clauses([replace(chosen[0], run_in=False), *chosen[1:]])


def _part(text: Text, part: str) -> list[Clause]:
    cited = [c for c in text.clauses if c.citation.casefold() == part.casefold()]
    in_rule = [c for c in text.clauses if c.rule.casefold() == part.casefold()]
    if in_rule and all(clause.kind is Kind.HEADING for clause in cited):
        return in_rule
    if not cited:
        known = tuple(section.citation for section in text.sections)
        raise InputError("library.unknown_section", version=text.name, section=part, known=known)
    return list(text.subtree(cited[0]))
