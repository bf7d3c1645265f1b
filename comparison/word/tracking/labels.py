"""The automatic numbers that a file shows, before or after its changes are accepted."""

from collections.abc import Iterator

from comparison.word.names import Element, child
from comparison.word.numbering import Label, Numbering
from comparison.word.tracking.marks import mark_in
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import ADDITIONS, REMOVALS, TEXT_BOX, P, own_properties


def body_paragraphs(file: WordFile) -> list[Element]:
    """Those in tables and controls too, but not those in text boxes."""
    boxed = {paragraph for box in file.body.iter(TEXT_BOX) for paragraph in box.iter(P)}
    return [paragraph for paragraph in file.body.iter(P) if paragraph not in boxed]


def automatic_labels(file: WordFile, *, reject: bool = False) -> Iterator[tuple[Element, Label]]:
    if not file.related("numbering"):
        return
    numbering = Numbering(file)
    numbered_by_default = numbering.place(None) is not None
    for paragraph in body_paragraphs(file):
        properties = own_properties(paragraph)
        if properties is None and not numbered_by_default:
            continue
        if mark_in(child(properties, "rPr"), ADDITIONS if reject else REMOVALS) is None:
            before = child(properties, "pPrChange", "pPr") if reject else None
            if label := numbering.advance(properties if before is None else before):
                yield paragraph, label
