"""`rulebench outcomes`"""

import sys
from pathlib import Path

import click

from comparison.cli.common import (
    FILE,
    Session,
    json_option,
    language_option,
    pass_session,
    wording_option,
)
from comparison.messages import Message
from comparison.readers.events.files import read_events
from comparison.readers.rates import read_rates
from comparison.readers.sheets.dates import DATE_ORDERS, DateOrder
from comparison.storage.writing import refuse_to_overwrite, write_file
from comparison.workflows import outcomes
from comparison.writers import format_of


@click.command("outcomes")
@click.argument("events", type=FILE, required=False)
@click.option("--under", "versions", metavar="VERSION", multiple=True, help="Repeat for each.")
@click.option("--rates", type=FILE, metavar="FILE", help="The Bank of Canada's daily rates.")
@click.option("--reading", "readings", metavar="NAME", multiple=True, help="Pin one reading.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook that holds the events.")
@click.option("--dates", type=click.Choice(DATE_ORDERS), help="How to read 03/04/2020.")
@click.option("--explain", is_flag=True, help="Print each outcome's assumptions too.")
@click.option("-o", "--output", type=FILE, metavar="FILE", help="Write .csv, .xlsx or .json.")
@language_option
@wording_option
@json_option
@pass_session
def command(
    session: Session,
    events: Path | None,
    versions: tuple[str, ...],
    rates: Path | None,
    readings: tuple[str, ...],
    sheet: str | None,
    dates: DateOrder | None,
    explain: bool,
    output: Path | None,
    wording: object,
    as_json: bool,
) -> None:
    """Run events under one or more versions, and show where the outcomes differ.

    EVENTS is a CSV, XLSX or JSON file, with one row for each event and contract. Without it, the
    sample events are run. Outcomes are the same in either wording.
    """
    extension = output and format_of(output, outcomes.EXPORT_FORMATS)
    refuse_to_overwrite([events, rates], [output])
    library, say = session.library, session.catalog
    file = (
        read_events(events, tab=sheet, dates=dates) if events else outcomes.sample_events(library)
    )
    daily = read_rates(rates, dates) if rates else None
    run = outcomes.run_events(library, file, versions, readings=readings, rates=daily)
    session.warn(run.warnings)
    label = Message("results.running")
    if output and extension:
        with session.progress(label) as progress:
            write_file(output, outcomes.export_results(run, extension, say, progress))
        click.echo(say("common.wrote", path=output), err=as_json)
    if as_json and sys.stdout.isatty():
        sys.stdout.writelines(outcomes.results_json(run, say))
    elif as_json:
        with session.progress(label) as progress:
            sys.stdout.writelines(outcomes.results_json(run, say, progress))
    elif not output:
        from comparison.cli.outcomes_table import print_results

        with session.progress(label) as progress:
            results = list(run.results(progress))
        print_results(run, results, say, explain=explain)
