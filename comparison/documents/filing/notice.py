"""What the templates of the notice and the analysis are told about a filing."""

from collections.abc import Callable

from comparison.documents.blocks import Contents, Paragraph, Role
from comparison.documents.filing.prose import Passage, with_blanks
from comparison.library.filings import Filing, FilingKind
from comparison.messages import Catalog


def blank(say: Catalog, name: str) -> str:
    """The placeholder for a field or a section that the drafter has not filled in."""
    return f"[[{say(f'filing.blank.{name}')}]]"


def subject(filing: Filing, say: Catalog) -> str:
    return filing.title.get(say.language) or blank(say, "title")


def reference(filing: Filing, say: Catalog) -> str:
    """`CDCC notice 2020-145 (reconstruction)`, for the head of every page."""
    key = "reconstructed" if filing.reconstruction else "example" if filing.example else "plain"
    number = filing.number or blank(say, "number")
    return say(f"filing.reference.{key}", house=filing.new.house.name, number=number)


def particulars(filing: Filing, say: Catalog) -> dict[str, object]:
    """Plain values only: a template must not be handed a path or anything that reads files.

    Prose given in one language is never borrowed for the other; it becomes a blank.
    """
    house, language = filing.new.house, say.language
    given = {
        "number": filing.number,
        "date": filing.date,
        "board_approval": filing.board_approval,
        "deadline": filing.deadline,
        "effective_date": filing.effective_date,
        "route": filing.route.get(language),
        "signatory": filing.signatory.get(language),
        "contact": filing.contact.get(language),
    }
    return {
        **{name: say.say(value) if value else blank(say, name) for name, value in given.items()},
        "subject": subject(filing, say),
        "house": say.say(house.name),
        "house_in_full": say.say(house.full_name or house.name),
        "asks_for_comments": filing.kind is FilingKind.REQUEST_FOR_COMMENTS,
        "comment_days": filing.comment_days,
        "has_effective_date": filing.effective_date is not None,
        "reconstruction": filing.reconstruction,
        "example": filing.example,
        # A published notice may be silent on the date. Any other filing has yet to fill it in.
        "dates_approval": bool(filing.board_approval) or not filing.reconstruction,
        "addresses": _addresses(filing, say, copy=False),
        "copies": _addresses(filing, say, copy=True),
        "contents": Passage((Contents(),)),
        **{role.value: _styled(role) for role in (Role.TITLE, Role.SUBTITLE, Role.NOTE)},
    }


def _addresses(filing: Filing, say: Catalog, *, copy: bool) -> Passage:
    written = [each.lines.get(say.language, "") for each in filing.addresses if each.copy == copy]
    lines = (each.strip() or blank(say, "address") for each in written or [""] * (not copy))
    return Passage(tuple(Paragraph(with_blanks(each), Role.ADDRESS) for each in lines))


def _styled(role: Role) -> Callable[[str], Passage]:
    return lambda words: Passage((Paragraph(with_blanks(str(words)), role),))
