"""What stands between a search and a proof, and what the search covered."""

from collections.abc import Iterator, Sequence

from comparison.messages import Message
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.version import Status, Version
from comparison.outcomes.freshness import digest
from comparison.outcomes.proof.findings import Gap
from comparison.outcomes.proof.selfcheck import conflicts
from comparison.outcomes.proof.walk import Leaf, covered
from comparison.outcomes.questions import PRODUCT, Threshold
from comparison.outcomes.tables import Logic, Window

_CUT_OFF = ("[…]", "[...]")


def gaps_of(logics: Sequence[Logic], leaves: Sequence[Leaf]) -> list[Gap]:
    found = (gap for side in (0, 1) for gap in _of_side(logics, leaves, side))
    return list({gap.id: gap for gap in found}.values())


def named_gap(name: str, text: Message, *details: object, taints: bool = False) -> Gap:
    return Gap(name, text, digest(repr((name, *details))), taints)


def _of_side(logics: Sequence[Logic], leaves: Sequence[Leaf], side: int) -> Iterator[Gap]:
    logic, other = logics[side], logics[1 - side]
    key = logic.version.key
    for doubt in logic.doubts:
        yield named_gap(f"{doubt.kind}:{key}", doubt.text, doubt.fingerprint, taints=True)
    for fault in conflicts(leaves, side, key):
        yield named_gap(f"overlap:{key}:{fault.rows}", fault.text, taints=True)
    for product in PRODUCT.named(covered(other) & ~covered(logic)) if logic.rows else ():
        name = Message(f"outcomes.product.{product}")
        text = Message("verify.gap.product", version=logic.name, product=name)
        yield named_gap(f"not-held:{key}:{product}", text)
    if any(_lacks_expiry(leaf, side) and not _lacks_expiry(leaf, 1 - side) for leaf in leaves):
        yield named_gap(f"not-held:{key}:expiry", Message("verify.gap.expiry", version=logic.name))
    theirs = _cut_off(other)
    # A draft lacks the very words that its base lacks, in whichever wording it was started.
    is_kin = not _origins(logic.version).isdisjoint(_origins(other.version))
    for clause in _cut_off(logic):
        shared = any(c.text == clause.text or (is_kin and c.id == clause.id) for c in theirs)
        if other.rows and not shared:
            text = Message("verify.gap.cut_off", version=logic.name, clause=cited(clause.citation))
            yield named_gap(f"cut-off:{key}:{clause.id}", text)


def _origins(version: Version) -> set[tuple[str, str | None]]:
    base = version.base if version.status is Status.DRAFT else version.name
    return {(version.house.key, version.name), (version.house.key, base)}


def _lacks_expiry(leaf: Leaf, side: int) -> bool:
    return any(each.effect.expiry is Window.NOT_HELD for each in leaf.rulings[side].plain())


def _cut_off(logic: Logic) -> list[Clause]:
    clauses = {clause.id: clause for row in logic.rows for clause in row.clauses}
    return [clause for clause in clauses.values() if clause.text.endswith(_CUT_OFF)]


def domain(logics: Sequence[Logic], leaves: Sequence[Leaf], products: int) -> Iterator[Message]:
    if not products:
        yield Message("verify.domain.nothing")
        return
    yield Message("verify.domain.events", products=_named(products), regions=len(leaves))
    if neither := PRODUCT.every & ~covered(logics[0]) & ~covered(logics[1]):
        yield Message("verify.domain.neither", products=_named(neither))
    asked = {question for leaf in leaves for question in leaf.region}
    if any(isinstance(question, Threshold) and question.currency for question in asked):
        yield Message("verify.domain.rate")
    one_house = logics[0].version.house.key == logics[1].version.house.key
    yield Message("verify.domain.one_house" if one_house else "verify.domain.two_houses")
    if any(_lacks_expiry(leaf, 0) and _lacks_expiry(leaf, 1) for leaf in leaves):
        yield Message("verify.domain.no_expiry")
    yield Message("verify.domain.general_rules")
    yield from dict.fromkeys(each for logic in logics for each in logic.assumptions)


def _named(products: int) -> tuple[Message, ...]:
    return tuple(Message(f"outcomes.product.{each}") for each in PRODUCT.named(products))
