"""The `rulebench` command. Each subcommand is a module here, imported only when it is run."""

from comparison.cli.root import main

__all__ = ["main"]
