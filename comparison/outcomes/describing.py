"""Puts outcomes into words and into JSON, in one language."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

from comparison.messages import Catalog, Message
from comparison.model.citations import print_citation
from comparison.outcomes.arithmetic import CENT, nearest
from comparison.outcomes.outcome import Expiry, Outcome, Terms
from comparison.outcomes.questions import EXACT
from comparison.outcomes.tables import Amount, Window

_MILLIONTH = Decimal("0.000001")
_CACHED_AT_MOST = 10_000


def in_cents(amount: Decimal) -> Decimal:
    """The same amount, written with two decimals or as many more as it needs."""
    cents = amount.quantize(CENT, context=EXACT)
    return cents if cents == amount else amount.normalize(EXACT)


def money(amount: Amount) -> Message:
    return Message(f"common.money.{amount.currency or 'bare'}", amount=in_cents(amount.value))


def terms_json(terms: Terms) -> dict[str, Any]:
    contracts, price, shares, others, fraction, cash, multiplier, day, earlier = terms
    found: dict[str, Any] = {
        "contracts": None if contracts is None else str(contracts),
        "price": None if price is None else f"{in_cents(price):f}",
        "shares": None if shares is None else str(shares),
        "other_shares": _count(others),
        "fraction": "0.0000" if fraction == 0 else _count(fraction),
        "cash": None if cash is None else f"{in_cents(cash):f}" if cash else "0.00",
        "multiplier": None if multiplier is None else str(multiplier),
        "effective_date": day and day.isoformat(),
    }
    if fraction:
        found["exact_fraction"] = str(fraction)
    if earlier:
        found["earlier_shares"] = [_count(each) for each in earlier]
    return found


def _count(shares: int | Fraction | None) -> str | None:
    if shares is None:
        return None
    over, under = shares.as_integer_ratio()
    return str(over) if under == 1 else f"{nearest(over, under, _MILLIONTH):f}"


class Describer:
    """Outcomes share their assumptions, so each set of them is put into words only once."""

    def __init__(self, catalog: Catalog) -> None:
        self._say = catalog
        self._said: dict[int, tuple[object, tuple[str, ...]]] = {}
        self._expiries: dict[Expiry, dict[str, Any]] = {}

    def json(self, outcome: Outcome) -> dict[str, Any]:
        decider, terms = outcome.decider, outcome.terms
        return {
            "decision": outcome.decision.value,
            "terms": terms and terms_json(terms),
            "clauses": outcome.clauses,
            "assumptions": self.assumptions(outcome),
            "readings": {name: self.json(each) for name, each in outcome.readings.items()},
            "needs": outcome.needs,
            "expiry": outcome.expiry and self._expiry_json(outcome.expiry),
            "decider": decider
            and {"who": self._say.say(decider.description), "clauses": decider.clauses},
        }

    def assumptions(self, outcome: Outcome) -> tuple[str, ...]:
        messages = outcome.assumptions
        if id(messages) not in self._said:
            if len(self._said) > _CACHED_AT_MOST:
                self._said.clear()
            # The messages are kept too, so that nothing else can be given their id.
            self._said[id(messages)] = messages, tuple(map(self._say.say, messages))
        return self._said[id(messages)][1]

    def clauses(self, outcome: Outcome) -> tuple[str, ...]:
        return tuple(print_citation(each, self._say.language) for each in outcome.clauses)

    def decision(self, outcome: Outcome) -> str:
        return self._say(f"outcomes.decision.{outcome.decision}")

    def terms(self, outcome: Outcome, currency: str | None = None) -> str:
        """The adjusted position in a phrase, or nothing if the outcome has no terms."""
        if outcome.terms is None:
            return ""
        parts = list(self._position(outcome.terms, currency))
        if outcome.expiry and outcome.expiry.window is not Window.NOT_HELD:
            parts.append(self.expiry(outcome.expiry))
        return self._say("outcomes.separator").join(parts)

    def summary(self, outcome: Outcome, currency: str | None = None) -> str:
        """The decision with its terms, its readings or the columns that it needs."""
        decision = self.decision(outcome)
        if outcome.readings:
            readings = (self._reading(each, currency) for each in outcome.readings.values())
            return ". ".join((decision, *readings))
        detail = self._say.series(outcome.needs) or self.terms(outcome, currency)
        return (
            self._say("outcomes.summary", decision=decision, detail=detail) if detail else decision
        )

    def expiry(self, expiry: Expiry) -> str:
        window = self._say(f"outcomes.expiry.{expiry.window}")
        if expiry.exercise_threshold is None:
            return window
        return self._say(
            "outcomes.exercise", expiry=window, amount=money(expiry.exercise_threshold)
        )

    def _reading(self, outcome: Outcome, currency: str | None) -> str:
        words = self.summary(outcome, currency)
        in_sentence = words[:1].lower() + words[1:]
        return self._say("outcomes.reading", label=outcome.label, outcome=in_sentence)

    def _expiry_json(self, expiry: Expiry) -> dict[str, Any]:
        if expiry not in self._expiries:
            threshold = expiry.exercise_threshold
            self._expiries[expiry] = {
                "accelerated": expiry.accelerated,
                "to": expiry.window.value if expiry.accelerated else None,
                "exercise_threshold": threshold and f"{in_cents(threshold.value):f}",
                "text": self.expiry(expiry),
            }
        return self._expiries[expiry]

    def _position(self, terms: Terms, currency: str | None) -> Iterator[str]:
        say = self._say
        contracts = self._counted("contracts", terms.contracts)
        if terms.price is not None:
            price = say.money(in_cents(terms.price), currency)
            contracts = say("outcomes.terms.at", contracts=contracts, price=price)
        delivered = say.series(list(self._deliverable(terms, currency)))
        yield say("outcomes.terms.each", contracts=contracts, deliverable=delivered)
        if terms.fraction and terms.cash == 0:
            yield say("outcomes.terms.dropped", fraction=terms.fraction)
        if terms.multiplier not in (None, terms.shares):
            yield say("outcomes.terms.multiplier", multiplier=terms.multiplier)
        if terms.effective_date:
            yield say("outcomes.terms.effective", day=terms.effective_date)

    def _deliverable(self, terms: Terms, currency: str | None) -> Iterator[str]:
        others = [each for each in (terms.other_shares, *terms.earlier_shares) if each != 0]
        if terms.shares != 0 or not (others or terms.cash != 0):
            yield self._counted("shares", terms.shares)
        for each in others:
            yield self._counted("other_shares", each)
        if terms.cash:
            yield self._say.money(in_cents(terms.cash), currency)
        elif terms.cash is None and terms.fraction:
            yield self._say("outcomes.terms.cash_for", fraction=terms.fraction)
        elif terms.cash is None and terms.fraction is not None:
            yield self._say("outcomes.terms.unknown_cash")

    def _counted(self, what: str, count: int | Fraction | None) -> str:
        if count is None:
            return self._say(f"outcomes.terms.unknown_{what}")
        shown = Decimal(_count(count) or 0).normalize(EXACT)
        return self._say(f"outcomes.terms.{what}", count=shown)
