"""The statutes in ../shared, with the clause lists made from their official XML."""

import gzip
import json

SMALL = ("canadian-payments-act", "cpa-bylaw9-lynx", "pcsa", "retail-payment-regs")
LARGE = "bank-act"


def statute(shared, name, language):
    """The text, and its clauses as the publisher marked them up."""
    gold = f"{name}.gold.json" if language == "en" else f"{name}.fr.gold.json"
    content, clauses = (
        gzip.decompress((shared / "statutes/large" / f"{file}.gz").read_bytes())
        if name == LARGE
        else (shared / "statutes/bilingual" / file).read_bytes()
        for file in (f"{name}.{language}.txt", gold)
    )
    return content.decode(), json.loads(clauses)


def rightly_cited(text, gold):
    """How many of the publisher's clauses have their citation and their opening words."""
    read = {clause.citation: plain(clause.text) for clause in text.clauses}
    return sum(read.get(each["citation"], "\0").startswith(plain(each["text"])) for each in gold)


def same_clauses(text, other):
    """How many clauses of `text` are in `other`, with the same citation and all the same words."""
    read = {clause.citation: plain(clause.text) for clause in other.clauses}
    return sum(read.get(clause.citation) == plain(clause.text) for clause in text.clauses)


def plain(words):
    """Printing does not keep the kind of a space, nor a soft hyphen."""
    return " ".join(words.replace("\u00ad", "").split())
