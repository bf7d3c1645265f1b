"""What a page has besides its words: lines that may mark them, pictures and comments."""

from collections.abc import Iterator
from ctypes import c_float, c_uint
from dataclasses import dataclass, field
from typing import Any

from pypdfium2 import PdfMatrix, raw

from comparison.readers.pdf.page import STRUCK, UNDERLINED, Page, Stroke

Handle = Any
"""A pointer to something that PDFium holds."""

Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

_THICKEST = 2.5
_DEEPEST_FORM = 15
_OUTLINE_SEGMENTS = 1500
_ANNOTATED = {raw.FPDF_ANNOT_STRIKEOUT: STRUCK, raw.FPDF_ANNOT_UNDERLINE: UNDERLINED}
_COMMENTS = (raw.FPDF_ANNOT_TEXT, raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_CARET)


@dataclass
class Drawings:
    strokes: list[Stroke] = field(default_factory=list)
    annotated: list[tuple[Box, str]] = field(default_factory=list)
    """Where a reviewer struck or underlined words, with the mark."""
    links: list[Box] = field(default_factory=list)


def read_drawings(page: Page, source: Handle) -> Drawings:
    drawings, segments = Drawings(), 0
    objects = (raw.FPDFPage_GetObject(source, n) for n in range(raw.FPDFPage_CountObjects(source)))
    for item, kind, matrix in _flattened(objects, PdfMatrix(), 0):
        if kind == raw.FPDF_PAGEOBJ_PATH:
            segments += raw.FPDFPath_CountSegments(item)
            drawings.strokes += _strokes(item, _placed(item, matrix))
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            a, b, c, d, _, _ = _placed(item, matrix).get()
            page.images += 1
            page.image_area += abs(a * d - b * c)
        elif kind == raw.FPDF_PAGEOBJ_TEXT and not page.has_hidden_text:
            mode = raw.FPDFTextObj_GetTextRenderMode(item)
            page.has_hidden_text = mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE
    page.has_outlines = segments > _OUTLINE_SEGMENTS
    drawings.strokes.sort()
    for index in range(raw.FPDFPage_GetAnnotCount(source)):
        annotation = raw.FPDFPage_GetAnnot(source, index)
        _read_annotation(annotation, page, drawings)
        raw.FPDFPage_CloseAnnot(annotation)
    return drawings


def _flattened(
    objects: Iterator[Handle], matrix: PdfMatrix, depth: int
) -> Iterator[tuple[Handle, int, PdfMatrix]]:
    for item in objects:
        kind = raw.FPDFPageObj_GetType(item)
        if kind != raw.FPDF_PAGEOBJ_FORM:
            yield item, kind, matrix
        elif depth < _DEEPEST_FORM:
            count = raw.FPDFFormObj_CountObjects(item)
            inner = (raw.FPDFFormObj_GetObject(item, n) for n in range(count))
            yield from _flattened(inner, _placed(item, matrix), depth + 1)


def _placed(item: Handle, outer: PdfMatrix) -> PdfMatrix:
    own = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, own)
    return PdfMatrix.from_raw(own).multiply(outer)


def _strokes(path: Handle, matrix: PdfMatrix) -> Iterator[Stroke]:
    """Some programs draw a line, and others fill a thin rectangle."""
    shapes: list[list[tuple[float, float]]] = []
    x, y = c_float(), c_float()
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO or not shapes:
            shapes.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        shapes[-1].append(matrix.on_point(x.value, y.value))
    for shape in shapes:
        xs, ys = zip(*shape, strict=True)
        thickness = max(ys) - min(ys)
        if thickness <= _THICKEST and max(xs) - min(xs) > max(1, thickness):
            coloured = _is_coloured(path, filled=thickness > 0.01)
            yield Stroke(-(max(ys) + min(ys)) / 2, min(xs), max(xs), coloured)


def _is_coloured(path: Handle, *, filled: bool) -> bool:
    red, green, blue, alpha = c_uint(), c_uint(), c_uint(), c_uint()
    colour = raw.FPDFPageObj_GetFillColor if filled else raw.FPDFPageObj_GetStrokeColor
    colour(path, red, green, blue, alpha)
    levels = (red.value, green.value, blue.value)
    return max(levels) - min(levels) > 40


def _read_annotation(annotation: Handle, page: Page, drawings: Drawings) -> None:
    kind = raw.FPDFAnnot_GetSubtype(annotation)
    if kind in _COMMENTS:
        page.has_comments = True
    elif kind == raw.FPDF_ANNOT_LINK:
        box = raw.FS_RECTF()
        raw.FPDFAnnot_GetRect(annotation, box)
        top, bottom = sorted((-box.top, -box.bottom))
        drawings.links.append((box.left, top, box.right, bottom))
    elif kind in _ANNOTATED:
        quad = raw.FS_QUADPOINTSF()
        for index in range(raw.FPDFAnnot_CountAttachmentPoints(annotation)):
            raw.FPDFAnnot_GetAttachmentPoints(annotation, index, quad)
            xs, ys = (quad.x1, quad.x2, quad.x3, quad.x4), (quad.y1, quad.y2, quad.y3, quad.y4)
            drawings.annotated.append(((min(xs), -max(ys), max(xs), -min(ys)), _ANNOTATED[kind]))
