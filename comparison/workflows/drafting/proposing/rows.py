"""Writes the rows of a proposal into the draft's own `logic.toml`."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from comparison.library.logic import GLOSSES, LOGIC_FILE
from comparison.model.clause import Clause
from comparison.storage.settings import editable
from comparison.workflows.drafting.proposing.planning import Adopted, Plan
from comparison.workflows.drafting.proposing.sides import Side

_FIGURE_OF = re.compile(r"\{(\w+)\s+of\s+([\w.-]+)\}")


def logic_file(
    ours: Side,
    theirs: Side,
    plan: Plan,
    homes: Mapping[str, str],
    home_of: Callable[[Clause], str | None],
) -> str:
    """`homes` gives the id that each added clause has taken."""
    import tomlkit

    document = editable(ours.library.find(ours.version, LOGIC_FILE))
    held = set(ours.binding.written.rows)
    base = ours.library.base(ours.version)
    inherited = set(Side(ours.library, base).binding.written.rows) if base else set()
    repealed = list(document.get("repealed", ()))
    for row in dict.fromkeys(plan.repealed):
        held.discard((row.table, row.id))
        document.get(row.table, {}).pop(row.id, None)
        if (row.table, row.id) in inherited and row.name not in repealed:
            repealed.append(row.name)
    for adopted in plan.adopted:
        table, name = adopted.row.table, adopted.row.id
        while (table, name) in held:
            name += f"-{(adopted.only_with or adopted.row).subject}"
        held.add((table, name))
        home = homes.get(adopted.home, adopted.home)
        rows = document.setdefault(table, tomlkit.table(is_super_table=True))
        rows[name] = _row(theirs, adopted, home, home_of)
    if repealed:
        document["repealed"] = tomlkit.item(repealed).multiline(True)
    for kind in GLOSSES:
        known = {name for layer in ours.binding.written.glosses[kind] for name in layer}
        for layer in theirs.binding.written.glosses[kind]:
            if missing := {name: layer.values[name] for name in layer if name not in known}:
                document.setdefault(kind, {}).update(missing)
    return tomlkit.dumps(document)


def _row(
    theirs: Side, adopted: Adopted, home: str, home_of: Callable[[Clause], str | None]
) -> dict[str, Any]:
    row, written = adopted.row, theirs.binding.written.rows
    values = dict(written[row.table, row.id].values)
    ids = {clause.id: home_of(clause) for clause in row.clauses} | {row.clauses[0].id: home}
    supporting = [home_of(row.clauses[0])] if adopted.only_with else []
    values["cites"] = list(dict.fromkeys(filter(None, (home, *supporting, *ids.values()))))
    values["subject"] = row.subject
    if narrow := adopted.only_with:
        conditions = (
            each.get("when") for each in (written[narrow.table, narrow.id].values, values)
        )
        values["when"] = " and ".join(f"({each})" for each in conditions if each)
    for key in values.keys() & {"when", "then"}:
        words = " ".join(values[key].split())
        values[key] = _FIGURE_OF.sub(lambda m: f"{{{m[1]} of {ids.get(m[2]) or home}}}", words)
    return values
