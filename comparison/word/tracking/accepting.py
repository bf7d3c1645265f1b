"""Accepts the tracked changes that a file already holds."""

from comparison.word.names import Element, child, w
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import (
    ADDITIONS,
    CELL_CHANGES,
    ID,
    MARKERS,
    PROPERTY_CHANGES,
    REMOVALS,
    REVISION_RANGES,
    REVISIONS,
    RUN,
    P,
    remove,
    tags,
    unwrap,
    within,
)

_ROW, _CELL, _TABLE = tags("tr tc tbl")
_NOTE_KINDS = ("footnote", "endnote")
_SILENT = frozenset({*MARKERS, *tags("rPr proofErr commentReference")})


def authors_of(file: WordFile) -> list[str]:
    """Who has tracked changes in the file. A change with no author gives an empty name."""
    marks = (mark for part in file.stories for mark in file.xml(part).iter(*REVISIONS))
    return sorted({mark.get(w("author"), "") for mark in marks if mark.tag != w("tblGridChange")})


def accept_all(file: WordFile) -> None:
    called = _called_notes(file)
    for part in file.stories:
        if next(file.xml(part).iter(*REVISIONS, *REVISION_RANGES), None) is not None:
            accept(file.xml(part))
            file.touch(part)
    uncalled = called - _called_notes(file)
    for kind in _NOTE_KINDS:
        for part in file.related(f"{kind}s"):
            for note in list(file.xml(part)):
                if (w(f"{kind}Reference"), note.get(ID)) in uncalled:
                    remove(note)
                    file.touch(part)


def accept(root: Element) -> None:
    for mark in list(root.iter(w("cellDel"))):
        remove(next(mark.iterancestors(_CELL), mark))
    joining: dict[Element, None] = {}
    for mark in list(root.iter(*REMOVALS)):
        holder = mark.getparent()
        if holder is not None and holder.tag == w("trPr"):
            _remove_row(holder)
        elif holder is not None and _is_paragraph_mark(holder):
            joining.update(
                (p, None) for p in [next(holder.iterancestors(P), None)] if p is not None
            )
        for marker in list(mark.iter(*MARKERS)):
            mark.addprevious(marker)
        remove(mark)
        if holder is not None and holder.tag in tags("hyperlink fldSimple") and not len(holder):
            remove(holder)
    for mark in list(root.iter(*ADDITIONS)):
        unwrap(mark)
    _remove_deleted_controls(root)
    for mark in list(root.iter(*PROPERTY_CHANGES, *CELL_CHANGES, *REVISION_RANGES)):
        remove(mark)
    for paragraph in reversed(joining):
        _join_to_next(paragraph)


def _called_notes(file: WordFile) -> set[tuple[object, str | None]]:
    calls = file.body.iter(*(w(f"{kind}Reference") for kind in _NOTE_KINDS))
    return {(call.tag, call.get(ID)) for call in calls}


def _is_paragraph_mark(holder: Element) -> bool:
    parent = holder.getparent()
    return holder.tag == w("rPr") and parent is not None and parent.tag == w("pPr")


def _remove_row(properties: Element) -> None:
    table = next(properties.iterancestors(_TABLE), None)
    remove(next(properties.iterancestors(_ROW), properties))
    if table is not None and next(within(table, _ROW), None) is None:
        remove(table)


def _remove_deleted_controls(root: Element) -> None:
    """A content control is deleted by a range that closes just inside it."""
    for end in list(root.iter(*tags("customXmlDelRangeEnd customXmlMoveFromRangeEnd"))):
        content = end.getparent()
        if content is not None and content.tag == w("sdtContent") and end.getprevious() is None:
            control = content.getparent()
            assert control is not None
            control[:] = list(content)
            unwrap(control)


def _join_to_next(paragraph: Element) -> None:
    """The paragraph's words take the mark of the next one, and so its properties."""
    following = next((each for each in paragraph.itersiblings() if each.tag not in MARKERS), None)
    content = [each for each in paragraph if each.tag != w("pPr")]
    is_empty = all(map(_is_silent, content))
    if is_empty and following is not None:
        following = next(following.iter(P), None)
    if following is not None and following.tag == P:
        properties = child(following, "pPr")
        own = [] if properties is None else [properties]
        joined = [*own, *content, *(each for each in following if each is not properties)]
        # The reader numbers a joined paragraph after the first one that has words.
        survivor, other = (following, paragraph) if is_empty else (paragraph, following)
        survivor[:] = joined
        remove(other)
    elif is_empty and not _closes_a_cell(paragraph, following):
        paragraph[:] = [each for each in content if each.tag != RUN]
        unwrap(paragraph)


def _is_silent(element: Element) -> bool:
    return all(map(_is_silent, element)) if element.tag == RUN else element.tag in _SILENT


def _closes_a_cell(paragraph: Element, following: Element | None) -> bool:
    """Whether Word needs a paragraph here, since a cell or a note cannot end without one."""
    before = next((e for e in paragraph.itersiblings(preceding=True) if e.tag not in MARKERS), None)
    return following is None and (before is None or before.tag != P)
