"""`rulebench serve`"""

import signal
import sys

import click

from comparison.cli.common import Session, language_option, pass_session
from comparison.web.server import serve


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65_535),
    default=0,
    metavar="N",
    help="The port to listen on. By default, any that is free.",
)
@click.option("--open", "opens", is_flag=True, help="Open the address in the default browser.")
@language_option
@pass_session
def command(session: Session, port: int, opens: bool) -> None:
    """Open the workbench: compare, try events, verify and draft in a browser.

    It listens on this computer only, and answers only to the address that it prints.
    """

    running = session.catalog("web.running")

    def ready(address: str) -> None:
        click.echo(address)
        click.echo(running, err=True)
        if opens:
            click.launch(address)

    # Closing the window must also clear away the temporary files.
    for name in signal.Signals.__members__.keys() & {"SIGTERM", "SIGHUP"}:
        signal.signal(signal.Signals[name], lambda *_: sys.exit())
    serve(session.workspace.root, port, session.language, ready)
