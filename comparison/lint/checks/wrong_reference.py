"""References that lead to a clause, where a parallel clause or another text points to another."""

from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.likeness import TWINS, cosine, likeness, stems
from comparison.lint.precedents import Citing, citings
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.message import Message

_NEIGHBOURS = 8
_SAME_CORE = 0.8
_MARGIN = 0.05


def find(reading: Reading) -> Iterator[Finding]:
    found = {c.id: list(citings(reading.resolver, c)) for c in reading.text.clauses}
    for clause in reading.text.clauses:
        ours = found[clause.id]
        model = _model(clause, found, reading) if ours else None
        followed = reading.bearings.follow(reading.resolver, clause) if reading.is_draft else ()
        # These have a surer finding of their own.
        stale = {
            k.target.start for k, meant in followed if k.clause and meant not in ("", k.clause.id)
        }
        for n, citing in enumerate(ours):
            if any(link.target.start in stale for link in citing.links):
                continue
            if model and (expected := _by_analogy(citing, found[model.id][n], reading)):
                yield _finding(citing, "parallel", expected, model=cited(model.citation))
            elif objection := reading.precedents.against(citing, reading.resolver):
                theirs, expected = objection
                source, witness = theirs.text.name, cited(theirs.clause.citation)
                yield _finding(citing, "precedent", expected, source=source, model=witness)


def _model(clause: Clause, found: dict[str, list[Citing]], reading: Reading) -> Clause | None:
    """The earlier sibling from which `clause` was copied, if it cites as often."""
    row, places = reading.resolver.row(clause)
    earlier = row[max(0, places[clause.id] - _NEIGHBOURS) : places[clause.id]]
    candidates = [each for each in earlier if len(found[each.id]) == len(found[clause.id])]
    return _twin(clause, candidates, reading)


def _by_analogy(ours: Citing, theirs: Citing, reading: Reading) -> Clause | None:
    """A copy should cite the twin of what its model cites, not the twin of something else."""
    if len(ours.targets) != 1 or len(theirs.targets) != 1:
        return None
    (target,), (original,) = ours.targets, theirs.targets
    if target is original or target.parent != original.parent:
        return None
    language = reading.text.language
    # Twins differ as the copy differs from its model (futures, for options), and in little else.
    departure = stems(ours.clause.text, language) ^ stems(theirs.clause.text, language)
    core = stems(original.text, language) - departure
    scores = {
        each: cosine(core, stems(each.text, language) - departure)
        for each in (target, *_neighbours(original, reading))
    }
    expected = max(scores, key=scores.__getitem__)
    source = _twin(target, _neighbours(target, reading), reading)
    if expected is ours.clause or source in (None, original):
        return None
    return expected if scores[expected] >= max(_SAME_CORE, scores[target] + _MARGIN) else None


def _neighbours(clause: Clause, reading: Reading) -> list[Clause]:
    row, places = reading.resolver.row(clause)
    near = row[max(0, places[clause.id] - _NEIGHBOURS) : places[clause.id] + _NEIGHBOURS + 1]
    return [each for each in near if each is not clause]


def _twin(clause: Clause, candidates: list[Clause], reading: Reading) -> Clause | None:
    scores = {each: likeness(clause, each, reading.text.language) for each in candidates}
    best = max(scores, key=scores.__getitem__, default=None)
    return best if best and scores[best] >= TWINS else None


def _finding(citing: Citing, key: str, expected: Clause, **values: object) -> Finding:
    target = citing.links[0].target
    message = Message(
        f"lint.reference.{key}",
        target=cited(target.citation),
        expected=cited(expected.citation),
        **values,
    )
    return Finding(citing.clause, message, citing.targets[0].id, span=(target.start, target.end))
