"""Opens a file for an import, which may be a whole notice or only rules."""

from dataclasses import replace
from pathlib import Path

from comparison.messages import InputError, Message
from comparison.model.text import Text
from comparison.readers.files import Changes, read_file
from comparison.readers.notices.copies import Notice, Origin
from comparison.readers.notices.notice import read_notice
from comparison.readers.notices.rows import rows_of_extraction, rows_of_text, rows_of_word
from comparison.readers.prose import excerpt
from comparison.storage.reading import decode, read_bytes

_EXTRACTIONS = (".txt", ".text", ".md", ".markdown", "")


def read_notice_or_rules(path: Path, changes: Changes) -> Notice | Text:
    data, name = read_bytes(path), str(path)
    if data.startswith(b"PK"):
        notice = _word_notice(data, name, changes)
    elif path.suffix.lower() in _EXTRACTIONS and not data.startswith((b"%PDF", b"\xd0\xcf")):
        content = decode(data, name)
        notice = None if "{#" in content else read_notice(rows_of_extraction(content), name)
    else:
        text = read_file(path, changes=changes)
        notice = read_notice(list(rows_of_text(text)), name, "paragraphs")
        return replace(notice, skipped=notice.skipped + text.skipped) if notice else text
    if notice is None:
        return read_file(path, changes=changes)
    has_strikes = any(copy.origin is Origin.MARKED for copy in notice.copies)
    if changes == "reject" and (has_strikes or not data.startswith(b"PK")):
        raise InputError("notices.no_old_text", path=name)
    return notice


def _word_notice(data: bytes, name: str, changes: Changes) -> Notice | None:
    from comparison.readers.word import listed
    from comparison.word.package import Package
    from comparison.word.reading.paragraphs import read_content

    content = read_content(Package(data, name), reject=changes == "reject")
    notice = read_notice(rows_of_word(content.paragraphs), name, "paragraphs")
    notes = (
        Message("notices.note", path=name, paragraph=paragraph.number, words=excerpt(note.text))
        for paragraph in content.paragraphs
        for note in paragraph.notes
    )
    return notice and replace(
        notice, skipped=(*notice.skipped, *listed(content.omissions, name), *notes)
    )
