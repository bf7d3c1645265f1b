"""Makes up paragraphs, sensible or not, for property tests."""

from hypothesis import strategies as st

_LABELS = (  # noqa: SIM905
    "(a)|(b)|(h)|(i)|(ii)|(j)|(1)|(2)|(2.1)|1)|2)|i)|a)|(A)|(I)|(aa)|1|2|2.|2.1|2.1.1|.01|.02|A.|•|-"
    "|1°|PART I|SECTION 2|Section A-902|Rule A-9|Article 1er|§ 7a–1.|(2) to (6)|A|B"
).split("|")
_WORDS = (  # noqa: SIM905
    "The member shall pay.|Definitions|the following:|pays; and|“Member” means a firm."
    "|bank\u2002means a bank.|Interpretations and Policies|Amended 7/88|[Repealed]|A + B|where"
    "|Scope\t3|{#id}|## no|\\n|<b>&amp;|Montant : 0,125\u00a0$|"
).split("|")
_SPACE = st.sampled_from(["", " ", " ", " ", "  ", "\t", "\u00a0", "\u200b", " – ", "\x0b"])
_NOISE = st.text('a1I(). \t\u00a0\u2028\x07é"\\#{}¶', max_size=8)
_PIECE = st.one_of(st.sampled_from(_LABELS), st.sampled_from(_WORDS), _NOISE)

paragraph = (
    st.tuples(_SPACE, st.lists(st.tuples(_PIECE, _SPACE).map("".join), min_size=1, max_size=3))
    .map(lambda parts: parts[0] + "".join(parts[1]))
    .filter(lambda words: words.replace("\u200b", "").strip())
)
paragraphs = st.lists(paragraph, min_size=1, max_size=14)
