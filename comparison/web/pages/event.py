"""One event, typed into a form, under several versions."""

from typing import NamedTuple

from flask import Blueprint, g, request
from flask.typing import ResponseReturnValue

from comparison.documents.provenance import wording_line
from comparison.documents.results import notes
from comparison.messages import InputError, Message
from comparison.model.event import COLUMNS, EventColumn, EventKind
from comparison.model.event_file import EventFile
from comparison.outcomes.describing import Describer
from comparison.outcomes.telling import tell_event
from comparison.readers.events.files import parse_event
from comparison.web import forms
from comparison.web.rendering import attempt, catalog, fragment, library, page
from comparison.workflows.grounds import grounds
from comparison.workflows.outcomes import run_events

pages = Blueprint("event", __name__)

_ALWAYS_ASKED = ("kind", "product", "issuer", "currency", "price")
_SELDOM_NEEDED = ("listed_unit", "method")


class _Field(NamedTuple):
    column: EventColumn
    value: str
    asked: bool
    """For this kind of event. A field that is filled in is always shown, since it counts."""
    usual: bool


@pages.get("/event")
def show() -> ResponseReturnValue:
    kind = forms.option("kind", list(EventKind)) or EventKind.CASH_DIVIDEND
    fields = [_field(column, kind) for column in COLUMNS if column.name != "id"]
    result = _result() if forms.field("kind") else None
    return page("event", fields=fields, versions=library().versions(), under=under(), result=result)


@pages.post("/event/outcomes")
def outcomes() -> ResponseReturnValue:
    return fragment("outcomes", result=_result())


def under() -> list[str]:
    """The versions that were chosen or, at first, each house's latest."""
    chosen = [name for name in request.values.getlist("under") if name]
    return chosen or forms.latest_with_logic()


def _field(column: EventColumn, kind: EventKind) -> _Field:
    value, is_for_all = forms.field(column.name), len(column.kinds) == len(EventKind)
    usual = column.name in _ALWAYS_ASKED or not (is_for_all or column.name in _SELDOM_NEEDED)
    return _Field(column, value, kind in column.kinds or bool(value), usual)


def _result() -> dict[str, object] | None:
    say = catalog()
    with attempt():
        cells = {column.name: forms.field(column.name) for column in COLUMNS}
        run = run_events(library(), _event(cells), under())
        (found,) = run.results()
        versions = [book.version for book in run.rulebooks]
        quoted = grounds(library(), list(zip(versions, found.outcomes, strict=True)), say.language)
        return {
            "event": found.event,
            "told": tell_event(found.event),
            "differs": found.differs,
            "sides": list(zip(versions, found.outcomes, quoted, strict=True)),
            "describe": Describer(say),
            "wording": wording_line(say, quoted),
            "warnings": run.warnings,
            "notes": notes(run),
        }
    return None


def _event(cells: dict[str, str]) -> EventFile:
    """A fault is told by the field's label, since the form has no rows or columns."""
    try:
        return parse_event(cells, catalog()("web.event.form"))
    except InputError as error:
        fault = dict(error.message.values)
        if fault.get("heading") not in cells:
            raise
        g.faulty_field = fault["heading"]
        label = Message(f"events.column.{fault['heading']}")
        raise InputError("web.event.bad_field", label=label, cause=fault["cause"]) from None
