"""The results of `verify` as sentences and as JSON."""

import re
from typing import Any

from comparison.library.acceptances import Acceptance
from comparison.messages import Catalog, Message
from comparison.model.event import event_row
from comparison.outcomes.proof.findings import Amendment, Finding, Gap, SelfCheck, Verification

Json = dict[str, Any]

_LIMB = re.compile(r" (?=\(?(?:\d{1,3}|[a-z])\) )")


def sentence(value: object, say: Catalog) -> str:
    """A phrase, with a capital, and a full stop unless it leads on to something."""
    words = say.say(value)
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", ":")) else ".")


def tabulated(when: Message, say: Catalog) -> list[tuple[int, str]]:
    """A finding's or a case's condition set out as in a rule: a limb to a line, with its depth."""
    whole = sentence(when, say)
    body = sentence(dict(when.values)["events"], say)[:-1] if when.key == "verify.unless" else whole
    opening, *limbs = _LIMB.split(body)
    if not limbs:
        return [(0, whole)]
    lines, exception = [(0, opening)], whole[len(body) :].lstrip(", ")
    joint = say("verify.in_each_case", first="", last="").lstrip("; ").rstrip()
    for limb in limbs:
        is_inner = limb.lstrip("(")[0].isalpha() and (0, joint) not in lines
        lines.append((1 + is_inner, limb.removesuffix(joint).rstrip()))
        lines += [(0, joint)] if limb.endswith(joint) else []
    if exception:
        lines[-1:] = [(lines[-1][0], f"{lines[-1][1]},"), (0, exception)]
    return lines


def verification_json(found: Verification, say: Catalog) -> Json:
    return {
        "left": found.left.key,
        "right": found.right.key,
        "verdict": found.verdict.value,
        "differences": [finding_json(each, say) for each in found.differences],
        "open_in_both": [finding_json(each, say) for each in found.open_in_both],
        "gaps": [
            {"id": gap.id, "text": say.say(gap.text), **_standing(gap, say)} for gap in found.gaps
        ],
        "warnings": [say.say(each) for each in found.warnings],
        "domain": [say.say(each) for each in found.domain],
        "caveats": [say.say(each) for each in found.caveats],
    }


def amendment_json(amendment: Amendment, say: Catalog) -> Json:
    """The amended version against the benchmark, and what the amendment did to each difference."""
    before = amendment.before
    caveats = [*before.caveats, *amendment.after.caveats]
    return {
        **verification_json(amendment.after, say),
        "caveats": list(dict.fromkeys(map(say.say, caveats))),
        "before": {
            "version": before.left.key,
            "verdict": before.verdict.value,
            "gaps": [{"id": gap.id, "text": say.say(gap.text)} for gap in before.gaps],
        },
        "closes": [finding_json(each, say) for each in amendment.closes],
        "leaves": [
            {**finding_json(each, say), "changed": each.id in amendment.changed}
            for each in amendment.leaves
        ],
        "opens": [finding_json(each, say) for each in amendment.opens],
    }


def self_check_json(found: SelfCheck, say: Catalog) -> Json:
    faults = [
        {
            "check": fault.check,
            "severity": "error" if fault.is_error else "warning",
            "message": say.say(fault.text),
            "witness": fault.witness and dict(event_row(fault.witness)),
        }
        for fault in found.faults
    ]
    caveats = [say.say(found.version.caveat)] if found.version.caveat else []
    return {"version": found.version.key, "findings": faults, "caveats": caveats}


def finding_json(finding: Finding, say: Catalog) -> Json:
    left, right = (
        [clause.citation for clause in side]
        for side in (finding.left_clauses, finding.right_clauses)
    )
    cases = [
        {"when": c.when and say.say(c.when), "left": say.say(c.left), "right": say.say(c.right)}
        for c in finding.cases
    ]
    return {
        "id": finding.id,
        "title": say.say(finding.title),
        "aspects": [aspect.value for aspect in finding.aspects],
        "when": sentence(finding.when, say),
        "cases": cases,
        "readings": [say.say(each) for each in finding.readings],
        "clauses": list(dict.fromkeys((*left, *right))),
        "left_clauses": left,
        "right_clauses": right,
        "witness": dict(event_row(finding.witness)),
        **_standing(finding, say),
    }


def _standing(item: Finding | Gap, say: Catalog) -> Json:
    return {
        "fingerprint": item.fingerprint,
        "accepted": item.accepted is not None,
        "acceptance": _acceptance(item.accepted, say),
        "lapsed_acceptance": _acceptance(item.lapsed, say),
    }


def _acceptance(acceptance: Acceptance | None, say: Catalog) -> Json | None:
    if acceptance is None:
        return None
    day = acceptance.date and acceptance.date.isoformat()
    return {"reason": say.say(acceptance.reason), "by": acceptance.by, "date": day}
