"""Finds in the text, in both languages, the figures that rows name by type."""

from collections.abc import Callable, Iterable, Mapping

from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.event import Currency
from comparison.model.figures import Figure, FigureKind, find_figures
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.outcomes.grammar import GrammarError
from comparison.outcomes.tables import Amount

Texts = Mapping[Language, Text]


def amount_of(figure: Figure, version: Version) -> Amount:
    """A bare `$` is the house's currency. One that no event can be in is left unnamed."""
    code = (figure.currency or version.house.currency) if figure.kind.is_money else None
    return Amount(figure.value, Currency(code) if code in tuple(Currency) and code else None)


class Figures:
    """Reads one version's figures, and remembers which of them the logic uses."""

    def __init__(
        self, version: Version, texts: Texts, earlier: Callable[[], Iterable[Texts]]
    ) -> None:
        self._version, self._texts, self._earlier = version, texts, earlier
        self.used: set[tuple[FigureKind, Amount]] = set()
        self.lost: dict[tuple[str, FigureKind], Clause] = {}
        """Figures that a clause no longer gives plainly. An earlier version's stand in."""

    def find(self, clause: Clause, kind: FigureKind, several: bool) -> list[Amount]:
        found = self._read(self._texts, clause, kind)
        if not (len(found) == 1 or (found and several)):
            earlier = (self._read(texts, clause, kind) for texts in self._earlier())
            stand_in = next((each for each in earlier if len(each) == 1 or (each and several)), [])
            if not stand_in:
                place = cited(clause.citation)
                raise GrammarError(
                    Message("logic.not_one_figure", clause=place, kind=kind, found=len(found))
                )
            self.lost[clause.id, kind], found = clause, stand_in
        self.used.update((kind, amount) for amount in found)
        return found

    def _read(self, texts: Texts, clause: Clause, kind: FigureKind) -> list[Amount]:
        printed: dict[Language, dict[Amount, str]] = {}
        for language, text in texts.items():
            words = " ".join(text.by_id[clause.id].text.split()) if clause.id in text.by_id else ""
            for figure in find_figures(words, language):
                if figure.kind is kind:
                    shown = printed.setdefault(language, {})
                    shown[amount_of(figure, self._version)] = words[figure.start : figure.end]
        if len(printed) > 1 and printed["en"].keys() != printed["fr"].keys():
            raise InputError(
                "logic.figures_disagree",
                version=texts["en"].name,
                clause=cited(clause.citation),
                english=tuple(printed["en"].values()),
                french=tuple(printed["fr"].values()),
                rule=clause.rule,
                english_line=texts["en"].by_id[clause.id].line,
                french_line=texts["fr"].by_id[clause.id].line,
            )
        return list(next(iter(printed.values()), {}))
