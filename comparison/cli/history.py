"""`rulebench history`"""

import click
from rich.padding import Padding

from comparison.cli.common import (
    Session,
    console,
    json_option,
    language_option,
    pass_session,
    print_json,
    wording_option,
)
from comparison.messages import Catalog, Message
from comparison.model.language import Wording
from comparison.workflows.history import History, Stage, Step, trace_clause

_SAME_WORDS = (Step.UNCHANGED, Step.RENUMBERED)


@click.command("history")
@click.argument("clause")
@language_option
@wording_option
@json_option
@pass_session
def command(session: Session, clause: str, wording: Wording | None, as_json: bool) -> None:
    """Follow one clause through its house's versions, however it was renumbered.

    CLAUSE is a citation or a clause id. The citation is read in the latest version that has
    it, unless a version comes first, as in HOUSE@VERSION:CITATION.
    """
    say = session.catalog
    history = trace_clause(session.library, clause, say.language, wording)
    if as_json:
        stages = [_as_json(stage, say) for stage in history.stages]
        print_json({"id": history.clause_id, "wording": history.wording, "versions": stages})
    else:
        _print(history, say)


def _print(history: History, say: Catalog) -> None:
    out = console()
    wording = Message(f"common.wording.{history.wording}")
    out.print(say("holdings.history", id=history.clause_id, wording=wording))
    for stage in history.stages:
        heading = say(
            "holdings.stage",
            version=stage.version.key,
            status=Message(f"common.status.{stage.version.status}"),
            step=Message(f"holdings.step.{stage.step}"),
        )
        citation = f" – {stage.clauses[0].citation}" if stage.clauses else ""
        out.print(f"\n{heading}{citation}", style="bold")
        if stage.step in _SAME_WORDS:
            continue
        for clause in stage.clauses:
            indent = 2 * (1 + clause.depth - stage.clauses[0].depth)
            out.print(Padding(clause.printed, (0, 0, 0, indent), expand=False))
        doubts = (doubt for clause in stage.clauses for doubt in clause.doubts)
        for note in (*(note.text for note in stage.notes), *doubts):
            words = say("holdings.note", note=note)
            out.print(Padding(words, (0, 0, 0, 2), style="italic", expand=False))


def _as_json(stage: Stage, say: Catalog) -> dict[str, object]:
    first = stage.clauses[0] if stage.clauses else None
    return {
        "version": stage.version.key,
        "status": stage.version.status,
        "change": stage.step,
        "citation": first and first.citation,
        "text": first and first.text,
        "children": [{"citation": c.citation, "text": c.text} for c in stage.clauses[1:]],
        "notes": [say.say(note.text) for note in stage.notes],
    }
