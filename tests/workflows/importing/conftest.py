import pytest

from comparison.model.language import Wording
from tests.support.rulebooks_to_import import install_house


class Desk:
    """A workspace that holds the invented house."""

    def __init__(self, rulebench):
        self.run, self.root = rulebench, rulebench.root
        self.official_file = self.root / "rule_texts/acme/2031/official/4.en.md"
        install_house(self.root)

    def write(self, content, name="rules.txt"):
        data = content if isinstance(content, bytes) else content.encode()
        (self.root / name).write_bytes(data)
        return name

    def bring(self, content, *options, name="rules.txt", version="acme@2031"):
        target = ("--as", version) if version else ()
        return self.run.json("import", self.write(content, name), *target, *options)

    def text(self, version="acme@2031", language="en"):
        library = self.run.library
        return library.text(library.version(version), language, Wording.OFFICIAL)

    def printed(self, version="acme@2031"):
        return "".join(f"{paragraph.text}\n" for paragraph in self.text(version).paragraphs())

    def files(self):
        return {p: p.read_bytes() for p in (self.root / "rule_texts").rglob("*") if p.is_file()}

    @staticmethod
    def findings(report):
        return {
            (finding["kind"], finding["citation"]): finding["message"]
            for section in report["imported"]
            for finding in section["findings"]
        }

    @staticmethod
    def actions(report):
        return {section["citation"]: section["action"] for section in report["imported"]}


@pytest.fixture
def desk(rulebench):
    return Desk(rulebench)
