"""Turns tracked changes into strike, underline and change bars, for publication."""

from lxml import etree

from comparison.word.names import Element, W, child, local_name, w
from comparison.word.numbering import Label
from comparison.word.tracking.accepting import accept
from comparison.word.tracking.labels import automatic_labels
from comparison.word.tracking.marks import mark_in, parse, properties_of
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import (
    ADDITIONS,
    REMOVALS,
    REVISION_RANGES,
    RUN,
    P,
    remove,
    tags,
    unwrap,
)
from comparison.word.writing import markup

_LOOKS = {
    "ins": '<w:color w:val="0B45B5"/><w:u w:val="double"/>',
    "del": '<w:strike/><w:color w:val="B3261E"/>',
    "moveTo": '<w:color w:val="1B6B34"/><w:u w:val="dash"/>',
    "moveFrom": '<w:dstrike/><w:color w:val="1B6B34"/>',
}
_UNSTRUCK = {w("delText"): w("t"), w("delInstrText"): w("instrText")}
_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr>'
# Word is strict about the order of properties. Whatever is not named here comes later.
_PARAGRAPH_ORDER = tags(
    "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr "
    "shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE "
    "autoSpaceDN bidi adjustRightInd snapToGrid spacing ind"
)
_RUN_ORDER = tags(
    "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof "
    "snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u"
)
_INDENT = etree.XPath(
    "w:abstractNum[@w:abstractNumId = ../w:num[@w:numId = $list]/w:abstractNumId/@w:val]"
    "/w:lvl[@w:ilvl = $level]/w:pPr/w:ind",
    namespaces={"w": W},
)


def print_changes(file: WordFile) -> None:
    for paragraph, label in list(automatic_labels(file, reject=True)):
        if mark_in(child(paragraph, "pPr", "rPr"), REMOVALS) is not None:
            _type_struck_label(file, paragraph, label)
    for part in file.stories:
        root = file.xml(part)
        marks = list(root.iter(*ADDITIONS, *REMOVALS))
        for mark in marks:
            _print(mark)
        if marks or part in file.touched:
            etree.strip_elements(root, *REVISION_RANGES, with_tail=False)
            accept(root)
            file.touch(part)


def unnumber(paragraph: Element) -> None:
    _set(properties_of(paragraph, "pPr"), _UNNUMBERED, _PARAGRAPH_ORDER)


def _type_struck_label(file: WordFile, paragraph: Element, label: Label) -> None:
    """A struck item that kept its automatic number would shift the numbers of all that follow."""
    unnumber(paragraph)
    properties, numbering = properties_of(paragraph, "pPr"), file.related_xml("numbering")
    if numbering is not None and child(properties, "ind") is None:
        for indent in _INDENT(numbering, list=label.list_id, level=label.level)[:1]:
            _set(properties, etree.tostring(indent, encoding=str), _PARAGRAPH_ORDER)
    paragraph.insert(1, parse("del", markup.run(label.text + label.gap)))


def _print(mark: Element) -> None:
    paragraph, holder = next(mark.iterancestors(P), None), mark.getparent()
    if paragraph is not None and holder is not None and holder.tag != w("trPr"):
        properties = properties_of(paragraph, "pPr")
        if child(properties, "pBdr") is None:
            _set(properties, markup.CHANGE_BAR, _PARAGRAPH_ORDER)
    for run in mark.iter(RUN):
        _set(properties_of(run, "rPr"), _LOOKS[local_name(mark)], _RUN_ORDER)
    for struck in mark.iter(*_UNSTRUCK):
        struck.tag = _UNSTRUCK[str(struck.tag)]
    unwrap(mark)


def _set(properties: Element, settings: str, order: tuple[str, ...]) -> None:
    for setting in list(parse("settings", settings)):
        for earlier in properties.findall(str(setting.tag)):
            remove(earlier)
        before = order[: order.index(setting.tag)]
        properties.insert(sum(each.tag in before for each in properties), setting)
