"""Reads cross-references from the words of a clause. `resolver` finds the clauses they name."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from comparison.model.language import Language
from comparison.model.reference_words import (
    CONNECTOR,
    DEFINED_IN,
    DEFINITION,
    FORMER,
    MEASURE,
    OPENING,
    OTHER_ENACTMENT,
    OTHER_PROVISION,
    OWNER,
    POLICY_OWNER,
    RUN_ON,
    SECTION,
    STEP,
    WITHIN_ARTICLE,
)


@dataclass(frozen=True, slots=True)
class Mark:
    """A label inside a sentence, without its brackets: the `iii` of `(5)(iii)`."""

    name: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Target:
    """One clause that a reference names."""

    section: str
    """`A-902` or `409`. Empty if the reference is to be read from where it stands."""
    steps: tuple[str, ...]
    """The labels below the section, those understood from the target before included."""
    start: int
    end: int
    marks: tuple[Mark, ...] = ()
    """The last of `steps`: those that are printed in this target's own span."""
    policy: bool = False
    """Whether the steps are under the section's Interpretations and Policies."""
    ends_range: bool = False
    """Whether all from the target before up to this one is meant."""

    @property
    def citation(self) -> str:
        """As far as the words give it, in one form for both languages: `A-902(3)`, `(5)(ii)`."""
        steps = "".join(step if step[0] == "." else f"({step})" for step in self.steps)
        return f"{self.section} IP{steps}".lstrip() if self.policy else self.section + steps


@dataclass(frozen=True, slots=True)
class Reference:
    """A phrase such as `paragraphs (3) through (9) of this Section A-902`."""

    targets: tuple[Target, ...]
    start: int
    end: int
    external: bool = False
    """Whether it is to another Act, or to a part, schedule or column, which are not clauses."""
    own_section: bool = False
    """Whether it says `this Section`."""
    article: str = ""
    """The `VI` of `Section 11 of Article VI`."""
    section_mark: Mark | None = None
    """The section printed after the targets, in `… of Section 11A`."""
    in_definition: bool = False
    """Whether it says `of the definition`. The term then follows its end."""


def find_references(text: str, language: Language) -> tuple[Reference, ...]:
    """Every reference of `text`, in order."""
    return _scan(text, language)[0]


def find_limbs(text: str, language: Language) -> tuple[Mark, ...]:
    """The labels that divide a sentence, as in `if (i) … or (ii) …`."""
    return _scan(text, language)[1]


@lru_cache(maxsize=1 << 16)
def _scan(text: str, language: Language) -> tuple[tuple[Reference, ...], tuple[Mark, ...]]:
    references: list[Reference] = []
    limbs: list[Mark] = []
    position = depth = 0
    while opening := OPENING[language].search(text, position):
        position = opening.end()
        if opening["bracket"]:
            depth = depth + 1 if opening[0] == "(" else max(0, depth - 1)
        elif opening["limb"]:
            if depth and opening[0][0] != "(":
                depth -= 1  # the end of an aside: `(up to 10)`
            else:
                limbs.append(Mark(opening["limb"], *opening.span("limb")))
        elif reference := _read_reference(text, opening, limbs):
            references.append(reference)
            position = reference.end
    return _share_enactments(text, references), tuple(limbs)


def _read_reference(text: str, opening: re.Match[str], limbs: list[Mark]) -> Reference | None:
    first = _first_target(text, opening)
    if first is None:
        return None
    targets = [first]
    while following := _next_target(text, targets[-1], opening, limbs):
        targets.append(following)
    own = bool(opening["this"] and opening["section"])
    reference = Reference(tuple(targets), opening.start(), targets[-1].end, own_section=own)
    if opening["division"]:
        return replace(reference, external=True)
    if FORMER.search(text, max(0, reference.start - 12), reference.start):
        return replace(reference, external=True)
    if not first.section and (definition := DEFINITION.match(text, reference.end)):
        return replace(reference, in_definition=True, end=definition.end())
    reference = _with_owner(text, reference, bool(opening["part"]))
    within = WITHIN_ARTICLE.match(text, reference.end)
    if within:
        return replace(reference, article=within["article"], end=within.end())
    elsewhere = OTHER_ENACTMENT if reference.targets[-1].section else OTHER_PROVISION
    return replace(reference, external=bool(elsewhere.match(text, reference.end)))


def _first_target(text: str, opening: re.Match[str]) -> Target | None:
    target = _read_target(
        text, opening.end(), section_first=not (opening["part"] or opening["policy"])
    )
    if target is None:
        return None
    if opening["policy"]:
        return replace(_as_step(target), policy=True)
    return target


def _read_target(text: str, start: int, *, section_first: bool) -> Target | None:
    """`3)` is section 3 and a closing bracket after `article`, but a label after `paragraphe`."""
    section = SECTION.match(text, start)
    if section and STEP.match(text, start) and not (section_first and section[0][0].isdigit()):
        section = None
    position = section.end() if section else start
    marks: list[Mark] = []
    while step := STEP.match(text, position):
        name = step["name"] or step["point"]
        # After a space, only a label of a new kind goes deeper; any other opens a limb.
        if step["space"] and marks and _styles(name) & _styles(marks[-1].name):
            break
        marks.append(Mark(name, *step.span("name" if step["name"] else "point")))
        position = step.end()
    if position == start:
        return None
    steps = tuple(mark.name for mark in marks)
    number = section[0].replace("\u2011", "-") if section else ""
    return Target(number, steps, start, position, tuple(marks))


def _as_step(target: Target) -> Target:
    """Reads the bare number of `paragraph 10 of this Section` as a label."""
    if not target.section[:1].isdigit():
        return target
    mark = Mark(target.section, target.start, target.start + len(target.section))
    return replace(
        target, section="", steps=(mark.name, *target.steps), marks=(mark, *target.marks)
    )


def _next_target(
    text: str, last: Target, opening: re.Match[str], limbs: list[Mark]
) -> Target | None:
    joint = CONNECTOR.match(text, last.end)
    target = _read_target(text, joint.end(), section_first=not last.steps) if joint else None
    if not joint or not target:
        return None
    target = replace(target, policy=last.policy, ends_range=bool(joint["range"]))
    if target.section:
        is_figure = not target.steps and (
            MEASURE.match(text, target.end) or (last.steps and not opening["section"])
        )
        return None if is_figure or not (last.section or target.steps) else target
    shared = _shared_steps(last.steps, target.steps)
    if shared is None:
        return None
    doubtful = joint["comma"] and (joint["word"] or not CONNECTOR.match(text, target.end))
    backwards = _order(target.steps[0]) <= _order(last.steps[len(shared)])
    is_announced = joint["range"] and opening[0].rstrip().endswith("s")
    may_be_limb = (doubtful or backwards) and not is_announced
    if may_be_limb and len(target.steps) == 1 and _opens_limb(target.steps[0], limbs):
        return None
    return replace(target, section=last.section, steps=shared + target.steps)


def _shared_steps(before: tuple[str, ...], steps: tuple[str, ...]) -> tuple[str, ...] | None:
    """What `(d)` takes from `(1)(b)` in `(1)(b) to (d)`. None if it cannot go on that list."""
    levels = [n for n, step in enumerate(before) if _styles(step) & _styles(steps[0])]
    if not levels:
        return None
    return before[: min(levels, key=lambda n: abs(n + len(steps) - len(before)))]


def _opens_limb(name: str, limbs: list[Mark]) -> bool:
    """Whether a label could be the next limb of a sentence that has already opened some."""
    if not limbs:
        return name in ("i", "a", "1")
    return any(_styles(limb.name) & _styles(name) for limb in limbs[-8:])


def _order(name: str) -> tuple[int, str]:
    whole = name.partition(".")[0]
    return (len(whole) if whole.isdigit() else 0, name)


def _styles(name: str) -> set[str]:
    whole = name.partition(".")[0]
    if not whole or whole.isdigit():
        return {"number" if whole else "point"}
    styles = {"roman"} if not whole.lower().strip("ivx") else set()
    if len(whole) == 1 or not styles:
        styles.add("letter")
    return {style.upper() for style in styles} if whole.isupper() else styles


def _with_owner(text: str, reference: Reference, names_part: bool) -> Reference:
    """Takes in `of the Interpretations and Policies` and `of this Section A-902`."""
    targets = reference.targets
    if names_part and (policies := POLICY_OWNER.match(text, reference.end)):
        targets = tuple(replace(_as_step(target), policy=True) for target in targets)
        reference = replace(reference, targets=targets, end=policies.end())
    owner = OWNER.match(text, reference.end)
    if not owner or not (names_part or targets[0].policy):
        return reference
    if not (owner["this"] or owner["number"]):
        return reference
    # In « du paragraphe 383(2), de l’article 385 », the section is the next of a list.
    if owner[0][0] == "," and targets[-1].section:
        return reference
    mark = Mark(owner["number"], *owner.span("number")) if owner["number"] else None
    section = mark.name.replace("\u2011", "-") if mark else ""
    targets = tuple(replace(t, section=t.section or section) for t in map(_as_step, targets))
    return replace(
        reference,
        targets=targets,
        end=owner.end(),
        own_section=bool(owner["this"]),
        section_mark=mark,
    )


def _share_enactments(text: str, references: list[Reference]) -> tuple[Reference, ...]:
    """In `section 5 and subsection 6(1) of the Act`, both are the Act's."""
    for n in reversed(range(len(references) - 1)):
        this, following = references[n], references[n + 1]
        between = DEFINED_IN if this.in_definition else RUN_ON
        if not between.fullmatch(text, this.end, following.start):
            continue
        names_section = this.targets[0].section and not this.own_section
        if following.external and (names_section or this.in_definition):
            references[n] = replace(this, external=True)
        elif this.external and this.targets[0].section.isalpha():
            references[n + 1] = replace(following, article=this.targets[0].section)
    return tuple(references)
