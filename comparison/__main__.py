"""Lets `python -m comparison` stand for the `rulebench` command."""

from comparison.cli import main

main(prog_name="rulebench")
