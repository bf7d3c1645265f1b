"""Sets several columns against one left text, as a benchmarking table prints them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from comparison.alignment.align import Judge
from comparison.alignment.memory import Pairer
from comparison.alignment.order import Place, places, positions
from comparison.alignment.rows import Line, Pair, Row, Table
from comparison.model.clause import Clause
from comparison.model.correction import Correction
from comparison.model.glossary import Glossary
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text
from comparison.model.version import Column


def split_columns(text: Text) -> tuple[tuple[Column | None, Text], ...]:
    """The columns that a house asks for. Rules that it puts in none go with the first."""
    columns = text.version.house.columns if text.version else ()
    place = {rule: at for at, column in enumerate(columns) for rule in column.rules}
    parts = (
        (column, text.with_clauses(c for c in text.clauses if place.get(c.rule, 0) == at))
        for at, column in enumerate(columns)
    )
    return tuple(part for part in parts if part[1].clauses) or ((None, text),)


def align_columns(
    left: Text,
    columns: Sequence[Text],
    *,
    glossary: Glossary,
    corrections: Sequence[Sequence[Correction]] = (),
    pairer: Pairer | None = None,
    progress: Progress = unwatched,
) -> Table:
    """Every clause of every text, each on one line. `corrections` has one entry for each column.

    A line holds the left clauses that any column keeps together. Clauses that the left text lacks
    share a line if they answer each other.
    """
    pairer = pairer or Pairer(glossary)
    sides = []
    for at, text in enumerate(columns):
        own = corrections[at] if corrections else ()
        pairs = pairer.pairs(left, text, own)
        sides.append(_Side(text, pairs, Judge(left, text, glossary, pairs, own)))
        progress(at + 1, len(columns) + 1)
    placed = [*_shared_lines(left, sides), *_extra_lines(left, sides, glossary, pairer)]
    placed.sort(key=lambda entry: entry[0])
    progress(len(columns) + 1, len(columns) + 1)
    notices = dict.fromkeys(notice for side in sides for notice in side.judge.notices())
    return Table(left, tuple(columns), tuple(line for _, line in placed), tuple(notices))


@dataclass(frozen=True)
class _Side:
    text: Text
    pairs: Sequence[Pair]
    judge: Judge


_Placed = tuple[tuple[int, ...], Line]


def _shared_lines(left: Text, sides: Sequence[_Side]) -> Iterator[_Placed]:
    order = positions(left)
    holders = [{c.id: pair for pair in side.pairs for c in pair.left} for side in sides]
    done: set[str] = set()
    for first in left.clauses:
        if first.id in done:
            continue
        done.add(first.id)
        group = [first]
        for clause in group:
            fresh = {
                c.id: c for holder in holders for c in holder[clause.id].left if c.id not in done
            }
            done.update(fresh)
            group += fresh.values()
        group.sort(key=lambda clause: order[clause.id])
        cells = tuple(
            side.judge.row(_merged(group, [holder[clause.id] for clause in group], side.text))
            for side, holder in zip(sides, holders, strict=True)
        )
        yield (order[first.id], 0), Line(tuple(group), cells)


def _merged(left: Sequence[Clause], pairs: Sequence[Pair], right: Text) -> Pair:
    if len(pairs[0].left) == len(left):
        return pairs[0]
    order = positions(right)
    clauses = {clause.id: clause for pair in pairs for clause in pair.right}
    doubted = next((pair for pair in pairs if pair.doubtful), None)
    return Pair(
        tuple(left),
        tuple(sorted(clauses.values(), key=lambda clause: order[clause.id])),
        doubtful=doubted is not None,
        runner_up=doubted.runner_up if doubted else None,
        corrected=any(pair.corrected for pair in pairs),
    )


@dataclass
class _Extra:
    """A line without left clause, while the columns are being added to it."""

    place: tuple[int, ...]
    cells: dict[int, Pair]
    between: Row | None = None


def _extra_lines(
    left: Text, sides: Sequence[_Side], glossary: Glossary, pairer: Pairer
) -> Iterator[_Placed]:
    extras: list[_Extra] = []
    line_of: list[dict[str, _Extra]] = []
    for at, side in enumerate(sides):
        found = places([(pair.left, pair.right) for pair in side.pairs], left, side.text)
        alone: dict[str, tuple[Pair, Place]] = {
            pair.right[0].id: (pair, place)
            for pair, place in zip(side.pairs, found, strict=True)
            if not pair.left
        }
        line_of.append({})
        for earlier in range(at):
            if not (alone and line_of[earlier]):
                continue
            texts = (sides[earlier].text, side.text)
            pairs = pairer.pairs(*texts)
            judge = Judge(*texts, glossary, pairs)
            for pair in pairs:
                if len(pair.left) != 1 or len(pair.right) != 1 or pair.right[0].id not in alone:
                    continue
                extra = line_of[earlier].get(pair.left[0].id)
                if extra and at not in extra.cells:
                    extra.cells[at] = alone.pop(pair.right[0].id)[0]
                    extra.between = extra.between or judge.row(pair)
                    line_of[at][pair.right[0].id] = extra
        for clause_id, (pair, place) in alone.items():
            extras.append(_Extra((*place[:2], at, place[2]), {at: pair}))
            line_of[at][clause_id] = extras[-1]
    for extra in extras:
        cells = tuple(
            side.judge.row(extra.cells[at]) if at in extra.cells else None
            for at, side in enumerate(sides)
        )
        yield extra.place, Line((), cells, extra.between)
