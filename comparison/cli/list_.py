"""`rulebench list`"""

import click
from rich import box
from rich.table import Table

from comparison.cli.common import (
    Session,
    console,
    json_option,
    language_option,
    pass_session,
    print_json,
)
from comparison.messages import Catalog
from comparison.model.language import Wording
from comparison.model.version import Version
from comparison.workflows.holdings import Holding, list_holdings


@click.command("list")
@language_option
@json_option
@pass_session
def command(session: Session, as_json: bool) -> None:
    """List the versions, with their status and the languages and wordings held."""
    holdings, say = list_holdings(session.library), session.catalog
    if as_json:
        print_json({"versions": [_as_json(holding, say) for holding in holdings]})
        return
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for column in ("version", "status", "date", "restated", "official", "summary"):
        table.add_column(say(f"holdings.{column}"), no_wrap=column in ("version", "date"))
    for holding in holdings:
        version = holding.version
        table.add_row(
            version.key,
            say(f"common.status.{version.status}"),
            _dates(version, say),
            _held(holding, Wording.RESTATED),
            _held(holding, Wording.OFFICIAL),
            say.say(version.summary),
        )
    console().print(table)


def _dates(version: Version, say: Catalog) -> str:
    if version.date and version.until:
        return say("holdings.period", start=str(version.date), end=str(version.until))
    return str(version.date or "")


def _held(holding: Holding, wording: Wording) -> str:
    return ", ".join(
        held.language if held.complete else f"{held.language} ({', '.join(held.sections)})"
        for held in holding.held
        if held.wording is wording
    )


def _as_json(holding: Holding, say: Catalog) -> dict[str, object]:
    version = holding.version
    return {
        "id": version.key,
        "house": version.house.key,
        "name": version.name,
        "status": version.status,
        "date": version.date and version.date.isoformat(),
        "until": version.until and version.until.isoformat(),
        "notice": version.notice or None,
        "base": version.base,
        "summary": say.say(version.summary),
        "caveat": say.say(version.caveat) or None,
        "rules": [file.rule for file in version.files],
        "languages": holding.languages,
        "wordings": holding.wordings,
        "held": [
            {
                "wording": held.wording,
                "language": held.language,
                "sections": held.sections,
                "complete": held.complete,
            }
            for held in holding.held
        ],
    }
