import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.alignment.classify import Classifier, classify
from comparison.alignment.rows import Status
from comparison.library.sources import load_text
from comparison.messages import Catalog
from comparison.model.tokens import tokenize
from comparison.readers.rule_text import parse_rule_text

# The language, a passage with {old|new} where it changes, and the topic of the first reason.
SUBSTANCE = [
    ("en", "A fee of {$12.50|$12.05} is due.", "figure"),
    ("en", "It must not exceed {10%|15%} of the shares.", "figure"),
    ("en", "Notice is given within {three|five} days.", "figure"),
    ("en", "It applies from February {1|11}, 2012.", "figure"),
    ("en", "The ratio is {2 for 1|1 for 2}.", "figure"),
    ("en", "The floor is {|-}5 points.", None),
    ("en", "A fee of {$|US$}12.50 is due.", "currency"),
    ("en", "It is paid in {Canadian|US} dollars.", "currency"),
    ("en", "It is $0.15 per {share|contract}.", "basis"),
    ("en", "It is due in 5 {|business }days.", "period"),
    ("en", "It is {less than|at most} $5.", "comparator"),
    ("en", "It is {more than|at least} $5.", "comparator"),
    ("en", "It is filed {before|on or before} the date.", "comparator"),
    ("en", "The member {may|shall} pay.", "modal"),
    ("en", "The buyer {may|shall} pay and the seller {shall|may} deliver.", "modal"),
    ("en", "The member shall {|not }pay.", "negation"),
    ("en", "The member {can|cannot} pay.", "negation"),
    ("en", "It is {|non-}ordinary.", "negation"),
    ("en", "The {Corporation|Adjustment Committee} decides.", "decider"),
    ("en", "The {Minister|Superintendent} decides.", "decider"),
    ("en", "See paragraph {(5)(iii)|(5)(ii)}.", "reference"),
    ("en", "See paragraphs (3) {and|to} (9).", "reference"),
    ("en", "See paragraph (3) {and|or} (4).", "reference"),
    ("en", "See {Part|Schedule} 2.", "reference"),
    ("en", "See {Rule|Section} 3.", "reference"),
    ("en", "A contract {|originally }listed here is adjusted.", "condition"),
    ("en", "It is adjusted{| if the holder asks in writing}.", "condition"),
    ("en", "It is adjusted {if|unless} the holder asks.", "condition"),
    ("en", "{As a general rule, it|It} is adjusted.", "condition"),
    ("en", "It meets {all|any} of the tests.", "scope"),
    ("en", "It ends on {that|a} date.", "scope"),
    ("en", "It is signed {and|or} dated.", "connective"),
    ("en", "It is signed {and|and/or} dated.", "connective"),
    ("en", "The price is rounded {up|down}.", "words"),
    ("en", "The plan is {|in}valid.", "words"),
    ("en", "The {employer|employee} pays.", "words"),
    ("en", "Class {A|B} shares vote.", "words"),
    ("en", "Class {A |}shares vote.", "words"),
    ("en", "Category {(A)|(B)} applies.", None),
    ("en", "The value is price {+|−} cash.", None),
    ("en", "Options{ that|, which} are listed expire.", None),
    ("en", "The {buyer|seller} pays the {seller|buyer}.", None),
    ("en", "The buyer pays {$5|$6} and the seller pays {$6|$5}.", "figure"),
    ("en", "If it rises, {buy|sell}; if it falls, {sell|buy}.", None),
    ("en", "{Only the|The} holder may {|only }vote.", "moved"),
    ("en", "It bars A or a dividend{|,} if it is small.", "punctuation"),
    ("en", "It is final and binding{,|;} except on appeal.", "punctuation"),
    ("en", "Rights{|,} that trade apart are adjusted.", "punctuation"),
    ("en", "Members{|,} who default are suspended.", "punctuation"),
    ("en", "It issues debt, stock{,|} options or warrants.", "punctuation"),
    ("en", "It covers cash, stock{,|} options, bonds, notes, bills or warrants.", "punctuation"),
    ("en", "It needs a form{,|} and a fee{|,} or a waiver.", "punctuation"),
    ("en", "It covers an issue (except a gift{)|} of new debt{|)} to holders.", "punctuation"),
    ("en", "It is paid{. If| if} the price falls{, it|. It} is refunded.", "punctuation"),
    ("en", "It lapses if {(i) |}the issuer says {|(i) }it pays or (ii) it sells.", "punctuation"),
    ("en", "{If it trades, it|It} is set, and a fee is due{| if it trades}.", None),
    ("en", "{If it trades, it|It} is set unless barred{| if it trades}.", None),
    ("en", "The issuer tells the holders of {its|their} choice.", "words"),
    ("en", "Options {and similar instruments |}are adjusted.", "scope"),
    ("en", "A cash {dividend|distribution} is ordinary.", None),
    ("fr", "La Société saisit le comité, et {il|elle} décide.", "words"),
    ("fr", "Les droits{|,} qui expirent sont exclus.", "punctuation"),
    ("fr", "Il vise le dividende{|,} dont la valeur est faible.", "punctuation"),
    ("fr", "Les contrats à terme {et instruments semblables |}sont rajustés.", "scope"),
    ("fr", "Des frais de {12,50|12,05} $ sont dus.", "figure"),
    ("fr", "Des frais de 12,50 ${| US} sont dus.", "currency"),
    ("fr", "Il vaut 0,15 $ par {action|contrat}.", "basis"),
    ("fr", "Le délai est de cinq jours{| ouvrables}.", "period"),
    ("fr", "La somme est {inférieure|inférieure ou égale} à 5 $.", None),
    ("fr", "La somme est {inférieure|supérieure} à 5 $.", "comparator"),
    ("fr", "Le membre {peut|doit} payer.", "modal"),
    ("fr", "Le membre {peut payer|paie}.", "modal"),
    ("fr", "Le prix {est|n’est pas} rajusté.", "negation"),
    ("fr", "{La Société|Le comité des rajustements} décide.", "decider"),
    ("fr", "Voir le paragraphe {3)|4)}.", "reference"),
    ("fr", "Le contrat {|initialement }inscrit est visé.", "condition"),
    ("fr", "Il est signé {et|ou} daté.", "connective"),
    ("fr", "Il s’applique {dès|des} janvier.", None),
]
HARMLESS = [
    ("en", "It is the issuer{'|’}s {  | }choice.", Status.SAME),
    ("fr", "Il vaut 12,50{ |\u00a0}$.", Status.SAME),
    ("en", "The {Underlying Interest|underlying security} trades.", Status.TERMINOLOGY),
    ("en", "It is {a Derivative Instrument|a cleared contract}.", Status.TERMINOLOGY),
    ("en", "It is {an Option|a stock option contract}.", Status.TERMINOLOGY),
    ("en", "The {Adjustments|Adjustment} Committee decides.", Status.TERMINOLOGY),
    ("fr", "Le prix {de levée|d’exercice} baisse.", Status.TERMINOLOGY),
    ("fr", "Il décide {du rajustement|de l’ajustement}.", None),
    ("en", "The member {shall|must} pay {prior to|before} noon.", Status.WORDING),
    ("en", "{In the event that|If} it trades, {such|the} price is set.", Status.WORDING),
    ("en", "It is {ten percent|10%} of the price{,|} or more.", Status.WORDING),
    ("en", "It needs {(i)|(a)} a form and {(ii)|(b)} a fee.", Status.WORDING),
    ("en", "{If it trades, the price is set|The price is set if it trades}.", Status.WORDING),
    ("en", "It is {authorised|authorized} in his {favour|favor}.", Status.WORDING),
    ("en", "It sets the number, the price{,|} and the unit, or any of them.", Status.WORDING),
    ("en", "Cash or stock is{,|} as a general rule{,|} ordinary.", Status.WORDING),
    ("en", "It is final{; it|. It} binds all.", Status.WORDING),
    ("en", "It sets the unit{ (|, }if any{)|,} and the price.", Status.WORDING),
    ("en", "It needs {(i) |}a form and {(ii) |}a fee.", Status.WORDING),
    ("en", "{Options and similar instruments|Option contracts} expire.", Status.TERMINOLOGY),
    ("en", "{It shall be the general rule that|As a general rule,} it pays.", Status.WORDING),
    ("en", "It {shall have the power to|may} pick the {nearest|closest} day.", Status.WORDING),
    ("fr", "Une quotité {supérieure à|de plus de} 100 actions est visée.", Status.WORDING),
    ("fr", "La quotité {reste la même|demeure inchangée}.", Status.WORDING),
    ("fr", "{Nonobstant|Malgré} la règle, le membre {doit|est tenu de} payer.", Status.WORDING),
    ("fr", "Les options {touchées|affectées} sont {ajustées|rajustées}.", Status.WORDING),
]


def versions(passage):
    pieces = [piece.split("|") for piece in passage.replace("}", "{").split("{")]
    return ["".join(piece[side] for piece in pieces) for side in (0, -1)]


@pytest.mark.parametrize(("language", "passage", "topic"), SUBSTANCE)
def test_a_real_difference_is_substance_either_way(library, language, passage, topic):
    for old, new in (versions(passage), versions(passage)[::-1]):
        found = classify(old, new, language=language, glossary=library.glossary())
        assert found.status is Status.SUBSTANCE
        assert found.left_marks or found.right_marks
        assert topic in (None, found.reasons[0].key.removeprefix("alignment.reason."))


@pytest.mark.parametrize(("language", "passage", "status"), HARMLESS)
def test_a_harmless_difference_is_not_substance(library, language, passage, status):
    found = classify(*versions(passage), language=language, glossary=library.glossary())
    assert found.status in ([status] if status else [Status.TERMINOLOGY, Status.WORDING])
    assert found.reasons == ()


@pytest.mark.parametrize(
    ("passage", "language", "said"),
    [
        ("The member {may|shall} pay.", "en", "may or shall: “may” → “shall”"),
        (
            "A contract {|originally }listed.",
            "fr",
            "condition\u00a0: ajoute «\u00a0originally\u00a0»",
        ),
        (
            "It is paid{| unless the member may not hold it}.",
            "en",
            "condition: adds “unless the member may not hold it”",
        ),
    ],
)
def test_a_reason_quotes_the_words(passage, language, said):
    found = classify(*versions(passage), language="en")
    assert [Catalog(language).say(reason) for reason in found.reasons] == [said]


LISTS = """## Section 1 {#fees} Fees

1) {#may} A member may:

a) {#%s} %s

2) {#may-not} A member may not:

a) {#%s} %s
"""


def test_an_item_that_moves_under_other_opening_words_is_substance(library):
    lend, vote = ("lend", "lend its shares."), ("vote", "vote by proxy.")
    old, new = (
        parse_rule_text(LISTS % items, name="fees", language="en")
        for items in (lend + vote, vote + lend)
    )
    pairs = {key: ([clause], [new.by_id[key]]) for key, clause in old.by_id.items()}
    classifier = Classifier(old, new, library.glossary(), pairs.values())
    assert classifier.compare(*pairs["may"]).status is Status.SAME
    found = classifier.compare(*pairs["lend"])
    assert found.status is Status.SUBSTANCE
    assert Catalog("en").say(found.reasons[0]) == (
        "follows other opening words: “A member may:” → “A member may not:”"
    )


def test_marks_hold_whole_figures_and_tell_terms_apart(library):
    old, new = versions("The {Underlying Interest|underlying security} pays {$12.50|$12.75} today.")
    found = classify(old, new, language="en", glossary=library.glossary())
    assert [(old[m.start : m.end], m.terminology) for m in found.left_marks] == [
        ("Underlying Interest", True),
        ("$12.50", False),
    ]


@pytest.mark.parametrize("language", ["en", "fr"])
@given(data=st.data())
def test_no_long_word_or_figure_of_a_rule_can_be_changed_unnoticed(library, language, data):
    clauses = [c for c in load_text(library, "cdcc@2020:A-902", language).clauses if c.text]
    tokens = tokenize(data.draw(st.sampled_from(clauses)).text)
    places = [at for at, t in enumerate(tokens) if len(t) > 5 or any(map(str.isdigit, t))]
    at = data.draw(st.sampled_from(places))
    edited = [*tokens[:at], data.draw(st.sampled_from(["zebra", "77"])), *tokens[at + 1 :]]
    found = classify(
        "".join(tokens), "".join(edited), language=language, glossary=library.glossary()
    )
    assert found.status is Status.SUBSTANCE


@given(*[st.text("aé (i)1.,-$%’\u0301\u00ad/;", max_size=25)] * 2, st.sampled_from(["en", "fr"]))
def test_any_two_strings_are_classified(old, new, language):
    found = classify(old, new, language=language)
    assert bool(found.reasons) == (found.status is Status.SUBSTANCE)
    assert all(0 <= mark.start < mark.end <= len(old) for mark in found.left_marks)


def test_classifying_does_not_load_numpy():
    code = "import sys, comparison.alignment.classify; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
