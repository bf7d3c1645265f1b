"""The elements that tracking has to tell apart, and small operations on them."""

from collections.abc import Iterator

from comparison.word.names import Element, w


def tags(names: str) -> tuple[str, ...]:
    return tuple(map(w, names.split()))


P, RUN, TEXT, ID = tags("p r t id")
TEXT_BOX = w("txbxContent")
CONTROLS = tags("sdt customXml")
ADDITIONS = tags("ins moveTo")
REMOVALS = tags("del moveFrom")
CELL_CHANGES = tags("cellIns cellDel cellMerge")
PROPERTY_CHANGES = tags(
    "rPrChange pPrChange sectPrChange tblPrChange tblPrExChange tblGridChange trPrChange "
    "tcPrChange numberingChange"
)
REVISIONS = (*ADDITIONS, *REMOVALS, *CELL_CHANGES, *PROPERTY_CHANGES)
REVISION_RANGES = tuple(
    w(f"{kind}Range{end}")
    for kind in (
        *("moveFrom", "moveTo"),
        *("customXmlIns", "customXmlDel", "customXmlMoveFrom", "customXmlMoveTo"),
    )
    for end in ("Start", "End")
)
COMMENT_MARKS = tags("commentRangeStart commentRangeEnd commentReference")
MARKERS = frozenset(
    (*tags("bookmarkStart bookmarkEnd permStart permEnd"), *COMMENT_MARKS[:2], *REVISION_RANGES)
)
"""They stand between words or paragraphs, and show nothing."""

_PROPERTIES = w("pPr")
_WRAPPERS = frozenset(tags("sdt sdtContent customXml"))


def own_properties(paragraph: Element) -> Element | None:
    """Its `pPr`, which can only come first. Searching for it is slow in a long document."""
    for first in paragraph:
        return first if first.tag == _PROPERTIES else None
    return None


def remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def unwrap(element: Element) -> None:
    for each in list(element):
        element.addprevious(each)
    remove(element)


def within(parent: Element, tag: str) -> Iterator[Element]:
    """A table's rows or a row's cells, whether or not content controls wrap them."""
    for each in parent:
        if each.tag == tag:
            yield each
        elif each.tag in _WRAPPERS:
            yield from within(each, tag)


def text_boxes(element: Element) -> Iterator[Element]:
    """The text boxes in an element, without those inside other text boxes."""
    for each in element:
        if each.tag == TEXT_BOX:
            yield each
        else:
            yield from text_boxes(each)


def words_in(element: Element) -> str:
    """Roughly what a table or a row says: enough to find its counterpart."""
    pieces = (each.text or " " for each in element.iter(P, TEXT, w("delText")))
    return " ".join("".join(pieces).split())
