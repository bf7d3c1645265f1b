"""The cells of an events row. A row is refused with a message, or has an outcome everywhere."""

import json
import tempfile
from functools import cache
from pathlib import Path

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import Catalog, InputError
from comparison.model.event import EventKind, Pattern, Product
from comparison.outcomes.describing import Describer
from comparison.readers.events.files import parse_event
from comparison.workflows.rulebooks import load_rulebook
from fuzz.spelling import spell, split

_NUMBERS = split(
    f"1|2|3|0|5|10|100|.|,| |-|e|$|US$|%|:|/| for |0.001|1,250|{'9' * 14}|.{'0' * 27}1|{'9' * 29}"
)
_DATES = split("2020|0001|9999|-|/|.|01|02|12|29|31|44000|Feb |mars |T00:00|0001-01-01|9999-12-31")
_COLUMNS = {
    **dict.fromkeys(split("amount|usd_cad|percent|ratio|price|share_price|lieu_price"), _NUMBERS),
    **dict.fromkeys(split("unit|listed_unit|contracts|multiplier|held_cash|held_shares"), _NUMBERS),
    **dict.fromkeys(split("ex_date|other_ex_date|expiry"), _DATES),
}
_ORDINARY = {"amount": "1", "usd_cad": "1.3", "percent": "5", "ratio": "3:2", "price": "50"}
_DESCRIBER = Describer(Catalog("fr"))


@cache
def _rulebooks():
    with tempfile.TemporaryDirectory() as folder:
        library = Library(Workspace(Path(folder)))
        return [load_rulebook(library, version) for version in library.versions()]


def check(data: bytes) -> None:
    """Three bytes choose the event. Each four after them choose a column and spell its cell."""
    choices = {"kind": EventKind, "product": Product, "pattern": Pattern}
    cells = _ORDINARY | {
        name: list(values)[byte % len(values)]
        for (name, values), byte in zip(choices.items(), data, strict=False)
    }
    for start in range(3, min(len(data), 19), 4):
        name = list(_COLUMNS)[data[start] % len(_COLUMNS)]
        length = 1 + data[start] // len(_COLUMNS) % 3
        cells[name] = spell(data[start + 1 : start + 1 + length], _COLUMNS[name])
    try:
        (event,) = parse_event(cells, "fuzz").events
    except InputError as error:
        assert "fuzz" in str(error)
        return
    for rulebook in _rulebooks():
        outcome = rulebook.evaluate(event)
        json.dumps(_DESCRIBER.json(outcome))
        assert _DESCRIBER.summary(outcome, event.currency)
        if outcome.terms and outcome.terms.price is not None:
            assert outcome.terms.price >= 0
