"""A sheet of events, uploaded or the sample, under several versions."""

from collections import Counter

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.documents.results import notes
from comparison.messages import InputError, Message
from comparison.model.event import event_row
from comparison.outcomes.describing import Describer
from comparison.outcomes.runs import Run
from comparison.outcomes.telling import tell_event
from comparison.readers.events.files import read_events
from comparison.readers.rates import read_rates
from comparison.readers.sheets.dates import DateOrder
from comparison.web import forms
from comparison.web.pages.event import under
from comparison.web.rendering import attempt, bench, catalog, download, go, library, page
from comparison.workflows.outcomes import EXPORT_FORMATS, export_results, run_events, sample_events

pages = Blueprint("sheet", __name__)

_SAMPLE = "sample"
_ROWS_PER_PAGE = 100
_DATE_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")


@pages.route("/sheet", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    address = {name: forms.field(name) or None for name in ("events", "rates", "tab", "dates")}
    result = None
    with attempt():
        if request.method == "POST":
            for name in ("events", "rates"):
                address[name] = next(iter(forms.uploaded(f"{name}_file")), address[name])
            if not address["events"]:
                raise InputError("web.error.no_file")
            return go(".show", under=under(), **address)
        if address["events"]:
            result = _result(_run())
    versions = library().versions()
    return page("sheet", versions=versions, under=under(), address=address, result=result)


@pages.get("/sheet/results")
def results() -> ResponseReturnValue:
    extension, say = forms.required("format", EXPORT_FORMATS), catalog()
    content = export_results(_run(), extension, say, bench().advance)
    return download(f"outcomes.{say.language}.{extension}", content)


def _run() -> Run:
    events, rates, tab = forms.field("events"), forms.field("rates"), forms.field("tab").strip()
    dates = forms.option("dates", _DATE_ORDERS)

    def run() -> Run:
        if events == _SAMPLE:
            file = sample_events(library())
        else:
            file = read_events(forms.upload(events), tab=tab or None, dates=dates)
        held = read_rates(forms.upload(rates), dates) if rates else None
        return run_events(library(), file, under(), rates=held)

    return bench().remember(("sheet", events, rates, tab, dates, *under()), run)


def _result(run: Run) -> dict[str, object]:
    """Only one page of the rows is kept, since a sheet may have a million."""
    say, start, only_differing = catalog(), forms.number("start"), forms.field("differing")
    tally: Counter[bool | None] = Counter()
    rows, count = [], 0
    for each in run.results(bench().advance):
        tally[each.differs] += 1
        if each.differs or not only_differing:
            if start <= count < start + _ROWS_PER_PAGE:
                rows.append(each)
            count += 1
    return {
        "run": run,
        "rows": rows,
        "start": start,
        "count": count,
        "step": _ROWS_PER_PAGE,
        "tally": Message("results.tally", differ=tally[True], same=tally[False], open=tally[None]),
        "titles": run.file.carried.get(f"title_{say.language}"),
        "describe": Describer(say),
        "tell": tell_event,
        "cells": event_row,
        "notes": notes(run),
    }
