import pytest

from tests.support.reading import cited, read, refusal, skipped

NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"


def act(body, prologue=""):
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>{prologue}<akomaNtoso xmlns="{NAMESPACE}"><act>'
        f'<meta><FRBRlanguage language="fra"/></meta><body>{body}</body></act></akomaNtoso>'
    )


ACT = act("""
<part><num>I</num><heading>General</heading>
  <section eId="sec_1"><num>1.</num><heading>Definitions</heading><content>
    <p>In this Act:</p>
    <blockList><listIntroduction>“<def>fee</def>” means</listIntroduction>
      <item><num>(a)</num><p>dues;</p></item>
      <listWrapUp>but no
         fine.</listWrapUp></blockList></content></section>
  <section><num>2.</num><heading>Payment</heading>
    <subsection><num>(1)</num><intro><p>Pay <del>$5</del><ins>$6</ins><authorialNote marker="1">
        <p>Indexed.</p></authorialNote></p></intro>
      <paragraph><num>(i)</num><content><p>now<img src="x"/></p></content></paragraph>
      <wrapUp><p>or leave.</p></wrapUp></subsection></section>
</part>""")


def test_the_elements_give_the_tree():
    assert cited(ACT, "act.xml") == {
        "Part I": "General",
        "1¶0": "Definitions",
        "1": "In this Act:",
        '1"fee"': "“fee” means",
        '1"fee"(a)': "dues;",
        "1¶2": "but no fine.",
        "2": "Payment",
        "2(1)": "Pay $6",
        "2(1) n1": "Indexed.",
        "2(1)(i)": "now",
        "2(1)¶2": "or leave.",
    }


def test_ids_language_and_omissions():
    text = read(ACT.encode("utf-16"), "act.xml")
    assert (text.by_id["sec_1"].citation, text.language) == ("1", "fr")
    assert skipped(text) == ["html_image", "read_as_new"]


def test_the_old_text():
    assert cited(ACT, "act.xml", changes="reject")["2(1)"] == "Pay $5"


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (act("<p>&e;</p>", '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]>'), "xml_entities"),
        (act("<p>&e;</p>", '<!DOCTYPE a SYSTEM "other.dtd">'), "xml_entities"),
        (ACT[:400], "xml_damaged"),
        ("<Statute><Body/></Statute>", "xml_other"),
        (act(""), "no_text"),
    ],
    ids=["entity", "external subset", "truncated", "other XML", "empty"],
)
def test_refusals(content, fault):
    assert refusal(content, "act.xml").key == f"readers.{fault}"
