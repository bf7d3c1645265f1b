"""A draft in a test's workspace, written and edited as a user would with a text editor."""

import shutil

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.model.language import LANGUAGES, Wording
from comparison.workflows.rulebooks import load_rulebook


def _opens(line, clause):
    return f"{{#{clause}}}" in line or f"{{#{clause} " in line


class Draft:
    def __init__(self, root, base="cdcc@2020", name="trial"):
        self.root = root
        library = self.library
        version = library.version(base)
        self.key = f"{version.house.key}@{name}"
        self.folder = root / "rule_texts" / version.house.key / name
        self.folder.mkdir(parents=True)
        settings = ['format = 1\nstatus = "draft"', f'base = "{version.name}"']
        for file in version.files:
            settings.append(f'[files.{file.rule}]\ncitation_prefix = "{file.citation_prefix}"')
            for language in LANGUAGES:
                held = library.rule_path(version, file, language, Wording.RESTATED)
                shutil.copy(held, self.folder)
        self.write("version.toml", "\n".join(settings))

    @property
    def library(self):
        return Library(Workspace(self.root))

    def rulebook(self):
        return load_rulebook(self.library, self.key)

    def write(self, filename, content):
        (self.folder / filename).write_text(content + "\n", encoding="utf-8")

    def rewrite(self, language, change):
        """Passes each rule file in one language through a function, which must change something."""
        paths = sorted(self.folder.glob(f"*.{language}.md"))
        before = [path.read_text(encoding="utf-8") for path in paths]
        after = [change(content) for content in before]
        assert after != before
        for path, content in zip(paths, after, strict=True):
            path.write_text(content, encoding="utf-8")

    def reword(self, language, clause, old, new):
        def change(content):
            lines = content.split("\n")
            return "\n".join(n.replace(old, new) if _opens(n, clause) else n for n in lines)

        self.rewrite(language, change)

    def repeal(self, clause):
        for language in LANGUAGES:
            self.rewrite(
                language,
                lambda text: "\n".join(n for n in text.split("\n") if not _opens(n, clause)),
            )

    def raise_threshold(self, *languages):
        """To US$0.25 a share, in the 2020 rule for options."""
        for language in languages or LANGUAGES:
            old, new = ("0.125", "0.25") if language == "en" else ("0,125", "0,25")
            self.reword(language, "small-dividend", old, new)
