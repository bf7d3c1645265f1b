"""`rulebench verify`"""

import shutil
import textwrap
from collections.abc import Collection, Iterable, Sequence

import click

from comparison.cli.common import Session, json_option, language_option, pass_session, print_json
from comparison.messages import Catalog, InputError, Message
from comparison.model.citations import print_citation
from comparison.model.clause import Clause
from comparison.outcomes.describing import Describer
from comparison.outcomes.proof.findings import Amendment, Finding, Gap, SelfCheck, Verification
from comparison.outcomes.proof.reporting import tabulated
from comparison.outcomes.telling import tell_event
from comparison.workflows import verify as workflow

_WIDEST = 100

reading_option = click.option(
    "--reading", "readings", multiple=True, metavar="NAME", help="Pin one reading of an ambiguity."
)


@click.command("verify")
@click.argument("left")
@click.argument("right", required=False)
@click.option(
    "--against",
    metavar="VERSION",
    help="Take RIGHT as amending LEFT: which differences with VERSION does it close, leave, open?",
)
@reading_option
@click.option(
    "--timeout",
    "seconds",
    type=click.IntRange(0, 86_400),
    default=int(workflow.SECONDS),
    show_default=True,
    metavar="SECONDS",
    help="Give up the proof after this long.",
)
@language_option
@json_option
@pass_session
def command(
    session: Session,
    left: str,
    right: str | None,
    against: str | None,
    readings: tuple[str, ...],
    seconds: int,
    as_json: bool,
) -> None:
    """Find every event on which two versions differ, or check one version's logic by itself.

    Exits with 1 if a difference or a gap in the proof has not been accepted.
    """
    library, say, page = session.library, session.catalog, _Page(session.catalog)
    if right is None:
        if against:
            raise InputError("verify.against_needs_two")
        checked = workflow.check_version(library, left, readings, seconds)
        print_json(workflow.self_check_json(checked, say)) if as_json else page.check(checked)
        passed = checked.passed
    elif against:
        amended = workflow.verify_amendment(library, left, right, against, readings, seconds)
        print_json(workflow.amendment_json(amended, say)) if as_json else page.amendment(amended)
        passed = amended.after.passed
    else:
        found = workflow.verify(library, left, right, readings, seconds)
        print_json(workflow.verification_json(found, say)) if as_json else page.comparison(found)
        passed = found.passed
    if not passed:
        raise SystemExit(1)


class _Page:
    def __init__(self, say: Catalog) -> None:
        self._say, self._describer = say, Describer(say)
        self._width = max(40, min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST))

    def comparison(self, found: Verification) -> None:
        self._verdict(found)
        self._findings("differences", found.differences, found)
        self._rest(found)
        self._list("caveats", found.caveats)
        click.echo()
        self._verdict(found)

    def amendment(self, amendment: Amendment) -> None:
        before, after = amendment.before, amendment.after
        counts = {name: len(getattr(amendment, name)) for name in ("closes", "leaves", "opens")}
        versions = {"old": before.left.key, "new": after.left.key, "against": after.right.key}
        self._line(Message("verify.amendment", **versions, **counts), bold=True)
        self._findings("closes", amendment.closes, before)
        self._findings("leaves", amendment.leaves, after, amendment.changed)
        self._findings("opens", amendment.opens, after)
        later = {gap.id for gap in after.gaps}
        self._rest(after, [gap for gap in before.gaps if gap.id not in later])
        self._list("caveats", dict.fromkeys(map(self._say.say, (*before.caveats, *after.caveats))))
        click.echo()
        self._verdict(after)

    def check(self, found: SelfCheck) -> None:
        for fault in found.faults:
            self._line(
                Message("common.error" if fault.is_error else "common.warning", message=fault.text)
            )
            if fault.witness:
                self._line(Message("verify.example", event=tell_event(fault.witness)), 2)
        key = "verify.sound" if found.passed else "verify.unsound"
        self._line(Message(key, version=found.version.key), bold=True)
        self._list("caveats", [found.version.caveat] if found.version.caveat else [])

    def _verdict(self, found: Verification) -> None:
        words = Message(
            f"verify.verdict.{found.verdict}",
            left=found.left.key,
            right=found.right.key,
            count=len(found.differences),
            accepted=sum(each.accepted is not None for each in found.differences),
        )
        if found.gaps:
            accepted = sum(gap.accepted is not None for gap in found.gaps)
            words = Message(
                "verify.with_gaps", verdict=words, count=len(found.gaps), accepted=accepted
            )
        self._line(words, bold=True)

    def _rest(self, found: Verification, earlier_gaps: Sequence[Gap] = ()) -> None:
        if gaps := (*found.gaps, *earlier_gaps):
            self._heading("gaps")
        for gap in gaps:
            self._line(Message("verify.named", text=gap.text, id=gap.id), bullet="- ")
            self._standing(gap, 2)
        if found.open_in_both:
            self._heading("open_in_both")
        for each in found.open_in_both:
            title = Message("verify.open", title=each.title, clauses=self._both(each))
            self._line(title, bullet="- ")
            self._condition(each.when)
        self._list("warnings", found.warnings)
        self._list("domain", found.domain)

    def _findings(
        self,
        heading: str,
        findings: Sequence[Finding],
        found: Verification,
        changed: Collection[str] = (),
    ) -> None:
        if findings:
            self._heading(heading)
        for number, finding in enumerate(findings, 1):
            click.echo()
            title = Message("verify.named", text=finding.title, id=finding.id)
            self._line(title, bullet=f"{number}.".ljust(4), bold=True)
            if finding.id in changed:
                self._line(Message("verify.changed"), 4)
            self._finding(finding, (found.left.key, found.right.key))

    def _finding(self, finding: Finding, versions: tuple[str, str]) -> None:
        self._condition(finding.when)
        for case in finding.cases:
            if case.when:
                self._condition(case.when)
            self._sides(versions, case.left, case.right)
        for reading in finding.readings:
            self._line(Message("verify.named", text=reading, id=dict(reading.values)["name"]), 4)
        self._line(Message("verify.clauses"), 4)
        self._sides(versions, self._cited(finding.left_clauses), self._cited(finding.right_clauses))
        self._line(Message("verify.example", event=tell_event(finding.witness)), 4)
        outcomes = (finding.left_outcome, finding.right_outcome)
        self._sides(
            versions, *(self._describer.summary(o, finding.witness.currency) for o in outcomes)
        )
        self._standing(finding, 4)

    def _condition(self, when: Message) -> None:
        for depth, words in tabulated(when, self._say):
            mark, space, rest = words.partition(" ") if depth else ("", "", words)
            self._line(rest, 2 + 4 * depth if depth else 4, bullet=mark + space)

    def _sides(self, versions: tuple[str, str], *results: object) -> None:
        width = max(map(len, versions)) + 2
        for version, result in zip(versions, results, strict=True):
            self._line(result, 6, bullet=version.ljust(width))

    def _standing(self, item: Finding | Gap, indent: int) -> None:
        if acceptance := item.accepted or item.lapsed:
            key = "verify.accepted" if item.accepted else "verify.lapsed"
            signed = ", ".join(
                self._say.say(each) for each in (acceptance.by, acceptance.date) if each
            )
            self._line(
                Message(key, reason=acceptance.reason, signed=f" ({signed})" * bool(signed)), indent
            )

    def _both(self, finding: Finding) -> str:
        return self._cited([*finding.left_clauses, *finding.right_clauses])

    def _cited(self, clauses: Iterable[Clause]) -> str:
        printed = (print_citation(clause.citation, self._say.language) for clause in clauses)
        return ", ".join(dict.fromkeys(printed))

    def _list(self, heading: str, items: Collection[object]) -> None:
        if items:
            self._heading(heading)
        for item in items:
            self._line(item, bullet="- ")

    def _heading(self, name: str) -> None:
        click.echo()
        self._line(self._say(f"verify.heading.{name}").upper(), bold=True)

    def _line(self, words: object, indent: int = 0, bullet: str = "", bold: bool = False) -> None:
        lines = textwrap.fill(
            self._say.say(words),
            self._width,
            initial_indent=" " * indent + bullet,
            subsequent_indent=" " * (indent + len(bullet)),
            break_long_words=False,
            break_on_hyphens=False,
        )
        click.secho(lines, bold=bold or None)
