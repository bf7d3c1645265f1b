"""Draws an outcome map with matplotlib."""

import io
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from PIL import Image

from comparison.documents.map_words import MapFigure, MapWords
from comparison.documents.maps import OutcomeMap, Panel, Zone
from comparison.messages import Catalog


class _Look(NamedTuple):
    fill: str
    ink: str = "#1c2330"
    hatch: str = ""
    """Tells the zones apart in black and white."""


_LOOKS = {
    Zone.NEITHER: _Look("#ffffff"),
    Zone.BOTH: _Look("#d5dbe4"),
    Zone.LEFT: _Look("#f8cfa6", "#a84b00", "////"),
    Zone.RIGHT: _Look("#bcd6f5", "#1a4f9c", "||||"),
    Zone.UNSETTLED: _Look("#f0e2f5", "#6b2f86", "...."),
    Zone.UNKNOWN: _Look("#ffffff", "#7d8696", "xx"),
}
_INCHES, _DOTS_PER_INCH = (6.5, 3.4), 200
_MARGINS = {"left": 0.135, "right": 0.975, "top": 0.92, "bottom": 0.33, "wspace": 0.16}
_TICKS = 6
_POINTS, _TITLE_LETTERS, _LEGEND_LETTERS = 8, 76, 48
_DRAWING = threading.Lock()


def draw_map(outcome_map: OutcomeMap, say: Catalog) -> MapFigure:
    """The same map gives the same bytes, whatever the user's own settings for matplotlib."""
    words = MapWords(outcome_map, say)
    with _own_settings():
        figure = Figure(_INCHES, _DOTS_PER_INCH)
        panels = figure.subplots(1, len(outcome_map.panels), squeeze=False, gridspec_kw=_MARGINS)[0]
        for axes, panel in zip(panels, outcome_map.panels, strict=True):
            _draw_panel(axes, panel, outcome_map, words)
        _label_amounts(panels[0], outcome_map.top, words)
        _draw_legend(figure, outcome_map.zones, words)
        return words.figure(_png(figure))


def _png(figure: Figure) -> bytes:
    """Without the transparency of matplotlib's own files, which every PDF would have to split."""
    pixels, size = FigureCanvasAgg(figure).print_to_buffer()  # type: ignore[no-untyped-call]
    png = io.BytesIO()
    picture = Image.frombuffer("RGBA", size, pixels).convert("RGB")
    picture.save(png, "PNG", compress_level=3, dpi=(_DOTS_PER_INCH, _DOTS_PER_INCH))
    return png.getvalue()


@contextmanager
def _own_settings() -> Iterator[None]:
    """Matplotlib's settings belong to the whole process, so maps are drawn one at a time."""
    with _DRAWING, matplotlib.rc_context(), warnings.catch_warnings():
        # A letter of a house's name that the font lacks is still in the map's description.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcdefaults()
        matplotlib.rc("font", size=_POINTS)
        matplotlib.rc("text", parse_math=False)  # or two dollar signs would start a formula
        matplotlib.rc("axes", edgecolor="#7d8696", linewidth=0.6)
        matplotlib.rc("hatch", linewidth=0.6)
        yield


def _draw_panel(axes: Axes, panel: Panel, outcome_map: OutcomeMap, words: MapWords) -> None:
    values = outcome_map.axis.values
    for zone in outcome_map.zones:
        if zone in panel.zones:
            axes.add_artist(_patch(_area(panel, zone), zone, linewidth=0))
    # Columns are drawn by their place, so that no amount of the axis becomes a float.
    last = len(values) - 1
    places = range(0, last + 1, next(last // n for n in range(_TICKS, 0, -1) if last % n == 0))
    axes.set(xlim=(0, last), ylim=(0, float(outcome_map.top)), yticks=[], xlabel=words.across)
    axes.set_xticks(places, [words.tick(values[place]) for place in places])
    title = words.panel(panel)
    size = _fitting(len(title), _TITLE_LETTERS // len(outcome_map.panels))
    axes.set_title(title, y=1, fontsize=size, fontweight="bold", color="#1b2f4b")
    axes.xaxis.set_label_coords(0.5, -0.12)
    rulings = list(map(float, _amounts(outcome_map.top)))
    axes.hlines(rulings, 0, last, color="#1c2330", alpha=0.15, linewidth=0.4)


def _draw_legend(figure: Figure, zones: Sequence[Zone], words: MapWords) -> None:
    labels = [label[:1].upper() + label[1:] for label in map(words.zone, zones)]
    figure.legend(
        [_patch(Path.unit_rectangle(), zone, linewidth=0.5) for zone in zones],
        labels,
        fontsize=_fitting(max(map(len, labels)), _LEGEND_LETTERS),
        loc="upper center",
        bbox_to_anchor=(0.5, 0.21),
        ncols=2,
        frameon=False,
        handleheight=1.3,
    )


def _fitting(letters: int, room: int) -> float:
    """Smaller type for a long name, such as a draft may have."""
    return _POINTS * min(1, room / max(letters, 1))


def _label_amounts(axes: Axes, top: Decimal, words: MapWords) -> None:
    amounts = _amounts(top)
    axes.set_yticks(list(map(float, amounts)), list(map(words.amount, amounts)))
    axes.set_ylabel(words.up)


def _amounts(top: Decimal) -> list[Decimal]:
    """Sixths of 3 and of 1.5 are round, and so are fifths of the other tops."""
    parts = _TICKS if top.normalize().as_tuple().digits in ((3,), (1, 5)) else _TICKS - 1
    return [top * part / parts for part in range(parts + 1)]


def _area(panel: Panel, zone: Zone) -> Path:
    corners, codes = [], []
    for place, column in enumerate(panel.columns):
        for band in (each for each in column if each.zone is zone):
            left, right, low, high = place - 0.5, place + 0.5, float(band.low), float(band.high)
            corners += [(left, low), (right, low), (right, high), (left, high), (left, low)]
            codes += [Path.MOVETO, Path.LINETO, Path.LINETO, Path.LINETO, Path.CLOSEPOLY]
    return Path(corners, codes)


def _patch(path: Path, zone: Zone, *, linewidth: float) -> PathPatch:
    fill, ink, hatch = _LOOKS[zone]
    return PathPatch(path, facecolor=fill, edgecolor=ink, hatch=hatch, linewidth=linewidth)
