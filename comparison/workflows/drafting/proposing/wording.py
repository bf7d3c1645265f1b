"""Carries out a plan on the draft's words, in each language."""

from collections.abc import Mapping, Sequence

from comparison.library.drafts import Rules, Unsaved
from comparison.messages import Message
from comparison.model.clause import Clause, Kind
from comparison.model.labels import Form, parse_label, successor
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.workflows.drafting.editing import Add, Amending, Delete, Edit, Reword
from comparison.workflows.drafting.proposing.planning import Plan
from comparison.workflows.drafting.proposing.rewording import Rewording
from comparison.workflows.drafting.proposing.sides import Counterparts, Sentence, Side, sentences


class Wordings:
    def __init__(
        self, ours: Side, theirs: Side, counterparts: Mapping[Language, Counterparts], plan: Plan
    ) -> None:
        self._ours, self._theirs, self._counterparts = ours, theirs, counterparts
        self._planned = next(iter(counterparts.values()))
        self._edits: list[Edit] = []
        self.homes: dict[str, str] = {}
        """The id in our text of each clause of theirs that is added."""
        self.notes: list[Message] = []
        for clause_id in plan.added:
            self._add(self._planned.their_text.by_id[clause_id])
        passages = plan.reworded | {self.homes[key]: each for key, each in plan.added.items()}
        self.sources = {
            key: list(dict.fromkeys(sentence.clause.citation for sentence in passage))
            for key, passage in passages.items()
        }
        self._edits += self._rewordings({key: each for key, each in passages.items() if each})
        self._edits += [self._repeal(key) for key, passage in passages.items() if not passage]
        self.amended: Rules = Amending(ours.library, ours.version, self._edits).amended

    def home_of(self, theirs: Clause) -> str | None:
        return self.homes.get(theirs.id) or self._planned.of(
            self._planned.their_text.by_id.get(theirs.id, theirs)
        )

    def _repeal(self, clause_id: str) -> Edit:
        """A numbered clause leaves its label behind, so that no other has to be renumbered."""
        holders = [text for text in self._ours.texts.values() if clause_id in text.by_id]
        clause = holders[0].by_id[clause_id]
        if not clause.label or holders[0].children(clause):
            return Delete(clause_id)
        catalog = self._ours.library.workspace.catalog
        words = {text.language: catalog(text.language)("drafting.repealed") for text in holders}
        return Reword(clause_id, words)

    def _text(self, language: Language) -> Text:
        library, draft = self._ours.library, self._ours.version
        amended = Amending(library, draft, self._edits).amended
        return Unsaved(library, draft, amended).text(draft, language)

    def _add(self, theirs: Clause) -> None:
        """After our counterpart of the clause before it, under a label that displaces no other."""
        texts = {language: self._text(language) for language in self._counterparts}
        text = next(iter(texts.values()))
        anchor = self._anchor(theirs, text)
        # Of two clauses from twin rules, the second follows the first.
        while (after := _following(text, anchor)) and after.id in self.homes.values():
            anchor = after
        last = anchor
        while anchor.label and (after := _following(text, last)) and not after.label:
            last = after
        labels = {
            language: _next_label(each, each.by_id[anchor.id])
            for language, each in texts.items()
            if anchor.id in each.by_id
        }
        words = dict.fromkeys(texts, theirs.text)
        self._edits.append(Add(last.id, words, labels, id=theirs.id))
        self.homes[theirs.id] = Amending(self._ours.library, self._ours.version, self._edits).ids[
            -1
        ]

    def _anchor(self, theirs: Clause, text: Text) -> Clause:
        their_text = self._planned.their_text
        earlier = their_text.clauses[: their_text.clauses.index(theirs)]
        siblings = [clause for clause in earlier if clause.parent == theirs.parent]
        for clause in (*reversed(siblings), *reversed(earlier)):
            if clause.text and not clause.titled and (home := self.home_of(clause)):
                return text.by_id[home]
        return text.clauses[-1]

    def _rewordings(self, passages: Mapping[str, Sequence[Sentence]]) -> list[Edit]:
        words: dict[str, dict[Language, str]] = {key: {} for key in passages}
        for language, counterparts in self._counterparts.items():
            text = self._text(language)
            rewording = Rewording(self._ours, self._theirs, counterparts, text, self.home_of)
            for key, passage in passages.items():
                if key in text.by_id:
                    words[key][language] = rewording.words(key, _in(counterparts, key, passage))
            self.notes = self.notes or list(dict.fromkeys(rewording.notes))
        return [Reword(key, each) for key, each in words.items()]


def _in(counterparts: Counterparts, home: str, passage: Sequence[Sentence]) -> list[Sentence]:
    """The same sentences in another language. Where it cuts a clause otherwise, its own choice."""
    found: list[Sentence] = []
    for sentence in passage:
        twin = counterparts.their_text.by_id.get(sentence.clause.id)
        cut = sentences(twin) if twin else []
        if len(cut) == len(sentences(sentence.clause)):
            found.append(cut[sentence.place])
        else:
            chosen = [each for each in counterparts.answering(home) if each in cut]
            found += chosen or [each for each in cut if each.is_rule]
    return list(dict.fromkeys(found))


def _following(text: Text, clause: Clause) -> Clause | None:
    row = text.children(text.by_id.get(clause.parent or ""))
    after = next(iter(row[row.index(clause) + 1 :]), None)
    return after if after and after.kind in (Kind.NUMBERED, Kind.PARAGRAPH) else None


def _next_label(text: Text, anchor: Clause) -> str:
    label = parse_label(anchor.label)
    if label is None or anchor.kind is not Kind.NUMBERED:
        return ""
    row = text.children(text.by_id.get(anchor.parent or ""))
    numbered = [each for clause in row if (each := parse_label(clause.label)) and each.positions]
    style = numbered[0].positions[0].style if numbered else None
    following = successor(label, style) or ""
    is_taken = any(clause.label == following for clause in row)
    if is_taken and label.form is Form.ITEM:
        return anchor.label.replace(label.value, f"{label.value}.1")
    return following
