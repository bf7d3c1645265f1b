"""`rulebench align`: pairs the clauses of two texts, and takes the user's corrections."""

from collections import Counter
from collections.abc import Iterator, Sequence

import click

from comparison.alignment.rows import Row, Status
from comparison.cli.common import (
    Session,
    changes_option,
    console,
    json_option,
    language_option,
    pass_session,
    print_json,
    wording_option,
)
from comparison.library.pairings import save_correction
from comparison.library.sources import Changes
from comparison.messages import Catalog, Message
from comparison.model.citations import print_citation
from comparison.model.clause import Clause
from comparison.model.correction import Action, Correction, Verdict
from comparison.model.language import Wording
from comparison.model.text import Text
from comparison.workflows.align import (
    Aligned,
    align_loaded,
    clause_ids,
    correction_of,
    forget,
    load_pair,
)

_REASONS_SHOWN = 3
_STYLES = {Status.SAME: "green", Status.TERMINOLOGY: "green", Status.SUBSTANCE: "bold red"}
_VERDICT = click.Choice([verdict.value for verdict in Verdict])

Sides = Sequence[tuple[str, str]]
SidesWith = Sequence[tuple[str, str, str]]


@click.command("align")
@click.argument("left")
@click.argument("right")
@click.option("--pair", nargs=2, multiple=True, metavar="L R", help="These clauses go together.")
@click.option("--unpair", nargs=2, multiple=True, metavar="L R", help="These clauses do not.")
@click.option(
    "--status",
    type=(str, str, _VERDICT),
    multiple=True,
    metavar="L R STATUS",
    help="Give a pair its status, for as long as its words stay the same.",
)
@click.option("--remark", nargs=3, multiple=True, metavar="L R TEXT", help="Remark on a row.")
@click.option(
    "--forget", "undo", nargs=2, multiple=True, metavar="L R", help="Drop their corrections."
)
@click.option("--doubtful", is_flag=True, help="Show only the rows to check.")
@language_option
@wording_option
@changes_option
@json_option
@pass_session
def command(
    session: Session,
    left: str,
    right: str,
    pair: Sides,
    unpair: Sides,
    status: SidesWith,
    remark: SidesWith,
    undo: Sides,
    doubtful: bool,
    wording: Wording | None,
    changes: Changes,
    as_json: bool,
) -> None:
    """Pair the clauses of two texts by their words, and say how far each pair differs.

    Corrections are saved in the workspace and apply to every later run. L and R are citations
    in LEFT and RIGHT: join several with +, and write - for none.
    """
    library = session.library
    loaded = load_pair(
        library, left, right, language=session.language, wording=wording, changes=changes
    )
    ours, theirs = loaded.texts
    # Every option is checked before any is saved.
    corrections = list(_corrections(ours, theirs, pair, unpair, status, remark, session.catalog))
    undone = [(clause_ids(ours, _names(a)), clause_ids(theirs, _names(b))) for a, b in undo]
    for ids in undone:
        removed = forget(library, ours, theirs, *ids)
        click.echo(session.catalog("alignment.forgotten", count=removed), err=True)
    for path in dict.fromkeys(
        [save_correction(library.workspace, ours, theirs, each) for each in corrections]
    ):
        click.echo(session.catalog("common.wrote", path=path), err=True)
    with session.progress(Message("alignment.progress")) as progress:
        aligned = align_loaded(library, loaded, progress)
    rows = [row for row in aligned.alignment.rows if row.doubtful or not doubtful]
    if as_json:
        print_json(_as_json(aligned, rows, session.catalog))
    else:
        _print(aligned, rows, session.catalog)
    session.warn(aligned.notices)


def _names(typed: str) -> list[str]:
    return [name for part in typed.split("+") if (name := part.strip()) not in ("", "-")]


def _corrections(
    left: Text,
    right: Text,
    pair: Sides,
    unpair: Sides,
    status: SidesWith,
    remark: SidesWith,
    catalog: Catalog,
) -> Iterator[Correction]:
    for action, typed in ((Action.UNPAIR, unpair), (Action.PAIR, pair)):
        for ours, theirs in typed:
            yield correction_of(left, right, action, _names(ours), _names(theirs))
    for ours, theirs, verdict in status:
        sides = _names(ours), _names(theirs)
        yield correction_of(left, right, Action.STATUS, *sides, status=Verdict(verdict))
    for ours, theirs, words in remark:
        sides = _names(ours), _names(theirs)
        yield correction_of(left, right, Action.REMARK, *sides, remark={catalog.language: words})


def _as_json(aligned: Aligned, rows: Sequence[Row], catalog: Catalog) -> dict[str, object]:
    return {
        "wording": aligned.wording,
        "rows": [
            {
                "left": [clause.citation for clause in row.left],
                "right": [clause.citation for clause in row.right],
                "status": row.status,
                "reasons": [catalog.say(reason) for reason in row.reasons],
                "doubtful": row.doubtful,
                "runner_up": row.runner_up.citation if row.runner_up else None,
                "corrected": row.corrected,
                "remark": row.remark or None,
            }
            for row in rows
        ],
        "notices": [catalog.say(notice) for notice in aligned.notices],
    }


def _print(aligned: Aligned, rows: Sequence[Row], catalog: Catalog) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text as Cell

    alignment = aligned.alignment
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for text in (alignment.left, alignment.right):
        table.add_column(Cell(_heading(text, catalog)), overflow="fold")
    table.add_column(catalog("alignment.heading.status"), no_wrap=True)
    table.add_column(catalog("alignment.heading.why"), overflow="fold")
    for row in rows:
        table.add_row(
            Cell(_cited(row.left, catalog)),
            Cell(_cited(row.right, catalog)),
            Cell(catalog(f"alignment.status.{row.status}"), style=_STYLES.get(row.status, "")),
            Cell("\n".join(_explanations(row, catalog))),
        )
    console().print(table)
    counts = Counter(row.status for row in alignment.rows)
    tally = ", ".join(
        catalog("alignment.tally", count=counts[each], status=Message(f"alignment.status.{each}"))
        for each in Status
        if counts[each]
    )
    to_check = sum(row.doubtful for row in alignment.rows)
    click.echo("\n" + catalog("alignment.summary", tally=tally, doubtful=to_check))


def _heading(text: Text, catalog: Catalog) -> str:
    if text.version is None:
        return text.name
    facts = (f"common.status.{text.version.status}", f"common.wording.{text.wording}")
    return "\n".join([text.name, *map(catalog, facts)])


def _cited(clauses: Sequence[Clause], catalog: Catalog) -> str:
    return "\n".join(print_citation(clause.citation, catalog.language) for clause in clauses)


def _explanations(row: Row, catalog: Catalog) -> Iterator[str]:
    yield from map(catalog.say, row.reasons[:_REASONS_SHOWN])
    if unshown := len(row.reasons[_REASONS_SHOWN:]):
        yield catalog("alignment.more_reasons", count=unshown)
    if row.runner_up:
        yield catalog("alignment.runner_up", clause=_cited([row.runner_up], catalog))
    elif row.doubtful:
        yield catalog("alignment.doubtful")
    if row.corrected:
        yield catalog("alignment.corrected")
    if row.remark:
        yield catalog("alignment.remark", remark=row.remark)
