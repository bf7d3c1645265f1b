"""Checks that the last day for comments is a business day."""

import datetime
from collections.abc import Container, Iterator

import holidays

from comparison.library.filings import Filing
from comparison.messages import InputError, Message

_SATURDAY = 5


def deadline_warnings(filing: Filing) -> Iterator[Message]:
    """The deadline is never moved: the period is the drafter's to set."""
    closed = [filing.holidays, *(_calendar(filing, name) for name in filing.calendars)]

    def is_open(day: datetime.date) -> bool:
        return day.weekday() < _SATURDAY and not any(day in days for days in closed)

    if filing.deadline is None or is_open(filing.deadline):
        return
    extra = 1
    while not is_open(following := filing.deadline + datetime.timedelta(days=extra)):
        extra += 1
    kind = "weekend" if filing.deadline.weekday() >= _SATURDAY else "holiday"
    yield Message(
        "filing.deadline.closed",
        path=filing.path,
        day=filing.deadline,
        kind=Message(f"filing.deadline.{kind}"),
        next=following,
        days=filing.comment_days + extra,
    )


def _calendar(filing: Filing, name: str) -> Container[datetime.date]:
    country, _, province = name.upper().partition("-")
    try:
        return holidays.country_holidays(country, subdiv=province or None)
    except (NotImplementedError, TypeError):
        cause = Message("filing.deadline.unknown_calendar", name=name)
        raise InputError(
            "storage.setting", path=filing.path, key="calendars", cause=cause
        ) from None
